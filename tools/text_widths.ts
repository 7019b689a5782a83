// Writes widths.ts and ascii_widths.ts in adapter/assets/, the tables by which the
// embedded engine measures text. It measures real fonts: ASCII with Graphviz itself, the
// package's fonts beside Debian's fonts-liberation2, and its fonts-noto-core for
// the other scripts. So run it on a machine that has those, and only when a font
// or Viz.js has changed.
//
//     deno run -A tools/text_widths.ts
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { instance } from "@viz-js/viz";
import * as hb from "harfbuzzjs";
import { IGNORABLE } from "../adapter/fonts/characters.ts";
import { inStyle, type Kind } from "../adapter/fonts/families.ts";
import { type Face, readFaces } from "../adapter/fonts/font_file.ts";
import { shippedFaces } from "../adapter/fonts/shipped_fonts.ts";
import { systemFaces } from "../adapter/fonts/system_fonts.ts";
import {
  type Runs,
  SCRIPT_EM,
  VIRAMAS,
  type WidthTables,
} from "../adapter/fonts/width_tables.ts";
import { readPackageFile, writeAsset } from "./assets/files.ts";

const STYLES = [0, 1, 2, 3].map((n) => ({ bold: n % 2 > 0, italic: n > 1 }));

/** The families that Graphviz has tables for. */
// deno-fmt-ignore
const KNOWN = [
  "Times", "Helvetica", "Courier", "Nunito", "DejaVu Sans", "Consolas",
  "Trebuchet MS", "Verdana", "Open Sans", "Georgia", "Calibri",
];

/** Latin, Greek, Cyrillic, Armenian, Hebrew, Arabic, Georgian, punctuation. */
const COMMON = charactersIn(
  [0x20, 0x17f],
  [0x370, 0x6ff],
  [0xe80, 0xeff],
  [0x10d0, 0x10ff],
  [0x2010, 0x203a],
  [0x2190, 0x2195],
);

/** All but the ideographs and syllables that are one em wide, and emoji. */
const ALL = charactersIn(
  [0x20, 0x10ff],
  [0x1200, 0x2e7f],
  [0xa4d0, 0xabff],
  [0xfb00, 0xfdff],
  [0xfe70, 0xfefc],
  [0xfffd, 0xfffd],
  [0x1d400, 0x1d7ff],
  [0x1e900, 0x1e95f],
);

const viz = await instance();
const fonts = new Map<Face, hb.Font>();
const tables: WidthTables = { families: {}, scripts: [], forms: {}, pairs: [] };

const [symbols] = await shippedFaces("symbols");
const elsewhere = new Map<string, Face | undefined>();
for (const character of ALL) {
  const isOurs = symbols.advance(character) !== undefined;
  elsewhere.set(
    character,
    isOurs ? symbols : await onMachine(character, false),
  );
}

const sources: Record<string, readonly [Face[], string[]]> = {
  Times: await substitute("serif", "Serif"),
  Helvetica: await substitute("sans-serif", "Sans"),
  Courier: await substitute("monospace", "Mono"),
  "DejaVu Sans": [dejaVu("Sans", "Oblique"), COMMON],
  "DejaVu Serif": [dejaVu("Serif", "Italic"), COMMON],
  "Noto Sans": [installed("noto/NotoSans"), COMMON],
  "Noto Serif": [installed("noto/NotoSerif"), COMMON],
};
for (const name of new Set([...KNOWN, ...Object.keys(sources)])) {
  addFamily(name, ...sources[name] ?? [[], []]);
}
await addScripts();
writeAsset(
  "widths",
  "The widths of characters, measured by tools/text_widths.ts.",
  Buffer.from(JSON.stringify(tables)),
);
writeAsset(
  "ascii_widths",
  "The part of widths.ts that ASCII needs.",
  Buffer.from(JSON.stringify(asciiPart(tables))),
);

function asciiPart({ families }: WidthTables): WidthTables {
  const part: WidthTables = { families: {}, scripts: [], forms: {}, pairs: [] };
  for (const [name, { em, styles }] of Object.entries(families)) {
    // The first run starts at code point 0.
    const cut = styles.map((
      [[, ...widths]],
    ): Runs => [[0, ...widths.slice(0, 128)]]);
    part.families[name] = { em, styles: cut };
  }
  return part;
}

