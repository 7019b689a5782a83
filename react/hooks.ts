import type { GraphBaseModel } from "../model/graph/types.ts";
import { usePlaceInGraph } from "./renderer/context.ts";

/**
 * The graph or subgraph that a component is rendered into. Its attributes and
 * contents are up to date in effects, and not yet during the render.
 *
 * ```tsx
 * /** @jsxImportSource @dotloom/graphviz/react *\/
 * import {
 *   Graph,
 *   Node,
 *   renderToDot,
 *   useCurrentGraph,
 * } from "@dotloom/graphviz/react";
 *
 * const Gateway = () => <Node id={`${useCurrentGraph().id}/gateway`} />;
 * console.log(await renderToDot(<Graph id="eu"><Gateway /></Graph>));
 * // graph "eu" {
 * //   "eu/gateway";
 * // }
 * ```
 */
export function useCurrentGraph(): GraphBaseModel {
  return usePlaceInGraph("useCurrentGraph").graph;
}

/**
 * The outermost graph around a component: its `<Digraph>` or `<Graph>`, or the
 * root's container.
 *
 * ```tsx
 * /** @jsxImportSource @dotloom/graphviz/react *\/
 * import {
 *   Graph,
 *   Node,
 *   renderToDot,
 *   useGraphContainer,
 * } from "@dotloom/graphviz/react";
 *
 * const Title = () => <Node id={`Map of ${useGraphContainer().id}`} />;
 * console.log(await renderToDot(<Graph id="Mull"><Title /></Graph>));
 * // graph "Mull" {
 * //   "Map of Mull";
 * // }
 * ```
 */
export function useGraphContainer(): GraphBaseModel {
  return usePlaceInGraph("useGraphContainer").top;
}
