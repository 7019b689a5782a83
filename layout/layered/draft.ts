import { cutEdges } from "../cut_edges.ts";
import { placeLabels } from "../labels/place_labels.ts";
import { boundsOf, move } from "../move.ts";
import type { Placement, Size, SizedGraph } from "../types.ts";
import { reshape, sizeOf } from "./aspect/reshape.ts";
import { makeBlocks } from "./blocks.ts";
import { type Across, draw, spreadAcross } from "./draw.ts";
import { orderBlocks } from "./order/order.ts";
import { Frame, type Problem, readProblem } from "./problem.ts";
import { makeLayers } from "./rank/layers.ts";
import { assignRanks } from "./rank/rank.ts";
import { type Previous, readEarlier } from "./steady/earlier.ts";
import { steady } from "./steady/steady.ts";
import { toPage } from "./to_page.ts";

/** A graph that is ranked and ordered, and may still be given a shape. */
export interface Draft {
  /** Whether its nodes have kept their places in a previous drawing. */
  isKept: boolean;
  /** About the size that it has by itself. */
  size(): Size;
  /** Its drawing, at the origin. */
  finish(aspect?: number): Size & { placement: Required<Placement> };
}

/** Takes a graph that has nodes through the phases. */
export function draft(
  graph: SizedGraph,
  warn: (message: string) => void,
  previous?: Previous,
  hasAspect = false,
): Draft {
  const frame = new Frame(graph.attributes?.rankdir);
  const { problem, clusters } = readProblem(graph, frame);
  const earlier = previous &&
    readEarlier(previous, graph, problem, clusters, frame);
  const { across, kept = across } = earlier
    ? steady(problem, earlier, hasAspect, previous.menders)
    : { across: afresh(problem) };
  return {
    isKept: kept !== across,
    size: () => frame.size(sizeOf(across)),
    finish(aspect): ReturnType<Draft["finish"]> {
      const drawing = aspect
        ? reshape(across, frame.isSideways ? 1 / aspect : aspect)
        : draw(kept);
      const placement = toPage(drawing, graph, clusters, frame);
      cutEdges(graph, placement, warn);
      placeLabels(graph, placement, true);
      const { x, y, width, height } = boundsOf(graph, placement);
      move(placement, -x, -y);
      return { placement, width, height };
    },
  };
}

function afresh(problem: Problem): Across {
  const layers = makeLayers(problem, assignRanks(problem));
  const blocks = makeBlocks(problem, layers);
  const order = orderBlocks(problem, blocks);
  return spreadAcross({ problem, layers, blocks, order });
}
