import type { ReactNode } from "react";
import { toDot } from "../model/graph/to_dot.ts";
import type { RootOptions } from "./create_root.ts";
import { Session, type SessionOptions } from "./renderer/session.ts";

/**
 * Renders one graph until it settles, writes it as DOT, and unmounts it. Rejects
 * with an error that no boundary caught, and unless there is exactly one graph.
 *
 * ```tsx
 * /** @jsxImportSource @dotloom/graphviz/react *\/
 * import { Edge, Graph, renderToDot } from "@dotloom/graphviz/react";
 *
 * const source = await renderToDot(
 *   <Graph>
 *     <Edge targets={["Oslo", "Bergen"]} />
 *   </Graph>,
 * );
 * console.log(source);
 * // graph {
 * //   "Oslo" -- "Bergen";
 * // }
 * ```
 */
export async function renderToDot(
  element: ReactNode,
  options: RootOptions = {},
): Promise<string> {
  const errors: unknown[] = [];
  const session = new Session(options as SessionOptions, {
    onFailure: (error) => errors.push(error),
  });
  let dot = "";
  try {
    session.render(element);
    await session.settled();
    if (errors.length === 0) {
      const { graph } = session;
      options.onRenderComplete?.(session.models);
      dot = toDot(graph);
    }
  } finally {
    session.unmount();
  }
  // The cleanup of an effect may have thrown, too.
  if (errors.length > 0) throw errors[0];
  return dot;
}
