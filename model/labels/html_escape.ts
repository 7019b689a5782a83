import { drawable } from "./drawable.ts";

const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
  // Graphviz 2.43 rejects a run of text that is just `]`.
  "]": "&#93;",
  // In a node whose shape is `record`, these are structure even inside markup.
  "|": "&#124;",
  "{": "&#123;",
  "}": "&#125;",
  // `\N` and its kin expand in HTML-like labels too.
  "\\": "\\\\",
  "\n": "<br/>",
  // Graphviz drops tabs, even as entities, which would join two words.
  "\t": " ",
};

/** The markup that Graphviz draws as `data`, between tags. */
export function escapeHtmlText(data: string): string {
  return drawable(data).replace(/[&<>"'\]|{}\\\n\t]/g, (char) => ESCAPES[char]);
}

/** The markup that gives the attribute `name` the value `data`, in quotes. */
export function escapeHtmlAttribute(name: string, data: string): string {
  let value = drawable(data);
  if (/^(?:href|id|target|title|tooltip)$/i.test(name)) {
    value = value.replaceAll("\\", "\\\\");
  }
  // Graphviz decodes these, then copies them into SVG with little or no
  // escaping, where a quote would end the attribute.
  if (/^(?:face|href|id|target)$/i.test(name)) value = escapeXml(value);
  return escapeXml(value).replace(/[|{}]/g, (char) => ESCAPES[char]);
}

function escapeXml(value: string): string {
  return value.replace(
    /[&<>"'\n\t]/g,
    (char) => char < " " ? `&#${char.charCodeAt(0)};` : ESCAPES[char],
  );
}
