import { printModel, type ToDotOptions } from "../write/print_model.ts";
import type { DotObjectModel } from "./types.ts";

/**
 * Writes a model as UTF-8 DOT, a piece whenever the reader asks for one. Leave
 * the model unchanged until the stream has ended.
 *
 * ```ts
 * import { Digraph, toDotStream } from "@dotloom/graphviz";
 *
 * const response = new Response(toDotStream(new Digraph("empty")));
 * console.log(await response.text()); // digraph "empty" {}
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
