import { whyNoGraph } from "../ast/diagnose.ts";
import type { Limits } from "../ast/limits.ts";
import type { RootGraph } from "../model/graph/root_graph.ts";
import { fromDotAll } from "../model/read/from_dot.ts";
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
    if (graphs.length === 1) return graphs[0];
    throw new Error(
      graphs.length === 0
        ? whyNoGraph(text)
        : `The input has ${graphs.length} graphs, and this command takes one`,
    );
  } catch (error) {
    throw inFile(error, file, text);
  }
}
