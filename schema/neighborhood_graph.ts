import type { Digraph } from "../model/graph/root_graph.ts";
import { toDot } from "../model/graph/to_dot.ts";
import { findName } from "./check_names.ts";
import { distances, toTypeScope } from "./dependencies.ts";
import { checkCount, type NeighborhoodOptions } from "./diagram_options.ts";
import { draw } from "./picture/draw.ts";
import { selectTypes, topRow } from "./select_types.ts";
import type { Scope } from "./types.ts";

/** Past this many types, long tables would bury the focus. */
const CROWD = 50;

/**
 * Draws one type, the types that it uses and those that use it, with every
 * edge among them, as a graph to restyle or render. The focus is a type's name,
 * or an ending that only one type has.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { fromJsonSchema, neighborhoodGraph } from "@dotloom/graphviz/schema";
 *
 * const scope = fromJsonSchema({
 *   $defs: {
 *     Book: { items: { $ref: "#/$defs/Page" } },
 *     Page: { items: { $ref: "#/$defs/Line" } },
 *     Line: { type: "string" },
 *   },
 * });
 * assert.ok(!neighborhoodGraph(scope, "Book").getNode("Line"));
 * assert.ok(neighborhoodGraph(scope, "Book", { depth: 2 }).getNode("Line"));
 * ```
 *
 * @throws {RangeError} If the focus, a root or an exclusion is no type of the scope.
 */
export function neighborhoodGraph(
  scope: Scope,
  focus: string,
  options: NeighborhoodOptions = {},
): Digraph {
  const described = toTypeScope(scope);
  focus = findName(described, focus, "focus");
  const depth = checkCount("depth", options.depth ?? 1);
  const selection = selectTypes(described, options, focus);
  const { children, parents } = selection;
  const below = distances(children, [focus], depth);
  const above = distances(parents, [focus], depth);
  const names = new Set([...below.keys(), ...above.keys()]);
  const isStep = (hops: Map<string, number>, near: string, far: string) =>
    hops.has(near) && hops.get(far) === hops.get(near)! + 1;
  const usualRows = names.size > CROWD ? 4 : 16;
  return draw({
    ...selection,
    names,
    tops: topRow(selection, names),
    focus,
    isAside: (from, to) =>
      from !== to && !isStep(below, from, to) && !isStep(above, to, from),
    expand: options.expandStructs ?? false,
    maxFields: checkCount("maxFields", options.maxFields ?? usualRows),
  });
}

/**
 * The DOT of {@linkcode neighborhoodGraph}.
 *
 * @example
 * ```ts
 * import {
 *   dotFormatForNeighborhood,
 *   fromJsonSchema,
 * } from "@dotloom/graphviz/schema";
 *
 * const scope = fromJsonSchema({
 *   title: "Reply",
 *   properties: { to: { $ref: "#" } },
 * });
 * console.log(dotFormatForNeighborhood(scope, "Reply"));
 * // digraph … "Reply" -> "Reply" … }
 * ```
 */
export function dotFormatForNeighborhood(
  scope: Scope,
  focus: string,
  options?: NeighborhoodOptions,
): string {
  return toDot(neighborhoodGraph(scope, focus, options));
}
