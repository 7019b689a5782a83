import { normalize } from "../../ast/normalize.ts";
import { parse } from "../../ast/parse.ts";
import type { GraphASTNode } from "../../ast/types.ts";
import { show } from "../../common/describe.ts";
import { lookalikes, mayHaveLookalikes } from "../../model/check/lookalikes.ts";
import { NO_GRAPH } from "../../model/read/to_model.ts";
import { isBytes } from "../check_options.ts";
import { bytesOf } from "../host/bytes.ts";
import type { Source } from "../options.ts";

/** DOT for Graphviz, with its located tree or the reason that it has none. */
export interface Input {
  dot: string;
  graph?: GraphASTNode;
  fault?: Error;
}

/** Reads any kind of source, as far as the end of its first graph. */
export async function readSource(
  source: Source,
  warn: (message: string) => void,
  signal: AbortSignal | undefined,
): Promise<Input> {
  const dot = normalize(await contentOf(source, signal));
  let graphs: GraphASTNode[];
  try {
    graphs = parse(dot).children.filter((child) => child.type === "Graph");
  } catch (fault) {
    return { dot, fault: fault as Error };
  }
  const [graph] = graphs;
  if (!graph) return { dot, fault: new Error(NO_GRAPH) };
  if (mayHaveLookalikes(dot)) {
    const [slip] = lookalikes(graph);
    if (slip) warn(`${slip.message} (line ${slip.location!.start.line})`);
  }
  if (graphs.length === 1) return { dot, graph };
  warn(
    `The source holds ${graphs.length} graphs, and only the first was drawn. ` +
      "renderAll(fromDotAll(source)) draws them all",
  );
  return { dot: dot.slice(0, graph.location!.end.offset), graph };
}

function contentOf(
  source: Source,
  signal: AbortSignal | undefined,
): string | Uint8Array | Promise<Uint8Array> {
  if (typeof source === "string" || isBytes(source)) return source;
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (typeof source === "object" && source !== null) {
    if ("toDot" in source) return source.toDot();
    if ("getReader" in source) return bytesOf(source, signal);
  }
  throw new TypeError(
    `Cannot draw ${show(source)}: pass DOT as a string, bytes or a ` +
      "ReadableStream, or a graph",
  );
}
