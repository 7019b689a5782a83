// Reads the little that typesetting needs from an OpenType file, which resvg
// does not tell: its family and style, and which characters it has, how wide.

/** One font of a file. Widths are in ems. */
export interface Face {
  file: Uint8Array;
  family: string;
  bold: boolean;
  italic: boolean;
  /** The width of a character, if the font has it. */
  advance(character: string): number | undefined;
}

/** The fonts in a TTF, OTF or TTC file. `index` names it in an error. */
export function readFaces(file: Uint8Array, index: number): Face[] {
  const view = new DataView(file.buffer, file.byteOffset, file.byteLength);
  try {
    const starts = tagAt(view, 0) === "ttcf"
      ? range(view.getUint32(8)).map((at) => view.getUint32(12 + 4 * at))
      : [0];
    return starts.map((start) => readFace(file, view, start));
  } catch (cause) {
    throw new TypeError(
      `fonts[${index}] is not a TrueType or OpenType font (WOFF is not read)`,
      { cause },
    );
  }
}

function readFace(file: Uint8Array, view: DataView, start: number): Face {
  const tables = new Map(
    range(view.getUint16(start + 4)).map((index) => {
      const entry = start + 12 + 16 * index;
      return [tagAt(view, entry), view.getUint32(entry + 8)];
    }),
  );
  const [head, hhea, hmtx, cmap, name] = [
    "head",
    "hhea",
    "hmtx",
    "cmap",
    "name",
  ]
    .map((tag) => {
      if (!tables.has(tag)) throw new Error(`The ${tag} table is missing`);
      return tables.get(tag)!;
    });
  const em = view.getUint16(head + 18);
  const style = view.getUint16(head + 44);
  const lastMetric = view.getUint16(hhea + 34) - 1;
  const widthOf = (glyph: number) =>
    view.getUint16(hmtx + 4 * Math.min(glyph, lastMetric)) / em;
  const glyphOf = readCharacterMap(view, cmap);
  const known = new Map<string, number | undefined>();
  return {
    file,
    family: readFamily(view, name),
    bold: (style & 1) !== 0,
    italic: (style & 2) !== 0,
    advance(character): number | undefined {
      if (!known.has(character)) {
        const glyph = glyphOf(character.codePointAt(0)!);
        known.set(character, glyph ? widthOf(glyph) : undefined);
      }
      return known.get(character);
    },
  };
}

/** The typographic family (name 16), as resvg prefers, or the plain one (1). */
function readFamily(view: DataView, table: number): string {
  const records = range(view.getUint16(table + 2))
    .map((index) => table + 6 + 12 * index)
    .filter((record) => view.getUint16(record) !== 1); // Not Mac Roman.
  const named = (id: number) => {
    const all = records.filter((record) => view.getUint16(record + 6) === id);
    return all.find((record) => view.getUint16(record + 4) === 0x409) ?? all[0];
  };
  const record = named(16) ?? named(1);
  if (!record) throw new Error("The font has no name");
  const text = table + view.getUint16(table + 4) + view.getUint16(record + 10);
  const units = range(view.getUint16(record + 8) / 2);
  return String.fromCharCode(
    ...units.map((at) => view.getUint16(text + 2 * at)),
  );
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
  const end = table + 16 + 12 * view.getUint32(table + 12);
  for (let group = table + 16; group < end; group += 12) {
    const offset = code - view.getUint32(group);
    if (offset < 0) break;
    if (code <= view.getUint32(group + 4)) {
      return view.getUint32(group + 8) + offset;
    }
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
