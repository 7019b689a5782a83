import { isWordPart, Scanner, type Token } from "./scanner.ts";
import { DotSyntaxError } from "./syntax_error.ts";

/**
 * A scanner for text with mistakes. A string or comment that lacks its end is one
 * stray token, and a quote that lacks its partner does not pair up with the next.
 */
export class ForgivingScanner extends Scanner {
  /** What is wrong with each such token, by its offset. */
  readonly broken = new Map<number, DotSyntaxError>();
  /** How often a bare id has touched the one before it, as in `2nd`. */
  splitWords = 0;
  #bareEnd = -1;

  override next(): Token {
    let error: DotSyntaxError;
    try {
      const token = super.next();
      if (token === "bare" && this.start === this.#bareEnd) {
        this.splitWords++;
      }
      if (token === "bare") this.#bareEnd = this.end;
      if (token !== "quoted" || !this.#endsAtOpeningQuote()) return token;
      this.suspicion = "";
      error = this.error(`This string is never closed: expected '"'`);
    } catch (thrown) {
      if (!(thrown instanceof DotSyntaxError)) throw thrown;
      error = thrown;
    }
    const { source, start, position } = this;
    // Each search for an end may cross the whole text, so only so many are made.
    const givesUp = source.startsWith("/*", start) || this.broken.size > 100;
    const stop = source[start] === "<" ? /\][;\s]*$|$(?![^])/gm : /$/gm;
    stop.lastIndex = start;
    const end = givesUp ? source.length : stop.exec(source)!.index;
    this.broken.set(start, error);
    this.rewind(position);
    for (; this.end < end; this.end++) {
      if (source[this.end] !== "\n") continue;
      this.line++;
      this.lineStart = this.end + 1;
    }
    return this.token = "stray";
  }

  /** The last line of a true string has an odd count of quotes, and no word joins it. */
  #endsAtOpeningQuote(): boolean {
    if (this.line === this.startLine) return false;
    const { source, lineStart, end } = this;
    const lineEnd = source.indexOf("\n", end);
    const line = source.slice(lineStart, lineEnd < 0 ? undefined : lineEnd);
    return isWordPart(source.charCodeAt(end)) ||
      line.replace(/\\.|[^"]/g, "").length % 2 === 0 &&
        !/^\s*[\],;+]/.test(source.slice(end, end + 9));
  }
}
