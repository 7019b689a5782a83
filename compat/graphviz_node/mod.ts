/**
 * The exports of `graphviz-node`, for programs that move from it.
 *
 * ```ts
 * import { Digraph } from "@dotloom/graphviz/graphviz-node";
 *
 * const plant = new Digraph("plant");
 * plant.addEdge("pump", "tank", { label: "water" });
 * await plant.render("plant"); // plant.dot and plant.svg
 * ```
 *
 * @module
 */
export type { AttributeValues } from "./attribute_values.ts";
export type { Edge } from "./edge.ts";
export { default, Digraph, Graph } from "./graph.ts";
export type { Cell, HTMLNode, TagAttributes } from "./html_node.ts";
export type { Node } from "./node.ts";
