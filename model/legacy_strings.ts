// The two meanings that ts-graphviz reads into strings, and the main entry does not.
import type { Compass } from "./attributes/values.ts";
import type { ForwardRefNode } from "./elements/node.ts";
import { isWellFormedHtml } from "./labels/html_grammar.ts";
import { HtmlLabel } from "./labels/label.ts";

const END = /^([^:]*):([^:]*)(?::(?:([ns][ew]?|[ewc])|_?))?$/;

/**
 * Reads a string as an HTML-like label if, but for white space around it, all
 * of it is one that Graphviz accepts. Any other string stays text.
 */
export function legacyLabel(value: string): string | HtmlLabel {
  if (!value.includes("<")) return value;
  const whole = value.trim();
  if (whole.length < 3 || whole[0] !== "<" || !whole.endsWith(">")) {
    return value;
  }
  const markup = whole.slice(1, -1);
  return isWellFormedHtml(markup) && pairsUp(markup)
    ? new HtmlLabel(markup)
    : value;
}

/**
 * Reads `"a:p"` and `"a:p:ne"` as a port of `a`. A string that cannot be read
 * so without dropping a part of it, such as `"std::vector"`, is one id.
 */
export function legacyEnd(end: string): ForwardRefNode {
  const match = end.includes(":") && END.exec(end);
  if (!match) return { id: end };
  const [, id, port, compass] = match;
  const ref: ForwardRefNode = { id };
  if (port) ref.port = port;
  if (compass) ref.compass = compass as Compass;
  return ref;
}

/** DOT ends a label by counting angle brackets, even inside an XML comment. */
function pairsUp(markup: string): boolean {
  let depth = 0;
  for (let at = 0; at < markup.length && depth >= 0; at++) {
    if (markup[at] === "<") depth++;
    else if (markup[at] === ">") depth--;
  }
  return depth === 0;
}
