import type { RootGraph } from "../model/graph/root_graph.ts";
import { shortestCycle, showCycle } from "./graph/find_cycle.ts";
import { Network } from "./graph/network.ts";
import { cycles } from "./cycles.ts";

/**
 * The ids, each before all that its edges lead to.
 *
 * ```ts
 * import { fromDot } from "@dotloom/graphviz";
 * import { topologicalOrder } from "@dotloom/graphviz/query";
 *
 * const dressing = fromDot("digraph { shoes -> laces; socks -> shoes }");
 * console.log(topologicalOrder(dressing)); // [ "socks", "shoes", "laces" ]
 * ```
 *
 * @throws {RangeError} If the graph has a cycle. The message shows one, and the
 * error's `cycle` has its ids.
 * @throws {TypeError} If the graph is undirected.
 */
export function topologicalOrder(graph: RootGraph): string[] {
  const network = Network.of(graph);
  if (!network.directed) {
    throw new TypeError("An undirected graph has no topological order");
  }
  // Kahn's algorithm: a node is ready when all its edges in are accounted for.
  const { ids, heads, out: { starts, others } } = network;
  const waiting = new Int32Array(ids.length);
  for (let edge = 0; edge < heads.length; edge++) waiting[heads[edge]]++;
  const order: number[] = [];
  waiting.forEach((count, node) => count === 0 && order.push(node));
  for (let next = 0; next < order.length; next++) {
    const node = order[next];
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      if (--waiting[others[at]] === 0) order.push(others[at]);
    }
  }
  if (order.length === ids.length) return order.map((node) => ids[node]);
  const cycle = shortestCycle(network, cycles(graph)[0]);
  const message = `The graph has a cycle: ${showCycle(cycle, true)}`;
  throw Object.assign(new RangeError(message), { cycle });
}
