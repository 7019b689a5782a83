// Needs: the blocks' x.
// Leaves: how high each gap between layers should be for its links.
//
// Many long links in a low gap run side by side, too close to be told apart. So
// unless the graph says how far apart its ranks are, such a gap grows.
import type { Ordered } from "../ordered.ts";
import type { Gaps } from "./y.ts";

/** A gap grows no higher than this, or a wide drawing would be mostly gaps. */
const HIGHEST = 68;

/** The room between a cluster and what is over or under it. */
const CLUSTER_GAP = 8;

export function gapsFor(
  { problem: { settings }, layers, blocks }: Ordered,
  x: Float64Array,
  tracks?: Float64Array,
): Gaps {
  const across = new Float64Array(layers.count);
  const links = settings.hasRanksep || tracks ? [] : blocks.links;
  for (const { upper, lower } of links) {
    across[blocks.bottom[upper]] += Math.abs(x[lower] - x[upper]);
  }
  return {
    inner: across.map((sum) => Math.min(HIGHEST, 0.21 * Math.sqrt(sum))),
    outer: across.map((_, gap) => Math.max(CLUSTER_GAP, tracks?.[gap] ?? 0)),
  };
}
