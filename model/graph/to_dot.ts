import { printModel, type ToDotOptions } from "../write/print_model.ts";
import type { DotObjectModel } from "./types.ts";

/**
 * Writes a model as DOT, with quoted ids and one attribute a line.
 *
 * ```ts
 * import { digraph, toDot } from "@dotloom/graphviz";
 *
 * console.log(toDot(digraph((g) => g.edge(["std::vector", "node"]))));
 * // digraph {
 * //   "std::vector" -> "node";
 * // }
 * ```
 */
export function toDot(
  model: DotObjectModel,
  options: ToDotOptions = {},
): string {
  return [...printModel(model, options)].join("");
}
