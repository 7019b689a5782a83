// Puts a bitmap into a form that resvg and PDFKit draw as a browser does: upright,
// in sRGB, and known to be sound. resvg draws nothing for what it cannot decode.
import { binaryOf } from "../host/bytes.ts";
import { performResvg } from "../resvg/perform_resvg.ts";
import { uprightMatrix } from "./bitmap/exif.ts";
import { readJpeg } from "./bitmap/jpeg.ts";
import { isSoundPng, profileOfPng, writePng } from "./bitmap/png.ts";
import { readProfile, type ToSrgb } from "./bitmap/profile.ts";
import { imageInfo, pixelsFor } from "./image_info.ts";
import { dataUri } from "./inline_images.ts";
import type { Lack } from "./plain_icon.ts";

/** What is to become of a bitmap. */
export interface Wish {
  /** Whether the file may stay as it is, if nothing is wrong with that. */
  mayStay: boolean;
  /** The scale at which to draw it otherwise. */
  scale: number;
  signal?: AbortSignal;
}

/** Decoding more would take over a gigabyte. */
const MOST_PIXELS = 2 ** 27;

/** A JPEG spends at least a bit on each block of 8 by 8 pixels. */
const PIXELS_PER_BYTE = 512;

/** A GIF's extension that makes a colour transparent. */
// deno-lint-ignore no-control-regex
const TRANSPARENCY = /!\xf9\x04[\x01\x03\x05\x07\t\x0b\r\x0f]/;

/** @throws {Error} With the reason, if it cannot be drawn at all. */
export async function plainBitmap(
  bytes: Uint8Array,
  { mayStay, scale, signal }: Wish,
  lack: Lack,
): Promise<Uint8Array> {
  const info = imageInfo(bytes);
  if (!info || info.type === "webp") {
    const kind = info ? "WebP" : "of an unknown kind";
    throw new Error(`it is ${kind}. Use PNG, JPEG, GIF or SVG`);
  }
  const { type, width, height, orientation } = info;
  const text = binaryOf(bytes);
  const end = { png: "IEND", jpeg: "\xff\xd9" }[type as string];
  if (end && !text.includes(end)) throw new Error("the file is cut short");
  const damage = new Error("the file is damaged");
  if (
    type === "png" && !await isSoundPng(bytes) ||
    type === "jpeg" && width * height > PIXELS_PER_BYTE * bytes.length
  ) throw damage;
  if (width * height > MOST_PIXELS) {
    throw new Error(`it is too large, at ${width} × ${height} pixels`);
  }

  let profile = type === "png" ? await profileOfPng(bytes) : new Uint8Array();
  if (type === "jpeg") {
    const jpeg = readJpeg(bytes);
    if (!jpeg.isCommon) throw new Error("browsers lack this kind of JPEG too");
    [bytes, profile] = [jpeg.plain(), jpeg.profile()];
    if (jpeg.channels === 4) [bytes, mayStay] = [await fromCmyk(bytes), false];
  }
  const toSrgb = converterFor(profile, lack);
  const draw = ([x, y]: number[], pixels: boolean) => {
    const svg =
      `<svg xmlns="http://www.w3.org/2000/svg" width="${x}" height="${y}">` +
      `<image href="${dataUri(bytes)}" preserveAspectRatio="none" ` +
      `transform="scale(${x} ${y}) matrix(${uprightMatrix(orientation)})" ` +
      'width="1" height="1"/></svg>';
    return performResvg({ svg, fonts: [], pixels }, signal);
  };
  const isOpaque = type === "jpeg" ||
    type === "gif" && !TRANSPARENCY.test(text);
  if (isOpaque && (await draw([1, 1], true))[3] === 0) throw damage;
  if (mayStay && orientation === 1 && !toSrgb) return bytes;
  const size = pixelsFor(info, Math.min(1, scale));
  const drawn = await draw(size, toSrgb !== undefined);
  toSrgb?.(drawn);
  return toSrgb ? writePng(drawn, size) : drawn;
}

function converterFor(profile: Uint8Array, lack: Lack): ToSrgb | undefined {
  try {
    return readProfile(profile);
  } catch {
    lack("its colour profile. Save it in sRGB");
  }
}

async function fromCmyk(jpeg: Uint8Array): Promise<Uint8Array> {
  const { decode } = await import("../assets/jpeg_library.ts");
  try {
    const { data, width, height } = decode(jpeg, { useTArray: true });
    return writePng(data, [width, height]);
  } catch (cause) {
    throw new Error("its CMYK cannot be decoded. Save it in sRGB", { cause });
  }
}
