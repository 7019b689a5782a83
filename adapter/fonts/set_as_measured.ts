// Makes SVG ask for the fonts that its text was measured in.
//
// It needs Graphviz's SVG, which repeats each `fontname` and no more. A reader
// who lacks that font would get the browser's default, and one who has several
// for a script would get any of them. So each list gains, after the user's own
// names, the fonts whose widths the layout took.
import { graphemesOf, isEmoji } from "../../common/graphemes.ts";
import { mayRunBackward, orderSpans } from "./directions.ts";
import { fontNamed, GENERIC, isUsual, namesIn, USUAL } from "./families.ts";
import { lineOf, readTexts } from "./svg_text.ts";
import type { TextMeasurer } from "./text_measurer.ts";

/** Any list but the three that Graphviz writes for its standard fonts. */
const OTHER_FONT =
  / font-family="(?!Times,serif"|Helvetica,sans-Serif"|Courier,monospace")/;

/** Draws in colour the pictures that Linux also has in fonts of symbols. */
const EMOJI_FONT = "Noto Color Emoji";

const CSS_GENERIC = /^(serif|sans-serif|monospace|cursive|fantasy)$/i;
const IDENTIFIERS = /^-?[\p{L}_][\p{L}\d_-]*( +-?[\p{L}_][\p{L}\d_-]*)*$/u;

/** Completes the fonts of each text in `svg`, which `measurer` has measured. */
export function setAsMeasured(svg: string, measurer: TextMeasurer): string {
  if (measurer.sawOnlyAscii && !OTHER_FONT.test(svg)) return svg;
  const { texts, write } = readTexts(svg);
  const completed = new Map<string, Record<string, string>>();
  const widths = texts.map((text) => {
    const line = lineOf(text);
    const fallbacks = new Set<string>();
    const ems = measurer.width(line.text, line.fontFamily, line, fallbacks);
    const isAscii = !/\P{ASCII}/u.test(line.text);
    if (!isAscii && hasBareEmoji(line.text)) fallbacks.add(EMOJI_FONT);
    const hasEmoji = /\p{Emoji_Presentation}/u.test(line.text);
    const key = [line.fontFamily, isAscii, hasEmoji, ...fallbacks].join("\n");
    if (!completed.has(key)) {
      completed.set(
        key,
        fontAttributes(line.fontFamily, { isAscii, hasEmoji }, [...fallbacks]),
      );
    }
    const { attributes } = text;
    // The system of weights that Graphviz names some fonts by is not CSS's.
    if (line.bold) attributes["font-weight"] = "bold";
    Object.assign(attributes, completed.get(key));
    return ems * Number(attributes["font-size"]);
  });
  if (mayRunBackward(svg)) orderSpans(texts, widths);
  return write();
}

function fontAttributes(
  list: string,
  { isAscii, hasEmoji }: { isAscii: boolean; hasEmoji: boolean },
  fallbacks: string[],
): Record<string, string> {
  const { family, place, bold, italic } = fontNamed(list);
  const { kind, table, alike = [], scale, sizeAdjust } = family;
  const given = namesIn(list).filter(Boolean);
  const names = [...given];
  const add = (at: number, more: string[]) => {
    const has = new Set(names.slice(0, at).map((name) => name.toLowerCase()));
    names.splice(
      at,
      0,
      ...new Set(more.filter((it) => !has.has(it.toLowerCase()))),
    );
  };
  /** From here on, each system goes its own way. */
  const firstGeneric = () =>
    names.findIndex((name) => GENERIC.test(name)) + 1 || names.length + 1;

  if (!isUsual(table)) add(place + 1, [table, ...alike]);
  const own = names.slice(0, firstGeneric() - 1);
  // Any monospaced font fits, and any font of its kind where there is room to spare.
  const anyFits = (kind === "monospace" || scale) && isAscii &&
    names[own.length]?.toLowerCase() === kind;
  if (!anyFits && !own.some(isUsual)) add(own.length, USUAL[kind]);
  add(firstGeneric() - 1, fallbacks);
  if (!names.some((name) => CSS_GENERIC.test(name))) names.push(kind);

  const isSound = names.length === given.length &&
    (/&|'/.test(list) || names.every((name) => IDENTIFIERS.test(name)));
  // Chromium takes neither as an attribute.
  const style = [
    sizeAdjust && `font-size-adjust:${sizeAdjust}`,
    // A browser takes `☕` from the first font that has it, in colour or not.
    hasEmoji &&
    names.some((name) => /dejavu|symbols|math|^monospace$/i.test(name)) &&
    "font-variant-emoji:unicode",
  ].filter(Boolean).join(";");
  return {
    "font-family": isSound ? list : names.map(inCss).join(),
    ...bold && { "font-weight": "bold" },
    ...italic && { "font-style": "italic" },
    ...style && { style },
  };
}

/** Whether there is one such as `🖥`, with no selector that asks for colour. */
function hasBareEmoji(text: string): boolean {
  return /\p{Extended_Pictographic}/u.test(text) &&
    graphemesOf(text)
      .some((it) => isEmoji(it) && /^\P{Emoji_Presentation}$/u.test(it));
}

/** One name that is no identifier would void the whole list. */
function inCss(name: string): string {
  if (IDENTIFIERS.test(name)) return name;
  return `'${name.replace(/["'<>&\\\p{Cc}]/gu, " ")}'`;
}
