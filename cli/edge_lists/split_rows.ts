// Delimited text as RFC 4180 has it, with any separator and any line ends.

/** A row that has something in it. */
export interface Row {
  /** Without the white space around them, unless that is between quotes. */
  cells: string[];
  /** Where it starts in the text. */
  offset: number;
  /** Where a quote opens that does not close at the end of its cell. */
  badQuote?: number;
}

/** The rows of `text`. The separator `" "` stands for any run of spaces. */
export function* splitRows(text: string, separator: string): Generator<Row> {
  const mark = `\\u{${separator.codePointAt(0)!.toString(16)}}`;
  const blank = `[^\\S\\r\\n${separator === " " ? "" : mark}]*`;
  const opening = new RegExp(`${blank}"`, "yu");
  const closing = new RegExp(
    `${separator === " " ? "" : blank}(?=[${mark}\\r\\n]|$)`,
    "yu",
  );
  const boundary = new RegExp(`[${mark}\\r\\n]|$`, "gu");
  const end = (pattern: RegExp, from: number): number | undefined => {
    pattern.lastIndex = from;
    return pattern.test(text) ? pattern.lastIndex : undefined;
  };
  let row: Row = { cells: [], offset: 0 };
  for (let at = 0; at <= text.length; at++) {
    const start = end(opening, at);
    const quote = start === undefined ? -1 : closingQuote(text, start);
    const after = quote < 0 ? undefined : end(closing, quote + 1);
    if (after !== undefined) {
      row.cells.push(text.slice(start, quote).replace(/""|\r\n?/g, unescaped));
      at = after;
    } else {
      if (start !== undefined) row.badQuote ??= start - 1;
      boundary.lastIndex = at;
      const cell = text.slice(at, at = boundary.exec(text)!.index).trim();
      if (cell || separator !== " ") row.cells.push(cell);
    }
    if (text[at] === separator) continue;
    if (row.cells.some((cell) => cell !== "")) yield row;
    row = { cells: [], offset: at + 1 };
  }
}

function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

function unescaped(match: string): string {
  return match === '""' ? '"' : "\n";
}
