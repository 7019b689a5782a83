// Needs: the blocks' x, and the levels that the layers were.
// Leaves: the same with the steps between layers as they were, where that is
// room enough. Between levels that were no neighbours, steps are fresh ones.
import { type Across, spreadAlong } from "../draw.ts";
import { type Earlier, ROUNDING, SQUEEZED } from "./earlier.ts";

/** `isStretched` says that gaps may be higher than `ranksep` with good reason. */
export function keepY(
  across: Across,
  levelOf: Int32Array,
  earlier: Earlier,
  isStretched: boolean,
  edgesep = across.problem.settings.edgesep,
): Across {
  const { problem, layers } = across, { levels } = earlier;
  const { ranksep, hasRanksep, equally } = problem.settings;
  const settings = {
    ...problem.settings,
    ranksep: Math.max(hasRanksep ? ranksep - ROUNDING : 0, ranksep * SQUEEZED),
    hasRanksep: true,
    equally: false,
    edgesep,
  };
  const spacing = layers.spacing.map((room, layer) =>
    Math.min(
      room,
      layers.isForLabels[layer] || layers.isForLabels[layer + 1] ? 0.5 : 1,
    )
  );
  const tight = {
    ...across,
    problem: { ...problem, settings },
    layers: { ...layers, spacing },
  };
  const fresh = spreadAlong(across).y, least = spreadAlong(tight).y;
  const steps = fresh.slice(1).map((y, layer) => y - fresh[layer]);
  let before = -1, isRoomy = hasRanksep && !isStretched;
  let shortest = Infinity, longest = 0, lack = 0;
  levelOf.forEach((level, layer) => {
    if (level < 0) return;
    if (before >= 0 && level === levelOf[before] + 1) {
      const had = levels[level].y - levels[level - 1].y;
      const spare = Math.max(0, had - least[layer] + least[before]);
      for (let i = before; i < layer; i++) {
        steps[i] = least[i + 1] - least[i] + spare / (layer - before);
      }
      lack = Math.max(lack, least[layer] - least[before] - had);
      isRoomy &&= had > fresh[layer] - fresh[before] + 4;
      shortest = Math.min(shortest, had);
      longest = Math.max(longest, least[layer] - least[before] + spare);
    }
    before = layer;
  });
  // Tracks too may run closer together.
  const closer = problem.settings.edgesep * SQUEEZED;
  if (lack > 0.02 && settings.splines === "ortho" && edgesep > closer) {
    return keepY(across, levelOf, earlier, isStretched, closer);
  }
  const isUneven = equally &&
    (longest > shortest + ROUNDING ||
      levelOf.some((level, layer) => level < 0 && !layers.isForLabels[layer]));
  // Every gap is too high when `ranksep` has been lowered.
  return isRoomy || isUneven ? { ...across } : { ...tight, steps };
}
