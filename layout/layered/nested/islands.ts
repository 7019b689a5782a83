// Needs: a graph, and the clusters in it that have a direction of their own.
// Leaves: each outermost one as a graph, an island, and the graph around them,
// the sea, in which each island is one node.
import { hasLabelBelow } from "../../attributes.ts";
import type {
  Placement,
  SizedCluster,
  SizedEdge,
  SizedGraph,
  SizedNode,
} from "../../types.ts";
import { type End, Nesting } from "./rewrite.ts";

export interface Part extends Required<SizedGraph> {
  drawn?: Required<Placement>;
}

export interface Island extends Part {
  id: string;
  /** Its node in the sea. */
  node: SizedNode;
}

/** Where a node or an edge of the whole has gone. */
export interface Place {
  part: Part;
  at: number;
}

/** The end of an edge of the sea that goes on into an island. */
export interface Landing {
  island: Island;
  end: End;
  /** The edge as it was given, and as the sea has it. */
  given: SizedEdge;
  at: number;
}

export interface Split {
  sea: Part;
  islands: Island[];
  nodes: Place[];
  edges: Place[];
  landings: Landing[];
  /** The id that stands for a node in the sea. */
  outerId(node: string): string;
}

/** `turned` has the `rankdir` of those clusters, by id. */
export function splitIslands(
  graph: SizedGraph,
  turned: Map<string, string>,
): Split {
  const { directed = true, attributes = {}, clusters = [], ranks = [] } = graph;
  const nesting = new Nesting(graph), { prefix, homes, parents } = nesting;
  const newPart = (more = {}): Part => ({
    directed,
    attributes: { ...attributes, ...more },
    nodes: [],
    edges: [],
    clusters: [],
    ranks: [],
  });
  const sea = newPart(), islands: Island[] = [], landings: Landing[] = [];
  const found = new Map<string | undefined, Island | undefined>().set(
    undefined,
    undefined,
  );
  function islandOf(cluster: string | undefined): Island | undefined {
    const path: string[] = [];
    for (; !found.has(cluster); cluster = parents.get(cluster)) {
      path.push(cluster!);
    }
    let island = found.get(cluster);
    for (const id of path.reverse()) {
      if (!island && turned.has(id)) {
        const node = {
          id: prefix + id,
          width: 0,
          height: 0,
          cluster: parents.get(id),
        };
        island = {
          ...newPart({ rankdir: turned.get(id), aspect: "0" }),
          id,
          node,
        };
      }
      found.set(id, island);
    }
    return island;
  }
  const homeOf = (node: string): Island | undefined =>
    islandOf(homes.get(node));
  const outerId = (node: string): string => homeOf(node)?.node.id ?? node;

  const nodes = graph.nodes.map((node): Place => {
    const island = islandOf(node.cluster), part = island ?? sea;
    if (island?.nodes.length === 0) {
      islands.push(island);
      sea.nodes.push(island.node);
    }
    return { part, at: part.nodes.push(node) - 1 };
  });
  for (const cluster of clusters) {
    const island = islandOf(cluster.id);
    if (island) {
      island.clusters.push(inIsland(cluster, island, attributes.rankdir));
    } else sea.clusters.push(cluster);
  }
  for (const group of ranks) {
    const home = islandOf(group.cluster);
    if (!home) sea.ranks.push({ ...group, nodes: group.nodes.map(outerId) });
    for (const island of new Set(group.nodes.map(homeOf))) {
      const nodes = group.nodes.filter((id) => homeOf(id) === island);
      island?.ranks.push(
        island === home ? { ...group, nodes } : { rank: "same", nodes },
      );
    }
  }
  const edges = graph.edges.map((given): Place => {
    const ends = (["tail", "head"] as const).map((end) => {
      const outline = nesting.outlineAt(given, end);
      const island = islandOf(outline ?? homes.get(given[end]));
      return { end, island, isCoast: island && island.id === outline };
    });
    const [{ island: part }] = ends;
    if (
      part && part === ends[1].island && !ends.every((each) => each.isCoast)
    ) {
      return { part, at: part.edges.push(given) - 1 };
    }
    const edge: SizedEdge = { ...given, attributes: { ...given.attributes } };
    const at = sea.edges.push(edge) - 1;
    for (const { end, island, isCoast } of ends) {
      edge[end] = outerId(given[end]);
      if (edge[end] === given[end]) continue;
      edge[`${end}Port`] = edge[`${end}Label`] = undefined;
      if (!island) continue;
      for (const name of [`l${end}`, `same${end}`, `${end}clip`]) {
        delete edge.attributes![name];
      }
      if (!isCoast) landings.push({ island, end, given, at });
    }
    return { part: sea, at };
  });
  return { sea, islands, nodes, edges, landings, outerId };
}

/** The cluster with its title on the side of the page that it has in the whole. */
function inIsland(
  cluster: SizedCluster,
  island: Island,
  outer: string,
): SizedCluster {
  const attributes = { ...cluster.attributes };
  const differs = (way: string): boolean =>
    (outer === way) !== (island.attributes.rankdir === way);
  if (differs("BT")) attributes.labelloc = hasLabelBelow(cluster) ? "t" : "b";
  if (differs("RL")) {
    attributes.labeljust = { l: "r", r: "l" }[attributes.labeljust?.[0]] ?? "";
  }
  return {
    ...cluster,
    attributes,
    parent: cluster.id === island.id ? undefined : cluster.parent,
  };
}
