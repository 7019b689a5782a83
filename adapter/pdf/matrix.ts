import { type Coordinates, numbersIn } from "../svg/outline.ts";
import type { Matrix } from "./pdfkit.ts";

/** The one matrix that a `transform` attribute comes to. */
export function readTransform(text = ""): Matrix {
  let whole: Matrix = [1, 0, 0, 1, 0, 0];
  for (const [, name, list] of text.matchAll(/(\w+)\(([^)]*)/g)) {
    const values = numbersIn(list);
    const [a, b] = values;
    const step = name === "scale"
      ? [a, 0, 0, b ?? a, 0, 0]
      : name === "translate"
      ? [1, 0, 0, 1, a, b ?? 0]
      : name === "rotate"
      ? turn(a * Math.PI / 180, [0, 0])
      : values;
    if (step.length === 6 && step.every((it) => Math.abs(it) < 1e9)) {
      whole = multiply(whole, step as Matrix);
    }
  }
  return whole;
}

/** Turns by `angle` about the origin, which then moves to a point. */
export function turn(angle: number, [x, y]: Coordinates): Matrix {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [cos, sin, -sin, cos, x, y];
}

/** The matrix that applies `inner`, and then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  return inner.map((_, at) => {
    const [row, column] = [at & 1, at & ~1];
    return outer[row] * inner[column] + outer[row + 2] * inner[column + 1] +
      (column === 4 ? outer[at] : 0);
  }) as Matrix;
}
