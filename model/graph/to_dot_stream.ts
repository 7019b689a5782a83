import { printModel, type ToDotOptions } from "../write/print_model.ts";
import type { DotObjectModel } from "./types.ts";

/**
 * Writes a model as UTF-8 DOT, a piece whenever the reader asks for one. Leave
 * the model unchanged until the stream has ended.
 *
 * ```ts
 * import { digraph, toDotStream } from "@dotloom/graphviz";
 *
 * const graph = digraph((g) => g.edge(["request", "reply"]));
 * const response = new Response(toDotStream(graph));
 * console.log(await response.text());
 * ```
 */
export function toDotStream(
  model: DotObjectModel,
  options: ToDotOptions = {},
): ReadableStream<Uint8Array> {
  const chunks = printModel(model, options);
  const encoder = new TextEncoder();
  return new ReadableStream({
    pull(controller): void {
      const { done, value } = chunks.next();
      if (done) controller.close();
      else controller.enqueue(encoder.encode(value));
    },
  }, { highWaterMark: 0 });
}
