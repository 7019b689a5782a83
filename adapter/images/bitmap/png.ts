// The chunks of a PNG file: reading, checking and writing them.
import {
  binaryOf,
  bytesOf,
  fromBinary,
  joinBytes,
  streamOf,
  viewOf,
} from "../../host/bytes.ts";

/** The samples in a pixel, by the colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];

const LARGEST_PROFILE = 2 ** 22;

/** The data of each chunk of one type. */
export function chunksOf(file: Uint8Array, type: string): Uint8Array[] {
  const found: Uint8Array[] = [];
  const view = viewOf(file);
  for (let at = 8; at + 12 <= file.length; at += 12 + view.getUint32(at)) {
    if (binaryOf(file.subarray(at + 4, at + 8)) !== type) continue;
    found.push(file.subarray(at + 8, at + 8 + view.getUint32(at)));
  }
  return found;
}

/** Whether the file holds as many pixels as its head claims, undamaged. */
export async function isSoundPng(file: Uint8Array): Promise<boolean> {
  const [[head], data] = [chunksOf(file, "IHDR"), chunksOf(file, "IDAT")];
  const isIntact = ({ byteOffset, length }: Uint8Array) => {
    const [start, end] = [0, length].map((at) =>
      at + byteOffset - file.byteOffset
    );
    return end + 4 <= file.length &&
      viewOf(file).getUint32(end) === checksum(file.subarray(start - 4, end));
  };
  if (head?.length !== 13 || ![head, ...data].every(isIntact)) return false;
  const [width, height] = [0, 4].map((at) => viewOf(head).getUint32(at));
  // The passes of an interlaced file take a little more.
  const least = height *
    (1 + Math.ceil(width * head[8] * CHANNELS[head[9]] / 8));
  let size = 0;
  await inflate(joinBytes(data), ({ length }) => (size += length) < least);
  return size >= least;
}

/** The file's colour profile, or no bytes. */
export async function profileOfPng(file: Uint8Array): Promise<Uint8Array> {
  const [chunk] = chunksOf(file, "iCCP");
  if (!chunk) return new Uint8Array();
  const pieces: Uint8Array[] = [];
  let size = 0;
  await inflate(chunk.subarray(chunk.indexOf(0) + 2), (piece) => {
    pieces.push(piece);
    return (size += piece.length) < LARGEST_PROFILE;
  });
  return joinBytes(pieces);
}

/** Makes a file of pixels of four bytes. */
export async function writePng(
  pixels: Uint8Array,
  [width, height]: number[],
): Promise<Uint8Array> {
  const stride = 4 * width;
  const rows = new Uint8Array(height * (stride + 1));
  for (let y = 0; y < height; y++) {
    rows.set(pixels.subarray(y * stride, (y + 1) * stride), y * stride + y + 1);
  }
  const data = streamOf(rows).pipeThrough(new CompressionStream("deflate"));
  const head = [word(width), word(height), Uint8Array.of(8, 6, 0, 0, 0)];
  return joinBytes([
    fromBinary("\x89PNG\r\n\x1a\n"),
    ...chunk("IHDR", joinBytes(head)),
    ...chunk("IDAT", await bytesOf(data)),
    ...chunk("IEND", new Uint8Array()),
  ]);
}

/** Hands over pieces for as long as `take` wants more, and the data lasts. */
async function inflate(
  data: Uint8Array,
  take: (piece: Uint8Array) => boolean,
): Promise<void> {
  // In small pieces, each of which may grow a thousandfold at once.
  let at = 0;
  const reader = new ReadableStream({
    pull(controller): void {
      if (at >= data.length) controller.close();
      else controller.enqueue(data.slice(at, at += 2 ** 14));
    },
  }).pipeThrough(new DecompressionStream("deflate")).getReader();
  try {
    for (let piece; (piece = (await reader.read()).value) && take(piece););
    await reader.cancel();
  } catch {
    // The caller sees by how much it got that the rest is damaged.
  }
}

function chunk(type: string, data: Uint8Array): Uint8Array[] {
  const body = joinBytes([fromBinary(type), data]);
  return [word(data.length), body, word(checksum(body))];
}

function word(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}

let remainders: Int32Array | undefined;

/** CRC-32. */
function checksum(bytes: Uint8Array): number {
  remainders ??= Int32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) {
      value = value >>> 1 ^ (value & 1) * 0xedb88320;
    }
    return value;
  });
  let sum = -1;
  for (let at = 0; at < bytes.length; at++) {
    sum = remainders[(sum ^ bytes[at]) & 255] ^ sum >>> 8;
  }
  return ~sum >>> 0;
}
