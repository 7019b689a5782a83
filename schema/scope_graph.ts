import type { Digraph } from "../model/graph/root_graph.ts";
import { toDot } from "../model/graph/to_dot.ts";
import { toTypeScope } from "./dependencies.ts";
import { checkCount, type DiagramOptions } from "./diagram_options.ts";
import { draw } from "./picture/draw.ts";
import { selectTypes, topRow } from "./select_types.ts";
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
 * @throws {RangeError} If a root or an exclusion is no type of the scope.
 */
export function scopeGraph(
  scope: Scope,
  options: DiagramOptions = {},
): Digraph {
  const selection = selectTypes(toTypeScope(scope), options);
  const names = new Set(selection.children.keys());
  return draw({
    ...selection,
    names,
    tops: topRow(selection, names),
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
