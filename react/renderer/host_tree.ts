// What React builds. An instance never changes once it is committed: React
// copies the path to whatever changed, so "the same object" means "unchanged".
import { preview } from "../../ast/quote.ts";
import {
  escapeHtmlAttribute,
  escapeHtmlText,
} from "../../model/labels/html_escape.ts";
import { nestedMarkup, repairedHtml } from "../../model/labels/html_repair.ts";
import { HtmlLabel, type RecordLabel } from "../../model/labels/label.ts";
import { record } from "../../model/labels/record.ts";
import { dataText } from "../../model/labels/template.ts";
import {
  holdsModels,
  isPlainContent,
  isPrefixed,
  isVoid,
  PORT,
} from "./elements.ts";

export type Props = Record<string, unknown>;

export interface Instance {
  readonly type: string;
  readonly props: Props;
  readonly children: Instance[];
  /** In a label: the markup before its children, and after them. */
  readonly open: string;
  readonly close: string;
  /** The label that it stands for, once that was asked for. */
  label: HtmlLabel | RecordLabel | undefined;
}

/** Stands for whatever `Suspense` or `Activity` hides. */
export const NOTHING: Instance = /* @__PURE__ */ textInstance("");

/** Runs while React renders, so what it throws has a component stack. */
export function makeInstance(
  type: string,
  props: Props,
  children: Instance[],
): Instance {
  let open = "";
  let close = "";
  if (type === PORT) {
    if (!isPlainContent(props.children) || !portName(props)) {
      throw new TypeError(`<${PORT}> takes the port's name as its text`);
    }
    return { type, props, children, open, close, label: undefined };
  }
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
  if (!holdsModels(parent)) return textInstance(text);
  if (text.trim() === "") return NOTHING;
  throw new TypeError(
    `The text ${preview(text)} cannot stand in a graph, only in a label`,
  );
}

/** Whether an element's children go straight into its markup. */
export function writesOwnContent(type: string, props: Props): boolean {
  return !holdsModels(type) && isPlainContent(props.children);
}

/** Refuses markup beside a port, which makes the label a record. */
export function appendChild(parent: Instance, child: Instance): void {
  if (child.type && !isPrefixed(parent.type)) {
    const first = parent.children.find(({ type }) => type);
    if (first && isPort(first) !== isPort(child)) {
      throw new TypeError(
        `A label with <${PORT}> is a record, and holds only text beside it. ` +
          'For styled text, use a table with <dot:td port="…">',
      );
    }
  }
  parent.children.push(child);
}

export function labelOf(instance: Instance): HtmlLabel | RecordLabel {
  return instance.label ??= instance.children.some(isPort)
    ? recordOf(instance)
    : repairedHtml(markupOf(instance));
}

/** Each port starts a field, which has the text up to the next port. */
function recordOf({ children }: Instance): RecordLabel {
  const fields = [{ port: "", text: "" }];
  for (const child of children) {
    if (isPort(child)) fields.push({ port: portName(child.props), text: "" });
    else fields.at(-1)!.text += child.props.children;
  }
  const spelled = fields.filter(({ port, text }) => port || text.trim())
    .map(({ port, text }) =>
      port ? record`<${port}>${text.trim()}` : record`${text.trim()}`
    );
  return record`${spelled}`;
}

function markupOf({ type, props, open, children, close }: Instance): string {
  const named = type === "dot:td" && children.findLast(isPort);
  if (named) {
    const port = portName(named.props);
    open = `<td${attributeMarkup(type, { ...props, port })}>`;
  }
  for (const child of children) open += markupOf(child);
  return open + close;
}

function isPort({ type }: Instance): boolean {
  return type === PORT;
}

function portName({ children }: Props): string {
  return [children].flat(Infinity as 1)
    .map((part) => dataText(part, `The name in <${PORT}>`)).join("");
}

function textInstance(text: string): Instance {
  return {
    type: "",
    props: { children: text },
    children: [],
    open: escapeHtmlText(text),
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
    // `bgcolor={failed && "red"}` leaves the attribute out.
    if (props[name] === false && !/^(?:fixedsize|scale)$/i.test(name)) continue;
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
