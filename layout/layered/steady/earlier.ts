// Needs: a previous drawing, of any graph and by any layout.
// Leaves: what it says of a problem's nodes, edges and clusters, in its frame.
//
// Only ids and places are read, so the drawing may come from `dot` or from a
// picture. Its ranks are the levels that the nodes' centres share.
import { curveAlong } from "../../geometry/curves.ts";
import type {
  Box,
  PlacedEdge,
  Placement,
  Point,
  SizedCluster,
  SizedGraph,
} from "../../types.ts";
import type { Frame, Problem } from "../problem.ts";
import { reversePostorder } from "../solve/depth_first.ts";
import type { Blocks } from "../blocks.ts";
import type { Sifter } from "../order/sift.ts";
import type { Ordered } from "../ordered.ts";
import { addTo } from "../solve/lists.ts";

/** A previous drawing, by id. It serves the graph and every part of it. */
export interface Previous {
  centers: Map<string, Point>;
  boxes: Map<string, Box>;
  /** The edges that leave each node, unless the drawing names no edge's ends. */
  leaving?: Map<string, PlacedEdge[]>;
  degrees: Map<string, number>;
  /** How many of its nodes the graph has lost. */
  lost: number;
  menders?: Menders;
}

/** What keeps crossings from piling up over many edits: tidy.ts and regroup.ts. */
export interface Menders {
  tidy(
    blocks: Blocks,
    order: Int32Array,
    sifter: Sifter,
    isTouched: Uint8Array,
  ): number[];
  regroup(
    ordered: Ordered,
    earlier: Earlier,
    isStill: Uint8Array,
    isFolded: boolean,
  ): boolean;
}

export interface Earlier {
  frame: Frame;
  /** Where each node was, or `NaN`. */
  x: Float64Array;
  /** The level of each node, or the nearest, or -1. Levels count from the top. */
  level: Int32Array;
  /** Marks the nodes that had a place of their own. Any other place is a hint. */
  isKnown: Uint8Array;
  /** Marks the known nodes that have gained or lost an edge. */
  isTouched: Uint8Array;
  levels: Level[];
  /** Each edge's curve on the page, from either end. */
  curves: (Point[] | undefined)[];
  /** Each cluster's two sides, or `NaN`. */
  sides: Float64Array;
  /** Whether so many nodes came or went that the rest must make way or close up. */
  isUpheaval: boolean;
  /** Whether the nodes and edges are the same ones. */
  isSame: boolean;
  /** Whether a node or an edge has gone. */
  hasLost: boolean;
}

export interface Level {
  y: number;
  /** That of its highest node. */
  height: number;
}

/** The share of a gap, between ranks or beside an edge, that is kept in any case. */
export const SQUEEZED = 0.55;
/** `dot` rounds places to whole points. */
export const ROUNDING = 1.25;

/** Centres that differ by no more than this are on one level. */
const BLUR = 2;
/** Levels are at least as far apart as their nodes are high, or as this. */
const CLOSEST = 35;

export function indexPrevious(
  { nodes, edges = [], clusters = [] }: Placement,
  graph: SizedGraph,
): Previous {
  const centers = new Map<string, Point>();
  for (const { id, center } of nodes) centers.set(id, center);
  const leaving = new Map<string, PlacedEdge[]>();
  const degrees = new Map<string, number>();
  for (const edge of edges) {
    const { tail, head } = edge;
    if (tail === undefined || head === undefined) continue;
    addTo(leaving, tail, edge);
    degrees.set(tail, (degrees.get(tail) ?? 0) + 1);
    degrees.set(head, (degrees.get(head) ?? 0) + 1);
  }
  let lost = centers.size;
  for (const { id } of graph.nodes) if (centers.has(id)) lost--;
  const boxes = new Map(clusters.map(({ id, box }) => [id, box]));
  return {
    centers,
    boxes,
    degrees,
    lost,
    ...leaving.size > 0 && { leaving },
  };
}

/**
 * `given` has the graph's cluster for each of the problem's. There is no result
 * if the drawing has few of the nodes, or no ranks that run the problem's way.
 */
export function readEarlier(
  previous: Previous,
  graph: SizedGraph,
  problem: Problem,
  given: SizedCluster[],
  frame: Frame,
): Earlier | undefined {
  const count = problem.nodes.length;
  const x = new Float64Array(count).fill(NaN), y = x.slice();
  const isKnown = new Uint8Array(count);
  graph.nodes.forEach(({ id }, node) => {
    const center = previous.centers.get(id);
    if (!center) return;
    ({ x: x[node], y: y[node] } = frame.fromPage(center));
    isKnown[node] = 1;
  });
  const { levels, level, strays } = findLevels(problem, x, y, isKnown);

  const sides = new Float64Array(2 * given.length).fill(NaN);
  given.forEach(({ id }, cluster) => {
    const box = cluster > 0 && previous.boxes.get(id);
    if (!box) return;
    sides[2 * cluster] = frame.fromPage(box).x;
    sides[2 * cluster + 1] = sides[2 * cluster] + frame.size(box).width;
  });
  let known = 0;
  problem.nodes.forEach(({ cluster }, node) => {
    if (x[node] < sides[2 * cluster] || x[node] > sides[2 * cluster + 1]) {
      [isKnown[node], x[node]] = [0, NaN];
    }
    known += isKnown[node];
  });
  if (known <= strays || known < count / 10) return undefined;

  const { curves, isOld, isTouched, hasLost } = matchEdges(
    previous,
    graph,
    problem,
  );
  const isJudged = (tail: number, head: number, edge: number): boolean =>
    (!previous.leaving || isOld[edge] > 0) && isKnown[tail] + isKnown[head] > 1;
  if (!runsDownward(problem, level, isJudged)) return undefined;
  const changes = count - known + previous.lost;
  return {
    frame,
    x,
    level,
    isKnown,
    isTouched,
    levels,
    curves,
    sides,
    isUpheaval: changes > 4 + known / 10,
    hasLost: hasLost || previous.lost > 0,
    isSame: changes === 0 && !isTouched.includes(1),
  };
}

