import { describe } from "../common/describe.ts";
import { payloadsOf } from "./json_schema/asyncapi.ts";
import { Catalog, type Place } from "./json_schema/catalog.ts";
import { isApiDescription } from "./json_schema/dialect.ts";
import { constrains, DEFINITIONS } from "./json_schema/keywords.ts";
import { Locator } from "./json_schema/locator.ts";
import { ScopeReader } from "./json_schema/scope_reader.ts";
import { resolveUri, splitFragment } from "./json_schema/uri.ts";
import { routeFor } from "./standard_schema/routes.ts";
import type { TypeScope } from "./types.ts";
import { asText, type Dictionary, isDictionary, member } from "./values.ts";

/** Options of {@linkcode fromJsonSchema}. */
export interface JsonSchemaOptions {
  /**
   * Returns the parsed document at a URI, or `undefined` if there is none. It
   * is asked once for each, with no fragment. What it throws becomes the
   * reason of an unresolved reference. Without it, no other document is read.
   */
  resolve?: (uri: string) => unknown;
  /**
   * Where the document came from. Relative references start here, and a root
   * with no title is named after it. By default they stay relative.
   */
  baseUri?: string | URL;
}

/**
 * Reads the types of a parsed JSON Schema (draft 4 to 2020-12), Swagger 2,
 * OpenAPI 3 or AsyncAPI document. Nothing is fetched. References that lead
 * nowhere are in the result's `unresolved`, and other faults in its `warnings`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { fromJsonSchema } from "@dotloom/graphviz/schema";
 *
 * const files = new Map([["money.json", { title: "Money", type: "string" }]]);
 * const scope = fromJsonSchema(
 *   { title: "Invoice", properties: { total: { $ref: "money.json" } } },
 *   { resolve: (uri) => files.get(uri) },
 * );
 * assert.deepEqual([...scope.types.keys()], ["Invoice", "Money"]);
 * assert.deepEqual(scope.unresolved, []);
 * ```
 *
 * @throws {TypeError} If the document is no schema.
 */
export function fromJsonSchema(
  document: unknown,
  options: JsonSchemaOptions = {},
): TypeScope {
  const root = checkDocument(document);
  const [location] = splitFragment(String(options.baseUri ?? ""));
  const catalog = new Catalog();
  const entry = catalog.addDocument(document, resolveUri(location, ""));
  const locator = new Locator(catalog, options.resolve);
  const reader = new ScopeReader(entry, catalog, locator);

  for (const [table, definitions] of [...catalog.definitions]) {
    // A description in many files may keep its whole table in another one.
    const ref = asText((table as Dictionary).$ref);
    const more = ref ? locator.locateDefinitions(ref, entry) : [];
    if (typeof more === "string") {
      reader.unresolved.push({ ref: ref!, from: "#", reason: more });
    }
    const places: Place[] = typeof more === "string" ? [] : more;
    for (const place of [...definitions.values(), ...places]) {
      reader.include(place);
    }
  }
  const isApi = isApiDescription(root);
  const payloads = isApi && root.asyncapi
    ? payloadsOf(entry, locator, reader.unresolved)
    : [];
  for (const { name, schema, resource, description } of payloads) {
    // The message `order` that carries just an `Order` needs no second box.
    const ref = asText(member(schema, "$ref"))?.toLowerCase();
    const carried = ref?.endsWith(`/${name.toLowerCase()}`) &&
      locator.locate(member(schema, "$ref") as string, resource);
    const place = typeof carried === "object" && carried.isType
      ? carried
      : catalog.addType(schema, resource, name);
    place.description ??= description;
    reader.include(place);
  }
  // A root that only holds definitions is no type, unless one refers to it.
  if (!isApi && (constrains(root) || !catalog.definitions.size)) {
    reader.include(catalog.addType(document, entry));
  }
  const about = isApi && isDictionary(root.info) ? root.info : root;
  return {
    title: asText(about.title),
    types: reader.read(),
    unresolved: reader.unresolved,
    warnings: [...reader.warnings],
  };
}

const ANNOTATION =
  /^(\$id|\$comment|title|description|default|examples|format)$/;

/** Returns the keywords of a document that is a schema. */
function checkDocument(document: unknown): Dictionary {
  if (typeof document === "boolean") return {};
  let hint = routeFor(document);
  // Zod's schemas have a `type` too, and would pass for an empty object.
  if ("~standard" in Object(document) && !member(document, "$schema")) {
    hint ??= "pass it to fromStandardSchemas";
  }
  if (typeof document === "string") hint = "parse JSON or YAML text first";
  const isPlain =
    Object.prototype.toString.call(document) === "[object Object]";
  if (!hint && isPlain && looksLikeSchema(document as Dictionary)) {
    return document as Dictionary;
  }
  throw new TypeError(
    `The document is no JSON Schema or OpenAPI description: it is ${
      describe(document)
    }${hint ? `; ${hint}` : ""}`,
  );
}

/** Strictly, any object is a schema. One that uses no keyword is a mistake. */
function looksLikeSchema(document: Dictionary): boolean {
  return isApiDescription(document) || constrains(document) ||
    DEFINITIONS.some((keyword) => isDictionary(document[keyword])) ||
    /\/\/json-schema\.org\//.test(asText(document.$schema) ?? "") ||
    Object.keys(document).every((keyword) => ANNOTATION.test(keyword));
}
