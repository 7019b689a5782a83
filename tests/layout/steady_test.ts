// `layered` with `previous`: what holds still, and what must give way.
import assert from "node:assert/strict";
import { test } from "node:test";
import { asLayout, edit, EDITS } from "../../bench/edits.ts";
import { imports } from "../../bench/graphs.ts";
import { clipStart, curveAlong } from "../../layout/geometry/curves.ts";
import { layered } from "../../layout/mod.ts";
import { movement } from "../../tools/layout_movement.ts";
import { measure } from "../../tools/layout_quality.ts";
import { seeded } from "../support/random.ts";
import { assertInOwnClusters, layOut, randomGraph } from "./support.ts";
import { needs } from "../support/needs.ts";

/** 54 by 36 boxes, from pairs such as `"ab"` or `[1, 2]`. */
function boxes(pairs, attributes = {}, more = {}) {
  const edges = pairs.map(([a, b]) => ({ tail: `${a}`, head: `${b}` }));
  const ids = new Set(edges.flatMap(({ tail, head }) => [tail, head]));
  const nodes = [...ids].map((id) => ({
    id,
    width: 54,
    height: 36,
    ...more[id],
  }));
  return {
    directed: true,
    attributes,
    nodes,
    edges,
    clusters: [{ id: "box" }],
  };
}

const centersOf = ({ nodes }) =>
  Object.fromEntries(nodes.map(({ id, center }) => [id, center]));

function faultsIn(graph, placement) {
  const { overlaps, through, straddles } = measure(asLayout(graph, placement));
  return overlaps + through + straddles;
}

/** How far the common nodes moved against each other, at most. */
function drift(before, after) {
  const old = centersOf(before);
  const [first, ...shifts] = after.nodes.filter(({ id }) => id in old)
    .map(({ id, center }) => [center.x - old[id].x, center.y - old[id].y]);
  return Math.max(
    0,
    ...shifts.map(([x, y]) => Math.hypot(x - first[0], y - first[1])),
  );
}

const PLAN = ["ab", "ac", "bd", "cd", "ce", "df", "ef", "af", "fb"];

test(
  "nothing moves when nodes and edges only come in another order",
  needs("one runtime"),
  () => {
    const shapes = [{}, { aspect: "1" }, { concentrate: "true" }, {
      splines: "ortho",
    }];
    for (const [i, rankdir] of ["TB", "LR", "BT", "RL"].entries()) {
      for (const pairs of [PLAN, [...PLAN, "xy", "zz"], imports(500, i + 1)]) {
        const attributes = { rankdir, ...shapes[i] };
        const previous = layered(boxes(pairs, attributes));
        const next = layered(boxes(pairs.toReversed(), attributes), {
          previous,
        });
        assert.ok(drift(previous, next) < 0.01, `${rankdir} ${pairs.length}`);
      }
    }
  },
);

test(
  "a small graph with ports and right angles stays exactly where it was",
  needs("one runtime"),
  async () => {
    for (const seed of [28, 46, 66, 173, 222, 258, 364, 386, 394]) {
      const splines = ["spline", "spline", "ortho"][seed % 4];
      const { graph } = await layOut(randomGraph(seeded(seed), splines));
      const previous = layered(graph);
      layered(graph, { previous }).nodes.forEach(({ center: { x, y } }, i) => {
        const old = previous.nodes[i].center;
        assert.ok(Math.hypot(x - old.x, y - old.y) < 0.03, `${seed}`);
      });
    }
  },
);

test("a new leaf moves no other node", () => {
  const previous = layered(boxes(PLAN));
  const next = layered(boxes(["eg", ...PLAN]), { previous });
  assert.ok(drift(previous, next) < 0.01);
  const { f, g } = centersOf(next);
  assert.equal(g.y, f.y);
});

