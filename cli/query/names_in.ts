import type { RootGraph } from "../../model/graph/root_graph.ts";
import { Resolved } from "../../query/graph/resolve.ts";
import { tellingName } from "../../query/names.ts";

/** The name of each node, by its id. */
export function namesIn(
  graph: RootGraph,
  name = tellingName,
): Map<string, string> {
  const resolved = new Resolved(graph);
  return new Map(
    resolved.ids.map((
      id,
      node,
    ) => [id, name(id, resolved.nodeAttributes(node))]),
  );
}
