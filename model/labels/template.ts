import { HtmlLabel, RecordLabel } from "./label.ts";

/**
 * What a label template takes: data, labels of its own kind, and lists of
 * those. `null` and `undefined` draw nothing.
 */
export type LabelContent<Label> =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | Label
  | Iterable<LabelContent<Label>>;

/** The text of one piece of data. Refuses what has no text of its own. */
export function dataText(value: unknown, caller: string): string {
  if (typeof value === "string") return value;
  if (value === null || value === undefined) return "";
  const refused = value instanceof HtmlLabel
    ? "an HTML-like label"
    : value instanceof RecordLabel
    ? "a record label"
    : typeof value === "function"
    ? "a function"
    : !value.toString || value.toString === Object.prototype.toString
    ? Object.prototype.toString.call(value)
    : undefined;
  if (refused) throw new TypeError(`${caller} cannot use ${refused} as text`);
  return String(value);
}

/** The values in `content`, with nested lists opened and blanks left out. */
export function flatten(content: unknown, items: unknown[] = []): unknown[] {
  if (content === null || content === undefined) return items;
  if (typeof content === "object" && Symbol.iterator in content) {
    for (const item of content as Iterable<unknown>) flatten(item, items);
  } else items.push(content);
  return items;
}

/** Refuses a call such as `html(markup)`, which would take data for syntax. */
export function assertTemplate(strings: unknown, caller: string): void {
  if (!Array.isArray((strings as TemplateStringsArray | undefined)?.raw)) {
    throw new TypeError(
      `${caller} is a template tag: write ${caller}\`…\`, without parentheses`,
    );
  }
}

const ESCAPE = /\\(?:u\{(\w+)\}|u(\w{4})|x(\w\w)|([^]))/g;
const JAVASCRIPT_ESCAPES: Record<string, string> = {
  "\\": "\\",
  "`": "`",
  "$": "$",
  '"': '"',
  "'": "'",
  "\n": "",
  t: "\t",
};

/**
 * The text of a raw piece of a template. JavaScript's escapes work, and
 * Graphviz's keep the backslash that JavaScript would drop: `\l` and `\\l`
 * are the same. `more` overrides escapes by their letter.
 */
export function cook(raw: string, more: Record<string, string> = {}): string {
  const cooked = raw.replace(ESCAPE, (all, braced, four, two, char) => {
    if (char) return more[char] ?? JAVASCRIPT_ESCAPES[char] ?? all;
    const code = Number(`0x${braced ?? four ?? two}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : all;
  });
  // A loose backslash at the end would escape the data that follows.
  return isEscaped(cooked, cooked.length) ? `${cooked}\\` : cooked;
}

/** Whether an odd run of backslashes stands before `source[index]`. */
export function isEscaped(source: string, index: number): boolean {
  let start = index;
  while (source[start - 1] === "\\") start--;
  return (index - start) % 2 === 1;
}
