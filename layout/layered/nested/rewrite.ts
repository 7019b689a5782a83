// What the rewrites share. Each turns a graph into some that the phases can lay
// out, and their drawings into that of the graph.
import { flagOr } from "../../attributes.ts";
import { placeLabels } from "../../labels/place_labels.ts";
import { boundsOf, move } from "../../move.ts";
import type { Placement, SizedEdge, SizedGraph } from "../../types.ts";

/** Gives a drawing with the nodes and edges in the graph's order. */
export type LayOut = (
  graph: SizedGraph,
  previous?: Placement,
) => Required<Placement>;

export type End = "tail" | "head";

/** How a graph's nodes and clusters lie in each other. */
export class Nesting {
  /** No id of the graph starts with this. */
  readonly prefix: string;
  readonly homes: Map<string, string | undefined>;
  readonly parents: Map<string | undefined, string | undefined>;
  readonly #isCompound: boolean;

  constructor({ nodes, clusters = [], attributes }: SizedGraph) {
    this.homes = new Map(nodes.map(({ id, cluster }) => [id, cluster]));
    this.parents = new Map(clusters.map(({ id, parent }) => [id, parent]));
    this.#isCompound = flagOr(attributes?.compound, false);
    this.prefix = "\0";
    for (const { id } of [...nodes, ...clusters]) {
      while (id.startsWith(this.prefix)) this.prefix += "\0";
    }
  }

  /** Whether the cluster `outer` is `inner`, or is around it. */
  holds(outer: string | undefined, inner: string | undefined): boolean {
    while (inner !== undefined && inner !== outer) {
      inner = this.parents.get(inner);
    }
    return inner !== undefined;
  }

  /** The cluster around an end of the edge, that `ltail` or `lhead` names. */
  outlineAt(edge: SizedEdge, end: End): string | undefined {
    const name = this.#isCompound ? edge.attributes?.[`l${end}`] : undefined;
    return name && this.holds(name, this.homes.get(edge[end]))
      ? name
      : undefined;
  }
}

/** Places the labels that are missing or in the way, and moves all to the origin. */
export function settle(
  graph: SizedGraph,
  placement: Required<Placement>,
): Required<Placement> {
  placeLabels(graph, placement, true);
  const { x, y } = boundsOf(graph, placement);
  move(placement, -x, -y);
  return placement;
}
