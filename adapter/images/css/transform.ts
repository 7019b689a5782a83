import { replaceCalls, splitAt } from "./syntax.ts";

/** Degrees to the unit. */
const ANGLES: Record<string, number> = {
  turn: 360,
  rad: 180 / Math.PI,
  grad: 0.9,
};

/** How far across the box each keyword lies. */
// deno-fmt-ignore
const SIDES: Record<string, string> = {
  left: "0%", top: "0%", center: "50%", right: "100%", bottom: "100%",
};

/**
 * A `transform` of CSS or of SVG about a `transform-origin`, as SVG 1.1 spells
 * it. Percentages are of `size`. Nothing if it is in three dimensions.
 */
export function plainTransform(
  transform: string,
  origin: string | undefined,
  size: number[],
): string | undefined {
  if (/3d|perspective|rotate[xy]|calc/i.test(transform)) return undefined;
  const steps = replaceCalls(transform, "[a-z]+", (list, call) => {
    const [, name, axis] = /^(translate|scale|.*)([xy]?)$/i.exec(call)!;
    const values = list.trim().split(/[\s,]+/);
    const other = name === "scale" ? "1" : "0";
    if (axis) values[/x/i.test(axis) ? "push" : "unshift"](other);
    const wholes = name === "scale" ? [1, 1] : size;
    return `${name}(${values.map((it, at) => numberIn(it, wholes[at]))})`;
  });
  if (!origin || steps === "none") return steps;
  const words = splitAt(origin, " ").filter(Boolean);
  if (words.length === 1) words.push("center");
  if (/top|bottom/.test(words[0]) || /left|right/.test(words[1])) {
    words.reverse();
  }
  const [x, y] = words.map((it, at) => numberIn(SIDES[it] ?? it, size[at]));
  return `translate(${x} ${y}) ${steps} translate(${-x} ${-y})`;
}

function numberIn(text: string, whole: number): number {
  const [unit] = /[a-z%]{0,4}$/.exec(text)!;
  const factor = unit === "%" ? whole / 100 : ANGLES[unit] ?? 1;
  return Number.parseFloat(text) * factor;
}
