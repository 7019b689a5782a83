// A graph as the plain data that an overview is made from.
import { Clusters } from "../model/resolve/region.ts";
import type { Resolved } from "./graph/resolve.ts";
import { nameOf } from "./names.ts";
import type { PlainGraph } from "./overview/types.ts";

/** Invisible edges only steer a layout, and are left out. */
export function plainGraphOf(resolved: Resolved): PlainGraph {
  const { ids, tails, heads } = resolved;
  const clusters = new Clusters(resolved.root);
  const numbers = new Map(clusters.all.map((cluster, at) => [cluster, at]));
  const isSeen = tails.map((_, edge) =>
    !String(resolved.edgeAttributes(edge).get("style")).includes("invis")
  );
  return {
    directed: resolved.graph.directed,
    ids,
    names: ids.map((id, node) => nameOf(id, resolved.nodeAttributes(node))),
    tails: tails.filter((_, edge) => isSeen[edge]),
    heads: heads.filter((_, edge) => isSeen[edge]),
    clusters: clusters.all.map((cluster) => {
      const { id = "cluster", attributes, inherited } = cluster;
      const isOwn = attributes.get("label") !== inherited.get("label");
      return {
        id,
        name: isOwn ? nameOf("", attributes) : "",
        parent: numbers.get(clusters.around(cluster)!) ?? -1,
      };
    }),
    clusterOf: ids.map((_, node) => numbers.get(clusters.of(node)[0]) ?? -1),
  };
}