/**
 * PNG draws with our font, and a browser on Linux with its twin, Liberation. They
 * differ in a few characters, such as `ƒ`, `₂` and `※`, which get room for both.
 */
async function substitute(
  kind: Kind,
  name: string,
): Promise<[Face[], string[]]> {
  const twins = installed(`liberation2/Liberation${name}`);
  const faces = (await shippedFaces(kind)).map((face): Face => ({
    ...face,
    advance(character): number | undefined {
      const own = face.advance(character);
      const twin = inStyle(twins, face)[0].advance(character);
      const other = elsewhere.get(character)?.advance(character) ?? 0;
      if (own !== undefined) return own && Math.max(own, twin ?? other);
      return twin && twin > other ? twin : undefined;
    },
  }));
  return [faces, ALL];
}

function addFamily(name: string, faces: Face[], characters: string[]): void {
  const em = /^(Nunito|Noto)/.test(name) ? 1000 : 2048;
  const styles = STYLES.map((style, index) => {
    const [face] = inStyle(faces, style);
    const widths = new Map(charactersIn([0, 0x7f]).map((it) => [it, 0]));
    for (const character of characters) {
      const advance = face.advance(character);
      if (advance) widths.set(character, Math.round(advance * em));
    }
    const ascii = KNOWN.includes(name) ? graphvizWidths(name, index, em) : [];
    return runsOf(new Map([...widths, ...ascii]));
  });
  tables.families[name] = { em, styles };
}

/** At a size of `em` points, a width in points is one in the font's units. */
function graphvizWidths(
  name: string,
  style: number,
  em: number,
): [string, number][] {
  const characters = charactersIn([0x20, 0x7e]);
  const nodes = characters.map((character, at) => {
    let label = `x&#${character.charCodeAt(0)};x`;
    if (character === "\\") label = "x\\\\x";
    if (style & 1) label = `<b>${label}</b>`;
    if (style & 2) label = `<i>${label}</i>`;
    return `${at} [label=<${label}>]`;
  });
  const json = viz.renderString(
    `graph { node [fontname="${name}" fontsize=${em}]; ${nodes.join("\n")} }`,
    { format: "json" },
  );
  const widths = [...json.matchAll(/"width": ([\d.]+),\s*"text"/g)]
    .map(([, width]) => Number(width));
  const x = widths[characters.indexOf("x")] / 3;
  if (widths.length !== characters.length || !widths.every(Number.isInteger)) {
    throw new Error(`Graphviz does not measure ${name} in ${em} units`);
  }
  return characters.map((character, at) => [character, widths[at] - 2 * x]);
}

/** Gives each character to the font that PNG would draw it in. */
async function addScripts(): Promise<void> {
  const owners = new Map<Face, string[]>([[symbols, []]]);
  for (const character of ALL) {
    if (character < "\u0180" || IGNORABLE.test(character)) continue;
    const face = elsewhere.get(character);
    if (face) owners.set(face, [...owners.get(face) ?? [], character]);
  }
  for (const [face, characters] of owners) {
    const letters = characters.filter((it) => /\p{L}/u.test(it)).slice(0, 40);
    const bold = face !== symbols && await onMachine(characters[0], true);
    const sum = (font: Face) =>
      letters.reduce((sum, it) => sum + (font.advance(it) ?? NaN), 0);
    const boldScale = bold && bold.family === face.family &&
        Number((sum(bold) / sum(face)).toFixed(2)) || 1;
    const widths = new Map(characters.map((character) => {
      const advance = /\p{Mn}/u.test(character) ? 0 : face.advance(character)!;
      return [character, Math.round(advance * SCRIPT_EM)];
    }));
    const { family } = face;
    tables.scripts.push({ family, boldScale, widths: runsOf(widths) });
    addForms(face, characters);
    addPairs(face, widths);
  }
}

