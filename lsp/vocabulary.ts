// The attributes and their values, as an editor offers and explains them.
import {
  ARROWS,
  COLORS,
  COMPASS,
  EDGE_STYLES,
  LAYOUTS,
  LINE_STYLES,
  NODE_STYLES,
  OLD_ARROWS,
  PALETTES,
  SHADED_COLORS,
  SHAPES,
  SPECS,
} from "../model/attributes/table.ts";
import { paletteSize } from "../model/check/colors.ts";
import { isKnown, placesNamed, placesOf } from "../model/check/placement.ts";
import { DESCRIPTIONS } from "./descriptions.ts";
import type { Holder } from "./surroundings.ts";

/** The names of the attributes that apply to `holder`. */
export function attributesOf(holder: Holder): string[] {
  const letters = holder === "C" ? /[CS]/ : new RegExp(holder);
  return Object.keys(SPECS).filter((key) => letters.test(placesOf(key)));
}

/** What an attribute does, in Markdown. */
export function describeAttribute(key: string): string | undefined {
  if (!isKnown(key)) return undefined;
  return `${DESCRIPTIONS[key]}\n\nFor ${placesNamed(key)}.`;
}

/** The kinds of value that an attribute takes. A word among them starts with `'`. */
export function kindsOf(key: string): string[] {
  return isKnown(key) ? SPECS[key].split(" ").slice(1) : [];
}

/** The words that an attribute of `holder` takes. */
export function wordsOf(key: string, holder: Holder): readonly string[] {
  if (key === "colorscheme") return ["x11", "svg", ...palettes()];
  return kindsOf(key).flatMap((kind) => {
    switch (kind) {
      case "bool":
        return ["true", "false"];
      case "shape":
        return SHAPES;
      case "color":
      case "colors":
        return [...COLORS, ...SHADED_COLORS].sort();
      case "arrow":
        return [...ARROWS, "odot", "obox", "odiamond", "oinv", ...OLD_ARROWS];
      case "style":
        return [...LINE_STYLES, ...holder === "E" ? EDGE_STYLES : NODE_STYLES];
      case "layout":
        return LAYOUTS;
      case "port":
        return COMPASS;
      default:
        return /^'./.test(kind) ? kind.slice(1) : [];
    }
  });
}

/** The table has each family of palettes in its largest size. */
function palettes(): string[] {
  return PALETTES.flatMap((largest) => {
    const most = paletteSize(largest)!;
    const family = largest.slice(0, -`${most}`.length);
    return Array.from({ length: most - 2 }, (_, at) => family + (at + 3));
  });
}
