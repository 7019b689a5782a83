// The names that ts-graphviz has for the values of attributes.
import type { Attribute } from "../../mod.ts";

/** An empty value, which selects the default. */
export type Blank = "";
/** A whole number. */
export type Int = number;
/** A number. */
export type Double = number;
/** A margin to add. */
export type AddDouble = `+${number}`;
/** Numbers with colons between them. */
export type DoubleList = number | `${number}:${string}`;
/** Coordinates with commas between them. */
export type Point = `${number},${string}`;
/** A margin to add, for each axis. */
export type AddPoint = `+${Point}`;
/** Points with spaces between them. */
export type PointList = Point;
/** Two opposite corners. */
export type Rect = `${number},${number},${number},${number}`;
/** Text in which Graphviz expands backslash escapes. */
export type EscString = string;
/** An HTML-like label, in its angle brackets. */
export type HTMLLikeLabel = `<${string}>`;
/** A label: text, or an HTML-like label. */
export type LblString = string;
/** Colours with colons between them. */
export type ColorList = string;
/** The names of all layers. */
export type LayerList = string;
/** A choice of layers. */
export type LayerRange = string;
/** A value of `clusterrank`. */
export type ClusterMode = Attribute<"clusterrank">;
/** A value of `dir`. */
export type DirType = Attribute<"dir">;
/** A value of `outputorder`. */
export type OutputMode = Attribute<"outputorder">;
/** A value of `packmode`. */
export type PackMode = Attribute<"packmode">;
/** A value of `pagedir`. */
export type Pagedir = Attribute<"pagedir">;
/** A value of `headport`. */
export type PortPos = Attribute<"headport">;
/** A value of `quadtree`. */
export type QuadType = Attribute<"quadtree">;
/** A value of `rankdir`. */
export type Rankdir = Attribute<"rankdir">;
/** A value of `rank`. */
export type RankType = Attribute<"rank">;
/** A value of `smoothing`. */
export type SmoothType = Attribute<"smoothing">;
/** A value of `pos`. */
export type SplineType = Attribute<"pos">;
/** A value of `start`. */
export type StartType = Attribute<"start">;
/** A value of `TBbalance`. */
export type TBbalanceType = Attribute<"TBbalance">;
/** A value of `viewport`. */
export type ViewPort = Attribute<"viewport">;
