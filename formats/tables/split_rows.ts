// Delimited text as RFC 4180 has it, with any separator.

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
  const quotedRow = quotedRows(text, separator);
  let quote = -1;
  for (let offset = 0; offset < text.length;) {
    if (quote < offset) quote = indexOrEnd(text, '"', offset);
    let end = indexOrEnd(text, "\n", offset);
    let row: Row;
    // A quote in a comment opens nothing.
    if (quote < end && !/^[#%] [^\t,;|]*$/.test(text.slice(offset, end))) {
      [row, end] = quotedRow(offset);
    } else {
      const cells = text.slice(offset, end).split(separator)
        .map((cell) => cell.trim());
      row = {
        cells: separator === " " ? cells.filter(Boolean) : cells,
        offset,
      };
    }
    if (row.cells.some(Boolean)) yield row;
    offset = end + 1;
  }
}

/** Gives what reads the row at an offset, and says where it ends. */
function quotedRows(
  text: string,
  separator: string,
): (offset: number) => [Row, number] {
  const mark = `\\u{${separator.codePointAt(0)!.toString(16)}}`;
  const blank = `[^\\S\\n${separator === " " ? "" : mark}]*`;
  const opening = new RegExp(`${separator === " " ? "" : blank}"`, "yu");
  const closing = new RegExp(
    `${separator === " " ? "" : blank}(?=[${mark}\\n]|$)`,
    "yu",
  );
  const boundary = new RegExp(`[${mark}\\n]|$`, "gu");
  const end = (pattern: RegExp, from: number): number | undefined => {
    pattern.lastIndex = from;
    return pattern.test(text) ? pattern.lastIndex : undefined;
  };
  // TSV has no quoting of its own, though spreadsheets use that of CSV in it.
  const isTabbed = separator === "\t";
  return (offset) => {
    const row: Row = { cells: [], offset };
    for (let at = offset;; at++) {
      const start = end(opening, at);
      const quote = start === undefined ? -1 : closingQuote(text, start);
      const after = quote < 0 ? undefined : end(closing, quote + 1);
      const inner = after === undefined ? "" : text.slice(start, quote);
      const spansRows = isTabbed && inner.includes("\t") &&
        inner.includes("\n");
      if (after !== undefined && !spansRows) {
        row.cells.push(inner.replaceAll('""', '"'));
        at = after;
      } else {
        if (start !== undefined && !isTabbed) row.badQuote ??= start - 1;
        boundary.lastIndex = at;
        const cell = text.slice(at, at = boundary.exec(text)!.index).trim();
        if (cell || separator !== " ") row.cells.push(cell);
      }
      if (text[at] !== separator) return [row, at];
    }
  };
}

function indexOrEnd(text: string, sign: string, from: number): number {
  const at = text.indexOf(sign, from);
  return at < 0 ? text.length : at;
}

function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}
