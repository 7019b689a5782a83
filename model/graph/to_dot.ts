import { print, type PrintOptions } from "../../ast/printer.ts";
import { SCOPE } from "../elements/keys.ts";
import type { Scope } from "../store/scope.ts";
import { placements } from "../store/statements.ts";
import { Recycler } from "../write/recycler.ts";
import { type FromModelOptions, lazyTree } from "../write/writer.ts";
import type { RootGraph } from "./root_graph.ts";
import type { DotObjectModel } from "./types.ts";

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
  return [...printModel(model, options)].join("");
}

/** The DOT of a model, in chunks that are made on demand. */
export function printModel(
  model: DotObjectModel,
  options: ToDotOptions,
): Generator<string, void, void> {
  const tree = lazyTree(model, options, new Recycler());
  const directed = options.directed ?? rootOf(model)?.directed;
  return print(tree, { ...options, directed });
}

/** The outermost graph around a subgraph or an edge, which may be a subgraph. */
function rootOf(model: DotObjectModel): Partial<RootGraph> | undefined {
  const scope = model.$$type === "Edge"
    ? placements(model)[0]?.scope
    : (model as RootGraph)[SCOPE] as Scope | undefined;
  return scope?.top.graph as Partial<RootGraph> | undefined;
}
