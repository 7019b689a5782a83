// Needs: the separations, sorted by where they end, and the alignments.
// Leaves: an x for each block that keeps the separations, in linear time.
//
// Each round moves every block towards the weighted median of its neighbours.
// That breaks separations, which are mended twice, by pushing right and by
// pushing left; the mean of the two keeps them too, and moves crowds as one.
// Last, each block moves alone, within the room that it has.
import { clamp } from "../../geometry/boxes.ts";
import type { Ordered } from "../ordered.ts";
import type { Constraints } from "../solve/constraints.ts";
import { placesByKey } from "../solve/lists.ts";
import { pushLeft, pushRight } from "./separations.ts";

const ROUNDS = 40;
const LAST_ROUNDS = 4;
/** More blocks than this get half the rounds. */
const HUGE = 100_000;

export function relax(
  { blocks: { count, firstSide }, order }: Ordered,
  apart: Constraints,
  together: Constraints,
  width: number,
): Float64Array {
  const leftmost = pushRight(apart, new Float64Array(count));
  const least = leftmost[firstSide + 1];
  const rightmost = pushLeft(apart, new Float64Array(count).fill(least));
  const x = leftmost.map((each, block) => (each + rightmost[block]) / 2);
  const spare = Math.max(0, width - least) / 2;
  const centre = centres(together, x);
  const wanted = (block: number): number => centre(block, blur);
  let blur = 0;
  const { from, to, length } = apart;
  const entering = placesByKey(to, count), leaving = placesByKey(from, count);

  function lowest(block: number): number {
    let low = -Infinity;
    for (let i = entering.start[block]; i < entering.start[block + 1]; i++) {
      const arc = entering.items[i];
      low = Math.max(low, x[from[arc]] + length[arc]);
    }
    return low;
  }
  function highest(block: number): number {
    let high = Infinity;
    for (let i = leaving.start[block]; i < leaving.start[block + 1]; i++) {
      const arc = leaving.items[i];
      high = Math.min(high, x[to[arc]] - length[arc]);
    }
    return high;
  }
  function tightenClusters(): void {
    for (let side = count - 2; side >= firstSide; side -= 2) {
      x[side] = highest(side);
      x[side + 1] = lowest(side + 1);
    }
  }

  const left = new Float64Array(count);
  const rounds = count > HUGE ? ROUNDS / 2 : ROUNDS;
  for (let round = 0; round < rounds + LAST_ROUNDS; round++) {
    x[firstSide] = -Infinity;
    x[firstSide + 1] = Infinity;
    // Shorter and shorter steps keep a few blocks from pushing a crowd about.
    const step = least / (10 + round * round / 4);
    blur = step / 4;
    for (let i = 0; i < count; i++) {
      const block = order[round % 2 ? i : count - 1 - i];
      if (block >= firstSide) continue;
      const near = round < rounds
        ? clamp(wanted(block), x[block] - step, x[block] + step)
        : clamp(wanted(block), lowest(block), highest(block));
      x[block] = clamp(near, leftmost[block] - spare, rightmost[block] + spare);
    }
    left.set(x);
    pushLeft(apart, left);
    pushRight(apart, x);
    for (let block = 0; block < count; block++) {
      x[block] = (x[block] + left[block]) / 2;
    }
    x[firstSide + 1] = lowest(firstSide + 1);
    tightenClusters();
  }
  return x;
}

/**
 * A function that gives a weighted mean of where a block's neighbours want it.
 * Those farther off than `blur` count for less, which makes it near a median.
 */
function centres(
  { variables, from, to, length, weight }: Constraints,
  x: Float64Array,
): (block: number, blur: number) => number {
  const arcs = from.length;
  const { start, items } = placesByKey(from.concat(to), variables);
  const other = items.map((i) => i < arcs ? to[i] : from[i - arcs]);
  const offset = Float64Array.from(
    items,
    (i) => i < arcs ? -length[i] : length[i - arcs],
  );
  const pull = Float64Array.from(items, (i) => weight[i % arcs]);
  return (block, blur) => {
    let sum = 0, total = 0;
    for (let i = start[block]; i < start[block + 1]; i++) {
      const away = x[other[i]] + offset[i] - x[block];
      const share = pull[i] / (Math.abs(away) + blur);
      sum += share * away;
      total += share;
    }
    return total ? x[block] + sum / total : x[block];
  };
}
