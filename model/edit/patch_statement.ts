// Rewrites one node or edge statement as what is left of it.
//
// If that is one statement of the same form, only the ids and attributes that
// differ are touched. Otherwise each piece gets the statement's spelling of its
// ids and a copy of its lists. A subgraph at an end always stays where it is.
import { Patch, type Span, spanOf } from "../../ast/patch.ts";
import { isComment, Scanner } from "../../ast/scanner.ts";
import type {
  EdgeASTNode,
  EdgeTargetASTNode,
  NodeASTNode,
  NodeListASTNode,
  NodeRefASTNode,
} from "../../ast/types.ts";
import type { NodeRef } from "../elements/edge.ts";
import type { ForwardRefNode } from "../elements/node.ts";
import {
  type End,
  isList,
  isSubgraphStatement,
  refsOf,
} from "../store/statements.ts";
import { groupNode, refNode } from "../write/syntax.ts";
import type { Original } from "./original.ts";
import { patchList, removeItems, type Wanted } from "./patch_list.ts";
import { spell, type Style } from "./style.ts";

/** What the patching of one graph goes by. */
export interface Context {
  readonly original: Original;
  readonly patch: Patch;
  readonly style: Style;
}

/** A statement that takes the place of one that was read, or of a part of it. */
export interface Piece {
  /** One end is a node, a list of nodes or a subgraph on its own. */
  ends: readonly End[];
  /** Unset if it only keeps a node or a subgraph in its place. */
  wanted?: Wanted;
  /** New comments: before it, and in its list. An empty `inside` removes the old. */
  comment?: string;
  inside?: string;
}

type Syntax = NodeASTNode | NodeListASTNode | EdgeASTNode;

/** `isAligned` says that a single piece has each node where the statement has it. */
export function patchStatement(
  context: Context,
  syntax: Syntax,
  pieces: Piece[],
  isAligned: boolean,
): void {
  const { patch, style } = context;
  const [start, end] = spanOf(syntax);
  if (pieces.length === 0) return removeStatement(patch, [start, end]);
  const targets = targetsOf(syntax);
  const lists = spanOf(targets.at(-1)!)[1];
  const refs = targets.flatMap(refsIn);
  const spelled = new Map(
    refs.flatMap(({ id, port, compass }) => [compass, port, id])
      .filter((part) => !!part)
      .map((part) => [part.value, patch.text.slice(...spanOf(part))]),
  );
  const write = (end: End): string =>
    style.end(
      "id" in end ? refNode(end) : groupNode([...refsOf(end)], isList(end)),
      (id) => spelled.get(id),
    );
  const indent = patch.indentAt(start);
  const gap = style.gap(indent);
  const above = (comment: string | undefined): string =>
    comment ? style.comment(comment, indent) + gap : "";

  const [{ ends, wanted, comment, inside }] = pieces;
  if (
    pieces.length === 1 && wanted && ends.length === targets.length &&
    ends.every((end, at) =>
      isSubgraphStatement(end) === (targets[at].type === "Subgraph")
    )
  ) {
    patch.insert(start, above(comment));
    for (const [at, end] of ends.entries()) {
      if (isSubgraphStatement(end)) continue;
      if (patchEnd(patch, targets[at], end, isAligned)) continue;
      patch.replace(spanOf(targets[at]), write(end));
    }
    return patchList(patch, style, syntax, lists, wanted, inside);
  }

  const semicolon = patch.text[end - 1] === ";" ? ";" : "";
  const between = targets[1] &&
    patch.text.slice(spanOf(targets[0])[1], spanOf(targets[1])[0]);
  const arrow = /^\s*-.\s*$/.test(between) ? between : style.arrow;
  // The comment that ends the line goes with the last edge, if one is left.
  const lastKept = pieces.findLastIndex((piece) => piece.wanted);
  const isKept = lastKept >= 0;
  const lineEnd = indent === undefined ? end : patch.lineEnd(end) ?? end;
  const ending = (at: number): string =>
    semicolon + (at === lastKept ? patch.text.slice(end, lineEnd) : "");
  let copied = start;
  let text = isKept
    ? commentsAmong(patch, targets, style.gap(indent ?? ""))
    : "";
  for (const [at, { ends, wanted, comment, inside }] of pieces.entries()) {
    if (at > 0) text += (indent === undefined ? ";" : ending(at - 1)) + gap;
    text += above(comment);
    for (const [at, end] of ends.entries()) {
      if (at > 0) text += arrow;
      if (isSubgraphStatement(end)) {
        const block = context.original.blocks.get(end.block!)!;
        patch.replace([copied, block.start], text);
        [copied, text] = [block.end, ""];
      } else text += write(end);
    }
    if (!wanted) continue;
    const copy = new Patch(patch.text);
    patchList(copy, style, syntax, lists, wanted, inside);
    text += copy.result([lists, listsEnd(patch, lists)]);
  }
  patch.replace([copied, lineEnd], text + ending(pieces.length - 1));
}

