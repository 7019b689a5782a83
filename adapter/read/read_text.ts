import type { LegacyEncoding } from "../../ast/charset.ts";
import { decodeAs } from "../../ast/decode.ts";
import { isPast, type Limits, limitsOf, pastLimit } from "../../ast/limits.ts";
import { normalize } from "../../ast/normalize.ts";
import { isUtf8, type StrayByte, strayByte } from "../../ast/stray_byte.ts";
import { DotSyntaxError } from "../../ast/syntax_error.ts";

/** What the steps replace, or split at, one by one. */
const SIGNS = '\\\r\n"&<:;';

/** A sign takes less than an element, and `"a" -> "b";` has six. */
const SIGN_BUDGET = { elementsPerMegabyte: 8000 };

/**
 * The text of a source, and the first byte whose meaning was guessed. `given`
 * is the charset among the options, which serves where a file names none.
 */
export function readText(
  source: string | Uint8Array,
  given: LegacyEncoding | undefined,
  limits: Limits,
): { text: string; stray?: StrayByte } {
  checkSigns(source, limits);
  const stray = strayByte(source);
  if (!stray || !given) return { text: normalize(source), stray };
  // What is guessed for a stray byte is Latin-1 already, but for its gaps.
  const isBig5 = given === "big5" && typeof source !== "string";
  return { text: normalize(isBig5 ? decodeAs(given, source) : source) };
}

/**
 * One string can hold more signs than a `replace` has memory for, and that ends
 * the whole process, even from a worker. So they are bounded as elements are,
 * though never below a default of their own.
 */
function checkSigns(source: string | Uint8Array, limits: Limits): void {
  const isTooMany = (count: number) =>
    isPast(count, "maxElements", limits) &&
    isPast(count, "maxElements", SIGN_BUDGET);
  if (!isTooMany(source.length)) return;
  const isText = typeof source === "string";
  const isSign = new Uint8Array(2 ** 16);
  for (const sign of SIGNS) isSign[sign.charCodeAt(0)] = 1;
  if (!isText && !isUtf8(source)) isSign.fill(1, 0x80, 0x100);
  let count = 0;
  for (let at = 0; at < source.length; at++) {
    count += isSign[isText ? source.charCodeAt(at) : source[at]];
  }
  if (!isTooMany(count)) return;
  const isRaised = !isPast(
    limitsOf(SIGN_BUDGET).maxElements,
    "maxElements",
    limits,
  );
  const what = "The input has more line ends, escapes and marks than";
  const reason = pastLimit(
    what,
    "maxElements",
    isRaised ? limits : SIGN_BUDGET,
  );
  throw new DotSyntaxError(reason, undefined, undefined, undefined, "limit");
}
