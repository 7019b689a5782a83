// Needs: the flattened graph, and its placement at the origin.
// Leaves: DOT that `nop2` draws at those places. Nodes and edges come in the
// order in which Graphviz made them, so that they keep their numbers in SVG.
import { splinesOf } from "../../layout/attributes.ts";
import { distance, roundTo } from "../../layout/geometry/boxes.ts";
import { boundsOf } from "../../layout/move.ts";
import type { Placement, Point } from "../../layout/types.ts";
import type { ResolvedGraph, Settings } from "./resolve.ts";
import { addTo } from "../../layout/layered/solve/lists.ts";
import { finishEdge, type Shape } from "../../drawing/edge_ends.ts";
import { EXACT } from "./exact.ts";
import { type FlatGraph, inForce } from "./flatten.ts";
import { MOST_OBSTACLES } from "../../layout/own_routes.ts";
import type { Sized } from "./sized_graph.ts";
import {
  spellAttributes,
  spellDefaults,
  spellHeader,
  spellId,
  spellValue,
} from "./spell.ts";

/** How the places are to be written. */
export interface Writing {
  /** For a reader of Graphviz's output that needs all of their digits. */
  isExact: boolean;
  isEmbedded: boolean;
  /** Put before the names of the attributes that `nop2` must not heed. */
  mask?: string;
}

/** What an earlier layout left, and what would make `nop2` move things. */
const OF_PLACES = /^(pos|lp|xlp|head_lp|tail_lp|bb)$/;
const OF_LAYOUTS = new RegExp(
  "^(layout|ratio|overlap|pack(mode)?|normalize|(input)?scale|concentrate|" +
    "notranslate|splines)$",
);

/**
 * Graphviz spends half its time on reading and writing decimals, and little on
 * whole numbers and quarters. So the curves of more edges than this are rounded.
 */
const MOST_FINE_EDGES = 1000;
/** With neighbours this far off, half a point makes no corner. */
const FREE = 8;

