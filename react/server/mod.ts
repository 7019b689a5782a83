// `./react` under the export condition `react-server`. The React of Server
// Components has no state and no context, so no reconciler can run on it. The
// components become references to the client's, and all else says why it cannot work.
import {
  createElement,
  type FunctionComponent,
  type ReactElement,
} from "react";
import { isNodeModel, isRootGraphModel } from "../../model/graph/guards.ts";
import { HtmlLabel, RecordLabel } from "../../model/labels/label.ts";
import type { DiagramProps } from "../diagram.ts";
import * as client from "./client.ts";

export * from "../../model/graph/guards.ts";
export { GraphPortal } from "./client.ts";

/** A model cannot be sent to the browser, but its DOT can. */
export function Diagram({ source, ...props }: DiagramProps): ReactElement {
  if (isRootGraphModel(source)) source = source.toDot();
  return createElement(client.Diagram, { ...props, source });
}

export const Digraph: Sender = (props) => send(client.Digraph, props);
export const Graph: Sender = (props) => send(client.Graph, props);
export const Subgraph: Sender = (props) => send(client.Subgraph, props);
export const Node: Sender = (props) => send(client.Node, props);
export const Edge: Sender = (props) => send(client.Edge, props);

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

type Sender = FunctionComponent<{ children?: unknown }>;

function send(
  component: FunctionComponent<never>,
  { children, ...props }: { children?: unknown },
): ReactElement {
  const sent = { ...sendable(props) as object, children };
  return createElement(component as Sender, sent);
}

/** React sends no instance of a class, so each gives way to what means the same. */
function sendable(value: unknown): unknown {
  if (value instanceof HtmlLabel) {
    return createElement(client.Markup, { markup: value.markup });
  }
  if (value instanceof RecordLabel) return String(value);
  if (isNodeModel(value)) return { id: value.id };
  if (Array.isArray(value)) return value.map(sendable);
  const isPlain = !!value && Object.getPrototypeOf(value) === Object.prototype;
  // An element, or anything else of React's own.
  if (!isPlain || "$$typeof" in Object(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, sendable(part)]),
  );
}

function refusal(name: string): () => never {
  return () => {
    throw new TypeError(
      `${name} cannot run among Server Components, where React has no state ` +
        'or context. Call it in a file that starts with "use client", or ' +
        'build the graph with digraph() and html from "@dotloom/graphviz"',
    );
  };
}
