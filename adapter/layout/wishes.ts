// What the layout "auto" asks of `layered`, where a graph leaves it open: the
// direction and the shape in which its labels are largest on a screen, and trunks
// if it is dense.
import type { GraphLayout } from "../../drawing/graph_layout.ts";
import { clamp } from "../../layout/geometry/boxes.ts";
import { Frame, readProblem } from "../../layout/layered/problem.ts";
import { assignRanks } from "../../layout/layered/rank/rank.ts";
import type { Placement, SizedGraph } from "../../layout/types.ts";
import { FEW_NODES } from "./auto.ts";

/** The width of a screen over its height. */
const SCREEN = 1.6;

/** A drawing keeps a shape of its own between these. */
const [TALLEST, WIDEST] = [0.7, 2];

/** A drawing is a ribbon if it is so many times as wide as high, or as high as wide. */
const [RIBBON_WIDE, RIBBON_HIGH] = [4, 3];

/** `aspect` widens a narrow drawing by this much with ease. */
const STRETCH = 2;

/** A drawing whose ranks are this many times too long is folded into a few. */
const FOLDED = 4;

/** With fewer edges, or fewer for each node, trunks save little and are harder to follow. */
const [DENSE_EDGES, DENSE_DEGREE] = [300, 2];

export function wishesFor(
  graph: SizedGraph,
  previous: Placement | undefined,
): Record<string, string> {
  const { nodes, edges, attributes = {} } = graph;
  // A record is measured for its direction, and a compass point is chosen for it.
  const isFree = !attributes.rankdir &&
    !nodes.some((node) => /record$/.test(node.attributes?.shape ?? "")) &&
    !edges.some(({ tailPort, headPort }) =>
      tailPort?.compass || headPort?.compass
    ) &&
    !graph.clusters?.some((cluster) => cluster.attributes?.rankdir);
  const earlier = isFree && previous && directionIn(previous, graph);
  if (nodes.length <= FEW_NODES) return earlier ? { rankdir: earlier } : {};

  const directions = earlier
    ? [earlier]
    : isFree
    ? ["TB", "LR"]
    : [attributes.rankdir ?? "TB"];
  const { problem } = readProblem(graph, new Frame(undefined)),
    ranks = assignRanks(problem);
  const [best] = directions.map((rankdir) =>
    sketch(graph, problem.edges, ranks, rankdir)
  )
    .sort((a, b) => a.cost - b.cost);
  const { rankdir, shape, depth, pitch } = best;
  const isDense =
    edges.length >= Math.max(DENSE_EDGES, DENSE_DEGREE * nodes.length);
  const isChain = new Set(ranks).size > nodes.length / 2;
  const aspect = depth < 0.5
    ? SCREEN
    : isChain
    ? shape
    : clamp(shape, TALLEST, WIDEST);
  const wishes: Record<string, string> = {
    rankdir,
    aspect: aspect.toPrecision(2),
  };
  // Edges that pass folded ranks would lie side by side.
  if (isDense || depth < 1 / FOLDED) wishes.concentrate = "true";
  // The ranks set the scale of a deep drawing, so room across them costs nothing.
  // But nodes that have their places already are not pushed apart for it.
  const spread = Math.max(shape / aspect, aspect / shape) / STRETCH;
  if (depth > 1 && spread > 1 && !isEditOf(previous, graph)) {
    wishes.nodesep = ((18 + (spread - 1) * pitch) / 72).toFixed(2);
  }
  return wishes;
}

/**
 * The graph without its rank groups, if they put all of many nodes in one row,
 * which no room can give a shape. A row that is mostly one chain stays.
 */
export function withoutRow<Graph extends SizedGraph>(
  graph: Graph,
  warn: (message: string) => void,
): Graph {
  const { nodes, ranks = [], attributes } = graph;
  const isRow = nodes.length > FEW_NODES && !attributes?.aspect &&
    ranks.some((group) => new Set(group.nodes).size === nodes.length);
  if (!isRow) return graph;
  const free = { ...graph, ranks: [] };
  const depths = assignRanks(readProblem(free, new Frame(undefined)).problem);
  if (new Set(depths).size > nodes.length / 2) return graph;
  warn(
    `The layout "auto" breaks up a rank that holds all ${nodes.length} nodes: ` +
      '"layered" keeps it in one row',
  );
  return free;
}

