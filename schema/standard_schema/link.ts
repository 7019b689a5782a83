// Joins schemas that a library converted one by one into one document.
//
// It needs each schema's JSON Schema, and leaves one table of definitions.
// First each is freed from its document, by putting what its local references
// mean in their place. Then it is copied, with a reference for each part that
// is a named schema, or a definition with a name of its own.
import { mapSubschemas } from "../json_schema/keywords.ts";
import {
  definitionRef,
  pointerKeys,
  splitFragment,
} from "../json_schema/uri.ts";
import { type Dictionary, freeName, isDictionary, member } from "../values.ts";
import { SchemaMap } from "./schema_map.ts";
import type { Conversion } from "./vendors.ts";

/** A named schema, and the document that its references point into. */
export interface NamedSchema extends Conversion {
  readonly schema: Dictionary;
}

/** The keys that the libraries make up for definitions with no name. */
const MADE_UP = /^(__schema|alias|intersection|morph|node|type|union)?\d*$/;

/** Keywords that would add types, or move the base of references. */
const OF_THE_DOCUMENT = ["$defs", "definitions", "$id", "id", "$schema"];

/**
 * Joins schemas that were converted apart into one table of definitions, in
 * which each use of a named schema is a reference. Where the library could not
 * mark the uses, they are found by structure. `names` has the name of each key.
 */
export function link(
  sources: ReadonlyMap<string, NamedSchema>,
  names: ReadonlyMap<string, string>,
): Dictionary {
  const ownKeys = new Map<Dictionary, string>();
  const named = new SchemaMap<string>();
  const queue = new Map<string, [body: Dictionary, isLinked: boolean]>();
  for (const [name, source] of sources) {
    const body = dereference(source, names, ownKeys);
    if (!source.isLinked) named.add(body, name);
    queue.set(name, [body, source.isLinked]);
  }

  // What the libraries themselves define comes back in each document.
  const defined = new SchemaMap<Dictionary>();
  const copies = new Map<Dictionary, Dictionary>();
  const relink = (schema: Dictionary, isLinked: boolean): Dictionary => {
    const name = isLinked ? undefined : named.find(schema);
    if (name !== undefined) {
      return { $ref: definitionRef(name), description: schema.description };
    }
    const key = ownKeys.get(schema);
    const known = copies.get(schema) ??
      (key === undefined ? undefined : defined.find(schema, { exactly: true }));
    if (known) return known;
    const copy: Dictionary = {};
    copies.set(schema, copy);
    if (key !== undefined) defined.add(schema, copy);
    if (key === undefined || MADE_UP.test(key)) {
      return Object.assign(copy, relinkParts(schema, isLinked));
    }
    const extra = freeName([key], queue);
    queue.set(extra, [schema, isLinked]);
    return Object.assign(copy, { $ref: definitionRef(extra) });
  };
  const relinkParts = (schema: Dictionary, isLinked: boolean): Dictionary => {
    const core = isLinked ? undefined : withoutNull(schema);
    const name = core && named.find(core);
    return name === undefined
      ? mapSubschemas(schema, (part) => relink(part, isLinked))
      : { ...schema, anyOf: [{ $ref: definitionRef(name) }, { type: "null" }] };
  };

  const definitions: Dictionary = Object.create(null);
  for (const [name, entry] of queue) definitions[name] = relinkParts(...entry);
  return definitions;
}

/** ArkType flattens `Union | null` into the union's own options. */
function withoutNull({ anyOf }: Dictionary): Dictionary | undefined {
  if (!Array.isArray(anyOf)) return undefined;
  const options = anyOf.filter((option) => member(option, "type") !== "null");
  return options.length < anyOf.length ? { anyOf: options } : undefined;
}

/**
 * A copy of a schema, perhaps cyclic, that no longer needs its document. Each
 * part that was a definition there is noted in `ownKeys`.
 */
function dereference(
  { schema: root, document }: NamedSchema,
  names: ReadonlyMap<string, string>,
  ownKeys: Map<Dictionary, string>,
): Dictionary {
  const copies = new Map<Dictionary, Dictionary>();
  const copyOf = (schema: Dictionary): Dictionary => {
    let copy = copies.get(schema);
    if (copy) return copy;
    copies.set(schema, copy = {});
    const rest = { ...schema };
    for (const keyword of OF_THE_DOCUMENT) delete rest[keyword];
    const { $ref, ...beside } = rest;
    if (typeof $ref !== "string" || !$ref.startsWith("#")) {
      return Object.assign(copy, mapSubschemas(rest, copyOf));
    }
    const keys = pointerKeys(splitFragment($ref)[1]);
    const name = keys.length === 2 ? names.get(keys[1]) : undefined;
    const target = keys.reduce(member, document);
    Object.assign(copy, mapSubschemas(beside, copyOf));
    if (name !== undefined || !isDictionary(target)) {
      copy.$ref = name === undefined ? $ref : definitionRef(name);
      return copy;
    }
    const inner = copyOf(target);
    if (keys.length === 2) ownKeys.set(inner, keys[1]);
    if (Object.keys(beside).length) {
      copy.allOf = [inner, ...[copy.allOf ?? []].flat()];
      return copy;
    }
    copies.set(schema, inner);
    return inner;
  };
  return copyOf(root);
}
