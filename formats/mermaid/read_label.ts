// A label of Mermaid's, with its entities, tags and Markdown, as one of Graphviz's.
import { decodeHTMLStrict } from "./entities.ts";
import { escapeHtmlText } from "../../model/labels/html_escape.ts";
import { HtmlLabel } from "../../model/labels/label.ts";
import { wrap } from "../../model/labels/wrap.ts";
import { asLabel } from "../../query/graph/data_text.ts";
import type { Input } from "../input/input.ts";
import type { Label } from "./flowchart.ts";

/** Text, and Graphviz's tags around it. */
interface Run {
  text: string;
  tags: string[];
}

/** The tags of HTML that Graphviz has, under its names. */
const TAGS = new Map(Object.entries({
  b: "b",
  strong: "b",
  i: "i",
  em: "i",
  u: "u",
  ins: "u",
  s: "s",
  del: "s",
  strike: "s",
  sub: "sub",
  sup: "sup",
}));

const BLOCK = /^(p|div|li|tr|h[1-6r])$/;
const TAG = /<(\/?)([a-z][a-z\d]*)(?:\s[^<>]*)?\/?>/i;

/** Mermaid wraps a label too. A line that is only a little longer stays whole. */
const [LONGEST_LINE, WRAPPED_LINE] = [40, 30];

/** `tags` apply to all of it. */
export function readLabel(
  label: Label,
  tags: string[],
  input: Input,
): string | HtmlLabel {
  const { offset, isMarkdown } = label;
  input.add(label.text.length >> 4, offset);
  let markup = label.text.replace(/\bfa[bklrs]?:fa-[\w-]+ ?/g, () => {
    input.warn("Icons are left out", offset);
    return "";
  });
  if (/\$\$.+\$\$/.test(markup)) {
    input.warn("Formulas are shown as text", offset);
  }
  markup = isMarkdown ? fromMarkdown(markup) : markup.replaceAll("\\n", "\n");
  const runs = runsOf(markup, tags, (tag) => {
    input.warn(`The tag <${tag}> is left out, and its text is kept`, offset);
  });
  if (runs.every(({ tags }) => tags.length === 0)) {
    const text = runs.map(({ text }) => text).join("");
    return text.split("\n").some((line) => line.length > LONGEST_LINE)
      ? wrap(text, { width: WRAPPED_LINE })
      : asLabel(text);
  }
  const isLong = (line: string) => line.length > LONGEST_LINE;
  const wraps = runs.map(({ text }) => text).join("").split("\n").some(isLong);
  return new HtmlLabel(markupOf(wraps ? wrapped(runs) : runs));
}

/** Mermaid's `#35;` and `#quot;`, and those of HTML. */
export function decodeEntities(text: string): string {
  return text.replace(/&#?\w{1,32};|#(\w{1,32});/g, (entity, name?: string) => {
    const html = name ? `&${/^\d+$/.test(name) ? "#" : ""}${name};` : entity;
    const decoded = decodeHTMLStrict(html);
    return decoded === html ? entity : decoded;
  });
}

function runsOf(
  markup: string,
  always: string[],
  onUnknown: (tag: string) => void,
): Run[] {
  const runs: Run[] = [];
  const open = new Map(always.map((tag) => [tag, Infinity]));
  let isLineStart = true;
  const add = (text: string): void => {
    if (!text) return;
    const tags = [...open.keys()].filter((tag) => open.get(tag)! > 0);
    runs.push({ text, tags });
    isLineStart = text.endsWith("\n");
  };
  const endLine = (): void => {
    const last = runs.at(-1);
    if (last?.text.endsWith(" ")) last.text = last.text.slice(0, -1);
    add("\n");
  };
  const pieces = markup.replaceAll("\n", "<br>").split(TAG);
  for (let at = 0; at < pieces.length; at += 3) {
    // As in a page, a run of spaces is one, and none starts a line.
    const text = pieces[at].replace(/[ \t]+/g, " ");
    add(decodeEntities(isLineStart ? text.replace(/^ /, "") : text));
    const name = pieces[at + 2]?.toLowerCase();
    const tag = TAGS.get(name);
    if (tag) {
      open.set(
        tag,
        Math.max(0, (open.get(tag) ?? 0) + (pieces[at + 1] ? -1 : 1)),
      );
    } else if (name === "br") endLine();
    else if (BLOCK.test(name)) isLineStart || endLine();
    else if (name) onUnknown(name);
  }
  while (/^\n?$/.test(runs.at(-1)?.text ?? " ")) runs.pop();
  return runs.filter(({ text }) => text);
}

/** Turns emphasis into tags, which is all of Markdown that Mermaid draws. */
function fromMarkdown(markdown: string): string {
  const pieces = markdown.replace(/\n\s*/g, "\n")
    .replace(/\\([!-/:-@[-`{-~])/g, (_, char) => `#${char.charCodeAt(0)};`)
    .split(/(\*+|_+)/);
  const openers: Record<string, { at: number; left: number }[]> = {
    "*": [],
    "_": [],
  };
  const marks = pieces.map(() => ({ closes: "", opens: "" }));
  for (let at = 1; at < pieces.length; at += 2) {
    const [sign] = pieces[at];
    const before = pieces[at - 1].at(-1) ?? (at > 1 ? "*" : " ");
    const after = pieces[at + 1][0] ?? (at + 2 < pieces.length ? "*" : " ");
    const mayJoin = (char: string) =>
      sign === "*" || !/[\p{L}\p{N}]/u.test(char);
    const stack = openers[sign];
    let left = pieces[at].length;
    while (
      left > 0 && stack.length > 0 && /\S/.test(before) && mayJoin(after)
    ) {
      const opener = stack.at(-1)!;
      const [used, tag] = Math.min(left, opener.left) > 1 ? [2, "b"] : [1, "i"];
      marks[opener.at].opens += `<${tag}>`;
      marks[at].closes += `</${tag}>`;
      pieces[opener.at] = pieces[opener.at].slice(used);
      left -= used;
      if ((opener.left -= used) === 0) stack.pop();
    }
    pieces[at] = sign.repeat(left);
    if (left > 0 && /\S/.test(after) && mayJoin(before)) {
      stack.push({ at, left });
    }
  }
  return pieces.map((piece, at) => marks[at].closes + piece + marks[at].opens)
    .join("");
}

function wrapped(runs: Run[]): Run[] {
  let used = 0;
  return runs.map(({ text, tags }) => ({
    tags,
    text: text.replace(/\n| ?[^ \n]+| /g, (word) => {
      const breaks = word[0] === " " && used + word.length > WRAPPED_LINE;
      used = word === "\n" ? 0 : (breaks ? -1 : used) + word.length;
      return breaks ? `\n${word.slice(1)}` : word;
    }),
  }));
}

function markupOf(runs: Run[]): string {
  return runs.map(({ text, tags }) =>
    text.split("\n").map((line) =>
      line && tags.reduceRight(
        (inner, tag) => `<${tag}>${inner}</${tag}>`,
        escapeHtmlText(line),
      )
    ).join("<br/>")
  ).join("");
}
