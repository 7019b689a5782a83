// Needs: the old x of the blocks, and their separations.
// Leaves: the x changed in place, a step narrower if the drawing is needlessly wide.
//
// What is added pushes a drawing wider, so what is removed must let it close up.
// Its sides come in, and push what is in their way. The middle stays.
import { clamp } from "../../geometry/boxes.ts";
import type { Ordered } from "../ordered.ts";
import { leastWidth, pushLeft, pushRight } from "../position/separations.ts";
import type { Constraints } from "../solve/constraints.ts";

/** How many times its least width a drawing may keep. */
export const ROOMY = { afterLoss: 1.06, otherwise: 1.15 };
/** The share of the width that each side comes in by. */
const STEP = 0.013;
/** A drawing that is no wider fits a screen, and is better left still. */
const NARROW = 1500;

/** Gives the width that the drawing should now stay within. */
export function closeUp(
  ordered: Ordered,
  apart: Constraints,
  x: Float64Array,
  isFixed: Uint8Array,
  roomy: number,
): number {
  const { blocks: { firstSide } } = ordered;
  const fixedOr = (free: number): Float64Array =>
    x.map((each, block) => isFixed[block] ? each : free);
  const left = pushLeft(apart, fixedOr(Infinity))[firstSide];
  const right = pushRight(apart, fixedOr(-Infinity))[firstSide + 1];
  const enough = Math.max(NARROW, roomy * leastWidth(ordered, apart));
  const step = Math.min(STEP * (right - left), (right - left - enough) / 2);
  if (!(step > 0)) return roomy < Infinity ? enough : right - left;
  const low = pushRight(apart, new Float64Array(x.length).fill(left + step));
  const high = pushLeft(apart, new Float64Array(x.length).fill(right - step));
  x.forEach((each, block) => x[block] = clamp(each, low[block], high[block]));
  return right - left - 2 * step;
}
