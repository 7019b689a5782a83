// DOT in, a query, DOT out.
import assert from "node:assert/strict";
import { test } from "node:test";
import { toLayout, toSvg } from "../../adapter/mod.ts";
import { digraph, fromDot } from "../../mod.ts";
import {
  clusterBy,
  collapse,
  filter,
  fromEdges,
  merge,
  transitiveReduction,
} from "../../query/mod.ts";
import { brief } from "./support.ts";

const without = (...ids) => (graph) => filter(graph, (id) => !ids.includes(id));
const byCase = (id) => id < "a" ? undefined : id[0].toUpperCase();

for (
  const [name, query, before, after] of [
    [
      "a node keeps the defaults of an edge that goes",
      without("a"),
      "a -> b; node [color=red]; b -> c",
      "b node [color=red] b -> c",
    ],
    [
      "chains and fans stay whole where they can",
      without("x"),
      "a -> b -> x -> c -> {d x e}; x -> f; f:p -> g:q:n",
      "a -> b c -> {d e} f:p -> g:q:n",
    ],
    [
      "comments stay with what they are about",
      without("x"),
      "\n// top\nnode [p=q]\n// of x\nx\n// of a\na -> b // end\n x -> b // x's\n",
      "// top node [p=q] // of a a -> b // end",
    ],
    [
      "an emptied cluster or rank group goes, with its lhead",
      without("x"),
      "subgraph cluster_x { x } { rank=same; x } edge [ltail=cluster_x] a -> b [lhead=cluster_x]",
      "a -> b",
    ],
    [
      "an lhead that goes lets no default through",
      without("x"),
      "subgraph cluster_x { x } edge [lhead=cluster_y] a -> b [lhead=cluster_x]",
      'edge [lhead=cluster_y] a -> b [lhead=""]',
    ],
    [
      "a reduction cuts a fan down",
      transitiveReduction,
      "a -> {b c d} [p=q]; b -> c",
      "a b c d a -> {b d} [p=q] b -> c",
    ],
    [
      "clusterBy builds on the clusters that there are",
      (graph) => clusterBy(graph, (id) => ({ a: "src/db", b: ["src"] })[id]),
      "subgraph cluster_0 { label=src; a } b; c",
      'subgraph cluster_0 { label=src a subgraph "cluster_src/db" { label=db a } b } b c',
    ],
    [
      "a group takes the place of its cluster, and counts its edges",
      (graph) => collapse(graph, byCase),
      "subgraph cluster_a { node [color=red] a1 -> a2 } a1:p, a2 -> Z:q [lhead=cluster_a]",
      'Z A [color=red label="A (2)" shape=box3d] A -> Z [headport=q label=2 penwidth=1.3]',
    ],
    [
      "a merge keeps each graph's defaults, and an edge once",
      (graph) => merge(graph, fromDot("digraph { a -> b; b:p -> c }")),
      "node [shape=box]\n// first\na -> b",
      "subgraph { node [shape=box] a b } // first a -> b b:p -> c",
    ],
  ]
) {
  test(name, () => {
    const result = query(fromDot(`digraph { ${before} }`));
    assert.equal(brief(result), `digraph { ${after} }`);
  });
}

test("a result shares nothing with its graph", () => {
  const built = digraph((g) => {
    g.node({ shape: "box" });
    g.edge(["a", "b"], { color: "red" });
    g.getNode("a").set("color", "red");
  });
  for (const graph of [built, fromDot(built.toDot())]) {
    const text = graph.toDot();
    for (const result of [filter(graph, () => true), merge(graph)]) {
      assert.deepEqual(result.effectiveAttributes("a"), {
        shape: "box",
        color: "red",
      });
      result.getNode("a").set("color", "blue");
      result.getEdge("a", "b").set("color", "blue");
      result.node({ shape: "oval" });
      assert.equal(result.effectiveAttributes("b").shape, "oval");
      assert.equal(graph.toDot(), text);
    }
  }
});

test("data is drawn as it is given", async () => {
  const rows = [{ from: "C:\\new\\N", to: "a&amp;b", label: "<b>\\l|\\" }];
  const graph = clusterBy(
    fromEdges(rows),
    (id) => id[0] === "C" ? ["\\G"] : [],
  );
  const drawn = [...(await toSvg(graph)).matchAll(/<text[^>]*>(.*?)</g)];
  assert.deepEqual(drawn.map(([, text]) => text).sort(), [
    "&lt;b&gt;\\l|\\",
    "C:\\new\\N",
    "\\G",
    "a&amp;amp;b",
  ]);
});

test("a node of a rank group is drawn in its new cluster", async () => {
  const graph = fromDot("digraph { { rank=same; a; b } a -> c }");
  const onWarning = assert.fail;
  const { clusters } = await toLayout(clusterBy(graph, (id) => id), {
    onWarning,
  });
  assert.equal(clusters.length, 3);
});
