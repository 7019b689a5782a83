import { ChunkDecoder } from "./chunk_decoder.ts";
import { bytesOf } from "./decode.ts";
import { IncrementalParser } from "./incremental_parser.ts";
import type { ReadOptions } from "./limits.ts";
import type { DotStreamItem } from "./types.ts";

// Jest's jsdom has no streams, and must still be able to import this file.
const /** @internal */ Base: typeof TransformStream =
  typeof TransformStream === "undefined"
    ? function NoStreams(): never {
      throw new TypeError("DotParseStream needs the global TransformStream");
    } as never
    : TransformStream;

/**
 * Parses DOT as it arrives, from bytes or text. For each graph it yields a
 * `GraphStart`, the graph's statements one by one, and a `GraphEnd`. Memory
 * follows the largest statement, and the limits apply to each statement.
 *
 * ```ts
 * import { DotParseStream } from "@dotloom/graphviz/ast";
 *
 * const bytes = new Blob(["digraph { a -> b; c }"]).stream();
 * const types = [];
 * for await (const item of bytes.pipeThrough(new DotParseStream())) {
 *   types.push(item.type);
 * }
 * console.log(types); // ["GraphStart", "Edge", "Node", "GraphEnd"]
 * ```
 */
export class DotParseStream extends Base<string | Uint8Array, DotStreamItem> {
  /** Makes a stream for one file. */
  constructor(options: ReadOptions = {}) {
    super({
      transform(chunk, controller): void {
        // A copy, as the writer may reuse its buffer before the chunk is parsed.
        controller.enqueue(
          typeof chunk === "string" ? chunk : bytesOf(chunk).slice(),
        );
      },
    } as Transformer);
    // A transformer has to queue all that a chunk holds at once, and its error
    // drops that queue. So the parsing is done by a stream that is pulled.
    const chunks = this.readable as unknown as ReadableStream<Chunk>;
    Object.defineProperty(this, "readable", {
      value: itemsOf(chunks.getReader(), new IncrementalParser(options)),
    });
  }
}

type Chunk = string | Uint8Array;

/** How much of a chunk is parsed at a time, and how many items are queued. */
const PIECE = 16_384, BATCH = 256;

function itemsOf(
  chunks: ReadableStreamDefaultReader<Chunk>,
  parser: IncrementalParser,
): ReadableStream<DotStreamItem> {
  const batches = batchesOf(chunks, parser);
  return new ReadableStream({
    async pull(controller): Promise<void> {
      const { done, value } = await batches.next();
      if (done) controller.close();
      else for (const item of value) controller.enqueue(item);
    },
    cancel: (reason) => chunks.cancel(reason),
  }, { highWaterMark: 0 });
}

/** Gives all the items before a mistake, and then throws it. */
async function* batchesOf(
  chunks: ReadableStreamDefaultReader<Chunk>,
  parser: IncrementalParser,
): AsyncGenerator<DotStreamItem[], void, void> {
  const decoder = new ChunkDecoder(parser);
  function* ready(): Generator<DotStreamItem[]> {
    const items = parser.output.splice(0);
    for (let at = 0; at < items.length;) yield items.slice(at, at += BATCH);
  }
  try {
    for (let chunk; (chunk = (await chunks.read()).value) !== undefined;) {
      for (let at = 0; at < chunk.length; at += PIECE) {
        if (typeof chunk === "string") {
          parser.write(chunk.slice(at, at + PIECE));
        } else decoder.write(chunk.subarray(at, at + PIECE), false);
        if (parser.output.length > 0) yield* ready();
      }
    }
    decoder.write(new Uint8Array(), true);
    parser.close();
  } catch (error) {
    // This stops the writer. It rejects if the writer's own error is the cause.
    chunks.cancel(error).catch(() => {});
    yield* ready();
    throw error;
  }
  yield* ready();
}
