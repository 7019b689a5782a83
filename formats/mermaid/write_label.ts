// A label of Graphviz's as the text between Mermaid's quotes.
import { decodeHTMLStrict } from "./entities.ts";
import type { AttributeValue } from "../../model/attributes/types.ts";
import { drawable } from "../../model/labels/drawable.ts";
import { HtmlLabel } from "../../model/labels/label.ts";

/** What `\N` and its kin stand for. */
export type Names = Record<string, string | undefined>;

/**
 * What Mermaid would take for syntax, a tag, a comment, a formula or an icon. Some
 * versions read every label as Markdown, and all find `direction TB` anywhere.
 */
const SYNTAX =
  /["#&<>`\\$*~@\t\u2028\u2029ﬂ¶]|%(?=%)|_(?![\p{L}\p{N}])|(?<![\p{L}\p{N}])_|\](?=[(:[])|:(?=\S)|^[-+=\s]|(?<=^\d{1,9})[.)](?= |$)|(?<=www)\.|(?<=direction|\s)\s|\s$/gu;

const KEPT_TAGS = /^(b|i|u|s|sub|sup)$/;

export function writeLabel(
  label: AttributeValue,
  names: Names,
  isRecord = false,
): string {
  if (label instanceof HtmlLabel) return fromMarkup(label.markup, names);
  const source = isRecord ? withoutFields(String(label)) : String(label);
  return escapeText(drawnText(source, names).replace(/\n$/, ""));
}

/** What Graphviz draws for a plain label. */
export function drawnText(label: string, names: Names): string {
  const breaks = (text: string) =>
    text.replace(/\\([^])/g, (_, char) => /[nlr]/.test(char) ? "\n" : char);
  const named = label.replace(/\\([^])/g, (all, char) => names[char] ?? all);
  return decodeHTMLStrict(breaks(named));
}

/** Text that Mermaid draws as it is. */
export function escapeText(text: string): string {
  return drawable(text).split("\n")
    .map((line) => line.replace(SYNTAX, (char) => `#${char.codePointAt(0)};`))
    .join("<br>");
}

/** A record's fields, a line each. */
function withoutFields(record: string): string {
  return record.replace(
    /\\[^]|<[^<>]*>|[{}|]/g,
    (it) => it[0] === "\\" ? it : it[0] === "<" ? "" : "\0",
  ).split("\0").map((field) => field.trim().replace(/(?<!\\)\\[nlr]$/, ""))
    .filter((field) => field).join("\\n");
}

/** Emphasis stays, and a table's rows become lines. */
function fromMarkup(markup: string, names: Names): string {
  let written = "";
  let gap = "";
  const pieces = markup.split(/<(\/?)([a-z]+|!--)[^<>]*>/i);
  for (let at = 0; at < pieces.length; at += 3) {
    const name = pieces[at + 2]?.toLowerCase() ?? "";
    const isBetweenCells = /^(table|tr)$/.test(name) ||
      gap && !pieces[at].trim();
    const text = isBetweenCells ? "" : decodeHTMLStrict(
      pieces[at].replace(/[ \t\r\n]+/g, " ")
        .replace(
          /\\([\\A-Z])/g,
          (all, it) => it === "\\" ? it : names[it] ?? all,
        ),
    );
    const tag = KEPT_TAGS.test(name) ? `<${pieces[at + 1]}${name}>` : "";
    if (text || tag) {
      // A space beside a tag is safe, and reads better than its entity.
      const [, before, words, after] = /^( ?)([^]*?)( ?)$/.exec(text)!;
      written += (written && gap) + before + escapeText(words) + after + tag;
      gap = "";
    }
    if (name === "br") written += "<br>";
    else if (name === "tr") gap = "<br>";
    else if (name === "td") gap ||= " ";
  }
  return written.replace(/<br>$/, "").replace(/(?<=direction)\s/g, "#32;");
}
