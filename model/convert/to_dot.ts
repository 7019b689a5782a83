import type { PrintOptions } from "../../ast/printer.ts";
import { stringify } from "../../ast/stringify.ts";
import type { RootGraph } from "../graph/root_graph.ts";
import type { DotObjectModel } from "../graph/types.ts";
import { SCOPE } from "../store/keys.ts";
import type { Scope } from "../store/scope.ts";
import { placements } from "../store/statements.ts";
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
  const tree = lazyTree(model, options, new Recycler());
  return stringify(tree, withDirection(model, options));
}

/** Makes a subgraph or an edge as directed as the graph that it is in. */
export function withDirection(
  model: DotObjectModel,
  options: ToDotOptions,
): ToDotOptions {
  const scope = model.$$type === "Edge"
    ? placements(model)[0]?.scope
    : (model as RootGraph)[SCOPE] as Scope | undefined;
  const root = scope?.top.graph as Partial<RootGraph> | undefined;
  return { ...options, directed: options.directed ?? root?.directed };
}
