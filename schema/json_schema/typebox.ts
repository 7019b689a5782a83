// TypeBox's schemas are JSON Schema already, with marks that JSON does not show.
import { type Dictionary, isDictionary } from "../values.ts";

const KIND = /* @__PURE__ */ Symbol.for("TypeBox.Kind");
const OPTIONAL = /* @__PURE__ */ Symbol.for("TypeBox.Optional");
const READONLY = /* @__PURE__ */ Symbol.for("TypeBox.Readonly");

/** Whether `value` is a schema of `@sinclair/typebox` or of `typebox`. */
export function isTypeBox(value: unknown): value is Dictionary {
  return isDictionary(value) && (KIND in value || "~kind" in value);
}

/** Knows which schema `Type.Optional` or `Type.Readonly` has copied. */
export class Originals {
  readonly #byTrait = new Map<unknown, Dictionary[]>();

  /** Notes a schema, unless it is as common as a bare `string`. */
  add(schema: unknown): void {
    if (!isTypeBox(schema) || Object.keys(schema).length < 2) return;
    const trait = traitOf(schema);
    this.#byTrait.set(trait, [...this.#byTrait.get(trait) ?? [], schema]);
  }

  /** The noted schema of which `copy` is a shallow copy. */
  find(copy: Dictionary): Dictionary | undefined {
    if (!this.#byTrait.size) return undefined;
    const marks = [OPTIONAL, READONLY, "~optional", "~readonly"];
    if (!marks.some((mark) => mark in copy)) return undefined;
    const keys = Object.keys(copy);
    return this.#byTrait.get(traitOf(copy))?.find((schema) =>
      Object.keys(schema).length === keys.length &&
      keys.every((key) => schema[key] === copy[key])
    );
  }
}

/** What a shallow copy shares with its original: an object, or else all values. */
function traitOf(schema: Dictionary): unknown {
  const values = Object.values(schema);
  return values.find((value) => typeof value === "object") ?? values.join();
}
