// Needs: an order that is much as it was.
// Leaves: it changed in place, where larger moves save more than their swaps cost.
//
// Sifting moves one block, and so never takes a branch to the far end of a new
// edge. Here the branches at the ends of some long edges are tried at the other
// end. After an edit that changed many ranks, a fresh order is tried too.
import { arrange, findPrecedence } from "../order/arrange.ts";
import { countCrossings, positionsIn } from "../order/crossings.ts";
import { orderBlocks } from "../order/order.ts";
import { Sifter } from "../order/sift.ts";
import type { Ordered } from "../ordered.ts";
import type { Edge } from "../problem.ts";
import type { Earlier } from "./earlier.ts";
import { EFFORT } from "./tidy.ts";

/** An edit is heavy if so many nodes change their rank, and such a share. */
const HEAVY = { nodes: 5, share: 1 / 60 };
/** The most blocks for any of this, and for all of it. */
const MOST_BLOCKS = 2500;
export const FEW_BLOCKS = 500;
/** The edges that are tried, one in so many of the longest, and a branch's most nodes. */
const [TRIED, STRIDE, BRANCH] = [6, 8, 40];
/** A shuffle of every layer must save a third of this share of the crossings. */
const PRICE = 0.5;
/** What any change must save: two crossings, and a share of all. */
const WORTH = { cost: 3, share: 0.003 };

/** Says whether ranks or order have changed so much that the old x no longer fit. */
export function regroup(
  { problem, blocks, order }: Ordered,
  { isKnown, isTouched, isSame, curves, level }: Earlier,
  isStill: Uint8Array,
  isFolded: boolean,
): boolean {
  const { nodes, edges } = problem;
  const { count, firstSegment, firstSide, top, edgeOf } = blocks;
  const added = edges.filter(({ tail, head }, edge) =>
    !curves[edge] && [tail, head].every((end) => isKnown[end] & isTouched[end])
  );
  const isHeavy = isKnown.filter((is, node) => is > isStill[node]).length >=
    Math.max(HEAVY.nodes, HEAVY.share * nodes.length);
  const isFew = count <= FEW_BLOCKS && !isFolded;
  if (isSame || count > MOST_BLOCKS) return false;
  if (!isHeavy && !(isFew && added.length > 0)) return false;

  // Swaps count among the nodes that shared a level and share a layer.
  const sizes = new Map<number, number>();
  function columnsIn(order: Int32Array): Int32Array {
    const column = new Int32Array(firstSegment);
    sizes.clear();
    for (const node of order) {
      if (!isKnown[node]) continue;
      const row = level[node] * count + top[node];
      sizes.set(row, column[node] = (sizes.get(row) ?? 0) + 1);
    }
    return column;
  }
  const old = columnsIn(order), first = countCrossings(blocks, order);
  const price = PRICE * first /
    [...sizes.values()].reduce((sum, n) => sum + n * n, 1);
  const precedence = findPrecedence(problem, blocks);
  const worth = first - WORTH.cost - WORTH.share * first;
  let least = worth;
  function offer(key: ArrayLike<number>, sifted: Iterable<number> = []): void {
    const tried = arrange(blocks, key, precedence);
    const sifter = Object.assign(new Sifter(blocks, tried, precedence), EFFORT);
    for (const drift of [-1, 1]) {
      for (const block of sifted) {
        if (block >= firstSide) continue;
        sifter.siftBlock(block, block < firstSegment ? 0 : drift);
      }
    }
    const cost = columnsIn(tried).reduce(
      (sum, column, node) => sum + price * Math.abs(column - old[node]),
      countCrossings(blocks, tried),
    );
    if (cost < least) order.set(tried);
    least = Math.min(least, cost);
  }

  const neighbours = nodes.map((): number[] => []), at = positionsIn(order);
  for (const { tail, head } of edges) {
    neighbours[tail].push(head);
    neighbours[head].push(tail);
  }
  const spanOf = ({ tail, head }: Edge): number =>
    Math.abs(at[tail] - at[head]);
  // Each edit takes other edges, so that in time all have had their turn.
  const long = edges.toSorted((a, b) => spanOf(b) - spanOf(a))
    .filter((_, i) => (i + first) % STRIDE === 0);
  for (const { tail, head } of added.concat(long).slice(0, isFew ? TRIED : 0)) {
    for (const [root, goal] of [[tail, head], [head, tail]]) {
      const branch = branchAt(root, goal, neighbours);
      edgeOf.forEach((edge, i) => {
        const { tail, head } = edges[edge];
        if (branch.has(tail) || branch.has(head)) branch.add(firstSegment + i);
      });
      const key = Float64Array.from(positionsIn(order));
      const place = key[goal] - Number(key[root] < key[goal]);
      for (const block of branch) key[block] = place + key[block] / count;
      offer(key, branch.add(goal));
    }
  }
  offer(positionsIn(order), order);
  if (isHeavy && !isFolded) {
    const fresh = positionsIn(orderBlocks(problem, blocks));
    for (const way of [1, -1]) offer(fresh.map((place) => way * place));
  }
  return isHeavy || least < worth;
}

/** The nodes around `root`, without `goal`, that the fewest edges tie to the rest. */
function branchAt(
  root: number,
  goal: number,
  neighbours: number[][],
): Set<number> {
  /** How many more edges leave the branch once it has a node. */
  const rise = new Map([[root, 0]]), branch = new Set<number>();
  const most = Math.min(BRANCH, neighbours.length / 4);
  let leaving = 0, fewest = Infinity, size = 0;
  while (rise.size > 0 && branch.size < most) {
    const [node, more] = [...rise].reduce((a, b) => b[1] < a[1] ? b : a);
    rise.delete(node);
    branch.add(node);
    if ((leaving += more) <= fewest) [fewest, size] = [leaving, branch.size];
    for (const other of neighbours[node]) {
      if (branch.has(other) || other === goal) continue;
      rise.set(other, (rise.get(other) ?? neighbours[other].length) - 2);
    }
  }
  return new Set([...branch].slice(0, size));
}
