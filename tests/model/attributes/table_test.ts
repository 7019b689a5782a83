import assert from "node:assert/strict";
import { test } from "node:test";
import { attribute } from "../../../model/attributes/mod.ts";
import * as table from "../../../model/attributes/table.ts";
import { needs } from "../../support/needs.ts";
import { onBothEngines } from "../labels/engines.ts";
import { attributes, values } from "./reference.ts";

test("the table agrees with Graphviz's reference", () => {
  assert.equal(Object.keys(attributes).length, 176);
  for (
    const [name, [usedBy, type, minimum]] of Object.entries(attributes)
  ) {
    const [where, ...kinds] = table.SPECS[name].split(" ");
    // Only `layered` reads a direction on a cluster.
    const ours = name === "rankdir" ? "C" : "";
    assert.deepEqual([...where].sort(), [...usedBy, ...ours].sort(), name);
    const least = Number.parseFloat(minimum);
    // The reference gives `orientation` its maximum as a minimum.
    if (!Number.isNaN(least) && name !== "orientation") {
      assert.equal(Number(kinds[0].split(">=")[1]), least, name);
    }
    for (const word of values[type] ?? []) {
      assert.ok(kinds.includes(`'${word}`) || name === "shape", name);
    }
  }
  assert.deepEqual([...table.SHAPES].sort(), values.shape.sort());
});

test(
  "Graphviz knows every colour, arrow and style of the table",
  needs("dot"),
  async () => {
    const colors = [
      ...table.COLORS,
      ...table.SHADED_COLORS.flatMap((name) => [name, `${name}1`, `${name}4`]),
      ...table.PALETTES.map((name) => `/${name}/3`),
    ];
    const source = `digraph { layout=osage ${
      [
        ...colors.map((color, at) => `c${at} [color="${color}"]`),
        ...[...table.ARROWS, ...table.OLD_ARROWS].map((arrow) =>
          `a -> b [arrowhead=${arrow}]`
        ),
        ...[...table.LINE_STYLES, ...table.NODE_STYLES].map((style) =>
          `${style} [shape=${
            style === "wedged" ? "oval" : "box"
          } style=${style}]`
        ),
        ...table.EDGE_STYLES.map((style) => `a -> b [style=${style}]`),
      ].join("\n")
    } }`;
    const [, embedded] = await onBothEngines(source, "xdot");
    assert.equal(embedded.messages, "");
  },
);

test("attribute gives any name as itself", () => {
  assert.equal(attribute.color, "color");
  assert.equal(attribute.addedThroughKeywords, "addedThroughKeywords");
  assert.equal(attribute[Symbol.iterator], undefined);
});
