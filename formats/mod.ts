/**
 * Reads the graph files of other tools, and writes Mermaid.
 *
 * ```ts
 * import { fromMermaid } from "@dotloom/graphviz/formats";
 *
 * console.log(fromMermaid("flowchart LR\n  boil --> steep").toDot());
 * ```
 *
 * @module
 */
export { fromMermaid } from "./from_mermaid.ts";
export type { InputOptions } from "./input/input.ts";
