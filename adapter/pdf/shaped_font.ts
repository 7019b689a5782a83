// PDFKit has fontkit shape its text, which knows fewer scripts than HarfBuzz and
// misplaces the signs of Burmese, for one. So fontkit only cuts the subsets.
import { bidi } from "../fonts/bidi.ts";
import { visibleIn } from "../fonts/characters.ts";
import type { Run } from "../fonts/choose_fonts.ts";
import type { Face } from "../fonts/font_file.ts";
import type { Glyph } from "../fonts/shape.ts";
import { type Font, type GlyphRun, openFont } from "./pdfkit.ts";

/** The most characters that one glyph is said to stand for. */
const LONGEST = 32;

/** A font of one file, which answers PDFKit with the glyphs that it was given. */
export class ShapedFont {
  readonly font: Font;
  /** In a PDF, a glyph stands for one text: the first that it was used for. */
  readonly #codePoints = new Map<number, number[]>();
  #glyphs: Glyph[] = [];

  constructor({ file, index }: Face) {
    this.font = openFont(file, index);
    this.font.layout = () => this.#layout();
  }

  /** Takes the glyphs to write next, and says whether they spell the run. */
  takeUp({ text, rightToLeft }: Run, glyphs: Glyph[]): boolean {
    this.#glyphs = glyphs;
    const shown = rightToLeft ? mirrored(text) : text;
    const inOrder = rightToLeft ? glyphs.toReversed() : glyphs;
    for (let first = 0, end = 1; first < inOrder.length; first = end++) {
      const { cluster } = inOrder[first];
      while (inOrder[end]?.cluster === cluster) end++;
      const characters = visibleIn(shown.slice(cluster, inOrder[end]?.cluster));
      // Readers turn such text round letter by letter, those of a ligature too.
      if (rightToLeft) characters.reverse();
      this.#share(characters, inOrder.slice(first, end));
    }
    const codes = glyphs.map(({ id }) => this.#codePoints.get(id)!);
    return codes.map((it) => String.fromCodePoint(...it)).join("") === text;
  }

  /** A character goes to its own glyph, and the rest to the widest other. */
  #share(characters: string[], cluster: Glyph[]): void {
    const others = new Set(cluster.toSorted((a, b) => b.advance - a.advance));
    const rest: number[] = [];
    for (const code of characters.map((it) => it.codePointAt(0)!)) {
      const { id } = this.font.glyphForCodePoint(code);
      const own = cluster.find((glyph) => glyph.id === id);
      if (own) {
        others.delete(own);
        this.#note(id, [code]);
      } else rest.push(code);
    }
    for (const { id } of others) this.#note(id, rest.splice(0, LONGEST));
  }

  /** PDFKit keeps the list itself, so one that was empty can still be filled. */
  #note(id: number, codes: number[]): void {
    const known = this.#codePoints.get(id);
    if (!known) this.#codePoints.set(id, codes);
    else if (known.length === 0) known.push(...codes);
  }

  /** New each time, since PDFKit scales it in place. */
  #layout(): GlyphRun {
    const em = this.font.unitsPerEm;
    return {
      glyphs: this.#glyphs.map(({ id }) => ({
        id,
        codePoints: this.#codePoints.get(id)!,
        advanceWidth: this.font.getGlyph(id).advanceWidth,
      })),
      positions: this.#glyphs.map(({ advance, dx, dy }) => ({
        xAdvance: advance * em,
        yAdvance: 0,
        xOffset: dx * em,
        yOffset: dy * em,
      })),
      // Only lines that PDFKit breaks or aligns would need it.
      advanceWidth: 0,
    };
  }
}

/** From right to left, a bracket that opens looks the other way. */
function mirrored(text: string): string {
  return text.replace(/\P{L}/gu, (it) => bidi().getMirroredCharacter(it) ?? it);
}
