// The phases of a drawing that stays close to an earlier one. Each keeps what
// it can of the earlier drawing, and solves only for the rest.
import { makeBlocks } from "../blocks.ts";
import { type Across, spreadAcross } from "../draw.ts";
import type { Problem } from "../problem.ts";
import { makeLayers } from "../rank/layers.ts";
import type { Earlier, Menders } from "./earlier.ts";
import { keepOrder } from "./keep_order.ts";
import { keepRanks } from "./keep_ranks.ts";
import { keepX } from "./keep_x.ts";
import { keepY } from "./keep_y.ts";
import { trace } from "./trace.ts";

/**
 * Gives the blocks their x, and in `kept` the layers their old steps too. After
 * an upheaval only ranks and order are kept, and the room is shared out anew.
 */
export function steady(
  problem: Problem,
  earlier: Earlier,
  hasAspect: boolean,
  menders?: Menders,
): { across: Across; kept: Across } {
  const { rank, isStill } = keepRanks(problem, earlier, hasAspect);
  const layers = makeLayers(problem, rank);
  const blocks = makeBlocks(problem, layers);
  const traced = trace(problem, layers, blocks, earlier, isStill);
  const order = keepOrder(problem, blocks, traced, earlier.isTouched, menders);
  const ordered = { problem, layers, blocks, order };
  if (earlier.isUpheaval) {
    const across = spreadAcross(ordered);
    return { across, kept: across };
  }
  const isShaken = !!menders?.regroup(ordered, earlier, isStill, hasAspect);
  const across = keepX(ordered, traced, earlier, hasAspect, isShaken);
  return { across, kept: keepY(across, traced.levelOf, earlier, hasAspect) };
}
