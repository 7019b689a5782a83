import { bytesOf, decode } from "../ast/decode.ts";
import { checkSize } from "../ast/limits.ts";
import { checkOptionNames } from "../common/check_option_names.ts";
import { describe, show } from "../common/describe.ts";
import { didYouMean } from "../common/did_you_mean.ts";
import type { RootGraph } from "../model/graph/root_graph.ts";
import { fromDot } from "../model/read/from_dot.ts";
import { formatNamed, FORMATS } from "./input/format.ts";
import { INPUT_OPTIONS } from "./input/input.ts";
import { type ReadGraphOptions, readOther } from "./read_other.ts";
import { recognize } from "./recognize.ts";
import { withDirection } from "./with_direction.ts";

/**
 * The graph of a file in DOT, Mermaid, CSV, TSV, Markdown, JSON, JSON Lines, YAML
 * or GraphML. The format is told from the text, and from the extension of
 * `filename`. All but DOT get the look `"clean"`.
 *
 * ```ts
 * import { readGraph } from "@dotloom/graphviz/formats";
 * import { edgesOf } from "@dotloom/graphviz/query";
 *
 * const graph = readGraph("Oslo Bergen 7\nBergen Voss 1.5", { directed: false });
 * console.log(edgesOf(graph)[1]);
 * // { tail: "Bergen", head: "Voss", attributes: { weight: "1.5" } }
 * ```
 *
 * @throws {DotSyntaxError} If it is in none of them, is broken, could be read in two
 * ways, or is past a limit.
 */
export function readGraph(
  source: string | Uint8Array | ArrayBuffer,
  options: ReadGraphOptions = {},
): RootGraph {
  checkOptions(options);
  const isText = typeof source === "string";
  if (
    !isText && !ArrayBuffer.isView(source) && !(source instanceof ArrayBuffer)
  ) {
    throw new TypeError(
      `Expected a file's text or bytes, not ${describe(source)}`,
    );
  }
  checkSize(isText ? source.length : source.byteLength, options);
  const text = decode(source, options.filename);
  const found = options.format
    ? { format: formatNamed(options.format) }
    : recognize(text, options.filename);
  if (found.format === "dot") {
    return fromDot(withDirection(source, options.directed, options), options);
  }
  const graph = readOther(
    text,
    isText ? undefined : bytesOf(source),
    found,
    options,
  );
  graph.set("look", "clean");
  return graph;
}

function checkOptions(options: ReadGraphOptions): void {
  const own = ["format", "directed", "header", "columns"];
  checkOptionNames(options, [...own, ...INPUT_OPTIONS]);
  const { format, directed, header, columns = ["from", "to"] } = options;
  if (format !== undefined && !formatNamed(String(format))) {
    const hint = didYouMean(String(format), FORMATS) ||
      `. The formats: ${FORMATS.join(", ")}`;
    throw new RangeError(`Unknown format ${show(format)}${hint}`);
  }
  for (const [name, value = true] of Object.entries({ directed, header })) {
    if (typeof value === "boolean") continue;
    throw new TypeError(`${name} must be a boolean, not ${describe(value)}`);
  }
  const areNames = Array.isArray(columns) && columns.length > 1 &&
    columns.every((name) => typeof name === "string");
  if (!areNames) {
    throw new TypeError("columns must be a list of two or more strings");
  }
}
