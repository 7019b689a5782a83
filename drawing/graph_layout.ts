// A finished placement: what `toLayout` gives, and what is drawn.
import type { Box, Point } from "../layout/types.ts";

/**
 * Where everything in a graph lies, in points from its top left corner. Each
 * list is in Graphviz's order.
 */
export interface GraphLayout {
  /** The bounding box, whose corner is the origin. */
  box: Box;
  /** The centre of the graph's label. */
  label?: Point;
  /** Every node. */
  nodes: NodeLayout[];
  /** Every edge. A chain or a group gives one for each pair of nodes. */
  edges: EdgeLayout[];
  /** Every cluster, each before those inside it. */
  clusters: ClusterLayout[];
}

/** Where a node lies. */
export interface NodeLayout {
  /** The node's id. */
  id: string;
  /** The middle of its shape. */
  center: Point;
  /** The width of its shape, in points. */
  width: number;
  /** The height of its shape, in points. */
  height: number;
  /** The centre of its `xlabel`. */
  xlabel?: Point;
}

/** Where an edge runs. */
export interface EdgeLayout {
  /** The id of the node that it leaves. */
  tail: string;
  /** The id of the node that it reaches. */
  head: string;
  /** Its `id` attribute, which can tell parallel edges apart. */
  id?: string;
  /**
   * A cubic Bézier path from tail to head: a start, then three points for each
   * segment. It ends where an arrow begins, and is empty if it is not routed.
   */
  curve: Point[];
  /** The tip of the arrow at the tail. */
  tailTip?: Point;
  /** The tip of the arrow at the head. */
  headTip?: Point;
  /** The centre of its `label`. */
  label?: Point;
  /** The centre of its `xlabel`. */
  xlabel?: Point;
  /** The centre of its `taillabel`. */
  tailLabel?: Point;
  /** The centre of its `headlabel`. */
  headLabel?: Point;
}

/** Where a cluster lies. */
export interface ClusterLayout {
  /** The subgraph's id, if it has one. */
  id?: string;
  /** Its outline. */
  box: Box;
  /** The centre of its label. */
  label?: Point;
}
