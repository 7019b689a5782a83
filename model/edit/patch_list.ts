// Changes the attributes of one statement, and leaves the others as they are spelled.
import { type Patch, type Span, spanOf } from "../../ast/patch.ts";
import type {
  AttributeASTNode,
  AttributeListASTNode,
  EdgeASTNode,
  NodeASTNode,
  NodeListASTNode,
} from "../../ast/types.ts";
import type { AttributeValue } from "../attributes/types.ts";
import { HtmlLabel } from "../labels/label.ts";
import { valueOf } from "../read/reader.ts";
import { attributeNode, valueLiteral } from "../write/syntax.ts";
import { spell, type Style } from "./style.ts";

/** The attributes that a statement is to have. */
export type Wanted = Map<string, AttributeValue>;

/** A statement that may end in lists. */
export type Listed =
  | NodeASTNode
  | NodeListASTNode
  | EdgeASTNode
  | AttributeListASTNode;

/**
 * Makes the lists of `statement`, which follow the offset `from`, say `wanted`.
 * With `comment`, the comments in them give way to that one, if it is not empty.
 */
export function patchList(
  patch: Patch,
  style: Style,
  statement: Listed,
  from: number,
  wanted: Wanted,
  comment?: string,
): void {
  const items = attributesOf(statement);
  const last = new Map(items.map((item) => [item.key.value, item]));
  const added = [...wanted].filter(([key]) => !last.has(key))
    .map((pair) => attributeNode(...pair));
  const kept = items.filter(({ key }) => wanted.has(key.value));
  const open = patch.tokenAt(from);
  const notes = statement.children.filter((item) =>
    item.type === "Comment" && spanOf(item)[0] > open.start
  );
  const indent = patch.indentAt(spanOf(statement)[0]);
  if (open.token !== "[") {
    const note = comment ? [{ type: "Comment", value: comment }] : [];
    const list = [...note, ...added] as AttributeASTNode[];
    return patch.insert(from, style.list(list, statement.type, indent));
  }
  if (comment !== undefined) {
    for (const note of notes) patch.remove(spanOf(note));
    if (comment) {
      patch.insert(open.end, `${style.comment(comment, undefined)} `);
    }
  } else if (
    wanted.size + notes.length === 0 && items.length > 0 &&
    statement.type !== "AttributeList"
  ) {
    let close = patch.tokenAt(spanOf(items.at(-1)!)[1]);
    while (/[[\]]/.test(patch.tokenAt(close.end).token)) {
      close = patch.tokenAt(close.end);
    }
    return patch.remove([open.start, close.end]);
  }
  for (const [key, item] of last) {
    if (wanted.has(key)) patchValue(patch, item, wanted.get(key)!);
  }
  const equals = items[0] && /^ ?= ?$/.exec(
    patch.text.slice(spanOf(items[0].key)[1], spanOf(items[0].value)[0]),
  )?.[0];
  const texts = added.map((it) => style.attribute(it, statement.type, equals));
  const spans = items.map((item): Span => [
    spanOf(item)[0],
    spanOf(item.value)[1],
  ]);
  const stays = items.map(({ key }) => wanted.has(key.value));
  // A new attribute takes the place of the last one, if that goes.
  if (texts.length > 0 && stays.at(-1) === false) {
    patch.replace(spans.at(-1)!, texts.shift()!);
    kept.push(items.at(-1)!);
    stays[stays.length - 1] = true;
  }
  removeItems(patch, spans, stays, ",;", true);
  if (texts.length === 0) return;

  const markOf = (item: AttributeASTNode): string =>
    /[,;]/.exec(
      patch.text.slice(spanOf(item.value)[1], spanOf(item)[1]).slice(-1),
    )?.[0] ?? "";
  const anchor = kept.at(-1);
  const mark = items.length > 1 || anchor && markOf(anchor)
    ? markOf(items[0])
    : style.separator;
  const joint = mark + (mark ? style.space : " ");
  if (!anchor) return patch.insert(open.end, texts.join(joint));
  const [start, end] = spanOf(anchor);
  const inner = patch.indentAt(start);
  const lineEnd = patch.lineEnd(end);
  const gap = style.gap(inner);
  if (inner === undefined) {
    patch.insert(spanOf(anchor.value)[1], joint + texts.join(joint));
  } else if (lineEnd !== undefined && markOf(anchor) === mark) {
    patch.insert(lineEnd, texts.map((text) => gap + text + mark).join(""));
  } else {
    // Before the last line, which would else need a separator.
    patch.insert(start, texts.map((text) => text + mark + gap).join(""));
  }
}

/** Gives an attribute a value, in quotes if the old one had them. */
export function patchValue(
  patch: Patch,
  { key, value: old }: AttributeASTNode,
  value: AttributeValue,
): void {
  if (isSame(valueOf(old), value)) return;
  const text = spell(valueLiteral(key.value, value), !!old.quoted, false);
  patch.replace(spanOf(old), text);
}

/**
 * Removes the items that do not stay, each with the one of `marks` after it. A
 * comma that is left at the end goes too, unless it `mayEnd` the list and is no eyesore.
 */
export function removeItems(
  patch: Patch,
  items: Span[],
  stays: boolean[],
  marks: string,
  mayEnd: boolean,
): void {
  const markAfter = (at: number): Span | undefined => {
    const { token, start, end } = patch.tokenAt(items[at][1]);
    return marks.includes(token) ? [start, end] : undefined;
  };
  for (const [at, item] of items.entries()) {
    if (stays[at]) continue;
    patch.remove(item);
    const mark = markAfter(at);
    if (mark) patch.remove(mark);
  }
  const last = stays.lastIndexOf(true);
  const mark = last >= 0 && last < items.length - 1 && markAfter(last);
  if (!mark) return;
  const isEyesore = !markAfter(items.length - 1) &&
    patch.lineEnd(mark[1]) === undefined;
  if (isEyesore || !mayEnd && patch.text[mark[0]] === ",") patch.remove(mark);
}

export function attributesOf({ children }: Listed): AttributeASTNode[] {
  return children.filter((item) => item.type === "Attribute");
}

/** Whether two values are written alike. */
export function isSame(
  a: AttributeValue,
  b: AttributeValue | undefined,
): boolean {
  return a instanceof HtmlLabel
    ? b instanceof HtmlLabel && a.markup === b.markup
    : b !== undefined && !(b instanceof HtmlLabel) && `${a}` === `${b}`;
}

/** Whether two statements are to have the same attributes. */
export function areSame(a: Wanted, b: Wanted): boolean {
  return a.size === b.size &&
    [...a].every(([key, value]) => isSame(value, b.get(key)));
}
