/**
 * Reads the graph files of other tools, and writes Mermaid.
 *
 * ```ts
 * import { readGraph } from "@dotloom/graphviz/formats";
 *
 * console.log(readGraph("from,to\nboil,steep\nsteep,pour").toDot());
 * ```
 *
 * @module
 */
export type { ListOptions } from "./build/columns.ts";
export { fromMermaid } from "./from_mermaid.ts";
export type { GraphFormat } from "./input/format.ts";
export type { InputOptions } from "./input/input.ts";
export { readGraph } from "./read_graph.ts";
export type { ReadGraphOptions } from "./read_other.ts";
export { toMermaid, type ToMermaidOptions } from "./to_mermaid.ts";
