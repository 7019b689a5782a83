// `./react` under the export condition `react-server`. The React of Server
// Components has no state and no context, so no reconciler can run on it. The
// components become references to the client's, and all else says why it cannot work.
import { createElement, type ReactElement } from "react";
import { isRootGraphModel } from "../../model/graph/guards.ts";
import type { DiagramProps } from "../diagram.ts";
import { Diagram as ClientDiagram } from "./client.ts";

export * from "../../model/graph/guards.ts";
export { Digraph, Edge, Graph, GraphPortal, Node, Subgraph } from "./client.ts";

/** A model cannot be sent to the browser, but its DOT can. */
export function Diagram({ source, ...props }: DiagramProps): ReactElement {
  if (isRootGraphModel(source)) source = source.toDot();
  return createElement(ClientDiagram, { ...props, source });
}

export const createRoot: () => never = /* @__PURE__ */ refusal("createRoot");
export const renderToDot: () => never = /* @__PURE__ */ refusal("renderToDot");
export const renderHTMLLike: () => never = /* @__PURE__ */ refusal(
  "renderHTMLLike",
);
export const useCurrentGraph: () => never = /* @__PURE__ */ refusal(
  "useCurrentGraph",
);
export const useGraphContainer: () => never = /* @__PURE__ */ refusal(
  "useGraphContainer",
);
export const useDigraph: () => never = /* @__PURE__ */ refusal("useDigraph");
export const useGraph: () => never = /* @__PURE__ */ refusal("useGraph");
export const useSubgraph: () => never = /* @__PURE__ */ refusal("useSubgraph");
export const useNode: () => never = /* @__PURE__ */ refusal("useNode");
export const useEdge: () => never = /* @__PURE__ */ refusal("useEdge");

function refusal(name: string): () => never {
  return () => {
    throw new TypeError(
      `${name} cannot run among Server Components, where React has no state ` +
        'or context. Call it in a file that starts with "use client", or ' +
        'build the graph with digraph() and html from "@dotloom/graphviz"',
    );
  };
}
