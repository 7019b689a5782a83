import type { RootGraph } from "../model/graph/root_graph.ts";
import { expectFunction } from "./graph/arguments.ts";
import { askEachNode } from "./graph/ask.ts";
import { Resolved } from "./graph/resolve.ts";
import { subset } from "./graph/subset.ts";
import type { NodeCallback } from "./types.ts";

/**
 * The nodes for which `keep` holds, and the edges among them.
 *
 * ```ts
 * import { fromDot } from "@dotloom/graphviz";
 * import { edgesOf, filter } from "@dotloom/graphviz/query";
 *
 * const graph = fromDot("digraph { test [color=gray]; test -> app -> db }");
 * const shipped = filter(graph, (_id, { color }) => color !== "gray");
 * console.log(edgesOf(shipped)); // [ { tail: "app", head: "db", attributes: {} } ]
 * ```
 */
export function filter(
  graph: RootGraph,
  keep: NodeCallback<unknown>,
): RootGraph {
  const resolved = new Resolved(graph);
  expectFunction("keep", keep);
  const answers = askEachNode(resolved, keep).map((answer) => answer ? 1 : 0);
  return subset(resolved, { nodes: new Uint8Array(answers) });
}
