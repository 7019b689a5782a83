// Needs: the places, and the room of each block.
// Leaves: the route of an edge between two layers, from the upper end down.
//
// The route is the shortest way through the edge's room, like a taut string. It
// has a corner where the room of its segment is too narrow for a straight line,
// and one where it would leave a node so flatly as to touch the next. Corners
// lie a little way into the gaps, so that they can be rounded.
import { clamp, distance } from "../../geometry/boxes.ts";
import { mix } from "../../geometry/curves.ts";
import type { Point } from "../../types.ts";
import { endAt, LANE_GAP } from "../around/surroundings.ts";
import { clearanceOf } from "../position/separations.ts";
import {
  type Corner,
  pathAt,
  type Placed,
  type Route,
  type Wall,
} from "./placed.ts";
import type { Room } from "./room.ts";

/** How an edge comes out of the band of one of its nodes. */
interface Departure {
  path: Corner[];
  /** The end of the path. */
  origin: Point;
  wall: Wall;
  /** 1 if it goes down, -1 if up. */
  flow: number;
  /** The level of its corner, and the least and the greatest x for that. */
  turn: Wall;
}

/** `bow` moves the middle of an edge aside, away from those parallel to it. */
export function routeAcrossLayers(
  placed: Placed,
  room: Room,
  edge: number,
  [upper, lower]: [number, number],
  bow: number,
): Route {
  const { blocks, bands, problem } = placed;
  const start = depart(placed, room, edge, upper, 1);
  const end = depart(placed, room, edge, lower, -1);
  const walls = [start.wall, end.wall];
  const segment = blocks.segmentOf[edge];
  let corners: (Point | undefined)[];
  if (segment >= 0) {
    const first = blocks.top[segment], last = blocks.bottom[segment];
    const left = room.left[segment], right = room.right[segment];
    const inRoom = (y: number, from: Point, to: Point): Point => ({
      x: clamp(xAt(y, from, to), left, right),
      y,
    });
    const top = bands.top[first] - lift(placed, first - 1);
    const bottom = bands.bottom[last] + lift(placed, last);
    let a = inRoom(top, start.origin, end.origin);
    let b = inRoom(bottom, a, end.origin);
    a = inRoom(top, start.origin, b);
    const out = turnFor(start, a), into = turnFor(end, b);
    // A corner that has moved may let the next one go.
    if (out && a.x > left && a.x < right) a = inRoom(top, out, b);
    if (into && b.x > left && b.x < right) b = inRoom(bottom, a, into);
    corners = [out, a, b, into];
    const cut = 0.7 * clearanceOf(problem.settings);
    for (const y of [bands.top[first], bands.bottom[last]]) {
      walls.push({ y, left: left - cut, right: right + cut });
    }
  } else if (bow) {
    const middle = aside(start.origin, end.origin, bow);
    const margin = (end.turn.y - start.turn.y) / 4;
    middle.y = clamp(middle.y, start.turn.y + margin, end.turn.y - margin);
    corners = [turnFor(start, middle), middle, turnFor(end, middle)];
  } else {
    let out = turnFor(start, end.origin);
    const into = turnFor(end, out ?? start.origin);
    if (into) out = turnFor(start, into);
    corners = [out, into];
  }
  const points = start.path;
  for (const corner of corners) if (corner) points.push(corner);
  points.push(...end.path.reverse());
  return { points, walls };
}

/** The point that is `by` to the right of the middle of a line that goes down. */
export function aside(from: Point, to: Point, by: number): Point {
  const { x, y } = mix(from, to, 0.5), share = by / distance(from, to);
  return { x: x + (to.y - from.y) * share, y: y - (to.x - from.x) * share };
}

function depart(
  placed: Placed,
  room: Room,
  edge: number,
  node: number,
  flow: number,
): Departure {
  const { bands, layers, problem, x, y } = placed;
  const layer = layers.ofNode[node], gap = flow > 0 ? layer : layer - 1;
  const end = endAt(placed, placed.around, edge, node);
  const radius = end.path.length > 2 ? 2 * LANE_GAP : undefined;
  const path = pathAt(placed, node, end.path, radius);
  if (end.direction) {
    // Diagonally, the next node is soon in the way.
    const most = end.direction.x ? problem.settings.nodesep / 2 : 30;
    const stub = Math.min(most, (bands.top[gap + 1] - bands.bottom[gap]) / 3);
    const { x, y } = path[0];
    path.push({ x: x + end.direction.x * stub, y: y + flow * stub });
  }
  const origin = path[path.length - 1];
  const level = flow > 0 ? bands.bottom[layer] : bands.top[layer];
  const wall = { y: level, left: room.left[node], right: room.right[node] };
  const half = problem.nodes[node].width / 2;
  // Where nothing is near, edges still fan out, so that their arrows part.
  const fan = half + 4 * Math.abs(level - y[layer]);
  const turn = {
    y: level + flow * lift(placed, gap),
    left: Math.min(origin.x, Math.max(wall.left, x[node] - fan)),
    right: Math.max(origin.x, Math.min(wall.right, x[node] + fan)),
  };
  if (end.lane === 1) [wall.left, turn.left] = [x[node] + half + 2, origin.x];
  if (end.lane === -1) {
    [wall.right, turn.right] = [x[node] - half - 2, origin.x];
  }
  return { path, origin, wall, flow, turn };
}

/** The corner that an edge needs on its way to `target`, if it needs one. */
function turnFor(
  { origin, wall, flow, turn }: Departure,
  target: Point,
): Point | undefined {
  if (flow * (origin.y - wall.y) >= 0) return undefined;
  const across = xAt(turn.y, origin, target) - origin.x;
  const most = (across > 0 ? turn.right : turn.left) - origin.x;
  // The flatter edges share the last of the room, and so keep their order.
  const free = 0.8 * most;
  if (Math.abs(across) <= Math.abs(free)) return undefined;
  return { x: origin.x + most - (most - free) * free / across, y: turn.y };
}

/** How far into the gap below `layer` a corner lies. */
function lift({ bands }: Placed, layer: number): number {
  return Math.min(10, (bands.top[layer + 1] - bands.bottom[layer]) / 6);
}

function xAt(y: number, from: Point, to: Point): number {
  return from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y);
}
