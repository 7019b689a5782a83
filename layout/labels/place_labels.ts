// Needs: nodes, routes and clusters in their places, in the graph's order.
// Leaves: a place for every label of a node or an edge, where it covers no node
// and no other label, and if it can, no edge. Each has a list of places that suit it, and takes the
// first that is free. Edges' main labels choose first.
import { numberOr } from "../attributes.ts";
import { boxAround, distance } from "../geometry/boxes.ts";
import { curveAlong, flatten, mix } from "../geometry/curves.ts";
import type {
  Placement,
  Point,
  Size,
  SizedEdge,
  SizedGraph,
} from "../types.ts";
import { FreeSpace } from "./free_space.ts";

/** Among more edges than this, a label seldom finds room between them. */
const MOST_AVOIDED = 5000;
/** Among so few, even the labels that have room of their own are checked. */
const FEW = 300;

/** With `mayMove`, a label that has a place is moved if it covers something. */
export function placeLabels(
  graph: SizedGraph,
  { nodes, edges, clusters }: Required<Placement>,
  mayMove: boolean,
): void {
  const hasLabels = graph.nodes.some((node) => node.xlabel) ||
    graph.edges.some((e) => e.label || e.xlabel || e.tailLabel || e.headLabel);
  if (!hasLabels) return;
  const space = new FreeSpace();
  const index = new Map(graph.nodes.map(({ id }, i) => [id, i]));
  graph.nodes.forEach((node, i) =>
    space.take(boxAround(nodes[i].center, node))
  );
  const sizes = new Map(graph.clusters?.map(({ id, label }) => [id, label]));
  for (const { id, label } of clusters) {
    const size = sizes.get(id);
    if (label && size) space.take(boxAround(label, size));
  }
  // Only a label between two ranks has room that all edges keep out of.
  const axis = /^(LR|RL)$/.test(graph.attributes?.rankdir ?? "") ? "x" : "y";
  const centerOf = (id: string): Point => nodes[index.get(id)!].center;
  const mayBeCrossed = (edge: SizedEdge, i: number): unknown =>
    edge.xlabel ?? edge.headLabel ?? edge.tailLabel ?? (edge.label &&
      (!edges[i].label ||
        mayMove && centerOf(edge.tail)[axis] === centerOf(edge.head)[axis]));
  if (
    edges.length <= MOST_AVOIDED &&
    (edges.length <= FEW || graph.nodes.some((node) => node.xlabel) ||
      graph.edges.some(mayBeCrossed))
  ) {
    graph.edges.forEach(({ attributes }, i) => {
      const { curve } = edges[i];
      if (curve && !attributes?.style?.includes("invis")) {
        space.avoid(flatten(curve, 6));
      }
    });
  }
  function place(
    size: Size,
    given: Point | undefined,
    choices: () => Point[],
  ): Point {
    if (!given) return space.place(size, choices());
    if (mayMove) {
      return space.place(
        size,
        space.suits(size, given) ? [given] : [given, ...choices()],
      );
    }
    space.take(boxAround(given, size));
    return given;
  }

  for (const kind of ["label", "headLabel", "tailLabel", "xlabel"] as const) {
    graph.edges.forEach((edge, i) => {
      const size = edge[kind], placed = edges[i];
      if (!size) return;
      placed[kind] = place(size, placed[kind], () => {
        const ends = [edge.tail, edge.head].map(centerOf);
        const line = flatten(placed.curve ?? curveAlong(ends), 6);
        if (kind === "headLabel") return atEnd(line.reverse(), size, edge);
        return kind === "tailLabel"
          ? atEnd(line, size, edge)
          : along(line, size);
      });
    });
  }
  graph.nodes.forEach((node, i) => {
    const { xlabel } = node, { x, y } = nodes[i].center;
    if (!xlabel) return;
    const dx = (node.width + xlabel.width) / 2;
    const dy = (node.height + xlabel.height) / 2;
    nodes[i].xlabel = place(
      xlabel,
      nodes[i].xlabel,
      () =>
        [-1, 1, 0].flatMap((down) =>
          [-1, 1, 0].map((across) => ({ x: x + across * dx, y: y + down * dy }))
        ),
    );
  });
}

/** Places beside a line, from its middle outward. */
function along(line: Point[], size: Size): Point[] {
  const length = line.reduce(
    (sum, point, i) => sum + distance(point, line[i - 1] ?? point),
    0,
  );
  return [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6, 7, -7, 8, -8].flatMap((
    step,
  ) => beside(line, (0.5 - step / 20) * length, size));
}

/** Places near the start of a line, where `labelangle` and `labeldistance` say. */
function atEnd(line: Point[], size: Size, { attributes }: SizedEdge): Point[] {
  const near = [6, 10, 14, 20, 28, 38].flatMap((far) =>
    beside(line, far, size)
  );
  if (!attributes?.labelangle && !attributes?.labeldistance) return near;
  const { way } = walk(line, 5);
  const angle = numberOr(attributes.labelangle, -25, -180) * Math.PI / 180;
  // Runtimes differ in the last digits of these.
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map(Math.fround);
  const far = 10 * numberOr(attributes.labeldistance, 1);
  const asked = [far, far + 4, far + 8].map((by) => ({
    x: line[0].x + by * (way.x * cos + way.y * sin),
    y: line[0].y + by * (way.y * cos - way.x * sin),
  }));
  return [...asked, ...near];
}

/** The two places that touch a line, `far` along it. */
function beside(line: Point[], far: number, { width, height }: Size): Point[] {
  const { point, way } = walk(line, far);
  const by = 4 + (Math.abs(way.y) * width + Math.abs(way.x) * height) / 2;
  // Right of an upright line, and over a level one, come first.
  const first = way.x + way.y < 0 ? -by : by;
  return [first, -first].map((step) => ({
    x: point.x + step * way.y,
    y: point.y - step * way.x,
  }));
}

/** The point that is `far` along a line, and the way that it goes there. */
function walk(line: Point[], far: number): { point: Point; way: Point } {
  let found = { point: line[0], way: { x: 0, y: 1 } };
  for (let i = 1; i < line.length && far >= 0; i++) {
    const from = line[i - 1], to = line[i], step = distance(from, to);
    if (step === 0) continue;
    found = {
      point: mix(from, to, Math.min(1, far / step)),
      way: { x: (to.x - from.x) / step, y: (to.y - from.y) / step },
    };
    far -= step;
  }
  return found;
}
