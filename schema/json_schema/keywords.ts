// Which keywords hold schemas, from draft 4 to 2020-12. Nothing else is ever
// entered, so a `$ref` in an example, a default or an extension is just data.
import { type Dictionary, isDictionary } from "../values.ts";

/** Keywords that hold one schema or a list of them. */
const DIRECT = /* @__PURE__ */ new Set([
  "additionalItems",
  "additionalProperties",
  "allOf",
  "anyOf",
  "contains",
  "contentSchema",
  "else",
  "if",
  "items",
  "not",
  "oneOf",
  "prefixItems",
  "propertyNames",
  "then",
  "unevaluatedItems",
  "unevaluatedProperties",
]);

/** Keywords that hold schemas by name. */
const NAMED = /* @__PURE__ */ new Set([
  "dependencies",
  "dependentSchemas",
  "patternProperties",
  "properties",
]);

/** Keywords that hold types of their own, which are no part of the schema. */
export const DEFINITIONS: readonly string[] = ["definitions", "$defs"];

/** Keywords whose value is a reference. */
export const REFERENCES: readonly string[] = [
  "$ref",
  "$dynamicRef",
  "$recursiveRef",
];

/** Keywords that tie a schema to others. */
export const STRUCTURAL: ReadonlySet<string> = /* @__PURE__ */ new Set([
  ...DIRECT,
  ...NAMED,
  ...DEFINITIONS,
  ...REFERENCES,
  "$anchor",
  "$dynamicAnchor",
  "$id",
  "id",
]);

/**
 * Whether a schema holds no other, refers to none and has no id. Most are
 * such, and one look at their few keys saves asking them for every keyword.
 */
export function isLeaf(schema: Dictionary): boolean {
  for (const keyword in schema) if (STRUCTURAL.has(keyword)) return false;
  return true;
}

/** Whether `keys` lead from a schema to one directly inside it. */
export function leadsToSubschema(keys: readonly string[]): boolean {
  if (keys.length === 1) return DIRECT.has(keys[0]);
  return keys.length === 2 && (DIRECT.has(keys[0]) || NAMED.has(keys[0]));
}

/** Calls `visit` with each object that is a schema directly inside `schema`. */
export function forEachSubschema(
  schema: Dictionary,
  visit: (subschema: Dictionary, keyword: string, key?: string) => void,
): void {
  for (const keyword in schema) {
    const direct = DIRECT.has(keyword);
    if (!direct && !NAMED.has(keyword)) continue;
    const value = schema[keyword];
    if (direct && isDictionary(value)) {
      visit(value, keyword);
    } else if (typeof value === "object" && value !== null) {
      for (const key of Object.keys(value)) {
        const member = (value as Dictionary)[key];
        if (isDictionary(member)) visit(member, keyword, key);
      }
    }
  }
}

/** A copy of `schema`, with each schema directly inside it replaced. */
export function mapSubschemas(
  schema: Dictionary,
  replace: (subschema: Dictionary) => Dictionary,
): Dictionary {
  const copy = { ...schema };
  forEachSubschema(schema, (subschema, keyword, key) => {
    if (key === undefined) {
      copy[keyword] = replace(subschema);
      return;
    }
    const members = schema[keyword] as object;
    if (copy[keyword] === members) {
      copy[keyword] = Array.isArray(members) ? [...members] : { ...members };
    }
    (copy[keyword] as Dictionary)[key] = replace(subschema);
  });
  return copy;
}

/** The values of `type`. */
export const TYPES: readonly string[] = [
  "array",
  "boolean",
  "integer",
  "null",
  "number",
  "object",
  "string",
];

/** The type of JSON Schema that `name` is in other letters, or else `name`. */
export function typeNamed(name: string): string {
  const lower = name.toLowerCase();
  return TYPES.includes(lower) ? lower : name;
}

const LIMIT =
  /^((min|max)(imum|Length|Items|Properties)|exclusiveM..imum|multipleOf)$/;

/** Whether `schema` says anything of values, beside holding definitions. */
export function constrains(schema: Dictionary): boolean {
  return Object.entries(schema).some(([keyword, value]) => {
    if (keyword === "type") {
      return [value].flat().every((type) =>
        typeof type === "string" && TYPES.includes(typeNamed(type))
      );
    }
    if (keyword === "const") return true;
    if (keyword === "enum" || keyword === "required") {
      return Array.isArray(value);
    }
    if (keyword === "pattern" || REFERENCES.includes(keyword)) {
      return typeof value === "string";
    }
    if (LIMIT.test(keyword)) return typeof value === "number";
    if (DIRECT.has(keyword)) {
      return [value].flat().every(isSchema);
    }
    // The `dependencies` of a package manifest are strings.
    return NAMED.has(keyword) && isDictionary(value) &&
      Object.values(value).every((one) => isSchema(one) || Array.isArray(one));
  });
}

/** Whether `value` has the form of a schema. */
export function isSchema(value: unknown): value is Dictionary | boolean {
  return isDictionary(value) || typeof value === "boolean";
}
