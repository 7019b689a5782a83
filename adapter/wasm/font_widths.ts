// The embedded Graphviz measures text from a table of eleven families, which it
// looks up by the whole `fontname`. `Helvetica-Bold`, `monospace` and any list
// of fonts would be measured as Times, and outgrow their shapes. So a graph's
// names are entered in that table, in the instance's memory. Unlike renaming
// the fonts in the DOT, this leaves nothing to undo in each output format.
import { decodeXml } from "../sanitize/xml.ts";
import { MONOSPACE, SANS_SERIF } from "../measure/font_kinds.ts";
import type { Instance } from "./instance.ts";

// A row of `all_font_metrics` in Graphviz's textspan_lut.c: a pointer to a list
// of names, the units to the em, and the widths of ASCII in each of four styles.
const ROWS = 11, ROW_BYTES = 1040;
const UNITS_AT = 8, WIDTHS_AT = 16, STYLE_BYTES = 256;
const TIMES = 0, HELVETICA = 1, COURIER = 2;
const BOLD = 1, ITALIC = 2;

const FONT_NAME =
  /(fontname|face)"?\s*=\s*(?:"((?:[^"\\]|\\[^]){1,500})"|'([^']{1,500})'|(\w{1,500}))/gi;
const STYLE_WORDS =
  /(?:semi|demi|extra)?bold|demi|black|heavy|italic|oblique|regular/g;

/** Keeps the names within the memory that an instance starts with. */
const MOST_NAMES = 1000;

/** Graphviz's own table, which is the same in every instance. */
interface Table {
  address: number;
  rows: { names: string[]; bytes: Uint8Array }[];
}

/** Whose widths a font has. */
interface Widths {
  family: number;
  style: number;
}

let table: Table | undefined;

/** Makes an unused instance measure each font of `dot` as its nearest kin. */
export function addFontWidths(instance: Instance, dot: string): void {
  const fonts = fontsIn(dot);
  if (fonts.size === 0) return;
  const { rows } = table ??= readTable(instance.memory);
  const added = new Map<string, Widths>();
  const used = new Set([TIMES, HELVETICA, COURIER]);
  for (const [name, font] of fonts) {
    const row = rowOf(name, table);
    const widths = row < 0 && nearestWidths(font, table);
    if (widths) added.set(name, widths);
    used.add(widths ? widths.family : row);
  }

  // A style needs a row of its own, and takes one that this graph does not use.
  const free = [...rows.keys()].filter((row) => !used.has(row));
  const changed = new Map<number, Widths & { names: string[] }>();
  for (const [name, { family, style }] of added) {
    const [taken] = [...changed].find(([, other]) =>
      other.family === family && other.style === style
    ) ?? [];
    const row = taken ?? (style && free.pop() || family);
    const entry = changed.get(row) ?? (row === family
      ? { family, style: 0, names: [...rows[row].names] }
      : { family, style, names: [] });
    entry.names.push(name);
    changed.set(row, entry);
  }
  for (const [row, entry] of changed) writeRow(instance, table, row, entry);
}

/** The fonts that DOT may name, by their letters. One too many does no harm. */
function fontsIn(dot: string): Map<string, string> {
  const fonts = new Map<string, string>();
  for (const [, key, ...spellings] of dot.matchAll(FONT_NAME)) {
    const text = spellings.find(Boolean)!;
    const font = key.toLowerCase() === "face" ? decodeXml(text) : text;
    if (fonts.set(lettersOf(font), font).size === MOST_NAMES) break;
  }
  return fonts;
}

/** Goes by the first font of a list that it knows, or whose name says enough. */
function nearestWidths(list: string, table: Table): Widths | undefined {
  for (const font of list.split(",")) {
    const letters = lettersOf(font);
    const style = (/bold|demi|black|heavy/.test(letters) ? BOLD : 0) |
      (/italic|oblique/.test(letters) ? ITALIC : 0);
    const plain = letters.replace(STYLE_WORDS, "");
    const family = rowOf(plain, table);
    // Also for the narrower Consolas, which many viewers do not have.
    if (MONOSPACE.test(font)) return { family: COURIER, style: 0 };
    if (family >= 0) return { family, style };
    if (SANS_SERIF.test(font)) return { family: HELVETICA, style };
    if (plain === "serif") return { family: TIMES, style };
  }
}

/** The row in which Graphviz finds a name of letters, or -1. */
function rowOf(name: string, { rows }: Table): number {
  return rows.findIndex(({ names }) => names.includes(name));
}

/** All that Graphviz compares of a name. */
function lettersOf(name: string): string {
  return name.replace(/[^a-z]/gi, "").toLowerCase();
}

/** Finds the table by way of the second name in its first row. */
function readTable(words: Int32Array): Table {
  const bytes = new Uint8Array(words.buffer);
  const stringAt = (address: number): string =>
    String.fromCharCode(...bytes.subarray(address, bytes.indexOf(0, address)));
  const wanted = new TextEncoder().encode("timesroman\0");
  const name = bytes.findIndex((byte, start) =>
    byte === wanted[0] && wanted.every((it, at) => bytes[start + at] === it)
  );
  const address = 4 * words.indexOf(4 * (words.indexOf(name) - 1));
  const rows = Array.from({ length: ROWS }, (_, row) => {
    const start = address + row * ROW_BYTES;
    const list = words[start / 4] / 4;
    const pointers = [...words.subarray(list, words.indexOf(0, list))];
    return {
      names: pointers.map(stringAt).map(lettersOf),
      bytes: bytes.slice(start, start + ROW_BYTES),
    };
  });
  return { address, rows };
}

function writeRow(
  { memory: words, module }: Instance,
  { address, rows }: Table,
  row: number,
  { family, style, names }: Widths & { names: string[] },
): void {
  const bytes = new Uint8Array(words.buffer);
  const pointers = names.map((name) => {
    const pointer = module._malloc(name.length + 1);
    bytes.set(new TextEncoder().encode(`${name}\0`), pointer);
    return pointer;
  });
  const list = module._malloc(4 * (names.length + 1));
  words.set([...pointers, 0], list / 4);

  const start = address + row * ROW_BYTES;
  const source = rows[family].bytes;
  words[start / 4] = list;
  bytes.set(source.subarray(UNITS_AT, WIDTHS_AT), start + UNITS_AT);
  // `<b>` and `<i>` add to the style that is in the name.
  for (let marked = 0; marked <= (BOLD | ITALIC); marked++) {
    const from = WIDTHS_AT + (marked | style) * STYLE_BYTES;
    const to = start + WIDTHS_AT + marked * STYLE_BYTES;
    bytes.set(source.subarray(from, from + STYLE_BYTES), to);
  }
}
