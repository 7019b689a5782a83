// Attributes in force, as maps that are shared and never changed.
import type { AttributeValue } from "../../model/attributes/types.ts";
import { type Pair, valueLiteral } from "../../model/internal.ts";

/** Attributes by name. */
export type Settings = ReadonlyMap<string, AttributeValue>;

/** What attributes can be of. */
export type Kind = "Graph" | "Node" | "Edge";

export const NONE: Settings = /* @__PURE__ */ new Map();

/** `under`, with `over` set on it. */
export function overlay(under: Settings, over: Iterable<Pair>): Settings {
  let result: Map<string, AttributeValue> | undefined;
  for (const [key, value] of over) (result ??= new Map(under)).set(key, value);
  return result ?? under;
}

/** The value that stands for an attribute that was never set. */
export function unset(kind: Kind, key: string): string {
  return kind === "Node" && key === "label" ? "\\N" : "";
}

/** A string that is equal for two values if Graphviz reads them alike. */
export function spelling(
  kind: Kind,
  key: string,
  value: AttributeValue | undefined,
): string {
  const literal = valueLiteral(key, value ?? unset(kind, key));
  return (literal.quoted === "html" ? "<" : '"') + literal.value;
}

/** Whether Graphviz finds the same value for `key` in both. */
export function agree(
  kind: Kind,
  key: string,
  one: Settings,
  other: Settings,
): boolean {
  const [a, b] = [one.get(key), other.get(key)];
  return a === b || spelling(kind, key, a) === spelling(kind, key, b);
}

/** A string that is equal for two sets of attributes if they mean the same. */
export function signature(kind: Kind, settings: Settings): string {
  if (settings.size === 0) return "";
  return [...settings.keys()].filter((key) => !agree(kind, key, settings, NONE))
    .sort().map((key) => `${key}\0${spelling(kind, key, settings.get(key))}`)
    .join("\0");
}

/** What has to be stated to have `wanted` where `defaults` are in force. */
export function overrides(
  kind: Kind,
  defaults: Settings,
  wanted: Settings,
): Pair[] {
  const pairs: Pair[] = [];
  if (wanted === defaults) return pairs;
  for (const [key, value] of wanted) {
    if (!defaults.has(key) || !agree(kind, key, defaults, wanted)) {
      pairs.push([key, value]);
    }
  }
  for (const key of defaults.keys()) {
    if (!wanted.has(key) && !agree(kind, key, defaults, wanted)) {
      pairs.push([key, unset(kind, key)]);
    }
  }
  return pairs;
}

/** The attributes on which both agree. */
export function shared(kind: Kind, one: Settings, other: Settings): Settings {
  if (one === other) return one;
  const pairs = [...one].filter(([key]) =>
    other.has(key) && agree(kind, key, one, other)
  );
  return pairs.length === one.size ? one : new Map(pairs);
}
