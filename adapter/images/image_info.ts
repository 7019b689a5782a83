import { binaryOf } from "../host/bytes.ts";
import { iconSize } from "./svg_icon.ts";

/** What the head of an image file says. */
export interface ImageInfo {
  /** The media type, without `image/`. */
  type: "png" | "jpeg" | "gif" | "webp" | "svg+xml";
  /** In pixels. Of SVG, only the ratio of the sides counts. */
  width: number;
  height: number;
}

/** The kind and size of an image. Nothing if it is none, or has no size. */
export function imageInfo(bytes: Uint8Array): ImageInfo | undefined {
  const start = binaryOf(bytes.subarray(0, 16));
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const info = (type: ImageInfo["type"], [width, height]: number[]) =>
    width > 0 && height > 0 ? { type, width, height } : undefined;
  try {
    if (start.startsWith("\x89PNG")) {
      return info("png", [view.getUint32(16), view.getUint32(20)]);
    }
    if (start.startsWith("GIF8")) {
      return info("gif", [view.getUint16(6, true), view.getUint16(8, true)]);
    }
    if (start.startsWith("\xff\xd8")) return info("jpeg", jpegSize(view));
    if (start.includes("WEBPVP8")) return info("webp", webpSize(view));
    return info("svg+xml", iconSize(bytes));
  } catch {
    // The file ends before its head does.
    return undefined;
  }
}

/**
 * What to show Graphviz, which only measures an image. It warns of every WebP
 * and misreads most kinds, so it gets the head of a GIF of that size.
 */
export function measurable(bytes: Uint8Array): Uint8Array {
  const { type, width = 0, height = 0 } = imageInfo(bytes) ?? {};
  if (type !== "webp") return bytes;
  const head = new TextEncoder().encode("GIF89a".padEnd(32, "\0"));
  head.set([width, width >> 8, height, height >> 8], 6);
  return head;
}

/** The size is in the first segment that starts a frame. */
function jpegSize(view: DataView): number[] {
  for (let at = 2;;) {
    const marker = view.getUint8(at + 1);
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      return [view.getUint16(at + 7), view.getUint16(at + 5)];
    }
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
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
