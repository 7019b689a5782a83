import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import {
  arrange,
  findPrecedence,
} from "../../../layout/layered/order/arrange.ts";
import { countCrossings } from "../../../layout/layered/order/crossings.ts";
import { orderBlocks } from "../../../layout/layered/order/order.ts";
import { Sifter } from "../../../layout/layered/order/sift.ts";
import { spreadKeys } from "../../../layout/layered/order/spread.ts";
import { sweep } from "../../../layout/layered/order/sweep.ts";
import { seeded } from "../../support/random.ts";
import { blocksOf, permutations, someProblem } from "./support.ts";

/** The cost of an order, by comparing every two lines in every gap. */
function costOf({ links, top, bottom, firstSide, layerCount }, order) {
  let cost = 0;
  for (let gap = 0; gap + 1 < layerCount; gap++) {
    const lines = links.filter(({ upper }) => bottom[upper] === gap)
      .map((
        { upper, lower },
      ) => [order.indexOf(upper), order.indexOf(lower), 2]);
    order.forEach((block, at) => {
      if (top[block] > gap || bottom[block] <= gap) return;
      lines.push([at, at, block < firstSide ? 2 : 1]);
    });
    lines.forEach(([a, b, own], i) => {
      for (const [c, d, other] of lines.slice(0, i)) {
        if ((a - c) * (b - d) < 0) cost += Math.min(own, other);
      }
    });
  }
  return cost;
}

const anyKeys = ({ count }, { int }) =>
  Float64Array.from({ length: count }, () => int(0, count));

function* someOrders(count, hasClusters) {
  for (let seed = 0; seed < count; seed++) {
    const random = seeded(seed);
    const { problem, blocks } = blocksOf(
      someProblem(random, 12, { hasClusters }),
    );
    yield { problem, blocks, order: arrange(blocks, anyKeys(blocks, random)) };
  }
}

/** Between a cluster's sides is all that it holds, and nothing else. */
function assertNested({ count, firstSide, cluster }, order) {
  assert.equal(new Set(order).size, count);
  const open = [-1];
  for (const block of order) {
    const side = block - firstSide;
    if (side > 0 && side % 2) assert.equal(open.pop(), side >> 1);
    assert.equal(cluster[block], open.at(-1));
    if (side >= 0 && side % 2 === 0) open.push(side >> 1);
  }
}

test("crossings are counted as by comparing every two lines", () => {
  for (const { blocks, order } of someOrders(60, true)) {
    assert.equal(countCrossings(blocks, order), costOf(blocks, order));
  }
});

test("sifting puts a block in the best of all its places", () => {
  for (const { problem, blocks, order } of someOrders(12, false)) {
    const sifter = new Sifter(blocks, order, findPrecedence(problem, blocks));
    for (let block = 0; block < blocks.firstSide; block++) {
      const rest = [...order].filter((other) => other !== block);
      const costs = rest.slice(1).map((_, i) =>
        costOf(blocks, rest.toSpliced(i + 1, 0, block))
      );
      const before = costOf(blocks, order), gain = sifter.siftBlock(block, 0);
      assert.equal(costOf(blocks, order), Math.min(...costs));
      assert.equal(before - gain, Math.min(...costs));
    }
  }
});

test("sweeping and sifting keep clusters in one piece, and sifting knows its gain", () => {
  for (const { problem, blocks, order } of someOrders(40, true)) {
    assertNested(blocks, order);
    assertNested(blocks, sweep(blocks, order, true, false));
    assertNested(blocks, sweep(blocks, order, false, true));
    const sifter = new Sifter(blocks, order, findPrecedence(problem, blocks));
    let cost = costOf(blocks, order);
    for (let each = 1; each < problem.clusters.length; each++) {
      cost -= sifter.siftCluster(each);
    }
    for (let block = 0; block < blocks.firstSide; block++) {
      cost -= sifter.siftBlock(block, block % 3 - 1);
    }
    assertNested(blocks, order);
    assert.equal(costOf(blocks, order), cost);
  }
});

test("a small graph gets the fewest crossings of any order", () => {
  let crossed = 0;
  for (let seed = 0; seed < 150; seed++) {
    const { problem, blocks } = blocksOf(
      someProblem(seeded(seed), 6, { least: 6 }),
    );
    const { firstSide } = blocks;
    if (firstSide > 7) continue;
    const found = costOf(blocks, orderBlocks(problem, blocks));
    if (found === 0) continue;
    crossed++;
    for (const order of permutations([...Array(firstSide).keys()])) {
      assert.ok(costOf(blocks, order) >= found, `seed ${seed}`);
    }
  }
  assert.ok(crossed > 0);
});

test("spreading parts two groups that one edge joins, from any start", () => {
  for (let seed = 0; seed < 10; seed++) {
    const random = seeded(seed),
      problem = someProblem(random, 20, { least: 20 });
    const [edge] = problem.edges;
    problem.edges = [{ ...edge, tail: 0, head: 1 }];
    for (let head = 2; head < 20; head++) {
      for (let tail = head % 2; tail < head; tail += 2) {
        problem.edges.push({ ...edge, tail, head });
      }
    }
    const { blocks } = blocksOf(problem);
    const key = spreadKeys(problem, blocks, anyKeys(blocks, random));
    const sides = problem.nodes.map((_, node) =>
      key[node] < 10 !== node % 2 > 0
    );
    assert.equal(new Set(sides).size, 1, `seed ${seed}`);
  }
});

test("a large graph gets the same order on every runtime", () => {
  const { problem, blocks } = blocksOf(
    someProblem(seeded(1), 300, { least: 300, hasClusters: true }),
  );
  const order = orderBlocks(problem, blocks);
  assertNested(blocks, order);
  // Deno and Node both run this. A change to the algorithm changes the digest.
  const digest = createHash("sha256").update(order.join()).digest("hex");
  assert.equal(digest.slice(0, 12), "69b2cde4f74a");
});
