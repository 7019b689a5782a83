// Lays out a graph with edges between a node and a cluster around it.
//
// Such an edge ends at a gate: a point in the cluster's first or last rank, from
// which it goes straight on to the outline. An edge from a cluster to itself is
// a loop on a stand-in beside the cluster, and is then moved onto the outline.
import { flagOr } from "../../attributes.ts";
import { lineTo } from "../../geometry/curves.ts";
import type {
  Placement,
  Point,
  SizedCluster,
  SizedEdge,
  SizedGraph,
} from "../../types.ts";
import { Frame, type Gate } from "../problem.ts";
import { type End, type LayOut, Nesting, settle } from "./rewrite.ts";

/** The stand-in for a cluster that has loops, in the frame. */
const STAND_IN = { width: 12, height: 36 };

export function withOutlines(
  graph: SizedGraph,
  previous: Placement | undefined,
  layOut: LayOut,
): Required<Placement> {
  if (!flagOr(graph.attributes?.compound, false)) {
    return layOut(graph, previous);
  }
  const nesting = new Nesting(graph), { prefix, homes, parents } = nesting;
  const frame = new Frame(graph.attributes?.rankdir);
  const nodes: Gate[] = graph.nodes.slice(), ranks = graph.ranks?.slice() ?? [];
  /** The edges that end at an outline: its cluster, their stand-in, and for a gate their end. */
  const moved = new Map<number, { cluster: string; node: number; end?: End }>();
  const looped = new Map<string | undefined, number>();

  const edges = graph.edges.map((edge, i): SizedEdge => {
    const from = nesting.outlineAt(edge, "tail"),
      to = nesting.outlineAt(edge, "head");
    if (from !== undefined && from === to) {
      const id = `${prefix} ${from}`;
      if (!looped.has(from)) {
        looped.set(
          from,
          nodes.push({ id, cluster: id, ...frame.size(STAND_IN) }) - 1,
        );
        ranks.push({ rank: "same", nodes: [edge.tail, id] });
      }
      moved.set(i, { cluster: from, node: looped.get(from)! });
      return { tail: id, head: id, label: edge.label };
    }
    const end = nesting.holds(to, from ?? homes.get(edge.tail))
      ? "head"
      : nesting.holds(from, to ?? homes.get(edge.head)) && "tail";
    if (!end) return edge;
    const cluster = (end === "head" ? to : from)!, id = `${prefix}${i}`;
    const gate = end === "head" ? 1 : -1,
      { x, y } = frame.toPage({ x: 0, y: -gate });
    moved.set(i, {
      cluster,
      end,
      node: nodes.push({ id, cluster, width: 0, height: 0, gate }) - 1,
    });
    ranks.push({ rank: gate > 0 ? "sink" : "source", cluster, nodes: [id] });
    return {
      ...edge,
      [end]: id,
      [`${end}Port`]: {
        x: 0,
        y: 0,
        compass: x ? x < 0 ? "w" : "e" : y < 0 ? "n" : "s",
      },
      [`${end}Label`]: undefined,
      attributes: {
        ...edge.attributes,
        [`l${end}`]: "",
        [`same${end}`]: "",
        constraint: "",
      },
    };
  });
  if (moved.size === 0) return layOut(graph, previous);

  // A cluster without an outline holds each one that has loops, and its stand-in.
  const clusters = graph.clusters!.flatMap((cluster): SizedCluster[] => {
    const id = `${prefix} ${cluster.id}`;
    return !looped.has(cluster.id) ? [cluster] : [
      { id, parent: parents.get(cluster.id), attributes: { margin: "0" } },
      { ...cluster, parent: id },
    ];
  });
  const drawn = layOut({ ...graph, nodes, edges, clusters, ranks }, previous);
  const boxes = new Map(drawn.clusters.map(({ id, box }) => [id, box]));
  for (const [edge, { cluster, node, end }] of moved) {
    const { x, y, width, height } = boxes.get(cluster)!;
    const [a, b] = [{ x, y }, { x: x + width, y: y + height }].map((p) =>
      frame.fromPage(p)
    );
    const { curve, label } = drawn.edges[edge];
    if (end) {
      if (end === "tail") curve!.reverse();
      const y = (end === "tail" ? Math.min : Math.max)(a.y, b.y);
      lineTo(curve!, frame.toPage({ x: frame.fromPage(curve!.at(-1)!).x, y }));
      if (end === "tail") curve!.reverse();
      continue;
    }
    const middle = frame.fromPage(drawn.nodes[node].center).x;
    for (const point of [...curve!, label ?? []].flat() as Point[]) {
      const { x, y } = frame.fromPage(point);
      const out = Math.max(0, Math.abs(x - middle) - STAND_IN.width / 2);
      Object.assign(
        point,
        frame.toPage({ x: middle < a.x ? a.x - out : b.x + out, y }),
      );
    }
  }
  return settle(graph, {
    nodes: drawn.nodes.slice(0, graph.nodes.length),
    edges: drawn.edges,
    clusters: drawn.clusters.filter(({ id }) => parents.has(id)),
  });
}
