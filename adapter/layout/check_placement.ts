import { show } from "../../common/describe.ts";
import type {
  PlacedEdge,
  PlacedNode,
  Placement,
  SizedGraph,
} from "../../layout/types.ts";
import { RenderError } from "../render_error.ts";

/** Graphviz keeps some coordinates in 32 bits. */
const FARTHEST = 1e9;

const EDGE_LABELS = ["label", "xlabel", "tailLabel", "headLabel"] as const;

/**
 * A plain copy of what an engine gave, with its nodes in the graph's order and
 * an entry for each edge. Throws an error that names the first fault.
 */
export function checkPlacement(
  placement: Placement,
  graph: SizedGraph,
  engine: string,
): Required<Placement> {
  function fail(fault: string): never {
    throw new RenderError(`${engine} ${fault}`);
  }
  function numbers<Fields>(from: Fields, keys: string[], name: string): Fields {
    return Object.fromEntries(keys.map((key) => {
      const value = (from as Record<string, unknown> | undefined)?.[key];
      if (typeof value === "number" && Math.abs(value) <= FARTHEST) {
        return [key, value];
      }
      const wanted = Number.isFinite(value)
        ? `within ${FARTHEST} points of the origin`
        : "a finite number";
      fail(
        `gave ${show(value)} as the ${key} of ${name}: it must be ${wanted}`,
      );
    })) as Fields;
  }
  const point = <P>(from: P, name: string): P =>
    numbers(from, ["x", "y"], name);
  function list<Item>(items: Item[] | undefined, name: string): Item[] {
    return Array.isArray(items)
      ? items
      : fail(`must give an array as ${name}, not ${show(items)}`);
  }

  const ids = new Set(graph.nodes.map(({ id }) => id));
  const placed = new Map<string, PlacedNode>();
  for (const node of list(placement?.nodes, "nodes")) {
    const { id, center, xlabel } = node ?? {}, name = `the node ${show(id)}`;
    if (!ids.has(id)) fail(`placed ${name}, which is not in the graph`);
    placed.set(id, {
      id,
      center: point(center, `the center of ${name}`),
      xlabel: xlabel && point(xlabel, `the xlabel of ${name}`),
    });
  }
  const nodes = graph.nodes.map(({ id }) =>
    placed.get(id) ?? fail(`gave no place to the node ${show(id)}`)
  );

  const given = list(placement.edges ?? [], "edges");
  if (given.length > graph.edges.length) {
    fail(`gave ${given.length} edges, for a graph of ${graph.edges.length}`);
  }
  const edges = graph.edges.map(({ tail, head }, i) => {
    const edge: PlacedEdge = {};
    if (!given[i]) return edge;
    const name = `the edge from ${show(tail)} to ${show(head)}`;
    for (const kind of ["points", "curve"] as const) {
      const route = list(given[i][kind] ?? [], `the ${kind} of ${name}`);
      if (route.length === 0) continue;
      if (kind === "curve" && (route.length < 4 || route.length % 3 !== 1)) {
        fail(
          `gave ${route.length} points as the curve of ${name}: it must be a ` +
            "start, and then three for each Bézier",
        );
      }
      edge[kind] = Array.from(
        route,
        (each) => point(each, `a point of ${name}`),
      );
    }
    for (const kind of EDGE_LABELS) {
      const center = given[i][kind];
      if (center) edge[kind] = point(center, `the ${kind} of ${name}`);
    }
    return edge;
  });

  const known = new Set(graph.clusters?.map(({ id }) => id));
  const clusters = list(placement.clusters ?? [], "clusters").map((cluster) => {
    const { id, box, label } = cluster ?? {}, name = `the cluster ${show(id)}`;
    if (!known.has(id)) fail(`placed ${name}, which is not in the graph`);
    if (box?.width < 0 || box?.height < 0) {
      fail(`gave ${name} a box of negative size`);
    }
    return {
      id,
      box: numbers(box, ["x", "y", "width", "height"], `the box of ${name}`),
      label: label && point(label, `the label of ${name}`),
    };
  });
  return { nodes, edges, clusters };
}
