// Values that make Graphviz show data as it is given.
import type { AttributeValue } from "../../model/attributes/types.ts";
import type { Pair } from "../../model/internal.ts";
import { text } from "../../model/labels/text.ts";

/** What starts an escape or an entity, or cannot be drawn. */
// deno-lint-ignore no-control-regex
const NOTATION = /[\\\0-\x1f]|&#?\w+;/;

/** A plain label. One that is drawn as it is stays readable in the DOT. */
export function asLabel(data: string): string {
  return NOTATION.test(data) ? text(data) : data;
}

/** The label that a node needs, if Graphviz would read notation into its id. */
export function labelForId(id: string): Pair[] {
  return NOTATION.test(id) ? [["label", text(id)]] : [];
}

/** The value of any attribute of an edge. */
export function asGiven(key: string, data: AttributeValue): AttributeValue {
  if (typeof data !== "string") return data;
  if (/^(x|head|tail)?label$/.test(key)) return asLabel(data);
  if (key.endsWith("tooltip")) {
    return data.replaceAll("\\", "\\\\").replace(/&(?=#?\w+;)/g, "&amp;");
  }
  return /(URL|href|target|^id)$/.test(key)
    ? data.replaceAll("\\", "\\\\")
    : data;
}
