// An edge list in JSON: rows, or `{ id: [ids] }`.
import type { EdgeRow, Successors } from "../../query/mod.ts";
import { findJsonFault } from "../../common/find_json_fault.ts";
import { attributeFor, endsAmong, rivalEnds } from "./columns.ts";
import type { Complaints } from "./read_table.ts";

/** A string, a number, or a sign that gives JSON its structure. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*|[[\]{},]/g;

/**
 * Hands the edges of a document to `build`, whose complaint about a row or an entry
 * gets that one's place.
 */
export function readJson<Result>(
  text: string,
  { fail }: Complaints,
  build: (edges: Iterable<EdgeRow> | Successors) => Result,
): Result {
  let document: unknown;
  try {
    // Past 2 ** 53, two ids could be rounded to the same number.
    document = JSON.parse(
      /\d{16}/.test(text)
        ? text.replace(TOKEN, (it) => /^-?\d{16,}$/.test(it) ? `"${it}"` : it)
        : text,
    );
  } catch {
    const { reason, offset } = findJsonFault(text);
    fail(`Not JSON: ${reason}`, offset);
  }
  const starts = itemsOf(text);
  const isList = Array.isArray(document);
  const places = new Map<string, number>();
  for (const start of isList ? [] : starts) {
    const [name] = new RegExp(TOKEN.source).exec(text.slice(start))!;
    const id = JSON.parse(name);
    if (places.has(id)) fail(`${name} has an entry already`, start);
    places.set(id, start);
  }
  let offset = 0;
  function* rows(list: unknown[]): Generator<EdgeRow> {
    for (const [at, row] of list.entries()) {
      offset = starts[at];
      if (at > 0 || !isHeader(row)) yield withPlainNames(row);
    }
  }
  try {
    if (isList) return build(rows(document as unknown[]));
    // An object would put the ids that are numbers first.
    const entries = [...places.keys()].map((id) => [id, Object(document)[id]]);
    const isObject = typeof document === "object" && document;
    return build(isObject ? new Map(entries as []) : document as Successors);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const [, entry] = /^The entry ("(?:[^"\\]|\\.)*")/.exec(error.message) ??
      [];
    return fail(
      error.message.replace(/^Row \d+: /, ""),
      entry ? places.get(JSON.parse(entry))! : offset,
    );
  }
}

/** Where each item of the outermost list or object starts. */
function itemsOf(text: string): number[] {
  const starts: number[] = [];
  const space = /\s*/y;
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === "[" || token === "{") depth++;
    else if (token === "]" || token === "}") depth--;
    if (depth !== 1 || !"[{,".includes(token)) continue;
    space.lastIndex = index + 1;
    space.test(text);
    if (!"]}".includes(text[space.lastIndex])) starts.push(space.lastIndex);
  }
  return starts;
}

function isHeader(row: unknown): boolean {
  return Array.isArray(row) && row.length === 2 &&
    endsAmong(row.map(String))[0]?.[0] === 0;
}

/** A row whose fields may be named in any case. */
function withPlainNames(row: unknown): EdgeRow {
  if (typeof row !== "object" || !row || Array.isArray(row)) {
    return row as EdgeRow;
  }
  const names = Object.keys(row);
  const rivals = rivalEnds(names);
  if (rivals) throw new TypeError(rivals);
  const [ends] = endsAmong(names);
  if (!ends) return row as EdgeRow;
  const values = Object.values(row);
  const fields = names.flatMap((name, at) =>
    ends.includes(at) ? [] : [[attributeFor(name), values[at]]]
  );
  return [values[ends[0]], values[ends[1]], Object.fromEntries(fields)];
}
