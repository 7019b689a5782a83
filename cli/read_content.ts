import { readText } from "../adapter/read/read_text.ts";
import type { LegacyEncoding } from "../ast/charset.ts";
import type { Limits } from "../ast/limits.ts";
import type { RootGraph } from "../model/graph/root_graph.ts";
import { readEdgeList, type Warn } from "./edge_lists/read_edge_list.ts";
import { nameOf, readInput } from "./inputs.ts";

/** The graph of an edge list, or else the text of DOT. */
export async function readContent(
  path: string,
  warn: Warn,
  limits: Limits,
  encoding?: LegacyEncoding,
): Promise<RootGraph | string> {
  const file = nameOf(path);
  const bytes = await readInput(path, limits);
  const listed = readEdgeList(file, bytes, warn, limits);
  const { text, stray } = readText(bytes, encoding, limits);
  if (stray) {
    const { message, position: { line, column } } = stray;
    // Only DOT has a charset to set.
    const said = listed ? message.replace(/, or set .*/, "") : message;
    warn(said, { file, line, column });
  }
  return listed ?? text;
}
