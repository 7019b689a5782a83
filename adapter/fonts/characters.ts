// What Unicode says about characters, as far as measuring and drawing need it.
import { graphemesOf } from "../../common/graphemes.ts";

/** The blocks that Unicode keeps for scripts that run from right to left. */
export const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** Characters that steer their neighbours, and take no room. */
export const IGNORABLE = /\p{Default_Ignorable_Code_Point}/u;

/**
 * Splits text into what one font has to draw together: a character with its
 * marks, or an emoji sequence.
 */
export function clustersOf(text: string): string[] {
  return graphemesOf(text.normalize());
}

/** Whether a line runs from right to left, which its first letter decides. */
export function isRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(/[\p{L}\u200e\u200f\u061c]/u.exec(text)?.[0] ?? "");
}

/**
 * Tells apart the scripts that are shaped by rules of their own: each is a number,
 * and all others are 0. A cluster that is no letter has none.
 */
export function shapingScript(cluster: string): number | undefined {
  if (!/^\p{L}/u.test(cluster)) return undefined;
  if (/^[\p{scx=Arabic}\p{sc=Syriac}]/u.test(cluster)) return 1;
  // Those of South and Southeast Asia have a block of 128 code points each.
  const isAsian = /^[\u0900-\u107f\u1780-\u17ff]/.test(cluster);
  return isAsian ? cluster.charCodeAt(0) >> 7 : 0;
}

/** The characters of a cluster that need a glyph. */
export function visibleIn(cluster: string): string[] {
  return [...cluster].filter((character) => !IGNORABLE.test(character));
}
