"use client";
// What a Server Component may place in its output, for the browser to render.
import { createElement, type ReactElement } from "react";
import { HtmlLabel } from "../../model/labels/label.ts";
import { LABEL } from "../renderer/elements.ts";

export { Digraph, Edge, Graph, Node, Subgraph } from "../components.ts";
export { Diagram } from "../diagram.ts";
export { GraphPortal } from "../graph_portal.ts";

/** A label from `html`, which comes from the server as its markup. */
export function Markup({ markup }: { markup: string }): ReactElement {
  return createElement(LABEL, null, new HtmlLabel(markup) as never);
}
