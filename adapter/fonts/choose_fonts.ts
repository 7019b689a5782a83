// Chooses the fonts in which PNG and PDF draw their text.
//
// It needs each line with the font that the SVG names, and leaves runs: pieces
// of the line in one font and one direction, from left to right. As in a
// browser, each cluster of characters goes to the first font that has all of
// it: the named one or its substitute, our symbols, the passed fonts, the
// machine's. Unicode's bidirectional algorithm then puts the pieces in order.
import { isEmoji } from "../../common/graphemes.ts";
import { bidi } from "./bidi.ts";
import {
  clustersOf,
  isRightToLeft,
  RIGHT_TO_LEFT,
  shapingScript,
  visibleIn,
} from "./characters.ts";
import { type Face, readFaces } from "./font_file.ts";
import { fontNamed, inStyle, namedFace, styleIn } from "./families.ts";
import { loadShaper } from "./shape.ts";
import { shippedFaces } from "./shipped_fonts.ts";
import { systemFaces } from "./system_fonts.ts";

/** The content of one `<text>`, and its font. Entities are decoded. */
export interface Line {
  text: string;
  /** The list in `font-family`. */
  fontFamily: string;
  bold: boolean;
  italic: boolean;
}

/** A piece of a line that is shaped as one. */
export interface Run {
  /** In the order of reading. A character that no font has is a box here. */
  text: string;
  face: Face;
  /** Its size, where the line's is 1. A substitute is fitted to the named font. */
  size: number;
  rightToLeft: boolean;
  /** How far it leans, in ems per em of height, where its font has no italic. */
  slant: number;
  /** How thick a line is drawn around it, in ems, where its font has no bold. */
  thickening: number;
}

/** Where fonts may come from. */
export interface FontSources {
  fonts?: readonly Uint8Array[];
  /** Whether to look on the machine. Default: `true`. */
  systemFonts?: boolean;
  /** Whether the caller can draw a passed font's bitmaps. Default: `false`. */
  bitmaps?: boolean;
}

/** Stands for a character that no font has. */
const BOX = "\u25a1";

/** What a browser does for a style that a font lacks. */
const SLANT = 0.25;
const THICKENING = 1 / 32;

/** The runs of each line. Warns once of all characters that no font has. */
export async function chooseFonts(
  lines: readonly Line[],
  { fonts = [], systemFonts = true, bitmaps = false }: FontSources,
  warn: (message: string) => void,
): Promise<Run[][]> {
  const passed = fonts.flatMap(readFaces).filter(canDraw);
  const colour = fonts.flatMap(readFaces)
    .filter(({ glyphs }) => bitmaps && glyphs === "bitmaps");
  const shaper = passed.length > 0 ? await loadShaper() : undefined;
  const region = regionOf(lines);
  const found = new Map<string, Face | undefined>();
  const missing = new Set<string>();

  const all: Run[][] = [];
  for (const line of lines) {
    const { kind, substituteSize = 1 } = fontNamed(line.fontFamily).family;
    const substitute = inStyle(await shippedFaces(kind), line);
    const named = namedFace(line.fontFamily, passed, line) ?? substitute[0];
    // Most lines are ASCII, in a font of ours.
    if (named === substitute[0] && /^[ -~]+$/.test(line.text)) {
      all.push([{
        text: line.text,
        face: named,
        size: substituteSize,
        rightToLeft: false,
        slant: 0,
        thickening: 0,
      }]);
      continue;
    }
    const clusters = clustersOf(line.text.replace(/\p{Cc}/gu, " "));
    const levels = levelsOf(clusters, isRightToLeft(line.text));
    const runs: (Run & { level: number })[] = [];
    let script: number | undefined;
    let borrowed: Face | undefined;
    for (let [at, text] of clusters.entries()) {
      if (visibleIn(text).length === 0) continue;
      let face: Face | undefined = named;
      if (isEmoji(text) || !covers(named, text)) {
        // Punctuation that scripts share stays in the font of its words.
        const kin = /^\p{sc=Common}/u.test(text) ? borrowed : undefined;
        const key = [substitute[0], kin].map((it) => it?.postscriptName) + text;
        if (!found.has(key)) {
          found.set(key, await find(text, line, substitute[0], kin));
        }
        face = found.get(key);
        if (/^\p{L}/u.test(text)) borrowed = face;
      }
      // Any font can draw a space.
      if (!face && /^\s/.test(text)) [face, text] = [named, " "];
      if (!face) {
        missing.add(text);
        [face, text] = [(await shippedFaces("symbols"))[0], BOX];
      }
      const [last, level] = [runs.at(-1), levels[at] ?? 0];
      const size = face === substitute[0] ? substituteSize : 1;
      const before = script;
      script = shapingScript(text) ?? script;
      const goesOn = before === undefined || before === script;
      if (last?.face === face && last.level === level && goesOn) {
        last.text += text;
        continue;
      }
      const style = fakedStyle(line, face, text);
      runs.push({
        text,
        face,
        size,
        level,
        rightToLeft: level % 2 === 1,
        ...style,
      });
    }
    all.push(inVisualOrder(runs));
  }
  if (missing.size > 0) warn(describeMissing([...missing], systemFonts));
  return all;

  function covers(face: Face, cluster: string): boolean {
    // A passed font may list characters for which it has no shapes.
    const mayBeBlank = passed.includes(face) && !/^[\s\u2800]/.test(cluster);
    return visibleIn(cluster).every((it) => face.advance(it) !== undefined) &&
      !(mayBeBlank && shaper!.isBlank(face, cluster));
  }

  async function find(
    cluster: string,
    line: Line,
    substitute: Face,
    kin?: Face,
  ): Promise<Face | undefined> {
    for await (const faces of candidates(cluster, line, substitute, kin)) {
      const able = faces.filter((it) =>
        (canDraw(it) || colour.includes(it)) && covers(it, cluster)
      );
      const regional = able.filter(({ family }) => family.endsWith(region));
      const [face] = inStyle(regional.length > 0 ? regional : able, line);
      if (face) return face;
    }
  }

  async function* candidates(
    cluster: string,
    { bold }: Line,
    substitute: Face,
    kin?: Face,
  ): AsyncGenerator<Face[]> {
    if (isEmoji(cluster)) {
      yield colour;
      yield passed.filter(({ family }) => /emoji/i.test(family));
      yield await shippedFaces("emoji");
    }
    yield [substitute];
    yield passed;
    yield await shippedFaces("symbols");
    if (kin) yield [kin];
    if (systemFonts) yield* systemFaces(visibleIn(cluster), bold);
    if (/\p{Emoji}/u.test(cluster)) yield await shippedFaces("emoji");
    // Our other families have a few characters that this one lacks.
    if (cluster < "\u2700") yield await shippedFaces("sans-serif");
  }
}

