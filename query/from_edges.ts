import { checkOptionNames } from "../common/check_option_names.ts";
import { describe } from "../common/describe.ts";
import type { AttributeValue } from "../model/attributes/types.ts";
import type { RootGraph } from "../model/graph/root_graph.ts";
import { checkText, type Pair } from "../model/internal.ts";
import { HtmlLabel } from "../model/labels/label.ts";
import { Block, newNode } from "./graph/block.ts";
import { asGiven, labelForId } from "./graph/data_text.ts";

/** A node's id in a list of edges. */
export type EdgeListId = string | number | bigint;

/** One edge. With `null` for one of its ends, it is a node without edges. */
export type EdgeRow =
  | readonly (EdgeListId | object | null)[]
  | { readonly from: EdgeListId | null; readonly to: EdgeListId | null }
  | { readonly source: EdgeListId | null; readonly target: EdgeListId | null }
  | { readonly tail: EdgeListId; readonly head: EdgeListId };

/** For each id, the ids that its edges lead to. */
export type Successors =
  | Readonly<Record<string, Iterable<EdgeListId>>>
  | ReadonlyMap<EdgeListId, Iterable<EdgeListId>>;

/** Options of {@linkcode fromEdges}. */
export interface FromEdgesOptions {
  /**
   * Whether the edges have a direction.
   *
   * @default {true}
   */
  directed?: boolean;
}

/** The fields that can name an edge's ends. */
const ENDS = [["from", "to"], ["source", "target"], ["tail", "head"]];

/**
 * A graph from `[from, to]` pairs, from `{ from, to }` or `{ source, target }`
 * rows, or from `{ id: [ids] }`. A row's further fields, or an object after a
 * pair, are the edge's attributes. Ids and labels are drawn as they are given. It
 * also takes what `edgesOf` gives.
 *
 * ```ts
 * import { edgesOf, fromEdges } from "@dotloom/graphviz/query";
 *
 * const graph = fromEdges([{ from: 1, to: 2, label: "next" }]);
 * console.log(edgesOf(graph));
 * // [ { tail: "1", head: "2", attributes: { label: "next" } } ]
 * ```
 *
 * @throws {TypeError} If a row is no edge. The message says which.
 */
export function fromEdges<Row extends EdgeRow>(
  rows: Iterable<Row> | Successors,
  options: FromEdgesOptions = {},
): RootGraph {
  checkOptionNames(options, ["directed"]);
  const { directed = true } = options;
  if (typeof directed !== "boolean") {
    throw new TypeError(
      `directed must be a boolean, not ${describe(directed)}`,
    );
  }
  if (typeof rows !== "object" || !rows || rows instanceof Promise) {
    throw new TypeError(
      `Expected a list of edges or { id: [ids] }, not ${describe(rows)}`,
    );
  }
  const block = Block.root(
    { id: undefined, directed, strict: false },
    (id) => newNode(id, labelForId(id)),
  );
  if (rows instanceof Map || !(Symbol.iterator in rows)) {
    const entries = rows instanceof Map ? rows : Object.entries(rows);
    for (const [id, successors] of entries) {
      within(
        () => `The entry ${JSON.stringify(String(id))}`,
        () => addSuccessors(block, idOf(id), successors),
      );
    }
  } else {
    let count = 0;
    within(() => `Row ${count}`, () => {
      for (const row of rows as Iterable<unknown>) {
        count++;
        addRow(block, row);
      }
    });
  }
  block.flush();
  return block.graph;
}

/** Runs `work`, and has its complaint about the data say where. */
function within(place: () => string, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw new TypeError(`${place()}: ${error.message}`, { cause: error });
  }
}

function addSuccessors(block: Block, tail: string, successors: unknown): void {
  if (
    typeof successors !== "object" || !(Symbol.iterator in Object(successors))
  ) {
    throw new TypeError(`Expected a list of ids, not ${describe(successors)}`);
  }
  block.name(labelled(block, tail));
  for (const head of successors as Iterable<unknown>) {
    block.edge(tail, labelled(block, idOf(head)), []);
  }
}

function addRow(block: Block, row: unknown): void {
  const [from, to, pairs] = readRow(row);
  if (from === null || to === null) {
    return block.name(labelled(block, idOf(from ?? to)));
  }
  const tail = idOf(from);
  const head = idOf(to);
  if (labelForId(head).length > 0) block.name(labelled(block, tail));
  block.edge(labelled(block, tail), labelled(block, head), pairs);
}

function readRow(row: unknown): [from: unknown, to: unknown, Pair[]] {
  if (Array.isArray(row)) {
    const [from, to, fields] = row;
    if (
      row.length < 2 || row.length > 3 || typeof (fields ?? {}) !== "object"
    ) {
      throw new TypeError(
        "Expected [from, to] or [from, to, { attributes }], not " +
          (row.length === 3
            ? `${describe(fields)} in third place`
            : `a list of ${row.length}`),
      );
    }
    return [from, to, fields ? attributesOf(fields, []) : []];
  }
  const fields = Object(row);
  const ends = ENDS.find(([from, to]) => from in fields && to in fields);
  if (!ends) {
    throw new TypeError(
      `Expected [from, to], { from, to } or { source, target }, not ${
        describe(row)
      }`,
    );
  }
  const pairs = ends[0] === "tail" && typeof fields.attributes === "object"
    // These are in Graphviz's notation already.
    ? Object.entries(fields.attributes ?? {})
      .flatMap(([key, value]) => pairOf(key, value))
    : attributesOf(fields, ends);
  return [fields[ends[0]], fields[ends[1]], pairs];
}

function attributesOf(fields: object, ends: string[]): Pair[] {
  const pairs: Pair[] = [];
  for (const [field, data] of Object.entries(fields)) {
    if (ends.includes(field)) continue;
    for (const [key, value] of pairOf(field, data)) {
      pairs.push([key, asGiven(key, value)]);
    }
  }
  return pairs;
}

function pairOf(key: string, data: unknown): Pair[] {
  if (data === undefined || data === null) return [];
  const value = valueOf(data);
  checkText(key, "An attribute's name");
  checkText(String(value), `The field ${JSON.stringify(key)}`);
  return [[key, value]];
}

function valueOf(data: unknown): AttributeValue {
  if (typeof data === "boolean" || data instanceof HtmlLabel) return data;
  if (Number.isFinite(data)) return data as number;
  if (data instanceof Date) return data.toJSON() ?? "";
  return typeof data === "object" ? JSON.stringify(data) : String(data);
}

function idOf(id: unknown): string {
  if (Number.isFinite(id) || typeof id === "bigint") return String(id);
  if (typeof id !== "string") {
    throw new TypeError(`An id is a string or a number, not ${describe(id)}`);
  }
  checkText(id, "An id");
  return id;
}

/** Declares a node that needs a label to be drawn as its id. */
function labelled(block: Block, id: string): string {
  if (labelForId(id).length > 0 && !block.isDeclared(id)) block.node(id);
  return id;
}
