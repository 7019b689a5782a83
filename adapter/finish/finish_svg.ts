import type { Image } from "../image.ts";
import { inlineImages } from "../images/inline_images.ts";
import { setDirections } from "../measure/directions.ts";
import { safeSvg } from "../sanitize/safe_svg.ts";
import { painterFor, type Palette } from "../theme/paint.ts";
import { frame, mendViewBox } from "../svg/frame.ts";
import { uniqueIds } from "../svg/unique_ids.ts";

/** SVG as Graphviz wrote it, and what is to be done to it, as plain data. */
export interface Unfinished {
  svg: string;
  format: string;
  images: Image[];
  palette?: Palette;
  fit?: boolean;
  trusted?: boolean;
}

/** Makes SVG safe and fit for a page. This may run in a worker. */
export async function finishSvg(
  { svg, format, images, palette, fit, trusted }: Unfinished,
): Promise<{ svg: string; warnings: string[] }> {
  const warnings: string[] = [];
  const warn = (message: string) => void warnings.push(message);
  svg = uniqueIds(mendViewBox(svg));
  svg = setDirections(trusted ? svg : safeSvg(svg, { format, images, warn }));
  if (palette) svg = (await painterFor(palette))(svg);
  return { svg: inlineImages(frame(svg, { fit, trusted }), images), warnings };
}
