import { whyNoGraph } from "../ast/diagnose.ts";
import { isPast, type Limits, pastLimit } from "../ast/limits.ts";
import type { RootGraph } from "../model/graph/root_graph.ts";
import { fromDotAll } from "../model/read/from_dot.ts";
import { Resolved } from "../query/graph/resolve.ts";
import { inFile } from "./errors.ts";
import { nameOf } from "./inputs.ts";
import { readContent, type Warn } from "./read_content.ts";
import type { Reading } from "./read_flags.ts";

/** A graph, and the look for its pictures if it chooses none. */
export interface ReadGraph {
  graph: RootGraph;
  look?: "clean";
}

/** The one graph of a file or of standard input, in any format. */
export async function readGraph(
  path: string,
  warn: Warn,
  limits: Limits,
  reading: Reading,
): Promise<ReadGraph> {
  const file = nameOf(path);
  let text: string | undefined;
  try {
    const content = await readContent(path, warn, limits, reading);
    if (typeof content !== "string") return { graph: content, look: "clean" };
    // A query holds the resolved graph beside the model.
    const budget = { ...limits, elementsPerMegabyte: 2000 };
    const graphs = fromDotAll(text = content, budget);
    if (graphs.length === 1) return { graph: withinLimits(graphs[0], limits) };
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
  let elements = 0;
  const { ids } = new Resolved(graph, (edges) => {
    if (!isPast(elements += edges * EDGE_ELEMENTS, "maxElements", limits)) {
      return;
    }
    const what = "The edges between the input's groups count for more than";
    throw new RangeError(pastLimit(what, "maxElements", limits));
  });
  // A node takes a query twice the memory of an edge's end.
  const budget = { ...limits, elementsPerMegabyte: 1000 };
  if (!isPast(ids.length, "maxElements", budget)) return graph;
  const what = "The input has more nodes than";
  throw new RangeError(pastLimit(what, "maxElements", budget));
}
