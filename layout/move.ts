import { Bounds, boxAround } from "./geometry/boxes.ts";
import type { Box, PlacedEdge, Placement, Point, SizedGraph } from "./types.ts";

const EDGE_LABELS = ["label", "xlabel", "tailLabel", "headLabel"] as const;

/** The box around a placement that has the nodes and edges in the graph's order. */
export function boundsOf(
  graph: SizedGraph,
  { nodes, edges, clusters }: Required<Placement>,
): Box {
  const bounds = new Bounds();
  graph.nodes.forEach((node, i) => {
    const { center, xlabel } = nodes[i];
    bounds.add(boxAround(center, node));
    if (xlabel && node.xlabel) bounds.add(boxAround(xlabel, node.xlabel));
  });
  edges.forEach((edge, i) => {
    if (edge.curve) bounds.addPoints(edge.curve);
    if (!hasLabel(edge)) return;
    for (const kind of EDGE_LABELS) {
      const center = edge[kind], size = graph.edges[i][kind];
      if (center && size) bounds.add(boxAround(center, size));
    }
  });
  for (const { box } of clusters) bounds.add(box);
  return bounds.box ?? { x: 0, y: 0, width: 0, height: 0 };
}

/** Moves all of a placement by `dx` and `dy`. */
export function move(
  { nodes, edges, clusters }: Required<Placement>,
  dx: number,
  dy: number,
): void {
  const moved = ({ x, y }: Point): Point => ({ x: x + dx, y: y + dy });
  for (const node of nodes) {
    node.center = moved(node.center);
    if (node.xlabel) node.xlabel = moved(node.xlabel);
  }
  for (const edge of edges) {
    for (const point of edge.curve ?? []) {
      point.x += dx;
      point.y += dy;
    }
    if (!hasLabel(edge)) continue;
    for (const kind of EDGE_LABELS) {
      if (edge[kind]) edge[kind] = moved(edge[kind]);
    }
  }
  for (const cluster of clusters) {
    cluster.box = { ...cluster.box, ...moved(cluster.box) };
    if (cluster.label) cluster.label = moved(cluster.label);
  }
}

function hasLabel(
  { label, xlabel, tailLabel, headLabel }: PlacedEdge,
): boolean {
  return !!(label ?? xlabel ?? tailLabel ?? headLabel);
}
