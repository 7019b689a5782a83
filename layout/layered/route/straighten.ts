// Needs: the blocks' x, and their separations.
// Leaves: the room for each edge's route, shared out so that routes are straight.
//
// An edge that moves within its room leaves more to the one behind it. So the
// edges are pulled taut and the room is found anew, in as many rounds as the
// graph's size allows. One whose room has hardly changed is left as it is.
import { clamp } from "../../geometry/boxes.ts";
import type { Constraints } from "../solve/constraints.ts";
import { routeAcrossLayers, stretchesOf, xOnLine } from "./across_layers.ts";
import type { Placed } from "./placed.ts";
import { findRoom, type Room } from "./room.ts";

const MOST_ROUNDS = 10;
/** The segments of all rounds together. */
const MOST_SEGMENTS = 4000;
/** The least change of room that is worth a new route. */
const NOTICED = 0.5;

/** With `isTaut`, the segments lie where routes ran before, and one round will do. */
export function straighten(
  placed: Placed,
  apart: Constraints,
  isTaut = false,
): Room {
  const { blocks, problem: { edges, settings }, x } = placed;
  const ends = new Float64Array(2 * blocks.count).map((_, end) => x[end >> 1]);
  let room = findRoom(placed, apart, ends);
  const rounds = /^(ortho|line)$/.test(settings.splines)
    ? 0
    : Math.min(isTaut ? 1 : MOST_ROUNDS, MOST_SEGMENTS / blocks.edgeOf.length);
  let before: Room | undefined;
  const hasChanged = (block: number): boolean => {
    for (let end = 2 * block; before && end < 2 * block + 2; end++) {
      if (Math.abs(room.left[end] - before.left[end]) > NOTICED) return true;
      if (Math.abs(room.right[end] - before.right[end]) > NOTICED) return true;
    }
    return !before;
  };
  for (let round = 1, isMoving = true; round <= rounds && isMoving; round++) {
    isMoving = false;
    edges.forEach((_, edge) => {
      if (blocks.segmentOf[edge] < 0) return;
      for (const stretch of stretchesOf(placed, edge)) {
        if (stretch.length < 3 || !stretch.some(hasChanged)) continue;
        isMoving = true;
        const { points, gates } = routeAcrossLayers(
          placed,
          room,
          edge,
          stretch,
          0,
        );
        let next = 1;
        gates.forEach(({ y }, i) => {
          while (points[next].y < y) next++;
          const on = xOnLine(y, points[next - 1], points[next]);
          const end = 2 * stretch[1 + (i >> 1)] + i % 2;
          ends[end] = clamp(on, room.left[end], room.right[end]);
        });
      }
    });
    if (isMoving) [before, room] = [room, findRoom(placed, apart, ends)];
  }
  return room;
}
