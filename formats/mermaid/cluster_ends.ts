// Graphviz has no edge to a cluster. It cuts one to a node inside off at the border.
import type { Flowchart, FlowNode } from "./flowchart.ts";

/** The node for a link's end, and whether the edge can stop at a border. */
type StandIn = (
  id: string,
  other: string,
  which: "first" | "last",
) => [node: string, isCut: boolean];

/**
 * A link enters a subgraph at a node where its flow starts, and leaves at one where
 * it ends, so that the whole subgraph stands between the links.
 */
export function standInsOf(
  nodes: FlowNode[],
  { links, parents }: Flowchart,
): StandIn {
  const holders = new Set(parents.values());
  const entered = new Set<string>();
  const left = new Set<string>();
  for (const { from, to } of links) {
    if (parents.get(from) !== parents.get(to)) continue;
    left.add(from);
    entered.add(to);
  }
  const chosen = {
    first: choose(nodes, entered, parents),
    last: choose(nodes.toReversed(), left, parents),
  };
  return (id, other, which) => {
    if (!holders.has(id)) return [id, false];
    const opposite = chosen[which === "first" ? "last" : "first"];
    let at: string | undefined = opposite.get(other) ?? other;
    while (at !== undefined && at !== id) at = parents.get(at);
    return [chosen[which].get(id)!, at === undefined];
  };
}

/** For each subgraph, its first node that is not among `inner`, or else its first. */
function choose(
  nodes: FlowNode[],
  inner: Set<string>,
  parents: Map<string, string>,
): Map<string, string> {
  const chosen = new Map<string, string>();
  for (const isChoosy of [true, false]) {
    for (const { id } of nodes) {
      for (let at = id; parents.has(at) && !(isChoosy && inner.has(at));) {
        at = parents.get(at)!;
        if (chosen.has(at)) break;
        chosen.set(at, id);
      }
    }
  }
  return chosen;
}
