import assert from "node:assert/strict";
import { test } from "node:test";
import { toBytes, toSvg } from "../../adapter/mod.ts";
import { needs } from "../support/needs.ts";
import { collecting, decode, onEachEngine, readPng } from "./support.ts";

const all = (svg, pattern) => Array.from(svg.matchAll(pattern), (it) => it[1]);

/** The ids that a picture refers to. It must define each of them once. */
function references(svg) {
  const ids = all(svg, / id="([^"]*)"/g);
  const used = all(
    svg,
    /(?:[":]url\(|<(?:use|textPath) xlink:href=")#([^")]*)/g,
  );
  for (const id of used) {
    assert.equal(ids.filter((it) => it === id).length, 1, id);
  }
  return used;
}

const painted = (label) =>
  `digraph { a [label=${label} style=filled fillcolor="red:blue"]
    b [style=radial fillcolor="red:blue"]; a -> b [label=on labelaligned=true] }`;

onEachEngine(
  "ids that are referred to differ between pictures, and not for one",
  async (base) => {
    for (const options of [base, { ...base, trusted: true }]) {
      const [first, again, other] = await Promise.all(
        ["x", "x", "y"].map((label) => toSvg(painted(label), options)),
      );
      assert.equal(first, again);
      assert.ok(references(first).length >= 2);
      for (const id of references(other)) assert.ok(!first.includes(id), id);
    }
  },
);

test("Cairo's letters get ids of their own", needs("dot"), async () => {
  const [first, other] = await Promise.all(
    ["x", "y"].map((label) => toSvg(painted(label), { format: "svg:cairo" })),
  );
  assert.ok(references(other).length >= 6);
  for (const id of references(other)) assert.ok(!first.includes(`"${id}"`), id);
});

test("a gradient works under any id, and users' ids, links and text stay", async () => {
  for (const id of ["my node", "f(x)", "é&"]) {
    const [options, warnings] = collecting();
    const svg = await toSvg(
      `digraph { node [id="${id}" style=filled fillcolor="red:blue"]
        edge [id=e label=on labelaligned=true]
        a [label=" fill=\\"url(#e_p)\\"" URL="#e_p"]; a -> b -> c }`,
      options,
    );
    assert.equal(new Set(references(svg)).size, 5);
    assert.deepEqual(warnings, []);
    assert.match(svg, /<g id="e" .*<a xlink:href="#e_p"|"#e_p".*<g id="e" /s);
    assert.match(svg, /fill=&quot;url\(#e_p\)/);
  }
});

onEachEngine("a margin lies on all four sides of SVG", async (options) => {
  const svg = await toSvg('graph { margin="1,0.5"; a }', options);
  assert.match(svg, /width="206pt" height="116pt"\s+viewBox="0 0 206 116"/);
});

test("a PNG with a margin matches its image map", async () => {
  for (
    const settings of [
      "margin=0.5",
      'margin="1,0.2" dpi=144',
      'margin=0.5 size="1,1"',
      "margin=0.3 rotate=90",
    ]
  ) {
    const source = `digraph { ${settings}
      node [shape=box style=filled color=red label=""]; a [URL=a]; b [color=blue]; a -> b }`;
    const map = decode(await toBytes(source, { format: "cmapx" }));
    const [x0, y0, x1, y1] = /coords="(.*?)"/.exec(map)[1].split(",")
      .map(Number);
    const png = readPng(await toBytes(source, { format: "png" }));
    const isRed = (x, y) => String(png.at(x, y)) === "255,0,0,255";
    const [left, right] = [Math.min(x0, x1), Math.max(x0, x1)];
    assert.ok(isRed(left + 1, y0 + 1) && isRed(right - 2, y1 - 2), settings);
    assert.ok(!isRed(left - 3, y0 + 1) && !isRed(left + 1, y0 - 3), settings);
    assert.ok(!isRed(right + 3, y1 - 2) && !isRed(right - 2, y1 + 3), settings);
  }
});
