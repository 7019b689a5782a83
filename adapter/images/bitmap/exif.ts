import { viewOf } from "../../host/bytes.ts";

const ORIENTATION = 0x112;

/** How a camera was held, from 1 to 8. From 5 on, the sides change places. */
export function orientationIn(exif: Uint8Array | undefined): number {
  if (!exif) return 1;
  const view = viewOf(exif);
  const little = exif[0] === 0x49;
  try {
    const table = view.getUint32(4, little);
    for (let entry = 0; entry < view.getUint16(table, little); entry++) {
      const at = table + 2 + 12 * entry;
      if (view.getUint16(at, little) !== ORIENTATION) continue;
      const value = view.getUint16(at + 8, little);
      return value >= 1 && value <= 8 ? value : 1;
    }
  } catch {
    // A browser shows the image as it is stored.
  }
  return 1;
}

/** The matrix that turns the unit square of a stored image upright. */
export function uprightMatrix(orientation: number): string {
  return [
    "1 0 0 1 0 0",
    "-1 0 0 1 1 0",
    "-1 0 0 -1 1 1",
    "1 0 0 -1 0 1",
    "0 1 1 0 0 0",
    "0 1 -1 0 1 0",
    "0 -1 -1 0 1 1",
    "0 -1 1 0 0 1",
  ][orientation - 1];
}