test("an edge points down, unless it is on a cycle", () => {
  const previous = layered(boxes(["ab", "bc", "cd", "ax", "xy"]));
  const ys = (pairs, previous) => {
    const { a, b, c, d, x } = centersOf(layered(boxes(pairs), { previous }));
    return [a, b, c, d, x].map(({ y }) => (y - 18) / 72);
  };
  assert.deepEqual(ys(["ab", "bc", "cd", "ax", "xy", "cx"], previous), [
    0,
    1,
    2,
    3,
    3,
  ]);
  assert.deepEqual(ys(["ca", "ab", "bc", "cd", "ax"], previous), [
    0,
    1,
    2,
    3,
    1,
  ]);
  const cycle = layered(boxes(["ab", "bc", "cd", "dx", "xa"]));
  const [a, , , , x] = ys(["ab", "bc", "cd", "xa"], cycle);
  assert.ok(x < a);
});

test("a node that grows or joins a cluster gets its room, and the order stays", () => {
  const pairs = ["ab", "ac", "ad", "ae"], previous = layered(boxes(pairs));
  const inBox = { cluster: "box" };
  for (
    const more of [{ c: { width: 300, height: 200 } }, { c: inBox, d: inBox }]
  ) {
    const graph = boxes(pairs.toReversed(), {}, more);
    const next = layered(graph, { previous }), { b, c, d, e } = centersOf(next);
    assert.ok(b.x < c.x && c.x < d.x && d.x < e.x);
    assert.equal(faultsIn(graph, next), 0);
  }
});

test("a change of rankdir, ranksep, nodesep, minlen or aspect takes effect", () => {
  const pairs = ["ab", "ac", "bd", "cd"], previous = layered(boxes(pairs));
  const after = (attributes) => layered(boxes(pairs, attributes), { previous });
  const changes = [{ rankdir: "LR" }, { rankdir: "BT" }, { ranksep: "2" }, {
    ranksep: "0.2",
  }];
  for (const attributes of changes) {
    assert.ok(drift(layered(boxes(pairs, attributes)), after(attributes)) < 3);
  }
  const { b, c } = centersOf(after({ nodesep: "1" }));
  assert.equal(c.x - b.x, 54 + 72);

  const long = boxes(["ab"]);
  long.edges[0].attributes = { minlen: "3" };
  assert.equal(
    drift(layered(long), layered(long, { previous: layered(boxes(["ab"])) })),
    0,
  );

  const star = Array.from({ length: 60 }, (_, i) => ["hub", i]);
  const square = boxes(star, { aspect: "1" });
  const { box } = asLayout(
    square,
    layered(square, { previous: layered(boxes(star)) }),
  );
  assert.ok(box.width < 1.5 * box.height);
});

test("nodes that share a centre unfold from it, between its neighbours", () => {
  const previous = layered(boxes(["al", "am", "ar", "lz", "mz", "rz"]));
  const inner = imports(60), ids = [...new Set(inner.flat())];
  const { m } = centersOf(previous);
  previous.nodes.push(...ids.map((id) => ({ id: `${id}`, center: m })));
  const graph = boxes(["ar", "al", "lz", "rz", ...inner, ["a", 15], [0, "z"]]);
  const next = layered(graph, { previous }), { l, r } = centersOf(next);
  assert.ok(l.x < r.x);
  assert.equal(faultsIn(graph, next), 0);
});

test(
  "after edits, few pairs have swapped, and the drawing is still good",
  needs("one runtime"),
  () => {
    const { int } = seeded(1), random = (below) => int(0, below - 1);
    let graph = boxes(imports(500)), previous = layered(graph);
    let swapped = 0, p90 = 0;
    for (let i = 0; i < 24; i++) {
      const before = asLayout(graph, previous);
      graph = edit(graph, EDITS[i % 4], random);
      previous = layered(graph, { previous });
      const moved = movement(before, asLayout(graph, previous));
      swapped += moved.swapped / 24;
      p90 += moved.p90 / 24;
    }
    assert.ok(swapped <= 0.01 && p90 <= 0.02, `${swapped} ${p90}`);
    const [ours, fresh] = [previous, layered(graph)]
      .map((each) => measure(asLayout(graph, each)));
    assert.equal(ours.overlaps + ours.through, 0);
    assert.ok(
      ours.crossings < 1.3 * fresh.crossings && ours.area < 1.3 * fresh.area,
    );
  },
);

