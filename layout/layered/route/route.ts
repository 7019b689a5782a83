// Needs: the places.
// Leaves: each edge's way from tail to head, in the style that `splines` asks
// for, and the place that was kept for its label.
import { clamp, distance } from "../../geometry/boxes.ts";
import { aside, curveAlong, lineTo, mix, xAt } from "../../geometry/curves.ts";
import type { PlacedEdge, Point } from "../../types.ts";
import { LOOP_GAP } from "../around/loops.ts";
import { endAt } from "../around/surroundings.ts";
import type { Link } from "../blocks.ts";
import { LABEL_GAP } from "../position/separations.ts";
import { addTo } from "../solve/lists.ts";
import { routeAcrossLayers, stretchesOf } from "./across_layers.ts";
import { pathAt, type Placed, type Route } from "./placed.ts";
import type { Room } from "./room.ts";
import { round } from "./round.ts";
import { routeOnTracks, type Tracks } from "./tracks.ts";
import { routeWithinLayer } from "./within_layer.ts";

/** An edge's curve, which may start inside its node. */
export type RoutedEdge = Pick<PlacedEdge, "label"> & { curve: Point[] };

export function routeEdges(
  placed: Placed,
  room: Room,
  tracks: Tracks | undefined,
): RoutedEdge[] {
  const { problem: { edges, settings }, layers, blocks, around } = placed;
  const flats = new Map(around.flats.map((flat) => [flat.edge, flat]));
  const bows = bowsOfParallels(placed);
  const isSmooth = settings.splines === "spline" || settings.splines === "line";
  const ofTrunks = new Map<Link, Point[]>();
  function curveOf(route: Route, edge: number, bow: number): Point[] {
    if (bow && !tracks) partEnds(placed, edge, route.points, bow);
    route.points = corners(route.points);
    return isSmooth && route.points.length > 2
      ? round(route)
      : curveAlong(route.points);
  }
  return edges.map(({ tail, head }, edge) => {
    const flat = flats.get(edge), loop = around.loops.get(edge);
    const isForward = flat
      ? flat.left === tail
      : layers.ofNode[tail] <= layers.ofNode[head];
    const ends: [number, number] = isForward ? [tail, head] : [head, tail];
    const bow = bows.get(edge) ?? 0;
    let route: Route | undefined, curve: Point[] = [];
    if (loop) {
      route = {
        // A loop around labels must not cut their corners.
        points: pathAt(
          placed,
          tail,
          loop.points,
          (loop.points.length > 6 ? 1.25 : 2) * LOOP_GAP,
        ),
        walls: [],
        label: loop.label && pathAt(placed, tail, [loop.label])[0],
      };
    } else if (flat) route = routeWithinLayer(placed, room, flat, bow);
    else if (tracks) route = routeOnTracks(placed, tracks, edge, ends);
    else if (settings.splines === "line") route = line(placed, edge, ends, bow);
    if (route) curve = curveOf(route, edge, bow);
    else if (!blocks.ways.has(edge)) {
      const [stretch] = stretchesOf(placed, edge);
      curve = curveOf(
        routeAcrossLayers(placed, room, edge, stretch, bow),
        edge,
        bow,
      );
    } else {
      // A stretch of a trunk is routed once, for the edge that it is listed under.
      const way = blocks.ways.get(edge)!;
      let next = 0;
      for (const stretch of stretchesOf(placed, edge)) {
        const link = way[next];
        next += stretch.length - 1;
        if (!ofTrunks.has(link)) {
          const route = routeAcrossLayers(placed, room, link.edge, stretch, 0);
          ofTrunks.set(link, curveOf(route, edge, 0));
        }
        append(curve, ofTrunks.get(link)!);
      }
    }
    const label = layers.ofLabel[edge] < 0
      ? route?.label
      : labelBeside(placed, edge, curve);
    return { curve: isForward ? curve : curve.reverse(), label };
  });
}

