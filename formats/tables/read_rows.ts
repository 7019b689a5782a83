// From the rows of any table, whose columns are known, to a graph.
import type { RootGraph } from "../../model/graph/root_graph.ts";
import { type EdgeRow, fromEdges } from "../../query/from_edges.ts";
import { directionOf, KIND, kindOf, markTwoWay } from "../build/edge_kinds.ts";
import { attributeFor, isNumeric, keyInList } from "../build/fields.ts";
import type { Input } from "../input/input.ts";
import type { Columns } from "./header.ts";
import type { Row } from "./split_rows.ts";

/** `rows` may be asked for twice. */
export function readRows(
  rows: () => Iterable<Row>,
  columns: Columns,
  directed: boolean | undefined,
  input: Input,
): RootGraph {
  const type = columns.names.findIndex((name) => KIND.test(name));
  const kinds = type < 0 ? [] : kindsOf(rows(), type, columns);
  const direction = directionOf(kinds, directed);
  return fromEdges(
    edgesOf(rows(), columns, direction.isMixed ? type : -1, input),
    {
      directed: direction.directed,
    },
  );
}

function* kindsOf(
  rows: Iterable<Row>,
  type: number,
  { header, names }: Columns,
): Generator<string> {
  for (const { cells } of rows) {
    if (!header || cells[type] !== header.cells[type]) {
      yield kindOf(names[type], cells[type]);
    }
  }
}

function* edgesOf(
  rows: Iterable<Row>,
  columns: Columns,
  type: number,
  input: Input,
): Generator<EdgeRow> {
  const { from, to, header } = columns;
  let { suspect } = columns;
  let lone: Row | undefined;
  let [count, lones] = [0, 0];
  for (const row of rows) {
    const { cells, offset } = row;
    const [tail, head] = [cells[from], cells[to]];
    if (header && tail === header.cells[from] && head === header.cells[to]) {
      input.warn("This row repeats the header, so it is no edge", offset);
      continue;
    }
    // As SQL shells underline a header.
    if (count++ === 0 && header && cells.every((it) => /^-{2,}$/.test(it))) {
      continue;
    }
    checkRow(row, columns, input);
    if (!tail || !head) [lone, lones] = [lone ?? row, lones + 1];
    if (suspect && offset > suspect.offset) {
      if (suspect.cells.includes(tail) || suspect.cells.includes(head)) {
        suspect = undefined;
      }
    }
    const fields = cells.length > 2 ? fieldsOf(row, columns, input) : undefined;
    if (type >= 0 && fields) {
      markTwoWay(fields, kindOf(columns.names[type], cells[type]));
    }
    yield [tail || null, head || null, fields ?? null];
  }
  if (suspect) {
    input.warn(
      "This row may be a header, and is read as an edge: say which with " +
        "header: true or header: false",
      suspect.offset,
    );
  }
  if (!lone) return;
  // Such a row may as well be a total, a note, or a cell that was forgotten.
  const id = JSON.stringify(lone.cells[from] || lone.cells[to]);
  const more = lones > 1 ? `; so it is with ${lones - 1} more` : "";
  input.warn(
    `One end is empty, so this row is just the node ${id}${more}`,
    lone.offset,
  );
}

function checkRow(
  { cells, offset, badQuote }: Row,
  { from, to, names, tooMany }: Columns,
  input: Input,
): void {
  if (badQuote !== undefined) {
    const reason =
      'This quote does not close at the end of its cell; write " as ""';
    input.fail(reason, badQuote);
  }
  const isUnnamed = !names[from] && !names[to];
  if (isUnnamed && cells.some((cell, at) => cell && at < from)) {
    input.fail(tooMany(cells.length), offset);
  }
  if (cells.length > Math.max(from, to) && (cells[from] || cells[to])) return;
  const lacking = cells[from] ? to : from;
  input.fail(
    isUnnamed
      ? "An edge needs two cells, and this row has one"
      : `This row has nothing under "${names[lacking] ?? lacking + 1}"`,
    offset,
  );
}

function fieldsOf(
  { cells, offset }: Row,
  { from, to, names, readRest, tooMany }: Columns,
  input: Input,
): Record<string, unknown> {
  const fields: Record<string, unknown> = Object.create(null);
  const set = (name: string, data: unknown): void => {
    const value = withPoint(name, data, (why) => input.fail(why, offset));
    fields[keyInList(name, value)] = value;
  };
  cells.forEach((cell, at) => {
    if (cell && names[at] && at !== from && at !== to) set(names[at], cell);
  });
  const rest = cells.slice(names.length);
  if (rest.some(Boolean)) {
    const more = readRest?.(rest) ?? input.fail(tooMany(cells.length), offset);
    for (const name in more) set(attributeFor(name), more[name]);
  }
  return fields;
}

/** Graphviz would read a number as far as its decimal comma, and say nothing. */
function withPoint(
  attribute: string,
  cell: unknown,
  fail: (reason: string) => never,
): unknown {
  if (typeof cell !== "string" || !cell.includes(",")) return cell;
  if (!/^-?[\d.]+,[\d.,]+$/.test(cell) || !isNumeric(attribute)) return cell;
  if (/^-?\d+,\d+$/.test(cell) && !/^-?[1-9]\d{0,2},\d{3}$/.test(cell)) {
    return cell.replace(",", ".");
  }
  return fail(
    `The comma in the ${attribute} "${cell}" could mark decimals or ` +
      "thousands: write decimals with a point, and thousands without a mark",
  );
}
