// Turns runs of text into glyphs, with HarfBuzz.
import { toBase64 } from "../host/bytes.ts";
import { onFirstUse } from "../host/on_first_use.ts";
import type { Face } from "./font_file.ts";
import { compile } from "../wasm/compile.ts";

/** A glyph in its run. Lengths are in ems of the run, with y growing upward. */
export interface Glyph {
  id: number;
  /** Where the characters that it stands for start in the run's text. */
  cluster: number;
  advance: number;
  /** How far it is drawn from the pen. */
  dx: number;
  dy: number;
}

/** Text in one font and one direction. */
export interface Piece {
  text: string;
  face: Face;
  rightToLeft: boolean;
}

/** HarfBuzz, once it is loaded. */
export interface Shaper {
  /** The glyphs of a run, from left to right. */
  shape(run: Piece): Glyph[];
  /** Whether a font would draw nothing for a cluster. */
  isBlank(face: Face, cluster: string): boolean;
  /** The `d` of a glyph, in units of `EM` with y growing upward. */
  pathOf(face: Face, id: number): string;
  /** An SVG element that draws a glyph, be it a bitmap, in the same units. */
  elementOf(face: Face, id: number): string;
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
  setClusterLevel(level: number): void;
  setFlags(flags: number): void;
  addText(text: string): void;
  setDirection(direction: number): void;
  guessSegmentProperties(): void;
  getGlyphInfos(): { codepoint: number; cluster: number }[];
  getGlyphPositions(): Record<"xAdvance" | "xOffset" | "yOffset", number>[];
}

/** The units to the em in which glyphs are drawn. */
export const EM = 2048;

/** The level of clusters at which a mark stands for itself. */
const MONOTONE_CHARACTERS = 1;

/** Without this flag, a joiner or selector leaves a space of no width. */
const REMOVE_DEFAULT_IGNORABLES = 8;

/** Starts HarfBuzz, the first time. */
export const loadShaper: () => Promise<Shaper> = /* @__PURE__ */ onFirstUse(
  async () => {
    const [{ packed }, { startHarfBuzz }] = await Promise.all([
      import("../assets/harfbuzz.ts"),
      import("../assets/harfbuzz_glue.ts"),
    ]);
    return shaperOn(await startHarfBuzz(await compile(packed)) as HarfBuzz);
  },
);

function shaperOn(hb: HarfBuzz): Shaper {
  const fonts = new WeakMap<
    Face,
    { font: Font; elements: string[]; blank: Map<string, boolean> }
  >();
  const buffer = new hb.Buffer();
  const open = (face: Face) => {
    if (!fonts.has(face)) {
      const font = new hb.Font(new hb.Face(new hb.Blob(face.file), face.index));
      font.setScale(EM, EM);
      fonts.set(face, { font, elements: [], blank: new Map() });
    }
    return fonts.get(face)!;
  };
  const shaper: Shaper = {
    shape({ text, face, rightToLeft }): Glyph[] {
      buffer.reset();
      buffer.setClusterLevel(MONOTONE_CHARACTERS);
      buffer.setFlags(REMOVE_DEFAULT_IGNORABLES);
      buffer.addText(text);
      buffer.setDirection(rightToLeft ? hb.Direction.RTL : hb.Direction.LTR);
      buffer.guessSegmentProperties();
      hb.shape(open(face).font, buffer);
      const infos = buffer.getGlyphInfos();
      return buffer.getGlyphPositions().map((position, at) => ({
        id: infos[at].codepoint,
        cluster: infos[at].cluster,
        advance: position.xAdvance / EM,
        dx: position.xOffset / EM,
        dy: position.yOffset / EM,
      }));
    },
    isBlank(face, text): boolean {
      const { font, blank } = open(face);
      if (!blank.has(text)) {
        const glyphs = shaper.shape({ text, face, rightToLeft: false });
        blank.set(text, glyphs.every(({ id }) => !font.glyphToPath(id)));
      }
      return blank.get(text)!;
    },
    pathOf: (face, id) => open(face).font.glyphToPath(id),
    elementOf(face, id): string {
      const { font, elements } = open(face);
      return elements[id] ??= elementOf(font, id);
    },
  };
  return shaper;
}

function elementOf(font: Font, glyph: number): string {
  const png = font.getGlyphColorPng(glyph);
  if (!png) return `<path d="${font.glyphToPath(glyph)}"/>`;
  // This build does not say where a bitmap goes. An emoji fills its line.
  return `<image transform="scale(1 -1)" y="${-0.93 * EM}" ` +
    `width="${font.glyphHAdvance(glyph)}" height="${1.17 * EM}" ` +
    `xlink:href="data:image/png;base64,${toBase64(png)}"/>`;
}
