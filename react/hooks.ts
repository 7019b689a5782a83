import type { GraphBaseModel } from "../model/graph/types.ts";
import { usePlaceInGraph } from "./renderer/context.ts";

/**
 * The graph or subgraph that a component is rendered into. Its attributes and
 * contents are up to date in effects, and not yet during the render.
 *
 * ```tsx
 * /** @jsxImportSource @dotloom/graphviz/react *\/
 * import { Node, useCurrentGraph } from "@dotloom/graphviz/react";
 *
 * function Gateway() {
 *   return <Node id={`${useCurrentGraph().id}/gateway`} />;
 * }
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
 * import { Node, useGraphContainer } from "@dotloom/graphviz/react";
 *
 * function Title() {
 *   return <Node id="title" shape="plain" label={useGraphContainer().id} />;
 * }
 * ```
 */
export function useGraphContainer(): GraphBaseModel {
  return usePlaceInGraph("useGraphContainer").top;
}
