// Needs: the resolved graph, and its finished placement.
// Leaves: DOT that `nop2` draws at those places. Nodes and edges come in the
// order in which Graphviz made them, so that they keep their numbers in SVG.
import type { GraphLayout } from "../../drawing/graph_layout.ts";
import { splinesOf } from "../../layout/attributes.ts";
import { roundTo } from "../../layout/geometry/boxes.ts";
import { MOST_OBSTACLES } from "../../layout/own_routes.ts";
import type { Point, SizedGraph } from "../../layout/types.ts";
import { Clusters, membersOf } from "../../model/resolve/region.ts";
import type { ResolvedDot } from "../../model/resolve/resolve_syntax.ts";
import { pairNumber } from "../../model/resolve/resolver.ts";
import {
  type Filter,
  OF_LAYOUTS,
  OF_PLACES,
  spellAttributes,
  spellDefaults,
  spellHeader,
  spellId,
  spellSubgraphs,
  spellValue,
} from "./spell.ts";

/** A graph in its place, and how that is to be written. */
export interface Writing {
  graph: ResolvedDot;
  measured: SizedGraph;
  layout: GraphLayout;
  isEmbedded: boolean;
  /** Whether the places are to be read back, and so must stay as they are. */
  isLayout: boolean;
  /** Put before the names of the attributes that `nop2` must not heed. */
  mask?: string;
}

/**
 * Graphviz spends half its time on reading and writing decimals, and little on
 * quarters. So the curves of more edges than this are rounded to those.
 */
const MOST_FINE_EDGES = 1000;

const isKept: Filter = (name) => !OF_PLACES.test(name);
const isOfGraph: Filter = (name) => isKept(name) && !OF_LAYOUTS.test(name);

export function writePlaced(writing: Writing): string {
  const { graph, layout, isEmbedded } = writing,
    { root, ids, tails, heads } = graph;
  const spell = ({ x, y }: Point, parts = 100): string =>
    `${roundTo(x, parts)},${roundTo(layout.box.height - y, parts)}`;
  const place = (name: string, point: Point | undefined): string =>
    point ? `${name}="${spell(point)}" ` : "";

  const nodes = ids.map((id, at) => {
    const { center, xlabel } = layout.nodes[at];
    return spellDefaults(
      "node",
      graph.nodeDefaults[at - 1],
      graph.nodeDefaults[at],
      isKept,
    ) +
      `${spellId(id)} [${spellAttributes(graph.nodePairs[at], isKept)}` +
      `${place("pos", center)}${place("xlp", xlabel)}]\n`;
  });

  const clusters = new Clusters(root);
  const boxes = new Map(layout.clusters.map((each) => [each.id, each]));
  const subgraphs = spellSubgraphs(root, isOfGraph, (region) => {
    const id = clusters.ids.get(region);
    const { box, label } = id !== undefined && boxes.get(id) || {};
    const corners = box &&
      `${spell({ x: box.x, y: box.y + box.height })},${
        spell({ x: box.x + box.width, y: box.y })
      }`;
    // Old versions of `nop2` know a cluster only by this start of its name.
    const isRenamed = box && !isEmbedded && !region.id?.startsWith("cluster");
    return [
      isRenamed ? `cluster_${id}` : region.id,
      `graph [bb="${corners ?? ""}" ${place("lp", label) || 'lp=""'}]\n` +
      membersOf(region).map((node) => spellId(ids[node])).join(" "),
    ];
  });

  const parts = tails.length > MOST_FINE_EDGES ? 4 : 100;
  const edges = layout.edges.map((edge, at) => {
    const { curve, tailTip, headTip } = edge;
    const pos = (tailTip ? `s,${spell(tailTip)} ` : "") +
      (headTip ? `e,${spell(headTip)} ` : "") +
      curve.map((point) => spell(point, parts)).join(" ");
    return spellDefaults(
      "edge",
      graph.edgeDefaults[at - 1],
      graph.edgeDefaults[at],
      isKept,
    ) +
      `${spellId(ids[tails[at]])} ${graph.directed ? "->" : "--"} ${
        spellId(ids[heads[at]])
      } [` +
      spellAttributes(graph.edgePairs[at], isKept) + (pos && `pos="${pos}" `) +
      place("lp", edge.label) + place("xlp", edge.xlabel) +
      `${place("tail_lp", edge.tailLabel)}${
        place("head_lp", edge.headLabel)
      }]\n`;
  });

  // A key can give a strict graph two edges between the same nodes.
  const pairs = new Set(
    tails.map((tail, at) => pairNumber(tail, heads[at], graph.directed)),
  );
  const strict = graph.strict && pairs.size === tails.length;
  return spellHeader({ directed: graph.directed, strict, root }) +
    spellDefaults("graph", undefined, root.attributes, isOfGraph) +
    `graph [${settingsFor(writing)}]\n${nodes.join("")}${subgraphs}${
      edges.join("")
    }}\n`;
}

/** What `nop2` is to do with edges that have no route, and what it must not see. */
function settingsFor(
  { graph, measured, layout, isLayout, mask }: Writing,
): string {
  const splines = splinesOf(measured.attributes);
  const isRouted = layout.edges.every(({ curve }) => curve.length > 0);
  const isStraight = !splines || isRouted ||
    measured.attributes?.splines === undefined &&
      graph.ids.length > MOST_OBSTACLES;
  const style = splines !== "none" && isStraight ? "line" : splines!;
  const settings = new Map<string, string>();
  if (style !== "line") settings.set("splines", style);
  // Without routes, Graphviz would move the nodes and leave the labels. And it
  // would take away the room that is kept for the graph's label.
  if (isLayout || style === "none" || isRouted && layout.label) {
    settings.set("notranslate", "true");
  }
  for (const [name, { value }] of mask ? graph.root.attributes : []) {
    const isMasked = OF_LAYOUTS.test(name) && name !== "layout" &&
      !settings.has(name);
    if (isMasked) settings.set(mask + name, spellValue(value));
  }
  return Array.from(settings, (pair) => pair.join("=")).join(" ");
}
