// A graph in figures.
import type { RootGraph } from "../../model/graph/root_graph.ts";
import { Clusters } from "../../model/resolve/region.ts";
import { Resolved } from "../../query/graph/resolve.ts";
import { components, cycles } from "../../query/mod.ts";
import { tellingName } from "../../query/names.ts";

interface Hub {
  id: string;
  /** The name in its label, if its id was made up by a program. */
  name?: string;
  edges: number;
}

export interface Stats {
  nodes: number;
  edges: number;
  clusters: number;
  components: number;
  /** The groups of nodes that cycles join. */
  cycles: number;
  /** The nodes with the most edges: in and out, or either in an undirected graph. */
  hubs: { in: Hub[]; out: Hub[] } | { either: Hub[] };
}

export function statsOf(graph: RootGraph): Stats {
  // Each resolves the graph for itself, so they come before ours takes memory.
  const [parts, knots] = [components(graph).length, cycles(graph).length];
  const resolved = new Resolved(graph);
  const { ids, tails, heads, root } = resolved;
  return {
    nodes: ids.length,
    edges: tails.length,
    clusters: new Clusters(root).all.length,
    components: parts,
    cycles: knots,
    hubs: graph.directed
      ? { in: hubs(resolved, heads), out: hubs(resolved, tails) }
      : { either: hubs(resolved, tails.concat(heads)) },
  };
}

/** The lines that show them. */
export function statsLines({ hubs, ...counts }: Stats): string[] {
  const lines = Object.entries(counts)
    .map(([name, count]) => `${`${name}:`.padEnd(12)}${count}`);
  for (const [way, found] of Object.entries(hubs)) {
    if (found.length === 0) continue;
    const width = String(found[0].edges).length + 2;
    lines.push(
      way === "either" ? "most edges:" : `most edges ${way}:`,
      ...found.map(({ id, name = id, edges }) =>
        `${String(edges).padStart(width)}  ${name}`
      ),
    );
  }
  return lines;
}

function hubs(resolved: Resolved, ends: number[]): Hub[] {
  const all = resolved.ids.map((id, node) => ({ id, node, edges: 0 }));
  for (const node of ends) all[node].edges++;
  return all.filter(({ edges }) => edges > 0)
    .sort((one, other) => other.edges - one.edges).slice(0, 5)
    .map(({ id, node, edges }) => {
      const name = tellingName(id, resolved.nodeAttributes(node));
      return name === id ? { id, edges } : { id, name, edges };
    });
}
