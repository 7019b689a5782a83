import { checkOptionNames } from "../common/check_option_names.ts";
import { show } from "../common/describe.ts";
import type { RootGraph } from "../model/graph/root_graph.ts";
import { reach } from "./algorithms/reach.ts";
import { expectSteps } from "./graph/arguments.ts";
import { Network, type NodeLike } from "./graph/network.ts";
import { Resolved } from "./graph/resolve.ts";
import { subset } from "./graph/subset.ts";

/** Options of {@linkcode focus}. */
export interface FocusOptions {
  /**
   * How many edges to follow.
   *
   * @default {Infinity}
   */
  depth?: number;
  /**
   * `"out"` for what the nodes reach, `"in"` for what reaches them, or `"both"`.
   * It makes no difference in an undirected graph.
   *
   * @default {"both"}
   */
  direction?: "out" | "in" | "both";
}

/**
 * Some nodes, what they reach and what reaches them, with the edges among those.
 *
 * ```ts
 * import { fromDot } from "@dotloom/graphviz";
 * import { focus } from "@dotloom/graphviz/query";
 *
 * const graph = fromDot("digraph { app -> { ui db }; ui -> icons -> svg }");
 * const near = focus(graph, "ui", { depth: 1 });
 * console.log(near.allNodes().map(({ id }) => id)); // [ "app", "ui", "icons" ]
 * ```
 *
 * @throws {RangeError} If the graph has no such node.
 */
export function focus(
  graph: RootGraph,
  ids: NodeLike | Iterable<NodeLike>,
  options: FocusOptions = {},
): RootGraph {
  const resolved = new Resolved(graph);
  checkOptionNames(options, ["depth", "direction"]);
  const { depth = Infinity, direction = "both" } = options;
  expectSteps("depth", depth);
  if (!["out", "in", "both"].includes(direction)) {
    throw new TypeError(
      `direction must be "out", "in" or "both", not ${show(direction)}`,
    );
  }
  const network = new Network(resolved);
  const sources = network.numbersOf(ids);
  const nodes = reach(
    network.walks[direction === "in" ? "in" : "out"],
    sources,
    depth,
  );
  if (direction === "both") {
    reach(network.walks.in, sources, depth).forEach((is, node) =>
      nodes[node] |= is
    );
  }
  return subset(resolved, { nodes });
}
