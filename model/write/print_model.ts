import { print, type PrintOptions } from "../../ast/printer.ts";
import { type Scope, scopeOf } from "../store/scope.ts";
import { statementsMaking } from "../store/edges.ts";
import { SyntaxPool } from "./syntax_pool.ts";
import { type FromModelOptions, lazyTree, type Writable } from "./writer.ts";

/** Options of `toDot` and `toDotStream`. */
export interface ToDotOptions extends PrintOptions, FromModelOptions {}

/** The DOT of a model, in chunks that are made on demand. */
export function printModel(
  model: Writable,
  options: ToDotOptions,
): Generator<string, void, void> {
  const tree = lazyTree(model, options, new SyntaxPool());
  const directed = options.directed ?? rootOf(model)?.directed;
  return print(tree, { ...options, directed });
}

/** The outermost graph around a subgraph or an edge, which may be a subgraph. */
function rootOf(model: Writable): { directed?: boolean } | undefined {
  const scope = model.$$type === "Edge"
    ? statementsMaking(model)[0]?.scope
    : scopeOf(model) as Scope | undefined;
  return scope?.top.graph as { directed?: boolean } | undefined;
}
