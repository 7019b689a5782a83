// Carries edits of a file's text over to its bytes.
import { declarations, declareUtf8 } from "./charset.ts";
import { decode, unicodeEncoding } from "./decode.ts";
import { type Edit, splice } from "./scan.ts";

/**
 * Makes `edits` of `text`, which `bytes` decode to, and keeps all other bytes.
 * If the file's encoding cannot hold the result, all of it becomes UTF-8.
 */
export function spliceBytes(
  bytes: Uint8Array,
  text: string,
  edits: Edit[],
): Uint8Array<ArrayBuffer> {
  if (edits.length === 0) return new Uint8Array(bytes);
  const wanted = splice(text, edits);
  const [encode, sizeOf] = codecOf(bytes, text);
  const pieces: ArrayLike<number>[] = [];
  // What the text does not account for is a byte-order mark.
  const unicode = unicodeEncoding(bytes);
  let offset = unicode === "utf-8" ? 3 : unicode && bytes[0] > 0xfd ? 2 : 0;
  let copied = 0;
  let read = 0;
  for (const [start, end, insert] of edits) {
    offset += sizeOf(text.slice(read, start), offset);
    pieces.push(bytes.subarray(copied, offset), encode(insert));
    copied = offset += sizeOf(text.slice(start, read = end), offset);
  }
  pieces.push(bytes.subarray(copied));
  const result = new Uint8Array(pieces.reduce((sum, p) => sum + p.length, 0));
  offset = 0;
  for (const piece of pieces) {
    result.set(piece, offset);
    offset += piece.length;
  }
  return decode(result) === wanted.toWellFormed()
    ? result
    : utf8(declareUtf8(wanted));
}

/** How new text is encoded, and how many bytes old text takes from an offset on. */
type Codec = [
  encode: (text: string) => ArrayLike<number>,
  sizeOf: (text: string, offset: number) => number,
];

function codecOf(bytes: Uint8Array, text: string): Codec {
  const unicode = unicodeEncoding(bytes);
  if (unicode && unicode !== "utf-8") {
    const shifts = unicode === "utf-16le" ? [0, 8] : [8, 0];
    return [
      (text) =>
        text.split("").flatMap((unit) =>
          shifts.map((shift) => unit.charCodeAt(0) >> shift & 255)
        ),
      (text) => 2 * text.length,
    ];
  }
  if (new TextDecoder().decode(bytes) === text) {
    return [utf8, (text) => utf8(text).length];
  }
  // Graphviz tells names apart by their bytes, so a character keeps those it has here.
  const known = new Map<string, number[]>();
  const isBig5 = declarations(text)[0].encoding === "big5";
  const sizeOf = (text: string, start: number): number => {
    let extra = 0;
    for (const { 0: letter, index } of text.matchAll(/\P{ASCII}/gu)) {
      const at = start + index + extra;
      const own = utf8(letter);
      const isUtf8 = own.every((byte, next) => bytes[at + next] === byte);
      const size = isBig5 ? 2 : isUtf8 ? own.length : 1;
      known.set(letter, [...bytes.subarray(at, at + size)]);
      extra += size - letter.length;
    }
    return text.length + extra;
  };
  sizeOf(text, unicode ? 3 : 0);
  const encode = (text: string): number[] =>
    [...text].flatMap((letter) =>
      known.get(letter) ??
        (/[\xa0-\xff]/.test(letter) ? letter.charCodeAt(0) : [...utf8(letter)])
    );
  return [encode, sizeOf];
}

function utf8(text: string): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(text);
}
