// Puts a job's images into a form that PNG and PDF can be made from.
//
// Within an image, resvg leaves out text and further images, and passes in
// silence over what it cannot read. So an SVG icon first goes through it alone,
// which turns text into outlines and tells of faults. For each node, resvg would
// also draw an icon on a layer as large as the picture, and decode a bitmap anew.
// So for PNG both are made into a small bitmap once.
import type { Image } from "../image.ts";
import type { Job } from "../job.ts";
import { binaryOf } from "../host/bytes.ts";
import { performResvg } from "../resvg/perform_resvg.ts";
import { lostTextIn, withIconFonts } from "./icon_fonts.ts";
import { type ImageInfo, imageInfo } from "./image_info.ts";
import { dataUri } from "./inline_images.ts";
import { type Placement, placementsOf } from "./placements.ts";
import { iconText } from "./svg_icon.ts";

/** What the images are for. */
export interface Target {
  /** Pixels to the point, for what is turned into a bitmap. */
  density: number;
  /** PDF's test of a simplified icon. Without it, the target is PNG. */
  canDrawIcon?(svg: string): boolean;
}

const MAX_PIXELS = 2 ** 24;
const LOST_IMAGE =
  /<image\b[^<>]*?href\s*=\s*["'](?!data:(?!image\/(?:webp|avif|bmp)))([^"';,]{1,60})/;
const SIZE = /width="[^"]*" height="[^"]*"/;

/** The images that `svg` shows. It warns of those that cannot be drawn. */
export async function redrawImages(
  svg: string,
  job: Job,
  target: Target,
): Promise<Image[]> {
  const zoom = Number(/ transform="scale\(([\d.]+)/.exec(svg)?.[1] ?? 1);
  const scaled = { ...target, density: target.density * zoom };
  const images: Image[] = [];
  for (const [image, placements] of placementsOf(svg, job.images)) {
    try {
      const bytes = await redraw(image.bytes, placements, scaled, job);
      const lost = await lostPartOf(image.bytes, job);
      if (lost) {
        job.warn(
          `The ${job.format.toUpperCase()} lacks part of the image "${image.name}": ${lost}`,
        );
      }
      images.push({ ...image, bytes });
    } catch (error) {
      job.signal?.throwIfAborted();
      job.warn(
        `The image "${image.name}" is left out of the ` +
          `${job.format.toUpperCase()}: ${(error as Error).message}`,
      );
    }
  }
  return images;
}

async function redraw(
  bytes: Uint8Array,
  placements: Placement[],
  { density, canDrawIcon }: Target,
  job: Job,
): Promise<Uint8Array> {
  const info = drawable(bytes);
  const { type, width, height } = info;
  const shown = density * placements.reduce(
    (most, box) =>
      Math.max(most, Math.min(box.width / width, box.height / height)),
    0,
  );
  if (type === "svg+xml") {
    const icon = await withIconFonts(iconText(bytes), job);
    const simple = await performResvg({ ...icon, simplify: true }, job.signal);
    const text = new TextDecoder().decode(simple);
    if (canDrawIcon?.(text)) return simple;
    return rasterize((size) => text.replace(SIZE, size), info, shown, job);
  }
  // PDFKit has no GIF, and misreads some kinds of PNG.
  const stays = canDrawIcon
    ? type === "jpeg"
    : placements.length === 1 || shown > 0.7;
  if (stays) return bytes;
  const framed = (size: string) =>
    `<svg ${size} xmlns="http://www.w3.org/2000/svg">` +
    `<image href="${dataUri(bytes)}" ${size}` +
    ' preserveAspectRatio="none"/></svg>';
  return rasterize(framed, info, canDrawIcon ? 1 : shown, job);
}

/** What of an SVG icon resvg passes over without a word. */
async function lostPartOf(
  bytes: Uint8Array,
  { options }: Job,
): Promise<string | undefined> {
  if (imageInfo(bytes)?.type !== "svg+xml") return undefined;
  const svg = iconText(bytes);
  // In a `switch`, other elements stand in for it.
  if (svg.includes("<foreignObject") && !svg.includes("<switch")) {
    return "HTML in a foreignObject";
  }
  const [, address] = LOST_IMAGE.exec(svg) ?? [];
  if (address) return `the image "${address}" within it`;
  const text = await lostTextIn(svg, options);
  return text &&
    `letters of "${text.slice(0, 40)}". Give each script a <text> of its own`;
}

function drawable(bytes: Uint8Array): ImageInfo {
  const info = imageInfo(bytes);
  if (!info || info.type === "webp") {
    const kind = info ? "WebP" : "of an unknown kind";
    throw new Error(`it is ${kind}. Use PNG, JPEG, GIF or SVG`);
  }
  const end = { png: "IEND", jpeg: "\xff\xd9" }[info.type as string];
  if (end && !binaryOf(bytes).includes(end)) {
    throw new Error("the file is cut short");
  }
  return info;
}

function rasterize(
  svgOfSize: (attributes: string) => string,
  { width, height }: ImageInfo,
  scale: number,
  { signal }: Job,
): Promise<Uint8Array> {
  scale = Math.min(scale, Math.sqrt(MAX_PIXELS / (width * height)));
  const [x, y] = [width, height]
    .map((side) => Math.max(1, Math.round(side * scale)));
  const svg = svgOfSize(`width="${x}" height="${y}"`);
  return performResvg({ svg, fonts: [] }, signal);
}
