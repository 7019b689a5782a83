import assert from "node:assert/strict";
import { test } from "node:test";
import { check, fromDot, toDot } from "../../mod.ts";
import {
  between,
  cycles,
  focus,
  shortestPath,
  transitiveReduction,
} from "../../query/mod.ts";
import { read } from "./support.ts";

const idsOf = (graph) => graph.allNodes().map(({ id }) => id).sort().join("");
const edge = (source, target, directed) =>
  `<edge source="${source}" target="${target}" directed="${directed}"/>`;

const MIXED = {
  Gephi: "Source,Target,Type\na,b,Directed\nc,b,Undirected\nb,x,Mutual\n",
  Mermaid: "flowchart LR\n a --> b\n c --- b\n b <--> x\n",
  GraphML: `<graphml><graph edgedefault="directed">${
    [..."abcx"].map((id) => `<node id="${id}"/>`).join("")
  }${edge("a", "b", true)}${edge("c", "b", false)}${
    edge("b", "x", false)
  }</graph></graphml>`,
};

for (const [name, text] of Object.entries(MIXED)) {
  test(`queries follow the lines among ${name}'s arrows both ways, also as DOT`, () => {
    for (const graph of [read(text), fromDot(toDot(read(text)))]) {
      assert.deepEqual(shortestPath(graph, "a", "c"), ["a", "b", "c"]);
      assert.deepEqual(shortestPath(graph, "x", "c"), ["x", "b", "c"]);
      assert.equal(shortestPath(graph, "c", "a"), undefined);
      assert.equal(idsOf(between(graph, "a", "c")), "abc");
      assert.equal(idsOf(between(graph, "c", "a")), "");
      assert.equal(idsOf(focus(graph, "x", { direction: "out" })), "bcx");
      assert.deepEqual(cycles(graph), []);
      assert.ok(check(graph).every((it) => !it.message.includes('"directed"')));
    }
  });
}

test("a line is not implied by a longer way of arrows", () => {
  const graph = read("flowchart LR\n a --> b --> c\n a --- c\n");
  assert.ok(transitiveReduction(graph).hasEdge("a", "c"));
});

test("dir alone does not change what an edge leads to", () => {
  const graph = fromDot("digraph { a -> b [dir=none] }");
  assert.equal(shortestPath(graph, "b", "a"), undefined);
});
