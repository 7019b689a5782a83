import { bytesOf } from "../../ast/decode.ts";
import { checkSize, type Limits } from "../../ast/limits.ts";
import { onAbort } from "../host/deadline.ts";

type Chunk = string | Uint8Array;

/** So many chunks are joined into one, since each costs far more than a byte. */
const BATCH = 4096;

/**
 * The whole of a stream: text if it gives only text, or else bytes. Past
 * `maxInputSize` it is cancelled.
 */
export async function readStream(
  stream: ReadableStream<Chunk>,
  limits: Limits,
  signal: AbortSignal | undefined,
): Promise<Chunk> {
  const reader = stream.getReader();
  const cancel = (reason: unknown) =>
    void reader.cancel(reason).catch(() => {});
  const unlisten = onAbort(signal, () => cancel(signal?.reason));
  const batches: Chunk[] = [];
  const chunks: Chunk[] = [];
  try {
    for (let size = 0;;) {
      const { done, value } = await reader.read();
      signal?.throwIfAborted();
      if (done) return join([...batches, ...chunks]);
      const chunk = typeof value === "string" ? value : bytesOf(value);
      checkSize(size += chunk.length, limits, false);
      if (chunks.push(chunk) < BATCH) continue;
      batches.push(join(chunks.splice(0)));
      // A stream that is always ready would let no timer fire.
      if (signal) await new Promise((resolve) => setTimeout(resolve));
    }
  } catch (error) {
    cancel(error);
    throw error;
  } finally {
    unlisten();
  }
}

function join(chunks: Chunk[]): Chunk {
  if (chunks.every((it) => typeof it === "string")) return chunks.join("");
  const parts = chunks
    .map((it) => typeof it === "string" ? new TextEncoder().encode(it) : it);
  const bytes = new Uint8Array(parts.reduce((sum, it) => sum + it.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}
