// The plain data from which an overview is made, and that it gives. Nodes, edges
// and clusters are known by their numbers.

export interface PlainGraph {
  readonly directed: boolean;
  readonly ids: readonly string[];
  /** What each node is called, in one line of plain text. By default, its id. */
  readonly names?: readonly string[];
  readonly tails: ArrayLike<number>;
  readonly heads: ArrayLike<number>;
  /** Each comes after the one around it. */
  readonly clusters?: readonly PlainCluster[];
  /** The innermost cluster around each node, or -1. */
  readonly clusterOf?: ArrayLike<number>;
}

export interface PlainCluster {
  readonly id: string;
  /** Its label in plain text, which may be empty. */
  readonly name: string;
  /** The cluster around it, or -1. */
  readonly parent: number;
}

/** Nodes that one box can stand for. */
export interface Group {
  /** That of its node, or else one that no node has. It is the same in every run. */
  readonly id: string;
  /** A `"folder"` may be a cluster. What is `"related"` was found from the edges. */
  readonly kind: "node" | "hub" | "folder" | "related";
  /** Short, and without what its parent's name says. */
  readonly name: string;
  readonly nodes: readonly number[];
  readonly parent: Group | undefined;
  /** The folder that it lies in, if that is too large to be a box; or `""`. */
  readonly within: string;
}

/** The boxes that show when some groups are open, and the edges between them. */
export interface View {
  readonly boxes: ViewBox[];
  /** Each comes after the one around it. */
  readonly frames: Frame[];
  /** All of them, drawn or not. */
  readonly links: Link[];
  /** The box of each node of the graph, or -1. */
  readonly boxOf: Int32Array;
  /** The direction in which it fits a screen best. */
  readonly rankdir: "TB" | "LR";
  /** Whether it has rows that may need folding, for which `aspect` asks. */
  readonly isWide: boolean;
  /** Says what it stands for, and how many links are left out. */
  readonly caption: string;
}

export interface ViewBox {
  readonly group: Group;
  /** The group's name, in one or two lines. */
  readonly lines: string[];
  /** A last line such as "57 files" or "used by 412", or `""`. */
  readonly note: string;
  /** The innermost frame around it, or -1. */
  readonly frame: number;
}

/** An outline around boxes. */
export interface Frame {
  readonly id: string;
  readonly name: string;
  /** The frame around it, or -1. */
  readonly parent: number;
  /** The open group that it is. One that only shows `within` has none. */
  readonly group?: Group;
}

/** All edges from one box to another. Without directions, all between the two. */
export interface Link {
  readonly tail: number;
  readonly head: number;
  readonly count: number;
  /** Whether it is among the few to draw. */
  drawn: boolean;
  /** Whether its head goes below its tail. If not, it has `constraint=false`. */
  ranks: boolean;
  /** If so, by how many layers. As `minlen`, it keeps a layout from adding layers. */
  span: number;
}
