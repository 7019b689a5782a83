import type { RootGraph } from "../model/graph/root_graph.ts";
import { heavyEdges } from "./algorithms/heavy_edges.ts";
import { necessaryEdges } from "./algorithms/reduce.ts";
import {
  edgesOnCycles,
  strongComponents,
} from "./algorithms/strong_components.ts";
import { countOfEdge } from "./counts.ts";
import { Network } from "./graph/network.ts";
import { Resolved } from "./graph/resolve.ts";
import { subset } from "./graph/subset.ts";

/**
 * The graph without the edges that others imply. Every node reaches what it did,
 * also where there are cycles. Of parallel edges or loops the first stays, and of
 * an undirected graph a spanning forest. Where the counted edges of `collapse` form
 * cycles, the heavy direction is kept, and sets the layers.
 *
 * ```ts
 * import { fromDot } from "@dotloom/graphviz";
 * import { transitiveReduction } from "@dotloom/graphviz/query";
 *
 * const graph = fromDot("digraph { app -> ui -> log; app -> log }");
 * console.log(transitiveReduction(graph).hasEdge("app", "log")); // false
 * ```
 */
export function transitiveReduction(graph: RootGraph): RootGraph {
  const resolved = new Resolved(graph);
  const network = new Network(resolved);
  const { ids, tails, heads } = resolved;
  const onCycle = graph.directed
    ? edgesOnCycles(network, strongComponents(network))
    : [];
  const counts = tails.map((_, edge) =>
    onCycle[edge] ? countOfEdge(resolved.edgeAttributes(edge)) : 1
  );
  /** A longer way implies only one direction of such an edge. */
  function withTwoWay(stays: Uint8Array): Uint8Array {
    for (const edge of network.twoWay) stays[edge] = 1;
    return stays;
  }
  if (counts.every((count) => count === 1)) {
    return subset(resolved, { edges: withTwoWay(necessaryEdges(network)) });
  }
  const { stays, isBack } = heavyEdges(network, counts);
  withTwoWay(stays);
  const reduced = subset(resolved, { edges: stays });
  stays.forEach((is, edge) => {
    if (!is || !isBack[edge] || tails[edge] === heads[edge]) return;
    reduced.getEdge(ids[tails[edge]], ids[heads[edge]])
      ?.attributes.set("constraint", false);
  });
  return reduced;
}
