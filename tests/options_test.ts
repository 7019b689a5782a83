import assert from "node:assert/strict";
import { test } from "node:test";
import { toHtml, toSvg } from "../adapter/mod.ts";
import { layered } from "../layout/mod.ts";
import { fromDot, toDot, wrap } from "../mod.ts";
import { diff, focus, fromEdges } from "../query/mod.ts";
import { explore } from "../viewer/mod.ts";

const graph = fromDot("digraph { a -> b }");
const strict = [
  ["layout", (options) => toSvg(graph, options)],
  ["theme", (options) => toHtml(graph, options)],
  ["signal", (options) => layered({ nodes: [], edges: [] }, options)],
  ["align", (options) => wrap("a", { width: 9, ...options })],
  ["directed", (options) => fromEdges([], options)],
  ["depth", (options) => focus(graph, "a", options)],
  ["context", (options) => diff(graph, graph, options)],
  ["label", (options) => explore(undefined, options)],
];

test("an unknown option is an error that names the nearest, or else all", async () => {
  for (const [name, call] of strict) {
    await assert.rejects(async () => await call({ [`${name}z`]: 1 }), {
      name: "TypeError",
      message: `Unknown option "${name}z"; did you mean "${name}"?`,
    });
    await assert.rejects(async () => await call({ xyzzy: 1 }), {
      name: "TypeError",
      message: new RegExp(`^Unknown option "xyzzy". The options: .*${name}`),
    });
  }
});

test("reading and writing DOT ignore an unknown option", () => {
  const shared = { layout: "neato" };
  assert.equal(
    toDot(fromDot("digraph { a -> b }", shared), shared),
    `${graph}`,
  );
});
