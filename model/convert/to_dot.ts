import type { PrintOptions } from "../../ast/printer.ts";
import { stringify } from "../../ast/stringify.ts";
import type { DotObjectModel } from "../graph/types.ts";
import { Recycler } from "./recycler.ts";
import { type FromModelOptions, lazyTree } from "./writer.ts";

/** Options of {@linkcode toDot} and `toDotStream`. */
export interface ToDotOptions extends PrintOptions, FromModelOptions {}

/**
 * Writes a model as DOT, with quoted ids and one attribute a line.
 *
 * ```ts
 * import { digraph, toDot } from "@dotloom/graphviz";
 *
 * console.log(toDot(digraph((g) => g.edge(["std::vector", "node"]))));
 * ```
 */
export function toDot(
  model: DotObjectModel,
  options: ToDotOptions = {},
): string {
  return stringify(lazyTree(model, options, new Recycler()), options);
}
