import { HTML_ENTITIES } from "./html_entities.ts";

/** An element of an HTML-like label. The label itself has no name. */
export interface HtmlElement {
  /** The tag's name, in lower case. */
  name: string;
  /** Its attributes, with names in lower case and entities decoded. */
  attributes: [name: string, value: string][];
  /** Its elements, and its runs of text as they are written. */
  children: (HtmlElement | string)[];
  /** Whether it is written `<name/>`. */
  selfClosing?: boolean;
}

/** A label's elements in document order, and the first fault if any. */
export interface ParsedHtml {
  elements: HtmlElement[];
  fault?: string;
}

const TOKEN =
  /<!--(?:[^-]|-(?!-))*-->|<\?[^>]*\?>|<!\[CDATA\[([^>]*)\]\]>|<\/([\w:.-]+)\s*>|<([a-z_][\w:.-]*)((?:\s+[\w:.-]+\s*=\s*(?:"[^<>"]*"|'[^<>']*'))*)\s*(\/?)>|([^<>]+)/iy;
const ATTRIBUTE = /([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const XML_ENTITIES: Record<string, string> = {
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
  "&quot;": '"',
  "&apos;": "'",
};
// deno-lint-ignore no-control-regex
const NOT_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\ud800-\udfff]/u;

/** Reads the markup of an HTML-like label as the XML that it must be. */
export function parseHtml(markup: string): ParsedHtml {
  const root: HtmlElement = { name: "", attributes: [], children: [] };
  const elements = [root];
  const open = [{ element: root, tag: "" }];
  const fail = (fault: string) => ({ elements, fault });
  if (NOT_XML.test(markup)) return fail("it holds a control character");
  for (let at = 0; at < markup.length; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const match = TOKEN.exec(markup);
    if (!match) {
      const near = /^[^]{1,30}?(?:>|$)|^[^]{30}/.exec(markup.slice(at))![0];
      return fail(
        `${
          JSON.stringify(near)
        } is not a well-formed tag; quote attribute values, and write &lt; and &gt; in text`,
      );
    }
    const [, data, closing, tag, list, slash, text] = match;
    const parent = open.at(-1)!;
    const fault = entityFault(text ?? list ?? "", text !== undefined);
    if (fault) return fail(fault);
    if (text ?? data) parent.element.children.push(text ?? data);
    else if (closing) {
      if (closing !== parent.tag) {
        return fail(
          parent.tag
            ? `<${parent.tag}> is closed by </${closing}>`
            : `</${closing}> closes nothing`,
        );
      }
      open.pop();
    } else if (tag) {
      const element: HtmlElement = {
        name: tag.toLowerCase(),
        attributes: [],
        children: [],
        selfClosing: slash === "/",
      };
      const seen = new Set<string>();
      for (const [, name, double, single] of list.matchAll(ATTRIBUTE)) {
        if (seen.has(name)) return fail(`<${tag}> has ${name} twice`);
        seen.add(name);
        element.attributes.push([name.toLowerCase(), decode(double ?? single)]);
      }
      elements.push(element);
      parent.element.children.push(element);
      if (!slash) open.push({ element, tag });
    }
  }
  const unclosed = open.at(-1)!.tag;
  return unclosed ? fail(`<${unclosed}> is never closed`) : { elements };
}

function entityFault(source: string, isText: boolean): string | undefined {
  for (const [entity, name] of source.matchAll(/&(?:(#?\w+);)?/g)) {
    if (!name) return "an & must be written &amp;";
    const known = name[0] === "#"
      ? !NOT_XML.test(decode(entity))
      : entity in XML_ENTITIES ||
        isText && HTML_ENTITIES.includes(` ${name} `);
    if (!known) return `Graphviz does not know ${entity} here`;
  }
}

/** Decodes XML's own entities. A bad number becomes NUL. */
function decode(value: string): string {
  return value.replace(/[\t\r\n]/g, " ").replace(/&#?\w+;/g, (entity) => {
    if (entity[1] !== "#") return XML_ENTITIES[entity] ?? entity;
    const digits = /^&#(\d+|x[\da-fA-F]+);/.exec(entity)?.[1];
    const code = Number(`0${digits}`);
    return String.fromCodePoint(code <= 0x10ffff ? code : 0);
  });
}
