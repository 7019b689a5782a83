// `concentrate` under `layered`: edges with a common end share a trunk.
import assert from "node:assert/strict";
import { test } from "node:test";
import { toLayout, toSvg } from "../../adapter/mod.ts";
import { flatten } from "../../layout/geometry/curves.ts";
import { inkOf } from "../../tools/layout_quality.ts";
import { seeded } from "../support/random.ts";
import { faultsOf } from "./support.ts";

const draw = (body) =>
  toLayout(`digraph { concentrate=true; ${body} }`, { layout: "layered" });

/** Points a point apart along an edge. */
function trace({ curve }) {
  return flatten(curve, 12).flatMap((to, i, line) => {
    const from = line[i - 1] ?? to, dx = to.x - from.x, dy = to.y - from.y;
    const length = Math.ceil(Math.hypot(dx, dy));
    return Array.from({ length }, (_, step) => ({
      x: from.x + dx * step / length,
      y: from.y + dy * step / length,
    }));
  });
}

const pixelOf = ({ x, y }) => `${Math.round(x)} ${Math.round(y)}`;

/** For each two edges, the longest run of the first along the second. */
function runsOf(edges) {
  const traces = edges.map(trace);
  const pixels = traces.map((points) => new Set(points.map(pixelOf)));
  return (a, b) => {
    let longest = 0, run = 0, missed = 0;
    for (const point of traces[a]) {
      if (pixels[b].has(pixelOf(point))) [run, missed] = [run + 1, 0];
      else if (++missed > 2) run = 0;
      longest = Math.max(longest, run);
    }
    return longest;
  };
}

const CHAIN = "a -> b -> c -> d -> e";

for (const splines of ["spline", "polyline", "ortho"]) {
  test(`edges to one node, and from one, share a line (${splines})`, async () => {
    for (const long of ["a -> e; b -> e", "a -> e; a -> d"]) {
      const { edges } = await draw(`splines=${splines}; ${long}; ${CHAIN}`);
      assert.ok(runsOf(edges)(0, edges.findLastIndex(isLong)) > 100, long);
    }
    function isLong({ tail, head }) {
      return head.charCodeAt(0) - tail.charCodeAt(0) === 3;
    }
  });

  test(`no line leads along an edge that is not there (${splines})`, async () => {
    let shared = 0;
    for (let seed = 0; seed < 8; seed++) {
      const { int, times } = seeded(seed);
      const body = times(30, 30, () => {
        const tail = int(0, 12);
        return `n${tail} -> n${int(tail + 1, 14)}`;
      }).join(";");
      const layout = await draw(`splines=${splines}; ${body}`);
      const { edges } = layout, run = runsOf(edges);
      assert.deepEqual(faultsOf(layout), {}, body);
      edges.forEach((edge, a) =>
        edges.slice(0, a).forEach(({ tail, head }, b) => {
          if (run(a, b) < 40) return;
          shared++;
          assert.ok(edge.tail === tail || edge.head === head, body);
        })
      );
    }
    assert.ok(shared > 50);
  });
}

test("edges that look different keep their own lines", async () => {
  for (const look of ["color=red", "penwidth=3", "arrowhead=dot", "dir=back"]) {
    const { edges } = await draw(
      `a -> e [id=x]; b -> e [id=y ${look}]; ${CHAIN}`,
    );
    const [x, y] = ["x", "y"].map((id) => edges.findIndex((e) => e.id === id));
    assert.ok(runsOf(edges)(x, y) < 20, look);
  }
});

test("a label stands by the piece that its edge has to itself", async () => {
  const { nodes, edges } = await draw(
    `${CHAIN}; a -> e [id=x label=one]; b -> e [id=y label=two]`,
  );
  const [x, y] = ["x", "y"].map((id) => edges.findIndex((e) => e.id === id));
  assert.ok(runsOf(edges)(x, y) > 100);
  const levels = [nodes[0].center, edges[x].label, nodes[1].center]
    .concat(edges[y].label, nodes[2].center).map(({ y }) => y);
  assert.deepEqual(levels, levels.toSorted((p, q) => p - q));
});

test("parallel edges are one line, and each is still an edge", async () => {
  const source = "a -> b; a -> b; a -> b";
  const { edges } = await draw(source);
  assert.deepEqual(edges, [edges[0], edges[0], edges[0]]);
  const svg = await toSvg(`digraph { concentrate=true; ${source} }`, {
    layout: "layered",
  });
  assert.equal(svg.match(/class="edge"/g).length, 3);
});

test("a dense graph takes half the area and half the ink", async () => {
  const { int } = seeded(1);
  // As among packages, most edges go to a few nodes at the bottom.
  const body = Array.from({ length: 600 }, (_, i) => {
    const tail = 1 + Math.floor(i / 6);
    return `n${tail} -> n${
      i % 6 ? int(0, int(0, tail >> 3)) : int(tail * 3 >> 2, tail - 1)
    }`;
  }).join(";");
  const plain = await draw(`concentrate=false; ${body}`);
  const trunks = await draw(body);
  assert.ok(
    trunks.box.width * trunks.box.height <
      plain.box.width * plain.box.height / 2,
  );
  assert.ok(inkOf(trunks) < inkOf(plain) / 2);
});
