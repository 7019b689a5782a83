// Poppler judges our PDF.
import { execFileSync } from "node:child_process";
import { readPng } from "./support.ts";

/** What one of poppler's programs prints for a PDF. Any complaint is an error. */
export function poppler(command, pdf) {
  const script = `errors=$(mktemp); ${command} 2>"$errors"; status=$?
    if [ -s "$errors" ]; then cat "$errors" >&2; status=1; fi
    rm "$errors"; exit $status`;
  return execFileSync("sh", ["-c", script], { input: pdf, maxBuffer: 2 ** 28 });
}

/** The text that a reader can select. */
export const textIn = (pdf) => String(poppler("pdftotext -raw - -", pdf));

/** The `difference` below which two pictures are the same to the eye. */
export const ALIKE = 0.06;

/**
 * How far a PDF is from a PNG where they differ most, from 0 to 1. It compares
 * the mean colours of squares, since the two smooth their edges differently.
 */
export function difference(pdf, pngBytes, side = 16) {
  const png = readPng(pngBytes);
  return differenceIn(
    png,
    pageOf(pdf, png),
    [0, 0, png.width, png.height],
    side,
  );
}

/** A PDF's page in so many pixels. */
export function pageOf(pdf, { width, height }) {
  const size = `-scale-to-x ${width} -scale-to-y ${height}`;
  return readPng(poppler(`pdftocairo -png -singlefile ${size} - -`, pdf));
}

/** The same for a part of two bitmaps, of which the second is opaque. */
export function differenceIn(png, page, [x0, y0, right, bottom], side) {
  let most = 0;
  for (let top = y0; top < bottom; top += side) {
    for (let left = x0; left < right; left += side) {
      const sums = [0, 0, 0];
      for (let y = top; y < Math.min(top + side, bottom); y++) {
        for (let x = left; x < Math.min(left + side, right); x++) {
          const [ours, theirs] = [png.at(x, y), page.at(x, y)];
          for (let channel = 0; channel < 3; channel++) {
            const onWhite = 255 - (255 - ours[channel]) * ours[3] / 255;
            sums[channel] += onWhite - theirs[channel];
          }
        }
      }
      most = Math.max(most, ...sums.map(Math.abs));
    }
  }
  return most / (255 * side * side);
}
