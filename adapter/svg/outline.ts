// The geometry of SVG's shapes, as straight lines and cubic Béziers.

/** Steps that move, draw a line, draw a curve and close, by PDF's names. */
export type PathSteps = [operator: "m" | "l" | "c" | "h", points: number[]][];

/** `x` and `y`. */
export type Coordinates = [x: number, y: number];

/** An upright rectangle. */
export type Bounds = [x: number, y: number, width: number, height: number];

/** How far from its ends the handles of a quarter of a unit circle lie. */
const HANDLE = 0.5522847498;

const STEPS_PER_CURVE = 16;

/** Points along an outline, close enough to be joined by straight lines. */
export function flatten(outline: PathSteps): Coordinates[] {
  const along: Coordinates[] = [];
  for (const [operator, points] of outline) {
    if (operator === "h") continue;
    if (operator === "c") {
      const controls = [...along.at(-1)!, ...points];
      for (let step = 1; step < STEPS_PER_CURVE; step++) {
        const [t, s] = [step / STEPS_PER_CURVE, 1 - step / STEPS_PER_CURVE];
        const on = (axis: number) =>
          s * s * (s * controls[axis] + 3 * t * controls[axis + 2]) +
          t * t * (3 * s * controls[axis + 4] + t * controls[axis + 6]);
        along.push([on(0), on(1)]);
      }
    }
    along.push(points.slice(-2) as Coordinates);
  }
  return along;
}

/** The least rectangle around points, with `room` on each side. */
export function boundsOf(points: Coordinates[], room = 0): Bounds {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [left, right] = [Math.min(left, x - room), Math.max(right, x + room)];
    [top, bottom] = [Math.min(top, y - room), Math.max(bottom, y + room)];
  }
  return [left, top, right - left, bottom - top];
}

/** Both Graphviz and resvg write only these commands, and only as capitals. */
export function readPath(data: string): PathSteps {
  const outline: PathSteps = [];
  for (const [, command, list] of data.matchAll(/([MLCQZ])([^MLCQZ]*)/g)) {
    if (command === "Z" && outline.length > 0) outline.push(["h", []]);
    const values = numbersIn(list);
    const size = command === "C" ? 6 : command === "Q" ? 4 : 2;
    for (let at = 0; at + size <= values.length; at += size) {
      const points = values.slice(at, at + size);
      if (outline.length === 0 || command === "M" && at === 0) {
        outline.push(["m", points.slice(-2)]);
      } else if (command === "Q") {
        const ends = [...outline.at(-1)![1].slice(-2), ...points.slice(2)];
        const handles = ends.map((end, at) => (end + 2 * points[at & 1]) / 3);
        outline.push(["c", [...handles, ...points.slice(2)]]);
      } else outline.push([size === 6 ? "c" : "l", points]);
    }
  }
  return outline;
}

/** From the right and downward, as in SVG, so that dashes fall alike. */
export function ellipse([x, y, rx, ry]: number[]): PathSteps {
  const quarters = [[1, 0], [0, 1], [-1, 0], [0, -1]].map(([u, v]) => {
    const unit = [[1, HANDLE], [HANDLE, 1], [0, 1]];
    const points = unit.flatMap(([a, b]) => [
      x + rx * (a * u - b * v),
      y + ry * (a * v + b * u),
    ]);
    return ["c", points] as PathSteps[0];
  });
  return [["m", [x + rx, y]], ...quarters, ["h", []]];
}

/** All the numbers in a list. */
export function numbersIn(text: string | undefined): number[] {
  return text?.match(/-?\d*\.?\d+(?:e[+-]?\d+)?/g)?.map(Number) ?? [];
}
