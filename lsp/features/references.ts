import type { Location, Position } from "../protocol.ts";
import { type Span, spanOf } from "../../ast/patch.ts";
import { isRecord } from "../../model/check/attributes.ts";
import { setting } from "../../model/check/things.ts";
import type { DotDocument } from "../document.ts";
import { type Mention, mentionsAt } from "../names.ts";
import { surroundingsAt } from "../surroundings.ts";

/** Where the node, subgraph or port at `position` is declared, or else first named. */
export function definition(
  document: DotDocument,
  position: Position,
): Location | null {
  const offset = document.lines.offsetAt(position);
  const same = mentionsAt(document, offset)?.same;
  const span = same ? declarationAmong(same).span : portAt(document, offset);
  return span ? locationOf(document, span) : null;
}

/** Each place that names the node or subgraph at `position`. */
export function references(
  document: DotDocument,
  position: Position,
  includeDeclaration = true,
): Location[] {
  const { same } = mentionsAt(document, document.lines.offsetAt(position)) ??
    {};
  const left = same && !includeDeclaration && declarationAmong(same);
  return (same ?? []).filter((mention) => mention !== left)
    .map(({ span }) => locationOf(document, span));
}

function declarationAmong(mentions: Mention[]): Mention {
  return mentions.reduce((best, it) => it.weight > best.weight ? it : best);
}

/** Where the port at `offset` stands in its node's label. */
function portAt(document: DotDocument, offset: number): Span | undefined {
  const { word, before: [last, id] } = surroundingsAt(document, offset);
  const node = last?.[0] === ":" &&
    document.graphAt(offset)[1]?.nodes.get(id?.[1]);
  const label = node && setting(node, "label");
  if (!label) return;
  const port = document.text.slice(...word).replaceAll('"', "").toLowerCase();
  const [start, end] = spanOf(label.value);
  const pattern = isRecord(node)
    ? /(< *)([^<>]*?) *>/g
    : /(port\s*=\s*["'])([^"']*)/gi;
  for (const match of document.text.slice(start, end).matchAll(pattern)) {
    const at = start + match.index + match[1].length;
    if (match[2].toLowerCase() === port) return [at, at + match[2].length];
  }
}

function locationOf(document: DotDocument, span: Span): Location {
  return { uri: document.lines.uri, range: document.rangeOf(span) };
}
