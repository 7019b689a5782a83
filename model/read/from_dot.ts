import type { DotSource } from "../../ast/decode.ts";
import { whyNoGraph } from "../../ast/diagnose.ts";
import type { ReadOptions } from "../../ast/limits.ts";
import { parserFor } from "../../ast/parse.ts";
import type { RootGraph } from "../graph/root_graph.ts";
import { GraphCollector, type ToModelOptions } from "./to_model.ts";

/** Options of {@linkcode fromDot} and {@linkcode fromDotAll}. */
export interface FromDotOptions extends ReadOptions, ToModelOptions {}

/**
 * Reads one graph from DOT text or bytes, keeping its order and its comments.
 *
 * ```ts
 * import { fromDot } from "@dotloom/graphviz";
 *
 * const graph = fromDot("digraph { main -> init -> exit }");
 * console.log(graph.successors("main")[0].id); // init
 * ```
 *
 * @throws {DotSyntaxError} If the source is not DOT, is past a limit, or does
 * not have exactly one graph.
 */
export function fromDot(
  source: DotSource,
  options: FromDotOptions = {},
): RootGraph {
  return read(source, options, true)[0];
}

/**
 * Reads every graph of a file that may have several, or none.
 *
 * ```ts
 * import { fromDotAll } from "@dotloom/graphviz";
 *
 * const graphs = fromDotAll("digraph before { a } digraph after { a -> b }");
 * console.log(graphs.map(({ id }) => id)); // ["before", "after"]
 * ```
 *
 * @throws {DotSyntaxError} If the source is not DOT, or is past a limit.
 */
export function fromDotAll(
  source: DotSource,
  options: FromDotOptions = {},
): RootGraph[] {
  return read(source, options, false);
}

/** `toModel(parse(source))`, without ever holding the whole tree. */
function read(
  source: DotSource,
  options: FromDotOptions,
  single: boolean,
): RootGraph[] {
  // A model is smaller than a syntax tree.
  const budget = { elementsPerMegabyte: 3000, ...options };
  const parser = parserFor(source, budget, false);
  const { cursor, cursor: { scanner } } = parser;
  const collector = new GraphCollector(options.models);
  let count = 0;
  for (let more = true; more;) {
    const start = parser.graphBrace || cursor.peek() === "end"
      ? undefined
      : scanner.position;
    more = parser.step(collector);
    if (start && ++count > 1 && single) {
      scanner.fail(
        "The input has more than one graph: use fromDotAll to get them all",
        start,
      );
    }
  }
  if (count === 0 && single) scanner.fail(whyNoGraph(scanner.source));
  return collector.finish();
}
