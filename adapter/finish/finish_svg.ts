import type { Steps } from "../host/steps.ts";
import type { Image } from "../image.ts";
import { inlineImages } from "../images/inline_images.ts";
import { setDirections } from "../fonts/directions.ts";
import { safeSvg } from "../sanitize/safe_svg.ts";
import { painterFor, type Palette } from "../theme/paint.ts";
import { frame, mendViewBox } from "../svg/frame.ts";
import { uniqueIds } from "../svg/unique_ids.ts";
import { identify } from "./identify.ts";

/** SVG as Graphviz wrote it, and what is to be done to it, as plain data. */
export interface Unfinished {
  svg: string;
  /** What Graphviz drew it from, if its groups have no identity yet. */
  dot?: string;
  format: string;
  images: Image[];
  palette?: Palette;
  fit?: boolean;
  trusted?: boolean;
}

/** Makes SVG safe and fit for a page. This may run in a worker. */
export function* finishSvg(
  { svg, dot, format, images, palette, fit, trusted }: Unfinished,
): Steps<{ svg: string; warnings: string[] }> {
  const warnings: string[] = [];
  const warn = (message: string) => void warnings.push(message);
  if (dot !== undefined) svg = identify(svg, dot);
  svg = uniqueIds(mendViewBox(svg));
  svg = setDirections(trusted ? svg : safeSvg(svg, { format, images, warn }));
  if (palette) svg = (yield* painterFor(palette))(svg);
  return { svg: inlineImages(frame(svg, { fit, trusted }), images), warnings };
}
