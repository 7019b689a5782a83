/** How written DOT is indented, and how its lines end. */
export interface LayoutOptions {
  /**
   * What to indent with.
   *
   * @default {"space"}
   */
  indentStyle?: "space" | "tab";
  /**
   * How many spaces make one level.
   *
   * @default {2}
   */
  indentSize?: number;
  /**
   * How lines end. `format` keeps the source's line ends unless told.
   *
   * @default {"lf"}
   */
  endOfLine?: "lf" | "crlf";
}

/** Indenting without end would make the output of deep nesting quadratic. */
export const DEEPEST_INDENT = 64;

/** Returns a function that gives a line end and the indent of a depth. */
export function lineBreaks(options: LayoutOptions): (depth: number) => string {
  const { indentStyle = "space", indentSize = 2, endOfLine = "lf" } = options;
  if (!Number.isInteger(indentSize) || indentSize < 0) {
    throw new RangeError(
      `indentSize must be a whole number from 0 up, not ${indentSize}`,
    );
  }
  const level = indentStyle === "tab" ? "\t" : " ".repeat(indentSize);
  const lineEnd = endOfLine === "crlf" ? "\r\n" : "\n";
  const known: string[] = [];
  return (depth) =>
    known[depth] ??= lineEnd + level.repeat(Math.min(depth, DEEPEST_INDENT));
}
