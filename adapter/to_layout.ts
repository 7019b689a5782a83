import { checkOptions } from "./check_options.ts";
import { deadline } from "./host/deadline.ts";
import { type GraphLayout, readLayout } from "./layout/read_layout.ts";
import type { RenderOptions, Source } from "./options.ts";
import { renderText } from "./render.ts";
import { performOnText } from "./workers/perform.ts";

export type { Box, Point } from "../layout/types.ts";
export type {
  ClusterLayout,
  EdgeLayout,
  GraphLayout,
  NodeLayout,
} from "./layout/read_layout.ts";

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
  checkOptions(options);
  // Not the JSON format, where an attribute called "name" or "head" would
  // collide with Graphviz's own keys. The flip that `y` asks for is done below.
  const unflipped = { ...options, y: false };
  const started = performance.now();
  const dot = await renderText("toLayout", ["dot"], source, unflipped, {
    keepIds: true,
  });
  const { signal, end } = deadline(
    options.signal,
    options.timeout,
    performance.now() - started,
  );
  return performOnText({ readLayout }, dot, dot.length / 4, signal).finally(
    end,
  );
}
