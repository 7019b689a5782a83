import { describe } from "../../common/describe.ts";
import type { AttributeValue } from "../../mod.ts";
import type { Attributes } from "../../model/elements/attributes.ts";
import { unescapeQuotes } from "../unescape_quotes.ts";

/** Attributes by name. Any name is accepted, and an array is joined by commas. */
export type AttributeValues = Record<
  string,
  AttributeValue | (string | number)[] | undefined
>;

/** The attributes whose value is free text, where quotes are part of it. */
const IS_TEXT = /(label|tooltip|URL|href|target|^id|^comment)$/;

/** Sets `values`, reading their strings as graphviz-node's DOT would be read. */
export function assign(
  attributes: Attributes<never>,
  values: AttributeValues | undefined,
): void {
  if (values === undefined || values === null) return;
  if (typeof values !== "object") {
    throw new TypeError(
      `Attributes must be an object, not ${describe(values)}`,
    );
  }
  for (const [key, value] of Object.entries(values)) {
    const meant = typeof value === "string"
      ? unescapeQuotes(IS_TEXT.test(key) ? value : unquote(value))
      : Array.isArray(value)
      ? value.join()
      : value;
    attributes.set(key as never, meant as never);
  }
}

/** A copy of the attributes that are set. */
export function valuesOf({ values }: { values: unknown[] }): AttributeValues {
  return Object.fromEntries(values as [string, AttributeValue][]);
}

/** graphviz-node writes some values bare, so programs quote those by hand. */
export function unquote(text: string): string {
  return /^"[^"]*"$/.test(text) ? text.slice(1, -1) : text;
}
