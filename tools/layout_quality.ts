// Measures a drawing. Reads JSON files of the shape that `toLayout` returns.
//
//   deno run -A tools/layout_quality.ts LAYOUT.json [REFERENCE.json]
//
// Faults, which a good drawing has none of:
//   overlaps   pairs of nodes that overlap
//   through    times that an edge runs through a node that is not one of its ends
//   struck     times that an edge runs through text: a cluster's title or an edge's label.
//              A layout has no sizes for those, so a program must pass their boxes
//   loose      edges that are not routed, or that end away from their node and the outlines around it
//   straddles  nodes that lie across a cluster's outline, and clusters across each other's
//   misplaced  nodes that lie in other clusters than they do in the reference
// Costs, to compare with the reference's:
//   crossings  of edges; past 4,000 edges it is estimated from an even sample
//   spots      the places where those edges cross, which trunks make fewer than the crossings
//   overlaid   pairs of edges that share no node and run along one line, so that neither can be followed
//   length     of all edges, in points
//   area       of the bounding box, in square points
import { readFileSync } from "node:fs";
import process from "node:process";
import type {
  Box,
  EdgeLayout,
  GraphLayout,
  NodeLayout,
  Point,
} from "../adapter/mod.ts";
import type { Placement, Size, SizedGraph } from "../layout/mod.ts";

/** The faults and the costs of a drawing. */
export type Quality =
  & Record<"overlaps" | "through" | "struck" | "loose" | "straddles", number>
  & Record<"crossings" | "spots" | "overlaid" | "length" | "area", number>
  & { misplaced?: number };

/** A straight piece of the edge numbered `e`. */
interface Segment {
  p: Point;
  q: Point;
  e: number;
  size: number;
}

interface Grid {
  cell(x: number, y: number): number;
  inBox(box: Box): Iterable<number>;
  along(segment: Segment): Set<number>;
}

const SAMPLE = 4000;

function polyline({ curve, tailTip, headTip }: EdgeLayout): Point[] {
  const line = curve.slice(0, 1);
  for (let i = 0; i + 3 < curve.length; i += 3) {
    const [a, b, c, d] = curve.slice(i, i + 4);
    for (let step = 1; step <= 6; step++) {
      const t = step / 6, u = 1 - t;
      const at = (k: "x" | "y") =>
        u * u * u * a[k] + 3 * u * u * t * b[k] + 3 * u * t * t * c[k] +
        t * t * t * d[k];
      line.push({ x: at("x"), y: at("y") });
    }
  }
  return line.length
    ? [tailTip, ...line, headTip].filter((point) => !!point)
    : [];
}

const boxOf = ({ center, width, height }: Size & { center: Point }): Box => ({
  x: center.x - width / 2,
  y: center.y - height / 2,
  width,
  height,
});
const meet = (a: Box, b: Box): boolean =>
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > 1 &&
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > 1;
const contains = (a: Box, b: Box, slack = 1): boolean =>
  b.x >= a.x - slack && b.y >= a.y - slack &&
  b.x + b.width <= a.x + a.width + slack &&
  b.y + b.height <= a.y + a.height + slack;

/** Whether a segment enters the middle of a node, which every shape covers. */
function pierces(
  { p, q }: Segment,
  { center, width, height }: NodeLayout,
): boolean {
  const [ax, ay, bx, by] = [p, q].flatMap((
    { x, y },
  ) => [(x - center.x) / width, (y - center.y) / height]);
  const dx = bx - ax, dy = by - ay;
  const t = Math.max(
    0,
    Math.min(1, -(ax * dx + ay * dy) / (dx * dx + dy * dy || 1)),
  );
  return Math.hypot(ax + t * dx, ay + t * dy) < 0.35;
}

/** Whether a segment enters a text, whose box has some room around the letters. */
function strikes({ p, q }: Segment, box: Box): boolean {
  let from = 0, to = 1;
  for (const [axis, side] of [["x", "width"], ["y", "height"]] as const) {
    const [a, b] = [box[axis] + 1.5, box[axis] + box[side] - 1.5]
      .map((at) => (at - p[axis]) / (q[axis] - p[axis]));
    from = Math.max(from, Math.min(a, b));
    to = Math.min(to, Math.max(a, b));
  }
  return from < to && box.width > 3;
}

