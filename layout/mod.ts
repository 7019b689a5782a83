/**
 * Layout engines: functions from sized boxes to their places. `layered` is
 * ours. It needs no Graphviz, and is quick on graphs of thousands of nodes.
 *
 * ```ts
 * import { layered } from "@dotloom/graphviz/layout";
 *
 * const { nodes } = layered({
 *   nodes: ["lex", "parse"].map((id) => ({ id, width: 60, height: 30 })),
 *   edges: [{ tail: "lex", head: "parse" }],
 * });
 * console.log(nodes[1].center.y); // 81
 * ```
 *
 * @module
 */
export { layered } from "./layered/layered.ts";
export type {
  Box,
  LayoutContext,
  LayoutEngine,
  PlacedCluster,
  PlacedEdge,
  PlacedNode,
  Placement,
  Point,
  Port,
  RankGroup,
  Size,
  SizedCluster,
  SizedEdge,
  SizedGraph,
  SizedNode,
} from "./types.ts";
