// `layered` on DOT, sized and drawn by Graphviz, and judged for faults.
import assert from "node:assert/strict";
import { test } from "node:test";
import { toLayout } from "../../adapter/mod.ts";
import { layered } from "../../layout/mod.ts";
import { measure } from "../../tools/layout_quality.ts";
import { corpus, needs } from "../support/needs.ts";
import { seeded } from "../support/random.ts";
import {
  assertInOwnClusters,
  boxesOf,
  faultsOf,
  layOut,
  meet,
  randomGraph,
} from "./support.ts";

const near = (a, b, by = 1) => Math.abs(a - b) <= by;

for (const splines of ["spline", "polyline", "ortho"]) {
  test(`random graphs with every feature have no fault (${splines})`, async () => {
    for (let seed = 0; seed < 25; seed++) {
      const source = randomGraph(seeded(seed + splines.length * 100), splines);
      const drawn = await layOut(source), { graph, layout } = drawn;
      assert.equal(layout.edges.length, graph.edges.length, source);
      assert.deepEqual(faultsOf(layout, graph), {}, source);
      assertInOwnClusters(drawn, source);

      // The other labels go where there is room, and there may be none.
      const edges = graph.edges.map(({ label }) => ({ label }));
      const nodes = graph.nodes.map(({ width, height }) => ({ width, height }));
      const all = boxesOf({ ...graph, nodes, edges }, layered(graph));
      all.forEach((box, i) =>
        assert.ok(!all.slice(0, i).some((other) => meet(box, other)), source)
      );
    }
  });
}

test(
  "the corpus has no fault, and no more crossings than under dot",
  needs("corpus"),
  async () => {
    const quiet = { suppressWarnings: true };
    const total = { ours: 0, dot: 0 };
    let compared = 0;
    for (const { name, bytes } of corpus()) {
      const text = new TextDecoder().decode(bytes);
      if (
        bytes.length > 6000 ||
        /layout\s*=|splines\s*=\s*"?(line|false)/.test(text)
      ) continue;
      const dot = await toLayout(bytes, quiet).catch(() => undefined);
      if (!dot) continue;
      const ours = await toLayout(bytes, { layout: "layered", ...quiet });
      assert.deepEqual(faultsOf(ours), {}, name);
      assert.equal(ours.nodes.length, dot.nodes.length, name);
      assert.ok(ours.edges.length >= dot.edges.length, name);
      total.ours += measure(ours).crossings;
      total.dot += measure(dot).crossings;
      compared++;
    }
    assert.ok(compared > 100);
    assert.ok(total.ours <= total.dot, JSON.stringify(total));
  },
);

test("a large graph has no fault, and its right angles stay exact", async () => {
  const { int } = seeded(1);
  const edges = Array.from(
    { length: 1100 },
    (_, i) => `n${int(0, i >> 4)} -> n${(i >> 2) + 1}`,
  ).join(";");
  const draw = (splines) =>
    toLayout(`digraph { splines=${splines} ${edges} }`, { layout: "layered" });
  assert.deepEqual(faultsOf(await draw("spline")), {});
  for (const { tail, head, curve } of (await draw("ortho")).edges) {
    curve.slice(1).forEach(({ x, y }, i) =>
      assert.ok(x === curve[i].x || y === curve[i].y, `${tail} ${head}`)
    );
  }
});

test("rank=same across clusters leaves the nodes in them", async () => {
  const drawn = await layOut(`digraph {
    subgraph cluster_l { a -> b } subgraph cluster_r { c -> d }
    { rank=same; b; c } }`);
  const [, b, c] = drawn.layout.nodes;
  assert.equal(b.center.y, c.center.y);
  assert.equal(drawn.layout.clusters.length, 2);
  assertInOwnClusters(drawn);
});

test("with compound, an edge ends on the outlines of its clusters", async () => {
  const { layout: { clusters: [top, bottom], edges } } = await layOut(`digraph {
    compound=true
    subgraph cluster_t { a } subgraph cluster_b { label=below; b }
    a -> b [ltail=cluster_t lhead=cluster_b] }`);
  assert.ok(near(edges[0].curve[0].y, top.box.y + top.box.height));
  assert.ok(near(edges[0].headTip.y, bottom.box.y, 2));
});

test("ortho keeps the ports of tables and records, and its labels", async () => {
  const { layout: { nodes: [table, record], edges: [edge] } } = await layOut(
    `digraph { splines=ortho; rankdir=LR
      table [shape=plain label=<<table border="0" cellspacing="0">
        <tr><td height="40">one</td></tr><tr><td height="40" port="p">two</td></tr>
      </table>>]
      record [shape=record height=1 label="<p> one | two"]
      table:p -> record:p [label=joins] }`,
  );
  const { curve, headTip, label } = edge;
  assert.ok(near(curve[0].x, table.center.x + table.width / 2));
  assert.ok(near(curve[0].y, table.center.y + 20));
  assert.ok(near(headTip.x, record.center.x - record.width / 2, 2));
  assert.ok(near(headTip.y, record.center.y - 18));
  assert.ok(curve[0].x < label.x && label.x < headTip.x);
  for (let i = 3; i < curve.length; i += 3) {
    const [from, to] = [curve[i - 3], curve[i]];
    assert.ok(near(from.x, to.x, 0.1) || near(from.y, to.y, 0.1));
  }
});

test("head, tail and external labels lie clear, by what they name", async () => {
  const { graph } = await layOut(`digraph {
    a [xlabel=start]; a -> b [taillabel=one headlabel=many xlabel=has] }`);
  const placement = layered(graph), [a, b] = placement.nodes;
  const all = boxesOf(graph, placement);
  assert.equal(all.length, 6);
  assert.ok(all.every((box, i) => !all.slice(0, i).some((b) => meet(b, box))));
  const [{ tailLabel, headLabel }] = placement.edges;
  const ys = [a.center, tailLabel, headLabel, b.center].map(({ y }) => y);
  assert.deepEqual(ys, ys.toSorted((p, q) => p - q));
  assert.ok(Math.hypot(a.xlabel.x - a.center.x, a.xlabel.y - a.center.y) < 60);
});

test("an edge ends on the outline of a shape, with its arrow", async () => {
  const { layout: { nodes: [a, ...rest], edges } } = await layOut(
    "digraph { node [shape=circle]; a -> { b c d e } }",
  );
  const from = (p, { center }) => Math.hypot(p.x - center.x, p.y - center.y);
  edges.forEach(({ curve, headTip }, i) => {
    assert.ok(near(from(curve[0], a), 18.5));
    assert.ok(near(from(headTip, rest[i]), 18.5));
    assert.ok(near(from(curve.at(-1), { center: headTip }), 10.5, 1.5));
  });
});