/** The boxes of the titles and the edges' labels, from what an engine got and gave. */
export function textsOf(
  graph: SizedGraph,
  placement: Required<Placement>,
): Box[] {
  const titles = new Map(graph.clusters?.map(({ id, label }) => [id, label]));
  return [
    ...placement.clusters.map(({ id, label }) =>
      [label, titles.get(id)] as const
    ),
    ...placement.edges.map(({ label }, i) =>
      [label, graph.edges[i].label] as const
    ),
  ].flatMap(([center, size]) =>
    center && size ? boxOf({ center, ...size }) : []
  );
}

/** A grid over the drawing, so that only near things are compared. */
function grid({ width, height }: Box, side: number): Grid {
  const w = Math.max(width, 1) / side, h = Math.max(height, 1) / side;
  const clamp = (v: number) => Math.max(0, Math.min(side - 1, Math.floor(v)));
  const cell = (x: number, y: number) => clamp(y / h) * side + clamp(x / w);
  function* inBox(b: Box): Iterable<number> {
    for (let r = clamp(b.y / h); r <= clamp((b.y + b.height) / h); r++) {
      for (let c = clamp(b.x / w); c <= clamp((b.x + b.width) / w); c++) {
        yield r * side + c;
      }
    }
  }
  function along({ p, q }: Segment): Set<number> {
    const cells = new Set<number>(),
      steps = Math.ceil(
        Math.max(Math.abs(q.x - p.x) / w, Math.abs(q.y - p.y) / h, 1),
      );
    const dx = (q.x - p.x) / steps, dy = (q.y - p.y) / steps;
    for (let i = 0; i < steps; i++) {
      const x = p.x + dx * i + Math.min(dx, 0),
        y = p.y + dy * i + Math.min(dy, 0);
      for (
        const c of inBox({
          x: x - 0.5,
          y: y - 0.5,
          width: Math.abs(dx) + 1,
          height: Math.abs(dy) + 1,
        })
      ) cells.add(c);
    }
    return cells;
  }
  return { cell, inBox, along };
}

function add<Value>(
  map: Map<number, Value[]>,
  key: number,
  value: Value,
): void {
  if (!map.has(key)) map.set(key, []);
  map.get(key)!.push(value);
}

