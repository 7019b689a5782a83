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
