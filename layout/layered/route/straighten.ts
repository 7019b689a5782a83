// Needs: the blocks' x, and their separations.
// Leaves: the room for each edge's route, shared out so that routes are straight.
//
// An edge that moves within its room leaves more to the one behind it. So the
// edges are pulled taut and the room is found anew, in as many rounds as the
// graph's size allows.
import { clamp } from "../../geometry/boxes.ts";
import { segmentsOf } from "../blocks.ts";
import type { Constraints } from "../solve/constraints.ts";
import { routeAcrossLayers, xOnLine } from "./across_layers.ts";
import type { Placed } from "./placed.ts";
import { findRoom, type Room } from "./room.ts";

const MOST_ROUNDS = 10;
/** The segments of all rounds together. */
const MOST_SEGMENTS = 4000;

export function straighten(placed: Placed, apart: Constraints): Room {
  const { blocks, problem: { edges, settings }, layers, x } = placed;
  const ends = new Float64Array(2 * blocks.count).map((_, end) => x[end >> 1]);
  let room = findRoom(placed, apart, ends);
  const rounds = /^(ortho|line)$/.test(settings.splines)
    ? 0
    : Math.min(MOST_ROUNDS, MOST_SEGMENTS / blocks.edgeOf.length);
  for (let round = 1; round <= rounds; round++) {
    edges.forEach(({ tail, head }, edge) => {
      if (blocks.segmentOf[edge] < 0) return;
      const nodes: [number, number] = layers.ofNode[tail] < layers.ofNode[head]
        ? [tail, head]
        : [head, tail];
      const { points, gates } = routeAcrossLayers(placed, room, edge, nodes, 0);
      let end = 2 * segmentsOf(blocks, edge)[0], next = 1;
      for (const { y } of gates) {
        while (points[next].y < y) next++;
        const on = xOnLine(y, points[next - 1], points[next]);
        ends[end] = clamp(on, room.left[end], room.right[end]);
        end++;
      }
    });
    room = findRoom(placed, apart, ends);
  }
  return room;
}
