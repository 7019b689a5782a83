// A table's columns, as its header or the user names them.
import { endsAmong, type ListOptions, rivalEnds } from "../build/columns.ts";
import { attributeFor } from "../build/fields.ts";
import type { Input } from "../input/input.ts";
import type { Row } from "./split_rows.ts";

/** What each cell of a row is. */
export interface Columns {
  from: number;
  to: number;
  /** The attribute in each column. One without a name is left out. */
  names: string[];
  /** The row that names them. */
  header?: Row;
  /** The offset from which rows are data. */
  start: number;
  /** What to say of a row with cells past the last column. */
  tooMany(count: number): string;
  /** Reads the cells past the last column instead. */
  readRest?(cells: string[]): Record<string, unknown> | undefined;
  /** A first row that is likely a header, unless another names one of its ends. */
  suspect?: Row;
}

export const NAME_THEM =
  'a header that names the columns "from" and "to", or use the columns option';

/** The user's names for the ends, if they are to be sought in a header. */
export function soughtNames(
  { columns }: ListOptions,
): readonly string[] | undefined {
  return columns?.length === 2 ? columns : undefined;
}

/** The columns of a header that names the ends. */
export function namedColumns(
  header: Row,
  options: ListOptions,
  input: Input,
): Columns {
  const sought = soughtNames(options);
  if (options.columns && !sought) {
    return chosenColumns(header, { ...options, header: true }, input)!;
  }
  const rivals = rivalEnds(header.cells, sought);
  if (rivals) input.fail(rivals, header.offset);
  return columnsOf(
    header.cells,
    endsAmong(header.cells, sought)[0],
    header,
    input,
  );
}

/** The columns that the options give, if they give any. */
export function chosenColumns(
  first: Row | undefined,
  { header: hasHeader, columns }: ListOptions,
  input: Input,
): Columns | undefined {
  if (!first) return input.fail("The file has no edges", 0);
  const header = hasHeader ? first : undefined;
  const names = header?.cells ?? [];
  if (!columns) {
    const from = names.findIndex((name) => name);
    return header && columnsOf(names, [from, from + 1], header, input);
  }
  const [ends] = endsAmong(columns);
  if (ends) return columnsOf(columns, ends, header, input);
  const [from, to] = columns.map((it) =>
    /^\d+$/.test(it) ? Number(it) - 1 : -1
  );
  if (columns.length === 2 && from >= 0 && to >= 0) {
    const all = header ? names : first.cells.map((_, at) => `column${at + 1}`);
    return columnsOf(all, [from, to], header, input);
  }
  const [one, other] = columns.map((name) => JSON.stringify(name));
  return input.fail(
    columns.length === 2
      ? `No header has the columns ${one} and ${other}`
      : 'Two of the names in the columns option must be "from" and "to"',
    first.offset,
  );
}

function columnsOf(
  cells: readonly string[],
  [from, to]: [number, number],
  header: Row | undefined,
  input: Input,
): Columns {
  const names = cells.map(attributeFor);
  const seen = new Set<string>();
  for (const name of names) {
    if (name && seen.has(name.toLowerCase())) {
      input.fail(`Two columns are named "${name}"`, header?.offset ?? 0);
    }
    seen.add(name.toLowerCase());
  }
  return {
    from,
    to,
    names,
    header,
    start: header ? header.offset + 1 : 0,
    tooMany: (count) =>
      `This row has ${count} cells, and the header has ${names.length}: ` +
      "put quotes around a cell that holds the separator",
  };
}