/** Takes the mark `isKnown` from nodes that share a place, and from the strays. */
function findLevels(
  { nodes }: Problem,
  x: Float64Array,
  y: Float64Array,
  isKnown: Uint8Array,
): { levels: Level[]; level: Int32Array; strays: number } {
  const placed: number[] = [];
  isKnown.forEach((is, node) => is && placed.push(node));
  placed.sort((a, b) => y[a] - y[b] || x[a] - x[b]);
  const rows: (Level & { least: number; nodes: number[] })[] = [];
  placed.forEach((node, i) => {
    const before = placed[i - 1];
    if (x[before] === x[node] && y[before] === y[node]) {
      isKnown[before] = isKnown[node] = 0;
    }
    if (!(y[node] - y[before] <= BLUR)) {
      rows.push({ y: y[node], height: 0, least: CLOSEST, nodes: [] });
    }
    const row = rows[rows.length - 1], { height } = nodes[node];
    row.nodes.push(node);
    row.height = Math.max(row.height, height);
    row.least = Math.min(row.least, height);
  });

  // Of two rows that are too close, the lesser strays from the other.
  const kept: typeof rows = [];
  let strays = 0;
  for (let row of rows) {
    const last = kept.at(-1);
    row.y = y[row.nodes[row.nodes.length >> 1]];
    if (!last || row.y - last.y >= (row.least + last.least) / 2) {
      kept.push(row);
      continue;
    }
    if (row.nodes.length > last.nodes.length) {
      [kept[kept.length - 1], row] = [row, last];
    }
    for (const node of row.nodes) {
      strays += isKnown[node];
      isKnown[node] = 0;
      kept[kept.length - 1].nodes.push(node);
    }
  }
  const level = new Int32Array(nodes.length).fill(-1);
  kept.forEach((row, i) => row.nodes.forEach((node) => level[node] = i));
  return { levels: kept, level, strays };
}

/** Edges between the same two nodes are paired in the order that they come in. */
function matchEdges(
  { leaving, degrees }: Previous,
  graph: SizedGraph,
  { nodes, edges }: Problem,
): Pick<Earlier, "curves" | "isTouched" | "hasLost"> & { isOld: Uint8Array } {
  const curves: Earlier["curves"] = new Array(edges.length).fill(undefined);
  const isOld = new Uint8Array(edges.length);
  const isTouched = new Uint8Array(nodes.length);
  if (!leaving) return { curves, isOld, isTouched, hasLost: false };

  const index = new Map<string | undefined, number>();
  graph.nodes.forEach(({ id }, node) => index.set(id, node));
  const pairOf = (tail: number, head: number): number =>
    graph.directed === false && head < tail
      ? head * nodes.length + tail
      : tail * nodes.length + head;
  // Each pair of nodes has a chain of its edges.
  const first = new Map<number, number>(), next = new Int32Array(edges.length);
  for (let edge = edges.length - 1; edge >= 0; edge--) {
    const pair = pairOf(edges[edge].tail, edges[edge].head);
    next[edge] = first.get(pair) ?? -1;
    first.set(pair, edge);
  }
  const matched = new Int32Array(nodes.length);
  graph.nodes.forEach(({ id }, tail) => {
    for (const old of leaving.get(id) ?? []) {
      const head = index.get(old.head);
      if (head === undefined) continue;
      const pair = pairOf(tail, head), edge = first.get(pair) ?? -1;
      if (edge < 0) continue;
      first.set(pair, next[edge]);
      isOld[edge] = 1;
      matched[tail]++;
      matched[head]++;
      const { curve, points } = old;
      if (curve && curve.length > 3) curves[edge] = curve;
      else if (points && points.length > 1) curves[edge] = curveAlong(points);
    }
  });
  graph.nodes.forEach(({ id }, node) => {
    if (matched[node] < (degrees.get(id) ?? 0)) isTouched[node] = 1;
  });
  const hasLost = isTouched.includes(1);
  edges.forEach(({ tail, head }, edge) => {
    if (!isOld[edge]) isTouched[tail] = isTouched[head] = 1;
  });
  return { curves, isOld, isTouched, hasLost };
}

/** Whether most edges pointed down, or nearly all that close no cycle. */
function runsDownward(
  { nodes, edges, ranks }: Problem,
  level: Int32Array,
  isJudged: (tail: number, head: number, edge: number) => boolean,
): boolean {
  const isPinned = new Uint8Array(nodes.length);
  for (const group of ranks) for (const node of group.nodes) isPinned[node] = 1;
  const judged = edges.filter(({ tail, head, constraint, minlen }, edge) =>
    constraint && minlen > 0 && tail !== head && isJudged(tail, head, edge) &&
    !isPinned[tail] && !isPinned[head]
  );
  const shareDown = (of: typeof edges): number =>
    of.filter(({ tail, head }) => level[tail] < level[head]).length / of.length;
  if (judged.length === 0 || shareDown(judged) > 0.6) return true;
  const ranking = edges.filter(({ constraint }) => constraint);
  const place = reversePostorder(
    nodes.length,
    ranking.map(({ tail }) => tail),
    ranking.map(({ head }) => head),
  );
  const forward = judged.filter(({ tail, head }) => place[tail] < place[head]);
  return !(shareDown(forward) < 0.8);
}
