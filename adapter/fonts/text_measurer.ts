// Tells Graphviz how wide a line of text is.
//
// It needs the tables of widths and the fonts that were passed, and no font of
// the machine, so that a layout is the same everywhere and in every format. Each
// cluster of characters is measured in the first font that has it, as a browser
// would set it: the named font, our symbols, a passed font, the usual font of
// its script. ASCII in the fonts that Graphviz knows gets Graphviz's own widths,
// to the last bit.
import { isEmoji } from "../../common/graphemes.ts";
import { clustersOf, IGNORABLE } from "./characters.ts";
import {
  type Font,
  fontNamed,
  inStyle,
  namedFace,
  type Style,
  USUAL,
} from "./families.ts";
import { type Face, readFaces } from "./font_file.ts";
import { ALLOWANCE, asShaped, scriptWidth } from "./script_widths.ts";
import { widthsIn, type WidthTables } from "./width_tables.ts";

/** In ems, as in Noto Color Emoji. Apple's and Microsoft's are close. */
const EMOJI_WIDTH = 1.25;

/** Between Noto's 0.92, Microsoft's 1 and Apple's 0.87. */
const HANGUL_WIDTH = 0.97;

const HALF_WIDTH = /[\uff61-\uff9f\uffe8-\uffee]/;
const NOT_ASCII = /\P{ASCII}/u;
const WITHOUT_WIDTH = /^[\p{Mn}\p{Me}\p{Cc}]/u;

/** One font in one style, ready to measure. */
interface Metrics extends Style {
  font: Font;
  /** The passed font that the name means. */
  face?: Face;
  em: number;
  /** By code point, in units of `em`. */
  widths: Map<number, number>;
  /** A character's width in ems, if the named font or its substitute has it. */
  advance(character: string): number | undefined;
}

/** Measures the text of one picture. */
export class TextMeasurer {
  /** The names that were taken for Times, for want of anything better. */
  readonly unknownFonts: Set<string> = new Set();
  /** Whether all text so far was ASCII, in no font that was passed. */
  sawOnlyAscii = true;
  readonly #passed: Face[];
  /** Those of them that are not in colour. */
  readonly #faces: Face[];
  readonly #tables: WidthTables;
  readonly #metrics = new Map<string, Metrics[]>();

  constructor(tables: WidthTables, fonts: readonly Uint8Array[] = []) {
    this.#tables = tables;
    this.#passed = fonts.flatMap(readFaces);
    this.#faces = this.#passed.filter(({ glyphs }) => glyphs === "outlines");
  }

  /**
   * The width of a line in ems. `fallbacks` gains the families, other than the
   * named one, in which parts of it were measured.
   */
  width(
    text: string,
    fontname: string,
    style: Style,
    fallbacks?: Set<string>,
  ): number {
    const metrics = this.#metricsOf(fontname, style);
    const { face, widths, em, font } = metrics;
    if (!face && !NOT_ASCII.test(text)) {
      let units = 0;
      for (let at = 0; at < text.length; at++) {
        units += widths.get(text.charCodeAt(at))!;
      }
      return units / em * (font.family.scale ?? 1);
    }
    this.sawOnlyAscii = false;
    const clusters = clustersOf(text);
    let width = 0;
    for (let at = 0; at < clusters.length; at++) {
      width += this.#clusterWidth(clusters, at, metrics, fallbacks);
    }
    return width;
  }

  #clusterWidth(
    clusters: string[],
    at: number,
    metrics: Metrics,
    fallbacks?: Set<string>,
  ): number {
    const [first] = clusters[at];
    if (isEmoji(clusters[at])) return EMOJI_WIDTH;
    if (IGNORABLE.test(first) || WITHOUT_WIDTH.test(first)) return 0;
    const script = first > "\u0530" || metrics.advance(first) === undefined
      ? scriptWidth(this.#tables, clusters, at)
      : undefined;
    const own = metrics.advance(first);
    if (own !== undefined) return asShaped(own, script, metrics.face);
    const passed = inStyle(this.#faces, metrics)
      .find((face) => face.advance(first) !== undefined);
    const family = passed?.family ?? script?.family;
    if (family) fallbacks?.add(family);
    if (passed) return asShaped(passed.advance(first)!, script, passed);
    if (script) {
      return script.shaped * (metrics.bold ? script.boldScale : 1) * ALLOWANCE;
    }
    if (HALF_WIDTH.test(first)) return 0.5;
    return /\p{sc=Hangul}/u.test(first) ? HANGUL_WIDTH : 1;
  }

  #metricsOf(fontname: string, style: Style): Metrics {
    let styles = this.#metrics.get(fontname);
    if (!styles) this.#metrics.set(fontname, styles = []);
    return styles[indexOf(style)] ??= this.#newMetrics(fontname, style);
  }

  #newMetrics(fontname: string, asked: Style): Metrics {
    const font = fontNamed(fontname);
    const face = namedFace(fontname, this.#faces, asked);
    const isKnown = font.place >= 0 || namedFace(fontname, this.#passed, asked);
    if (fontname && !isKnown) this.unknownFonts.add(fontname);
    const style = {
      bold: font.bold || asked.bold,
      italic: font.italic || asked.italic,
    };
    const { table, kind, alike = [], scale = 1 } = font.family;
    const twin = alike.find((name) => name in this.#tables.families) ?? table;
    const [own, kin, substitute] = [table, twin, USUAL[kind][0]].map((name) => {
      const { em, styles } = this.#tables.families[name];
      const widths = widthsIn(styles[indexOf(style)]);
      const of = (character: string) =>
        widths.get(character.codePointAt(0)!)! / em;
      const alphabet = [..."etaoinshrdlu"].reduce((sum, c) => sum + of(c), 0);
      return { em, widths, of, alphabet };
    });
    const advance = (character: string) => {
      // A width is NaN where a table lacks it. An accent adds nothing.
      const width = own.of(character) || kin.of(character) ||
        substitute.of(character) &&
          (own.of(character.normalize("NFD")) ||
            substitute.of(character) * own.alphabet / substitute.alphabet);
      return face?.advance(character) ?? (width ? width * scale : undefined);
    };
    return { ...style, font, face, em: own.em, widths: own.widths, advance };
  }
}

function indexOf({ bold, italic }: Style): number {
  return Number(bold) + 2 * Number(italic);
}
