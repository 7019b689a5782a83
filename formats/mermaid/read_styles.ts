// The CSS of `style`, `classDef` and `linkStyle` as Graphviz's attributes.
import { fromCssColor } from "../build/css_color.ts";
import type { Input } from "../input/input.ts";
import type { Style } from "./flowchart.ts";

/** What some declarations come to. */
export interface Appearance {
  attributes: Record<string, string>;
  isDashed?: boolean;
  isRounded?: boolean;
  isBold?: boolean;
  isItalic?: boolean;
}

const COLORS = new Map([
  ["fill", "fillcolor"],
  ["stroke", "color"],
  ["color", "fontcolor"],
]);

/** The size of Graphviz's text, which stands for `1em`. */
const EM = 14;

export function readStyles(styles: Style[], input: Input): Appearance {
  const appearance: Appearance = { attributes: {} };
  for (const style of styles) {
    if (apply(style, appearance)) continue;
    const name = style.property.slice(0, 40);
    input.warn(`The style "${name}" is left out`, style.offset);
  }
  return appearance;
}

/** Later ones beat earlier ones. */
export function combine(appearances: Appearance[]): Appearance {
  return appearances.reduce(
    (all, { attributes, ...rest }) => ({
      ...all,
      ...rest,
      attributes: { ...all.attributes, ...attributes },
    }),
    { attributes: {} },
  );
}

/** Whether Graphviz has an equal for it. */
function apply({ property, value }: Style, to: Appearance): boolean {
  const set = (key: string, found: string | undefined): boolean => {
    if (found) to.attributes[key] = found;
    return !!found;
  };
  if (COLORS.has(property)) {
    return set(COLORS.get(property)!, fromCssColor(value));
  }
  if (property === "stroke-width") return set("penwidth", lengthOf(value, 0));
  if (property === "font-size") return set("fontsize", lengthOf(value, 1));
  if (property === "font-family") {
    return set("fontname", /^["']?(\w[\w -]*)/.exec(value)?.[1]);
  }
  if (property === "stroke-dasharray") to.isDashed = /[1-9]/.test(value);
  else if (property === "font-weight") to.isBold = /bold|[6-9]00/.test(value);
  else if (property === "font-style") to.isItalic = value !== "normal";
  else if (/^r[xy]$/.test(property)) to.isRounded = parseFloat(value) > 0;
  else return false;
  return true;
}

function lengthOf(css: string, least: number): string | undefined {
  const [, number, unit] = /^(\d+(?:\.\d*)?|\.\d+)(px|pt|r?em|%)?$/.exec(css) ??
    [];
  const scale = unit === "%" ? EM / 100 : unit?.endsWith("em") ? EM : 1;
  const length = Number((Number(number) * scale).toFixed(2));
  return length >= least && length <= 1000 ? String(length) : undefined;
}
