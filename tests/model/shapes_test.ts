// Shapes of input that overflow a recursive reader. bench/shapes.ts times them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { fromDot, toDot } from "../../mod.ts";
import {
  format,
  fromModel,
  parse,
  stringify,
  toModel,
} from "../../model/ast.ts";

const count = 130_000;
const many = (make, gap = " ") =>
  Array.from({ length: count }, (_, at) => make(at)).join(gap);

const shapes = {
  "a long chain": () => many((at) => `n${at}`, " -> "),
  "a large group": () => `n0 -> {${many((at) => `n${at}`)}}`,
  "many attributes": () => `n0 [${many((at) => `k${at}=1`)}]`,
  "deep nesting": () => `${"n0 -> {".repeat(15_000)}${"}".repeat(15_000)}`,
};

for (const [name, body] of Object.entries(shapes)) {
  test(`${name} is read, copied, edited and written`, () => {
    const source = `digraph { first; ${body()} }`;
    const limits = { maxDepth: Infinity };
    // Indentation would make hundreds of megabytes of the nesting.
    const flat = { indentSize: 0 };
    const graph = toModel(parse(format(source, { ...limits, ...flat }), limits))
      .clone();
    graph.removeNode("first");
    assert.deepEqual(
      graph.effectiveAttributes("n0").k7,
      /k7/.test(source) ? "1" : undefined,
    );
    const again = fromDot(stringify(fromModel(graph), flat), limits);
    assert.ok(
      toDot(again, flat) === toDot(graph, flat) && !again.existNode("first"),
    );
  });
}
