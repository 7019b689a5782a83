import { readFileSync } from "node:fs";
import { decode } from "../../ast/decode.ts";
import { isPast } from "../../ast/limits.ts";
import { statOf } from "../inputs.ts";
import { isMarkdown } from "../markdown/read_markdown.ts";
import type { Reading } from "../read_flags.ts";

const FENCE = /(```|~~~)[ \t]*(dot|graphviz)\b/i;

/** A file that starts with a table, or has one whose header names the ends. */
const EDGES =
  /^\s*\||(^|[\n|])[ \t*`]*(from|source)[ \t*`]*\|(.{0,500}\|)?[ \t*`]*(to|target)\b/i;

/** Whether a file's graphs are its fences. Markdown without any may list edges. */
export function isFenced(path: string, reading: Reading): boolean {
  if (!isMarkdown(path) || reading.format) return false;
  try {
    if (isPast(statOf(path)!.size, "maxInputSize", {})) return true;
    const text = decode(readFileSync(path));
    return FENCE.test(text) ||
      !(reading.columns || reading.header || EDGES.test(text));
  } catch {
    // Reading it says why.
    return true;
  }
}
