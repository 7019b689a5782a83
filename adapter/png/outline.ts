// Draws a line of text as the shapes of its glyphs, where `<text>` would put it.
import {
  BEFORE_ANCHOR,
  DECORATIONS,
  placesOn,
  THICKNESS,
} from "../measure/line_places.ts";
import type { SvgText } from "../measure/svg_text.ts";
import type { Glyph } from "./shape.ts";

/**
 * `rise` lifts the line, in ems. `guide` is the `d` of the path that a label
 * follows, on which it is centred.
 */
export function outline(
  { attributes, opening }: SvgText,
  glyphs: Glyph[],
  rise: number,
  guide?: string,
): string {
  const [x, y, size] = ["x", "y", "font-size"]
    .map((name) => Number(attributes[name] ?? 0));
  const width = glyphs.reduce((sum, { advance }) => sum + advance, 0);
  const left = -width * (BEFORE_ANCHOR[attributes["text-anchor"]] ?? 0);
  const drop = Number(/ dy="([\d.-]+)"/.exec(opening)?.[1] ?? 0);
  const onGuide = guide && placesOn(guide);
  const shapes = glyphs.map((glyph) => {
    const half = glyph.advance / 2;
    const middle = (left + glyph.x + half) * size;
    const at = onGuide ? onGuide(middle) : { x: x + middle, y, angle: 0 };
    const place = `translate(${at.x} ${at.y}) rotate(${
      at.angle * 180 / Math.PI
    })`;
    const [down, scale] = [drop - (glyph.y + rise) * size, glyph.scale * size];
    const matrix = [scale, 0, 0, -scale, -half * size, down];
    return `<g transform="${place} matrix(${matrix})">${glyph.element}</g>`;
  });
  for (const [name, top] of Object.entries(DECORATIONS)) {
    if (guide || !attributes["text-decoration"]?.includes(name)) continue;
    shapes.push(
      `<rect x="${x + left * size}" y="${y - (top + rise) * size}" ` +
        `width="${width * size}" height="${THICKNESS * size}"/>`,
    );
  }
  const paint = ["fill", "fill-opacity"].filter((name) => name in attributes)
    .map((name) => ` ${name}="${attributes[name]}"`);
  return `<g${paint.join("")}>${shapes.join("")}</g>`;
}
