import type { RootGraph } from "../model/graph/root_graph.ts";
import { singleEdge } from "./graph/ask.ts";
import { Resolved } from "./graph/resolve.ts";
import type { SingleEdge } from "./types.ts";

/**
 * Each single edge, as Graphviz counts them: a chain or fan is many, and the
 * statements that `strict` or a `key` makes one edge are one.
 *
 * ```ts
 * import { fromDot } from "@dotloom/graphviz";
 * import { edgesOf } from "@dotloom/graphviz/query";
 *
 * const graph = fromDot("digraph { edge [color=teal]; tap -> { sink bath } }");
 * console.log(edgesOf(graph)[1]);
 * // { tail: "tap", head: "bath", attributes: { color: "teal" } }
 * ```
 */
export function edgesOf(graph: RootGraph): SingleEdge[] {
  const resolved = new Resolved(graph);
  return resolved.tails.map((_, edge) => singleEdge(resolved, edge));
}
