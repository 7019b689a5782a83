import { NO_LIMITS } from "../../ast/limits.ts";
import type { Box, Point } from "../../layout/types.ts";
import { isClusterName } from "../../model/attributes/is_cluster_name.ts";
import { isTrue } from "../../model/attributes/is_true.ts";
import { fromDot } from "../../model/read/from_dot.ts";
import { withExactPlaces } from "./exact.ts";
import { keptId } from "../read/kept_id.ts";

/**
 * Where everything in a graph lies, in points from its top left corner. Each
 * list is in Graphviz's order.
 */
export interface GraphLayout {
  /** The bounding box, whose corner is the origin. */
  box: Box;
  /** The centre of the graph's label. */
  label?: Point;
  /** Every node. */
  nodes: NodeLayout[];
  /** Every edge. A chain or a group gives one for each pair of nodes. */
  edges: EdgeLayout[];
  /** Every cluster, each before those inside it. */
  clusters: ClusterLayout[];
}

/** Where a node lies. */
export interface NodeLayout {
  /** The node's id. */
  id: string;
  /** The middle of its shape. */
  center: Point;
  /** The width of its shape, in points. */
  width: number;
  /** The height of its shape, in points. */
  height: number;
  /** The centre of its `xlabel`. */
  xlabel?: Point;
}

/** Where an edge runs. */
export interface EdgeLayout {
  /** The id of the node that it leaves. */
  tail: string;
  /** The id of the node that it reaches. */
  head: string;
  /** Its `id` attribute, which can tell parallel edges apart. */
  id?: string;
  /**
   * A cubic Bézier path from tail to head: a start, then three points for each
   * segment. It ends where an arrow begins, and is empty if it is not routed.
   */
  curve: Point[];
  /** The tip of the arrow at the tail. */
  tailTip?: Point;
  /** The tip of the arrow at the head. */
  headTip?: Point;
  /** The centre of its `label`. */
  label?: Point;
  /** The centre of its `xlabel`. */
  xlabel?: Point;
  /** The centre of its `taillabel`. */
  tailLabel?: Point;
  /** The centre of its `headlabel`. */
  headLabel?: Point;
}

/** Where a cluster lies. */
export interface ClusterLayout {
  /** The subgraph's id, if it has one. */
  id?: string;
  /** Its outline. */
  box: Box;
  /** The centre of its label. */
  label?: Point;
}

