// Needs: a graph that `checkGraph` has passed.
// Leaves: the same with numbers for ids, its attributes read, and turned so
// that ranks run downward: x goes across a rank and y from rank to rank.
import {
  flagOr,
  hasLabelBelow,
  integerOr,
  marginOf,
  numberOr,
  type Splines,
  splinesOf,
} from "../attributes.ts";
import { clamp } from "../geometry/boxes.ts";
import type {
  Point,
  Port,
  RankGroup,
  Size,
  SizedCluster,
  SizedGraph,
  SizedNode,
} from "../types.ts";
import { type Likeness, markAlike } from "./alike.ts";

/** A graph, or a part of one, as the phases see it. */
export interface Problem {
  nodes: Node[];
  edges: Edge[];
  /** The graph itself, then the clusters that hold a node, outer ones first. */
  clusters: Cluster[];
  ranks: { rank: RankGroup["rank"]; nodes: number[]; cluster: number }[];
  settings: Settings;
}

export interface Node extends Size {
  cluster: number;
  /** Which of its edges keep their order: `"in"`, `"out"` or neither. */
  ordering?: string;
  /** Whether edges keep to its corners. */
  hasCorners: boolean;
  gate?: number;
}

/** A node from which an edge goes on, up (-1) or down (1), to its cluster's outline. */
export interface Gate extends SizedNode {
  gate?: number;
}

export interface Edge extends Likeness {
  tail: number;
  head: number;
  tailPort?: TurnedPort;
  headPort?: TurnedPort;
  label?: Size;
  minlen: number;
  weight: number;
  constraint: boolean;
  /** Whether its ends are in one `group`. */
  isGrouped: boolean;
  /** Its `sametail` and its `samehead`. */
  joins?: (string | undefined)[];
}

/** A port, with its compass point as a step of -1, 0 or 1 on each axis. */
export interface TurnedPort extends Point, Size {
  direction?: Point;
}

export interface Cluster {
  parent: number;
  depth: number;
  /** The room inside each side of its outline, its label's included. */
  left: number;
  right: number;
  top: number;
  bottom: number;
  /** The size that its label needs. */
  least: Size;
  title?: Title;
}

/** A cluster's label. */
export interface Title extends Size {
  /** The step from the cluster's middle to the side that it is on. */
  side: Point;
  /** Where along that side it would be: 0, 0.5 or 1. */
  share: number;
}

export interface Settings {
  nodesep: number;
  ranksep: number;
  /** The least distance between two edges that pass a rank. */
  edgesep: number;
  /** Whether the graph gave `ranksep`, so that ranks are just that far apart. */
  hasRanksep: boolean;
  equally: boolean;
  splines: Splines;
  /** The side for loops and labels: 1 for greater x, -1 for less. */
  side: 1 | -1;
}

/** Turns between the page and the frame in which ranks run downward. */
export class Frame {
  readonly isSideways: boolean;
  readonly #sign: number;

  constructor(rankdir: string | undefined) {
    this.isSideways = rankdir === "LR" || rankdir === "RL";
    this.#sign = rankdir === "BT" || rankdir === "RL" ? -1 : 1;
  }

  size({ width, height }: Size): Size {
    return this.isSideways
      ? { width: height, height: width }
      : { width, height };
  }

