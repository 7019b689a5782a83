// Compares the attributes of a model, as Graphviz would.
import type { AttributeValue } from "../../model/attributes/types.ts";
import { type Pair, valueLiteral } from "../../model/internal.ts";
import type { Region as RegionOf } from "../../model/resolve/region.ts";
import {
  type Kind,
  NONE,
  type Settings as SettingsOf,
} from "../../model/resolve/settings.ts";

export { type Kind, NONE, overlay } from "../../model/resolve/settings.ts";

/** Attributes by name. */
export type Settings = SettingsOf<AttributeValue>;

/** A subgraph of a model, or its root. */
export type Region = RegionOf<AttributeValue>;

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
