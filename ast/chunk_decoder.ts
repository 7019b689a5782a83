import type { LegacyEncoding } from "./charset.ts";
import { decodeAs, unicodeEncoding } from "./decode.ts";

/** Who takes the decoded text. */
export interface TextSink {
  write(text: string): void;
  /** The legacy encoding that the text so far declares, if any. */
  declaredEncoding(): LegacyEncoding | undefined;
}

/**
 * Decodes a file piece by piece, to the same text wherever it is cut. It cannot
 * look ahead, so a `charset` counts only before the first byte past ASCII.
 */
export class ChunkDecoder {
  readonly #sink: TextSink;
  /** Bytes that cannot be decoded until more arrive. */
  #held: Uint8Array = new Uint8Array();
  #state: "start" | "ascii" | "lenient" | "latin1" | TextDecoder = "start";

  constructor(sink: TextSink) {
    this.#sink = sink;
  }

  write(chunk: Uint8Array, last: boolean): void {
    let bytes = concat(this.#held, chunk);
    this.#held = new Uint8Array();
    if (this.#state === "start") {
      if (bytes.length < 4 && !last) return this.#hold(bytes);
      const encoding = unicodeEncoding(bytes);
      if (encoding === "utf-8") {
        bytes = bytes.subarray(3);
        this.#state = "lenient";
      } else this.#state = encoding ? new TextDecoder(encoding) : "ascii";
    }
    if (this.#state === "ascii") {
      let end = 0;
      while (end < bytes.length && bytes[end] < 0x80) end++;
      this.#sink.write(decodeAs(undefined, bytes.subarray(0, end)));
      if (end === bytes.length) return;
      bytes = bytes.subarray(end);
      const encoding = this.#sink.declaredEncoding() ?? "lenient";
      this.#state = encoding === "big5" ? new TextDecoder(encoding) : encoding;
    }
    if (typeof this.#state === "object") {
      this.#sink.write(this.#state.decode(bytes, { stream: !last }));
    } else if (this.#state === "latin1") {
      this.#sink.write(decodeAs("latin1", bytes));
    } else {
      const end = last ? bytes.length : lastBoundary(bytes);
      this.#hold(bytes.subarray(end));
      this.#sink.write(decodeAs(undefined, bytes.subarray(0, end)));
    }
  }

  /** Copies, as the writer may reuse its buffer. */
  #hold(bytes: Uint8Array): void {
    this.#held = Uint8Array.from(bytes);
  }
}

function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** Where a UTF-8 sequence that the next chunk might continue begins. */
function lastBoundary(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= bytes.length - 3; at--) {
    if (bytes[at] >= 0xc0) return at;
    if (!(bytes[at] >= 0x80)) break;
  }
  return bytes.length;
}
