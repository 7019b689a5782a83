import { preview } from "../../ast/quote.ts";
import { describe } from "../../common/describe.ts";
import type { AttributeValue } from "../attributes/types.ts";
import { HtmlLabel, RecordLabel } from "../labels/label.ts";
import { type Inspection, shown } from "./inspect.ts";
import { ENTRIES, INSPECT } from "./keys.ts";

/** Attributes as `[key, value]` pairs. */
export type AttributeEntries<T> = {
  [K in keyof T]-?: [K, NonNullable<T[K]>];
}[keyof T][];

/** Past this many attributes, searching an array is slower than a map. */
export const FEW = 16;

/** Typed attributes, in the order in which they were first set. */
export class Attributes<T extends object = Record<string, AttributeValue>> {
  /** Keys and values in turn while they are few: a map is five times the size. */
  #entries: unknown[] | Map<unknown, unknown> | undefined;
  /** A comment to write with them. */
  comment: string | undefined = undefined;

  /** Starts with `attributes`. */
  constructor(attributes?: T) {
    if (attributes !== undefined) this.apply(attributes);
  }

  /** A copy of all attributes, as `[key, value]` pairs. */
  get values(): AttributeEntries<T> {
    return entriesOf(this) as AttributeEntries<T>;
  }

  /** @internal */
  get [ENTRIES](): unknown {
    return this.#entries;
  }

  /** @internal */
  set [ENTRIES](entries: unknown) {
    this.#entries = entries as unknown[];
  }

  /** How many attributes are set. */
  get size(): number {
    const entries = this.#entries;
    return !entries
      ? 0
      : entries instanceof Map
      ? entries.size
      : entries.length / 2;
  }

  /**
   * The value of an attribute. One read from DOT is a string or an HTML-like
   * label.
   *
   * ```ts
   * import { Node } from "@dotloom/graphviz";
   *
   * const { attributes } = new Node("tap", { shape: "box" });
   * console.log(attributes.get("shape"), attributes.get("color"));
   * // box undefined
   * ```
   */
  get<K extends keyof T>(key: K): T[K] | undefined {
    const entries = this.#entries;
    if (!Array.isArray(entries)) return entries?.get(key) as T[K] | undefined;
    const at = indexOf(entries, key);
    return at < 0 ? undefined : entries[at + 1] as T[K];
  }

  /**
   * Sets an attribute. A value of `undefined` changes nothing.
   *
   * ```ts
   * import { Node } from "@dotloom/graphviz";
   *
   * const { attributes } = new Node("tap");
   * attributes.set("width", 2);
   * console.log(attributes.values); // [["width", 2]]
   * ```
   */
  set<K extends keyof T>(key: K, value: T[K] | undefined): void {
    if (value === undefined || value === null) return;
    checkText(key, "An attribute's name");
    checkValue(key, value);
    const entries = this.#entries;
    if (!entries) this.#entries = [key, value];
    else if (entries instanceof Map) entries.set(key, value);
    else {
      const at = indexOf(entries, key);
      if (at >= 0) entries[at + 1] = value;
      else if (entries.length < 2 * FEW) {
        // `push` would reserve room for eight more attributes.
        this.#entries = entries.toSpliced(entries.length, 0, key, value);
      } else this.#entries = new Map(entriesOf(this)).set(key, value as string);
    }
  }

  /**
   * Sets several attributes, from an object, from pairs or from other
   * attributes.
   *
   * ```ts
   * import { Node } from "@dotloom/graphviz";
   *
   * const { attributes } = new Node("tap", { color: "red" });
   * attributes.apply({ color: "blue", width: 2 });
   * console.log(attributes.values); // [["color", "blue"], ["width", 2]]
   * ```
   */
  apply(attributes: T | Attributes<T> | Readonly<AttributeEntries<T>>): void {
    if (attributes instanceof Attributes) {
      return this.apply(attributes.values as T);
    }
    if (
      typeof attributes !== "object" || !attributes || "$$type" in attributes
    ) {
      throw new TypeError(
        `Attributes must be a plain object, not ${describe(attributes)}`,
      );
    }
    if (Symbol.iterator in attributes) {
      for (const pair of attributes as AttributeEntries<T>) {
        if (!Array.isArray(pair)) {
          throw new TypeError(
            `A list of attributes must hold pairs, not ${describe(pair)}`,
          );
        }
        this.set(pair[0], pair[1]);
      }
    } else {
      const keys = Object.keys(attributes) as (keyof T)[];
      const isFresh = !this.#entries && this.set === Attributes.prototype.set;
      if (isFresh && keys.length <= FEW) {
        this.#entries = flatten(attributes, keys);
      } else for (const key of keys) this.set(key, attributes[key]);
    }
  }

