import { describe } from "../common/describe.ts";
import { fromJsonSchema } from "./from_json_schema.ts";
import { isTypeBox } from "./json_schema/typebox.ts";
import { definitionRef } from "./json_schema/uri.ts";
import { link, type NamedSchema } from "./standard_schema/link.ts";
import { routeFor } from "./standard_schema/routes.ts";
import { convert, identityOf, type Keys } from "./standard_schema/vendors.ts";
import type { StandardJsonSchema, TypeBoxSchema, TypeScope } from "./types.ts";
import { type Dictionary, isDictionary, member, messageOf } from "./values.ts";

/**
 * Reads named schemas of Zod 4, Valibot (through `toStandardJsonSchema`),
 * ArkType, TypeBox, Effect (through `Schema.toStandardJSONSchemaV1`), or any
 * library with the Standard JSON Schema interface. One that is used inside
 * another becomes a reference to it.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { z } from "zod";
 * import { fromStandardSchemas, orderTypes } from "@dotloom/graphviz/schema";
 *
 * const Guest = z.object({ name: z.string() });
 * const Booking = z.object({ guests: z.array(Guest), arrival: z.date() });
 * const scope = fromStandardSchemas({ Guest, Booking });
 * assert.deepEqual(orderTypes(scope, ["Booking"])[0].children, ["Guest"]);
 * ```
 *
 * @throws {TypeError} If a value is no such schema, or cannot be converted.
 */
export function fromStandardSchemas<Name extends string>(
  // The type of an ArkType module has a brand whose key starts with a space.
  schemas: {
    readonly [Key in Name]: Key extends ` ${string}` ? unknown
      : StandardJsonSchema | TypeBoxSchema;
  },
): TypeScope {
  const entries = checkSchemas(schemas);
  const boxed = entries.filter(([, schema]) => isTypeBox(schema));
  const $defs = definitionsOf(entries.filter(([, one]) => !isTypeBox(one)));
  // TypeBox refers to a schema by its bare name, as if that were a file's.
  const byName = new Map<string, unknown>();
  for (const [name, schema] of boxed as [string, unknown][]) {
    // A module's import, or a cyclic schema, points into a table of its own.
    const { $defs: table = {}, $ref = "" } = schema as Dictionary;
    for (const pair of Object.entries(table!)) byName.set(...pair);
    byName.set(name, $defs[name] = member(table, $ref as string) ?? schema);
  }
  // There are no warnings to give: the libraries know more types than JSON.
  const { warnings: _, ...scope } = fromJsonSchema({ $defs }, {
    resolve: (name) => byName.get(name),
  });
  return scope;
}

/** The schemas as one table of definitions, which refer to each other. */
function definitionsOf(entries: [string, StandardJsonSchema][]): Dictionary {
  // The libraries get plain keys, so no name depends on how they escape it.
  const keys = new Map<unknown, string>();
  const names = new Map<string, string>();
  for (const [index, [name, schema]] of entries.entries()) {
    if (keys.has(identityOf(schema))) continue;
    keys.set(identityOf(schema), `dotloom-${index}`);
    names.set(`dotloom-${index}`, name);
  }

  const sources = new Map<string, NamedSchema>();
  // Later schemas tend to use earlier ones, which then come with them.
  for (const [name, schema] of entries.toReversed()) {
    if (sources.has(name)) continue;
    const source = sourceOf(name, schema, keys);
    const first = names.get(keys.get(identityOf(schema))!) ?? name;
    const isAlias = source.isLinked && first !== name;
    const alias = { $ref: definitionRef(keys.get(identityOf(schema))!) };
    sources.set(name, isAlias ? { ...source, schema: alias } : source);
    for (const [key, body] of Object.entries(source.document.$defs ?? {})) {
      if (!names.has(key)) continue;
      sources.set(names.get(key)!, { ...source, schema: body as Dictionary });
    }
  }
  const inOrder = new Map(entries.map(([name]) => [name, sources.get(name)!]));
  return link(inOrder, names);
}

function sourceOf(
  name: string,
  schema: StandardJsonSchema,
  keys: Keys,
): NamedSchema {
  try {
    const conversion = convert(schema, keys);
    if (!isDictionary(conversion.document)) {
      throw new Error(`its library returned ${describe(conversion.document)}`);
    }
    return { ...conversion, schema: conversion.document };
  } catch (cause) {
    throw new TypeError(
      `Cannot convert ${JSON.stringify(name)} to JSON Schema: ${
        messageOf(cause)
      }`,
      { cause },
    );
  }
}

function checkSchemas(schemas: unknown): [string, StandardJsonSchema][] {
  const isSchema = "~standard" in Object(schemas) || isTypeBox(schemas);
  if (isSchema || !isDictionary(schemas)) {
    throw new TypeError(
      `Expected schemas by name, as in { User, Post }, but got ${
        isSchema ? "a single schema" : describe(schemas)
      }`,
    );
  }
  const entries = Object.entries(schemas) as [string, StandardJsonSchema][];
  for (const [name, schema] of entries) {
    const standard = schema?.["~standard"];
    if (typeof standard?.jsonSchema?.input === "function") continue;
    if (isTypeBox(schema)) continue;
    const why = routeFor(schema) ??
      (standard
        ? `this schema of ${standard.vendor} has no ~standard.jsonSchema`
        : `it is ${describe(schema)}`);
    throw new TypeError(
      `${JSON.stringify(name)} is no Standard JSON Schema: ${why}`,
    );
  }
  return entries;
}
