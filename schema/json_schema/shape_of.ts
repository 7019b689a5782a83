import { ANY, anyOf, enumOf, NULL, scalar } from "../shapes.ts";
import type { TypeShape } from "../types.ts";
import { asText, type Dictionary, isDictionary, member } from "../values.ts";
import { isLeaf, REFERENCES, typeNamed } from "./keywords.ts";
import { formatted } from "./scalars.ts";

/** How `shapeOf` reaches what a schema holds and what it refers to. */
export interface Reader {
  /** The shape of a subschema, of which `required` is demanded from outside. */
  inner(schema: unknown, required?: readonly unknown[]): TypeShape;
  /** The shape of the reference under `keyword`. */
  refer(schema: Dictionary, keyword: string): TypeShape;
}

const CONDITIONS = /* @__PURE__ */ new Set([
  "not",
  "if",
  "then",
  "else",
  "contains",
  "contentSchema",
]);
const NONE: readonly never[] = [];
const STRING = scalar("string");

/** What a schema is made of. Every subschema that holds a reference is kept. */
export function shapeOf(
  schema: unknown,
  reader: Reader,
  demanded?: readonly unknown[],
): TypeShape {
  if (!isDictionary(schema)) return schema === false ? scalar("never") : ANY;
  if (isLeaf(schema)) return orNull(ownShape(schema), isNullable(schema));
  if (isBareReference(schema)) return reader.refer(schema, "$ref");
  const required = requiredOf(schema, demanded);
  const parts: TypeShape[] = [];
  const choices: TypeShape[] = [];
  const conditions: TypeShape[] = [];
  // Going by the schema's few keys is faster than asking it for every keyword.
  for (const keyword in schema) {
    const value = schema[keyword];
    if (keyword === "allOf") {
      for (const one of list(value)) keep(parts, reader.inner(one, required));
    } else if (keyword === "anyOf" || keyword === "oneOf") {
      if (!Array.isArray(value)) continue;
      const options = value.map((option) => {
        const shape = reader.inner(option, required);
        const format = shape === ANY && member(option, "format");
        return format ? ownShape({ type: schema.type, format }) : shape;
      });
      keep(choices, anyOf(options));
    } else if (REFERENCES.includes(keyword)) {
      if (typeof value === "string") parts.push(reader.refer(schema, keyword));
    } else if (CONDITIONS.has(keyword)) {
      keep(conditions, condition(keyword, value, reader));
    } else if (keyword === "dependencies" || keyword === "dependentSchemas") {
      for (const [name, dependent] of entries(value)) {
        keep(conditions, condition(`with ${name}`, dependent, reader));
      }
    }
  }
  const object = objectShape(schema, reader, required);
  const own = ownShape(schema, object, arrayShape(schema, reader));
  // `type: "object"` adds nothing to the parts that say which object.
  const isImplied = parts.length + choices.length > 0 && isPlain(own);
  if (!isImplied) keep(parts, own);
  parts.push(...choices);
  if (schema.type !== undefined) {
    for (const [at, part] of parts.entries()) parts[at] = typed(part, schema);
  }
  for (const one of conditions) parts.push(one);

  const inherits = parts[0]?.kind === "reference" && "allOf" in schema;
  const shape: TypeShape = parts.length > 1 || inherits
    ? { kind: "intersection", parts }
    : parts[0] ?? ANY;
  const lostNull = isImplied && list(schema.type).includes("null");
  return orNull(shape, lostNull || isNullable(schema));
}

/** The description of a schema, or else its title. */
export function descriptionOf(schema: unknown): string | undefined {
  if (!isDictionary(schema)) return undefined;
  return asText(schema.description) ?? asText(schema.title);
}

/** Whether a schema is a `$ref` and nothing else. */
export function isBareReference(schema: Dictionary): boolean {
  for (const keyword in schema) if (keyword !== "$ref") return false;
  return typeof schema.$ref === "string";
}

/** An alternative that names no type has that of its `parent`. */
function typed(shape: TypeShape, parent: Dictionary): TypeShape {
  if (shape.kind !== "alternatives" || !shape.options.includes(ANY)) {
    return shape;
  }
  const type = ownShape({ type: parent.type, format: parent.format });
  return anyOf(shape.options.map((option) => option === ANY ? type : option));
}

function isNullable(schema: Dictionary): boolean {
  return schema.nullable === true || schema["x-nullable"] === true;
}

