// A list of edges in JSON or YAML: rows, columns, or `{ id: [ids] }`.
import type { RootGraph } from "../../model/graph/root_graph.ts";
import { type EdgeRow, fromEdges } from "../../query/from_edges.ts";
import { endsAmong, type ListOptions, rivalEnds } from "../build/columns.ts";
import { directionOf, KIND, kindOf, markTwoWay } from "../build/edge_kinds.ts";
import { attributeFor, keyInList, NUMBER } from "../build/fields.ts";
import { arrayColumns, namedRow } from "./array_rows.ts";
import {
  type Data,
  type Document,
  failAt,
  isData,
  type Path,
} from "./document.ts";

/** `[["a", "b"]]`, `[{ from: "a", to: "b" }]`, or one such object alone. */
export function readEdgeRows(
  document: Document,
  options: ListOptions,
): RootGraph | undefined {
  const { value } = document;
  if (Array.isArray(value)) {
    return build(document, value, (at) => [at], options);
  }
  if (!isData(value) || !Object.values(value).some(isId)) return undefined;
  const isRow = endsAmong(Object.keys(value), options.columns)[0]
    ?.every((at) => isId(Object.values(value)[at]));
  return isRow ? build(document, [value], () => [], options) : undefined;
}

/** `{ from: ["a"], to: ["b"] }`. In pandas's form, a column has names for its rows. */
export function readColumns(
  document: Document,
  options: ListOptions,
): RootGraph | undefined {
  const { value } = document;
  if (!isData(value)) return undefined;
  const names = Object.keys(value);
  const [ends] = endsAmong(names, options.columns);
  const columns = Object.values(value) as Data[];
  if (!ends || !columns.every((it) => it && typeof it === "object")) {
    return undefined;
  }
  const rows = Object.keys(columns[ends[0]]);
  const odd = columns.findIndex((it) => Object.keys(it).length !== rows.length);
  // Two of many modules may well be called "source" and "target".
  if (
    !options.columns && hangsTogether(value) && (odd >= 0 || isClosed(value))
  ) {
    return undefined;
  }
  if (odd >= 0) {
    const reason = `The columns "${names[ends[0]]}" and "${
      names[odd]
    }" differ in length`;
    failAt(document, reason, [names[odd]]);
  }
  const list = rows.map((row) =>
    Object.fromEntries(names.map((name, at) => [name, columns[at][row]]))
  );
  return build(document, list, (at) => [names[ends[0]], at], options);
}

/** `{ a: ["b", "c"] }`. One id may stand for its list, unless these are mere settings. */
export function readSuccessors(
  document: Document,
  { directed }: ListOptions,
): RootGraph | undefined {
  const { value } = document;
  if (!isData(value)) return undefined;
  const lists = Object.values(value);
  // An entry takes several times the memory of an id in a list.
  document.input.addFields(3 * lists.length);
  const isLoose = hangsTogether(value);
  if (lists.length > 0 && !isLoose && !lists.some(Array.isArray)) {
    return undefined;
  }
  const part = !isLoose &&
    document.names().find((it) => /^(nodes|vertices)$/.test(it));
  if (part) {
    document.input.warn(
      `"${part}" is read as a node that leads to those in its list: if they are the graph's nodes, add "edges"`,
      document.offsetOf([part]),
    );
  }
  const entries = document.names().map((id) => {
    const list = value[id] ?? [];
    return [id, isLoose && isId(list) ? [list] : list];
  });
  try {
    return fromEdges(new Map(entries as []), { directed });
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const [, id] = /^The entry ("(?:[^"\\]|\\.)*")/.exec(error.message)!;
    return failAt(document, error.message, [JSON.parse(id)]);
  }
}

function isId(value: unknown): boolean {
  return typeof value === "string" || typeof value === "number";
}

/** Whether some value is also a name. */
function hangsTogether(data: Data): boolean {
  return Object.values(data).flat()
    .some((id) => isId(id) && Object.hasOwn(data, String(id)));
}

/** Whether every value is. */
function isClosed(data: Data): boolean {
  return Object.values(data).flat()
    .every((id) => isId(id) && Object.hasOwn(data, String(id)));
}

function build(
  document: Document,
  list: unknown[],
  pathOf: (index: number) => Path,
  options: ListOptions,
): RootGraph {
  const columns = arrayColumns(document, list, options);
  const start = columns.hasHeader ? 1 : 0;
  let at = start;
  function* kinds(): Generator<string> {
    for (; at < list.length; at++) yield kindIn(namedRow(list[at], columns));
  }
  function* rows(isMixed: boolean): Generator<EdgeRow> {
    for (at = start; at < list.length; at++) {
      const named = namedRow(list[at], columns);
      const row = plainRow(named, columns.ends);
      if (isMixed && Array.isArray(row) && row[2]) {
        markTwoWay(row[2], kindIn(named));
      }
      yield row;
    }
  }
  try {
    const { directed, isMixed } = directionOf(kinds(), options.directed);
    return fromEdges(rows(isMixed), { directed });
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    return failAt(
      document,
      error.message.replace(/^Row \d+: /, ""),
      pathOf(at),
    );
  }
}

function kindIn(row: unknown): string {
  const name = isData(row) && Object.keys(row).find((it) => KIND.test(it));
  return name ? kindOf(name, row[name]) : "";
}

/** A row whose fields may be named in any case, and whose third may be a weight. */
function plainRow(row: unknown, columns?: readonly string[]): EdgeRow {
  if (Array.isArray(row) && row.length === 3) {
    const [from, to, third] = row;
    const fields = isId(third) && NUMBER.test(third)
      ? { weight: third }
      : third;
    return [
      from,
      to,
      isData(fields) ? attributesIn(Object.entries(fields)) : fields,
    ];
  }
  if (!isData(row)) return row as EdgeRow;
  const entries = Object.entries(row);
  const names = Object.keys(row);
  const rivals = rivalEnds(names, columns);
  if (rivals) throw new TypeError(rivals);
  const [ends] = endsAmong(names, columns);
  if (!ends && columns) {
    throw new TypeError(`This row has no fields "${columns.join('" and "')}"`);
  }
  if (!ends) return row as EdgeRow;
  const fields = attributesIn(entries.filter((_, at) => !ends.includes(at)));
  return [entries[ends[0]][1], entries[ends[1]][1], fields] as EdgeRow;
}

function attributesIn(fields: [string, unknown][]): Data {
  return Object.fromEntries(
    fields.map((
      [name, value],
    ) => [keyInList(attributeFor(name), value), value]),
  );
}
