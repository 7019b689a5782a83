// Draws a line of text as the shapes of its glyphs, where `<text>` would put it.
import type { SvgText } from "../measure/svg_text.ts";
import type { Glyph } from "./shape.ts";

/** How much of a line lies before its anchor. */
const BEFORE_ANCHOR: Record<string, number> = { middle: 0.5, end: 1 };

/** The top of each decoration, in ems above the baseline. */
const DECORATIONS = { underline: -0.1, overline: 0.9, "line-through": 0.27 };
const THICKNESS = 0.05;

/** Into how many straight pieces a Bézier curve is cut. */
const STEPS = 16;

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
    const place = onGuide ? onGuide(middle) : `translate(${x + middle} ${y})`;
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

/** Gives the transform to the point at a distance from the path's middle. */
function placesOn(path: string): (distance: number) => string {
  const numbers = path.match(/-?[\d.]+/g)!.map(Number);
  const points = [{ x: numbers[0], y: numbers[1], along: 0 }];
  for (let start = 0; start + 7 < numbers.length; start += 6) {
    for (let step = 1; step <= STEPS; step++) {
      const [t, u] = [step / STEPS, 1 - step / STEPS];
      const weights = [u ** 3, 3 * u * u * t, 3 * u * t * t, t ** 3];
      const [x, y] = [0, 1].map((axis) =>
        weights.reduce(
          (sum, w, at) => sum + w * numbers[start + 2 * at + axis],
          0,
        )
      );
      const last = points.at(-1)!;
      const length = Math.hypot(x - last.x, y - last.y);
      if (length > 0) points.push({ x, y, along: last.along + length });
    }
  }
  return (distance) => {
    const along = points.at(-1)!.along / 2 + distance;
    // Past either end, the text goes straight on.
    const found = points.findIndex((point, at) =>
      at > 0 && point.along > along
    );
    const [from, to = from] = found < 0
      ? points.slice(-2)
      : points.slice(found - 1);
    const angle = Math.atan2(to.y - from.y, to.x - from.x) * 180 / Math.PI;
    return `translate(${from.x} ${from.y}) rotate(${angle}) ` +
      `translate(${along - from.along})`;
  };
}
