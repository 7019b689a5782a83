// Clusters under `layered`: their titles, directions, ranks and outlines.
import assert from "node:assert/strict";
import { test } from "node:test";
import { toLayout } from "../../adapter/mod.ts";
import { layered } from "../../layout/mod.ts";
import { measure, textsOf } from "../../tools/layout_quality.ts";
import { assertInOwnClusters, faultsOf, layOut } from "./support.ts";
import { needs } from "../support/needs.ts";

const DIRECTIONS = { TB: [0, 1], BT: [0, -1], LR: [1, 0], RL: [-1, 0] };

/** A drawing that has no fault and gives no warning, with its centres by id. */
async function draw(body) {
  const drawn = await layOut(`digraph { node [shape=box]; ${body} }`, {
    suppressWarnings: false,
    onWarning: assert.fail,
  });
  assert.deepEqual(faultsOf(drawn.layout, drawn.graph), {}, body);
  assertInOwnClusters(drawn, body);
  const at = drawn.layout.nodes.map(({ id, center }) => [id, center]);
  return { ...drawn, ...drawn.layout, at: Object.fromEntries(at) };
}

const step = (from, to) =>
  [to.x - from.x, to.y - from.y].map((by) => Math.sign(Math.round(by)) || 0);

/** How far inside the box a point is. */
const depthIn = ({ x, y, width, height }, point) =>
  Math.min(point.x - x, x + width - point.x, point.y - y, y + height - point.y);

const TITLED = `
  subgraph cluster_a { label="Public network"; browser }
  subgraph cluster_b { label="Application servers"; api }
  subgraph cluster_c { label="Storage in the\\nsecond region"; db; blob }
  browser -> api -> { db blob }; browser -> db`;

test(
  "no edge runs through a title, where dot's do",
  needs("one runtime"),
  async () => {
    for (const rankdir in DIRECTIONS) {
      for (const more of ["", "labelloc=b", "labeljust=r", "splines=ortho"]) {
        await draw(`rankdir=${rankdir} ${more} ${TITLED}`);
      }
    }
    const { graph } = await draw(TITLED);
    const dot = await toLayout(`digraph { node [shape=box]; ${TITLED} }`);
    assert.ok(
      measure(dot, undefined, textsOf(graph, { ...dot, edges: [] })).struck > 0,
    );
  },
);

test("a title that no edge passes stays in the middle", async () => {
  const { clusters: [{ box, label }] } = await draw(
    'subgraph cluster { label="Some title"; a -> b } b -> c',
  );
  assert.ok(Math.abs(label.x - box.x - box.width / 2) < 0.1);
});

test("no edge runs through the label of a loop", async () => {
  for (const rankdir in DIRECTIONS) {
    for (const splines of ["spline", "ortho"]) {
      await draw(`rankdir=${rankdir} splines=${splines}
        { p q r s t } -> a -> { u v w x y }; { rank=same; a -> b }
        a -> a [label="guest arrives"]; a -> a [label="guest\\nleaves"]
        a -> a [label=tick]; u:n -> u:n [label=again]`);
    }
  }
});

test("a cluster has its own rankdir, and edges enter and leave it", async () => {
  for (const outer in DIRECTIONS) {
    for (const inner in DIRECTIONS) {
      const { at } = await draw(`rankdir=${outer}
        subgraph cluster { label=Packing; rankdir=${inner}; a -> b -> c }
        order -> a; c -> ship [label=done]; ship -> b`);
      assert.deepEqual(step(at.a, at.b), DIRECTIONS[inner]);
      assert.deepEqual(step(at.b, at.c), DIRECTIONS[inner]);
      const [x, y] = DIRECTIONS[outer], along = (p) => p.x * x + p.y * y;
      assert.ok(along(at.order) < along(at.b) && along(at.b) < along(at.ship));
    }
  }
});

