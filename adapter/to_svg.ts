import type { RenderOptions, Source } from "./options.ts";
import { renderText } from "./render.ts";

/**
 * Draws a graph as SVG that is safe to put into a page.
 *
 * ```ts
 * import { toSvg } from "@dotloom/graphviz/adapter";
 *
 * const svg = await toSvg("graph { hub -- { a b c } }", { layout: "twopi" });
 * console.log(svg); // …<svg …<title>hub</title>…</svg>
 * ```
 */
export function toSvg(
  source: Source,
  options: RenderOptions = {},
): Promise<string> {
  return renderText("toSvg", ["svg", "svg_inline"], source, options);
}
