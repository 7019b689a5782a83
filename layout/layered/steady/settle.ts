// Needs: the blocks' old x, and the bounds that the fixed nodes leave to each.
// Leaves: the x changed in place: edges near where they ran, and what is new near
// its neighbours. It takes linear time, for graphs too large to solve exactly.
import { clamp } from "../../geometry/boxes.ts";
import type { Across } from "../draw.ts";
import type { Ordered } from "../ordered.ts";
import { pushLeft, pushRight } from "../position/separations.ts";
import type { Constraints } from "../solve/constraints.ts";

/** A side of a cluster stays, unless it is so far from what the cluster holds. */
const SLACK = 50;
const ROUNDS = 4;

/** `tight` has the separations that hold in any case. */
export function settle(
  across: Across,
  tight: Pick<Constraints, "from" | "to" | "length">,
  { low, high }: Record<"low" | "high", Float64Array>,
  isLoose: Uint8Array,
): void {
  const { x, apart, order, blocks: { firstSide } } = across;
  const loose = order.filter((block) =>
    block < firstSide && isLoose[block] > 0
  );
  const within = (push: typeof pushLeft, free: number): Float64Array =>
    push(tight, x.map((each, i) => isLoose[i] || i >= firstSide ? free : each));
  for (let block = 0; block < firstSide; block++) {
    x[block] = clamp(x[block], low[block], high[block]);
  }
  if (loose.length > 0) {
    // What is new takes the room that there is, and pushes no bundle far aside.
    const from = within(pushRight, -Infinity), to = within(pushLeft, Infinity);
    const put = (block: number, wanted: number): number =>
      from[block] > to[block]
        ? (from[block] + to[block]) / 2
        : clamp(wanted, from[block], to[block]);
    follow(across, loose, x, put);
    for (const block of loose) {
      x[block] = clamp(x[block], low[block], high[block]);
    }
  }
  part(across, apart, x, low, high, isLoose);
}

/** Moves each of the `loose` to the middle of those neighbours that have an x. */
export function follow(
  { blocks: { above, below, beside } }: Ordered,
  loose: Int32Array,
  x: Float64Array,
  put = (_block: number, wanted: number): number => wanted,
): void {
  for (let i = 0; i < ROUNDS * loose.length; i++) {
    const block = loose[i % loose.length];
    const xs: number[] = [];
    for (const { start, block: other } of [above, below, beside]) {
      for (let link = start[block]; link < start[block + 1]; link++) {
        if (!Number.isNaN(x[other[link]])) xs.push(x[other[link]]);
      }
    }
    if (xs.length === 0) continue;
    if (xs.length > 2) xs.sort((a, b) => a - b);
    x[block] = put(block, (xs[xs.length >> 1] + xs[(xs.length - 1) >> 1]) / 2);
  }
}

/**
 * Parts the blocks as far as the separations ask and their bounds allow: the
 * mean of pushing them right and left. Clusters close round what they hold.
 */
function part(
  { blocks: { count, firstSide } }: Ordered,
  { from, to, length }: Constraints,
  x: Float64Array,
  low: Float64Array,
  high: Float64Array,
  isLoose: Uint8Array,
): void {
  const sides = x.slice(firstSide);
  const inner = x.slice().fill(Infinity, firstSide);
  const outer = x.slice().fill(-Infinity, firstSide);
  for (let arc = 0, back = from.length - 1; back >= 0; arc++, back--) {
    const a = from[back], b = to[arc];
    if (a >= firstSide && (a - firstSide) % 2 === 0) {
      inner[a] = Math.min(inner[a], inner[to[back]] - length[back]);
    }
    if (b >= firstSide && (b - firstSide) % 2 === 1) {
      outer[b] = Math.max(outer[b], outer[from[arc]] + length[arc]);
    }
  }
  for (let side = firstSide; side < count; side++) {
    const close = (side - firstSide) % 2 ? outer[side] : inner[side];
    const old = sides[side - firstSide];
    const stays = !isLoose[side] && Math.abs(old - close) < SLACK;
    x[side] = clamp(stays ? old : close, low[side], high[side]);
  }

  const left = x.slice();
  for (let arc = 0, back = from.length - 1; back >= 0; arc++, back--) {
    const a = from[back], b = to[arc];
    const least = Math.min(high[b], x[from[arc]] + length[arc]);
    if (x[b] < least) x[b] = least;
    const most = Math.max(low[a], left[to[back]] - length[back]);
    if (left[a] > most) left[a] = most;
  }
  for (let block = 0; block < count; block++) {
    x[block] = (x[block] + left[block]) / 2;
  }
}
