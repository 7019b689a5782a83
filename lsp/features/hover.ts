import { type Hover, MarkupKind, type Position } from "../protocol.ts";
import type { Span } from "../../ast/patch.ts";
import type { Thing } from "../../model/check/things.ts";
import { spell } from "../../model/edit/style.ts";
import type { DotDocument } from "../document.ts";
import { mentionsAt } from "../names.ts";
import { surroundingsAt } from "../surroundings.ts";
import { describeAttribute } from "../vocabulary.ts";

/** What an attribute does, or the attributes in force on a node or subgraph. */
export function hover(document: DotDocument, position: Position): Hover | null {
  const offset = document.lines.offsetAt(position);
  const show = (span: Span, value: string): Hover => ({
    range: document.rangeOf(span),
    contents: { kind: MarkupKind.Markdown, value },
  });
  const here = mentionsAt(document, offset)?.here;
  if (here) {
    const { nodes, scopes } = document.graphAt(offset)[1]!;
    const thing = here.kind === "node"
      ? nodes.get(here.id)
      : scopes.find(({ name, parent }) => parent && name === here.id);
    if (thing) return show(here.span, fenced(describeThing(thing)));
  }
  const { word, kind, before: [last, second], list } = surroundingsAt(
    document,
    offset,
  );
  if (kind === "comment" || word[0] === word[1]) return null;
  const scanner = document.scanFrom(word[0]);
  scanner.next();
  const { value } = scanner;
  const key = last?.[0] === "="
    ? second?.[1]
    : list || scanner.next() === "="
    ? value
    : undefined;
  const about = key && describeAttribute(key);
  return about ? show(word, `**${key}**: ${about}`) : null;
}

function describeThing({ kind, name, own, inherited }: Thing): string {
  const inForce = new Map(inherited);
  own.forEach((item) => inForce.set(item.key.value, item));
  const lines = [...inForce].map(([key, item]) => {
    const { value, quoted, location } = item.value;
    const text = value.length > 200
      ? `${JSON.stringify(value.slice(0, 200))}…`
      : spell(item.value, !!quoted, false);
    const from = own.has(key) ? "" : `  // from line ${location!.start.line}`;
    return `\n  ${spell(item.key, false, true)}=${text}${from}`;
  });
  return `${kind} ${spell({ value: name!, quoted: false }, false, true)}` +
    lines.join("");
}

/** A block of code that nothing in `text` can end. */
function fenced(text: string): string {
  const longest = (text.match(/`+/g) ?? [])
    .reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}dot\n${text}\n${fence}`;
}
