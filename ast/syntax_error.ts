import type { FilePosition } from "./types.ts";

/** How many characters of the source line an error shows on each side. */
export const CONTEXT = 60;

/** The source line around a mistake, cut where the caret goes. */
export type Excerpt = readonly [before: string, after: string];

/**
 * DOT that cannot be read. The message gives the cause, the place, and the
 * source line with a caret.
 *
 * ```ts
 * import { DotSyntaxError, fromDot } from "@dotloom/graphviz";
 *
 * try {
 *   fromDot("digraph { a -> }");
 * } catch (error) {
 *   if (!(error instanceof DotSyntaxError)) throw error;
 *   console.log(error.line, error.column); // 1 16
 * }
 * ```
 */
export class DotSyntaxError extends SyntaxError {
  /** The name of this class. */
  override name = "DotSyntaxError";
  /** What is wrong, without the place. */
  readonly reason: string;
  /** The line, from 1. */
  readonly line: number;
  /** The column, from 1. */
  readonly column: number;
  /** The distance from the start of the text, from 0. */
  readonly offset: number;
  /** The `filename` option, if it was given. */
  readonly filename: string | undefined;
  /** Whether the text has a mistake, or is only past a limit. */
  readonly kind: "syntax" | "limit";

  /** Describes a mistake at `position`, with the line's text around it. */
  constructor(
    reason: string,
    position: FilePosition = { offset: 0, line: 1, column: 1 },
    excerpt: readonly [before: string, after: string] = ["", ""],
    filename?: string,
    kind: "syntax" | "limit" = "syntax",
  ) {
    const { line, column, offset } = position;
    const file = filename === undefined ? "" : `${filename}, `;
    const place = `${file}line ${line}, column ${column}`;
    super(`${reason} (${place})${frame(line, excerpt)}`);
    this.reason = reason;
    this.line = line;
    this.column = column;
    this.offset = offset;
    this.filename = filename;
    this.kind = kind;
  }
}

/** The part of its line that lies within `CONTEXT` of `index`. */
export function excerptAt(source: string, index: number): Excerpt {
  const before = source.slice(Math.max(0, index - CONTEXT), index);
  const after = source.slice(index, index + CONTEXT);
  return [
    before.slice(before.lastIndexOf("\n") + 1),
    after.split(/[\r\n]/, 1)[0],
  ];
}

/** Keeps a file's control characters from acting on the user's terminal. */
export function visible(text: string): string {
  return text.replace(/[^\P{Cc}\t]/gu, "\ufffd");
}

function frame(line: number, [before, after]: Excerpt): string {
  if (before + after === "") return "";
  const gutter = " ".repeat(String(line).length);
  const padding = before.replace(/[^\t]/gu, " ");
  return `\n${line} | ${visible(before + after)}\n${gutter} | ${padding}^`;
}
