// Needs: the places, and the room of each block.
// Leaves: the route of a stretch of an edge, from the upper end down. A stretch
// is the whole edge, but that one ends at the middle of each segment of a trunk.
// Those stay upright in their places, so all their edges draw the same line.
//
// The route is the shortest way through the edge's room, like a taut string. It
// has a corner where the room of its segment is too narrow for a straight line,
// and one where it would leave a node so flatly as to touch the next. Corners
// lie a little way into the gaps, so that they can be rounded.
import { clamp } from "../../geometry/boxes.ts";
import { aside } from "../../geometry/curves.ts";
import type { Point } from "../../types.ts";
import { endAt, LANE_GAP } from "../around/surroundings.ts";
import { segmentsOf } from "../blocks.ts";
import { clearanceOf } from "../position/separations.ts";
import {
  type Corner,
  pathAt,
  type Placed,
  type Route,
  type Wall,
} from "./placed.ts";
import type { Room } from "./room.ts";
import { taut } from "./taut.ts";

/** The share of a gap over which its level links are spread. */
const STAGGERED = 0.22;

/** How far into a gap a corner lies that is not staggered. */
const LIFT = 4;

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

/** The blocks of each stretch of an edge, from the top down. */
export function stretchesOf(
  { problem, blocks }: Placed,
  edge: number,
): number[][] {
  const { tail, head } = problem.edges[edge];
  const upper = blocks.top[tail] < blocks.top[head] ? tail : head;
  let stretch = [upper];
  const stretches = [stretch];
  for (const segment of segmentsOf(blocks, edge)) {
    stretch.push(segment);
    if (blocks.shared.has(segment)) stretches.push(stretch = [segment]);
  }
  stretch.push(tail + head - upper);
  return stretches;
}

/** `bow` moves the middle of an edge aside, away from those parallel to it. */
export function routeAcrossLayers(
  placed: Placed,
  room: Room,
  edge: number,
  stretch: number[],
  bow: number,
): Route & { gates: Wall[] } {
  const { blocks, clear, problem } = placed;
  const start = depart(placed, room, edge, stretch[0], 1);
  const end = depart(placed, room, edge, stretch.at(-1)!, -1);
  const walls = [start.wall, end.wall];
  const gates: Wall[] = [];
  const { edgesep, side } = problem.settings;
  const cut = 0.7 * clearanceOf(problem.settings);
  const label = placed.layers.ofLabel[edge];
  for (let i = 1; i < stretch.length - 1; i++) {
    const segment = stretch[i];
    const first = blocks.top[segment], last = blocks.bottom[segment];
    // A little play spares corners that nobody would miss, but not at a label.
    const shut = label >= first && label <= last ? side : 0;
    for (let isLower = 0; isLower < 2; isLower++) {
      const layer = isLower ? last : first, flow = 2 * isLower - 1;
      const y = isLower ? clear.bottom[last] : clear.top[first];
      const left = room.left[2 * segment + isLower],
        right = room.right[2 * segment + isLower];
      const less = shut < 0 ? 1 / 8 : 1, more = shut > 0 ? 1 / 8 : 1;
      gates.push({
        y: y + flow * lift(placed, edge, layer, flow),
        left: left - less * edgesep / 4,
        right: right + more * edgesep / 4,
      });
      walls.push({ y, left: left - less * cut, right: right + more * cut });
    }
  }
  let corners: Point[] = [], out: Point | undefined, into: Point | undefined;
  if (bow) {
    const middle = aside(start.origin, end.origin, bow);
    const margin = (end.turn.y - start.turn.y) / 4;
    middle.y = clamp(middle.y, start.turn.y + margin, end.turn.y - margin);
    corners = [middle];
  }
  // A corner at one end changes the way, which may then need one at the other.
  for (let before = -1; before < Number(!!out) + Number(!!into);) {
    before = Number(!!out) + Number(!!into);
    if (gates.length > 0) {
      corners = taut(out ?? start.origin, into ?? end.origin, gates);
    }
    out ??= turnFor(start, corners[0] ?? into ?? end.origin);
    into ??= turnFor(end, corners.at(-1) ?? out ?? start.origin);
  }
  // Rounded up to one wall, the staggered corners of a fan would cut each other.
  if (out) addShifted(walls, start);
  if (into) addShifted(walls, end);
  const points = start.path;
  if (out) points.push(out);
  for (const corner of corners) points.push(corner);
  if (into) points.push(into);
  for (let i = end.path.length - 1; i >= 0; i--) points.push(end.path[i]);
  return { points, walls, gates };
}

