/** How written DOT is indented, and how its lines end. */
export interface WhitespaceOptions {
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
export function lineBreaks(
  options: WhitespaceOptions,
): (depth: number) => string {
  const { indentStyle = "space", indentSize = 2, endOfLine = "lf" } = options;
  if (!Number.isInteger(indentSize) || indentSize < 0) {
    throw new RangeError(
      `indentSize must be a whole number from 0 up, not ${indentSize}`,
    );
  }
  expectChoice("indentStyle", indentStyle, ["space", "tab"]);
  expectChoice("endOfLine", endOfLine, ["lf", "crlf"]);
  const level = indentStyle === "tab" ? "\t" : " ".repeat(indentSize);
  const lineEnd = endOfLine === "crlf" ? "\r\n" : "\n";
  const known: string[] = [];
  return (depth) =>
    known[depth] ??= lineEnd + level.repeat(Math.min(depth, DEEPEST_INDENT));
}

/** Throws unless an option has one of its values. */
export function expectChoice(
  option: string,
  value: string,
  choices: string[],
): void {
  if (choices.includes(value)) return;
  throw new RangeError(
    `${option} must be "${choices.join('" or "')}", not ${
      JSON.stringify(value)
    }`,
  );
}
