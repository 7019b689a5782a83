// From a `fontname` to the family whose widths it is given, and to the fonts
// that stand in for it where it is not installed.
import { decodeXml } from "../../drawing/xml.ts";
import type { Face } from "./font_file.ts";

/** What a text asks of its family. */
export interface Style {
  bold: boolean;
  italic: boolean;
}

/** CSS's generic families, for each of which the package has a font. */
export type Kind = "serif" | "sans-serif" | "monospace";

/** A font, or several of one width. */
export interface Family {
  /** Matches its names, as their letters in lower case. */
  names: RegExp;
  kind: Kind;
  /** Its entry in the tables of widths. */
  table: string;
  /** How much wider it is than that entry. */
  scale?: number;
  /** Common fonts that are nearer to it than the usual ones of its kind. */
  alike?: string[];
  /** A `font-size-adjust` that leaves it as it is, and fits a substitute to it. */
  sizeAdjust?: string;
  /** The same as a factor, for the package's own substitute. */
  substituteSize?: number;
}

/** What a `fontname` comes to. */
export interface Font extends Style {
  family: Family;
  /** Which name of the list decided, or -1 if none says anything. */
  place: number;
}

/** The fonts of each kind that all systems have, or have a twin of. */
export const USUAL: Record<Kind, string[]> = {
  serif: ["Times", "Times New Roman"],
  "sans-serif": ["Helvetica", "Arial"],
  monospace: ["Courier", "Courier New"],
};

/** Names for which each system has a font of its own choice and width. */
export const GENERIC =
  /^(sans|serif|sans.?serif|mono|monospace|cursive|fantasy)$/i;

const TIMES: Family = {
  names:
    /^(times(new)?(roman)?|(free|liberation)?serif|nimbusroman|texgyretermes|tinos|thorndale)$/,
  kind: "serif",
  table: "Times",
};

const HELVETICA: Family = {
  names:
    /sans|helvetica|arial|arimo|albany|texgyreheros|tahoma|segoe|roboto|^lato|ubuntu|gothic|grotesk|geist|yahei|meiryo|pingfang|simhei/,
  kind: "sans-serif",
  table: "Helvetica",
};

const COURIER: Family = {
  names:
    /mono(?!type)|^cour(ier|$)|cousine|consol|menlo|monaco|(?<!uni)code(pro|nf)?$|texgyrecursor|cumberland|typewriter/,
  kind: "monospace",
  table: "Courier",
};

const CONSOLAS: Family = {
  names: /^consolas?$/,
  kind: "monospace",
  table: "Consolas",
  sizeAdjust: "ch-width 0.55",
  substituteSize: 0.916,
};

const sans = (table: string, names: RegExp, more?: Partial<Family>): Family => (
  { names, kind: "sans-serif", table, ...more }
);

const serif = (
  table: string,
  names: RegExp,
  more?: Partial<Family>,
): Family => ({ names, kind: "serif", table, ...more });

/** The first that matches serves. */
const FAMILIES: Family[] = [
  TIMES,
  COURIER,
  sans("Nunito", /^nunito/),
  sans("Trebuchet MS", /^trebuchet/),
  sans("Open Sans", /^opensans$/, { alike: ["Noto Sans"] }),
  sans("Noto Sans", /^(noto|droid)sans$/, { alike: ["Open Sans"] }),
  sans("Verdana", /^verdana/, { alike: ["DejaVu Sans"] }),
  sans("DejaVu Sans", /^(dejavu|bitstreamvera)sans$/, {
    alike: ["DejaVu Sans", "Verdana"],
  }),
  sans("Calibri", /^(calibri|carlito)/, {
    alike: ["Carlito"],
    sizeAdjust: "0.466",
    substituteSize: 0.9,
  }),
  // Room for the font itself, in which its substitute does not rattle.
  sans(
    "Helvetica",
    /^inter(variable|display)?$|systemui|applesystem|^notosans(cjk|jp|kr|[st]c)|sourcehansans/,
    {
      scale: 1.08,
    },
  ),
  sans(
    "Helvetica",
    /avantgarde|^(urw|century)gothic|lucida(sans|grande)|montserrat|poppins/,
    { scale: 1.12 },
  ),
  serif("Georgia", /^(georgia|gelasio)/, { alike: ["Gelasio"] }),
  serif("DejaVu Serif", /^(dejavu|bitstreamvera)serif$/, {
    alike: ["DejaVu Serif", "Noto Serif", "Georgia"],
  }),
  serif("Noto Serif", /^(noto|droid)serif$|bookman|merriweather/, {
    alike: ["Noto Serif", "Georgia"],
  }),
  serif("Times", /palatino|palladio|bookantiqua|century(sch|$)|cambria/, {
    scale: 1.12,
  }),
  HELVETICA,
  serif("Times", /serif|^times|garamond|baskerville|chancery|mincho|simsun/),
];

