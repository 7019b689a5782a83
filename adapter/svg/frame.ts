// The root element, which says how a picture sits in its surroundings.
import type { RenderOptions } from "../options.ts";

const SIZE = /<svg width="(\d+)pt" height="(\d+)pt"(\s+)viewBox="([^"]*)"/;
const ROOT = /<svg\b[^>]*/;
const ROOT_SIZE = /(<svg\b[^>]*?) width="[^"]*" height="[^"]*"/;

/** A line that is not centred, or that has more than a letter at either end. */
const FOLLOWS_DIRECTION = /text-anchor="[se]|">[^a-z<\n]|[^a-z]<\/text>/i;

/**
 * Makes the `viewBox` the whole picture. With a `margin`, Graphviz writes the
 * corners of the drawing there, which moves and stretches it.
 */
export function mendViewBox(svg: string): string {
  const [root, width, height, space, box] = SIZE.exec(svg) ?? [];
  if (!root) return svg;
  const whole = [0, 0, Number(width), Number(height)];
  const isWhole = box.split(" ")
    .every((value, at) => Math.abs(Number(value) - whole[at]) < 1);
  if (isWhole) return svg;
  const size = `width="${width}pt" height="${height}pt"`;
  return svg.replace(root, `<svg ${size}${space}viewBox="${whole.join(" ")}"`);
}

/** Keeps a page's direction of writing out, and lets its layout in if asked. */
export function frame(svg: string, { fit, trusted }: RenderOptions): string {
  if (fit) svg = svg.replace(ROOT_SIZE, '$1 width="100%" height="100%"');
  // Trusted SVG is Graphviz's own, as far as that works.
  return trusted && !FOLLOWS_DIRECTION.test(svg)
    ? svg
    : svg.replace(ROOT, '$& direction="ltr"');
}
