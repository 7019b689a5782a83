import assert from "node:assert/strict";
import { test } from "node:test";
import { spreadAcross, spreadAlong } from "../../../layout/layered/draw.ts";
import { orderBlocks } from "../../../layout/layered/order/order.ts";
import { relax } from "../../../layout/layered/position/relax.ts";
import { leastWidth } from "../../../layout/layered/position/separations.ts";
import { costsAcross } from "../../../layout/layered/position/x.ts";
import { taut } from "../../../layout/layered/route/taut.ts";
import { seeded } from "../../support/random.ts";
import { assignments, blocksOf, costAt, someProblem } from "./support.ts";

function* somePlaced(count, most, options) {
  for (let seed = 0; seed < count; seed++) {
    const whole = blocksOf(someProblem(seeded(seed), most, options));
    yield spreadAcross({
      ...whole,
      order: orderBlocks(whole.problem, whole.blocks),
    });
  }
}

/** Every two blocks that share a layer are in order, and clear of each other. */
function assertApart({ problem: { nodes, settings }, blocks, order }, x) {
  const { top, bottom, firstSide } = blocks;
  order.forEach((right, i) => {
    for (const left of order.slice(0, i)) {
      if (top[left] > bottom[right] || top[right] > bottom[left]) continue;
      const [a, b] = [nodes[left], nodes[right]];
      const gap = a && b
        ? settings.nodesep
        : Math.max(left, right) < firstSide
        ? settings.edgesep
        : 0;
      const least = ((a?.width ?? 0) + (b?.width ?? 0)) / 2 + gap;
      assert.ok(x[right] - x[left] >= least - 1e-6);
    }
  });
}

test("no set of blocks can move aside and make the edges more upright", () => {
  let tried = 0;
  for (const across of somePlaced(40, 6)) {
    const { x, apart, around, blocks: { count, firstSide } } = across;
    if (count > 12) continue;
    const all = apart.and(costsAcross(across, around));
    const widened = x.with(firstSide, -1e4).with(firstSide + 1, 1e4);
    const cost = costAt(all, widened);
    assert.ok(cost < Infinity);
    for (const step of assignments(firstSide, 2)) {
      const moved = widened.map((each, i) => each + (step[i] ?? 0) / 64);
      assert.ok(costAt(all, moved) >= cost);
    }
    tried++;
  }
  assert.ok(tried > 20);
});

test("solved or relaxed, the blocks of a layer are apart, and cost about the same", () => {
  let solved = 0, relaxed = 0;
  for (const across of somePlaced(25, 25, { hasClusters: true })) {
    const { x, apart, around } = across, costs = costsAcross(across, around);
    const near = relax(across, apart, costs, 2 * leastWidth(across, apart));
    assertApart(across, x);
    assertApart(across, near);
    // What an alignment costs is its distance, plus this.
    const base = costs.length.reduce(
      (sum, each, i) => sum + each * costs.weight[i],
      0,
    );
    solved += costAt(costs, x) - base;
    relaxed += costAt(costs, near) - base;
  }
  assert.ok(solved <= relaxed && relaxed < 1.5 * solved, `${relaxed / solved}`);
});

test("layers are ranksep apart, and a cluster reaches past what it holds", () => {
  for (const across of somePlaced(25, 15, { hasClusters: true })) {
    const { problem: { nodes, clusters, settings }, layers } = across;
    const { y, clusters: { top, bottom } } = spreadAlong(across);
    const reach = (node, way) =>
      y[layers.ofNode[node]] + way * nodes[node].height / 2;
    nodes.forEach(({ cluster }, node) => {
      nodes.forEach((_, other) => {
        if (layers.ofNode[other] <= layers.ofNode[node]) return;
        assert.ok(reach(other, -1) - reach(node, 1) >= settings.ranksep - 1e-6);
      });
      for (let at = cluster; at > 0; at = clusters[at].parent) {
        assert.ok(top[at] <= reach(node, -1) - 8 + 1e-6);
        assert.ok(bottom[at] >= reach(node, 1) + 8 - 1e-6);
      }
    });
  }
});

test("a route is the shortest of all that turn at the ends of its gates", () => {
  for (let seed = 0; seed < 100; seed++) {
    const { int, times } = seeded(seed);
    const gates = times(1, 5, (i) => {
      const left = int(-50, 30);
      return { y: 10 * (i + 1), left, right: left + int(0, 40) };
    });
    const from = { x: 0, y: 0 }, to = { x: int(-50, 50), y: 70 };
    const lengthOf = (corners) =>
      [from, ...corners].reduce((sum, a, i) => {
        const b = corners[i] ?? to;
        const isBlocked = gates.some(({ y, left, right }) => {
          const x = a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y);
          return y > a.y && y <= b.y && (x < left - 1e-9 || x > right + 1e-9);
        });
        return isBlocked ? Infinity : sum + Math.hypot(b.x - a.x, b.y - a.y);
      }, 0);
    let least = Infinity;
    for (const turns of assignments(gates.length, 3)) {
      const corners = gates.flatMap(({ y, left, right }, i) =>
        turns[i] ? [{ x: turns[i] === 1 ? left : right, y }] : []
      );
      least = Math.min(least, lengthOf(corners));
    }
    assert.ok(Math.abs(lengthOf(taut(from, to, gates)) - least) < 1e-6);
  }
});
