import type { Steps } from "../host/steps.ts";
import type { Theme } from "../options.ts";
import { ifLong, step } from "../workers/perform.ts";
import {
  markColors,
  type Marked,
  type Marking,
  needsMarks,
} from "./mark_colors.ts";
import type { Palette } from "./paint.ts";

/** The formats that hold data about a graph, on which a theme has no bearing. */
const DATA = /^(?:canon|x?dot|gv|json|plain|cmap|is?map)/i;

/**
 * Gives the DOT to draw for a theme, and what colours the SVG of it. `viaSvg`
 * says whether the engine makes this format from an SVG.
 *
 * @throws {TypeError} If the format cannot be drawn dark.
 */
export function* applyTheme(
  dot: string,
  format: string,
  viaSvg: boolean,
  theme: Theme = "light",
  signal?: AbortSignal,
  isClean = false,
): Steps<{ dot: string; palette?: Palette }> {
  const forPage = /^svg(?:_inline)?(?::(?!cairo)|$)/i.test(format);
  if (!forPage && !viaSvg) {
    if (theme !== "dark" || DATA.test(format)) return { dot };
    throw new TypeError(
      `The dark theme cannot be drawn as "${format}" by this engine. It needs ` +
        'SVG or HTML, or PNG or PDF with engine: "embedded"',
    );
  }
  if (theme === "auto" && !forPage) theme = "light";
  // The look's defaults have colours of their own, so none needs telling apart.
  const marking = { chosen: theme !== "light" && !isClean, forPage };
  const { placeholders, ...marked } = needsMarks(dot, marking)
    ? yield* step(
      { markColorsOf },
      { dot, marking },
      ifLong(dot.length, signal),
    )
    : { dot, placeholders: new Map() };
  const palette: Palette = {
    theme,
    forPage,
    isClean,
    isFile: forPage && !/^svg_inline/i.test(format),
    placeholders,
  };
  return { ...marked, palette };
}

/** `markColors` as a worker's task. */
export function markColorsOf(
  { dot, marking }: { dot: string; marking: Marking },
): Marked {
  return markColors(dot, marking);
}
