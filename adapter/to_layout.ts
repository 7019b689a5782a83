import type { GraphLayout } from "../drawing/graph_layout.ts";
import { run } from "./host/steps.ts";
import type { RenderOptions, Source } from "./options.ts";
import { renderSteps, withFormat } from "./render.ts";

export type { Box, Point } from "../layout/types.ts";
export type {
  ClusterLayout,
  EdgeLayout,
  GraphLayout,
  NodeLayout,
} from "../drawing/graph_layout.ts";

/**
 * Lays a graph out and gives the coordinates, for drawing it some other way.
 *
 * ```ts
 * import { toLayout } from "@dotloom/graphviz/adapter";
 *
 * const { nodes } = await toLayout("digraph { a -> b }");
 * console.log(nodes.map(({ center }) => center));
 * // [{ x: 27, y: 18 }, { x: 27, y: 90 }]
 * ```
 */
export async function toLayout(
  source: Source,
  options: RenderOptions = {},
): Promise<GraphLayout> {
  // Not the JSON format, where an attribute called "name" or "head" would collide
  // with Graphviz's own keys. y grows downward in any case.
  const asDot = { ...withFormat("toLayout", ["dot"], options), y: false };
  return (await run(renderSteps(source, asDot, { isLayout: true }))).layout!;
}
