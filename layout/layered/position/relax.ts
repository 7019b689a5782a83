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

const env = (k: string, d: number) => Number(Deno.env.get(k) ?? d);
const ROUNDS = env("RO", 40);
const LAST_ROUNDS = env("LR", 4);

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
  const wanted = medians(together, x);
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
  for (let round = 0; round < ROUNDS + LAST_ROUNDS; round++) {
    x[firstSide] = -Infinity;
    x[firstSide + 1] = Infinity;
    // Shorter and shorter steps keep a few blocks from pushing a crowd about.
    const step = least * env("S0", 0.1) / (1 + round * round / env("S1", 8));
    for (let i = 0; i < count; i++) {
      const block = order[round % 2 ? i : count - 1 - i];
      if (block >= firstSide) continue;
      const near = round < ROUNDS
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

/** A function that gives the x at which a block's alignments cost least. */
function medians(
  { variables, from, to, length, weight }: Constraints,
  x: Float64Array,
): (block: number) => number {
  const arcs = from.length;
  const { start, items } = placesByKey(from.concat(to), variables);
  const other = items.map((i) => i < arcs ? to[i] : from[i - arcs]);
  const offset = Float64Array.from(
    items,
    (i) => i < arcs ? -length[i] : length[i - arcs],
  );
  const pull = Float64Array.from(items, (i) => weight[i % arcs]);
  // Each block's neighbours stay nearly sorted from one round to the next.
  const sorted = items.map((_, i) => i), at = new Float64Array(items.length);
  return (block) => {
    const first = start[block], end = start[block + 1];
    if (first === end) return x[block];
    let half = 0;
    for (let i = first; i < end; i++) {
      at[i] = x[other[i]] + offset[i];
      half += pull[i] / 2;
    }
    if (end - first > 64) {
      sorted.subarray(first, end).sort((a, b) => at[a] - at[b]);
    }
    for (let i = first + 1; i < end; i++) {
      const item = sorted[i];
      let j = i;
      for (; j > first && at[sorted[j - 1]] > at[item]; j--) {
        sorted[j] = sorted[j - 1];
      }
      sorted[j] = item;
    }
    let i = first;
    while ((half -= pull[sorted[i]]) > 0) i++;
    return half < 0 ? at[sorted[i]] : (at[sorted[i]] + at[sorted[i + 1]]) / 2;
  };
}
