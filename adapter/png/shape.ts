// Turns runs of text into glyphs, with HarfBuzz.
import { packed } from "../assets/harfbuzz.ts";
import { startHarfBuzz } from "../assets/harfbuzz_glue.ts";
import { toBase64 } from "../host/bytes.ts";
import { onFirstUse } from "../host/on_first_use.ts";
import type { Run } from "../measure/choose_fonts.ts";
import type { Face } from "../measure/font_file.ts";
import { compile } from "../wasm/compile.ts";

/** A glyph in its line. Lengths are in ems of the line, with y growing upward. */
export interface Glyph {
  /** An SVG element that draws it, with y growing upward. */
  element: string;
  /** The size of that element's unit. */
  scale: number;
  x: number;
  y: number;
  advance: number;
}

/** The parts of harfbuzzjs that we use. */
interface HarfBuzz {
  Blob: new (bytes: Uint8Array) => object;
  Face: new (blob: object, index: number) => object;
  Font: new (face: object) => Font;
  Buffer: new () => Buffer;
  Direction: { LTR: number; RTL: number };
  shape(font: Font, buffer: Buffer): void;
}

interface Font {
  setScale(x: number, y: number): void;
  glyphToPath(glyph: number): string;
  getGlyphColorPng(glyph: number): Uint8Array | undefined;
  glyphHAdvance(glyph: number): number;
}

interface Buffer {
  reset(): void;
  addText(text: string): void;
  setDirection(direction: number): void;
  guessSegmentProperties(): void;
  getGlyphInfos(): { codepoint: number }[];
  getGlyphPositions(): Record<"xAdvance" | "xOffset" | "yOffset", number>[];
}

const EM = 2048;

/** Gives a function from the runs of a line to its glyphs, from left to right. */
export const loadShaper: () => Promise<(runs: Run[]) => Glyph[]> =
  /* @__PURE__ */ onFirstUse(async () =>
    shaperOn(await startHarfBuzz(await compile(packed)) as HarfBuzz)
  );

function shaperOn(hb: HarfBuzz): (runs: Run[]) => Glyph[] {
  const fonts = new WeakMap<Face, { font: Font; elements: string[] }>();
  const buffer = new hb.Buffer();
  return (runs) => {
    let pen = 0;
    return runs.flatMap(({ text, face, size, rightToLeft }) => {
      if (!fonts.has(face)) {
        const font = new hb.Font(
          new hb.Face(new hb.Blob(face.file), face.index),
        );
        font.setScale(EM, EM);
        fonts.set(face, { font, elements: [] });
      }
      const { font, elements } = fonts.get(face)!;
      buffer.reset();
      buffer.addText(text);
      buffer.setDirection(rightToLeft ? hb.Direction.RTL : hb.Direction.LTR);
      buffer.guessSegmentProperties();
      hb.shape(font, buffer);
      const ids = buffer.getGlyphInfos().map(({ codepoint }) => codepoint);
      const scale = size / EM;
      return buffer.getGlyphPositions().map((position, at) => {
        const element = elements[ids[at]] ??= elementOf(font, ids[at]);
        const x = pen + position.xOffset * scale;
        const advance = position.xAdvance * scale;
        pen += advance;
        return { element, scale, x, y: position.yOffset * scale, advance };
      });
    });
  };
}

function elementOf(font: Font, glyph: number): string {
  const png = font.getGlyphColorPng(glyph);
  if (!png) return `<path d="${font.glyphToPath(glyph)}"/>`;
  // This build does not say where a bitmap goes. An emoji fills its line.
  return `<image transform="scale(1 -1)" y="${-0.93 * EM}" ` +
    `width="${font.glyphHAdvance(glyph)}" height="${1.17 * EM}" ` +
    `xlink:href="data:image/png;base64,${toBase64(png)}"/>`;
}
