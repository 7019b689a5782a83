// Graphviz copies the names of fonts, images and stylesheets into SVG as they
// are, and what they add to it cannot be told from Graphviz's own elements
// afterwards. So they are escaped before Graphviz sees them.
import { rewriteValues } from "./rewrite_values.ts";

/** Those names, and what other versions of Graphviz may copy as well. */
const COPIED = /fontname|face|image|shapefile|src|stylesheet|class|id$/;

/**
 * What has no room for an entity: a `;` means something among colours, and the
 * drawing operations of `_background`, which name fonts, count their bytes.
 */
const COUNTED = /color|^_background$/;

/** Formats that give the values back, for other programs to read. */
const DATA = /^(canon|gv|plain|plain-ext|x?dot[\d.]*|(x?dot_)?json0?)(:|$)/i;

/** Whether values could turn into markup in this format. */
export function needsEscaping(format: string): boolean {
  return !DATA.test(format);
}

/** Makes DOT in which no value can add an element or an attribute to SVG. */
export function escapeValues(dot: string): string {
  return dot.includes("<") || dot.includes('\\"')
    ? rewriteValues(dot, escaped)
    : dot;
}

function escaped(key: string, value: string): string {
  // Quotes alone, as in `"Fira Sans", serif`, start nothing. They stay, so that
  // the font is found, and `safeSvg` escapes them.
  if (!/[<=>]/.test(value)) return value;
  if (COUNTED.test(key)) return value.replaceAll('"', "'");
  // A stylesheet stands outside any element, where even a `<` is markup.
  return COPIED.test(key) && (value.includes('"') || key === "stylesheet")
    ? value.replaceAll('"', "&quot;").replaceAll("<", "&lt;")
    : value;
}
