// Rows that are arrays, as a sheet is saved in JSON. Their columns are named as a
// table's are: by a header, or by the options.
import {
  endsAmong,
  isMatrix,
  type ListOptions,
  looksLikeHeader,
  MATRIX,
} from "../build/columns.ts";
import { type Document, failAt } from "./document.ts";

/** What the cells of each row are. */
export interface ArrayColumns {
  /** Without them, a row is two ends and perhaps a weight or attributes. */
  names?: readonly string[];
  /** Those of the ends, unless they are the usual ones. */
  ends?: readonly string[];
  hasHeader: boolean;
}

export function arrayColumns(
  document: Document,
  rows: unknown[],
  { header, columns }: ListOptions,
): ArrayColumns {
  const [first] = rows;
  if (!Array.isArray(first)) return { ends: columns, hasHeader: false };
  const cells = first.map((cell) =>
    typeof cell === "object" ? "" : String(cell)
  );
  const sought = columns?.length === 2 ? columns : undefined;
  const namesEnds = header !== false && endsAmong(cells, sought).length > 0;
  const hasHeader = header ?? namesEnds;
  if (namesEnds && (sought || !columns)) {
    return { names: cells, ends: sought, hasHeader };
  }
  if (!columns) {
    if (hasHeader) return { names: cells, ends: cells.slice(0, 2), hasHeader };
    const doubt = header === undefined && looksLikeHeader(cells)
      ? "This row may be a header, and is read as an edge: say which with header: true or header: false"
      : isMatrix(rows) && MATRIX;
    if (doubt) document.input.warn(doubt, document.offsetOf([0]));
    return { hasHeader };
  }
  if (endsAmong(columns).length > 0) return { names: columns, hasHeader };
  const names = hasHeader ? cells : cells.map((_, at) => `column${at + 1}`);
  const ends = columns.map((number) => names[Number(number) - 1]);
  if (sought && ends.every(Boolean)) return { names, ends, hasHeader };
  return failAt(
    document,
    sought
      ? `No header has the columns "${columns.join('" and "')}"`
      : 'Two of the names in the columns option must be "from" and "to"',
    [0],
  );
}

/** A row as an object, if its cells have names. */
export function namedRow(row: unknown, { names }: ArrayColumns): unknown {
  if (!names || !Array.isArray(row)) return row;
  if (row.length > names.length) {
    throw new TypeError(
      `This row has ${row.length} cells, and only ${names.length} have names`,
    );
  }
  return Object.fromEntries(row.map((cell, at) => [names[at], cell]));
}