test("directions nest, and a cluster without one follows the cluster around it", async () => {
  const { at } = await draw(`subgraph cluster_1 { rankdir=LR
    subgraph cluster_2 { a -> b } subgraph cluster_3 { rankdir=BT; c -> d }
    b -> c } x -> d`);
  assert.deepEqual([step(at.a, at.b), step(at.c, at.d)], [
    DIRECTIONS.LR,
    DIRECTIONS.BT,
  ]);
});

test("a rankdir that a cluster only inherits does not turn it", async () => {
  const { at } = await draw(
    "rankdir=TB; subgraph cluster { a -> b } rankdir=LR",
  );
  assert.deepEqual(step(at.a, at.b), DIRECTIONS.LR);
});

test("an edge joins a node and the outline around it", async () => {
  for (const more of ["", "rankdir=LR", "rankdir=BT splines=ortho"]) {
    const { clusters: [{ box }], edges } = await draw(`compound=true; ${more}
      subgraph cluster { label=Job; fetch -> build }
      build -> fetch [id=out lhead=cluster label=restart]
      build -> fetch [id=in ltail=cluster]
      fetch -> fetch [id=loop ltail=cluster lhead=cluster label=retry]`);
    const [out, into, loop] = ["out", "in", "loop"].map((id) =>
      edges.find((edge) => edge.id === id)
    );
    for (
      const end of [out.headTip, into.curve[0], loop.curve[0], loop.headTip]
    ) {
      assert.ok(Math.abs(depthIn(box, end)) < 2, more);
    }
    for (const point of [out.curve[0], out.label, into.headTip]) {
      assert.ok(depthIn(box, point) > 6, more);
    }
    assert.ok(depthIn(box, loop.label) < -15, more);
  }
});

test("a rank that is first or last in a cluster is so only there, as under dot", async () => {
  for (
    const [rank, y] of [["source", "c"], ["min", "c"], ["sink", "d"], [
      "max",
      "d",
    ]]
  ) {
    const source = `subgraph cluster_1 { a -> b } b -> c; d -> z
      subgraph cluster_2 { c -> d; { rank=${rank}; ${y} } }`;
    const order = ({ nodes }) =>
      nodes.toSorted((p, q) => p.center.y - q.center.y).map(({ id }) => id);
    assert.deepEqual(
      order(await draw(source)),
      order(await toLayout(`digraph { ${source} }`)),
    );
  }
  const { at } = await draw(
    "subgraph cluster { a; { rank=source; b } } x -> { a b }",
  );
  assert.ok(at.x.y < at.b.y && at.b.y < at.a.y);
});

test("with its own drawing as previous, no node of a rewritten graph moves", async () => {
  const { graph } = await draw(`compound=true; rankdir=LR
    subgraph cluster_1 { label=one; rankdir=TB; a -> { b c } -> d }
    subgraph cluster_2 { label=two; e -> f }
    x -> { a c }; d -> e; f -> e [lhead=cluster_2]`);
  const previous = layered(graph);
  layered(graph, { previous }).nodes.forEach(({ center }, i) =>
    assert.deepEqual(step(center, previous.nodes[i].center), [0, 0])
  );
});

test("too many changes of direction get a warning, and need no deep stack", () => {
  const ids = Array.from({ length: 40 }, (_, i) => `${i}`), warnings = [];
  const { clusters } = layered({
    nodes: ids.map((id) => ({ id, width: 9, height: 9, cluster: id })),
    edges: [],
    clusters: ids.map((id, i) => ({
      id,
      parent: ids[i - 1],
      attributes: { rankdir: i % 2 ? "TB" : "LR" },
    })),
  }, { warn: (message) => warnings.push(message) });
  assert.equal(clusters.length, 40);
  assert.match(warnings.join(), /rankdir in no more than 32 clusters/);
});

test("a rank group in a cluster that is not there is an error", () => {
  const nodes = [{ id: "a", width: 9, height: 9 }];
  const ranks = [{ rank: "min", nodes: ["a"], cluster: "x" }];
  assert.throws(
    () => layered({ nodes, edges: [], ranks }),
    /ranks\[0\] is in "x"/,
  );
});
