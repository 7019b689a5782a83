import { partsOf, type Reference, referencesIn, scalar } from "../shapes.ts";
import type { Field, TypeShape } from "../types.ts";

/** How a type uses another. */
export type Relation = "field" | "inheritance" | "alternative";

/** One line of a type's table. */
export interface Row {
  /** A field has a name, a keyword such as "extends" too, and a value none. */
  readonly role: "field" | "keyword" | "value";
  readonly name: string;
  readonly shape: TypeShape;
  /** The inline struct in `shape` whose fields are the rows below. */
  readonly unfolded?: TypeShape;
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
export function rowsOf(shape: TypeShape): Row[] {
  const rows: Row[] = [];
  addShape(rows, shape, 0);
  return rows;
}

/**
 * Keeps the rows that an edge leaves from, and then up to `most`: the outer ones
 * first, and of those the required. An "or null" stays, and does not count.
 */
export function fewRows(
  rows: Row[],
  most: number,
  isDrawn: (reference: Reference) => boolean,
): Row[] {
  // An enum is cut already, and says by how much.
  if (rows.length <= most || rows.every(({ role }) => role === "value")) {
    return rows;
  }
  const kept = new Set<Row>();
  for (const row of rows) {
    if (!row.references.some(isDrawn)) continue;
    for (let up: Row | undefined = row; up; up = up.parent) kept.add(up);
  }
  // Rows with edges must not crowd out the few fields that every value has.
  const required = rows.filter((row) =>
    row.role === "field" && !row.indent && !row.optional
  );
  if (required.length <= most) { for (const row of required) kept.add(row); }
  const rank = (row: Row): number => 2 * row.indent + Number(!!row.optional);
  for (const row of rows.toSorted((one, two) => rank(one) - rank(two))) {
    if (kept.size < most && !isQualifier(row)) kept.add(row);
  }
  return rows.filter((row) => kept.has(row) || isQualifier(row));
}

/** Whether a row says what else the whole type may be, as "or null" does. */
export function isQualifier({ relation, shape }: Row): boolean {
  return relation === "alternative" && isScalar(shape);
}

/** What a type mostly is. */
export function familyOf(shape: TypeShape, depth = 0): Family {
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

function addShape(rows: Row[], shape: TypeShape, depth: number): void {
  const keyword = (name: string, shape: TypeShape, relation?: Relation) =>
    addRow(rows, "keyword", { name, shape }, relation);
  const value = (shape: TypeShape) =>
    addRow(rows, "value", { name: "", shape });
  if (depth > MAX_DEPTH) return value(shape);
  switch (shape.kind) {
    case "struct":
      return shape.fields.forEach((field) => addRow(rows, "field", field));
    case "enum":
      return fewValues(shape.values).map(scalar).forEach(value);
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

function fewValues(values: readonly string[]): readonly string[] {
  if (values.length <= MAX_VALUES) return values;
  const shown = values.slice(0, MAX_VALUES - 1);
  return [...shown, `… ${values.length - shown.length} more`];
}

/** Adds a row, and below it the fields of its inline struct, if it has one. */
function addRow(
  rows: Row[],
  role: Row["role"],
  { name, shape, optional, description }:
    & Partial<Field>
    & Pick<Field, "name" | "shape">,
  relation: Relation = "field",
  parent?: Row,
): void {
  const indent = parent ? parent.indent + 1 : 0;
  const structs = indent < MAX_INDENT ? structsIn(shape, 0) : [];
  const unfolded = structs.length === 1 ? structs[0] : undefined;
  const references = referencesIn(shape, unfolded);
  const row = {
    role,
    name,
    shape,
    unfolded,
    optional,
    description,
    parent,
    indent,
    relation,
    references,
  };
  rows.push(row);
  for (const field of unfolded?.fields ?? []) {
    addRow(rows, "field", field, "field", row);
  }
}

function structsIn(
  shape: TypeShape,
  depth: number,
): Extract<TypeShape, { kind: "struct" }>[] {
  if (shape.kind === "struct") return shape.fields.length ? [shape] : [];
  if (depth > MAX_DEPTH || isScalar(shape)) return [];
  return partsOf(shape).flatMap((part) => structsIn(part, depth + 1));
}

/** The one option with a body, such as the struct of `struct | null`. */
function coreOf(shape: TypeShape): TypeShape | undefined {
  if (shape.kind !== "alternatives") return undefined;
  const others = shape.options.filter((option) => !isScalar(option));
  const hasBody = others.length === 1 &&
    ["struct", "intersection", "enum"].includes(others[0].kind);
  return hasBody ? others[0] : undefined;
}

function isScalar(shape: TypeShape): boolean {
  return shape.kind === "scalar";
}
