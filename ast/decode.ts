import { describe } from "../common/describe.ts";
import { declarations, type LegacyEncoding } from "./charset.ts";
import { DotSyntaxError } from "./syntax_error.ts";

/** DOT as text, or as the bytes of a file. */
export type DotSource = string | Uint8Array | ArrayBuffer;

/**
 * The text of a DOT file. A byte-order mark or UTF-16 decides first, then each
 * graph's `charset`; otherwise it is UTF-8, with Windows-1252 for stray bytes.
 *
 * @throws {DotSyntaxError} If it is UTF-32.
 */
export function decode(source: DotSource, filename?: string): string {
  if (typeof source === "string") return source;
  const bytes = bytesOf(source);
  const unicode = unicodeEncoding(bytes, filename);
  if (unicode === "utf-8") return decodeLeniently(bytes.subarray(3));
  if (unicode) return new TextDecoder(unicode).decode(bytes);
  const text = decodeLeniently(bytes);
  if (!text.includes("charset") || isAscii(text)) return text;
  let start = 0;
  return declarations(decodeLatin1(bytes)).map(({ end, encoding }) =>
    decodeAs(encoding, bytes.subarray(start, start = end))
  ).join("");
}

/** The bytes of a source that is no string. */
export function bytesOf(source: unknown): Uint8Array {
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  throw new TypeError(
    `DOT must be a string or bytes, not ${describe(source)}`,
  );
}

/** The encoding that a file's first four bytes give away. UTF-32 is refused. */
export function unicodeEncoding(
  [first, second, third, fourth]: Uint8Array,
  filename?: string,
): "utf-8" | "utf-16le" | "utf-16be" | undefined {
  const isLittle = first && third === 0 && fourth === 0 &&
    second === (first === 0xff ? 0xfe : 0);
  const isBig = fourth && first === 0 && second === 0 &&
    third === (fourth === 0xff ? 0xfe : 0);
  if (isLittle || isBig) {
    const reason = "The input is UTF-32: save it as UTF-8";
    throw new DotSyntaxError(reason, undefined, undefined, filename);
  }
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  // DOT starts with an ASCII character, so UTF-16 shows even without a mark.
  if (first === 0xff ? second === 0xfe : first && second === 0) {
    return "utf-16le";
  }
  if (first === 0xfe ? second === 0xff : first === 0 && second) {
    return "utf-16be";
  }
}

/** Whether `text` reads the same in every encoding that DOT has. */
export function isAscii(text: string): boolean {
  return !/[\x80-\uffff]/.test(text);
}

/** Decodes bytes that start and end between characters. */
export function decodeAs(
  encoding: LegacyEncoding | undefined,
  bytes: Uint8Array,
): string {
  if (encoding === "big5") return new TextDecoder(encoding).decode(bytes);
  return encoding ? decodeLatin1(bytes) : decodeLeniently(bytes);
}

/** `TextDecoder` takes "latin1" for Windows-1252, and Graphviz does not. */
function decodeLatin1(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += 8192) {
    const piece = bytes.subarray(at, at + 8192);
    pieces.push(Reflect.apply(String.fromCharCode, null, piece));
  }
  return pieces.join("");
}

/** A character past ASCII in UTF-8, as a pattern for bytes read as Latin-1. */
export const UTF8_SEQUENCE =
  "[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}";

/** Windows-1252 from 0x80 to 0x9f. Node 20's `TextDecoder` gets these wrong. */
const WINDOWS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Like Graphviz, reads a byte that is no part of UTF-8 as one character. */
function decodeLeniently(bytes: Uint8Array): string {
  const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  try {
    return utf8.decode(bytes);
  } catch {
    return decodeLatin1(bytes).replace(
      new RegExp(`(${UTF8_SEQUENCE})|[\x80-\x9f]`, "g"),
      (match, sequence: string | undefined, at: number) =>
        sequence
          ? utf8.decode(bytes.subarray(at, at + match.length))
          : WINDOWS[bytes[at] - 0x80],
    );
  }
}
