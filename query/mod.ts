/**
 * Questions about a graph, and smaller graphs made from it. No function changes
 * the graph that it is given. In one that it gives, but for an overview, every
 * node, edge and cluster has the attributes that were in force for it.
 *
 * ```ts
 * import { fromDot } from "@dotloom/graphviz";
 * import { focus, transitiveReduction } from "@dotloom/graphviz/query";
 *
 * const imports = fromDot("digraph { app -> { ui log }; ui -> log; cron -> db }");
 * console.log(transitiveReduction(focus(imports, "app")).toDot());
 * ```
 *
 * @module
 */
export { between } from "./between.ts";
export { clusterBy, type ClusterPath } from "./cluster_by.ts";
export { collapse } from "./collapse.ts";
export { components } from "./components.ts";
export { cycles } from "./cycles.ts";
export { diff, type DiffOptions } from "./diff.ts";
export type * from "./diff/types.ts";
export { edgesOf } from "./edges_of.ts";
export { feedbackEdges } from "./feedback_edges.ts";
export { filter } from "./filter.ts";
export { focus, type FocusOptions } from "./focus.ts";
export {
  type EdgeListId,
  type EdgeRow,
  fromEdges,
  type FromEdgesOptions,
  type Successors,
} from "./from_edges.ts";
export type { NodeLike } from "./graph/network.ts";
export { merge } from "./merge.ts";
export { type Overview, overview, type OverviewOptions } from "./overview.ts";
export { shortestPath } from "./shortest_path.ts";
export { topologicalOrder } from "./topological_order.ts";
export { transitiveReduction } from "./transitive_reduction.ts";
export type { NodeCallback, SingleEdge } from "./types.ts";
