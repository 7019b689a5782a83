// Puts a job's images into a form that PNG and PDF can be made from.
//
// Within an image, resvg leaves out text and further images, and passes in
// silence over what it cannot read. So an SVG icon first goes through it alone,
// which turns text into outlines and tells of faults. For each node, resvg would
// also draw an icon on a layer as large as the picture, and decode a bitmap anew.
// So for PNG both are made into a small bitmap once.
import { rewriteTags, spellTag, tagsOf } from "../../drawing/tags.ts";
import { decodeXml } from "../../drawing/xml.ts";
import type { Image } from "../image.ts";
import type { Job } from "../job.ts";
import { performResvg } from "../resvg/perform_resvg.ts";
import { readDataUri } from "./data_uris.ts";
import { lostTextIn, withIconFonts } from "./icon_fonts.ts";
import { imageInfo, pixelsFor } from "./image_info.ts";
import { dataUri } from "./inline_images.ts";
import { type Placement, placementsOf } from "./placements.ts";
import { plainBitmap } from "./plain_bitmap.ts";
import { type Lack, plainIcon } from "./plain_icon.ts";
import { iconText } from "./svg_icon.ts";

/** What the images are for. */
export interface Target {
  /** Pixels to the point, for what is turned into a bitmap. */
  density: number;
  /** PDF's test of a simplified icon. Without it, the target is PNG. */
  canDrawIcon?(svg: string): boolean;
}

/** The images that `svg` shows. It warns of those that cannot be drawn. */
export async function redrawImages(
  svg: string,
  job: Job,
  target: Target,
): Promise<Image[]> {
  const [graph] = tagsOf(svg, "g");
  const zoom = /scale\(([\d.]+)/.exec(graph?.attributes.transform)?.[1] ?? 1;
  const scaled = { ...target, density: target.density * Number(zoom) };
  const format = job.format.toUpperCase();
  const images: Image[] = [];
  for (const [image, placements] of placementsOf(svg, job.images)) {
    const name = `"${image.title ?? image.name}"`;
    const lacked = new Set<string>();
    const lack = (part: string) => void lacked.add(part);
    try {
      const bytes = await redraw(image.bytes, placements, scaled, job, lack);
      images.push({ ...image, bytes });
    } catch (error) {
      job.signal?.throwIfAborted();
      const { message = error } = error as Error;
      job.warn(`The image ${name} is left out of the ${format}: ${message}`);
      continue;
    }
    for (const part of [...lacked].slice(0, 3)) {
      job.warn(`The ${format} lacks part of the image ${name}: ${part}`);
    }
  }
  return images;
}

async function redraw(
  bytes: Uint8Array,
  placements: Placement[],
  { density, canDrawIcon }: Target,
  job: Job,
  lack: Lack,
): Promise<Uint8Array> {
  const { signal } = job;
  const { type, width = 1, height = 1 } = imageInfo(bytes) ?? {};
  const shown = density * placements.reduce(
    (most, box) =>
      Math.max(most, Math.min(box.width / width, box.height / height)),
    0,
  );
  if (type !== "svg+xml") {
    // PDFKit has no GIF, and misreads some kinds of PNG.
    const mayStay = canDrawIcon
      ? type === "jpeg"
      : placements.length === 1 || shown > 0.7;
    const scale = canDrawIcon && type !== "jpeg" ? 1 : shown;
    return plainBitmap(bytes, { mayStay, scale, signal }, lack);
  }
  const simple = await simplify(bytes, job, lack);
  const text = new TextDecoder().decode(simple);
  if (canDrawIcon?.(text)) return simple;
  const svg = resized(text, pixelsFor({ width, height }, shown));
  return performResvg({ svg, fonts: [] }, signal);
}

/** An icon as groups, paths and images alone. */
async function simplify(
  bytes: Uint8Array,
  job: Job,
  lack: Lack,
): Promise<Uint8Array> {
  const plain = await plainIcon(iconText(bytes), lack);
  const lost = await lostTextIn(plain, job.options);
  if (lost) {
    const letters = `letters of "${lost.slice(0, 40)}"`;
    lack(`${letters}. Give each script a <text> of its own`);
  }
  const icon = await withIconFonts(
    await withInnerImages(plain, job, lack),
    job,
  );
  return performResvg({ ...icon, simplify: true }, job.signal);
}

/** Makes the images within an icon plain too. */
async function withInnerImages(
  svg: string,
  job: Job,
  lack: Lack,
): Promise<string> {
  const tags = new Map<number, string>();
  for (const tag of tagsOf(svg, "image")) {
    const key = Object.keys(tag.attributes).find((it) => /(^|:)href$/.test(it));
    if (!key) continue;
    const address = decodeXml(tag.attributes[key]).trim();
    try {
      if (!/^data:/i.test(address)) throw new Error("it is only an address");
      const bytes = readDataUri(address);
      const wish = { mayStay: true, scale: 1, signal: job.signal };
      tag.attributes[key] = dataUri(
        imageInfo(bytes)?.type === "svg+xml"
          ? await simplify(bytes, job, lack)
          : await plainBitmap(bytes, wish, lack),
      );
    } catch (error) {
      job.signal?.throwIfAborted();
      const [name] = /^[^;,]{0,60}/.exec(address)!;
      lack(`the image "${name}" within it, as ${(error as Error).message}`);
      delete tag.attributes[key];
    }
    tags.set(tag.start, spellTag(tag));
  }
  return rewriteTags(svg, "image", ({ start }) => tags.get(start));
}

function resized(svg: string, [width, height]: number[]): string {
  const [root] = tagsOf(svg, "svg");
  Object.assign(root.attributes, { width: `${width}`, height: `${height}` });
  return svg.slice(0, root.start) + spellTag(root) + svg.slice(root.end);
}
