import { spellTag, tagsOf } from "../../drawing/tags.ts";
import { unlessAborted } from "../host/deadline.ts";
import type { Job } from "../job.ts";
import { inlineImages } from "../images/inline_images.ts";
import { withPlainColors } from "../images/plain_colors.ts";
import { redrawImages } from "../images/redraw_images.ts";
import { RenderError } from "../render_error.ts";
import { safeSvg } from "../sanitize/safe_svg.ts";
import { performResvg } from "../resvg/perform_resvg.ts";
import { typeset } from "./typeset.ts";

/** Graphviz's default for bitmaps. Its SVG has 72 units to the inch. */
const DEFAULT_DPI = 96;

/** The same side as in Graphviz's own PNG, and an area of 256 MB. */
const MAX_SIDE = 32767;
const MAX_PIXELS = 2 ** 26;

/** Makes a PNG from the `svg` and `json` outputs of one layout. */
export async function drawPng(
  svg: string,
  json: string,
  job: Job,
): Promise<Uint8Array> {
  const { options, images, signal, warn, paint } = job;
  // resvg needs well-formed XML. What this leaves out, a PNG cannot hold.
  svg = safeSvg(svg, { format: "svg", images, warn: () => {} });
  svg = await withPlainColors(paint?.(svg) ?? svg, job);
  const text = await unlessAborted(typeset(svg, options, warn), signal);
  // Where the graph sets a resolution, Graphviz has scaled the SVG by it.
  const [, dpi] = /^ {2}"(?:dpi|resolution)": "([^"]+)"/m.exec(json) ?? [];
  const scale = Number.parseFloat(dpi) > 0 ? 1 : DEFAULT_DPI / 72;
  // Twice as fine, since an image seldom starts on a whole pixel.
  const drawable = await redrawImages(svg, job, { density: 2 * scale });
  const input = {
    svg: inlineImages(inPixels(text.svg, scale, warn), drawable),
    fonts: text.fonts,
  };
  return performResvg(input, signal).catch((cause) => {
    signal?.throwIfAborted();
    throw new RenderError(`Cannot make the PNG: ${cause.message}`, { cause });
  });
}

/** Gives the SVG a size in whole pixels. */
function inPixels(svg: string, scale: number, warn: Job["warn"]): string {
  const [root] = tagsOf(svg, "svg");
  const [width, height] = ["width", "height"]
    .map((side) => Number.parseFloat(root?.attributes[side]) * scale);
  if (!(width >= 0 && height >= 0)) {
    throw new RenderError("Cannot make the PNG: the graph has no size");
  }
  const fit = Math.min(
    1,
    MAX_SIDE / Math.max(width, height),
    Math.sqrt(MAX_PIXELS / (width * height)),
  );
  const [x, y] = [width, height]
    .map((side) => Math.max(1, Math.round(side * fit)));
  if (fit < 1) {
    warn(`The graph is too large for a PNG, and was scaled to ${x} × ${y}`);
  }
  const size = { width: `${x}`, height: `${y}`, preserveAspectRatio: "none" };
  Object.assign(root.attributes, size);
  return svg.slice(0, root.start) + spellTag(root) + svg.slice(root.end);
}
