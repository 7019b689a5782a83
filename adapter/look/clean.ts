// What the look "clean" sets where a graph does not. The colours are the light
// ones of the palette, by which `theme/recolor.ts` knows them in the SVG.
import { PALETTE } from "../../common/palette.ts";
import {
  type DotSettings,
  valueIn,
} from "../../model/resolve/resolve_syntax.ts";

/** Values that need no escapes. `""` stands for Graphviz's own default. */
export type Attributes = Record<string, string>;

const FONT = "Helvetica";
const BOLD = "Helvetica-Bold";
const TINTS = ["cluster", "cluster-2", "cluster-3"] as const;

/** For every node. */
export const NODE: Attributes = {
  shape: "box",
  style: "rounded,filled",
  margin: "0.2,0.1",
  penwidth: "1.25",
  fontname: FONT,
  fontcolor: PALETTE.text[0],
  color: PALETTE["node-line"][0],
  fillcolor: PALETTE.node[0],
};

/** For every edge. A `penwidth` would beat a chosen `style=bold`. */
export const EDGE: Attributes = {
  arrowsize: "0.7",
  fontname: FONT,
  fontsize: "12",
  fontcolor: PALETTE["label-text"][0],
  color: PALETTE.edge[0],
};

const BOX = /^(box|rect(angle)?|square|M?record)$/;
const NO_OUTLINE = /^(none|plain(text)?|underline)$/;
/** These hold a label in a rectangle, or nearly so. */
const ROOMY = /^(note|tab|folder|box3d|component|cylinder)$/;
/** Styles that say nothing of a box's corners. */
const LINE_OR_FILL = /^(?:(?:filled|dashed|dotted|bold|rounded)(?:[, ]+|$))+$/;
const UNSEEN = /^(none|transparent|invis|white)$/;
const PAPER = /^(none|transparent|white|#fff|#([ef].){3}|var\(.*)$/i;

/** Where a node departs from `NODE`. */
export function forNode(chosen: DotSettings, hasGrid: boolean): Attributes {
  const style = valueIn(chosen, "style");
  const shape = valueIn(chosen, "shape") || (hasGrid ? "plain" : "box");
  const label = chosen.get("label")?.value;
  const own: Attributes = hasGrid ? { shape } : {};
  if (shape === "point") {
    Object.assign(own, { style: "", color: PALETTE.edge[0], width: "0.12" });
    if (chosen.has("height")) delete own.width;
  } else if (NO_OUTLINE.test(shape)) own.style = "";
  else if (!BOX.test(shape)) own.style = "filled";

  if (shape.endsWith("record")) own.margin = "0.15,0.08";
  else if (shape === "diamond" && label?.value !== "") {
    Object.assign(own, { margin: "0.05,0.03", height: "0.85" });
    if (chosen.has("width") || chosen.has("fixedsize")) delete own.height;
  } else if (hasGrid && NO_OUTLINE.test(shape)) own.margin = "0";
  else if (!BOX.test(shape) && !ROOMY.test(shape)) own.margin = "";
  else if (label?.quoted === "html" && /<table/i.test(label.value)) {
    own.margin = "";
  } else if (label?.value === "" || chosen.has("image")) own.margin = "";

  if (/bold|setlinewidth/.test(style)) own.penwidth = "";
  // Graphviz fills with `color` where there is no `fillcolor`.
  if (
    shape === "point" ||
    chosen.has("color") && /filled|striped|wedged|radial/.test(style)
  ) {
    own.fillcolor = "";
  }
  // A box that the look gave keeps its corners and its fill when it is dashed.
  const isOurBox = !chosen.has("shape") && !hasGrid && LINE_OR_FILL.test(style);
  return {
    ...leftOpen(own, chosen),
    ...isOurBox && { style: `${style},rounded,filled` },
  };
}

/** For a cluster that lies in `depth` others. */
export function forCluster(
  chosen: DotSettings,
  root: DotSettings,
  depth: number,
): Attributes {
  const tint = TINTS[depth % TINTS.length];
  const style = valueIn(chosen, "style");
  // A cluster inherits the graph's `bgcolor`.
  const isPaper = chosen.get("bgcolor") === root.get("bgcolor") &&
    PAPER.test(valueIn(root, "bgcolor"));
  const hasFill = chosen.has("bgcolor") && !isPaper ||
    chosen.has("fillcolor") || chosen.has("color") && /filled/.test(style);
  const isUnseen = valueIn(chosen, "peripheries") === "0" ||
    UNSEEN.test(valueIn(chosen, "pencolor") || valueIn(chosen, "color"));
  return {
    ...leftOpen({
      style: chosen.has("fillcolor") ? "rounded,filled" : "rounded",
      margin: "14",
      labeljust: "l",
      fontname: BOLD,
      fontsize: "13",
      fontcolor: PALETTE["label-text"][0],
      ...!chosen.has("color") && { pencolor: PALETTE[`${tint}-line`][0] },
    }, chosen),
    ...LINE_OR_FILL.test(style) && { style: `${style},rounded` },
    // Unlike `fillcolor`, this shows under any style.
    ...!hasFill && !isUnseen && { bgcolor: PALETTE[tint][0] },
  };
}

/** For the graph itself. `isPlaced` if it says where any node goes. */
export function forRoot(
  chosen: DotSettings,
  layout = "dot",
  isPlaced: boolean,
): Attributes {
  const mayOverlap = /^(neato|fdp|twopi|circo)$/.test(layout) && !isPlaced;
  return leftOpen({
    fontname: BOLD,
    fontsize: "16",
    fontcolor: PALETTE.text[0],
    labelloc: "t",
    pad: "0.11",
    nodesep: "0.35",
    ...mayOverlap && { overlap: "false", sep: "+12" },
  }, chosen);
}

function leftOpen(all: Attributes, chosen: DotSettings): Attributes {
  return Object.fromEntries(
    Object.entries(all).filter(([key]) => !chosen.has(key)),
  );
}