/** Measures `layout`. Only with a `reference` can a node be misplaced. */
export function measure(
  layout: GraphLayout,
  reference?: GraphLayout,
  texts: Box[] = [],
): Quality {
  const { box, nodes, edges, clusters } = layout;
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const { cell, inBox, along } = grid(
    box,
    Math.min(256, Math.ceil(Math.sqrt(edges.length * 8 + nodes.length + 1))),
  );
  const nodesAt = new Map<number, number[]>(),
    segmentsAt = new Map<number, Segment[]>();
  const overlaps = new Set(), through = new Set(), overlaid = new Set();
  const textsAt = new Map<number, number[]>(), struck = new Set();
  texts.forEach((text, i) => {
    for (const c of inBox(text)) add(textsAt, c, i);
  });
  nodes.forEach((node, i) => {
    for (const c of inBox(boxOf(node))) {
      for (const j of nodesAt.get(c) ?? []) {
        if (meet(boxOf(node), boxOf(nodes[j]))) overlaps.add(`${i} ${j}`);
      }
      add(nodesAt, c, i);
    }
  });
  const stride = Math.ceil(edges.length / SAMPLE);
  let length = 0, loose = 0, crossings = 0, spots = 0;
  edges.forEach((edge, e) => {
    const line = polyline(edge);
    const touches = (point: Point, id: string) =>
      contains(boxOf(byId.get(id)!), { ...point, width: 0, height: 0 }, 6) ||
      clusters.some(({ box }) =>
        contains(box, boxOf(byId.get(id)!)) &&
        contains(box, { ...point, width: 0, height: 0 }, 2) &&
        !contains(box, { ...point, width: 0, height: 0 }, -2)
      );
    if (
      !line.length || !touches(line[0], edge.tail) ||
      !touches(line.at(-1)!, edge.head)
    ) loose++;
    for (let i = 1; i < line.length; i++) {
      const segment = { p: line[i - 1], q: line[i], e, size: 0 };
      segment.size = Math.hypot(
        segment.q.x - segment.p.x,
        segment.q.y - segment.p.y,
      );
      length += segment.size;
      for (const c of along(segment)) {
        if (e % stride === 0) add(segmentsAt, c, segment);
        for (const t of textsAt.get(c) ?? []) {
          if (strikes(segment, texts[t])) struck.add(`${e} ${t}`);
        }
        for (const n of nodesAt.get(c) ?? []) {
          const node = nodes[n];
          if (
            node.id !== edge.tail && node.id !== edge.head &&
            pierces(segment, node)
          ) through.add(`${e} ${n}`);
        }
      }
    }
  });
  const strangers = (a: EdgeLayout, b: EdgeLayout) =>
    new Set([a.tail, a.head, b.tail, b.head]).size === 4;
  for (const [c, segments] of segmentsAt) {
    const places = new Set<number>();
    for (let i = 0; i < segments.length; i++) {
      const a = segments[i], ax = a.q.x - a.p.x, ay = a.q.y - a.p.y;
      for (let j = 0; j < i; j++) {
        const b = segments[j];
        if (a.e === b.e) continue;
        const bx = b.q.x - b.p.x,
          by = b.q.y - b.p.y,
          ox = b.p.x - a.p.x,
          oy = b.p.y - a.p.y;
        const turn = ax * by - ay * bx, offset = ox * ay - oy * ax;
        if (
          a.size > 0 && Math.abs(offset) < a.size / 2 &&
          Math.abs(offset - turn) < a.size / 2
        ) {
          const from = (ox * ax + oy * ay) / a.size,
            to = from + (bx * ax + by * ay) / a.size;
          const common = Math.min(a.size, Math.max(from, to)) -
            Math.max(0, Math.min(from, to));
          if (common > 5 && strangers(edges[a.e], edges[b.e])) {
            overlaid.add(a.e * edges.length + b.e);
          }
        }
        const s = (ox * by - oy * bx) / turn, t = offset / turn;
        if (
          s > 1e-9 && s <= 1 + 1e-9 && t > 1e-9 && t <= 1 + 1e-9 &&
          cell(a.p.x + s * ax, a.p.y + s * ay) === c
        ) {
          crossings++;
          places.add(
            Math.round(a.p.x + s * ax) * 2 ** 24 + Math.round(a.p.y + s * ay),
          );
        }
      }
    }
    spots += places.size;
  }
  const across = (a: Box, b: Box) =>
    meet(a, b) && !contains(a, b) && !contains(b, a);
  let straddles = 0;
  clusters.forEach((cluster, i) => {
    straddles += nodes.filter((node) =>
      across(cluster.box, boxOf(node))
    ).length;
    straddles +=
      clusters.slice(0, i).filter((other) => across(cluster.box, other.box))
        .length;
  });
  const homes = (of: GraphLayout, node: NodeLayout) =>
    of.clusters.filter((c) => contains(c.box, boxOf(node))).map((c) => c.id)
      .sort()
      .join();
  const misplaced = reference?.nodes.filter((n) =>
    !byId.has(n.id) || homes(reference, n) !== homes(layout, byId.get(n.id)!)
  ).length;
  return {
    overlaps: overlaps.size,
    through: through.size,
    struck: struck.size,
    loose,
    straddles,
    misplaced,
    crossings: crossings * stride ** 2,
    spots: spots * stride ** 2,
    overlaid: overlaid.size * stride ** 2,
    length: Math.round(length),
    area: Math.round(box.width * box.height),
  };
}

/**
 * The ink of the edges: the squares of one point that they pass, each counted
 * once. A huge drawing has larger squares, which count by their side.
 */
export function inkOf({ box, edges }: GraphLayout): number {
  const side = Math.max(1, Math.sqrt(box.width * box.height / 2 ** 30));
  const row = Math.ceil(box.width / side) + 1;
  const inked = new Uint8Array(row * (box.height / side + 2) / 8);
  let count = 0;
  for (const line of edges.map(polyline)) {
    for (let i = 1; i < line.length; i++) {
      const { x, y } = line[i - 1], dx = line[i].x - x, dy = line[i].y - y;
      const steps = Math.ceil(Math.hypot(dx, dy) / side);
      for (let step = 0; step < steps; step++) {
        const at = Math.floor((y + dy * step / steps) / side) * row +
          Math.floor((x + dx * step / steps) / side);
        if (!(inked[at >> 3] & 1 << at % 8)) count++;
        inked[at >> 3] |= 1 << at % 8;
      }
    }
  }
  return Math.round(count * side);
}

if (import.meta.main) {
  const [layout, reference] = process.argv.slice(2).map((file) =>
    JSON.parse(readFileSync(file, "utf8"))
  );
  if (!layout) {
    console.log("usage: layout_quality.ts LAYOUT.json [REFERENCE.json]");
  } else {console.table({
      layout: measure(layout, reference),
      ...(reference && { reference: measure(reference) }),
    });}
}