/** Adds a departure's wall again, as near to its corner as if that were not staggered. */
function addShifted(walls: Wall[], { wall, turn, flow }: Departure): void {
  const y = turn.y - flow * LIFT, { left, right } = wall;
  if (flow * (y - wall.y) > 0.01) walls.push({ y, left, right });
}

function depart(
  placed: Placed,
  room: Room,
  edge: number,
  node: number,
  flow: number,
): Departure {
  const { clear, blocks, layers, problem, x, y } = placed;
  if (node >= blocks.firstSegment) {
    const top = clear.top[blocks.top[node]];
    const bottom = clear.bottom[blocks.bottom[node]];
    const layer = (flow > 0 ? blocks.bottom : blocks.top)[node];
    const end = 2 * node + Number(flow > 0), level = flow > 0 ? bottom : top;
    const cut = 0.7 * clearanceOf(problem.settings);
    const wall = {
      y: level,
      left: room.left[end] - cut,
      right: room.right[end] + cut,
    };
    const origin = {
      x: x[node],
      y: level + flow * lift(placed, edge, layer, flow),
    };
    const path = [{ x: x[node], y: (top + bottom) / 2 }, origin];
    return { path, origin, wall, flow, turn: wall };
  }
  const layer = layers.ofNode[node], gap = flow > 0 ? layer : layer - 1;
  const end = endAt(placed, placed.around, edge, node);
  const radius = end.path.length > 2 ? 2 * LANE_GAP : undefined;
  const path = pathAt(placed, node, end.path, radius);
  if (end.direction) {
    // Diagonally, the next node is soon in the way.
    const most = end.direction.x ? problem.settings.nodesep / 2 : 30;
    const stub = Math.min(most, (clear.top[gap + 1] - clear.bottom[gap]) / 3);
    const { x, y } = path[0];
    path.push({ x: x + end.direction.x * stub, y: y + flow * stub });
  }
  const origin = path[path.length - 1];
  const level = flow > 0 ? clear.bottom[layer] : clear.top[layer];
  const wall = {
    y: level,
    left: room.left[2 * node],
    right: room.right[2 * node],
  };
  const fences = placed.fences.get(2 * layer + Number(flow > 0));
  if (fences) keepBetween(fences, origin.x, wall);
  const half = problem.nodes[node].width / 2;
  // Where nothing is near, edges still fan out, so that their arrows part.
  const fan = half + 2.5 * Math.abs(level - y[layer]);
  const turn = {
    y: level + flow * lift(placed, edge, layer, flow),
    left: Math.min(origin.x, Math.max(wall.left, x[node] - fan)),
    right: Math.max(origin.x, Math.min(wall.right, x[node] + fan)),
  };
  if (end.lane === 1) {
    [wall.left, turn.left] = [
      Math.max(wall.left, x[node] + half + 2),
      origin.x,
    ];
  } else if (end.lane === -1) {
    [wall.right, turn.right] = [
      Math.min(wall.right, x[node] - half - 2),
      origin.x,
    ];
  }
  return { path, origin, wall, flow, turn };
}

/** Narrows a wall to the fences on either side of `x`. */
function keepBetween(fences: number[][], x: number, wall: Wall): void {
  let low = 0, high = fences.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (fences[middle][0] < x) low = middle + 1;
    else high = middle;
  }
  wall.left = Math.max(
    wall.left,
    Math.min(x, fences[low - 1]?.[1] ?? -Infinity),
  );
  wall.right = Math.min(wall.right, fences[low]?.[0] ?? Infinity);
}

/** The corner that an edge needs on its way to `target`, if it needs one. */
function turnFor(
  { origin, wall, flow, turn }: Departure,
  target: Point,
): Point | undefined {
  if (flow * (origin.y - wall.y) >= 0) return undefined;
  const across = xOnLine(turn.y, origin, target) - origin.x;
  const most = (across > 0 ? turn.right : turn.left) - origin.x;
  // The flatter edges share the last of the room, and so keep their order.
  const free = 0.8 * most;
  if (Math.abs(across) <= Math.abs(free)) return undefined;
  return { x: origin.x + most - (most - free) * free / across, y: turn.y };
}

/** How far into the gap below (1) or above (-1) `layer` a corner of `edge` lies. */
function lift(
  { clear, stagger }: Placed,
  edge: number,
  layer: number,
  flow: number,
): number {
  const gap = flow > 0 ? layer : layer - 1;
  const height = clear.top[gap + 1] - clear.bottom[gap],
    low = stagger(edge, gap);
  const share = low === undefined ? 0 : flow > 0 ? low : 1 - low;
  return Math.min(LIFT, height / 6) + share * height * STAGGERED;
}

/** Where the line through two points is at the level `y`. */
export function xOnLine(y: number, from: Point, to: Point): number {
  return from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y);
}