/** Adds a copy of `more` to a curve. Two upright lines in a row become one. */
function append(curve: Point[], more: Point[]): void {
  const isUpright = (points: Point[]): boolean =>
    points.every(({ x }) => x === more[0].x);
  let from = curve.length > 0 ? 1 : 0;
  if (from && isUpright(curve.slice(-4)) && isUpright(more.slice(0, 4))) {
    curve.length -= 3;
    lineTo(curve, more[3]);
    from = 4;
  }
  for (const { x, y } of more.slice(from)) curve.push({ x, y });
}

/** How far aside each edge goes that would lie on another between its nodes. */
function bowsOfParallels(placed: Placed): Map<number, number> {
  const { problem: { nodes, edges, settings }, blocks, around } = placed;
  const arcs = placed.arcs.rise;
  const pairs = new Map<number, number[]>();
  edges.forEach(({ tail, head }, edge) => {
    const isFree = blocks.segmentOf[edge] < 0 || settings.splines === "line";
    if (!isFree || tail === head || arcs.has(edge)) return;
    const pair = Math.min(tail, head) * nodes.length + Math.max(tail, head);
    addTo(pairs, pair, edge);
  });
  const bows = new Map<number, number>();
  for (const pair of pairs.values()) {
    if (pair.length === 1) continue;
    const { tail, head } = edges[pair[0]];
    const byPorts = new Map<string, number[]>();
    for (const edge of pair) {
      const [a, b] = [tail, head].map((node) =>
        endAt(placed, around, edge, node).path[0]
      );
      addTo(byPorts, `${a.x} ${a.y} ${b.x} ${b.y}`, edge);
    }
    for (const same of byPorts.values()) {
      // With `concentrate`, those that look the same lie on each other.
      const looks = same.map((edge) =>
        edges[edge].kinds && !edges[edge].label ? edges[edge].look! : ~edge
      );
      const places = new Map([...new Set(looks)].map((look, i) => [look, i]));
      // A curve goes half as far aside as its corner.
      const gap = Math.min(26, 4 + 150 / places.size) /
        (settings.splines === "polyline" ? 2 : 1);
      same.forEach((edge, i) =>
        bows.set(edge, (places.get(looks[i])! - (places.size - 1) / 2) * gap)
      );
    }
  }
  return bows;
}

/** Moves the ends of a bowed edge aside too, so that the arrows part. */
function partEnds(
  { problem: { nodes, edges } }: Placed,
  edge: number,
  points: Point[],
  bow: number,
): void {
  const { tail, head, tailPort, headPort } = edges[edge];
  if (tailPort || headPort || points.length !== 3) return;
  const room = Math.min(
    ...[tail, head].flatMap((
      node,
    ) => [nodes[node].width, nodes[node].height]),
  ) / 4;
  const [from, , to] = points, middle = mix(from, to, 0.5);
  const moved = aside(from, to, clamp(bow / 3, -room, room));
  for (const end of [from, to]) {
    end.x += moved.x - middle.x;
    end.y += moved.y - middle.y;
  }
}

function line(
  placed: Placed,
  edge: number,
  ends: [number, number],
  bow: number,
): Route {
  const [from, to] = ends.map((node) =>
    pathAt(placed, node, endAt(placed, placed.around, edge, node).path)[0]
  );
  return { points: [from, aside(from, to, bow), to], walls: [] };
}

/** The points without those at which the way does not turn. */
function corners<P extends Point>(points: P[]): P[] {
  if (points.length === 2) return points;
  const kept = [points[0]];
  for (let i = 1; i < points.length - 1; i++) {
    const a = kept[kept.length - 1], b = points[i], c = points[i + 1];
    const area = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    if (Math.abs(area) > 0.02 * distance(a, c)) kept.push(b);
  }
  kept.push(points[points.length - 1]);
  return kept;
}

/** The place where a label touches its curve, in the layer that is for it. */
function labelBeside(
  { problem: { edges, settings: { side } }, layers, y }: Placed,
  edge: number,
  curve: Point[],
): Point {
  const { width, height } = edges[edge].label!;
  const level = y[layers.ofLabel[edge]];
  const nearest = Math.max(
    ...[-0.5, 0, 0.5].map((by) => side * xAt(curve, level + by * height)),
  );
  return { x: side * (nearest + LABEL_GAP + width / 2), y: level };
}
