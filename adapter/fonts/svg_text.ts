// Reads and rewrites the `<text>` elements of Graphviz's SVG.
import { spellTag, type Tag, tagsOf } from "../../drawing/tags.ts";
import { decodeXml } from "../../drawing/xml.ts";

/** One `<text>`: a line of a label, or a span of an HTML-like one. */
export interface SvgText {
  /** As they are written, with their entities. */
  attributes: Record<string, string>;
  /** The `<textPath>` and `<tspan>` around a label that follows an edge. */
  inner: Tag[];
  /** The words, as they are written. */
  content: string;
}

/** The texts of a picture, and a way to write it with them changed or replaced. */
export function readTexts(
  svg: string,
): { texts: SvgText[]; write(replacements?: Map<SvgText, string>): string } {
  const texts: SvgText[] = [];
  const spans: number[][] = [];
  let open: Tag[] = [];
  let wordsEnd = 0;
  for (const tag of tagsOf(svg, "text|textPath|tspan")) {
    if (tag.kind === "open") {
      if (tag.name === "text") open = [];
      open.push(tag);
      wordsEnd = 0;
      continue;
    }
    wordsEnd ||= tag.start;
    if (tag.name !== "text" || open.length === 0) continue;
    const [{ attributes, start }, ...inner] = open;
    const content = svg.slice(open.at(-1)!.end, wordsEnd);
    texts.push({ attributes, inner, content });
    spans.push([start, tag.end]);
    open = [];
  }
  return {
    texts,
    write(replacements): string {
      let [written, copied] = ["", 0];
      for (const [at, [start, end]] of spans.entries()) {
        written += svg.slice(copied, start) +
          (replacements?.get(texts[at]) ?? elementOf(texts[at]));
        copied = end;
      }
      return written + svg.slice(copied);
    },
  };
}

/** The words of a text, and the font that it asks for. */
export function lineOf(
  { attributes, content }: Omit<SvgText, "inner">,
): { text: string; fontFamily: string; bold: boolean; italic: boolean } {
  return {
    text: decodeXml(content),
    fontFamily: attributes["font-family"] ?? "",
    bold: /bold|demi/.test(attributes["font-weight"]),
    italic: /italic|oblique/.test(attributes["font-style"]),
  };
}

function elementOf({ attributes, inner, content }: SvgText): string {
  return [{ name: "text", attributes }, ...inner].reduceRight(
    (within, tag) =>
      `${spellTag({ ...tag, kind: "open" })}${within}</${tag.name}>`,
    content,
  );
}
