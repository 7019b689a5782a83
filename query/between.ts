import type { RootGraph } from "../model/graph/root_graph.ts";
import { Adjacency } from "./algorithms/adjacency.ts";
import { reach } from "./algorithms/reach.ts";
import { onSimplePaths } from "./algorithms/simple_paths.ts";
import { Network, type NodeLike } from "./graph/network.ts";
import { Resolved } from "./graph/resolve.ts";
import { subset } from "./graph/subset.ts";

/**
 * The nodes on the ways from one node to another, and the edges among them. Each
 * end may be several nodes. With no way, the result is empty. In an undirected
 * graph, a way visits no node twice.
 *
 * ```ts
 * import { fromDot } from "@dotloom/graphviz";
 * import { between } from "@dotloom/graphviz/query";
 *
 * const graph = fromDot("digraph { app -> { ui db log }; { ui db } -> zlib }");
 * const why = between(graph, "app", "zlib");
 * console.log(why.allNodes().map(({ id }) => id)); // [ "app", "ui", "db", "zlib" ]
 * ```
 *
 * @throws {RangeError} If the graph has no such node.
 */
export function between(
  graph: RootGraph,
  from: NodeLike | Iterable<NodeLike>,
  to: NodeLike | Iterable<NodeLike>,
): RootGraph {
  const resolved = new Resolved(graph);
  const network = new Network(resolved);
  const [sources, targets] = [from, to].map((end) => network.numbersOf(end));
  if (!network.directed) {
    return subset(resolved, {
      nodes: onSimplePaths(network, sources, targets),
    });
  }
  const { walks, size, tails, heads } = network;
  const nodes = reach(walks.out, sources);
  reach(walks.in, targets).forEach((is, node) => nodes[node] &= is);
  if (walks !== network) {
    // Along a line and straight back is no way.
    const stays = (_: number, edge: number) =>
      nodes[tails[edge]] & nodes[heads[edge]];
    const among = new Adjacency(
      size,
      tails.filter(stays),
      heads.filter(stays),
      false,
    );
    onSimplePaths(among, sources, targets).forEach((is, node) =>
      nodes[node] &= is
    );
  }
  return subset(resolved, { nodes });
}
