// Needs: the blocks' x, and the levels that the layers were.
// Leaves: the same with the steps between layers as they were, where that is
// room enough. Between levels that were no neighbours, steps are fresh ones.
import { type Across, spreadAlong } from "../draw.ts";
import type { Earlier } from "./earlier.ts";

/** The share of the default `ranksep` that a gap keeps in any case. */
const SQUEEZED = 0.6;
const ROUNDING = 1.25;

/** `isStretched` says that gaps may be higher than `ranksep` with good reason. */
export function keepY(
  across: Across,
  levelOf: Int32Array,
  { levels }: Earlier,
  isStretched: boolean,
): Across {
  const { problem } = across, { ranksep, hasRanksep } = problem.settings;
  const { y } = spreadAlong(across);
  const steps = y.slice(1).map((each, layer) => each - y[layer]);
  let before = -1, isRoomy = hasRanksep && !isStretched, isTight = false;
  levelOf.forEach((level, layer) => {
    if (level < 0) return;
    if (before >= 0 && level === levelOf[before] + 1) {
      const had = levels[level].y - levels[level - 1].y;
      const fresh = y[layer] - y[before];
      isRoomy &&= had > fresh + 4;
      isTight ||= had < fresh;
      for (let i = before; i < layer; i++) steps[i] *= had / fresh;
    }
    before = layer;
  });
  // Every gap is too high when `ranksep` has been lowered.
  if (isRoomy) return { ...across };
  const least = hasRanksep ? ranksep - ROUNDING : ranksep * SQUEEZED;
  const settings = {
    ...problem.settings,
    ranksep: isTight ? Math.max(least, ranksep * SQUEEZED) : ranksep,
    hasRanksep: true,
  };
  return { ...across, problem: { ...problem, settings }, steps };
}