function orNull(shape: TypeShape, nullable: boolean): TypeShape {
  return nullable && shape !== ANY ? anyOf([shape, NULL]) : shape;
}

/** What `type` and the keywords of each type say. */
function ownShape(
  schema: Dictionary,
  object?: TypeShape,
  array?: TypeShape,
): TypeShape {
  const options: TypeShape[] = object ? [object] : [];
  if (array) options.push(array);
  const { type, format } = schema;
  if (schema.const !== undefined) {
    options.push(enumOf([schema.const]));
  } else if (Array.isArray(schema.enum)) {
    const values = schema.enum.filter((value) => value !== null);
    if (values.length || !schema.enum.length) options.push(enumOf(values));
    if (values.length < schema.enum.length) options.push(NULL);
  } else {
    for (const given of Array.isArray(type) ? type : [type]) {
      if (given === null) options.push(NULL); // YAML's reading of a bare `null`
      if (typeof given !== "string") continue;
      const name = typeNamed(given);
      if ((name === "object" && object) || (name === "array" && array)) {
        continue;
      }
      options.push(formatted(name, asText(format)));
    }
  }
  return options.length ? anyOf(options) : ANY;
}

function objectShape(
  schema: Dictionary,
  reader: Reader,
  required: readonly unknown[],
): TypeShape | undefined {
  const parts: TypeShape[] = [];
  const { properties } = schema;
  if (isDictionary(properties)) {
    const names = new Set(required);
    const fields = Object.keys(properties).map((name) => ({
      name,
      shape: reader.inner(properties[name]),
      optional: !names.has(name),
      description: descriptionOf(properties[name]),
    }));
    if (fields.length) parts.push({ kind: "struct", fields });
  }
  for (const [pattern, values] of entries(schema.patternProperties)) {
    const keys = scalar(`/${pattern}/`);
    parts.push({ kind: "dictionary", keys, values: reader.inner(values) });
  }
  const keys = reader.inner(schema.propertyNames);
  const { additionalProperties, unevaluatedProperties } = schema;
  const values = rest([additionalProperties, unevaluatedProperties], reader);
  if (keys !== ANY || values) {
    parts.push({
      kind: "dictionary",
      keys: keys === ANY ? STRING : keys,
      values: values ?? ANY,
    });
  }
  return parts.length > 1 ? { kind: "intersection", parts } : parts[0];
}

function arrayShape(schema: Dictionary, reader: Reader): TypeShape | undefined {
  const { prefixItems, items, additionalItems, unevaluatedItems } = schema;
  const more = rest([items, additionalItems, unevaluatedItems], reader);
  if (Array.isArray(prefixItems) || Array.isArray(items)) {
    const first = [...list(prefixItems), ...list(items)];
    const shapes = first.map((item) => reader.inner(item));
    return { kind: "tuple", items: shapes, rest: more };
  }
  return more && { kind: "array", items: more };
}

/** What the keywords for "all the others" allow, if that is worth showing. */
function rest(schemas: unknown[], reader: Reader): TypeShape | undefined {
  const shapes: TypeShape[] = [];
  for (const schema of schemas) {
    if (isDictionary(schema)) keep(shapes, reader.inner(schema));
  }
  return shapes.length ? anyOf(shapes) : undefined;
}

function condition(
  keyword: string,
  schema: unknown,
  reader: Reader,
): TypeShape {
  const shape = isDictionary(schema) ? reader.inner(schema) : ANY;
  return shape === ANY ? ANY : { kind: "condition", keyword, shape };
}

/** What a schema, those beside it in an `allOf`, and its own members require. */
function requiredOf(
  schema: Dictionary,
  demanded: readonly unknown[] = NONE,
): readonly unknown[] {
  const own = list(schema.required);
  const members = list(schema.allOf);
  if (!demanded.length && !members.length) return own;
  const inside = members.flatMap((one) => list(member(one, "required")));
  return [...new Set([...own, ...demanded, ...inside])];
}

/** Adds a shape to a list, unless it says nothing. */
function keep(shapes: TypeShape[], shape: TypeShape): void {
  if (shape !== ANY) shapes.push(shape);
}

function isPlain(shape: TypeShape): boolean {
  return shape.kind === "scalar" ||
    (shape.kind === "alternatives" && shape.options.every(isPlain));
}

function list(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : NONE;
}

function entries(value: unknown): readonly [string, unknown][] {
  return isDictionary(value) ? Object.entries(value) : NONE;
}
