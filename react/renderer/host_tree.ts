// What React builds. An instance never changes once it is committed: React
// copies the path to whatever changed, so "the same object" means "unchanged".
import { preview } from "../../ast/quote.ts";
import {
  escapeHtmlAttribute,
  escapeHtmlText,
} from "../../model/labels/html_escape.ts";
import { nestedMarkup, repairedHtml } from "../../model/labels/html_repair.ts";
import { HtmlLabel } from "../../model/labels/label.ts";
import { dataText } from "../../model/labels/template.ts";
import { holdsModels, isPlainContent, isPrefixed, isVoid } from "./elements.ts";

export type Props = Record<string, unknown>;

export interface Instance {
  readonly type: string;
  readonly props: Props;
  readonly children: Instance[];
  /** In a label: the markup before its children, and after them. */
  readonly open: string;
  readonly close: string;
  /** The label that it stands for, once that was asked for. */
  label: HtmlLabel | undefined;
}

/** Stands for whatever `Suspense` or `Activity` hides. */
export const NOTHING: Instance = /* @__PURE__ */ markupInstance("");

/** Runs while React renders, so what it throws has a component stack. */
export function makeInstance(
  type: string,
  props: Props,
  children: Instance[],
): Instance {
  let open = "";
  let close = "";
  if (isPrefixed(type)) {
    const name = type.slice(4);
    open = `<${name}${attributeMarkup(type, props)}`;
    if (!isVoid(type)) [open, close] = [`${open}>`, `</${name}>`];
    else if (props.children === undefined) open += "/>";
    else throw new TypeError(`<${type}> cannot have children`);
  }
  if (writesOwnContent(type, props)) open += contentMarkup(props.children);
  return { type, props, children, open, close, label: undefined };
}

export function makeText(text: string, parent: string): Instance {
  if (!holdsModels(parent)) return markupInstance(escapeHtmlText(text));
  if (text.trim() === "") return NOTHING;
  throw new TypeError(
    `The text ${preview(text)} cannot stand in a graph, only in a label`,
  );
}

/** Whether an element's children go straight into its markup. */
export function writesOwnContent(type: string, props: Props): boolean {
  return !holdsModels(type) && isPlainContent(props.children);
}

export function labelOf(instance: Instance): HtmlLabel {
  return instance.label ??= repairedHtml(markupOf(instance));
}

function markupOf({ open, children, close }: Instance): string {
  for (const child of children) open += markupOf(child);
  return open + close;
}

function markupInstance(open: string): Instance {
  return {
    type: "",
    props: {},
    children: [],
    open,
    close: "",
    label: undefined,
  };
}

function attributeMarkup(type: string, props: Props): string {
  let markup = "";
  for (const name of Object.keys(props)) {
    if (name === "children" || name === "ref") continue;
    if (!/^[a-z][\w-]*$/i.test(name)) {
      throw new TypeError(`<${type}> has no attribute ${preview(name)}`);
    }
    const value = dataText(props[name], `The ${name} of <${type}>`);
    // Graphviz rejects an empty colour, size or file name.
    if (value) markup += ` ${name}="${escapeHtmlAttribute(name, value)}"`;
  }
  return markup;
}

function contentMarkup(content: unknown): string {
  if (Array.isArray(content)) return content.map(contentMarkup).join("");
  if (content instanceof HtmlLabel) return nestedMarkup(content);
  return typeof content === "boolean" ? "" : escapeHtmlText(`${content ?? ""}`);
}
