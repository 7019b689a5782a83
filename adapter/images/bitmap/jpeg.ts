// The segments of a JPEG file, as ITU-T T.81 has them.
import { binaryOf, joinBytes, viewOf } from "../../host/bytes.ts";

/** What comes before a JPEG's pixels. */
export interface Jpeg {
  /** As it is stored, before any turn. */
  size: number[];
  /** 1 for grey, 3 for colour and 4 for CMYK. */
  channels: number;
  /** Whether it is in Huffman's code and has 8 bits, as browsers need. */
  isCommon: boolean;
  exif?: Uint8Array;
  profile(): Uint8Array;
  /** The file with no fill bytes, which resvg and PDFKit stumble over. */
  plain(): Uint8Array;
}

const [APP1, APP2, START_OF_SCAN] = [0xe1, 0xe2, 0xda];

/** @throws {RangeError | TypeError} If the file ends before it says its size. */
export function readJpeg(file: Uint8Array): Jpeg {
  const segments: Uint8Array[] = [];
  let at = 2;
  while (at + 4 <= file.length) {
    const marker = file[at + 1];
    // Stray bytes, and markers that have no length, are passed over alike.
    if (file[at] !== 0xff || marker === 0xff || marker < 2) at++;
    else if (marker >= 0xd0 && marker <= 0xd8) at += 2;
    else if (marker === START_OF_SCAN) break;
    else {
      const length = file[at + 2] << 8 | file[at + 3];
      segments.push(file.subarray(at, at += 2 + length));
    }
  }
  const frame = segments.find(([, marker]) =>
    marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)
  )!;
  const named = (marker: number, name: string) =>
    segments.filter((it) =>
      it[1] === marker && binaryOf(it.subarray(4, 4 + name.length)) === name
    );
  return {
    size: [7, 5].map((at) => viewOf(frame).getUint16(at)),
    channels: frame[9],
    isCommon: frame[1] <= 0xc2 && frame[4] === 8,
    exif: named(APP1, "Exif")[0]?.subarray(10),
    profile: () =>
      joinBytes(named(APP2, "ICC_PROFILE").map((it) => it.subarray(18))),
    plain: () =>
      joinBytes([
        file.subarray(0, 2),
        ...segments.filter(([, marker]) => marker !== APP1),
        withoutFill(file.subarray(at)),
      ]),
  };
}

/** Among the pixels, a byte of 255 that is data has a zero after it. */
function withoutFill(scans: Uint8Array): Uint8Array {
  const kept = new Uint8Array(scans.length);
  let size = 0;
  for (let at = 0; at < scans.length;) {
    const marker = scans[at] === 0xff ? scans[at + 1] : 0;
    if (marker === 0xff) at++;
    else if (marker < 0xc0 || marker >= 0xd0 && marker <= 0xd9) {
      kept[size++] = scans[at++];
    } else {
      const length = scans[at + 2] << 8 | scans[at + 3];
      const segment = scans.subarray(at, at += 2 + length);
      kept.set(segment, size);
      size += segment.length;
    }
  }
  return kept.subarray(0, size);
}
