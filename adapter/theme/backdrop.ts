// What lies behind a point of a picture: the filled shapes so far, laid over
// each other in the order of drawing. Colours are kept as their greys, from 0
// for black to 1 for white, since only contrast is asked of them.
import { rgb } from "../../common/color_spaces.ts";
import { readCssColor } from "../../model/attributes/css_color.ts";
import type { Coordinates } from "../svg/outline.ts";

/** A colour, as far as contrast goes. */
export interface Shade {
  grey: number;
  opacity: number;
}

/** A filled shape. */
export interface Area extends Shade {
  outline: Coordinates[];
  /** Whether the graph chose the colour, and not the theme. */
  chosen: boolean;
}

/** The filled shapes of a picture, from the back to the front. */
export class Backdrop {
  readonly #paper: number;
  readonly #areas: (Area & { box: number[] })[] = [];

  constructor(paper: Shade) {
    this.#paper = paper.grey;
  }

  /** How many shapes there are. Setting it drops those in front. */
  get depth(): number {
    return this.#areas.length;
  }
  set depth(depth: number) {
    this.#areas.length = depth;
  }

  add({ outline, grey, opacity, chosen }: Area): void {
    this.#areas.push({ outline, grey, opacity, chosen, box: boxOf(outline) });
  }

  /** The grey at a point, and whether it is mostly of the graph's choosing. */
  at([x, y]: Coordinates): { grey: number; chosen: boolean } {
    let [grey, chosen] = [this.#paper, false];
    for (const area of this.#areas) {
      const { box, opacity } = area;
      if (x < box[0] || y < box[1] || x > box[2] || y > box[3]) continue;
      if (!encloses(area.outline, x, y)) continue;
      grey += (area.grey - grey) * opacity;
      if (opacity > 0.9) chosen = area.chosen;
    }
    return { grey, chosen };
  }
}

/** Nothing for what is no colour, or one that only a page knows. */
export function shadeOf(color: string): Shade | undefined {
  if (shades.size > 1000) shades.clear();
  if (!shades.has(color)) shades.set(color, readShade(color));
  return shades.get(color);
}

/** A picture has few colours, and the next has mostly the same. */
const shades = /* @__PURE__ */ new Map<string, Shade | undefined>();

function readShade(color: string): Shade | undefined {
  const { r, g, b, opacity } = rgb(readCssColor(color)?.fallback ?? color);
  if (Number.isNaN(r + g + b)) return undefined;
  const luminance = 0.2126 * linear(r / 255) + 0.7152 * linear(g / 255) +
    0.0722 * linear(b / 255);
  return { grey: encoded(luminance), opacity };
}

/** The contrast ratio of WCAG between two greys, from 1 to 21. */
export function contrast(one: number, other: number): number {
  const ratio = (linear(one) + 0.05) / (linear(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** The left, top, right and bottom of some points. */
export function boxOf(points: Coordinates[]): number[] {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const point of points) {
    box[0] = Math.min(box[0], point[0]);
    box[1] = Math.min(box[1], point[1]);
    box[2] = Math.max(box[2], point[0]);
    box[3] = Math.max(box[3], point[1]);
  }
  return box;
}

/** The curve of sRGB, as WCAG has it. */
function linear(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

function encoded(light: number): number {
  return light <= 0.0031308
    ? light * 12.92
    : 1.055 * light ** (1 / 2.4) - 0.055;
}

/** By the even-odd rule. */
function encloses(outline: Coordinates[], x: number, y: number): boolean {
  let isInside = false;
  let last = outline.at(-1)!;
  for (const next of outline) {
    const x0 = last[0], y0 = last[1], x1 = next[0], y1 = next[1];
    if (y0 > y !== y1 > y && x < x0 + (x1 - x0) * (y - y0) / (y1 - y0)) {
      isInside = !isInside;
    }
    last = next;
  }
  return isInside;
}
