// The one tokeniser of SVG. It finds tags and their attributes, and leaves what
// lies between them to the caller. It takes well-formed XML, and also what
// Graphviz writes, which copies some values without escaping their quotes.

/** An opening, empty or closing tag. */
export interface Tag {
  name: string;
  kind: "open" | "empty" | "close";
  /** As they are written, with their entities. Of two with one name, the first. */
  attributes: Record<string, string>;
  /** Where it starts in the text, and where what follows it does. */
  start: number;
  end: number;
}

const ANY_NAME = String.raw`[a-zA-Z_][\w:.-]*`;
const NAME = /* @__PURE__ */ new RegExp(`<(/?)(${ANY_NAME})`, "y");
const ATTRIBUTE = /\s+([^\s=<>"'/]+)\s*=\s*(["'])/y;
const TAG_END = /\s*(\/?)>/y;
// A quote ends a value only where the tag can go on, so that an honest
// `fontname` such as `"Fira Sans", serif` survives.
const VALUE_END = /["'](?=\s+[^\s=<>"'/]+\s*=\s*["']|\s*\/?>)/g;
/** A tag as nearly all are written, in which every quote starts or ends a value. */
const PLAIN = /<\/?[a-zA-Z]+(?: [\w:-]+="[^"]*"){0,30}\/?>/y;

/** The tag that starts at `start`, if one does. One without an end is empty. */
export function tagAt(svg: string, start: number): Tag | undefined {
  PLAIN.lastIndex = start;
  if (PLAIN.test(svg)) return plainTag(svg, start, PLAIN.lastIndex);
  const [opening, slash, name] = matchAt(NAME, svg, start) ?? [];
  if (!opening) return undefined;
  const attributes: Tag["attributes"] = {};
  let at = start + opening.length;
  for (let match; (match = matchAt(ATTRIBUTE, svg, at));) {
    const from = at + match[0].length;
    let end = matchAt(VALUE_END, svg, from);
    while (end && end[0] !== match[2]) end = VALUE_END.exec(svg);
    const to = end?.index ?? svg.length;
    if (!Object.hasOwn(attributes, match[1])) {
      attributes[match[1]] = svg.slice(from, to);
    }
    at = Math.min(to + 1, svg.length);
  }
  const [closing = "", isEmpty = "/"] = matchAt(TAG_END, svg, at) ?? [];
  const kind = slash ? "close" : isEmpty ? "empty" : "open";
  return { name, kind, attributes, start, end: at + closing.length };
}

function plainTag(svg: string, start: number, end: number): Tag {
  const kind = svg[start + 1] === "/"
    ? "close"
    : svg[end - 2] === "/"
    ? "empty"
    : "open";
  const first = start + (kind === "close" ? 2 : 1);
  let at = first;
  while (svg.charCodeAt(at) > 64) at++;
  const name = svg.slice(first, at);
  const attributes: Tag["attributes"] = {};
  while (svg[at] === " ") {
    const from = svg.indexOf('"', at) + 1, to = svg.indexOf('"', from);
    const key = svg.slice(at + 1, from - 2);
    if (typeof attributes[key] !== "string") {
      attributes[key] = svg.slice(from, to);
    }
    at = to + 1;
  }
  return { name, kind, attributes, start, end };
}

/**
 * The tags in order, but for those in comments and CDATA. `names` is a pattern
 * such as `"g|title"`: other tags are then passed over, which is much faster.
 */
export function* tagsOf(svg: string, names?: string): Generator<Tag> {
  for (const [start, end, tag] of spansOf(svg, names)) {
    yield tag ?? plainTag(svg, start, end);
  }
}

/** By `names`, what finds the next tag, comment or CDATA. */
const finders = /* @__PURE__ */ new Map<string, RegExp>();

/** Where each of those tags starts and ends, which is faster still. One that had to be read to find its end comes along. */
export function* spansOf(
  svg: string,
  names = ANY_NAME,
): Generator<[start: number, end: number, tag?: Tag]> {
  let next = finders.get(names);
  if (!next) {
    const pattern = String.raw`<!--|<!\[CDATA\[|</?(?:${names})(?![\w:.-])`;
    finders.set(names, next = new RegExp(pattern, "g"));
  }
  for (let match, end = 0; (match = matchAt(next, svg, end));) {
    const start = PLAIN.lastIndex = match.index;
    if (match[0][1] === "!") {
      end = svg.indexOf(match[0][2] === "-" ? "-->" : "]]>", start);
      if (end < 0) return;
    } else {
      const tag = PLAIN.test(svg) ? undefined : tagAt(svg, start);
      end = tag?.end ?? PLAIN.lastIndex;
      yield [start, end, tag];
    }
  }
}

/** The text between a tag and the next, with its entities. */
export function textAfter(svg: string, { end }: Pick<Tag, "end">): string {
  const next = svg.indexOf("<", end);
  return svg.slice(end, next < 0 ? undefined : next);
}

/** Puts what `rewrite` gives in the place of each tag. Nothing keeps the tag. */
export function rewriteTags(
  svg: string,
  names: string | undefined,
  rewrite: (tag: Tag) => string | undefined,
): string {
  let written = "", copied = 0;
  for (const tag of tagsOf(svg, names)) {
    const text = rewrite(tag);
    if (text === undefined) continue;
    written += svg.slice(copied, tag.start) + text;
    copied = tag.end;
  }
  return written + svg.slice(copied);
}

/** A tag as text. Its values must have their entities, but for the quote's. */
export function spellTag(
  { name, kind, attributes }: Omit<Tag, "start" | "end">,
): string {
  if (kind === "close") return `</${name}>`;
  let text = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    text += ` ${key}="${
      value.includes('"') ? value.replaceAll('"', "&quot;") : value
    }"`;
  }
  return text + (kind === "empty" ? "/>" : ">");
}

/** What a sticky or global pattern finds from `at` on. */
export function matchAt(
  pattern: RegExp,
  text: string,
  at: number,
): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
