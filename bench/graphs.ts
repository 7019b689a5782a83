// The graphs that the benchmarks read and build.

/** What ts-graphviz and this library both offer for building. */
export interface Buildable {
  node(id: string, attributes: object): unknown;
  edge(ends: [string, string], attributes: object): unknown;
}

/** Nodes with three attributes, and twice as many edges with one. */
export function build(graph: Buildable, edges: number): void {
  const nodes = edges / 2;
  for (let at = 0; at < nodes; at++) {
    graph.node(`n${at}`, { label: `Node ${at}`, shape: "box", color: "blue" });
  }
  for (let at = 0; at < edges; at++) {
    const head = (at * 7919 + 13) % nodes;
    graph.edge([`n${at % nodes}`, `n${head}`], { label: `e${at}` });
  }
}

/** The same graph as a tool would emit it, a statement a line. */
export function source(edges: number): string {
  const lines = ["digraph G {"];
  const list = (attributes: object): string =>
    Object.entries(attributes).map(([k, v]) => `${k}="${v}"`).join(", ");
  build({
    node: (id, attributes) => lines.push(`  ${id} [${list(attributes)}];`),
    edge: (ends, attributes) =>
      lines.push(`  ${ends.join(" -> ")} [${list(attributes)}];`),
  }, edges);
  return `${lines.join("\n")}\n}\n`;
}

/**
 * The imports of a program with a quarter as many modules as `edges`. A module
 * imports mostly from its own package, and else what is much imported already.
 * One import in a hundred goes the wrong way, and may close a cycle.
 */
export function imports(edges: number, seed = 1): [number, number][] {
  const random = (below: number): number => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor(seed / 2 ** 32 * below);
  };
  const pairs: [number, number][] = [];
  while (pairs.length < edges) {
    const from = 1 + (pairs.length >> 2), inPackage = from % 40;
    const to = inPackage > 0 && random(10) < 6
      ? from - 1 - random(inPackage)
      : random(4) === 0 || pairs.length === 0
      ? random(from)
      : pairs[random(pairs.length)][1];
    pairs.push(random(100) === 0 ? [to, from] : [from, to]);
  }
  return pairs;
}
