import type { SizedGraph } from "../../types.ts";
import { addTo, DisjointSets } from "../solve/lists.ts";

/** A part of a graph, and the places that its nodes and edges have in the whole. */
export interface Part {
  graph: SizedGraph;
  nodes: number[];
  edges: number[];
}

/**
 * The parts of a graph that no edge, cluster or rank ties to each other, nor any
 * of `ties`, which are pairs of nodes by number.
 */
export function partsOf(graph: SizedGraph, ties: number[][] = []): Part[] {
  const { nodes, edges, clusters = [], ranks = [] } = graph;
  const index = new Map(nodes.map(({ id }, i) => [id, i]));
  const ofCluster = new Map<string | undefined, number>(
    clusters.map(({ id }, i) => [id, nodes.length + i]),
  );
  const sets = new DisjointSets(nodes.length + clusters.length);
  for (const [a, b] of ties) sets.join(a, b);
  for (const { tail, head } of edges) {
    sets.join(index.get(tail)!, index.get(head)!);
  }
  nodes.forEach(({ cluster }, i) => sets.join(i, ofCluster.get(cluster) ?? i));
  clusters.forEach(({ parent }, i) =>
    sets.join(nodes.length + i, ofCluster.get(parent) ?? nodes.length + i)
  );
  for (const { nodes: ids } of ranks) {
    for (const id of ids) sets.join(index.get(ids[0])!, index.get(id)!);
  }
  // To be first or last outside a cluster is to be so among all nodes.
  if (
    ranks.some(({ rank, cluster }) => rank !== "same" && cluster === undefined)
  ) {
    nodes.forEach((_, i) => sets.join(0, i));
  }

  function group<Item>(
    items: Item[],
    memberOf: (item: Item, i: number) => number,
  ): (part: number) => number[] {
    const lists = new Map<number, number[]>();
    items.forEach((item, i) => addTo(lists, sets.find(memberOf(item, i)), i));
    return (part) => lists.get(part) ?? [];
  }
  const nodesOf = group(nodes, (_, i) => i);
  const edgesOf = group(edges, ({ tail }) => index.get(tail)!);
  const clustersOf = group(clusters, (_, i) => nodes.length + i);
  const ranksOf = group(ranks, (group) => index.get(group.nodes[0]) ?? 0);
  return nodes.flatMap((_, part) =>
    sets.find(part) !== part ? [] : {
      graph: {
        ...graph,
        nodes: nodesOf(part).map((i) => nodes[i]),
        edges: edgesOf(part).map((i) => edges[i]),
        clusters: clustersOf(part).map((i) => clusters[i]),
        ranks: ranksOf(part).map((i) => ranks[i]),
      },
      nodes: nodesOf(part),
      edges: edgesOf(part),
    }
  );
}
