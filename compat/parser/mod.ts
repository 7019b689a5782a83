/**
 * The exports of `@ts-graphviz/parser`, for programs that move from it. Its
 * models are those of `./ts-graphviz`.
 *
 * ```ts
 * import { AST, parse } from "@dotloom/graphviz/parser";
 *
 * console.log(parse("digraph { pump -> tank }").edges.length);
 * console.log(AST.parse("pump [shape=circle]", { rule: "node" }).body);
 * ```
 *
 * @module
 */
export * as AST from "./ast.ts";
export * from "./parse.ts";
export { SyntaxError } from "./syntax_error.ts";
