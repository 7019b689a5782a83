// Needs: a node, and the extent of all that lies around it so far.
// Leaves: a loop's route, from the node's centre, and the extent grown by it.
//
// A loop goes out to a ring around the extent, follows the ring the shorter
// way, and comes back. Its label stands outside the ring.
import type { Bounds } from "../../geometry/boxes.ts";
import { boxAround } from "../../geometry/boxes.ts";
import { mix } from "../../geometry/curves.ts";
import type { Point, Size } from "../../types.ts";
import type { Edge, Settings, TurnedPort } from "../problem.ts";
import { type Exit, exitOf, sidesAcross } from "./ports.ts";

export interface Loop {
  points: Point[];
  label?: Point;
}

/** The distance from a loop to what it goes around. An arrow fits in it. */
export const LOOP_GAP = 16;

/** `share` grows to 1 over the loops of one node, so that they nest. */
export function routeLoop(
  edge: Edge,
  node: Size,
  extent: Bounds,
  share: number,
  settings: Settings,
): Loop {
  const ring = {
    left: extent.left - LOOP_GAP,
    right: extent.right + LOOP_GAP,
    top: extent.top - LOOP_GAP,
    bottom: extent.bottom + LOOP_GAP,
  };
  const points = edge.tailPort || edge.headPort
    ? betweenPorts(edge, node, ring, settings)
    : besideNode(node, ring, share, settings);
  for (const point of points) extent.add(point);
  if (!edge.label) return { points };

  const middle = points.length >> 1;
  const label = mix(points[middle], points[(points.length - 1) >> 1], 0.5);
  const { width, height } = edge.label;
  if (label.x === ring.right) label.x += width / 2 + 3;
  else if (label.x === ring.left) label.x -= width / 2 + 3;
  else label.y += Math.sign(label.y) * (height / 2 + 2);
  extent.add(boxAround(label, edge.label));
  return { points, label };
}

type Ring = Record<"left" | "right" | "top" | "bottom", number>;

function besideNode(
  { width, height }: Size,
  ring: Ring,
  share: number,
  { side, splines }: Settings,
): Point[] {
  const x = side > 0 ? ring.right : ring.left;
  const most = Math.min(height * 0.4, Math.abs(x) - width / 2, 36);
  const y = Math.max(4, most * (0.25 + 0.6 * share));
  const first = splines === "ortho"
    ? [{ x: 0, y: -Math.min(y, height * 0.4) }]
    : [{ x: 0, y: 0 }, { x: side * (width / 2 + 6), y: -y }];
  first.push({ x, y: first.at(-1)!.y });
  return [...first, ...first.map(({ x, y }) => ({ x, y: -y })).reverse()];
}

function betweenPorts(
  { tailPort, headPort }: Edge,
  node: Size,
  ring: Ring,
  { side, splines }: Settings,
): Point[] {
  const exit = (port: TurnedPort | undefined): Exit | undefined =>
    port && exitOf(port, node, sidesAcross(side, 1));
  // An end without a port leaves by the side that the other one takes.
  const { direction } = exit(tailPort ?? headPort)!;
  const [from, to] = [tailPort, headPort].map((port) =>
    exit(port) ?? { point: { x: 0, y: 0 }, direction }
  );
  // The sides and the corners after them are numbered clockwise from the top.
  const [start, end] = [from, to].map(({ direction: { x, y } }) =>
    x ? 2 - x : 1 + y
  );
  const onRing = ({ x, y }: Point, at: number): Point => ({
    x: at === 1 ? ring.right : at === 3 ? ring.left : x,
    y: at === 0 ? ring.top : at === 2 ? ring.bottom : y,
  });
  const points = [from.point, onRing(from.point, start)];
  const turns = (end - start + 4) % 4;
  const isClockwise = turns === 2
    ? start === 3 || start === 1 - side
    : turns === 1;
  for (let at = start; at !== end;) {
    const next = (at + (isClockwise ? 1 : 3)) % 4;
    points.push(onRing(onRing(from.point, at), next));
    at = next;
  }
  points.push(onRing(to.point, end), to.point);

  const along = start % 2 ? "y" : "x";
  const gap = points[2][along] - points[1][along];
  if (turns === 0 && Math.abs(gap) < LOOP_GAP) {
    // Two ends at one place open into a drop, or stand a little apart.
    const isSquare = splines === "ortho";
    const least = Math.min(6, node.width / 2, node.height / 2);
    const width = isSquare ? Math.max(least, Math.abs(gap)) : 1.5 * LOOP_GAP;
    const by = (gap < 0 ? -1 : 1) * (width - Math.abs(gap)) / 2;
    for (let i = isSquare ? 0 : 1; i < 2; i++) {
      points[i] = { ...points[i], [along]: points[i][along] - by };
      points[3 - i] = { ...points[3 - i], [along]: points[3 - i][along] + by };
    }
  }
  return points;
}