  /**
   * Unsets an attribute.
   *
   * ```ts
   * import { Node } from "@dotloom/graphviz";
   *
   * const { attributes } = new Node("tap", { color: "red", width: 2 });
   * attributes.delete("color");
   * console.log(attributes.values); // [["width", 2]]
   * ```
   */
  delete(key: keyof T): void {
    const entries = this.#entries;
    if (!Array.isArray(entries)) return void entries?.delete(key);
    const at = indexOf(entries, key);
    if (at >= 0) entries.splice(at, 2);
  }

  /**
   * Unsets every attribute.
   *
   * ```ts
   * import { Node } from "@dotloom/graphviz";
   *
   * const { attributes } = new Node("tap", { color: "red", width: 2 });
   * attributes.clear();
   * console.log(attributes.size); // 0
   * ```
   */
  clear(): void {
    for (const [key] of this.values) this.delete(key);
  }

  /** @internal */
  [INSPECT](...inspection: Inspection): string | object {
    return shown(this, Object.fromEntries(this.values), inspection);
  }
}

/** What the library sees of attributes whose keys it does not know. */
export type AnyAttributes = { readonly size: number; comment?: string };

/** The attributes that are held, whatever a subclass makes of `values`. */
export function entriesOf(
  attributes: AnyAttributes,
): [string, AttributeValue][] {
  return mapAttributes(attributes, (key, value) => [key, value]);
}

/** Like `entriesOf(attributes).map(…)`, without the pairs between. */
export function mapAttributes<Result>(
  attributes: AnyAttributes,
  make: (key: string, value: AttributeValue) => Result,
): Result[] {
  const entries = (attributes as Attributes)[ENTRIES] as
    | string[]
    | Map<string, AttributeValue>
    | undefined;
  if (!entries) return [];
  if (!Array.isArray(entries)) {
    return Array.from(entries, (pair) => make(...pair));
  }
  const results = new Array<Result>(entries.length / 2);
  for (let at = 0; at < entries.length; at += 2) {
    results[at / 2] = make(entries[at], entries[at + 1]);
  }
  return results;
}

/** Whether an attribute is held, whatever a subclass makes of `get`. */
export function hasAttribute(attributes: AnyAttributes, key: string): boolean {
  return Attributes.prototype.get.call(attributes, key) !== undefined;
}

/** Sets an attribute, or unsets it, without a subclass's reaction. */
export function store(
  attributes: AnyAttributes,
  key: string,
  value: AttributeValue | undefined,
): void {
  if (value === undefined) Attributes.prototype.delete.call(attributes, key);
  else Attributes.prototype.set.call(attributes, key, value);
}

/** Refuses what DOT cannot hold as an id, calling it `what`. */
export function checkText(
  text: unknown,
  what: string,
): asserts text is string {
  if (typeof text !== "string") {
    throw new TypeError(`${what} must be a string, not ${describe(text)}`);
  }
  if (text.includes("\0")) {
    throw new TypeError(
      `${what} cannot hold a NUL character: ${preview(text)}`,
    );
  }
}

/** The keys and values in turn, in an array of just that size. */
function flatten<T>(attributes: T, keys: (keyof T)[]): unknown[] {
  const entries = new Array(2 * keys.length);
  let end = 0;
  for (const key of keys) {
    const value = attributes[key];
    if (value === undefined || value === null) continue;
    checkText(key, "An attribute's name");
    checkValue(key, value);
    entries[end++] = key;
    entries[end++] = value;
  }
  if (end < entries.length) entries.length = end;
  return entries;
}

function checkValue(key: string, value: unknown): void {
  if (typeof value === "string") {
    if (value.includes("\0")) checkText(value, `The attribute ${preview(key)}`);
  } else if (typeof value === "number") {
    if (!Number.isFinite(value)) {
      throw new TypeError(`The attribute ${preview(key)} cannot be ${value}`);
    }
  } else if (
    typeof value !== "boolean" && !(value instanceof HtmlLabel) &&
    !(value instanceof RecordLabel)
  ) {
    throw new TypeError(
      `The attribute ${preview(key)} must be a string, a number, a boolean ` +
        `or a label, not ${describe(value)}`,
    );
  }
}

function indexOf(entries: unknown[], key: unknown): number {
  for (let at = 0; at < entries.length; at += 2) {
    if (entries[at] === key) return at;
  }
  return -1;
}
