import assert from "node:assert/strict";
import { test } from "node:test";
import { Constraints } from "../../../layout/layered/solve/constraints.ts";
import { networkSimplex } from "../../../layout/layered/solve/network_simplex.ts";
import { seeded } from "../../support/random.ts";
import { assignments, costAt } from "./support.ts";

/** Hard arcs that go forward, and soft ones either way. */
function someConstraints({ int, times, chance }, count, longest) {
  const constraints = new Constraints(count);
  times(count - 1, 3 * count, () => {
    const to = int(1, count - 1), from = int(Math.max(0, to - 9), to - 1);
    const length = int(0, longest);
    if (chance(0.5)) constraints.separate(from, to, length, int(0, 3));
    else if (int(0, 1)) constraints.align(from, to, length, int(1, 3));
    else constraints.align(to, from, length, int(1, 3));
  });
  return constraints;
}

test("it finds the least and the greatest of all solutions that cost least", () => {
  for (let seed = 0; seed < 150; seed++) {
    const constraints = someConstraints(seeded(seed), 4, 2);
    const { least, greatest } = networkSimplex(constraints, 1e6);
    let cheapest = Infinity, best = [];
    for (const x of assignments(4, 7)) {
      const cost = costAt(constraints, x);
      if (cost < cheapest) [cheapest, best] = [cost, []];
      if (cost === cheapest) best.push([...x]);
    }
    const each = (pick, list) =>
      list[0].map((_, i) => pick(...list.map((x) => x[i])));
    assert.deepEqual([...least], each(Math.min, best), `seed ${seed}`);
    const within = best.filter((x) => Math.max(...x) <= Math.max(...least));
    assert.deepEqual([...greatest], each(Math.max, within), `seed ${seed}`);
  }
});

test("no set of variables can move by one and cost less", () => {
  // The cost is convex, so that proves a solution best, however long the arcs.
  for (let seed = 0; seed < 20; seed++) {
    const constraints = someConstraints(seeded(seed), 11, 50);
    const { least, greatest } = networkSimplex(constraints, 1e6);
    const cost = costAt(constraints, least);
    assert.ok(cost < Infinity);
    assert.equal(costAt(constraints, greatest), cost);
    for (const step of assignments(11, 2)) {
      assert.ok(costAt(constraints, least.map((x, i) => x + step[i])) >= cost);
    }
  }
});

test("a large program has the same answer whatever the order of its arcs", () => {
  const constraints = someConstraints(seeded(1), 2000, 50);
  const reversed = new Constraints(2000);
  for (const key of ["from", "to", "length", "weight", "penalty"]) {
    reversed[key] = constraints[key].toReversed();
  }
  const { least } = networkSimplex(constraints, 1e8);
  assert.ok(costAt(constraints, least) < Infinity);
  assert.deepEqual(networkSimplex(reversed, 1e8).least, least);
});

test("around what is held, a variable goes as far as costs nothing", () => {
  const constraints = new Constraints(3);
  constraints.separate(0, 2, 10, 1);
  constraints.align(0, 1, 0, 1);
  constraints.align(1, 2, 0, 1);
  const best = networkSimplex(constraints, 1e6);
  const { least, greatest } = best.around(best.least, (i) => i === 0);
  assert.deepEqual([[...least], [...greatest]], [[0, 0, 10], [0, 10, 10]]);
});

test("it gives up on constraints that contradict, and when its steps are spent", () => {
  const cycle = new Constraints(2);
  cycle.separate(0, 1, 1);
  cycle.separate(1, 0, 1);
  assert.equal(networkSimplex(cycle, 1e6), undefined);
  assert.equal(networkSimplex(someConstraints(seeded(1), 99, 9), 9), undefined);
});
