/**
 * Graphs in JSX: a React 19 renderer whose output is graph models, and a
 * component that shows a graph in a page. It needs the packages `react` and
 * `react-reconciler`.
 *
 * ```tsx
 * /** @jsxImportSource @dotloom/graphviz/react *\/
 * import { Digraph, Edge, Node, renderToDot } from "@dotloom/graphviz/react";
 *
 * const source = await renderToDot(
 *   <Digraph rankdir="LR">
 *     <Node id="kettle" label={<dot:b>Kettle</dot:b>} />
 *     <Edge targets={["kettle", "pot"]} />
 *   </Digraph>,
 * );
 * ```
 *
 * @module
 */
export * from "../model/graph/guards.ts";
export { Digraph, Edge, Graph, Node, Subgraph } from "./components.ts";
export { createRoot, type Root, type RootOptions } from "./create_root.ts";
export { Diagram, type DiagramProps } from "./diagram.ts";
export type { ExploreOptions } from "../viewer/options.ts";
export type { ClickedEdge } from "./diagram/svg_dom.ts";
export { GraphPortal, type GraphPortalProps } from "./graph_portal.ts";
export { useCurrentGraph, useGraphContainer } from "./hooks.ts";
export type { LabelElements } from "./label_elements.ts";
export {
  type EdgeOptions,
  type NodeOptions,
  type RootGraphOptions,
  type SubgraphOptions,
  useDigraph,
  useEdge,
  useGraph,
  useNode,
  useSubgraph,
} from "./model_hooks.ts";
export type {
  DigraphProps,
  EdgeProps,
  GraphProps,
  NodeProps,
  SubgraphProps,
} from "./props.ts";
export { renderHTMLLike } from "./render_html_like.ts";
export { renderToDot } from "./render_to_dot.ts";
