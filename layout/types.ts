// What a layout engine is given and what it gives. All numbers are points,
// and y grows downward.

/** A place. */
export interface Point {
  /** The distance to the right. */
  x: number;
  /** The distance down. */
  y: number;
}

/** The room that something takes. */
export interface Size {
  /** The distance from left to right. */
  width: number;
  /** The distance from top to bottom. */
  height: number;
}

/** A rectangle, by its top left corner and its size. */
export interface Box extends Point, Size {}

/** Puts the boxes of a graph in their places. */
export type LayoutEngine = (
  graph: SizedGraph,
  context: LayoutContext,
) => Placement | Promise<Placement>;

/** What an engine gets besides the graph. */
export interface LayoutContext {
  /** Aborts when the caller no longer waits. */
  signal?: AbortSignal;
  /**
   * A drawing to stay close to, perhaps of another graph: its nodes and clusters
   * are known by their ids, and its edges by their `tail` and `head`.
   */
  previous?: Placement;
  /**
   * Tells the caller of something that the engine could not do as asked.
   *
   * ```ts
   * import { toSvg } from "@dotloom/graphviz/adapter";
   *
   * await toSvg("digraph { a }", {
   *   layout: ({ nodes }, context) => {
   *     context.warn("All nodes are in one place");
   *     return { nodes: nodes.map(({ id }) => ({ id, center: { x: 0, y: 0 } })) };
   *   },
   *   onWarning: (message) => {
   *     console.log(message); // All nodes are in one place
   *   },
   * });
   * ```
   */
  warn(message: string): void;
}

/** A graph whose nodes and labels have been measured. */
export interface SizedGraph {
  /** Whether its edges have a direction. */
  directed?: boolean;
  /** Graphviz's attributes, such as `rankdir`, spelled and measured as in DOT. */
  attributes?: Record<string, string>;
  /** Its nodes. */
  nodes: SizedNode[];
  /** Its edges. */
  edges: SizedEdge[];
  /** Its clusters. */
  clusters?: SizedCluster[];
  /** The groups of nodes that the attribute `rank` makes. */
  ranks?: RankGroup[];
}

/** A node to place. */
export interface SizedNode extends Size {
  /** Its id, which no other node has. */
  id: string;
  /** The id of the innermost cluster that it is in. */
  cluster?: string;
  /** The size of its external label. */
  xlabel?: Size;
  /** The attributes in force, defaults included. */
  attributes?: Record<string, string>;
}

/** An edge to route. */
export interface SizedEdge {
  /** The id of the node that it leaves. */
  tail: string;
  /** The id of the node that it reaches. */
  head: string;
  /** Where on its tail it starts. */
  tailPort?: Port;
  /** Where on its head it ends. */
  headPort?: Port;
  /** The size of its label. */
  label?: Size;
  /** The size of its external label. */
  xlabel?: Size;
  /** The size of the label at its tail. */
  tailLabel?: Size;
  /** The size of the label at its head. */
  headLabel?: Size;
  /** The attributes in force, defaults included. */
  attributes?: Record<string, string>;
}

/**
 * A place on a node, as an offset from the node's centre. With `compass` it is
 * the very point where an edge ends. With a size it is the centre of a field or
 * cell, and the engine chooses a side.
 */
export interface Port extends Point, Partial<Size> {
  /** The direction in which an edge leaves the point. */
  compass?: "n" | "ne" | "e" | "se" | "s" | "sw" | "w" | "nw";
}

/** A box to draw around nodes. */
export interface SizedCluster {
  /** Its id, which no other cluster has. */
  id: string;
  /** The id of the cluster that it is in. */
  parent?: string;
  /** The size of its label. */
  label?: Size;
  /** The attributes in force, defaults included. */
  attributes?: Record<string, string>;
}

/** Nodes that share a rank. */
export interface RankGroup {
  /** Which rank: any, the first or the last, or those to themselves. */
  rank: "same" | "min" | "source" | "max" | "sink";
  /** The ids of the nodes. */
  nodes: string[];
  /** The id of the cluster in which they are first or last, if not in the graph. */
  cluster?: string;
}

/** Where an engine put things. Only the nodes are required. */
export interface Placement {
  /** Every node, in any order. */
  nodes: PlacedNode[];
  /** The edges, in the order given. */
  edges?: PlacedEdge[];
  /** The clusters, in any order. */
  clusters?: PlacedCluster[];
}

/** Where a node lies. */
export interface PlacedNode {
  /** The node's id. */
  id: string;
  /** The middle of its box. */
  center: Point;
  /** The centre of its external label. */
  xlabel?: Point;
}

/** Where an edge runs, from its tail to its head. */
export interface PlacedEdge {
  /** The id of the node that it leaves. Only `previous` needs it. */
  tail?: string;
  /** The id of the node that it reaches. Only `previous` needs it. */
  head?: string;
  /** Its route as a polyline. */
  points?: Point[];
  /** Its route as cubic Béziers: a start, then three points for each. */
  curve?: Point[];
  /** The centre of its label. */
  label?: Point;
  /** The centre of its external label. */
  xlabel?: Point;
  /** The centre of the label at its tail. */
  tailLabel?: Point;
  /** The centre of the label at its head. */
  headLabel?: Point;
}

/** Where a cluster lies. */
export interface PlacedCluster {
  /** The cluster's id. */
  id: string;
  /** Its outline. */
  box: Box;
  /** The centre of its label. */
  label?: Point;
}
