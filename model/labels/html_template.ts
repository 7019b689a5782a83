// Compiles an `html` template, so that each value can be escaped for its place.
//
// It needs the template's strings alone, and leaves a list of markup and holes,
// cached for each template. The strings are joined around a character that XML
// forbids, unindented, and cut into tags and text. Each hole is then in text,
// in an attribute's value or elsewhere in a tag.
import { cook } from "./template.ts";

/** Markup as it is, or a place for values, which are named by their index. */
export type HtmlPart =
  | string
  | { kind: "text" | "tag"; index: number }
  | { kind: "attribute"; name: string; pieces: (string | number)[] };

/** Stands for a value while the template is read. XML forbids it. */
const HOLE = "\uffff";
const TOKEN =
  /(<!--[^]*?-->)|(<[\w/\uffff](?:[^<>"']|"[^"]*"|'[^']*')*>)|[^][^<]*/g;
const ATTRIBUTE =
  /\s+([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|((?:[^\s>/]|\/(?!>))+))/;
const BREAK_AT_EDGE =
  /^\n|\n$|\n?(<\/?(?:table|t[rdh]|[bhv]r|img)\b[^<>]*>)\n?/gi;
const LOOSE = /&(?!#?\w+;)|[<>"\]]/g;

const compiled = /* @__PURE__ */ new WeakMap<object, HtmlPart[]>();

/** Finds where in the markup each value of an `html` template stands. */
export function compileHtml(strings: TemplateStringsArray): HtmlPart[] {
  let parts = compiled.get(strings);
  if (!parts) compiled.set(strings, parts = compile(strings.raw));
  return parts;
}

function compile(raws: readonly string[]): HtmlPart[] {
  const source = unindent(
    raws.map((raw) =>
      cook(raw, { n: "\n", r: "\r" }).replaceAll(HOLE, "\ufffd")
    ).join(HOLE),
  );
  const parts: HtmlPart[] = [];
  let next = 0;
  const split = (markup: string) =>
    markup.split(HOLE).flatMap((piece, at) => at ? [next++, piece] : [piece]);
  const add = (kind: "text" | "tag", markup: string) => {
    for (const piece of split(markup)) {
      parts.push(typeof piece === "string" ? piece : { kind, index: piece });
    }
  };
  for (const [token, comment, tag] of source.matchAll(TOKEN)) {
    // A comment is not drawn, and would hide an empty element from repair.
    if (comment) split(comment);
    else if (!tag) add("text", escapeLoose(token));
    else {
      let rest = tag;
      for (let match; (match = ATTRIBUTE.exec(rest));) {
        add("tag", rest.slice(0, match.index));
        const pieces = split(escapeLoose(match[2] ?? match[3] ?? match[4]));
        parts.push({ kind: "attribute", name: match[1], pieces });
        rest = rest.slice(match.index + match[0].length);
      }
      add("tag", rest);
    }
  }
  return parts.filter((part) => part !== "");
}

/** Escapes what can only be meant as text, such as the `>` of `a -> b`. */
function escapeLoose(markup: string): string {
  return markup.replace(
    LOOSE,
    (char) => char === "&" ? "&amp;" : `&#${char.charCodeAt(0)};`,
  );
}

/**
 * Reads a line break and its indentation as a browser would: one space between
 * words, and nothing at the edge of a cell or line. `deno fmt` and Prettier
 * indent `html` templates, and Graphviz would draw every space of it.
 */
function unindent(source: string): string {
  return source.replace(/[ \t]*[\r\n][ \t\r\n]*/g, "\n")
    .replace(BREAK_AT_EDGE, "$1").replaceAll("\n", " ");
}