function addForms(face: Face, characters: string[]): void {
  const joining = /(?=\p{L})[\u0620-\u08ff\u1820-\u18aa\u{1e900}-\u{1e95f}]/u;
  for (const letter of characters.filter((it) => joining.test(it))) {
    const [isolated, final, initial, medial] = [
      letter,
      `\u200d${letter}`,
      `${letter}\u200d`,
      `\u200d${letter}\u200d`,
    ].map((text) => shape(face, text));
    // The tatweel joins on both sides, and has one form.
    if (initial.glyphs !== isolated.glyphs || letter === "\u0640") {
      tables.forms[letter] = [final.width, initial.width, medial.width];
    } else if (final.glyphs !== isolated.glyphs) {
      tables.forms[letter] = [final.width];
    }
  }
}

function addPairs(face: Face, widths: Map<string, number>): void {
  const virama = [...VIRAMAS].find((it) => widths.has(it));
  if (!virama) return;
  // Each of these scripts starts its block with its own letters and signs.
  const start = virama.charCodeAt(0) & ~0x7f;
  const own = charactersIn([start, start + 0x5f]).filter((it) =>
    widths.has(it)
  );
  const consonants = own.filter((it) => /\p{Lo}/u.test(it));
  const followers = [
    ...own.filter((it) => /\p{M}/u.test(it)),
    ...consonants.map((consonant) => virama + consonant),
  ];
  const after: Record<string, number[]> = {};
  for (const follower of followers) {
    const corrections = consonants.map((consonant) => {
      const text = consonant + follower;
      const { width, isBroken } = shape(face, text);
      const apart = [...text].reduce((sum, it) => sum + widths.get(it)!, 0);
      // In steps of a twenty-fifth of an em, which packs to half the size.
      return isBroken ? 0 : 4 * Math.round((width - apart) / 4);
    });
    if (corrections.some(Boolean)) after[follower] = corrections;
  }
  tables.pairs.push({ consonants: consonants.join(""), after });
}

function shape(
  face: Face,
  text: string,
): { width: number; glyphs: string; isBroken: boolean } {
  if (!fonts.has(face)) {
    const blob = new hb.Blob(face.file.slice().buffer);
    fonts.set(face, new hb.Font(new hb.Face(blob, face.index)));
    fonts.get(face)!.setScale(10 * SCRIPT_EM, 10 * SCRIPT_EM);
  }
  const font = fonts.get(face)!;
  const buffer = new hb.Buffer();
  buffer.addText(text);
  buffer.guessSegmentProperties();
  hb.shape(font, buffer);
  const advances = buffer.getGlyphPositions().map(({ xAdvance }) => xAdvance);
  const glyphs = buffer.getGlyphInfos().map(({ codepoint }) => codepoint);
  return {
    width: Math.round(advances.reduce((a, b) => a + b) / 10),
    glyphs: glyphs.filter((_, at) => advances[at] > 0).join(),
    isBroken: glyphs.includes(font.nominalGlyph(0x25cc)!),
  };
}

async function onMachine(
  character: string,
  bold: boolean,
): Promise<Face | undefined> {
  for await (const [face] of systemFaces([character], bold)) {
    if (/^Noto S(ans|erif)(?! CJK)/.test(face.family)) return face;
  }
}

function dejaVu(family: string, slant: string): Face[] {
  return ["", "-Bold", `-${slant}`, `-Bold${slant}`].flatMap((style) =>
    readFaces(
      readPackageFile(`dejavu-fonts-ttf/ttf/DejaVu${family}${style}.ttf`),
    )
  );
}

function installed(family: string): Face[] {
  return ["Regular", "Bold", "Italic", "BoldItalic"].flatMap((style) =>
    readFaces(
      readFileSync(`/usr/share/fonts/truetype/${family}-${style}.ttf`),
    )
  );
}

function charactersIn(...ranges: [number, number][]): string[] {
  return ranges.flatMap(([first, last]) =>
    Array.from(
      { length: last - first + 1 },
      (_, at) => String.fromCodePoint(first + at),
    )
  ).filter((character) => !/\p{Cn}/u.test(character));
}

function runsOf(widths: Map<string, number>): Runs {
  const runs: Runs = [];
  const entries = [...widths].map(([it, width]) => [it.codePointAt(0)!, width]);
  for (const [code, width] of entries.sort(([a], [b]) => a - b)) {
    const last = runs.at(-1);
    if (last && last[0] + last.length - 1 === code) last.push(width);
    else runs.push([code, width]);
  }
  return runs;
}
