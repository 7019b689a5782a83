import { whyNoGraph } from "../ast/diagnose.ts";
import { type Limits, limitsOf, pastLimit } from "../ast/limits.ts";
import type { RootGraph } from "../model/graph/root_graph.ts";
import { fromDotAll } from "../model/read/from_dot.ts";
import { Resolved } from "../query/graph/resolve.ts";
import type { Warn } from "./edge_lists/read_edge_list.ts";
import { inFile } from "./errors.ts";
import { nameOf } from "./inputs.ts";
import { readContent } from "./read_content.ts";

/** The one graph of a file or of standard input: DOT, or an edge list. */
export async function readGraph(
  path: string,
  warn: Warn,
  limits: Limits = {},
): Promise<RootGraph> {
  const file = nameOf(path);
  let text: string | undefined;
  try {
    const content = await readContent(path, warn, limits);
    if (typeof content !== "string") return content;
    const graphs = fromDotAll(text = content, limits);
    if (graphs.length === 1) return withinLimits(graphs[0], limits);
    throw new Error(
      graphs.length === 0
        ? whyNoGraph(text)
        : `The input has ${graphs.length} graphs, and this command takes one`,
    );
  } catch (error) {
    throw inFile(error, file, text);
  }
}

/** How many elements an edge counts as, by the memory that a query gives it. */
const EDGE_ELEMENTS = 4;

/** A few lines can join two large groups, and a query spells each edge out. */
export function withinLimits(graph: RootGraph, limits: Limits): RootGraph {
  const { maxElements } = limitsOf(limits);
  let elements = 0;
  new Resolved(graph, (edges) => {
    if ((elements += edges * EDGE_ELEMENTS) <= maxElements) return;
    const what = "The edges between the input's groups count for more than";
    throw new RangeError(pastLimit(what, "maxElements", { maxElements }));
  });
  return graph;
}
