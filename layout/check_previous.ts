import type { Placement, Point } from "./types.ts";

/** Throws a `TypeError` that names the first thing wrong with `previous`. */
export function checkPrevious(previous: Placement): void {
  const { nodes, edges = [], clusters = [] } = previous ?? {};
  for (const [name, list] of Object.entries({ nodes, edges, clusters })) {
    if (!Array.isArray(list)) fail(`its ${name} must be an array`);
  }
  nodes.forEach((node, i) => {
    if (typeof node?.id !== "string" || !isPoint(node.center)) {
      fail(`nodes[${i}] needs an id, and a center with an x and a y`);
    }
  });
  edges.forEach((edge, i) => {
    if (typeof edge !== "object" || !edge) fail(`edges[${i}] is no object`);
    if (!isRoute(edge.curve) || !isRoute(edge.points)) {
      fail(`the route of edges[${i}] must be an array of points`);
    }
  });
  clusters.forEach((cluster, i) => {
    const box = cluster?.box;
    if (!isPoint(box) || !isPoint({ x: box.width, y: box.height })) {
      fail(`clusters[${i}] needs a box with an x, a y, a width and a height`);
    }
  });
}

function isRoute(points: Point[] | undefined): boolean {
  return points === undefined ||
    (Array.isArray(points) && points.every(isPoint));
}

/** Places past a billion points could not be added up exactly. */
function isPoint(point: Point | undefined): boolean {
  return typeof point?.x === "number" && typeof point.y === "number" &&
    Math.abs(point.x) < 1e9 && Math.abs(point.y) < 1e9;
}

function fail(reason: string): never {
  throw new TypeError(`previous is no drawing: ${reason}`);
}
