// Graphviz knows an SVG file only by `<?xml` at its very start and `<svg` at the
// start of a line. It takes for its size the first `width="…"` and `height="…"`
// that it comes upon, be that in `stroke-width` or in percent. The file is read
// here a byte to a character, so that any encoding but UTF-16 stays as it is.
import { spellTag, type Tag, tagsOf } from "../../drawing/tags.ts";
import { binaryOf, fromBinary } from "../host/bytes.ts";

const PREAMBLE = /^(?:\xef\xbb\xbf)?\s*(<\?xml\s[^>]*>)?/;

/** Points to the unit, as Graphviz counts: a bare number is points to it. */
// deno-fmt-ignore
const UNITS: Record<string, number> = {
  "": 1, pt: 1, px: 0.75, pc: 12, in: 72, cm: 72 / 2.54, mm: 7.2 / 2.54,
};

/** Ems to the unit, for those that follow the font. */
const EMS: Record<string, number> = { em: 1, rem: 1, ex: 0.5, ch: 0.5 };

/** What a browser gives an image that says nothing of its size. */
const UNSIZED = [300, 150];

/** Stands for any larger side, so that it is still a number when it is read back. */
const HUGE = 1e30;

/** The root's tag, and the whole file. */
interface Root extends Tag {
  text: string;
}

/** Spells an SVG file so that Graphviz finds its size. Other files stay. */
export function withPlainSize(bytes: Uint8Array): Uint8Array {
  const root = rootOf(bytes);
  if (!root) return bytes;
  const { text, start, end, attributes } = root;
  const [width, height] = sizeOf(root).map(([size, unit]) => size + unit);
  const found = ["width", "height"]
    .map((name) => new RegExp(`${name}="([^"]*)`).exec(text)?.[1]);
  const [preamble, declaration = '<?xml version="1.0"?>'] = PREAMBLE
    .exec(text)!;
  const startsLine = !text.slice(text.lastIndexOf("\n", start) + 1, start)
    .trim();
  const isPlain = text.startsWith("<?xml") && startsLine &&
    "xmlns" in attributes &&
    found[0] === width && found[1] === height;
  if (isPlain) return bytes;

  const { width: _, height: __, ...others } = attributes;
  // SVG that was cut from a page has none.
  others.xmlns ??= "http://www.w3.org/2000/svg";
  if (text.includes("xlink:")) {
    others["xmlns:xlink"] ??= "http://www.w3.org/1999/xlink";
  }
  // A size in a comment would be found first.
  const before = text.slice(preamble.length, start)
    .replace(/<!--[^]*?-->/g, (comment) => comment.replaceAll('"', "'"));
  const tag = spellTag({ ...root, attributes: { width, height, ...others } });
  return fromBinary(`${declaration}${before}\n${tag}${text.slice(end)}`);
}

/** The file for an installed Graphviz, which may not find an indented `<svg`. */
export function unindented(bytes: Uint8Array): Uint8Array {
  const { text = "", start = 0 } = rootOf(bytes) ?? {};
  return start === 0 || text[start - 1] === "\n"
    ? bytes
    : fromBinary(`${text.slice(0, start)}\n${text.slice(start)}`);
}

/** The sides of an SVG file in points, or none if it is no SVG. */
export function iconSize(bytes: Uint8Array): number[] {
  const root = rootOf(bytes);
  return root ? sizeOf(root).map(([size, unit]) => size * UNITS[unit]) : [];
}

/** The text of an SVG file, in the encoding that it declares. */
export function iconText(bytes: Uint8Array): string {
  const [, declaration = ""] = PREAMBLE.exec(binaryOf(bytes.subarray(0, 256)))!;
  const encoding = /encoding\s*=\s*["']([^"']+)/.exec(declaration)?.[1];
  // Some programs declare UTF-16 and write UTF-8. True UTF-16 is not read.
  return new TextDecoder(encoding?.replace(/utf-16/i, "utf-8")).decode(bytes);
}

function rootOf(bytes: Uint8Array): Root | undefined {
  if (!/^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 256)))) return;
  const text = binaryOf(bytes);
  const [tag] = tagsOf(text, "svg");
  return tag && { ...tag, text };
}

type Length = [size: number, unit: string];

/** A side in percent or left out follows from the `viewBox`. */
function sizeOf({ attributes }: Root): Length[] {
  const value = (name: string) => attributes[name]?.trim().toLowerCase() ?? "";
  const em = Number(/^([\d.]+)(px)?$/.exec(value("font-size"))?.[1] ?? 16);
  const sides = ["width", "height"].map((name): Length => {
    const [, size, unit] = /^\+?([\d.]+(?:e[+-]?\d+)?)(.*)/.exec(value(name)) ??
      [];
    return Object.hasOwn(EMS, unit)
      ? [round(Number(size) * EMS[unit] * (unit === "rem" ? 16 : em)), ""]
      : [Math.min(Number(size), HUGE), unit];
  });
  const [width, height] = sides.map(([size, unit]) =>
    size > 0 && Object.hasOwn(UNITS, unit)
  );
  const box = value("viewBox").split(/[\s,]+/).slice(2, 4).map(Number);
  if (width && height) return sides;
  if (box[0] > 0 && box[1] > 0) {
    const given = width ? 0 : 1;
    const [size, unit] = width || height ? sides[given] : [box[given], ""];
    return box.map((side) => [round(side * size / box[given]), unit]);
  }
  return sides.map((side, at) =>
    [width, height][at] ? side : [UNSIZED[at], ""]
  );
}

function round(value: number): number {
  return Math.min(Number(value.toPrecision(6)), HUGE);
}
