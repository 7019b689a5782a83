// Other tones of a colour. They are made in CIE LCh, where the lightness can
// change while the hue looks the same.
import { hcl, rgb } from "d3-color";
import { contrast, shadeOf } from "./backdrop.ts";

/** How light a colour is, from 0 to 100. `NaN` if only a page knows it. */
export function lightnessOf(color: string): number {
  return hcl(color).l;
}

/** The colour at another lightness, `boost` times as vivid, but at most `chroma`. */
export function tone(
  color: string,
  lightness: number,
  chroma = 150,
  boost = 1,
): string {
  const { h, c } = hcl(color);
  const toned = hcl(h || 0, Math.min(c * boost || 0, chroma), lightness);
  // Cutting off what a screen cannot show would turn the hue.
  while (toned.c > 0 && !toned.displayable()) {
    toned.c = Math.max(0, toned.c - 2);
  }
  return rgb(toned).formatHex();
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
