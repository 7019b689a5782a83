import { print, type PrintOptions } from "./printer.ts";
import type { ASTNode } from "./types.ts";

/**
 * Writes a syntax tree, or a list of statements, as DOT with one attribute a
 * line. A literal that cannot stand bare is quoted.
 *
 * ```ts
 * import { parse, stringify } from "@dotloom/graphviz/ast";
 *
 * console.log(stringify(parse("digraph{a->b}")));
 * // digraph {
 * //   a -> b;
 * // }
 * ```
 */
export function stringify(
  tree: ASTNode | readonly ASTNode[],
  options: PrintOptions = {},
): string {
  return [...print(tree, options)].join("");
}
