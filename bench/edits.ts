// Small random edits of a sized graph, to see how still its drawing holds.
import type { GraphLayout } from "../adapter/mod.ts";
import type { Placement, SizedGraph } from "../layout/mod.ts";
import { boundsOf } from "../layout/move.ts";

/** The kinds of edit. */
export const EDITS = [
  "add node",
  "remove node",
  "add edge",
  "remove edge",
] as const;

/**
 * A copy of `graph` with one edit. `random` gives a whole number below the one
 * that it is given. A new node is like an old one, and has an edge to or from it.
 */
export function edit(
  graph: SizedGraph,
  kind: typeof EDITS[number],
  random: (below: number) => number,
): SizedGraph {
  const { nodes, edges, ranks = [] } = graph;
  const node = nodes[random(nodes.length)], at = random(edges.length);
  const label = edges[at]?.label;
  if (kind === "remove edge") {
    return { ...graph, edges: edges.toSpliced(at, 1) };
  }
  if (kind === "add edge") {
    const head = nodes[random(nodes.length)].id;
    return { ...graph, edges: [...edges, { tail: node.id, head, label }] };
  }
  if (kind === "add node") {
    const id = `${node.id} ${random(1e9)}`;
    const [tail, head] = random(2) ? [node.id, id] : [id, node.id];
    return {
      ...graph,
      nodes: nodes.toSpliced(random(nodes.length), 0, { ...node, id }),
      edges: [...edges, { tail, head, label }],
    };
  }
  return {
    ...graph,
    nodes: nodes.filter((each) => each !== node),
    edges: edges.filter(({ tail, head }) =>
      tail !== node.id && head !== node.id
    ),
    ranks: ranks.map(({ rank, nodes }) => ({
      rank,
      nodes: nodes.filter((id) => id !== node.id),
    })),
  };
}

/** A placement in the shape that the judges of drawings read. */
export function asLayout(
  graph: SizedGraph,
  placement: Required<Placement>,
): GraphLayout {
  return {
    box: boundsOf(graph, placement),
    nodes: graph.nodes.map(({ id, width, height }, i) => ({
      id,
      width,
      height,
      center: placement.nodes[i].center,
    })),
    edges: graph.edges.map(({ tail, head }, i) => ({
      tail,
      head,
      curve: placement.edges[i].curve ?? [],
    })),
    clusters: placement.clusters,
  };
}
