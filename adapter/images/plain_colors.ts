import { rewriteTags, spellTag } from "../../drawing/tags.ts";
import type { Job } from "../job.ts";
import { loadColors } from "./css/colors.ts";

/**
 * Respells in hex the colours of a painted picture that only a browser knows: the
 * fallbacks of `var()`, and the one name that is younger than SVG.
 */
export async function withPlainColors(
  svg: string,
  { palette }: Job,
): Promise<string> {
  const colors = new Set(palette?.placeholders.values());
  if (svg.includes("rebeccapurple")) colors.add("rebeccapurple");
  if (colors.size === 0) return svg;
  const readColor = await loadColors();
  // To a browser, a fallback that is no colour is as if nothing had been set.
  const plain = (color: string, unset: string) =>
    colors.has(color) ? readColor(color) ?? unset : color;
  return rewriteTags(svg, undefined, (tag) => {
    const { attributes, attributes: { fill, stroke, style } } = tag;
    if (fill && !/^none$/i.test(fill)) attributes.fill = plain(fill, "black");
    if (stroke) attributes.stroke = plain(stroke, "none");
    if (style) {
      attributes.style = style
        .replace(/(?<=stop-color:)[^;]*/, (color) => plain(color, "black"));
    }
    return spellTag(tag);
  });
}
