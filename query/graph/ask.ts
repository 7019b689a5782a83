// A resolved graph's nodes and edges, in the form that users get.
import type { NodeCallback, SingleEdge } from "../types.ts";
import type { Resolved } from "./resolve.ts";

/** What `callback` says of each node. */
export function askEachNode<Result>(
  resolved: Resolved,
  callback: NodeCallback<Result>,
): Result[] {
  return resolved.ids.map((id, node) =>
    callback(id, Object.fromEntries(resolved.nodeAttributes(node)))
  );
}

export function singleEdge(resolved: Resolved, edge: number): SingleEdge {
  const { ids, tails, heads } = resolved;
  const settings = resolved.edgeAttributes(edge);
  return {
    tail: ids[tails[edge]],
    head: ids[heads[edge]],
    attributes: settings.size > 0 ? Object.fromEntries(settings) : {},
  };
}
