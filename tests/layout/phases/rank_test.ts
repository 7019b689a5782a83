import assert from "node:assert/strict";
import { test } from "node:test";
import { segmentsOf } from "../../../layout/layered/blocks.ts";
import { splitSegments } from "../../../layout/layered/position/split.ts";
import { assignRanks } from "../../../layout/layered/rank/rank.ts";
import { seeded } from "../../support/random.ts";
import { assignments, blocksOf, someProblem } from "./support.ts";

test("no ranks make the edges shorter, by their weights", () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = seeded(seed), problem = someProblem(random, 5);
    for (const edge of problem.edges) {
      edge.weight = random.int(0, 4);
      edge.minlen = random.int(0, 1);
    }
    problem.edges[0].minlen = 2;
    const costOf = (rank) =>
      problem.edges.reduce((sum, { tail, head, minlen, weight }) => {
        const length = rank[head] - rank[tail];
        return length < minlen ? Infinity : sum + weight * length;
      }, 0);
    let least = Infinity;
    for (const rank of assignments(problem.nodes.length, 6)) {
      least = Math.min(least, costOf(rank));
    }
    assert.equal(costOf(assignRanks(problem)), least, `seed ${seed}`);
  }
});

test("only an edge that is on a cycle points up, and none is level", () => {
  let turned = 0;
  for (let seed = 0; seed < 60; seed++) {
    const random = seeded(seed), problem = someProblem(random, 8);
    const { edges } = problem;
    for (const edge of edges.filter(() => random.chance(0.3))) {
      [edge.tail, edge.head] = [edge.head, edge.tail];
    }
    const rank = assignRanks(problem);
    for (const edge of edges) {
      if (rank[edge.tail] < rank[edge.head]) continue;
      const reached = new Set([edge.head]);
      for (const node of reached) {
        for (const { tail, head } of edges) {
          if (tail === node) reached.add(head);
        }
      }
      assert.ok(reached.has(edge.tail) && rank[edge.tail] > rank[edge.head]);
      turned++;
    }
  }
  assert.ok(turned > 20);
});

test("an edge's segments fill the layers between its ends, cut or whole", () => {
  for (let seed = 0; seed < 30; seed++) {
    const whole = blocksOf(someProblem(seeded(seed), 14));
    const order = Int32Array.from({ length: whole.blocks.count }, (_, i) => i);
    const cut = splitSegments({ ...whole, order }, (_, layer) => layer % 2 > 0);
    for (const { blocks, problem } of [whole, cut]) {
      problem.edges.forEach(({ tail, head }, edge) => {
        const way = [tail, ...segmentsOf(blocks, edge), head];
        assert.deepEqual(
          blocks.links.filter((link) => link.edge === edge),
          way.slice(1).map((lower, i) => ({ edge, upper: way[i], lower })),
        );
      });
      for (const { upper, lower } of blocks.links) {
        assert.equal(blocks.top[lower], blocks.bottom[upper] + 1);
      }
    }
    assert.equal(new Set(cut.order).size, cut.blocks.count);
  }
});
