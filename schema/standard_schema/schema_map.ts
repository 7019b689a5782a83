import { type Dictionary, member } from "../values.ts";

/** What a use may say of a schema without making it another type. */
const ANNOTATIONS = new Set([
  "$comment",
  "$defs",
  "$schema",
  "default",
  "definitions",
  "deprecated",
  "description",
  "examples",
  "readOnly",
  "title",
]);

/** A map whose keys are schemas, perhaps cyclic, that are equal by structure. */
export class SchemaMap<Value> {
  readonly #buckets = new Map<string, [Dictionary, Value][]>();

  /** Adds a schema, unless it is as common as a bare `string`. */
  add(schema: Dictionary, value: Value): void {
    if (keywordsOf(schema).every((keyword) => keyword === "type")) return;
    const outline = outlineOf(schema);
    const bucket = this.#buckets.get(outline);
    if (bucket) bucket.push([schema, value]);
    else this.#buckets.set(outline, [[schema, value]]);
  }

  /** The value of the equal schema that is most like `schema`. */
  find(schema: Dictionary, { exactly = false } = {}): Value | undefined {
    const bucket = this.#buckets.get(outlineOf(schema)) ?? [];
    const matches = bucket.filter(([other]) => alike(schema, other));
    const best = matches.find(([other]) => other === schema) ??
      matches.find(([other]) => other.description === schema.description);
    return (exactly ? best : best ?? matches[0])?.[1];
  }
}

function keywordsOf(schema: Dictionary): string[] {
  return Object.keys(schema).filter((keyword) => !ANNOTATIONS.has(keyword));
}

function outlineOf(schema: Dictionary): string {
  const fields = Object.keys(schema.properties ?? {});
  return JSON.stringify([keywordsOf(schema).sort(), fields.sort()]);
}

/** Compares schemas of one outline. A pair met again is equal so far. */
function alike(one: Dictionary, other: Dictionary): boolean {
  const met = new Map<object, Set<object>>([[one, new Set([other])]]);
  const pairs = keywordsOf(one).map((key) => [one[key], other[key]]);
  for (const [left, right] of pairs) {
    if (Object.is(left, right)) continue;
    if (typeof left !== "object" || typeof right !== "object") return false;
    if (!left || !right) return false;
    const partners = met.get(left) ?? new Set();
    if (partners.has(right)) continue;
    met.set(left, partners.add(right));
    const keys = Object.keys(left);
    if (keys.length !== Object.keys(right).length) return false;
    for (const key of keys) pairs.push([member(left, key), member(right, key)]);
  }
  return true;
}
