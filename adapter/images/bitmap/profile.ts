// Turns pixels into sRGB by an ICC profile of three curves and a matrix, which is
// what phones and screenshots carry. A browser does so, and resvg does not.
import { binaryOf, viewOf } from "../../host/bytes.ts";

/** Changes pixels of four bytes in place. Their alpha is multiplied in before, and not after. */
export type ToSrgb = (pixels: Uint8Array) => void;

/** From XYZ under D50, in which profiles speak, to linear sRGB. */
const FROM_XYZ = [
  [3.1338561, -1.6168667, -0.4906146],
  [-0.9787684, 1.9161415, 0.033454],
  [0.0719453, -0.2289914, 1.4052427],
];

/** How many numbers each kind of `para` curve has. */
const PARAMETERS = [1, 3, 4, 5, 7];

const STEPS = 4095;

/**
 * What converts the pixels, or nothing if they are as good as sRGB already.
 *
 * @throws If the profile is of another kind, or damaged.
 */
export function readProfile(profile: Uint8Array): ToSrgb | undefined {
  const space = binaryOf(profile.subarray(16, 20));
  if (profile.length === 0 || space === "GRAY") return undefined;
  const view = viewOf(profile);
  const tags = new Map<string, number>();
  for (let at = 132; at < 132 + 12 * view.getUint32(128); at += 12) {
    tags.set(binaryOf(profile.subarray(at, at + 4)), view.getUint32(at + 4));
  }
  if (!tags.has("rXYZ")) throw new Error("The profile has no matrix");
  const fixed = (at: number) => view.getInt32(at) / 65536;
  const primaries = [..."rgb"].map((name) =>
    [8, 12, 16].map((at) => fixed(tags.get(`${name}XYZ`)! + at))
  );
  const matrix = FROM_XYZ.flatMap(([a, b, c]) =>
    primaries.map(([x, y, z]) => a * x + b * y + c * z)
  );
  const [reds, greens, blues] = [..."rgb"].map((name) => {
    const curve = curveAt(view, tags.get(`${name}TRC`)!);
    return Float32Array.from({ length: 256 }, (_, at) => curve(at / 255));
  });
  const encoded = Uint8ClampedArray.from({ length: STEPS + 1 }, (_, at) => {
    const x = at / STEPS;
    return 255 * (x < 0.0031308 ? 12.92 * x : 1.055 * x ** (1 / 2.4) - 0.055);
  });

  function convert(pixels: Uint8Array): void {
    for (let at = 0; at < pixels.length; at += 4) {
      const gain = 255 / (pixels[at + 3] || 255);
      const red = reds[Math.round(pixels[at] * gain)];
      const green = greens[Math.round(pixels[at + 1] * gain)];
      const blue = blues[Math.round(pixels[at + 2] * gain)];
      for (let row = 0; row < 3; row++) {
        const linear = matrix[3 * row] * red + matrix[3 * row + 1] * green +
          matrix[3 * row + 2] * blue;
        const step = Math.round(STEPS * Math.max(0, Math.min(1, linear)));
        pixels[at + row] = encoded[step];
      }
    }
  }
  const samples = [200, 60, 60, 255, 60, 200, 60, 255, 60, 60, 200, 255];
  const tried = Uint8Array.from(samples);
  convert(tried);
  const isSame = samples.every((it, at) => Math.abs(it - tried[at]) <= 4);
  return isSame ? undefined : convert;
}

/** From a stored value to light, each from 0 to 1. */
function curveAt(view: DataView, start: number): (value: number) => number {
  const isTable = view.getUint8(start) === "c".charCodeAt(0);
  if (isTable) {
    const count = view.getUint32(start + 8);
    const entry = (at: number) => view.getUint16(start + 12 + 2 * at);
    if (count < 2) return (x) => x ** (count ? entry(0) / 256 : 1);
    return (x) => entry(Math.round(x * (count - 1))) / 65535;
  }
  const kind = view.getUint16(start + 8);
  const [gamma, a = 1, b = 0, c = 0, d = 0, e = 0, f = 0] = Array.from(
    { length: PARAMETERS[kind] },
    (_, at) => view.getInt32(start + 12 + 4 * at) / 65536,
  );
  const power = (x: number) => Math.max(0, a * x + b) ** gamma;
  return (x) => kind < 3 ? power(x) + c : x < d ? c * x + f : power(x) + e;
}
