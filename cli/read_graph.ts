import { normalize } from "../ast/normalize.ts";
import type { RootGraph } from "../model/graph/root_graph.ts";
import { fromDotAll } from "../model/read/from_dot.ts";
import { NO_GRAPH } from "../model/read/to_model.ts";
import { readEdgeList, type Warn } from "./edge_lists/read_edge_list.ts";
import { inFile } from "./errors.ts";
import { nameOf, readInput } from "./inputs.ts";

/** The one graph of a file or of standard input: DOT, or an edge list. */
export async function readGraph(path: string, warn: Warn): Promise<RootGraph> {
  const file = nameOf(path);
  let text: string | undefined;
  try {
    const bytes = await readInput(path);
    const listed = readEdgeList(file, bytes, warn);
    if (listed) return listed;
    const graphs = fromDotAll(text = normalize(bytes));
    if (graphs.length === 1) return graphs[0];
    throw new Error(
      graphs.length === 0
        ? NO_GRAPH
        : `The input has ${graphs.length} graphs, and this command takes one`,
    );
  } catch (error) {
    throw inFile(error, file, text);
  }
}
