// Reads and rewrites the `<text>` elements of Graphviz's SVG.
import { decodeXml } from "../../drawing/xml.ts";

/** One `<text>`: a line of a label, or a span of an HTML-like one. */
export interface SvgText {
  /** As they are written, with their entities. */
  attributes: Record<string, string>;
  /** The tags around the words of a label that follows an edge. */
  opening: string;
  closing: string;
  /** The words, as they are written. */
  content: string;
}

const TEXT =
  /<text((?: [\w:-]+="[^"<>]*")+)>((?:<(?:textPath|tspan)[^<>]*>)*)([^<]*)((?:<\/(?:textPath|tspan)>)*)<\/text>/g;

/** The texts of a picture, and a way to write it with them changed or replaced. */
export function readTexts(
  svg: string,
): { texts: SvgText[]; write(replacements?: Map<SvgText, string>): string } {
  const matches = [...svg.matchAll(TEXT)];
  const texts = matches.map(([, list, opening, content, closing]): SvgText => {
    const attributes: SvgText["attributes"] = {};
    const parts = list.split('"');
    for (let at = 1; at < parts.length; at += 2) {
      attributes[parts[at - 1].slice(1, -1)] = parts[at];
    }
    return { attributes, opening, content, closing };
  });
  return {
    texts,
    write(replacements): string {
      let [written, end] = ["", 0];
      for (const [at, { 0: whole, index }] of matches.entries()) {
        written += svg.slice(end, index) +
          (replacements?.get(texts[at]) ?? elementOf(texts[at]));
        end = index + whole.length;
      }
      return written + svg.slice(end);
    },
  };
}

/** The words of a text, and the font that it asks for. */
export function lineOf(
  { attributes, content }: SvgText,
): { text: string; fontFamily: string; bold: boolean; italic: boolean } {
  return {
    text: decodeXml(content),
    fontFamily: attributes["font-family"] ?? "",
    bold: /bold|demi/.test(attributes["font-weight"]),
    italic: /italic|oblique/.test(attributes["font-style"]),
  };
}

function elementOf({ attributes, opening, content, closing }: SvgText): string {
  let tag = "<text";
  for (const name in attributes) tag += ` ${name}="${attributes[name]}"`;
  return `${tag}>${opening}${content}${closing}</text>`;
}
