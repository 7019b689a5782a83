// Conversions between text, bytes, streams and base64.
import { builtin, deno, hasBuiltins } from "./runtime.ts";
import { type Steps, wait } from "./steps.ts";

/** What an engine draws: whole, or as Graphviz writes it. */
export type Output = string | Uint8Array | ReadableStream<Uint8Array>;

/** The whole of an output, as bytes. */
export async function bytesOf(
  output: Output,
): Promise<Uint8Array<ArrayBuffer>> {
  if (typeof output === "string") return new TextEncoder().encode(output);
  if (!("getReader" in output)) return output as Uint8Array<ArrayBuffer>;
  const reader = output.getReader();
  const chunks: Uint8Array[] = [];
  for (let chunk; (chunk = (await reader.read()).value);) chunks.push(chunk);
  return new Uint8Array(await new Blob(chunks as BlobPart[]).arrayBuffer());
}

/** The whole of an output, as text. */
export async function textOf(output: Output): Promise<string> {
  return typeof output === "string"
    ? output
    : new TextDecoder().decode(await bytesOf(output));
}

/** The same as a step, which waits only for a stream. */
export function* textFrom(output: Output): Steps<string> {
  return typeof output === "string" ? output : yield* wait(textOf(output));
}

/** A stream of one chunk. */
export function streamOf<Chunk>(chunk: Chunk): ReadableStream<Chunk> {
  return new ReadableStream({
    start(controller): void {
      controller.enqueue(chunk);
      controller.close();
    },
  });
}

/** Compresses with gzip. */
export async function gzip(text: string): Promise<Uint8Array> {
  const stream = streamOf(await bytesOf(text));
  return bytesOf(stream.pipeThrough(new CompressionStream("gzip")));
}

/** Restores an asset that is stored as base64 of gzip. */
export async function unpack(packed: string): Promise<Uint8Array<ArrayBuffer>> {
  // Node takes longer to load its Web streams than to do this.
  if (hasBuiltins() && !deno()) {
    const bytes = builtin("buffer").Buffer.from(packed, "base64");
    return new Uint8Array(builtin("zlib").gunzipSync(bytes));
  }
  const bytes = Uint8Array.fromBase64?.(packed) ?? fromBinary(atob(packed));
  return await bytesOf(
    streamOf(bytes).pipeThrough(new DecompressionStream("gzip")),
  );
}

/** Encodes as base64. */
export function toBase64(bytes: Uint8Array): string {
  return btoa(binaryOf(bytes));
}

/** A string with one character for each byte. */
export function binaryOf(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192) {
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  }
  return binary;
}

/** The reverse of `binaryOf`. */
export function fromBinary(binary: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** The pieces, one after the other. */
export function joinBytes(pieces: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(pieces.reduce((sum, it) => sum + it.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** Reads numbers from bytes. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
