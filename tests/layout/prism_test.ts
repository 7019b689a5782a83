import assert from "node:assert/strict";
import { test } from "node:test";
import { removeOverlaps } from "../../layout/overlap/prism.ts";
import { spreadNodes } from "../../layout/overlap/spread_nodes.ts";
import { seeded } from "../support/random.ts";

const sizesOf = (count) =>
  Array.from(
    { length: count },
    (_, at) => ({ width: 20 + at * 37 % 90, height: 10 + at * 11 % 30 }),
  );

const STARTS = {
  "one point": () => [0, 0],
  "one line": (at) => [at, 0],
  "a crowd": (at) => [at * 7919 % 101, at * 104729 % 97],
};

for (const [name, start] of Object.entries(STARTS)) {
  test(`boxes that start on ${name} end apart, and near each other`, () => {
    for (const count of [2, 3, 150]) {
      const sizes = sizesOf(count),
        centers = Float64Array.from(sizes.flatMap((_, at) => start(at)));
      removeOverlaps(centers, sizes);
      sizes.forEach((a, i) =>
        sizes.slice(0, i).forEach((b, j) => {
          const across = Math.abs(centers[2 * i] - centers[2 * j]) -
            (a.width + b.width) / 2;
          const down = Math.abs(centers[2 * i + 1] - centers[2 * j + 1]) -
            (a.height + b.height) / 2;
          assert.ok(
            Math.max(across, down) > -1e-6,
            `${i} and ${j} of ${count}`,
          );
        })
      );
      assert.ok(Math.max(...centers) - Math.min(...centers) < 120 * count);
    }
  });
}

test("a grid of boxes that overlap stays a grid", () => {
  const sizes = Array(100).fill({ width: 30, height: 30 });
  const centers = Float64Array.from(
    sizes.flatMap((_, at) => [at % 10 * 10, Math.floor(at / 10) * 10]),
  );
  removeOverlaps(centers, sizes);
  for (let at = 10; at < 100; at++) {
    assert.ok(centers[2 * at + 1] > centers[2 * (at - 10) + 1]);
    if (at % 10) assert.ok(centers[2 * at] > centers[2 * (at - 1)]);
  }
  assert.ok(centers[198] - centers[0] < 1.3 * 270);
});

test("a large network is tightened, so that its edges are shorter for its size", () => {
  const [loose, tight] = [false, true].map((mayTighten) => {
    const { int } = seeded(1), [width, height] = [30, 30];
    const bodies = Array.from(
      { length: 150 },
      () => ({ x: int(0, 999), y: int(0, 999), width, height }),
    );
    const links = bodies.slice(1).map((_, at) => [int(0, at), at + 1]);
    spreadNodes(bodies, links, undefined, { mayTurn: false, mayTighten });
    const meanOf = (pairs) =>
      pairs.map(([a, b]) => [bodies[a], bodies[b]])
        .reduce((sum, [a, b]) => sum + Math.hypot(a.x - b.x, a.y - b.y), 0);
    return meanOf(links) / meanOf(links.map(([, b]) => [b - 1, b]));
  });
  assert.ok(tight < 0.8 * loose, `${tight} ${loose}`);
});
