// What it takes to draw a graph without Graphviz: its sizes, and the pieces of
// SVG that Graphviz drew for it once. All of it is plain data, fit for JSON, and
// things that look alike share their pieces.
import type {
  Point,
  Size,
  SizedCluster,
  SizedEdge,
  SizedGraph,
  SizedNode,
} from "../layout/types.ts";

/** A graph that can be laid out and drawn. So can any part of it. */
export interface MeasuredGraph extends SizedGraph, Drawable {
  nodes: MeasuredNode[];
  edges: MeasuredEdge[];
  clusters: MeasuredCluster[];
  /** The size of the graph's own label. */
  label?: Size;
}

/** A node that can be drawn. */
export interface MeasuredNode extends SizedNode, Drawable {
  /** Where its edges end. Default: at its box. */
  contour?: Contour;
}

/** An edge that can be drawn. `dir` and the like say what room its arrows get. */
export interface MeasuredEdge extends SizedEdge, Drawable {}

/** A cluster that can be drawn. */
export interface MeasuredCluster extends SizedCluster, Drawable {}

/** What becomes one `<g>` of the picture. */
export interface Drawable {
  /** What follows its title, in order. Without any, it is invisible. */
  pieces?: Piece[];
  /** The group's attributes and title, as XML. Each has Graphviz's default. */
  group?: { id?: string; class?: string; title?: string };
}

/**
 * Markup in absolute coordinates, with y downward, and how it is put in place.
 *
 * - `center`, and the four labels: it is drawn around the origin, and moved.
 * - `path`: its `d=""` is filled with the edge's curve.
 * - `head`, `tail`: it is an arrow that points along x, to a tip at the origin,
 *   and it is turned and moved.
 * - `box`: it is drawn around a square from -`BOX_SIDE` to `BOX_SIDE`, and each
 *   point keeps its distance from the nearest corner.
 * - `fixed`: it has no coordinates, like the tags of a link.
 */
export type Piece = [anchor: Anchor, markup: string];

/** What a piece is placed by. */
// deno-fmt-ignore
export type Anchor =
  | "center" | "label" | "xlabel" | "tailLabel" | "headLabel"
  | "path" | "head" | "tail" | "box" | "fixed";

/** Half the side of the square that a `box` piece is drawn around. */
export const BOX_SIDE = 100;

/** A shape around the origin: an ellipse or a box of that size, or a polygon. */
export interface Contour extends Size {
  isEllipse?: boolean;
  corners?: Point[];
}
