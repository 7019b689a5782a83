import type {
  Color,
  ColorInformation,
  ColorPresentation,
  Range,
} from "../protocol.ts";
import { type Span, spanOf } from "../../ast/patch.ts";
import { readCssColor } from "../../model/attributes/css_color.ts";
import { colorProblems } from "../../model/check/colors.ts";
import { valueOf } from "../../model/check/things.ts";
import { digraph } from "../../model/graph/builders.ts";
import type { DotDocument } from "../document.ts";
import { kindsOf } from "../vocabulary.ts";

/** A colour as it is written, and the `colorscheme` that it is read in. */
interface Written {
  span: Span;
  color: string;
  scheme: string;
}

const HEX = /^#(?:[\da-f]{2}){3,4}$/i;
const IN_MARKUP = /(?<=\s(?:bg)?color\s?=\s?["'])[^"'<>]*/gi;

/** Each colour of an attribute or an HTML-like label, as Graphviz will draw it. */
export async function colors(
  document: DotDocument,
): Promise<ColorInformation[]> {
  const found = colorsIn(document)
    .map((it) => ({ ...it, range: document.rangeOf(it.span) }));
  const hexes = await askGraphviz(
    found.filter(({ color }) => !HEX.test(color)),
  );
  return found.flatMap((written) => {
    const hex = hexes.get(keyOf(written)) ?? written.color;
    if (!HEX.test(hex)) return [];
    const [red, green, blue, alpha = 1] = hex.match(/\w\w/g)!
      .map((pair) => Number.parseInt(pair, 16) / 255);
    return { range: written.range, color: { red, green, blue, alpha } };
  });
}

/** How a colour that was picked is written in the place of the one at `range`. */
export function colorPresentations(
  { text, lines }: DotDocument,
  { red, green, blue, alpha }: Color,
  range: Range,
): ColorPresentation[] {
  const label = [red, green, blue, ...alpha < 1 ? [alpha] : []].reduce(
    (hex, share) => hex + Math.round(share * 255).toString(16).padStart(2, "0"),
    "#",
  );
  // Outside a string, `#` would start a comment.
  const isInString = /["':]/.test(text[lines.offsetAt(range.start) - 1]);
  const newText = isInString ? label : `"${label}"`;
  return [{ label, textEdit: { range, newText } }];
}

function colorsIn({ text, graphs }: DotDocument): Written[] {
  const found: Written[] = [];
  const written = graphs.flatMap(({ written, writtenOn }) =>
    written.flatMap((pairs, at) =>
      pairs.map(([, item]) => [item, writtenOn[at]] as const)
    )
  );
  for (const [attribute, thing] of written) {
    const { key, value: { quoted, value } } = attribute;
    const [start, end] = spanOf(attribute.value);
    const scheme = valueOf(thing, "colorscheme");
    const add = (list: string, offset: number): void => {
      for (const { 0: color, index } of list.matchAll(/(?<=^|:)[^:;]+/g)) {
        const at = offset + index;
        found.push({ span: [at, at + color.length], color, scheme });
      }
    };
    if (quoted === "html") {
      for (const match of text.slice(start, end).matchAll(IN_MARKUP)) {
        add(match[0], start + match.index);
      }
    } else if (
      kindsOf(key.value)[0]?.startsWith("color") &&
      text.startsWith(value, start + +quoted)
    ) add(value, start + +quoted);
  }
  return found;
}

/** Graphviz's names differ from those of CSS, and only it has the palettes. */
async function askGraphviz(all: Written[]): Promise<Map<string, string>> {
  const asked = [...new Map(all.map((it) => [keyOf(it), it])).values()]
    .filter(({ color, scheme }) =>
      !readCssColor(color) && colorProblems(color, scheme).length === 0
    ).slice(0, 2000);
  if (asked.length === 0) return new Map();
  const graph = digraph((g) =>
    asked.forEach(({ color, scheme }, at) =>
      g.node(`${at}`, { color, colorscheme: scheme, label: "", shape: "box" })
    )
  );
  const { toBytes } = await import("../../adapter/to_bytes.ts");
  const json = await toBytes(graph, { format: "json", onWarning: () => {} });
  const { objects } = JSON.parse(new TextDecoder().decode(json));
  return new Map(
    asked.map((it, at) => [keyOf(it), objects[at]._draw_?.[0].color]),
  );
}

function keyOf({ color, scheme }: Written): string {
  return `${scheme}\0${color}`;
}