export function writePlaced(
  flat: FlatGraph,
  { graph, outlines }: Sized,
  placement: Required<Placement>,
  { isExact, isEmbedded, mask }: Writing,
): string {
  const { width, height } = boundsOf(graph, placement);
  const hasCopies = isExact && Math.max(width, height) > 900;
  const spell = ({ x, y }: Point, parts = 100): string =>
    `${roundTo(x, parts)},${roundTo(height - y, parts)}`;
  const isCoarse = flat.edges.length > MOST_FINE_EDGES;
  const place = (name: string, value: Point | string | undefined): string => {
    if (value === undefined) return "";
    const text = `="${typeof value === "string" ? value : spell(value)}" `;
    return name + text + (hasCopies ? EXACT + name + text : "");
  };
  const isKept = (name: string): boolean => !OF_PLACES.test(name);
  const isOfGraph = (name: string): boolean =>
    isKept(name) && !OF_LAYOUTS.test(name);

  const splines = splinesOf(graph.attributes);
  const isRouted = placement.edges.every(({ curve }) => curve);
  const style = splines === "none"
    ? "none"
    : isRouted || !splines
    ? "line"
    : graph.attributes?.splines === undefined &&
        graph.nodes.length > MOST_OBSTACLES
    ? "line"
    : splines;
  const settings = new Map<string, string>();
  if (style !== "line") settings.set("splines", style);
  // Without routes, Graphviz would move the nodes and leave the labels.
  if (hasCopies || style === "none") settings.set("notranslate", "true");
  for (const [name, { value }] of mask ? flat.root.own : []) {
    const isMasked = OF_LAYOUTS.test(name) && name !== "layout" &&
      !settings.has(name);
    if (isMasked) settings.set(mask + name, spellValue(value));
  }
  const lines = [
    spellHeader(flat),
    spellDefaults("graph", undefined, flat.root.own, isOfGraph),
    `graph [${Array.from(settings, (pair) => pair.join("=")).join(" ")}]\n`,
  ];

  const shapes = new Map<string, Shape>();
  let defaults: Settings | undefined;
  flat.nodes.forEach(({ name, inherited, own }, i) => {
    const { center, xlabel } = placement.nodes[i];
    const { width, height } = graph.nodes[i];
    shapes.set(name, { center, width, height, outline: outlines[i] });
    lines.push(
      spellDefaults("node", defaults, inherited, isKept),
      `${spellId(name)} [${spellAttributes(own, isKept)}` +
        `${place("pos", center)}${place("xlp", xlabel)}]\n`,
    );
    defaults = inherited;
  });

  const boxes = new Map(placement.clusters.map((each) => [each.id, each]));
  const inside = new Map<ResolvedGraph | undefined, ResolvedGraph[]>();
  for (const scope of flat.scopes.toReversed()) {
    const says = scope.name !== undefined || scope.own.size > 0 ||
      flat.clusters.has(scope);
    if (says || inside.has(scope)) addTo(inside, scope.parent, scope);
  }
  const stack: (ResolvedGraph | string)[] = inside.get(flat.root) ?? [];
  for (let scope; (scope = stack.pop());) {
    if (typeof scope === "string") {
      lines.push(scope);
      continue;
    }
    const id = flat.clusters.get(scope)?.id;
    const { box, label } = boxes.get(id!) ?? {};
    const corners = box && `${spell({ x: box.x, y: box.y + box.height })},` +
        spell({ x: box.x + box.width, y: box.y });
    // Old versions of `nop2` know a cluster only by this start of its name.
    const name = box && !isEmbedded && !scope.name?.startsWith("cluster")
      ? `cluster_${id}`
      : scope.name;
    lines.push(
      `subgraph ${name === undefined ? "" : spellId(name)} {\n`,
      spellDefaults("graph", inForce(scope.parent!), inForce(scope), isOfGraph),
      `graph [${place("bb", corners ?? "")}${place("lp", label ?? "")}]\n`,
      Array.from(scope.members, spellId).join(" "),
      "\n",
    );
    stack.push("}\n");
    for (const inner of inside.get(scope) ?? []) stack.push(inner);
  }

  const arrows = { directed: flat.directed, isSetBack: isEmbedded };
  defaults = undefined;
  flat.edges.forEach(({ tail, head, inherited, own }, i) => {
    const { curve, points, label, xlabel, tailLabel, headLabel } =
      placement.edges[i];
    let pos: string | undefined;
    if (curve) {
      const [from, to] = [shapes.get(tail)!, shapes.get(head)!];
      const spline = finishEdge(graph.edges[i], curve, from, to, arrows);
      // Straight lines stay straight only if all their points are rounded alike.
      const isSmooth = splines === "spline" && !points;
      const partsAt = (all: Point[], at: number): number =>
        !isCoarse ? 100 : isSmooth && isFree(all, at) ? 1 : 4;
      pos = (spline.tailTip ? `s,${spell(spline.tailTip)} ` : "") +
        (spline.headTip ? `e,${spell(spline.headTip)} ` : "") +
        spline.curve.map((point, i, all) => spell(point, partsAt(all, i))).join(
          " ",
        );
    }
    lines.push(
      spellDefaults("edge", defaults, inherited, isKept),
      `${spellId(tail)} ${flat.directed ? "->" : "--"} ${spellId(head)} [` +
        spellAttributes(own, isKept) + place("pos", pos) + place("lp", label) +
        place("xlp", xlabel) + place("tail_lp", tailLabel) +
        `${place("head_lp", headLabel)}]\n`,
    );
    defaults = inherited;
  });
  return `${lines.join("")}}\n`;
}

/** Whether a curve looks no different if its point `i` moves by half a point. */
function isFree(curve: Point[], i: number): boolean {
  return i >= 2 && i < curve.length - 2 &&
    distance(curve[i - 1], curve[i]) > FREE &&
    distance(curve[i], curve[i + 1]) > FREE;
}
