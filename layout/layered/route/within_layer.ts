// Needs: the places, and the room of each node.
// Leaves: the route of an edge within a layer, from the left end on.
import { clamp } from "../../geometry/boxes.ts";
import { aside } from "../../geometry/curves.ts";
import type { FlatEdge } from "../around/flat_edges.ts";
import { endAt, LANE_GAP } from "../around/surroundings.ts";
import { pathAt, type Placed, type Route } from "./placed.ts";
import type { Room } from "./room.ts";

/** `bow` moves the middle of an edge aside, away from those parallel to it. */
export function routeWithinLayer(
  placed: Placed,
  room: Room,
  flat: FlatEdge,
  bow: number,
): Route {
  return flat.flow ? arc(placed, room, flat) : straight(placed, flat, bow);
}

function straight(
  placed: Placed,
  { edge, left, right }: FlatEdge,
  bow: number,
): Route {
  const { problem, around, x } = placed;
  const isSquare = problem.settings.splines === "ortho";
  const [start, end] = [left, right].map((node) =>
    endAt(placed, around, edge, node)
  );
  const [a] = pathAt(placed, left, start.path);
  const [b] = pathAt(placed, right, end.path);
  const from = x[left] + around.extents[left].right;
  const to = x[right] + around.extents[right].left;
  const points = [a, b];
  if (isSquare && !(start.direction && end.direction)) {
    // An end without a port moves up or down, as far as its node allows.
    const level = (start.direction ? a.y : b.y) + bow / 3;
    for (const [node, point] of [[left, a], [right, b]] as const) {
      if ((point === a ? start : end).direction) continue;
      const most = 0.4 * problem.nodes[node].height;
      point.y = clamp(level, point.y - most, point.y + most);
    }
  }
  if (Math.abs(a.y - b.y) > 0.01) {
    const stub = (to - from) / (isSquare ? 2 : 3);
    points.splice(1, 0, { x: from + stub, y: a.y }, { x: to - stub, y: b.y });
  } else if (bow && !isSquare) points.splice(1, 0, aside(a, b, bow));
  const { label } = problem.edges[edge];
  const y = (a.y + b.y - (label?.height ?? 0)) / 2 - 2;
  return { points, walls: [], label: label && { x: (from + to) / 2, y } };
}

function arc(
  placed: Placed,
  room: Room,
  { edge, left, right, flow }: FlatEdge,
): Route {
  const { problem, around, bands, x } = placed;
  const layer = placed.layers.ofNode[left];
  const level = flow > 0 ? bands.bottom[layer] : bands.top[layer];
  const y = level + flow * placed.arcs.rise.get(edge)!;
  const [start, end] = [left, right].map((node) => {
    const { path, direction, lane } = endAt(placed, around, edge, node);
    const points = pathAt(placed, node, path, 2 * LANE_GAP);
    const isUpright = direction || lane || problem.settings.splines === "ortho";
    const lean = Math.min(
      problem.nodes[node].width / 2,
      (x[right] - x[left]) / 4,
    );
    const shift = isUpright ? 0 : node === left ? lean : -lean;
    const radius = lane ? 2 * LANE_GAP : undefined;
    const wall = {
      y: level,
      left: room.left[2 * node],
      right: room.right[2 * node],
    };
    points.push({ x: points[points.length - 1].x + shift, y, radius, wall });
    return points;
  });
  const middle = (start[start.length - 1].x + end[end.length - 1].x) / 2;
  const { label } = problem.edges[edge];
  return {
    points: [...start, ...end.reverse()],
    walls: [],
    label: label && { x: middle, y: y + flow * (label.height / 2 + 2) },
  };
}
