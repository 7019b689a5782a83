import { checkOptionNames } from "../common/check_option_names.ts";
import { describe } from "../common/describe.ts";
import type { RootGraph } from "../model/graph/root_graph.ts";
import { Input, INPUT_OPTIONS, type InputOptions } from "./input/input.ts";
import { readFlowchart } from "./mermaid/read_flowchart.ts";

/**
 * A Mermaid flowchart as a graph, in the look `"clean"`. Each subgraph is a
 * cluster. What Graphviz cannot draw gets a warning.
 *
 * ```ts
 * import { fromMermaid } from "@dotloom/graphviz/formats";
 *
 * const graph = fromMermaid("flowchart LR\n  cart --> paid{Paid?}");
 * console.log(graph.getNode("paid")?.attributes.get("shape")); // diamond
 * ```
 *
 * @throws {DotSyntaxError} If the text is no flowchart, or is past a limit.
 */
export function fromMermaid(
  text: string,
  options: InputOptions = {},
): RootGraph {
  checkOptionNames(options, INPUT_OPTIONS);
  if (typeof text !== "string") {
    throw new TypeError(`A flowchart must be a string, not ${describe(text)}`);
  }
  return readFlowchart(new Input(text, options));
}
