// `-T mermaid`, which is written from the graph and needs no layout.
import type { RootGraph } from "../model/graph/root_graph.ts";

export function isMermaid(format: string | undefined): boolean {
  return format === "mermaid" || format === "mmd";
}

export async function mermaidBytes(
  graph: RootGraph,
  onWarning: (message: string) => void,
): Promise<Uint8Array> {
  const { toMermaid } = await import("../formats/to_mermaid.ts");
  return new TextEncoder().encode(toMermaid(graph, { onWarning }));
}
