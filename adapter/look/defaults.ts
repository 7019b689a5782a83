// The look "clean" as DOT, so that Graphviz measures with it, and every format
// and engine has it. What all nodes and edges share goes before the graph's own
// statements, which beat it. What depends on a node's or cluster's other
// attributes goes after them, and only where they left it open. The colours are
// the light ones of the palette, by which `recolor` knows them in the SVG.
import { parse } from "../../ast/parse.ts";
import { isBare, quote } from "../../ast/quote.ts";
import { type Edit, scan, splice } from "../../ast/scan.ts";
import type { GraphASTNode } from "../../ast/types.ts";
import { PALETTE, type Role } from "../../common/palette.ts";
import { NO_LIMITS } from "../../ast/limits.ts";
import { Clusters } from "../../model/resolve/region.ts";
import {
  type DotRegion,
  type DotSettings,
  resolveTree,
} from "../../model/resolve/resolve_syntax.ts";
import { nodeAttributes } from "../../model/resolve/resolver.ts";

type Attributes = Record<string, string>;

/** An attribute that the graph set, if only to `""`. */
type Chosen = (key: string) => string | undefined;

const FONT = "Helvetica";
const BOLD = "Helvetica-Bold";
const TINTS: Role[] = ["cluster", "cluster-2", "cluster-3"];

const NODE: Attributes = {
  shape: "box",
  style: "rounded,filled",
  margin: "0.2,0.1",
  fontname: FONT,
  fontcolor: PALETTE.text[0],
  color: PALETTE["node-line"][0],
  fillcolor: PALETTE.node[0],
};

// No `penwidth`, which would beat a chosen `style=bold`.
const EDGE: Attributes = {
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

/** Gives one graph the defaults of the look, line for line. */
export function withDefaults(dot: string, layout: string | undefined): string {
  const graph = parse(dot, NO_LIMITS).children
    .find((it): it is GraphASTNode => it.type === "Graph")!;
  /** Where the last statement of each subgraph ends. */
  const ends = new Map<DotRegion, number>();
  const resolved = resolveTree(graph, {
    subgraph(region, { children }): void {
      const last = children.findLast(({ type }) => type !== "Comment");
      if (last) ends.set(region, last.location!.end.offset);
    },
    edges: () => false,
  });
  let after = "";
  let isPlaced = false;
  for (const [node, id] of resolved.ids.entries()) {
    const attributes = nodeAttributes(resolved, node);
    const chosen = chosenIn(attributes);
    isPlaced ||= !!chosen("pos");
    const isMarkup = attributes.get("label")?.value.quoted === "html";
    after += statement(spell(id), forNode(chosen, isMarkup), chosen);
  }
  const { root } = resolved;
  after += statement(
    "graph",
    forRoot(layout, isPlaced),
    chosenIn(root.attributes),
  );

  const edits: Edit[] = [];
  const clusters = new Clusters(root);
  for (const cluster of clusters.all) {
    const [at, chosen] = [ends.get(cluster), chosenIn(cluster.attributes)];
    const own = forCluster(chosen, clusters.wayTo(cluster).length - 1);
    if (at) edits.push([at, at, statement("graph", own, chosen)]);
  }
  const [{ end }] = scan(dot, {
    header({ location }): void {
      const { offset } = location!.end;
      const before = statement("node", NODE) + statement("edge", EDGE);
      edits.push([offset, offset, before]);
    },
  });
  return splice(dot, [...edits.sort(([a], [b]) => a - b), [
    end.offset - 1,
    end.offset - 1,
    after,
  ]]);
}

/** Where a node departs from `NODE`. */
function forNode(chosen: Chosen, isMarkup: boolean): Attributes {
  const shape = chosen("shape") ?? "box";
  const style = chosen("style");
  const isBox = BOX.test(shape);
  const own: Attributes = {};
  if (shape === "point") {
    own.style = "";
    own.color = PALETTE.edge[0];
    own.width = "0.12";
  } else if (NO_OUTLINE.test(shape)) own.style = "";
  else if (!isBox) own.style = "filled";
  if (/record$/.test(shape)) own.margin = "0.15,0.07";
  else if (shape === "diamond") own.margin = "0.06,0.03";
  else if (!isBox && !ROOMY.test(shape) || isMarkup) own.margin = "";
  // Graphviz fills with `color` where there is no `fillcolor`.
  if (shape === "point" || chosen("color") && /filled/.test(style ?? "")) {
    own.fillcolor = "";
  }
  return own;
}

function forCluster(chosen: Chosen, depth: number): Attributes {
  const isFilled = /filled/.test(chosen("style") ?? "");
  const hasFill = chosen("bgcolor") || chosen("color") && isFilled;
  return {
    style: chosen("bgcolor") ? "rounded" : "rounded,filled",
    margin: "14",
    labeljust: "l",
    fontname: BOLD,
    fontsize: "13",
    fontcolor: PALETTE["label-text"][0],
    ...!chosen("color") && { pencolor: PALETTE["cluster-line"][0] },
    // Unlike `fillcolor`, this also shows under a style such as `dashed`.
    ...!hasFill && !chosen("fillcolor") &&
      { bgcolor: PALETTE[TINTS[depth % TINTS.length]][0] },
  };
}

function forRoot(layout: string | undefined, isPlaced: boolean): Attributes {
  const isFree = /^(neato|fdp|twopi|circo)$/.test(layout ?? "");
  return {
    fontname: BOLD,
    fontsize: "16",
    fontcolor: PALETTE.text[0],
    pad: "0.11",
    ...layout !== "twopi" && { nodesep: "0.35" },
    ...isFree && !isPlaced && { overlap: "false", sep: "+10" },
  };
}

function chosenIn(attributes: DotSettings): Chosen {
  return (key) => attributes.get(key)?.value.value;
}

function statement(subject: string, all: Attributes, chosen?: Chosen): string {
  let list = "";
  for (const key in all) {
    if (chosen?.(key) === undefined) list += `${key}="${all[key]}" `;
  }
  return list && ` ${subject} [${list}];`;
}

function spell(id: string): string {
  return isBare(id) ? id : quote(id, true);
}
