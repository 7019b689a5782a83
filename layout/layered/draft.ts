import { cutEdges } from "../cut_edges.ts";
import { placeLabels } from "../labels/place_labels.ts";
import { boundsOf, move } from "../move.ts";
import type { Placement, Size, SizedGraph } from "../types.ts";
import { reshape, sizeOf } from "./aspect/reshape.ts";
import { makeBlocks } from "./blocks.ts";
import { draw, spreadAcross } from "./draw.ts";
import { orderBlocks } from "./order/order.ts";
import { Frame, readProblem } from "./problem.ts";
import { makeLayers } from "./rank/layers.ts";
import { assignRanks } from "./rank/rank.ts";
import { toPage } from "./to_page.ts";

/** A graph that is ranked and ordered, and may still be given a shape. */
export interface Draft {
  /** About the size that it has by itself. */
  size(): Size;
  /** Its drawing, at the origin. */
  finish(aspect?: number): Size & { placement: Required<Placement> };
}

/** Takes a graph that has nodes through the phases. */
export function draft(
  graph: SizedGraph,
  warn: (message: string) => void,
): Draft {
  const frame = new Frame(graph.attributes?.rankdir);
  const { problem, clusters } = readProblem(graph, frame);
  const layers = makeLayers(problem, assignRanks(problem));
  const blocks = makeBlocks(problem, layers);
  const order = orderBlocks(problem, blocks);
  const across = spreadAcross({ problem, layers, blocks, order });
  return {
    size: () => frame.size(sizeOf(across)),
    finish(aspect): ReturnType<Draft["finish"]> {
      const drawing = aspect
        ? reshape(across, frame.isSideways ? 1 / aspect : aspect)
        : draw(across);
      const placement = toPage(drawing, graph, clusters, frame);
      cutEdges(graph, placement, warn);
      placeLabels(graph, placement, true);
      const { x, y, width, height } = boundsOf(graph, placement);
      move(placement, -x, -y);
      return { placement, width, height };
    },
  };
}
