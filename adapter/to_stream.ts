import type { Writable } from "node:stream";
import { bytesOf, streamOf } from "./host/bytes.ts";
import type { RenderOptions, Source } from "./options.ts";
import { render } from "./render.ts";
import { builtin } from "./host/runtime.ts";

/** A Web stream of a picture's bytes, which also pipes to Node's streams. */
export interface RenderStream extends ReadableStream<Uint8Array> {
  /**
   * Pipes to a Node stream, which is destroyed with the error if one comes.
   *
   * ```ts
   * import { PassThrough } from "node:stream";
   * import { text } from "node:stream/consumers";
   * import { toStream } from "@dotloom/graphviz/adapter";
   *
   * const stream = await toStream("digraph {}", { format: "plain" });
   * console.log(await text(stream.pipe(new PassThrough())));
   * // graph 1 0 0
   * // stop
   * ```
   */
  pipe<Destination extends { write(chunk: Uint8Array): unknown }>(
    destination: Destination,
    options?: { end?: boolean },
  ): Destination;
}

/**
 * Draws a graph as a stream. Cancelling the stream stops Graphviz.
 *
 * ```ts
 * import { toStream } from "@dotloom/graphviz/adapter";
 *
 * const stream = await toStream("digraph { a }", { format: "plain" });
 * console.log(await new Response(stream).text());
 * // graph 1 0.75 0.5
 * // node a 0.375 0.25 0.75 0.5 a solid ellipse black lightgrey
 * // stop
 * ```
 */
export async function toStream(
  source: Source,
  options: RenderOptions = {},
): Promise<RenderStream> {
  const output = await render(source, options);
  const stream = output instanceof ReadableStream
    ? output
    : streamOf(await bytesOf(output));
  // Without `readable`, code that expects a Node stream takes this one for
  // ended, and goes on with no bytes. With it, such code fails on `on`.
  return Object.assign(stream, { pipe, readable: true }) as RenderStream;
}

function pipe(
  this: ReadableStream<Uint8Array>,
  destination: Writable,
  options?: { end?: boolean },
): Writable {
  const readable = builtin("stream").Readable.fromWeb(this as never);
  const stop = () => readable.destroy();
  destination.once("close", stop);
  readable.once("close", () => destination.off("close", stop));
  readable.once("error", (error) => destination.destroy(error));
  return readable.pipe(destination, options);
}