const STYLE_WORDS =
  /(?:semi|demi|extra)?bold|demi|black|heavy|italic|oblique|regular/g;

let last: [list: string, font: Font] | undefined;

/** Goes by the first font of a list that it knows, or whose name says enough. */
export function fontNamed(list: string): Font {
  // A picture asks for the same font over and over.
  if (last?.[0] !== list) last = [list, findFont(list)];
  return last[1];
}

function findFont(list: string): Font {
  for (const [place, name] of namesIn(list).entries()) {
    const letters = name.replace(/[^a-z]/gi, "").toLowerCase();
    const plain = letters.replace(STYLE_WORDS, "");
    // In a list of the user's, a wider font may serve in its place.
    const isAlone = !list.includes(",") ||
      list.includes(`,${USUAL.monospace},`);
    const family = CONSOLAS.names.test(letters) && isAlone
      ? CONSOLAS
      : FAMILIES.find(({ names }) => names.test(plain));
    if (family) return { family, place, ...styleIn(name) };
  }
  return { family: TIMES, place: -1, ...styleIn(list) };
}

/** Whether a name is one of `USUAL`. */
export function isUsual(name: string): boolean {
  return /^(times( new roman)?|helvetica|arial|courier( new)?)$/i.test(name);
}

/** The names in a list of fonts, without quotes. */
export function namesIn(list: string): string[] {
  return decodeXml(list).split(",")
    .map((name) => name.replace(/["']/g, "").trim());
}

/** The first font of a list that is among `faces`, in the nearest style. */
export function namedFace(
  list: string,
  faces: Face[],
  style: Style,
): Face | undefined {
  if (faces.length === 0) return undefined;
  const plain = (name: string) => name.replace(/[\s_-]/g, "").toLowerCase();
  const names = namesIn(list);
  // We always have this one. The names after it are for what it lacks.
  const sure = names.findIndex((name) => isUsual(name) || GENERIC.test(name));
  return names.slice(0, sure + 1 || undefined).flatMap((name) => {
    const wanted = plain(name);
    const exact = faces.filter(({ family }) => plain(family) === wanted);
    if (exact.length > 0) return inStyle(exact, style);
    const { bold, italic } = styleIn(name);
    const kin = faces.filter((face) =>
      plain(face.postscriptName) === wanted ||
      plain(face.family) === wanted.replace(STYLE_WORDS, "")
    );
    return inStyle(kin, {
      bold: bold || style.bold,
      italic: italic || style.italic,
    });
  })[0];
}

/** The faces, with those nearest to a style first. */
export function inStyle(faces: Face[], { bold, italic }: Style): Face[] {
  const distance = (face: Face) =>
    Number(face.bold !== bold) + 2 * Number(face.italic !== italic);
  return faces.toSorted((a, b) => distance(a) - distance(b));
}

/** The style that the name of a font tells of. */
export function styleIn(name: string): Style {
  return {
    bold: /bold|(?<!aca)demi|black|heavy/i.test(name),
    italic: /italic|oblique/i.test(name),
  };
}