/**
 * More room between the ranks, for a drawing that came out as a ribbon because one
 * of them could not be folded. That rank sets the scale, so the room costs nothing.
 */
export function roomFor(
  { attributes = {} }: SizedGraph,
  { rankdir, aspect }: Record<string, string>,
  { box, nodes }: GraphLayout,
): Record<string, string> | undefined {
  if (!aspect || attributes.aspect || attributes.ranksep) return undefined;
  const { isSideways } = new Frame(rankdir);
  const [across, along, most] = isSideways
    ? [box.height, box.width, RIBBON_HIGH]
    : [box.width, box.height, RIBBON_WIDE];
  const gaps =
    new Set(nodes.map(({ center }) => isSideways ? center.x : center.y)).size -
    1;
  if (across <= most * along || gaps === 0) return undefined;
  return { ranksep: (across / most / gaps / 72).toFixed(2) };
}

/**
 * About what a drawing in one direction comes to: its width over its height, how
 * far its ranks are too many for a screen, the room of a node in its rank, and how
 * far it must be scaled down.
 */
function sketch(
  { nodes, edges }: SizedGraph,
  links: { tail: number; head: number }[],
  ranks: Int32Array,
  rankdir: string,
): {
  rankdir: string;
  shape: number;
  depth: number;
  pitch: number;
  cost: number;
} {
  const { isSideways } = new Frame(rankdir);
  const count = ranks.reduce((most, rank) => Math.max(most, rank), 0) + 2;
  const [widths, heights, passing] = [0, 0, 0].map(() =>
    new Float64Array(count)
  );
  nodes.forEach(({ width, height }, node) => {
    const rank = ranks[node];
    widths[rank] += 18 + (isSideways ? height : width);
    heights[rank] = Math.max(heights[rank], 36 + (isSideways ? width : height));
  });
  for (const { tail, head } of links) {
    const [first, last] = [ranks[tail], ranks[head]].sort((a, b) => a - b);
    if (last - first > 1) passing[first + 1]++, passing[last]--;
  }
  const labelRoom = edges.reduce(
    (most, { label }) =>
      Math.max(most, (isSideways ? label?.width : label?.height) ?? 0),
    0,
  );
  let across = 1, along = 1, open = 0;
  for (let rank = 0; rank < count; rank++) {
    across = Math.max(across, widths[rank] + 6 * (open += passing[rank]));
    if (heights[rank] > 0) along += heights[rank] + labelRoom / 2;
  }
  const pitch = widths.reduce((sum, width) => sum + width) / nodes.length;
  const shape = isSideways ? along / across : across / along;
  if (isSideways) along /= SCREEN;
  else across /= SCREEN;
  // A long rank can be folded, at some cost. Many ranks cannot.
  const folded = Math.sqrt(across * along) *
    Math.sqrt(Math.sqrt(across / along));
  const cost = (across > along ? folded : along) * (isSideways ? 1.1 : 1);
  return { rankdir, shape, depth: along / across, pitch, cost };
}

/** Whether a drawing has nearly all the nodes of a graph. */
function isEditOf(
  previous: Placement | undefined,
  { nodes }: SizedGraph,
): boolean {
  const ids = new Set(previous?.nodes.map(({ id }) => id));
  return nodes.filter(({ id }) => ids.has(id)).length > 0.9 * nodes.length;
}

/** Whether more of a drawing's edges point right than down, if it has any of these. */
function directionIn(
  { nodes }: Placement,
  { edges }: SizedGraph,
): string | undefined {
  const centers = new Map(nodes.map(({ id, center }) => [id, center]));
  let right = 0, down = 0;
  for (const { tail, head } of edges) {
    const [from, to] = [centers.get(tail), centers.get(head)];
    if (!from || !to) continue;
    right += Number(to.x > from.x + 1);
    down += Number(to.y > from.y + 1);
  }
  return right > down ? "LR" : down > 0 ? "TB" : undefined;
}
