import type { LegacyEncoding } from "../../ast/charset.ts";
import { decodeAs } from "../../ast/decode.ts";
import { normalize } from "../../ast/normalize.ts";
import { type StrayByte, strayByte } from "../../ast/stray_byte.ts";

/**
 * The text of a source, and the first byte whose meaning was guessed. `given`
 * is the charset among the options, which serves where a file names none.
 */
export function readText(
  source: string | Uint8Array,
  given: LegacyEncoding | undefined,
): { text: string; stray?: StrayByte } {
  const stray = strayByte(source);
  if (!stray || !given) return { text: normalize(source), stray };
  // What is guessed for a stray byte is Latin-1 already, but for its gaps.
  const isBig5 = given === "big5" && typeof source !== "string";
  return { text: normalize(isBig5 ? decodeAs(given, source) : source) };
}
