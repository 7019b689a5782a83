import { ANY, anyOf, enumOf, NULL, scalar } from "../shapes.ts";
import type { Shape } from "../types.ts";
import { asText, type Dictionary, isDictionary } from "../values.ts";
import { REFERENCES } from "./keywords.ts";

/** How `shapeOf` reaches what a schema holds and what it refers to. */
export interface Reader {
  /** The shape of a subschema, of which `required` is demanded from outside. */
  inner(schema: unknown, required?: readonly unknown[]): Shape;
  /** The shape of the reference under `keyword`. */
  refer(schema: Dictionary, keyword: string): Shape;
}

const CONDITIONS = ["not", "if", "then", "else", "contains", "contentSchema"];
const STRING = scalar("string");

/** What a schema is made of. Every subschema that holds a reference is kept. */
export function shapeOf(
  schema: unknown,
  reader: Reader,
  demanded?: readonly unknown[],
): Shape {
  if (!isDictionary(schema)) return schema === false ? scalar("never") : ANY;
  const members = list(schema.allOf);
  let required = list(schema.required);
  if (demanded || members.length) {
    const beside = members.flatMap((member) =>
      isDictionary(member) ? list(member.required) : []
    );
    required = [...new Set([...required, ...demanded ?? [], ...beside])];
  }

  let parts: Shape[] = [];
  for (const keyword of REFERENCES) {
    if (typeof schema[keyword] !== "string") continue;
    parts.push(reader.refer(schema, keyword));
  }
  for (const member of members) parts.push(reader.inner(member, required));
  const own = ownShape(schema, reader, required);
  const choices = [schema.anyOf, schema.oneOf].filter(Array.isArray)
    .map((options) => anyOf(options.map((option) => reader.inner(option))));
  // `type: "object"` adds nothing to the parts that say which object.
  const isImplied = (own.kind === "scalar" || own.kind === "alternatives" &&
      own.options.every(({ kind }) => kind === "scalar")) &&
    [...parts, ...choices].some((part) => part !== ANY);
  parts = [...parts, isImplied ? ANY : own, ...choices]
    .concat(conditions(schema, reader)).filter((part) => part !== ANY);

  const inherits = members.length > 0 && parts[0]?.kind === "reference";
  const shape: Shape = parts.length > 1 || inherits
    ? { kind: "intersection", parts }
    : parts[0] ?? ANY;
  const nullable = schema.nullable === true || schema["x-nullable"] === true ||
    (isImplied && list(schema.type).includes("null"));
  return nullable && shape !== ANY ? anyOf([shape, NULL]) : shape;
}

/** The description of a schema, or else its title. */
export function descriptionOf(schema: unknown): string | undefined {
  if (!isDictionary(schema)) return undefined;
  return asText(schema.description) ?? asText(schema.title);
}

/** What `type` and the keywords of each type say. */
function ownShape(
  schema: Dictionary,
  reader: Reader,
  required: readonly unknown[],
): Shape {
  const object = objectShape(schema, reader, required);
  const array = arrayShape(schema, reader);
  const options = [object, array].filter((shape) => shape !== undefined);
  const { type, format } = schema;
  if (schema.const !== undefined) {
    options.push(enumOf([schema.const]));
  } else if (Array.isArray(schema.enum)) {
    const values = schema.enum.filter((value) => value !== null);
    if (values.length || !schema.enum.length) options.push(enumOf(values));
    if (values.length < schema.enum.length) options.push(NULL);
  } else {
    for (const name of Array.isArray(type) ? type : [type]) {
      if (name === null) options.push(NULL); // YAML's reading of a bare `null`
      if (typeof name !== "string") continue;
      if ((name === "object" && object) || (name === "array" && array)) {
        continue;
      }
      const hasFormat = asText(format) && name !== "null";
      options.push(scalar(hasFormat ? `${name} (${format})` : name));
    }
  }
  return options.length ? anyOf(options) : ANY;
}

function objectShape(
  schema: Dictionary,
  reader: Reader,
  required: readonly unknown[],
): Shape | undefined {
  const parts: Shape[] = [];
  const properties = entries(schema.properties);
  if (properties.length) {
    const names = new Set(required);
    const fields = properties.map(([name, property]) => ({
      name,
      shape: reader.inner(property),
      optional: !names.has(name),
      description: descriptionOf(property),
    }));
    parts.push({ kind: "struct", fields });
  }
  for (const [pattern, values] of entries(schema.patternProperties)) {
    const keys = scalar(`/${pattern}/`);
    parts.push({ kind: "dictionary", keys, values: reader.inner(values) });
  }
  const keys = reader.inner(schema.propertyNames);
  const values = rest(
    schema.additionalProperties,
    schema.unevaluatedProperties,
    reader,
  );
  if (keys !== ANY || values) {
    parts.push({
      kind: "dictionary",
      keys: keys === ANY ? STRING : keys,
      values: values ?? ANY,
    });
  }
  return parts.length > 1 ? { kind: "intersection", parts } : parts[0];
}

function arrayShape(schema: Dictionary, reader: Reader): Shape | undefined {
  const { prefixItems, items, additionalItems, unevaluatedItems } = schema;
  const others = [
    rest(items, additionalItems, reader),
    rest(unevaluatedItems, undefined, reader),
  ].filter((shape) => shape !== undefined);
  const more = others.length ? anyOf(others) : undefined;
  if (Array.isArray(prefixItems) || Array.isArray(items)) {
    const first = [...list(prefixItems), ...list(items)];
    const shapes = first.map((item) => reader.inner(item));
    return { kind: "tuple", items: shapes, rest: more };
  }
  return more && { kind: "array", items: more };
}

/** What two keywords for "all the others" allow, if that is worth showing. */
function rest(one: unknown, two: unknown, reader: Reader): Shape | undefined {
  if (one === undefined && two === undefined) return undefined;
  const shapes = [one, two].filter(isDictionary)
    .map((schema) => reader.inner(schema)).filter((shape) => shape !== ANY);
  return shapes.length ? anyOf(shapes) : undefined;
}

function conditions(schema: Dictionary, reader: Reader): Shape[] {
  const shapes: Shape[] = [];
  const add = (keyword: string, subschema: unknown): void => {
    if (!isDictionary(subschema)) return;
    const shape = reader.inner(subschema);
    if (shape !== ANY) shapes.push({ kind: "condition", keyword, shape });
  };
  for (const keyword of CONDITIONS) add(keyword, schema[keyword]);
  for (const table of [schema.dependencies, schema.dependentSchemas]) {
    for (const [name, value] of entries(table)) add(`with ${name}`, value);
  }
  return shapes;
}

function list(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

function entries(value: unknown): [string, unknown][] {
  return isDictionary(value) ? Object.entries(value) : [];
}
