// The embedded Graphviz has no fonts. It measures text from tables: exactly for
// ASCII in a few families, and roughly for all else. So each text is given a
// font that we have, and narrowed if it outgrows the room it got.
import { unpack } from "../host/bytes.ts";
import { decodeXml, mendXml } from "../sanitize/xml.ts";
import { type Face, readFaces } from "../measure/font_file.ts";
import { MONOSPACE, SANS_SERIF } from "../measure/font_kinds.ts";

const SHIPPED = {
  Tinos: () => import("../assets/tinos.ts"),
  Arimo: () => import("../assets/arimo.ts"),
  Cousine: () => import("../assets/cousine.ts"),
  Symbols: () => import("../assets/symbols.ts"),
};
type Shipped = keyof typeof SHIPPED;

/** How far text may outgrow its room, in points: a table cell's padding. */
const SLACK = 2;

/** The least width, against its height, that text is narrowed to. */
const NARROWEST = 0.75;

/** How far browsers move a baseline. The fonts' own subscripts barely move. */
const SHIFTS = /* @__PURE__ */ new Map([["super", "33%"], ["sub", "-20%"]]);

/** Stands for a character that no font has. */
const BOX = "\u25a1";

const TEXT = /<text( [^>]*)>((?:[^<]|<\/?(?:tspan|textPath)[^>]*>)*)<\/text>/g;
const TEXT_OPERATION =
  /"pt": \[([-\d.]+),([-\d.]+)\],\s*"align": "\w",\s*"width": ([\d.]+),\s*"text": "((?:[^"\\]|\\.)*)"/g;
const INVISIBLE = /[\s\p{Cc}\p{Default_Ignorable_Code_Point}]/u;

interface Room {
  x: number;
  y: number;
  width: number;
}

const loaded = new Map<Shipped, Promise<Face[]>>();

/** Sets each text of safe SVG in a font, and returns the font files used. */
export async function typeset(
  svg: string,
  json: string,
  userFonts: readonly Uint8Array[],
  warn: (message: string) => void,
): Promise<{ svg: string; fonts: Uint8Array[] }> {
  const own = userFonts.flatMap(readFaces);
  const families = new Map<string, string>();
  const needed = new Set<Shipped>();
  for (const [, list] of svg.matchAll(/ font-family="([^"]*)"/g)) {
    if (families.has(list)) continue;
    const standIn = standInFor(list);
    needed.add(standIn);
    families.set(list, ownFamily(list, own) ?? standIn);
  }
  if (/[^ -~\n]|&#\d{4}/.test(svg)) needed.add("Symbols");
  const shipped = await Promise.all([...needed].map(load));
  const faces = [...own, ...shipped.flat()];
  const rooms = roomsIn(json);
  const missing = new Set<string>();

  svg = svg.replace(TEXT, (whole, attributes: string, content: string) => {
    const get = (name: string) =>
      attributes.split(` ${name}="`)[1]?.split('"')[0] ?? "";
    const family = families.get(get("font-family"));
    if (!family) return whole;
    const text = decodeXml(content.replace(/<[^>]*>/g, ""));
    const bold = get("font-weight") === "bold";
    const italic = /italic|oblique/.test(get("font-style"));
    const kin = faces.filter((face) => face.family === family);
    const face = kin.find((f) => f.bold === bold && f.italic === italic);
    const [size, x, y] = ["font-size", "x", "y"].map(get).map(Number);
    const width = size * measure(text, face ?? kin[0], faces, missing);
    const places = rooms.get(keyOf(text));
    const room = places ? nearest(places, x, -y).width + SLACK : width;
    const transform = room < width
      ? shrink(room / width, x, y - size * 0.3)
      : "";
    const font = ` font-family="'${mendXml(family)}'"`;
    const rest = attributes.replace(
      / (font-family|baseline-shift)="[^"]*"/g,
      "",
    );
    const shown = content.replace(/[^ -~]/gu, (c) => missing.has(c) ? BOX : c);
    // resvg shifts the baseline of a `tspan`, but not that of a `text`.
    const shift = SHIFTS.get(get("baseline-shift"));
    const body = shift
      ? `<tspan baseline-shift="${shift}">${shown}</tspan>`
      : shown;
    return `<text${font}${transform}${rest}>${body}</text>`;
  });
  if (missing.size > 0) warn(describeMissing([...missing]));
  return { svg, fonts: [...new Set(faces.map(({ file }) => file))] };
}

