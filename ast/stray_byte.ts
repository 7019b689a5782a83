import { declarations } from "./charset.ts";
import {
  bytesOf,
  decode,
  decodeAs,
  type DotSource,
  unicodeEncoding,
  UTF8_SEQUENCE,
} from "./decode.ts";
import type { FilePosition } from "./types.ts";

/** A byte whose meaning was guessed, and its place in the decoded text. */
export interface StrayByte {
  message: string;
  position: FilePosition;
}

/** The first byte that is no part of UTF-8, and that no `charset` explains. */
export function strayByte(source: DotSource): StrayByte | undefined {
  if (typeof source === "string") return undefined;
  const bytes = bytesOf(source);
  if (unicodeEncoding(bytes)?.startsWith("utf-16") || isUtf8(bytes)) return;
  const raw = decodeAs("latin1", bytes);
  const graphs = raw.includes("charset") ? declarations(raw) : [];
  // The comments after the last graph are in its encoding.
  if (graphs.length > 1) graphs.at(-1)!.encoding ??= graphs.at(-2)!.encoding;
  const pattern = new RegExp(`${UTF8_SEQUENCE}|[\\x80-\\xff]`, "g");
  let graph = 0;
  for (const { 0: match, index } of raw.matchAll(pattern)) {
    while (index >= graphs[graph]?.end) graph++;
    if (match.length === 1 && !graphs[graph]?.encoding) return at(bytes, index);
  }
}

/** Whether every byte is part of a character of UTF-8. */
export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function at(bytes: Uint8Array, index: number): StrayByte {
  const before = decode(bytes.subarray(0, index));
  let line = 1;
  for (let at = 0; (at = before.indexOf("\n", at) + 1);) line++;
  const column = before.length - before.lastIndexOf("\n");
  const hex = bytes[index].toString(16).toUpperCase();
  return {
    message: `The byte 0x${hex} is not UTF-8, and no charset explains it, so ` +
      "it was read as Windows-1252. Save the file as UTF-8, or set " +
      "charset=latin1 or charset=big5 if that is its encoding",
    position: { offset: before.length, line, column },
  };
}
