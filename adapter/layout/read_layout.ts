// Reads the places out of DOT that Graphviz has laid out.
import type {
  EdgeLayout,
  GraphLayout,
  NodeLayout,
} from "../../drawing/graph_layout.ts";
import type { Box, Point } from "../../layout/types.ts";
import { Clusters } from "../../model/resolve/region.ts";
import {
  type DotSettings,
  resolveDot,
  valueIn,
} from "../../model/resolve/resolve_syntax.ts";
import {
  edgeAttributes,
  nodeAttributes,
} from "../../model/resolve/resolver.ts";
import { ID_KEY, restored } from "../read/keep_ids.ts";

/** `exact` is what Graphviz was given, with more than the five digits that it keeps. */
export function readLayout(
  { dot, exact }: { dot: string; exact?: GraphLayout },
): GraphLayout {
  const graph = resolveDot(dot), { root } = graph;
  const bounds = valueIn(root.attributes, "bb") || "0,0,0,0";
  const [left, , , top] = numbers(bounds);
  const point = (text: unknown): Point => {
    const [x, y] = numbers(text);
    return { x: round(x - left), y: round(top - y) };
  };
  const box = (text: string): Box => {
    const [x0, y0, x1, y1] = numbers(text);
    return {
      ...point([x0, y1]),
      width: round(x1 - x0),
      height: round(y1 - y0),
    };
  };
  /** The points of those `fields` that have a value. */
  const points = (fields: Record<string, unknown>): Record<string, Point> =>
    Object.fromEntries(
      Object.entries(fields).filter(([, text]) => text).map((
        [name, text],
      ) => [name, point(text)]),
    );
  /** A label that was deleted may still have a place from an earlier layout. */
  const placeOf = (
    settings: DotSettings,
    label: string,
    place: string,
  ): string => valueIn(settings, label) && valueIn(settings, place);
  const centers = new Map(
    exact?.nodes.map((
      { id, center: { x, y } },
    ) => [id, [x, exact.box.height - y]]),
  );

  const nodes = graph.ids.map((name, node): NodeLayout | undefined => {
    const settings = nodeAttributes(graph, node),
      pos = valueIn(settings, "pos");
    const id = restored(
      name.startsWith("%") ? valueIn(settings, ID_KEY) : name,
    );
    // fdp takes a node that has a cluster's name for that cluster.
    if (!pos) return undefined;
    return {
      id,
      center: point(centers.get(id) ?? pos),
      width: round(Number(valueIn(settings, "width")) * POINTS_PER_INCH),
      height: round(Number(valueIn(settings, "height")) * POINTS_PER_INCH),
      ...points({ xlabel: placeOf(settings, "xlabel", "xlp") }),
    };
  });
  const edges = graph.tails.map((from, edge): EdgeLayout => {
    const settings = edgeAttributes(graph, edge),
      id = restored(valueIn(settings, "id"));
    const to = graph.heads[edge], [tail, head] = [nodes[from], nodes[to]];
    let { curve, tailTip, headTip } = readSplines(valueIn(settings, "pos"));
    // An edge that is cut at a cluster may end far from its nodes.
    const isCut = valueIn(settings, "lhead") || valueIn(settings, "ltail");
    const isBackward = curve.length > 0 && !isCut &&
      runsBackward(
        [point(tailTip ?? curve[0]), point(headTip ?? curve.at(-1))],
        tail,
        head,
      );
    if (isBackward) {
      [curve, tailTip, headTip] = [curve.reverse(), headTip, tailTip];
    }
    return {
      tail: tail?.id ?? graph.ids[from],
      head: head?.id ?? graph.ids[to],
      ...id && { id },
      curve: curve.map(point),
      ...points({
        tailTip,
        headTip,
        label: placeOf(settings, "label", "lp"),
        xlabel: placeOf(settings, "xlabel", "xlp"),
        tailLabel: placeOf(settings, "taillabel", "tail_lp"),
        headLabel: placeOf(settings, "headlabel", "head_lp"),
      }),
    };
  });
  return {
    box: box(bounds),
    ...points({ label: valueIn(root.attributes, "lp") }),
    nodes: nodes.filter((node) => !!node),
    edges,
    clusters: new Clusters(root).all.flatMap(({ id, stated: { Graph: own } }) =>
      valueIn(own, "bb")
        ? [{
          id: id && restored(id),
          box: box(valueIn(own, "bb")),
          ...points({ label: valueIn(own, "lp") }),
        }]
        : []
    ),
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
    for (const point of rest) curve.push(point);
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
