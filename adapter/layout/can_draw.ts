// What `drawSvg` cannot draw as Graphviz does, because it is no piece that could
// be moved. Graphviz then draws the picture, at the places that it is given.
import type { GraphLayout } from "../../drawing/graph_layout.ts";
import type { MeasuredGraph } from "../../drawing/types.ts";

/** The graph attributes that turn, cut or filter the whole picture. */
export const OF_FRAME =
  /^(viewport|page|layers|layerselect|rotate|landscape|orientation|_background|_draw_)$/;

/** With those, the ones that move it in its frame, or add to it. */
const OF_GRAPH = /^(margin|center|dpi|resolution|comment)$/;

export function canDraw(graph: MeasuredGraph, layout: GraphLayout): boolean {
  const { attributes = {}, nodes, edges, clusters } = graph;
  const isSpecial = Object.entries(attributes)
    .some(([name, value]) =>
      value && (OF_FRAME.test(name) || OF_GRAPH.test(name))
    );
  return !isSpecial && !attributes.pad?.includes("-") && nodes.length > 0 &&
    isRouted(graph, layout) &&
    [graph, ...clusters].every(hasEvenFill) &&
    nodes.every(({ attributes }) => !attributes!.comment) &&
    [...new Set(edges.map((edge) => edge.attributes!))].every(isOneLine);
}

/** Whether all has its place, so that Graphviz has nothing to add. */
export function isRouted(
  { nodes, edges }: MeasuredGraph,
  layout: GraphLayout,
): boolean {
  return nodes.every(({ xlabel }, at) => !xlabel || layout.nodes[at].xlabel) &&
    edges.every((edge, at) => {
      const { curve, label, xlabel, tailLabel, headLabel } = layout.edges[at];
      return curve.length > 0 && (label || !edge.label) &&
        (xlabel || !edge.xlabel) &&
        (tailLabel || !edge.tailLabel) && (headLabel || !edge.headLabel);
    });
}

/** Gradients and stripes follow the size of their box. */
function hasEvenFill(
  { attributes = {} }: { attributes?: Record<string, string> },
): boolean {
  const { bgcolor = "", fillcolor = "", color = "", style = "" } = attributes;
  return !/[:;]/.test(bgcolor + fillcolor + color) &&
    !style.includes("striped");
}

function isOneLine(attributes: Record<string, string>): boolean {
  const { color = "", style = "", decorate, labelaligned, comment } =
    attributes;
  return !/[:;]/.test(color) && !style.includes("tapered") && !decorate &&
    !labelaligned && !comment;
}
