import {
  createElement,
  type ReactElement,
  type ReactNode,
  useMemo,
  useState,
} from "react";
import type { GraphBaseModel } from "../model/graph/types.ts";
import { PlaceContext, usePlaceInGraph } from "./renderer/context.ts";
import { PORTAL } from "./renderer/elements.ts";
import type { PortalProps } from "./renderer/scene.ts";

/** The props of `<GraphPortal>`. */
export interface GraphPortalProps {
  /** The subgraph to render into. Without one, it is the outermost graph. */
  id?: string | undefined;
  /** The nodes, edges and subgraphs to put there. */
  children?: ReactNode;
}

/**
 * Renders its children into the subgraph `id`, wherever that is, or into the
 * outermost graph while there is no such subgraph.
 *
 * ```tsx
 * /** @jsxImportSource @dotloom/graphviz/react *\/
 * import {
 *   Graph,
 *   GraphPortal,
 *   Node,
 *   renderToDot,
 *   Subgraph,
 * } from "@dotloom/graphviz/react";
 *
 * const pool = (
 *   <Subgraph id="cluster_pool">
 *     <GraphPortal>
 *       <Node id="log" />
 *     </GraphPortal>
 *   </Subgraph>
 * );
 * console.log(await renderToDot(<Graph>{pool}</Graph>));
 * // graph {
 * //   "log";
 * //   subgraph "cluster_pool" {}
 * // }
 * ```
 */
export function GraphPortal({ id, children }: GraphPortalProps): ReactElement {
  const outer = usePlaceInGraph("<GraphPortal>");
  const { top } = outer;
  // The subgraph may come later in the tree, so it is known only after a commit.
  const [found, setFound] = useState<GraphBaseModel | undefined>(
    id === undefined ? top : undefined,
  );
  const graph = id === undefined ? top : found;
  const place = useMemo(() => ({ ...outer, graph }), [outer, graph]);
  return createElement<PortalProps>(PORTAL, {
    target: id === undefined ? undefined : found,
    onCommit(top): void {
      const named = id === undefined ? undefined : top.getSubgraph(id);
      const target = named as GraphBaseModel | undefined ?? top;
      if (target !== found) setFound(target);
    },
  }, graph && createElement(PlaceContext, { value: place }, children));
}
