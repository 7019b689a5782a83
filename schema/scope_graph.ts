import type { Digraph } from "../model/graph/root_graph.ts";
import { toDot } from "../model/graph/to_dot.ts";
import { dependencies, toTypeScope } from "./dependencies.ts";
import { checkCount, type DiagramOptions, topRow } from "./diagram_options.ts";
import { draw } from "./picture/draw.ts";
import type { Scope } from "./types.ts";

/**
 * Draws every type of a scope, as a graph to restyle or render. A node's id is
 * the name of its type, and an edge runs from a type to one that it uses.
 *
 * @example
 * ```ts
 * import { fromJsonSchema, scopeGraph } from "@dotloom/graphviz/schema";
 *
 * const graph = scopeGraph(fromJsonSchema({
 *   title: "Folder",
 *   properties: { folders: { items: { $ref: "#" } } },
 * }));
 * console.log(graph.hasEdge("Folder", "Folder")); // true
 * ```
 *
 * @throws {RangeError} If a root is no type of the scope.
 */
export function scopeGraph(
  scope: Scope,
  options: DiagramOptions = {},
): Digraph {
  const described = toTypeScope(scope);
  const { children } = dependencies(described);
  const names = new Set(described.types.keys());
  return draw({
    scope: described,
    children,
    names,
    tops: topRow(described, children, names, options),
    expand: options.expandStructs ?? false,
    maxFields: checkCount("maxFields", options.maxFields ?? Infinity),
  });
}

/**
 * The DOT of {@linkcode scopeGraph}.
 *
 * @example
 * ```ts
 * import { dotFormatForScope, fromJsonSchema } from "@dotloom/graphviz/schema";
 *
 * const scope = fromJsonSchema({ title: "Tags", items: { type: "string" } });
 * console.log(dotFormatForScope(scope)); // digraph … "Tags" [ … }
 * ```
 */
export function dotFormatForScope(
  scope: Scope,
  options?: DiagramOptions,
): string {
  return toDot(scopeGraph(scope, options));
}
