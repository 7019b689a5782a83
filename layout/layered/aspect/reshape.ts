// Needs: a drawing's order and x.
// Leaves: a drawing that is about as wide for its height as is asked.
//
// Any drawing gets a shape by stretching, at a cost in area. So a wide one is
// first folded, more and more tightly, until stretching costs little. If it is
// the edges that make it wide, they are also drawn closer together.
import { clamp } from "../../geometry/boxes.ts";
import { stretched, TOLERANCE } from "../../pack.ts";
import type { Size } from "../../types.ts";
import {
  type Across,
  draw,
  type Drawing,
  packAcross,
  spreadAcross,
  spreadAlong,
} from "../draw.ts";
import { siftSegments } from "../order/order.ts";
import { fold, type Folded } from "./fold.ts";

/** How many times the area is good enough, is too much, and is never passed. */
const GOOD_AREA = 1.2;
const POOR_AREA = 2.2;
const MOST_AREA = 2.8;

export function reshape(natural: Across, aspect: number): Drawing {
  const size = sizeOf(natural), area = size.width * size.height;
  const costOf = (each: Size): number => {
    const { width, height } = stretched(each, aspect);
    return width * height / area;
  };
  let best: Folded | undefined, least = costOf(size), packed = size;
  let { problem } = natural;
  while (size.width > size.height * aspect && least > GOOD_AREA) {
    let narrowest = size.width;
    for (let width = 0.8 * Math.sqrt(area * aspect); width > 1; width /= 1.7) {
      const folded = fold(natural, problem, width);
      const tried = sizeOf(packAcross(folded));
      if (costOf(tried) < least) {
        [best, least, packed] = [folded, costOf(tried), tried];
      }
      const isSpent = tried.width > 0.95 * narrowest && width < tried.width / 4;
      if (
        least <= GOOD_AREA || isSpent || tried.width < tried.height * aspect
      ) {
        break;
      }
      narrowest = Math.min(narrowest, tried.width);
    }
    const edgesep = problem.settings.edgesep / 2;
    if (edgesep < (least > POOR_AREA ? 1 : 3)) break;
    problem = { ...problem, settings: { ...problem.settings, edgesep } };
  }

  let across = natural;
  if (best) {
    siftSegments(best.problem, best.blocks, best.order, best.glued);
    const room = Math.max(packed.width, packed.height * aspect * TOLERANCE);
    across = spreadAcross(best, Math.min(1.05 * room, 1.3 * packed.width));
  }
  const { width, height } = best ? sizeOf(across) : size;
  const goal = stretched({ width, height }, aspect);
  const most = Math.max(1, MOST_AREA * area / (width * height));
  // Wider gaps between blocks make for somewhat higher ones between layers.
  const wider = clamp(goal.width / width || 1, 1, Math.max(1, 0.9 * most));
  return draw(
    { ...across, x: across.x.map((x) => x * wider) },
    Math.min(goal.height, height * most),
  );
}

export function sizeOf(across: Across): Size {
  const { x, blocks: { firstSide } } = across;
  const { top, bottom } = spreadAlong(across).outer;
  return {
    width: Math.max(1, x[firstSide + 1] - x[firstSide]),
    height: bottom[bottom.length - 1] - top[0],
  };
}
