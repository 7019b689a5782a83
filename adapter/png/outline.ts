// Draws a line of text as the shapes of its glyphs, where `<text>` would put it.
import type { Run } from "../fonts/choose_fonts.ts";
import {
  BEFORE_ANCHOR,
  DECORATIONS,
  placesOn,
  THICKNESS,
} from "../fonts/line_places.ts";
import type { SvgText } from "../fonts/svg_text.ts";
import { EM, type Shaper } from "../fonts/shape.ts";

/**
 * `rise` lifts the line, in ems. `guide` is the `d` of the path that a label
 * follows, on which it is centred.
 */
export function outline(
  { attributes, inner }: SvgText,
  runs: Run[],
  shaper: Shaper,
  rise: number,
  guide?: string,
): string {
  const [x, y, size] = ["x", "y", "font-size"]
    .map((name) => Number(attributes[name] ?? 0));
  // In ems of the line.
  let width = 0;
  const glyphs = runs.flatMap((run) =>
    shaper.shape(run).map(({ id, advance, dx, dy }) => {
      const x = width + dx * run.size;
      width += advance *= run.size;
      return { run, id, advance, x, y: dy * run.size };
    })
  );
  const left = -width * (BEFORE_ANCHOR[attributes["text-anchor"]] ?? 0);
  const drop = Number(inner.at(-1)?.attributes.dy ?? 0);
  const onGuide = guide && placesOn(guide);
  const { fill = "black", "fill-opacity": opacity = 1 } = attributes;
  const shapes = glyphs.map(({ run, ...glyph }) => {
    const half = glyph.advance / 2;
    const middle = (left + glyph.x + half) * size;
    const at = onGuide ? onGuide(middle) : { x: x + middle, y, angle: 0 };
    const place = `translate(${at.x} ${at.y}) rotate(${
      at.angle * 180 / Math.PI
    })`;
    const down = drop - (glyph.y + rise) * size;
    const scale = run.size * size / EM;
    const across = (glyph.y * run.slant - half) * size;
    const matrix = [scale, 0, scale * run.slant, -scale, across, down];
    const element = shaper.elementOf(run.face, glyph.id);
    const pen = run.thickening
      ? ` stroke="${fill}" stroke-opacity="${opacity}" stroke-width="${
        run.thickening * EM
      }" stroke-linejoin="round"`
      : "";
    return `<g transform="${place} matrix(${matrix})"${pen}>${element}</g>`;
  });
  for (const [name, top] of Object.entries(DECORATIONS)) {
    if (guide || !attributes["text-decoration"]?.includes(name)) continue;
    shapes.push(
      `<rect x="${x + left * size}" y="${y - (top + rise) * size}" ` +
        `width="${width * size}" height="${THICKNESS * size}"/>`,
    );
  }
  return `<g fill="${fill}" fill-opacity="${opacity}">${shapes.join("")}</g>`;
}
