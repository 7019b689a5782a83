import type { Size } from "../../layout/types.ts";
import type { Image } from "../image.ts";
import { toBase64 } from "../host/bytes.ts";
import { digest } from "../svg/digest.ts";
import { imageInfo } from "./image_info.ts";
import { placementsOf, replacePlacements } from "./placements.ts";

const FIT = 'preserveAspectRatio="xMinYMin meet"';

/**
 * Puts the images into the SVG itself, so that it shows them anywhere. One that
 * is shown several times is stored once, as a symbol.
 */
export function inlineImages(svg: string, images: Image[]): string {
  const counts = new Map<string, number>();
  const contents = new Map<Image, string>();
  for (const [image, { length }] of placementsOf(svg, images)) {
    const content = digest(image.bytes);
    contents.set(image, content);
    counts.set(content, length + (counts.get(content) ?? 0));
  }
  const symbols = new Map<string, string>();
  let picture: string | undefined;
  const placed = replacePlacements(svg, images, ({ image, ...box }) => {
    const place = `x="${box.x}" y="${box.y}"`;
    const content = contents.get(image)!;
    if (counts.get(content) === 1) {
      const href = `xlink:href="${dataUri(image.bytes)}"`;
      return `<image ${href} ${sizeOf(inShape(image, box))} ${FIT} ${place}/>`;
    }
    const id = `image-${picture ??= digest(svg)}-${content}`;
    if (!symbols.has(id)) symbols.set(id, symbol(id, image.bytes));
    return `<use xlink:href="#${id}" ${sizeOf(box)} ${place}/>`;
  });
  if (symbols.size === 0) return placed;
  const end = placed.lastIndexOf("</svg>");
  const definitions = `<defs>\n${[...symbols.values()].join("\n")}\n</defs>\n`;
  return placed.slice(0, end) + definitions + placed.slice(end);
}

/** An image as a `data:` URI. */
export function dataUri(bytes: Uint8Array): string {
  const type = imageInfo(bytes)?.type ?? "svg+xml";
  return `data:image/${type};base64,${toBase64(bytes)}`;
}

function sizeOf({ width, height }: Size): string {
  return `width="${width}px" height="${height}px"`;
}

/** A browser stretches an SVG icon that has no `viewBox` to fill its box. */
function inShape({ bytes }: Image, box: Size): Size {
  const info = imageInfo(bytes);
  if (info?.type !== "svg+xml") return box;
  const scale = Math.min(box.width / info.width, box.height / info.height);
  return {
    width: Math.min(box.width, Math.ceil(info.width * scale)),
    height: Math.min(box.height, Math.ceil(info.height * scale)),
  };
}

function symbol(id: string, bytes: Uint8Array): string {
  const { width = 1, height = 1 } = imageInfo(bytes) ?? {};
  const size = `width="${width}" height="${height}"`;
  return `<symbol id="${id}" viewBox="0 0 ${width} ${height}" ${FIT} overflow="visible">` +
    `<image xlink:href="${dataUri(bytes)}" ${size}/></symbol>`;
}
