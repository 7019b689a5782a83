import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import * as realAst from "ts-graphviz/ast";
import { AST } from "../../compat/parser/mod.ts";
import { parse } from "../../compat/ts_graphviz/mod.ts";
import { seeded } from "../support/random.ts";

const real = createRequire(import.meta.url)("@ts-graphviz/parser");

/** DOT with random spacing, of the kind that both real parsers read. */
function source(seed) {
  const { pick, times } = seeded(seed);
  const space = () => pick(["", " ", "  "]);
  const gap = () => pick([" ", "\n", "  \n\t", "\n\n", "\r\n"]);
  const id = () => pick(["a", "b1", '"c d"', "1.5", "<<b>x</b>>"]);
  const pair = () => `key${space()}=${space()}${id()}`;
  const items = () =>
    times(0, 3, () => pair() + pick([gap(), `${space()},${gap()}`, ";"]));
  const list = () => `${space()}[${pick(["", gap()])}${items().join("")}]`;
  const maybe = (make) => pick(["", make()]);
  const end = () => pick([id(), `${id()}:p`, `${id()}:p:n`, "{ a b }"]);
  const stop = () => maybe(() => `${space()};`);
  const lines = (mark) =>
    times(1, 4, () => `${mark}${space()}${space()}note\n`).join("");
  const statement = (depth) =>
    pick([
      () => id() + maybe(list) + stop(),
      () => times(2, 3, end).join(" -> ") + maybe(list) + stop(),
      () => pick(["graph", "node", "edge"]) + list() + stop(),
      () => pair() + stop(),
      () => pick(["// note\n", "# note\n", "/* note */"]) + "z;",
      () => `\n${lines(pick(["//", "#"]))}z;`,
      () => `/*${pick(["\n", " "])}${lines(pick(["", " *"]))}*/z;`,
      () => depth > 1 ? "z" : `subgraph s${space()}${body(depth + 1)}`,
    ])();
  const body = (depth) =>
    `{${gap()}${times(0, 5, () => statement(depth) + gap()).join("")}}`;
  return `${gap()}digraph g ${body(0)}${maybe(gap)}`;
}

for (
  const [name, ours, theirs] of [
    ["parse", parse, realAst.parse],
    ["AST.parse", AST.parse, real.AST.parse],
  ]
) {
  test(`${name} gives the real package's trees and locations`, () => {
    const plain = (tree) => JSON.parse(JSON.stringify(tree));
    for (let seed = 0; seed < 400; seed++) {
      const dot = source(seed);
      assert.deepEqual(
        plain(ours(dot)),
        plain(theirs(dot)),
        JSON.stringify(dot),
      );
    }
  });
}
