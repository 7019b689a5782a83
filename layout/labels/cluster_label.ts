import { hasLabelBelow } from "../attributes.ts";
import type { Box, Point, SizedCluster } from "../types.ts";

/** Where `labelloc` and `labeljust` put a cluster's label, if it has one. */
export function clusterLabel(
  cluster: SizedCluster,
  box: Box,
): Point | undefined {
  if (!cluster.label) return undefined;
  const across = cluster.label.width / 2 + 8;
  const down = cluster.label.height / 2 + 4;
  const side = cluster.attributes?.labeljust?.[0];
  return {
    x: box.x +
      (side === "l"
        ? across
        : side === "r"
        ? box.width - across
        : box.width / 2),
    y: box.y + (hasLabelBelow(cluster) ? box.height - down : down),
  };
}