test(
  "random graphs with every feature have no fault after edits, or another's drawing",
  needs("one runtime"),
  async () => {
    let previous;
    for (let seed = 0; seed < 24; seed++) {
      const random = seeded(seed);
      const source = randomGraph(random, seed % 3 ? "spline" : "ortho");
      let { graph } = await layOut(source);
      for (let i = 0; i < 5 && graph.nodes.length > 1; i++) {
        graph = edit(
          graph,
          random.pick(EDITS),
          (below) => random.int(0, below - 1),
        );
        previous = layered(graph, { previous });
        assert.equal(faultsIn(graph, previous), 0, source);
        assertInOwnClusters(
          { graph, layout: asLayout(graph, previous) },
          source,
        );
      }
    }
  },
);

/** Pairs for a tree in which each node has three children, from `root`. */
const tree = (root, count) =>
  Array.from({ length: count }, (_, i) => [
    i < 3 ? root : `${root}${Math.floor(i / 3) - 1}`,
    `${root}${i}`,
  ]);

test("a branch moves to the far end of a new edge, past what it would cross", () => {
  const pairs = [..."abcdef"].flatMap((id) => [["r", id], ...tree(id, 6)]);
  const graph = boxes([...pairs, ["a0", "f3"]]);
  const next = layered(graph, { previous: layered(boxes(pairs)) });
  const [ours, fresh] = [next, layered(graph)]
    .map((each) => measure(asLayout(graph, each)).crossings);
  assert.ok(ours <= fresh + 2, `${ours} ${fresh}`);
});

test("a part that an edit sets free gives up the ranks that only it needs", () => {
  const pairs = ["ab", "bc", "cd", "de", "vw", "wx", "xy", "yz"];
  const previous = layered(boxes([...pairs, "ev"]));
  const { nodes } = layered(boxes(pairs), { previous });
  assert.ok(new Set(nodes.map(({ center }) => center.y)).size <= 6);
});

test("an edited drawing rests when nothing more is edited", async () => {
  for (const seed of [125, 230, 254, 283, 524, 622]) {
    const random = seeded(seed), splines = seed % 3 ? "polyline" : "ortho";
    const { graph } = await layOut(randomGraph(random, splines));
    const edited = edit(graph, "add node", (below) => random.int(0, below - 1));
    const previous = layered(edited, { previous: layered(graph) });
    assert.ok(drift(previous, layered(edited, { previous })) < 0.05, `${seed}`);
  }
});

test("an edge from a far stand-in is cut at its cluster, however near a corner", () => {
  const curve = curveAlong([{ x: 1e5, y: 0 }, { x: 0, y: 0 }, { x: 0, y: 9 }]);
  assert.equal(Math.round(clipStart(curve, ({ x }) => x > 50)[0].x), 50);
});

test("a drawing with nothing in common changes nothing, and one that is none is an error", () => {
  const graph = boxes(PLAN);
  for (const previous of [{ nodes: [] }, layered(boxes(["xy"]))]) {
    assert.deepEqual(layered(graph, { previous }), layered(graph));
  }
  const wrong = [
    [null, /its nodes must be an array/],
    [{ nodes: [{ id: "a", center: { x: NaN, y: 0 } }] }, /nodes\[0\] needs/],
    [{ nodes: [], edges: [{}, { curve: [1] }] }, /route of edges\[1\]/],
    [{ nodes: [], clusters: [{ id: "c" }] }, /clusters\[0\] needs a box/],
  ];
  for (const [previous, message] of wrong) {
    assert.throws(() => layered(graph, { previous }), {
      name: "TypeError",
      message,
    });
  }
});
