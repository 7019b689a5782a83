// Reads from an OpenType file what it takes to choose and measure a font: its
// names and style, and which characters it has, how wide.
import { viewOf } from "../host/bytes.ts";

/** One font of a file. Widths are in ems. */
export interface Face {
  file: Uint8Array;
  /** Its place in a collection, or else 0. */
  index: number;
  family: string;
  postscriptName: string;
  bold: boolean;
  italic: boolean;
  /** What its glyphs are made of. Colour fonts have bitmaps or layers. */
  glyphs: "outlines" | "bitmaps" | "layers";
  /** The width of a character, if the font has it. */
  advance(character: string): number | undefined;
}

const read = new WeakMap<Uint8Array, Face[]>();

/** The fonts in a TTF, OTF or TTC file. `index` names it in an error. */
export function readFaces(file: Uint8Array, index = 0): Face[] {
  try {
    if (!read.has(file)) {
      const view = viewOf(file);
      const faces = faceStarts(view)
        .map((start, index) => readFace(file, readTables(view, start), index));
      read.set(file, faces);
    }
    return read.get(file)!;
  } catch (cause) {
    throw new TypeError(
      `fonts[${index}] is not a TrueType or OpenType font (WOFF is not read)`,
      { cause },
    );
  }
}

/**
 * Tells which characters a file's first font has. It reads only the parts that
 * say so, since a machine has hundreds of fonts, some of 20 MB.
 */
export async function readCoverage(
  slice: (start: number, length: number) => Promise<Uint8Array>,
): Promise<(character: string) => boolean> {
  const [first] = faceStarts(viewOf(await slice(0, 1024)));
  const { start, length } = readTables(viewOf(await slice(first, 4096)), 0)
    .get("cmap")!;
  const glyphOf = readCharacterMap(viewOf(await slice(start, length)), 0);
  return (character) => glyphOf(character.codePointAt(0)!) !== 0;
}

type Tables = Map<string, { start: number; length: number }>;

function faceStarts(view: DataView): number[] {
  return tagAt(view, 0) === "ttcf"
    ? range(view.getUint32(8)).map((at) => view.getUint32(12 + 4 * at))
    : [0];
}

function readTables(view: DataView, start: number): Tables {
  return new Map(
    range(view.getUint16(start + 4)).map((index) => {
      const entry = start + 12 + 16 * index;
      return [tagAt(view, entry), {
        start: view.getUint32(entry + 8),
        length: view.getUint32(entry + 12),
      }];
    }),
  );
}

function readFace(file: Uint8Array, tables: Tables, index: number): Face {
  const view = viewOf(file);
  for (const [tag, { start, length }] of tables) {
    if (start + length > file.length) throw new Error(`${tag} is cut short`);
  }
  const [head, hhea, hmtx, cmap, name] = "head hhea hmtx cmap name".split(" ")
    .map((tag) => {
      if (!tables.has(tag)) throw new Error(`The ${tag} table is missing`);
      return tables.get(tag)!.start;
    });
  const em = view.getUint16(head + 18);
  const style = view.getUint16(head + 44);
  const lastMetric = view.getUint16(hhea + 34) - 1;
  if (em === 0 || lastMetric < 0) throw new Error("The font has no metrics");
  const widthOf = (glyph: number) =>
    view.getUint16(hmtx + 4 * Math.min(glyph, lastMetric)) / em;
  const glyphOf = readCharacterMap(view, cmap);
  // The typographic family, or else the plain one.
  const family = readName(view, name, 16) ?? readName(view, name, 1);
  if (!family) throw new Error("The font has no name");
  const has = (...tags: string[]) => tags.some((tag) => tables.has(tag));
  const known = new Map<string, number | undefined>();
  return {
    file,
    index,
    family,
    postscriptName: readName(view, name, 6) ?? family,
    bold: (style & 1) !== 0,
    italic: (style & 2) !== 0,
    glyphs: has("CBDT", "sbix")
      ? "bitmaps"
      : has("COLR", "SVG ") || !has("glyf", "CFF ", "CFF2")
      ? "layers"
      : "outlines",
    advance(character): number | undefined {
      if (!known.has(character)) {
        known.set(character, undefined);
        try {
          const glyph = glyphOf(character.codePointAt(0)!);
          if (glyph) known.set(character, widthOf(glyph));
        } catch {
          // A damaged table points outside the file. Another font will serve.
        }
      }
      return known.get(character);
    },
  };
}

function readName(
  view: DataView,
  table: number,
  id: number,
): string | undefined {
  const records = range(view.getUint16(table + 2))
    .map((index) => table + 6 + 12 * index)
    .filter((record) => view.getUint16(record + 6) === id);
  const isMacRoman = (record: number) => view.getUint16(record) === 1;
  const record = records.find((at) => view.getUint16(at + 4) === 0x409) ??
    records.find((at) => !isMacRoman(at)) ?? records[0];
  if (!record) return undefined;
  const text = table + view.getUint16(table + 4) + view.getUint16(record + 10);
  const length = view.getUint16(record + 8);
  const units = isMacRoman(record)
    ? range(length).map((at) => view.getUint8(text + at))
    : range(length >> 1).map((at) => view.getUint16(text + 2 * at));
  return String.fromCharCode(...units);
}

/** Maps code points to glyphs, by the subtable of format 12 or else 4. */
function readCharacterMap(
  view: DataView,
  table: number,
): (code: number) => number {
  const subtables = range(view.getUint16(table + 2))
    .map((index) => table + view.getUint32(table + 8 + 8 * index));
  const [full, basic] = [12, 4]
    .map((format) => subtables.find((at) => view.getUint16(at) === format));
  if (full) return (code) => glyphInGroups(view, full, code);
  if (basic) return (code) => glyphInSegments(view, basic, code);
  throw new Error("The font has no Unicode character map");
}

function glyphInGroups(view: DataView, table: number, code: number): number {
  for (let low = 0, high = view.getUint32(table + 12); low < high;) {
    const middle = low + high >>> 1;
    const group = table + 16 + 12 * middle;
    const offset = code - view.getUint32(group);
    if (offset < 0) high = middle;
    else if (code > view.getUint32(group + 4)) low = middle + 1;
    else return view.getUint32(group + 8) + offset;
  }
  return 0;
}

/** The subtable has four columns: end, start, delta and offset to glyphs. */
function glyphInSegments(view: DataView, table: number, code: number): number {
  const column = view.getUint16(table + 6);
  for (let row = table + 14; row < table + 14 + column; row += 2) {
    if (code > view.getUint16(row)) continue;
    const [start, delta, toGlyphs] = [1, 2, 3]
      .map((index) => view.getUint16(row + 2 + index * column));
    if (code < start) break;
    const glyph = toGlyphs
      ? view.getUint16(row + 2 + 3 * column + toGlyphs + 2 * (code - start))
      : code;
    return glyph && (glyph + delta) & 0xffff;
  }
  return 0;
}

function tagAt(view: DataView, at: number): string {
  return String.fromCharCode(...range(4).map((i) => view.getUint8(at + i)));
}

function range(length: number): number[] {
  if (length > 0xffff) throw new RangeError("The font is damaged");
  return Array.from({ length }, (_, index) => index);
}
