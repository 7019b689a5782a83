// Changes the values of attributes, in DOT and in the tags of HTML-like labels,
// wherever Graphviz would find them. It needs DOT that has been read once, and
// leaves the lines their numbers.
import { quote } from "../../ast/quote.ts";
import { type Edit, scanIds, splice } from "../../ast/scan.ts";
import { decodeXml, mendXml } from "../../drawing/xml.ts";

/** The value that an attribute is to have. It keeps each `>`, and is idempotent. */
export type Rewrite = (key: string, value: string) => string;

// No value of XML holds a `<`, so each tag is found, whatever stands before it.
const TAG = /<[^<=>]*=[^<]*/g;
const ATTRIBUTE = /([^="'>]*=\s*)(?:"([^"]*)"|'([^']*)')/gy;
// deno-lint-ignore no-control-regex
const CONTROL = /[\0-\x1f]/g;

/** Gives each attribute the value that `rewrite` makes of it. */
export function rewriteValues(dot: string, rewrite: Rewrite): string {
  const edits: Edit[] = [];
  scanIds(dot, ({ value, quoted, location }, key) => {
    // Graphviz 2.43 drops a line feed that stands alone between quotes.
    const plain = key ? rewrite(key.replaceAll("\n", ""), value) : value;
    // It also takes a string for HTML if any HTML string has the same text.
    const markup = quoted === "html" ? inMarkup(value, rewrite) : value;
    if (plain === value && markup === value) return;
    const { start, end } = location!;
    const spelled = plain === value ? `<${markup}>` : quote(plain, false);
    const lost = end.line - start.line - (spelled.split("\n").length - 1);
    const feeds = "\n".repeat(Math.max(0, lost));
    edits.push([start.offset, end.offset, spelled + feeds]);
  });
  return splice(dot, edits);
}

function inMarkup(markup: string, rewrite: Rewrite): string {
  const result = inTags(markup, rewrite);
  // A record drops control characters, also from within a name or an entity.
  const seen = result.replace(CONTROL, "");
  if (seen === result) return result;
  const rewritten = inTags(seen, rewrite);
  return rewritten === seen ? result : rewritten;
}

function inTags(markup: string, rewrite: Rewrite): string {
  return markup.replace(
    TAG,
    (tag) =>
      tag.replace(ATTRIBUTE, (whole, lead: string, double, single) => {
        const spelled: string = double ?? single;
        // No name that Graphviz reads is longer.
        const name = lead.replace("=", "").trimEnd().slice(-20);
        const key = name.split(/\s/).at(-1)!;
        const value = decodeXml(spelled);
        const result = rewrite(key.toLowerCase(), value);
        if (result === value) return whole;
        // A bare `>` pairs with a `<` in a comment, or the string would end.
        let bare = spelled.split(">").length - 1;
        const escaped = mendXml(result.replaceAll("&", "&amp;"))
          .replace(/&gt;/g, (entity) => bare-- > 0 ? ">" : entity);
        return `${lead}"${escaped}"`;
      }),
  );
}
