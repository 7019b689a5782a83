import type { Size } from "../../layout/types.ts";
import { binaryOf, viewOf } from "../host/bytes.ts";
import { orientationIn } from "./bitmap/exif.ts";
import { readJpeg } from "./bitmap/jpeg.ts";
import { chunksOf } from "./bitmap/png.ts";
import { iconSize } from "./svg_icon.ts";

/** What the head of an image file says. */
export interface ImageInfo {
  /** The media type, without `image/`. */
  type: "png" | "jpeg" | "gif" | "webp" | "svg+xml";
  /** In pixels, once it is upright. Of SVG, only the ratio of the sides counts. */
  width: number;
  height: number;
  /** How it is to be turned, as Exif counts. */
  orientation: number;
}

/** The most pixels of an image that is drawn anew. */
const MAX_PIXELS = 2 ** 24;
const MAX_SIDE = 2 ** 15;

/** The kind and size of an image. Nothing if it is none, or has no size. */
export function imageInfo(bytes: Uint8Array): ImageInfo | undefined {
  const start = binaryOf(bytes.subarray(0, 16));
  const view = viewOf(bytes);
  const info = (type: ImageInfo["type"], size: number[], exif?: Uint8Array) => {
    const orientation = orientationIn(exif);
    const [width, height] = orientation > 4 ? size.reverse() : size;
    return width > 0 && height > 0
      ? { type, width, height, orientation }
      : undefined;
  };
  try {
    if (start.startsWith("\x89PNG")) {
      const size = [view.getUint32(16), view.getUint32(20)];
      return info("png", size, chunksOf(bytes, "eXIf")[0]);
    }
    if (start.startsWith("GIF8")) {
      return info("gif", [view.getUint16(6, true), view.getUint16(8, true)]);
    }
    if (start.startsWith("\xff\xd8")) {
      const { size, exif } = readJpeg(bytes);
      return info("jpeg", size, exif);
    }
    if (start.includes("WEBPVP8")) return info("webp", webpSize(view));
    return info("svg+xml", iconSize(bytes));
  } catch {
    // The file ends before its head does.
    return undefined;
  }
}

/**
 * What to show Graphviz, which only measures an image. It warns of every WebP
 * and misreads most kinds, as it does a JPEG with fill bytes or on its side. So
 * it gets the head of a GIF of that size.
 */
export function measurable(bytes: Uint8Array): Uint8Array {
  const { type, width = 0, height = 0 } = imageInfo(bytes) ?? {};
  if (!type || type === "svg+xml" || Math.max(width, height) > 0xffff) {
    return bytes;
  }
  const head = new TextEncoder().encode("GIF89a".padEnd(32, "\0"));
  head.set([width, width >> 8, height, height >> 8], 6);
  return head;
}

/** The whole pixels in which to draw an image anew at a scale. */
export function pixelsFor({ width, height }: Size, scale: number): number[] {
  scale = Math.min(
    scale,
    Math.sqrt(MAX_PIXELS / (width * height)),
    MAX_SIDE / Math.max(width, height),
  );
  return [width, height].map((side) => Math.max(1, Math.round(side * scale)));
}

/** The first chunk is `VP8X` (extended), `VP8L` (lossless) or `VP8 `. */
function webpSize(view: DataView): number[] {
  const bits = (at: number, shift: number, count: number) =>
    view.getUint32(at, true) >>> shift & 2 ** count - 1;
  switch (String.fromCharCode(view.getUint8(15))) {
    case "X":
      return [bits(24, 0, 24) + 1, bits(27, 0, 24) + 1];
    case "L":
      return [bits(21, 0, 14) + 1, bits(21, 14, 14) + 1];
    default:
      return [bits(26, 0, 14), bits(26, 16, 14)];
  }
}