function fakedStyle(
  { bold, italic }: Line,
  face: Face,
  cluster: string,
): Pick<Run, "slant" | "thickening"> {
  const isText = !isEmoji(cluster);
  const isBold = face.bold || styleIn(face.postscriptName).bold;
  return {
    slant: isText && italic && !face.italic ? SLANT : 0,
    thickening: isText && bold && !isBold ? THICKENING : 0,
  };
}

/** The glyphs of a colour font would come out blank. */
function canDraw({ glyphs }: Face): boolean {
  return glyphs === "outlines";
}

/** How the names of fonts end that draw Han characters as this picture needs. */
function regionOf(lines: readonly Line[]): string {
  const has = (script: RegExp) => lines.some(({ text }) => script.test(text));
  if (has(/[\p{sc=Hiragana}\p{sc=Katakana}]/u)) return "CJK JP";
  return has(/\p{sc=Hangul}/u) ? "CJK KR" : "CJK SC";
}

/** The embedding level of each cluster, which is odd from right to left. */
function levelsOf(clusters: string[], rightToLeft: boolean): ArrayLike<number> {
  if (!clusters.some((cluster) => RIGHT_TO_LEFT.test(cluster))) return [];
  // bidi-js reads UTF-16 units, so a character of two gets a proxy of its class.
  const units = clusters.map((cluster) => {
    if (cluster.codePointAt(0)! <= 0xffff) return cluster[0];
    if (RIGHT_TO_LEFT.test(cluster)) return "\u05d0";
    return /^\p{L}/u.test(cluster) ? "a" : "!";
  });
  return bidi()
    .getEmbeddingLevels(units.join(""), rightToLeft ? "rtl" : "ltr").levels;
}

/** Rule L2: from the highest level down, reverse each stretch that reaches it. */
function inVisualOrder(runs: (Run & { level: number })[]): Run[] {
  const highest = runs.reduce((most, { level }) => Math.max(most, level), 0);
  for (let level = highest; level > 0; level--) {
    const [done, stretch]: (typeof runs)[] = [[], []];
    for (const run of [...runs, undefined]) {
      if (run && run.level >= level) stretch.push(run);
      else {
        while (stretch.length > 0) done.push(stretch.pop()!);
        if (run) done.push(run);
      }
    }
    runs = done;
  }
  return runs.map(({ level: _, ...run }) => run);
}

function describeMissing(clusters: string[], looked: boolean): string {
  const shown = clusters.slice(0, 10).map((cluster) => {
    const codes = visibleIn(cluster).slice(0, 4).map((character) =>
      character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")
    );
    return `"${cluster.slice(0, 8)}" (U+${codes.join(" U+")})`;
  });
  const more = clusters.length > 10 ? ` and ${clusters.length - 10} more` : "";
  const install = looked
    ? `, or install one${
      "Deno" in globalThis ? " (it needs --allow-read)" : ""
    }`
    : "";
  return `No font has a glyph for ${shown.join(", ")}${more}. Pass a font ` +
    `that does in the "fonts" option${install}`;
}
