// How an overview is drawn, in a page and by Graphviz alike. Sizes are in points.
import { PALETTE } from "../../common/palette.ts";
import type { Group, Link } from "./types.ts";

export const STYLE = {
  font: "Helvetica",
  /** Of a name, which is bold for a group or a hub. */
  fontSize: 15,
  /** Of a box's note, an edge's count, a frame's name and the caption. */
  noteSize: 14,
  /** Around the text of a box. */
  margin: { x: 10, y: 5 },
  /** Graph attributes for the layout. */
  spacing: { nodesep: "0.22", ranksep: "0.42" },
  /** The same for many boxes, whose text needs the room. */
  tightSpacing: { nodesep: "0.15", ranksep: "0.26" },
} as const;

/** The fill and the outline of each kind of box. */
export const COLORS: Record<Group["kind"], [fill: string, line: string]> = {
  node: ["#f3f5f8", "#778397"],
  folder: [PALETTE.node[0], PALETTE["node-line"][0]],
  related: ["#e6f5ec", "#5aa67d"],
  hub: ["#fdf1d6", "#cf9a2e"],
};

/** A line is wider for each tenfold count. */
export function penWidthOf({ count }: Pick<Link, "count">): number {
  return Math.round(10 + 11 * Math.log10(count)) / 10;
}