/** Removes a statement, and the comment that ends its line. */
export function removeStatement(patch: Patch, [start, end]: Span): void {
  const isFirst = patch.indentAt(start) !== undefined;
  patch.remove([start, isFirst ? patch.lineEnd(end) ?? end : end]);
}

/** The same for two ends that name the same nodes and ports in the same way. */
export function keyOf(end: End): string {
  return JSON.stringify([
    Array.isArray(end),
    ...refsOf(end).map((ref: NodeRef) => {
      const { id, port, compass } = ref as ForwardRefNode;
      return [id, typeof port === "string" ? port : null, compass];
    }),
  ]);
}

/** Renames or removes nodes of `target`, and says whether that has made it `end`. */
function patchEnd(
  patch: Patch,
  target: EdgeTargetASTNode,
  end: End,
  isAligned: boolean,
): boolean {
  const old = refsIn(target);
  const refs = refsOf(end);
  if (isAligned) {
    for (const [at, { id }] of old.entries()) {
      const { id: value } = refs[at];
      if (value === id.value) continue;
      const text = spell({ value, quoted: false }, !!id.quoted, true);
      patch.replace(spanOf(id), text);
    }
    return true;
  }
  const inBraces = target.type === "NodeRefGroup" && !target.list;
  if (inBraces !== Array.isArray(end)) return false;
  // Between braces, neither order nor ports count.
  const ids = new Set(refs.map(({ id }) => id));
  const missing = new Set(ids);
  let next = 0;
  const stays = old.map(({ id, port, compass }) => {
    missing.delete(id.value);
    if (inBraces) return ids.has(id.value);
    const ref = { id: id.value, port: port?.value, compass: compass?.value };
    return !!refs[next] && keyOf(ref as NodeRef) === keyOf(refs[next]) &&
      ++next > 0;
  });
  if (inBraces ? missing.size > 0 : next < refs.length) return false;
  removeItems(patch, old.map(spanOf), stays, inBraces ? ",;" : ",", false);
  return true;
}

/** The ends of an edge, or the nodes of a node statement as one end. */
function targetsOf(syntax: Syntax): EdgeTargetASTNode[] {
  if (syntax.type === "Edge") return syntax.targets;
  const { start } = syntax.location!;
  if (syntax.type === "NodeList") {
    const children = syntax.targets;
    const location = { start, end: children.at(-1)!.location!.end };
    return [{ type: "NodeRefGroup", list: true, children, location }];
  }
  const { end } = (syntax.compass ?? syntax.port ?? syntax.id).location!;
  const { id } = syntax;
  return [{ type: "NodeRef", id, children: [], location: { start, end } }];
}

function refsIn(target: EdgeTargetASTNode): NodeRefASTNode[] {
  if (target.type === "Subgraph") return [];
  return target.type === "NodeRef" ? [target] : target.children;
}

/** Where the last of the lists that follow `offset` closes. */
function listsEnd(patch: Patch, offset: number): number {
  for (let next; (next = patch.tokenAt(offset)).token === "[";) {
    while (next.next() !== "]");
    offset = next.end;
  }
  return offset;
}

/** The comments between a statement's ends, which its pieces would lose. */
function commentsAmong(
  { text }: Patch,
  targets: EdgeTargetASTNode[],
  gap: string,
): string {
  const scanner = new Scanner(text);
  let comments = "";
  [scanner.end] = spanOf(targets[0]);
  for (const target of targets) {
    const [start, end] = spanOf(target);
    while (scanner.end <= (target.type === "Subgraph" ? start : end - 1)) {
      if (isComment(scanner.next())) comments += scanner.text + gap;
    }
    scanner.end = end;
  }
  return comments;
}
