import { type HtmlElement, type ParsedHtml, parseHtml } from "./html_parse.ts";

const SPANS = ["font", "b", "i", "u", "o", "s", "sub", "sup"];
const TABLE_WRAPPERS = ["font", "b", "i", "u", "o"];
const VOIDS = ["br", "hr", "vr", "img"];
// Graphviz takes `th` for a row.
const TABLE_PARTS = ["table", "tr", "th", "td"];

/**
 * Whether Graphviz accepts `markup`, which is what stands between a label's
 * outer angle brackets.
 */
export function isWellFormedHtml(markup: string): boolean {
  return readHtml(markup).fault === undefined;
}

/** Reads `markup`, and holds it to Graphviz's grammar for HTML-like labels. */
export function readHtml(markup: string): ParsedHtml {
  const parsed = parseHtml(markup);
  if (parsed.fault || markup === "") return parsed;
  const { elements } = parsed;
  const unknown = elements.find(({ name }) =>
    name && ![SPANS, VOIDS, TABLE_PARTS].some((names) => names.includes(name))
  );
  if (unknown) {
    return { elements, fault: `Graphviz has no <${unknown.name}> element` };
  }
  for (const element of elements) {
    const fault = contentFault(element);
    if (fault) return { elements, fault };
  }
  return parsed;
}

function contentFault(element: HtmlElement): string | undefined {
  const { name } = element;
  const here = name ? `<${name}>` : "the label";
  const content = contentOf(element);
  const inner = content.filter((child) => typeof child !== "string");
  if (name === "table") return listFault(here, inner, ["tr", "th"], "hr");
  if (name === "tr" || name === "th") {
    return listFault(here, inner, ["td"], "vr");
  }
  if (VOIDS.includes(name)) {
    // Text between rows and cells is skipped, even inside a rule.
    const held = name === "hr" || name === "vr" ? inner : content;
    return held.length ? `${here} must be empty: write <${name}/>` : undefined;
  }
  if (element.selfClosing && name === "td") return "write <td></td> for <td/>";
  if (!content.length) return name === "td" ? undefined : `${here} is empty`;
  for (const child of inner) {
    if (child.name === "table") {
      if (SPANS.includes(name) && !TABLE_WRAPPERS.includes(name)) {
        return `${here} cannot hold a <table>`;
      }
      if (inner.length > 1 || content.some(isVisibleText)) {
        return `nothing may stand beside a <table> in ${here}`;
      }
    } else if (SPANS.includes(child.name)) {
      if (!holdsTable(child)) continue;
      if (SPANS.includes(name)) return "only one element may wrap a <table>";
      if (content.length > 1) {
        return `nothing, not even a space, may stand beside a <${child.name}> that wraps a <table>`;
      }
    } else if (child.name === "img") {
      if (name !== "td" || content.length > 1) {
        return "an <img> must be alone in a <td>, without even a space";
      }
    } else if (child.name !== "br") {
      return `${here} cannot hold <${child.name}>`;
    }
  }
}

/** The fault in a table's rows or a row's cells, and the rules between. */
function listFault(
  here: string,
  children: HtmlElement[],
  items: string[],
  rule: string,
): string | undefined {
  if (!children.length) return `${here} has no <${items[0]}>`;
  for (const [index, { name }] of children.entries()) {
    if (items.includes(name)) continue;
    if (name !== rule) return `${here} cannot hold <${name}>`;
    if (index === 0 || !items.includes(children[index + 1]?.name)) {
      return `<${rule}/> must stand between two <${items[0]}> elements`;
    }
  }
}

/** Graphviz drops tabs and line breaks, so a run of only those is no text. */
function contentOf({ children }: HtmlElement): (HtmlElement | string)[] {
  return children.filter((child) =>
    typeof child !== "string" || withoutControls(child) !== ""
  );
}

function withoutControls(text: string): string {
  return text.replace(/[\t\r\n]|&#(?:0*(?:9|10|13)|x0*[9ad]);/gi, "");
}

function isVisibleText(child: HtmlElement | string): boolean {
  return typeof child === "string" &&
    !/^(?: |&#32;|&#x20;)*$/.test(withoutControls(child));
}

function holdsTable({ children }: HtmlElement): boolean {
  return children.some((child) =>
    typeof child !== "string" && child.name === "table"
  );
}