  fromPage({ x, y }: Point): Point {
    return this.isSideways
      ? { x: y, y: x * this.#sign }
      : { x, y: y * this.#sign };
  }

  toPage({ x, y }: Point): Point {
    return this.isSideways
      ? { x: y * this.#sign, y: x }
      : { x, y: y * this.#sign };
  }
}

const POINTS_PER_INCH = 72;

/** The problem, and which of the graph's clusters each of its own is. */
export function readProblem(
  graph: SizedGraph,
  frame: Frame,
): { problem: Problem; clusters: SizedCluster[] } {
  const { attributes } = graph;
  const nodesep = numberOr(attributes?.nodesep, 0.25, 0.02) * POINTS_PER_INCH;
  const settings: Settings = {
    nodesep,
    ranksep: numberOr(attributes?.ranksep, 0.5, 0.02) * POINTS_PER_INCH,
    // Hundreds of edges run closer together, or they would take most of the width.
    edgesep: Math.min(nodesep, 27) *
      clamp(12 / Math.sqrt(graph.edges.length), 0.4, 2 / 3),
    hasRanksep: numberOr(attributes?.ranksep, -1) >= 0,
    equally: /equally/.test(attributes?.ranksep ?? ""),
    splines: splinesOf(attributes) ?? "spline",
    side: frame.isSideways ? -1 : 1,
  };

  const byId = new Map(graph.clusters?.map((each) => [each.id, each]));
  const given: SizedCluster[] = [{ id: "", attributes: { margin: "0" } }];
  const clusters = [readCluster(given[0], -1, 0, frame)];
  const clusterIndex = new Map<string | undefined, number>([[undefined, 0]]);
  function indexOfCluster(id: string | undefined): number {
    const unread: SizedCluster[] = [];
    for (let at = id; !clusterIndex.has(at); at = byId.get(at!)!.parent) {
      unread.push(byId.get(at!)!);
    }
    for (const cluster of unread.reverse()) {
      const parent = clusterIndex.get(cluster.parent)!;
      const depth = clusters[parent].depth + 1;
      clusterIndex.set(cluster.id, clusters.length);
      clusters.push(readCluster(cluster, parent, depth, frame));
      given.push(cluster);
    }
    return clusterIndex.get(id)!;
  }

  const nodes = graph.nodes.map((node: Gate): Node => {
    const cluster = indexOfCluster(node.cluster);
    const { width, height } = frame.size(node);
    const ordering = attributes?.ordering || node.attributes?.ordering ||
      given[cluster].attributes?.ordering;
    const hasCorners = settings.splines === "ortho" &&
      /^M?diamond$/.test(node.attributes?.shape ?? "");
    return { width, height, cluster, ordering, hasCorners, gate: node.gate };
  });
  const index = new Map(graph.nodes.map(({ id }, i) => [id, i]));
  const groupOf = (node: number) => graph.nodes[node].attributes?.group;
  const edges = graph.edges.map((edge): Edge => {
    const tail = index.get(edge.tail)!, head = index.get(edge.head)!;
    const { sametail, samehead } = edge.attributes ?? {};
    return {
      tail,
      head,
      tailPort: edge.tailPort && turnPort(edge.tailPort, frame),
      headPort: edge.headPort && turnPort(edge.headPort, frame),
      label: edge.label && frame.size(edge.label),
      minlen: integerOr(edge.attributes?.minlen, 1, 1e4),
      weight: integerOr(edge.attributes?.weight, 1),
      constraint: flagOr(edge.attributes?.constraint, true),
      isGrouped: !!groupOf(tail) && groupOf(tail) === groupOf(head),
      joins: sametail || samehead ? [sametail, samehead] : undefined,
    };
  });
  const ranks = (graph.ranks ?? []).filter(({ nodes }) => nodes.length > 0).map(
    ({ rank, nodes, cluster }) => ({
      rank,
      nodes: nodes.map((id) => index.get(id)!),
      cluster: clusterIndex.get(cluster) ?? 0,
    }),
  );
  const problem = { nodes, edges, clusters, ranks, settings };
  if (flagOr(attributes?.concentrate, false)) markAlike(graph, edges);
  return { problem, clusters: given };
}

/** The innermost cluster that is or holds both `a` and `b`. */
export function commonCluster(
  clusters: Cluster[],
  a: number,
  b: number,
): number {
  while (a !== b) {
    if (clusters[a].depth > clusters[b].depth) a = clusters[a].parent;
    else b = clusters[b].parent;
  }
  return a;
}

function readCluster(
  cluster: SizedCluster,
  parent: number,
  depth: number,
  frame: Frame,
): Cluster {
  const margin = marginOf(cluster);
  const { label } = cluster;
  const room = label ? label.height + 8 : 0;
  // `dot` mirrors a title with the drawing: BT swaps top and foot, RL the ends.
  const out = hasLabelBelow(cluster) ? 1 : -1;
  const side = frame.isSideways ? { x: out, y: 0 } : { x: 0, y: out };
  const { x, y } = side, just = cluster.attributes?.labeljust?.[0];
  const share = just === "l" ? 0 : just === "r" ? 1 : 0.5;
  return {
    parent,
    depth,
    left: margin + (x < 0 ? room : 0),
    right: margin + (x > 0 ? room : 0),
    top: margin + (y < 0 ? room : 0),
    bottom: margin + (y > 0 ? room : 0),
    least: frame.size({ width: label ? label.width + 16 : 0, height: 0 }),
    title: label && { ...frame.size(label), side, share },
  };
}

function turnPort(port: Port, frame: Frame): TurnedPort {
  const { width = 0, height = 0, compass } = port;
  const step = (less: string, more: string): number =>
    Number(compass!.includes(more)) - Number(compass!.includes(less));
  const { x, y } = frame.fromPage(port), size = frame.size({ width, height });
  const direction = compass &&
    frame.fromPage({ x: step("w", "e"), y: step("n", "s") });
  return { x, y, width: size.width, height: size.height, direction };
}
