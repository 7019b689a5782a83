import { partsOf, type Reference, referencesIn } from "../shapes.ts";
import type { Field, Shape } from "../types.ts";
import { spell } from "./spell.ts";

/** How a type uses another. */
export type Relation = "field" | "inheritance" | "alternative";

/** One line of a type's table. */
export interface Row {
  /** A field has a name, a keyword such as "extends" too, and a value none. */
  readonly role: "field" | "keyword" | "value";
  readonly name: string;
  readonly type: string;
  readonly optional?: boolean;
  readonly description?: string;
  /** The row whose inline struct this one belongs to. */
  readonly parent?: Row;
  readonly indent: number;
  readonly relation: Relation;
  /** Each reference of a type is in exactly one of its rows. */
  readonly references: readonly Reference[];
}

/** What a type mostly is, which gives it its colour. */
export type Family = "struct" | "alternatives" | "enum" | "alias";

/** How many values of an enum are listed. */
const MAX_VALUES = 8;
/** How many levels of inline structs are unfolded into rows. */
const MAX_INDENT = 2;
/** How many levels of intersections and alternatives are taken apart. */
const MAX_DEPTH = 8;

/** The lines of a type's table. */
export function rowsOf(shape: Shape): Row[] {
  const rows: Row[] = [];
  addShape(rows, shape, 0);
  return rows;
}

/** Keeps the rows that an edge leaves from, then the outer ones, up to `most`. */
export function fewRows(
  rows: Row[],
  most: number,
  isDrawn: (reference: Reference) => boolean,
): Row[] {
  if (rows.length <= most) return rows;
  const kept = new Set<Row>();
  for (const row of rows) {
    if (!row.references.some(isDrawn)) continue;
    for (let up: Row | undefined = row; up; up = up.parent) kept.add(up);
  }
  for (const row of rows.toSorted((one, two) => one.indent - two.indent)) {
    if (kept.size < most) kept.add(row);
  }
  return rows.filter((row) => kept.has(row));
}

/** What a type mostly is. */
export function familyOf(shape: Shape, depth = 0): Family {
  const core = coreOf(shape) ?? shape;
  if (core.kind === "struct" || core.kind === "enum") return core.kind;
  if (core.kind === "alternatives") {
    return core.options.every(isScalar) ? "alias" : core.kind;
  }
  if (core.kind !== "intersection" || depth > MAX_DEPTH) return "alias";
  const families = core.parts.map((part) => familyOf(part, depth + 1));
  return families.find((family) => family !== "alias") ??
    (core.parts.length < 2 || core.parts.some(isScalar) ? "alias" : "struct");
}

function addShape(rows: Row[], shape: Shape, depth: number): void {
  const keyword = (name: string, part: Shape, relation: Relation = "field") =>
    addRow(rows, part, { role: "keyword", name, relation, indent: 0 });
  const value = (part: Shape) =>
    addRow(rows, part, {
      role: "value",
      name: "",
      relation: "field",
      indent: 0,
    });
  if (depth > MAX_DEPTH) return value(shape);
  switch (shape.kind) {
    case "struct":
      return addFields(rows, shape.fields);
    case "enum":
      return addValues(rows, shape.values);
    case "condition":
      return keyword(shape.keyword, shape.shape);
    case "dictionary":
      if (!depth || shape.keys.kind !== "scalar") return value(shape);
      return keyword(`[${shape.keys.name}]`, shape.values);
    case "intersection":
      for (const part of shape.parts) {
        const isBase = part.kind === "reference" || part.kind === "unresolved";
        if (isBase) keyword("extends", part, "inheritance");
        else addShape(rows, part, depth + 1);
      }
      return;
    case "alternatives": {
      if (shape.options.every(isScalar)) return value(shape);
      const core = coreOf(shape);
      if (core) addShape(rows, core, depth + 1);
      for (const [index, option] of shape.options.entries()) {
        if (option === core) continue;
        keyword(core || index ? "or" : "either", option, "alternative");
      }
      return;
    }
    default:
      return value(shape);
  }
}

function addFields(rows: Row[], fields: readonly Field[], parent?: Row): void {
  for (const { name, shape, optional, description } of fields) {
    addRow(rows, shape, {
      role: "field",
      name,
      optional,
      description,
      parent,
      indent: parent ? parent.indent + 1 : 0,
      relation: "field",
    });
  }
}

function addValues(rows: Row[], values: readonly string[]): void {
  const add = (type: string) =>
    rows.push({
      role: "value",
      name: "",
      type,
      indent: 0,
      relation: "field",
      references: [],
    });
  const shown = values.length > MAX_VALUES ? MAX_VALUES - 1 : values.length;
  for (const value of values.slice(0, shown)) add(value);
  if (shown < values.length) add(`… ${values.length - shown} more`);
}

/** Adds a row, and below it the fields of its inline struct, if it has one. */
function addRow(
  rows: Row[],
  shape: Shape,
  head: Omit<Row, "type" | "references">,
): void {
  const structs = head.indent < MAX_INDENT ? structsIn(shape, 0) : [];
  const unfolded = structs.length === 1 ? structs[0] : undefined;
  const row = {
    ...head,
    type: spell(shape, unfolded),
    references: referencesIn(shape, unfolded),
  };
  rows.push(row);
  if (unfolded) addFields(rows, unfolded.fields, row);
}

function structsIn(
  shape: Shape,
  depth: number,
): Extract<Shape, { kind: "struct" }>[] {
  if (shape.kind === "struct") return shape.fields.length ? [shape] : [];
  if (depth > MAX_DEPTH) return [];
  return partsOf(shape).flatMap((part) => structsIn(part, depth + 1));
}

/** The one option with a body, such as the struct of `struct | null`. */
function coreOf(shape: Shape): Shape | undefined {
  if (shape.kind !== "alternatives") return undefined;
  const others = shape.options.filter((option) => !isScalar(option));
  const hasBody = others.length === 1 &&
    ["struct", "intersection", "enum"].includes(others[0].kind);
  return hasBody ? others[0] : undefined;
}

function isScalar(shape: Shape): boolean {
  return shape.kind === "scalar";
}
