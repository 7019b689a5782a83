import type { RootGraph } from "../model/graph/root_graph.ts";
import { strongComponents } from "./algorithms/strong_components.ts";
import { Network } from "./graph/network.ts";
import { Resolved } from "./graph/resolve.ts";

/**
 * The ids in each group of nodes that all reach one another, and each other node
 * with a loop. In an undirected graph, a cycle uses no edge twice. Groups and ids
 * are in the graph's order.
 *
 * ```ts
 * import { fromDot } from "@dotloom/graphviz";
 * import { cycles } from "@dotloom/graphviz/query";
 *
 * console.log(cycles(fromDot("digraph { farm -> hen -> egg -> hen }")));
 * // [ [ "hen", "egg" ] ]
 * ```
 */
export function cycles(graph: RootGraph): string[][] {
  // Without directions, two edges between the same nodes are a cycle.
  const network = graph?.directed
    ? Network.of(graph)
    : new Network(new Resolved(graph));
  const { tails, heads } = network;
  const { groupOf, count } = strongComponents(network);
  const isCyclic = new Uint8Array(count);
  for (let edge = 0; edge < tails.length; edge++) {
    const group = groupOf[tails[edge]];
    if (group === groupOf[heads[edge]]) isCyclic[group] = 1;
  }
  return network.groups(groupOf.map((group) => isCyclic[group] ? group : -1));
}
