// Needs: a node, and the extent of all that lies around it so far.
// Leaves: its loops' routes, from its centre, and the extent grown by them.
//
// A loop goes out to a ring around the extent, follows the ring the shorter
// way, and comes back. Its label stands outside the ring, and inside the next loop.
import { Bounds, boxAround } from "../../geometry/boxes.ts";
import { mix } from "../../geometry/curves.ts";
import type { Point, Size } from "../../types.ts";
import type { Edge, Settings, TurnedPort } from "../problem.ts";
import { type Exit, exitOf, sidesAcross } from "./ports.ts";

export interface Loop {
  points: Point[];
  label?: Point;
  /** The stretch of x that the node's other edges keep out of, for the label. */
  fence?: [left: number, right: number];
}

/** The distance from a loop to what it goes around. An arrow fits in it. */
export const LOOP_GAP = 16;

/** `isOpen` says whether edges leave the node upward (-1) or downward (1). */
export function routeLoops(
  edges: Edge[],
  node: Size,
  extent: Bounds,
  settings: Settings,
  isOpen: (flow: number) => boolean,
): Loop[] {
  const loops: Loop[] = [], texts = new Bounds();
  function route(i: number, way: (ring: Ring) => Point[]): void {
    const points = way({
      left: extent.left - LOOP_GAP,
      right: extent.right + LOOP_GAP,
      top: extent.top - LOOP_GAP,
      bottom: extent.bottom + LOOP_GAP,
    });
    for (const point of points) extent.add(point);
    loops[i] = { points };
  }
  function name(i: number): void {
    const { points } = loops[i], size = edges[i].label;
    if (!size) return;
    const from = points[(points.length - 1) >> 1],
      to = points[points.length >> 1];
    const label = loops[i].label = mix(from, to, 0.5);
    const isLevel = Math.abs(to.x - from.x) > Math.abs(to.y - from.y);
    if (isLevel && !isOpen(Math.sign(label.y))) {
      label.y = label.y > 0
        ? extent.bottom + size.height / 2 + 2
        : extent.top - size.height / 2 - 2;
    } else {
      const side = Math.sign(label.x) || settings.side;
      label.x = side > 0
        ? extent.right + size.width / 2 + 3
        : extent.left - size.width / 2 - 3;
      loops[i].fence = [
        label.x - size.width / 2 - 2,
        label.x + size.width / 2 + 2,
      ];
      if (side === settings.side) texts.add(boxAround(label, size));
    }
    extent.add(boxAround(label, size));
  }
  if (edges.length > 1 && edges.some(({ label }) => label)) {
    extent.add({ x: settings.side * (node.width / 2 + 10), y: 0 });
  }
  // A loop between ports has no choice of its way out, so no label may be there yet.
  const all = edges.map((_, i) => i);
  const hasPort = (i: number): boolean =>
    !!(edges[i].tailPort ?? edges[i].headPort);
  const ported = all.filter(hasPort), plain = all.filter((i) => !hasPort(i));
  for (const i of ported) {
    route(i, (ring) => betweenPorts(edges[i], node, ring, settings));
  }
  ported.forEach(name);
  plain.forEach((i, nth) => {
    route(
      i,
      (ring) =>
        besideNode(node, ring, texts, (nth + 1) / plain.length, settings),
    );
    name(i);
    // The next one goes around this one too.
    if (texts.box) { for (const point of loops[i].points) texts.add(point); }
  });
  return loops;
}

type Ring = Record<"left" | "right" | "top" | "bottom", number>;

/** `share` grows to 1 over the loops of one node, so that they nest. */
function besideNode(
  { width, height }: Size,
  ring: Ring,
  texts: Bounds,
  share: number,
  { side, splines }: Settings,
): Point[] {
  const x = side > 0 ? ring.right : ring.left;
  const most = Math.min(height * 0.4, Math.abs(x) - width / 2, 36);
  const near = Math.max(4, most * (0.25 + 0.6 * share));
  const y = Math.max(near, 5 - texts.top, 5 + texts.bottom);
  const isSquare = splines === "ortho";
  const first = [{ x: 0, y: isSquare ? -Math.min(near, height * 0.4) : 0 }];
  if (y > near) {
    // It widens between the node and the first label, the outer ones sooner.
    const out = side * (width / 2 + 26 - 12 * share);
    first.push(
      isSquare
        ? { x: out, y: first[0].y }
        : { x: side * (width / 2 + 8), y: -near },
      { x: out, y: -y },
    );
  } else if (!isSquare) first.push({ x: side * (width / 2 + 6), y: -y });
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
