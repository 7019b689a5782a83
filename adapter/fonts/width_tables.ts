// The widths by which text is measured without a font at hand. They are made by
// tools/text_widths.ts from real fonts.
import { textOf, unpack } from "../host/bytes.ts";

/** Runs of widths, each after the code point that it starts at. */
export type Runs = [first: number, ...widths: number[]][];

/** The tables, as stored. */
export interface WidthTables {
  /** Regular, bold, italic and bold italic, in `em` units to the em. */
  families: Record<string, { em: number; styles: Runs[] }>;
  /** The fonts for what the families lack, in `SCRIPT_EM` units to the em. */
  scripts: { family: string; boldScale: number; widths: Runs }[];
  /** A joining letter's final width, and its initial and medial if it has them. */
  forms: Record<string, number[]>;
  /** What a mark or conjunct adds beyond its own width, after each consonant. */
  pairs: { consonants: string; after: Record<string, number[]> }[];
}

/** Fine enough for fonts that a reader may not even have. */
export const SCRIPT_EM = 100;

/** The signs that join two consonants in the scripts of South and East Asia. */
export const VIRAMAS =
  "\u094d\u09cd\u0a4d\u0acd\u0b4d\u0bcd\u0c4d\u0ccd\u0d4d\u0dca\u1039\u17d2";

/** The tables, from the asset that holds them. A worker is sent that. */
export async function unpackTables(packed: string): Promise<WidthTables> {
  return JSON.parse(await textOf(await unpack(packed)));
}

const expanded = new WeakMap<Runs, Map<number, number>>();

/** The width of each code point in `runs`. */
export function widthsIn(runs: Runs): Map<number, number> {
  if (!expanded.has(runs)) {
    const widths = new Map<number, number>();
    for (const run of runs) {
      for (let at = 1; at < run.length; at++) {
        widths.set(run[0] + at - 1, run[at]);
      }
    }
    expanded.set(runs, widths);
  }
  return expanded.get(runs)!;
}
