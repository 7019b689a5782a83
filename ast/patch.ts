// Gathers changes to DOT text, in any order, and minds the space around them.
//
// It needs offsets that lie between tokens. It leaves edits in source order that
// do not overlap, in which what is removed takes its line or its blanks along.
import { type Edit, splice } from "./scan.ts";
import { isComment, Scanner } from "./scanner.ts";
import type { FileRange } from "./types.ts";

/** Where something starts and ends in the text. */
export type Span = readonly [start: number, end: number];

/** Blanks and comments, up to the end of the line. */
const LINE_REST =
  /(?:[ \t]|\/\*(?:(?!\*\/).)*\*\/)*(?:(?:\/\/|#)[^\n]*?)?(?=\r?\n)/y;
/** Two characters that would make one token of two. */
const JOINED = /^[\w.\x80-\uffff]{2}$/;

export class Patch {
  readonly text: string;
  readonly #edits: Edit[] = [];
  readonly #removals: Span[] = [];

  constructor(text: string) {
    this.text = text;
  }

  replace([start, end]: Span, text: string): void {
    if (this.text.slice(start, end) === text) return;
    this.#edits.push([start, end, text]);
  }

  insert(offset: number, text: string): void {
    this.replace([offset, offset], text);
  }

  /** Removes a span with the blanks beside it, or with its line if nothing else is there. */
  remove(span: Span): void {
    this.#removals.push(span);
  }

  /** The indent of what starts at `offset`, if it is the first on its line. */
  indentAt(offset: number): string | undefined {
    const start = this.#skipBlanks(offset, -1);
    const isFirst = start === 0 || this.text[start - 1] === "\n";
    return isFirst ? this.text.slice(start, offset) : undefined;
  }

  /** The indent of the line that `offset` is on. */
  lineIndent(offset: number): string {
    const start = this.text.lastIndexOf("\n", offset) + 1;
    return this.text.slice(start, this.#skipBlanks(start, 1));
  }

  /** Where the line ends, if only blanks and comments follow `offset` on it. */
  lineEnd(offset: number): number | undefined {
    LINE_REST.lastIndex = offset;
    return LINE_REST.test(this.text) ? LINE_REST.lastIndex : undefined;
  }

  /** A scanner at the first token from `offset` on, which is no comment. */
  tokenAt(offset: number): Scanner {
    const scanner = new Scanner(this.text);
    scanner.end = offset;
    while (isComment(scanner.next()));
    return scanner;
  }

  /** The edits, in source order. */
  edits(): Edit[] {
    const { text } = this;
    const all = [...this.#edits, ...this.#widenedRemovals()]
      .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    let copied = 0;
    let last = " ";
    return all.map(([start, end, insert], at) => {
      if (start > copied) last = text[start - 1];
      else start = copied;
      copied = Math.max(start, end);
      if (insert && JOINED.test(last + insert[0])) insert = ` ${insert}`;
      last = insert.at(-1) ?? last;
      const next = all[at + 1]?.[0] <= copied ? "" : text.charAt(copied);
      return [start, copied, JOINED.test(last + next) ? `${insert} ` : insert];
    });
  }

  /** A span of the text, with the edits, all of which must lie in it. */
  result([from, to]: Span): string {
    return splice(
      this.text.slice(from, to),
      this.edits().map(([start, end, text]) => [
        Math.max(0, start - from),
        end - from,
        text,
      ]),
    );
  }

  *#widenedRemovals(): Generator<Edit> {
    const { text } = this;
    const spans = this.#removals.sort((a, b) => a[0] - b[0]);
    for (let at = 0; at < spans.length;) {
      const [start] = spans[at];
      let end = start;
      while (spans[at]?.[0] <= this.#skipBlanks(end, 1)) {
        end = Math.max(end, spans[at++][1]);
      }
      const before = this.#skipBlanks(start, -1);
      const after = this.#skipBlanks(end, 1);
      const isFirst = text[before - 1] === "\n";
      if (isFirst && /[\r\n]/.test(text[after])) {
        yield [before - (text[before - 2] === "\r" ? 2 : 1), after, ""];
      } else if (!isFirst && /[\r\n\]};/#]/.test(text[after])) {
        yield [before, end, ""];
      } else yield [start, after, ""];
    }
  }

  #skipBlanks(offset: number, step: 1 | -1): number {
    for (;; offset += step) {
      const next = this.text[step > 0 ? offset : offset - 1];
      if (next !== " " && next !== "\t") return offset;
    }
  }
}

/** Where a syntax node is, which must have a location. */
export function spanOf({ location }: { location?: FileRange }): Span {
  return [location!.start.offset, location!.end.offset];
}
