// Small problems for the phases of `layered`, and ways to try every answer.
import { makeBlocks } from "../../../layout/layered/blocks.ts";
import { Frame, readProblem } from "../../../layout/layered/problem.ts";
import { makeLayers } from "../../../layout/layered/rank/layers.ts";
import { assignRanks } from "../../../layout/layered/rank/rank.ts";

/** A problem with no cycle and no loop, of up to `most` nodes, but at least `least`. */
export function someProblem(random, most, { least = 3, hasClusters } = {}) {
  const { int, times, pick } = random;
  const homes = hasClusters ? [undefined, "a", "b", "c"] : [undefined];
  const nodes = times(least, most, (i) => ({
    id: `${i}`,
    width: int(1, 9) * 10,
    height: int(1, 5) * 10,
    cluster: pick(homes),
  }));
  const edges = times(nodes.length, 2 * nodes.length, () => {
    const head = int(1, nodes.length - 1);
    return { tail: `${int(0, head - 1)}`, head: `${head}` };
  });
  const clusters = [{ id: "a" }, { id: "b" }, { id: "c", parent: "a" }];
  return readProblem({ nodes, edges, clusters }, new Frame("TB")).problem;
}

export function blocksOf(problem) {
  const layers = makeLayers(problem, assignRanks(problem));
  return { problem, layers, blocks: makeBlocks(problem, layers) };
}

/** Every list of `length` whole numbers below `bound`. One array is used again. */
export function* assignments(length, bound) {
  const values = new Array(length).fill(0);
  for (let at = 0; at < length;) {
    yield values;
    for (at = 0; at < length && ++values[at] === bound; at++) values[at] = 0;
  }
}

export function* permutations(items) {
  if (items.length === 0) yield [];
  for (const [i, first] of items.entries()) {
    for (const rest of permutations(items.toSpliced(i, 1))) {
      yield [first, ...rest];
    }
  }
}

/** What constraints cost at `x`: `Infinity` if it breaks a hard one. */
export function costAt({ from, to, length, weight, penalty }, x) {
  let cost = 0;
  for (let arc = 0; arc < from.length; arc++) {
    const apart = x[to[arc]] - x[from[arc]], lack = length[arc] - apart;
    cost += weight[arc] * apart + (lack > 1e-6 ? penalty[arc] * lack : 0);
  }
  return cost;
}
