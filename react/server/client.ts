"use client";
// What a Server Component may place in its output, for the browser to render.
export { Digraph, Edge, Graph, Node, Subgraph } from "../components.ts";
export { Diagram } from "../diagram.ts";
export { GraphPortal } from "../graph_portal.ts";
