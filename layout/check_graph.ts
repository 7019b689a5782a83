import type { Port, Size, SizedGraph } from "./types.ts";

const COMPASS = ["n", "ne", "e", "se", "s", "sw", "w", "nw"];
const RANKS = ["same", "min", "source", "max", "sink"];

/** Throws a `TypeError` that names the first thing wrong with `graph`. */
export function checkGraph(graph: SizedGraph): void {
  const { nodes, edges, clusters = [], ranks = [] } = graph ?? {};
  for (
    const [name, list] of Object.entries({ nodes, edges, clusters, ranks })
  ) {
    if (!Array.isArray(list)) fail(`The graph's ${name} must be an array`);
  }
  const parents = new Map<string | undefined, string | undefined>();
  clusters.forEach((cluster, i) => {
    checkId(cluster?.id, `clusters[${i}]`, parents);
    checkSize(cluster.label, () => `the label of cluster ${quote(cluster.id)}`);
    parents.set(cluster.id, cluster.parent);
  });
  const rooted = new Set<string | undefined>([undefined]);
  for (const { id } of clusters) {
    const path = new Set<string | undefined>();
    for (
      let at: string | undefined = id;
      !rooted.has(at);
      at = parents.get(at)
    ) {
      if (path.has(at)) fail(`The cluster ${quote(at)} is inside itself`);
      if (!parents.has(at)) {
        fail(
          `The cluster ${quote(id)} is in ${quote(at)}, which is no cluster`,
        );
      }
      path.add(at);
    }
    for (const each of path) rooted.add(each);
  }

  const ids = new Set<string>();
  nodes.forEach((node, i) => {
    checkId(node?.id, `nodes[${i}]`, ids);
    const name = (): string => `node ${quote(node.id)}`;
    checkSize(node, name);
    checkSize(node.xlabel, () => `the xlabel of ${name()}`);
    if (!rooted.has(node.cluster)) {
      fail(`The ${name()} is in ${quote(node.cluster)}, which is no cluster`);
    }
    ids.add(node.id);
  });
  edges.forEach((edge, i) => {
    for (const end of ["tail", "head"] as const) {
      if (!ids.has(edge?.[end])) {
        fail(
          `The ${end} of edges[${i}] is ${
            quote(edge?.[end])
          }, which is no node`,
        );
      }
    }
    const { tailPort, headPort, label, xlabel, tailLabel, headLabel } = edge;
    for (const port of [tailPort, headPort]) if (port) checkPort(port, i);
    for (const size of [label, xlabel, tailLabel, headLabel]) {
      if (size) checkSize(size, () => `a label of edges[${i}]`);
    }
  });
  ranks.forEach((group, i) => {
    if (!RANKS.includes(group?.rank) || !Array.isArray(group.nodes)) {
      fail(
        `ranks[${i}] needs nodes, and one of ${RANKS.join(", ")} as its rank`,
      );
    }
    if (!rooted.has(group.cluster)) {
      fail(`ranks[${i}] is in ${quote(group.cluster)}, which is no cluster`);
    }
    for (const id of group.nodes) {
      if (!ids.has(id)) {
        fail(`ranks[${i}] holds ${quote(id)}, which is no node`);
      }
    }
  });
}

function checkId(
  id: unknown,
  place: string,
  taken: { has(id: string): boolean },
): void {
  if (typeof id !== "string") fail(`The id of ${place} must be a string`);
  if (taken.has(id)) fail(`The id of ${place}, ${quote(id)}, is used twice`);
}

function checkSize(size: Size | undefined, name: () => string): void {
  if (!size) return;
  for (const side of ["width", "height"] as const) {
    if (!Number.isFinite(size[side]) || size[side] < 0) {
      fail(
        `The ${side} of ${name()} must be a number from 0 up, ` +
          `not ${quote(size[side])}`,
      );
    }
  }
}

function checkPort(port: Port, edge: number): void {
  const { x, y, width = 0, height = 0, compass = "n" } = port;
  if (![x, y, width, height].every(Number.isFinite)) {
    fail(`A port of edges[${edge}] needs finite numbers as its x and y`);
  }
  if (!COMPASS.includes(compass)) {
    fail(
      `A port of edges[${edge}] has the compass point ${quote(compass)}, ` +
        `which is none of ${COMPASS.join(", ")}`,
    );
  }
}

function quote(value: unknown): string {
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

function fail(message: string): never {
  throw new TypeError(message);
}
