// Reads the examples in doc comments, and the results that they claim.
import type { Block } from "./page.ts";

const EXAMPLE = /^ *\* ```(tsx?)(.*)\n([^]*?)^ *\* ```$/gm;
/** A comment that ends a line with `console.log`, and the comments below it. */
const RESULT = /^ *console\.log\(.*\);(?: \/\/(.*))?((?:\n *\/\/.*)*)/gm;

/** The examples of a source file that are meant to run. */
export function examplesIn(source: string): Block[] {
  return [...source.matchAll(EXAMPLE)].map((match) => ({
    language: match[1],
    info: match[2].trim(),
    code: match[3].replace(/^ *\* ?/gm, "").replaceAll("*\\/", "*/"),
    offset: match.index,
  })).filter(({ info }) => !/\b(ignore|no-eval)\b/.test(info));
}

/**
 * Whether `printed` has each result that `code` claims, in order and as whole
 * lines. Spaces and the kind of quote do not count, and `…` is any text.
 */
export function printsItsResults(code: string, printed: string): boolean {
  const results = [...code.matchAll(RESULT)]
    .map(([, beside = "", below]) => beside + below.replace(/^ *\/\//gm, ""))
    .filter(Boolean);
  let rest = printed;
  for (const result of results) {
    const found = patternOf(result).exec(rest);
    if (!found) return false;
    rest = rest.slice(found.index + found[0].length);
  }
  return true;
}

function patternOf(result: string): RegExp {
  const parts = [...result.replace(/\s/g, "")].map((character) => {
    if (character === "…") return "[^]*?";
    if (`"'`.includes(character)) return `["']`;
    return character.replace(/[$()*+.?[\\\]^{|}]/, "\\$&");
  });
  return new RegExp(`^ *${parts.join("\\s*")} *$`, "m");
}