/** Reads the places out of laid-out DOT. This may run in a worker. */
export function readLayout(dot: string): GraphLayout {
  const graph = fromDot(dot, NO_LIMITS);
  const [left, , , top] = numbers(graph.get("bb") ?? "0,0,0,0");
  const point = (text: unknown): Point => {
    const [x, y] = numbers(text);
    return { x: round(x - left), y: round(top - y) };
  };
  const box = (text: unknown): Box => {
    const [x0, y0, x1, y1] = numbers(text);
    const corner = point([x0, y1]);
    return { ...corner, width: round(x1 - x0), height: round(y1 - y0) };
  };
  /** The points of those `fields` that have a value. */
  const points = (fields: Record<string, unknown>): Record<string, Point> =>
    Object.fromEntries(
      Object.entries(fields).filter(([, text]) => text)
        .map(([name, text]) => [name, point(text)]),
    );

  const nodes = graph.allNodes().flatMap((node): NodeLayout[] => {
    const { pos, width, height, xlabel, xlp } = withExactPlaces(
      graph.effectiveAttributes(node),
    );
    // fdp takes a node that has a cluster's name for that cluster.
    if (!pos) return [];
    return [{
      id: keptId(graph, node.id),
      center: point(pos),
      width: round(Number(width) * POINTS_PER_INCH),
      height: round(Number(height) * POINTS_PER_INCH),
      ...points({ xlabel: xlabel && xlp }),
    }];
  });
  const nodesById = new Map(nodes.map((node) => [node.id, node]));
  const seen = new Set<string>();
  const edges = graph.allEdges().flatMap((edge): EdgeLayout[] => {
    const { id, key, pos, ...at } = withExactPlaces(
      graph.effectiveAttributes(edge),
    );
    const [tail, head] = edge.targets.map((end) => (end as { id: string }).id);
    // Graphviz writes an edge again in each subgraph that it is in.
    const identity = JSON.stringify([tail, head, key]);
    if ((graph.strict || key) && seen.has(identity)) return [];
    seen.add(identity);
    const ends = { tail: keptId(graph, tail), head: keptId(graph, head) };
    let { curve, tailTip, headTip } = readSplines(String(pos ?? ""));
    // An edge that is cut at a cluster may end far from its nodes.
    const isBackward = curve.length > 0 && !at.lhead && !at.ltail &&
      runsBackward(
        [point(tailTip ?? curve[0]), point(headTip ?? curve.at(-1))],
        nodesById.get(ends.tail),
        nodesById.get(ends.head),
      );
    if (isBackward) {
      [curve, tailTip, headTip] = [curve.reverse(), headTip, tailTip];
    }
    return [{
      ...ends,
      ...(id ? { id: String(id) } : {}),
      curve: curve.map(point),
      // A label that was deleted may still have a place from an earlier layout.
      ...points({
        tailTip,
        headTip,
        label: at.label && at.lp,
        xlabel: at.xlabel && at.xlp,
        tailLabel: at.taillabel && at.tail_lp,
        headLabel: at.headlabel && at.head_lp,
      }),
    }];
  });
  const inheritsCluster = new Set<unknown>();
  const clusters = graph.allSubgraphs().flatMap((subgraph): ClusterLayout[] => {
    const { id } = subgraph;
    const { bb, lp, cluster }: Record<string, unknown> = withExactPlaces(
      Object.fromEntries(subgraph.values),
    );
    const isMarked = cluster === undefined
      ? inheritsCluster.has(subgraph)
      : isTrue(cluster);
    if (isMarked) {
      subgraph.subgraphs.forEach((inner) => inheritsCluster.add(inner));
    }
    // A plain subgraph may still have a box from an earlier layout.
    const isCluster = isMarked || isClusterName(id);
    return isCluster && bb
      ? [{ id, box: box(bb), ...points({ label: lp }) }]
      : [];
  });
  return {
    box: box(graph.get("bb") ?? "0,0,0,0"),
    ...points({ label: graph.get("lp") }),
    nodes,
    edges,
    clusters,
  };
}

const POINTS_PER_INCH = 72;

/** Reads an edge's `pos`. `concentrate` cuts it into several splines. */
function readSplines(
  pos: string,
): { curve: string[]; tailTip?: string; headTip?: string } {
  const tip = (mark: string) =>
    new RegExp(`(?:^|[ ;])${mark},(\\S+)`).exec(pos)?.[1];
  const curve: string[] = [];
  for (const spline of pos.split(";")) {
    const [start, ...rest] = spline.split(/\s+/)
      .filter((word) => /^[^se]/.test(word));
    const last = curve.at(-1);
    if (!start) continue;
    if (!last) curve.push(start);
    // A straight segment bridges a gap.
    else if (last !== start) curve.push(last, start, start);
    curve.push(...rest);
  }
  return { curve, tailTip: tip("s"), headTip: tip("e") };
}

/** `dot` writes some edges within a rank from head to tail, and does not say so. */
function runsBackward(
  [start, end]: Point[],
  tail: NodeLayout | undefined,
  head: NodeLayout | undefined,
): boolean {
  if (!tail || !head) return false;
  const gap = ({ x, y }: Point, { center, width, height }: NodeLayout) =>
    Math.hypot(
      Math.max(0, Math.abs(x - center.x) - width / 2),
      Math.max(0, Math.abs(y - center.y) - height / 2),
    );
  return gap(start, head) + gap(end, tail) + 1 <
    gap(start, tail) + gap(end, head);
}

function numbers(text: unknown): number[] {
  return String(text).split(",").map(Number.parseFloat);
}

/** Hides the noise of subtraction. Graphviz gives five digits. */
function round(value: number): number {
  return Math.round(value * 100) / 100 + 0;
}
