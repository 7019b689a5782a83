import { isWordPart, keyword } from "./scanner.ts";

/** Graphviz 2.43 rejects a token, or a plain run in one, of 16,384 bytes. */
const MOST_BYTES = 16_000;
/** A length at which any text is under that. */
const SAFE_LENGTH = 5_300;

const NUMBER = /^-?(?:\d+(?:\.\d*)?|\.\d+)$/;
const SPECIAL = /["\\\n\0]/;

/** Whether Graphviz reads `text`, unquoted, as one id that is `text`. */
export function isBare(text: string): boolean {
  if (text.length >= SAFE_LENGTH) return false;
  const first = text.charCodeAt(0);
  if (!(first > 57) || first === 0xfeff) return NUMBER.test(text);
  for (let at = 0; at < text.length; at++) {
    if (!isWordPart(text.charCodeAt(at))) return false;
  }
  return !keyword(text);
}

/**
 * Spells `text` as one quoted id that Graphviz reads as exactly `text`.
 *
 * Quotes cannot hold an odd run of backslashes at their end, or before a quote
 * or line break. The last backslash then goes into an HTML string, which `+`
 * makes plain again: `"dir" + <\>`.
 *
 * Graphviz 2.43 drops a line feed that has only quotes or backslashes beside
 * it. That would merge two nodes, so `isName` moves it out in the same way.
 */
export function quote(text: string, isName: boolean): string {
  if (text.length > SAFE_LENGTH && hasLongRun(text)) {
    return pieces(text).map((piece) => quotePiece(piece, true)).join(" + ");
  }
  return SPECIAL.test(text) ? quotePiece(text, isName) : `"${text}"`;
}

/** Spells markup as an HTML string, if that would end where the markup ends. */
export function quoteHtml(markup: string): string {
  refuseNul(markup);
  let depth = 0;
  for (let at = 0; at < markup.length && depth >= 0; at++) {
    const code = markup.charCodeAt(at);
    if (code === 60) depth++;
    else if (code === 62) depth--;
  }
  if (depth === 0) return `<${markup}>`;
  throw new TypeError(
    `The '<' and '>' of an HTML-like label must pair up: ${preview(markup)}`,
  );
}

/**
 * Doubles each backslash that quotes cannot hold. A label would not draw it
 * otherwise, since it escapes nothing.
 */
export function completeEscapes(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(
    /\\+/g,
    (run, at: number) => dangles(text, run, at) ? `${run}\\` : run,
  );
}

/** The start of a user's string, for an error message. */
export function preview(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

function quotePiece(text: string, keepLoneFeeds: boolean): string {
  refuseNul(text);
  let endsOutside = false;
  const body = text.replace(
    /\\+|"|(?<![^"\\])\n(?![^"\\])/g,
    (match, at: number) => {
      if (match === '"') return '\\"';
      if (match === "\n" ? !keepLoneFeeds : !dangles(text, match, at)) {
        return match;
      }
      endsOutside = at + match.length === text.length;
      const outside = `${match.slice(1)}" + <${match[0]}>`;
      return endsOutside ? outside : `${outside} + "`;
    },
  );
  return endsOutside ? `"${body}` : `"${body}"`;
}

/** Whether the last backslash of a run would act on the DOT that follows. */
function dangles(text: string, run: string, at: number): boolean {
  const end = at + run.length;
  return run.length % 2 === 1 &&
    (end === text.length || text[end] === '"' || text[end] === "\n" ||
      text.startsWith("\r\n", end));
}

function hasLongRun(text: string): boolean {
  let bytes = 0;
  for (let at = 0; at < text.length && bytes <= MOST_BYTES; at++) {
    const code = text.charCodeAt(at);
    if (code === 34 || code === 92) bytes = 0;
    else bytes += code < 0x80 ? 1 : code < 0x800 ? 2 : 3;
  }
  return bytes > MOST_BYTES;
}

function pieces(text: string): string[] {
  const found: string[] = [];
  for (let start = 0; start < text.length;) {
    let end = start + SAFE_LENGTH;
    if (text[end - 1] === "\\") end++;
    if ((text.charCodeAt(end) & 0xfc00) === 0xdc00) end++;
    found.push(text.slice(start, start = end));
  }
  return found;
}

function refuseNul(text: string): void {
  if (text.includes("\0")) {
    throw new TypeError(`DOT cannot hold a NUL character: ${preview(text)}`);
  }
}