/** The attribute that makes text `across` times as wide, about a point. */
function shrink(across: number, x: number, y: number): string {
  const down = Math.min(1, across / NARROWEST);
  const matrix = [across, 0, 0, down, x * (1 - across), y * (1 - down)];
  return ` transform="matrix(${matrix.join(" ")})"`;
}

function standInFor(list: string): Shipped {
  if (MONOSPACE.test(list)) return "Cousine";
  return SANS_SERIF.test(list) ? "Arimo" : "Tinos";
}

/** The first family in a CSS list that the user has passed. */
function ownFamily(list: string, own: Face[]): string | undefined {
  const plain = (name: string) => name.replace(/["'\s]/g, "").toLowerCase();
  return decodeXml(list).split(",")
    .map((name) => own.find(({ family }) => plain(family) === plain(name)))
    .find(Boolean)?.family;
}

function load(family: Shipped): Promise<Face[]> {
  const faces = loaded.get(family) ?? SHIPPED[family]()
    .then(({ packed }) => Promise.all(packed.map(unpack)))
    .then((files) => files.flatMap(readFaces));
  loaded.set(family, faces);
  // A bundle's chunk that failed to arrive may arrive the next time.
  faces.catch(() => loaded.delete(family));
  return faces;
}

/** The width of a text in ems, at most. Adds what no font has to `missing`. */
function measure(
  text: string,
  face: Face,
  fallbacks: Face[],
  missing: Set<string>,
): number {
  const characters = [...text];
  const used = new Set<Face>();
  let width = 0;
  for (const character of characters) {
    const has = (face: Face) => face.advance(character) !== undefined;
    const source = has(face) ? face : fallbacks.find(has);
    if (source && source !== face) used.add(source);
    if (source) width += source.advance(character)!;
    else if (!INVISIBLE.test(character)) {
      missing.add(character);
      width += fallbacks.find((face) => face.advance(BOX))?.advance(BOX) ?? 1;
    }
  }
  // resvg sets the whole text in a fallback that has all its characters.
  for (const other of used) {
    const whole = characters
      .reduce((sum, character) => sum + (other.advance(character) ?? NaN), 0);
    if (whole > width) width = whole;
  }
  return width;
}

/**
 * The room that the layout gave each text. This is no job for `JSON.parse`,
 * since Graphviz writes control characters as they are.
 */
function roomsIn(json: string): Map<string, Room[]> {
  const rooms = new Map<string, Room[]>();
  for (const [, x, y, width, escaped] of json.matchAll(TEXT_OPERATION)) {
    const key = keyOf(escaped.replace(/\\[bfnrt]|\\(.)/g, "$1"));
    if (!rooms.has(key)) rooms.set(key, []);
    rooms.get(key)!.push({ x: Number(x), y: Number(y), width: Number(width) });
  }
  return rooms;
}

/** The same words may stand in several places, each in its own font. */
function nearest(rooms: Room[], x: number, y: number): Room {
  const distance = (room: Room) => Math.abs(room.x - x) + Math.abs(room.y - y);
  return rooms.reduce((a, b) => distance(b) < distance(a) ? b : a);
}

/** The two outputs spell spaces, backslashes and control characters differently. */
function keyOf(text: string): string {
  return text.replace(/[\s\p{Cc}\ufffd\\]/gu, "");
}

function describeMissing(characters: string[]): string {
  const shown = characters.slice(0, 10).map((character) => {
    const code = character.codePointAt(0)!.toString(16).toUpperCase();
    return `"${character}" (U+${code.padStart(4, "0")})`;
  });
  const more = characters.length > 10
    ? ` and ${characters.length - 10} more`
    : "";
  return `No font has a glyph for ${shown.join(", ")}${more}. Pass a font ` +
    'that does in the "fonts" option';
}
