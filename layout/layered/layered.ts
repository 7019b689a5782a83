import { splinesOf } from "../attributes.ts";
import { checkGraph } from "../check_graph.ts";
import { cutEdges } from "../cut_edges.ts";
import { placeLabels } from "../labels/place_labels.ts";
import { boundsOf, move } from "../move.ts";
import type { LayoutContext, Placement, SizedGraph } from "../types.ts";
import { makeBlocks } from "./blocks.ts";
import { draw, spreadAcross } from "./draw.ts";
import { orderBlocks } from "./order/order.ts";
import { Frame, readProblem } from "./problem.ts";
import { makeLayers } from "./rank/layers.ts";
import { assignRanks } from "./rank/rank.ts";
import { toPage } from "./to_page.ts";
import { unhonoured } from "./unhonoured.ts";

export function layered(
  graph: SizedGraph,
  { warn = () => {}, signal }: Partial<LayoutContext> = {},
): Required<Placement> {
  checkGraph(graph);
  signal?.throwIfAborted();
  for (const warning of unhonoured(graph)) warn(warning);
  if (graph.nodes.length === 0) return { nodes: [], edges: [], clusters: [] };
  const frame = new Frame(graph.attributes?.rankdir);
  const { problem, clusters } = readProblem(graph, frame);
  const layers = makeLayers(problem, assignRanks(problem));
  const blocks = makeBlocks(problem, layers);
  const order = orderBlocks(problem, blocks);
  const drawing = draw(spreadAcross({ problem, layers, blocks, order }));
  const placement = toPage(drawing, graph, clusters, frame);
  cutEdges(graph, placement, warn);
  placeLabels(graph, placement, true);
  const { x, y } = boundsOf(graph, placement);
  move(placement, -x, -y);
  const splines = splinesOf(graph.attributes) ?? "spline";
  for (const edge of placement.edges) {
    if (splines === "none") delete edge.curve;
    else if (splines === "polyline" || splines === "ortho") {
      edge.points = edge.curve!.filter((_, i) => i % 3 === 0);
    }
  }
  return placement;
}
