// The schemas of an OpenAPI description that stand outside `components.schemas`.
import { type Dictionary, isDictionary } from "../values.ts";
import { DEFINITIONS, forEachSubschema } from "./keywords.ts";

/** Keys that lead to a schema and say nothing of it. */
const WRAPPER =
  /^((itemS|s)chema|payload|content|responses|requestBody|parameters|get|put|post|patch|delete|\d+|\w+\/.+)$/;

/** Fields whose own keys are names that the author chose, and so may be any. */
const TABLE =
  /^(paths|webhooks|responses|headers|content|callbacks|parameters|requestBodies|pathItems|encoding|mediaTypes)$/;

/** Fields that hold data, or schemas that are types already. */
const OPAQUE = /^(examples?|links|schemas|x-.*)$/;

/** A name for the schema that `keys` lead to. */
export function nameAt(keys: readonly string[]): string | undefined {
  return keys.findLast((key) => !WRAPPER.test(key)) ?? keys.at(-1);
}

/**
 * The schemas of parameters, bodies and responses that hold an id or an anchor,
 * each with a name. A reference can mean those without saying where they are.
 */
export function identifiedSchemas(
  description: Dictionary,
): Map<Dictionary, string> {
  const found = new Map<Dictionary, string>();
  // Iterating a Map reaches the entries added meanwhile, so it is the queue.
  const queue = new Map<object, { name: string; isTable: boolean }>();
  queue.set(description, { name: "Root", isTable: false });
  for (const [holder, { name, isTable }] of queue) {
    for (const [key, value] of Object.entries(holder)) {
      if (typeof value !== "object" || !value || queue.has(value)) continue;
      if (!isTable && OPAQUE.test(key)) continue;
      if (!isTable && (key === "schema" || key === "itemSchema")) {
        if (holdsIdentifier(value)) found.set(value, name);
        continue;
      }
      queue.set(value, {
        name: WRAPPER.test(key) ? name : key,
        isTable: !isTable && TABLE.test(key),
      });
    }
  }
  return found;
}

function holdsIdentifier(schema: Dictionary): boolean {
  const parts = new Set([schema]);
  for (const part of parts) {
    if (part.$id ?? part.$anchor ?? part.$dynamicAnchor) return true;
    forEachSubschema(part, (subschema) => parts.add(subschema));
    for (const keyword of DEFINITIONS) {
      for (const defined of Object.values(part[keyword] ?? {})) {
        if (isDictionary(defined)) parts.add(defined);
      }
    }
  }
  return false;
}
