import { checkOptionNames } from "../common/check_option_names.ts";
import type { RootGraph } from "../model/graph/root_graph.ts";
import { Resolved } from "../query/graph/resolve.ts";
import { writeFlowchart } from "./mermaid/write_flowchart.ts";

/** Options of {@linkcode toMermaid}. */
export interface ToMermaidOptions {
  /**
   * Hears of what Mermaid cannot draw, once for each kind of thing.
   *
   * @default `console.warn`
   */
  onWarning?: (message: string) => void;
}

/**
 * A graph as a Mermaid flowchart, which GitHub draws in a `mermaid` fence. Any id
 * and label is safe: an id that Mermaid cannot take gets another, and is shown as
 * the label.
 *
 * ```ts
 * import { fromDot } from "@dotloom/graphviz";
 * import { toMermaid } from "@dotloom/graphviz/formats";
 *
 * console.log(toMermaid(fromDot("digraph { start -> end }")));
 * // flowchart TB
 * //   start
 * //   n_end["end"]
 * //   start --> n_end
 * ```
 */
export function toMermaid(
  graph: RootGraph,
  options: ToMermaidOptions = {},
): string {
  checkOptionNames(options, ["onWarning"]);
  const { onWarning = console.warn } = options;
  const warned = new Set<string>();
  return writeFlowchart(new Resolved(graph), (message) => {
    if (!warned.has(message)) onWarning(message);
    warned.add(message);
  });
}
