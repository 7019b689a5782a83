// An edge list in CSV or TSV, as spreadsheets save it and people type it.
import type { EdgeRow } from "../../query/mod.ts";
import {
  attributeFor,
  endsAmong,
  isNumeric,
  looksLikeHeader,
  rivalEnds,
} from "./columns.ts";
import { type Row, splitRows } from "./split_rows.ts";

/** Where messages go, with the offset in the text that each is about. */
export interface Complaints {
  fail(message: string, offset: number): never;
  warn(message: string, offset: number): void;
}

const SEPARATORS: Record<string, string> = {
  "\t": "tabs",
  ",": "commas",
  ";": "semicolons",
  "|": "bars",
  " ": "spaces",
};

/** How many rows are looked at to find the header and the separator. */
const SAMPLE = 50;

const NAME_THEM = 'a header that names the columns "from" and "to"';

/** The edges of a table. */
export function readTable(text: string, complaints: Complaints): EdgeRow[] {
  // Excel's own way to state the separator, and comments at the top.
  const [top, stated] =
    /^\s*(?:"?sep=(.)"?[\t,;]*(?![^\r\n]))?(?:\s*#[ \t].*)*/i.exec(text)!;
  const samples = (stated ? [stated] : Object.keys(SEPARATORS))
    .map((separator) => ({ separator, rows: sample(text, separator) }));
  for (const { separator, rows } of samples) {
    // Among words, "from" and "to" may well be part of a title.
    const at = rows.findIndex(({ cells }, index) =>
      endsAmong(cells).length > 0 &&
      (separator !== " " ||
        index === 0 && rows[1]?.cells.length === cells.length)
    );
    if (at < 0) continue;
    const all = [...splitRows(text, separator)];
    const skipped = all.slice(0, at).find(({ cells, offset }) =>
      cells[0] && cells[1] && offset >= top.length
    );
    if (skipped) {
      complaints.warn(
        "This is above the header, so it is taken for a title",
        skipped.offset,
      );
    }
    return withHeader(all[at], all.slice(at + 1), complaints);
  }
  const isData = ({ offset }: Row): boolean => offset >= top.trimEnd().length;
  const separator = stated ?? chooseSeparator(
    samples.map((it) => ({ ...it, rows: it.rows.filter(isData) })),
    complaints,
  );
  const rows = [...splitRows(text, separator)].filter(isData);
  return withoutHeader(rows, complaints);
}

function sample(text: string, separator: string): Row[] {
  const rows: Row[] = [];
  for (const row of splitRows(text, separator)) {
    if (rows.push(row) === SAMPLE) break;
  }
  return rows;
}

/** The separator that parts the most rows. No id is likely to hold a tab. */
function chooseSeparator(
  samples: { separator: string; rows: Row[] }[],
  { fail }: Complaints,
): string {
  const [best, next] = samples.map(({ separator, rows }) => ({
    separator,
    rows,
    parted: rows.filter((row) => row.cells.length > 1 && !row.badQuote).length,
  })).filter(({ separator, parted }) => parted > 0 && separator !== " ")
    .sort((one, other) => other.parted - one.parted);
  if (best && best.separator !== "\t" && best.parted === next?.parted) {
    const [one, other] = [best, next].map((it) => SEPARATORS[it.separator]);
    fail(
      `The columns could be parted by ${one} or by ${other}: add ${NAME_THEM}`,
      best.rows[0].offset,
    );
  }
  if (best) return best.separator;
  const { rows } = samples.at(-1)!;
  return rows[0]?.cells.length === 2 ? " " : ",";
}

function withHeader(
  header: Row,
  rows: Row[],
  complaints: Complaints,
): EdgeRow[] {
  const { fail } = complaints;
  const rivals = rivalEnds(header.cells);
  if (rivals) fail(rivals, header.offset);
  const [[from, to]] = endsAmong(header.cells);
  const names = header.cells.map(attributeFor);
  const lower = names.map((name) => name.toLowerCase());
  const twice = names.find((name, at) => name && lower.indexOf(lower[at]) < at);
  if (twice) fail(`Two columns are named "${twice}"`, header.offset);
  const isHeader = ({ cells }: Row): boolean =>
    cells[from] === header.cells[from] && cells[to] === header.cells[to];
  const edges = rows.filter((row) => !isHeader(row)).map((row) => {
    const { cells, offset } = row;
    checkQuotes(row, fail);
    if (cells.slice(names.length).some((cell) => cell !== "")) {
      fail(
        `This row has ${cells.length} cells, and the header has ${names.length}: ` +
          "put quotes around a cell that holds the separator",
        offset,
      );
    }
    if (cells.length <= Math.max(from, to) || !(cells[from] || cells[to])) {
      const lacking = header.cells[cells[from] ? to : from];
      fail(`This row has nothing under "${lacking}"`, offset);
    }
    const fields = cells.flatMap((cell, at) =>
      cell && names[at] && at !== from && at !== to
        ? [[names[at], valueOf(names[at], cell, row, fail)]]
        : []
    );
    return [cells[from] || null, cells[to] || null, Object.fromEntries(fields)];
  });
  warnOfLoneNodes(rows, [from, to], complaints);
  return edges;
}

/** Graphviz would read a number as far as its decimal comma, and say nothing. */
function valueOf(
  attribute: string,
  cell: string,
  { offset }: Row,
  fail: Complaints["fail"],
): string {
  if (!/^-?[\d.]+,[\d.,]+$/.test(cell) || !isNumeric(attribute)) return cell;
  if (/^-?\d+,\d+$/.test(cell) && !/^-?[1-9]\d{0,2},\d{3}$/.test(cell)) {
    return cell.replace(",", ".");
  }
  return fail(
    `The comma in the ${attribute} "${cell}" could mark decimals or ` +
      "thousands: write decimals with a point, and thousands without a mark",
    offset,
  );
}

function withoutHeader(rows: Row[], complaints: Complaints): EdgeRow[] {
  const { fail } = complaints;
  if (rows.length === 0) fail("The file has no edges", 0);
  const header = rows.slice(0, 5).find(({ cells }) => cells[1]);
  const isNumbers = ({ cells }: Row): boolean =>
    /^[\d.]+$/.test(cells.join(""));
  const isAboveNumbers = rows.length > 2 && rows.slice(1).every(isNumbers) &&
    !rows[0].cells.some((cell) => /^[\d.]+$/.test(cell));
  if (
    header === rows[0] && isAboveNumbers ||
    header && looksLikeHeader(header.cells)
  ) {
    fail(
      'This looks like a header: name the two ends "from" and "to", or ' +
        '"source" and "target"',
      header.offset,
    );
  }
  // A sheet's table need not start in its first column.
  const first = rows.reduce(
    (least, { cells }) => Math.min(least, cells.findIndex((cell) => cell)),
    Infinity,
  );
  const edges = rows.map((row, at) => {
    const [from, to, ...rest] = row.cells.slice(first);
    checkQuotes(row, fail);
    if (to === undefined || (at === 0 && !(from && to))) {
      fail(
        "An edge needs two cells, and this row has one" +
          (at === 0 ? `: if it is a title, put ${NAME_THEM} below it` : ""),
        row.offset,
      );
    }
    if (rest.some((cell) => cell !== "")) {
      fail(`This row has more than two cells: add ${NAME_THEM}`, row.offset);
    }
    return [from || null, to || null];
  });
  warnOfLoneNodes(rows, [first, first + 1], complaints);
  return edges;
}

/** Such a row may as well be a total, a note, or a cell that was forgotten. */
function warnOfLoneNodes(
  rows: Row[],
  ends: number[],
  { warn }: Complaints,
): void {
  const [first, ...others] = rows.filter(({ cells }) =>
    ends.some((at) => !cells[at])
  );
  if (!first) return;
  const id = JSON.stringify(first.cells[ends[0]] || first.cells[ends[1]]);
  const more = others.length > 0 ? `; so it is with ${others.length} more` : "";
  warn(
    `One end is empty, so this row is just the node ${id}${more}`,
    first.offset,
  );
}

function checkQuotes({ badQuote }: Row, fail: Complaints["fail"]): void {
  if (badQuote === undefined) return;
  fail(
    'This quote does not close at the end of its cell; write " as ""',
    badQuote,
  );
}
