// Other tones of a colour. Lightness is CIE's, which contrast follows. The hue is
// that of HSL, since along CIE's a blue turns violet as it gets lighter.
import { hsl, lab } from "../../common/color_spaces.ts";
import { contrast, shadeOf } from "./backdrop.ts";

/** How light a colour is, from 0 to 100. `NaN` if only a page knows it. */
export function lightnessOf(color: string): number {
  return lab(color).l;
}

/** How vivid a colour is, from 0 to 100. */
export function chromaOf(color: string): number {
  const { s, l } = hsl(color);
  return 100 * s * (1 - Math.abs(2 * l - 1)) || 0;
}

/** A colour of the same hue, as near to that lightness and chroma as there is one. */
export function tone(
  color: string,
  lightness: number,
  chroma = chromaOf(color),
): string {
  const toned = hsl(color);
  for (let [low, high] = [0, 1]; high - low > 0.002;) {
    toned.l = (low + high) / 2;
    toned.s = Math.min(1, chroma / 100 / (1 - Math.abs(2 * toned.l - 1)));
    if (lab(toned).l < lightness) low = toned.l;
    else high = toned.l;
  }
  return toned.formatHex();
}

/** The nearest tone with a contrast of `least` on the grey `behind`. */
export function legible(color: string, behind: number, least: number): string {
  const step = contrast(1, behind) > contrast(0, behind) ? 2 : -2;
  let lightness = lightnessOf(color);
  if (Number.isNaN(lightness)) return color;
  let found = color;
  while (contrast(shadeOf(found)!.grey, behind) < least) {
    lightness += step;
    if (lightness >= 100) return "#ffffff";
    if (lightness <= 0) return "#000000";
    found = tone(color, lightness);
  }
  return found;
}
