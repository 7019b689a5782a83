// Differences in words, for tooltips and for the command.
import type { AttributeValue } from "../../model/attributes/types.ts";
import { HtmlLabel } from "../../model/labels/label.ts";
import type { ChangedMember } from "./types.ts";

/** What differs in one thing. */
export type Difference = Omit<ChangedMember, "id">;

/** `color: red → blue` for each attribute, and the same for a count and a move. */
export function changesInWords(
  { attributes, clusters, count }: Difference,
  things = "",
): string[] {
  const lines = Object.entries(attributes).map(([key, { before, after }]) =>
    `${inWords(key)}: ${inWords(before)} → ${inWords(after)}`
  );
  if (count) {
    const counted = count.after === 1 ? things.slice(0, -1) : things;
    lines.unshift(`${count.before} → ${count.after} ${counted}`);
  }
  if (!clusters) return lines;
  const [from, to] = [clusters.before, clusters.after]
    .map((names) => names.map(inWords).join(" and ") || "no cluster");
  return [...lines, `moved from ${from} to ${to}`];
}

/** An id or a value on one line, in quotes unless it is one plain word. */
export function inWords(value: AttributeValue | undefined): string {
  if (value === undefined) return "(unset)";
  const text = String(value);
  if (value instanceof HtmlLabel) return text.replace(/\s*\n\s*/g, " ");
  return /^[\p{L}\p{N}\p{M}_.@#/+-]+$/u.test(text)
    ? text
    : JSON.stringify(text);
}
