// The resolved graph as a layout engine gets it, before anything is measured.
import type {
  MeasuredCluster,
  MeasuredGraph,
  MeasuredNode,
} from "../../drawing/types.ts";
import type { RankGroup } from "../../layout/types.ts";
import { Clusters, membersOf, preorder } from "../../model/resolve/region.ts";
import {
  type DotRegion,
  type DotSettings,
  type ResolvedDot,
  valueIn,
} from "../../model/resolve/resolve_syntax.ts";
import type { Pairs } from "../../model/resolve/settings.ts";
import type { AttributeASTNode } from "../../ast/types.ts";

type Attributes = Record<string, string>;

/** Its clusters are in the order of `Clusters`. */
export function unsized(graph: ResolvedDot): MeasuredGraph {
  const { directed, root, ids, tails, heads } = graph;
  const clusters = new Clusters(root);
  const records = new Map<DotSettings, Attributes>();
  function attributesOf(
    defaults: DotSettings,
    own: Pairs<AttributeASTNode> = [],
  ): Attributes {
    if (!records.has(defaults)) records.set(defaults, recordOf(defaults));
    const shared = records.get(defaults)!;
    return own.length === 0 ? shared : { ...shared, ...recordOf(own) };
  }

  const nodes = ids.map((id, at) => {
    const attributes = attributesOf(
      graph.nodeDefaults[at],
      graph.nodePairs[at],
    );
    const node: MeasuredNode = { id, width: 0, height: 0, attributes };
    // A node that is named in two clusters side by side stays in the first.
    const [cluster] = clusters.of(at);
    if (cluster) node.cluster = clusters.ids.get(cluster);
    return node;
  });
  const ranks: RankGroup[] = [];
  for (const region of preorder(root).slice(1)) {
    const rank = rankOf(region);
    if (!rank) continue;
    const around = region.isCluster ? region : clusters.around(region);
    ranks.push({
      rank,
      nodes: membersOf(region).map((node) => ids[node]),
      ...around && { cluster: clusters.ids.get(around) },
    });
  }
  return {
    directed,
    attributes: attributesOf(root.attributes),
    nodes,
    edges: tails.map((tail, at) => ({
      tail: ids[tail],
      head: ids[heads[at]],
      attributes: attributesOf(graph.edgeDefaults[at], graph.edgePairs[at]),
    })),
    clusters: Array.from(clusters.ids, ([region, id]) => {
      const cluster: MeasuredCluster = {
        id,
        attributes: recordOf(region.attributes),
      };
      const around = clusters.around(region);
      if (around) cluster.parent = clusters.ids.get(around);
      // A cluster runs in a direction of its own only if it says so itself.
      if (!region.stated.Graph.has("rankdir")) {
        delete cluster.attributes!.rankdir;
      }
      return cluster;
    }),
    ranks,
  };
}

function recordOf(
  settings: Iterable<readonly [string, AttributeASTNode]>,
): Attributes {
  return Object.fromEntries(
    Array.from(settings, ([key, { value }]) => [key, value.value]),
  );
}

/** A subgraph inherits `rank` from those around it, but a cluster does not. */
function rankOf(
  { attributes, stated, isCluster }: DotRegion,
): RankGroup["rank"] | undefined {
  const rank = valueIn(isCluster ? stated.Graph : attributes, "rank");
  return /^(same|min|source|max|sink)$/.test(rank)
    ? rank as RankGroup["rank"]
    : undefined;
}
