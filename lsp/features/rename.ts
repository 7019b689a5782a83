import {
  LSPErrorCodes,
  type Position,
  type Range,
  ResponseError,
  type WorkspaceEdit,
} from "../protocol.ts";
import { preview } from "../../ast/quote.ts";
import { isClusterName } from "../../model/attributes/is_cluster_name.ts";
import { spell } from "../../model/edit/style.ts";
import type { DotDocument } from "../document.ts";
import { mentionsAt } from "../names.ts";

/** The id at `position`, without its quotes, if it is a node's or a subgraph's. */
export function prepareRename(
  document: DotDocument,
  position: Position,
): { range: Range; placeholder: string } | null {
  const { here } = mentionsAt(document, document.lines.offsetAt(position)) ??
    {};
  return here
    ? { range: document.rangeOf(here.span), placeholder: here.id }
    : null;
}

/** Gives the node or subgraph at `position` an id that no other has. */
export function rename(
  document: DotDocument,
  position: Position,
  value: string,
): WorkspaceEdit | null {
  const found = mentionsAt(document, document.lines.offsetAt(position));
  if (!found) return null;
  const { here: { kind, id }, same, all } = found;
  if (value !== id && all.some((it) => it.kind === kind && it.id === value)) {
    throw new ResponseError(
      LSPErrorCodes.RequestFailed,
      `The graph has a ${kind} ${preview(value)} already`,
    );
  }
  if (kind === "subgraph" && isClusterName(id) && !isClusterName(value)) {
    throw new ResponseError(
      LSPErrorCodes.RequestFailed,
      `The cluster would lose its box: start its name with "cluster"`,
    );
  }
  const { text, lines: { uri } } = document;
  const edits = same.map(({ span: [start, end] }) => {
    // A word that touches another needs its quotes.
    const touches = /[\w.\x80-\uffff]/.test(
      text[start - 1] + (text[end] ?? ""),
    );
    const quoted = touches || text[start] === '"';
    const newText = spell({ value, quoted: false }, quoted, true);
    return { range: document.rangeOf([start, end]), newText };
  });
  return { changes: { [uri]: edits } };
}
