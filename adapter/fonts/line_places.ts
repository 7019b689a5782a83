// Where a browser puts a line of text, for PNG and PDF to do the same.
import { flatten, readPath } from "../svg/outline.ts";

/** How much of a line lies before its anchor. */
export const BEFORE_ANCHOR: Record<string, number> = { middle: 0.5, end: 1 };

/** How far `baseline-shift` lifts a line, in ems. */
export const RISES: Record<string, number> = { super: 0.33, sub: -0.2 };

/** The top of each decoration, in ems above the baseline. */
export const DECORATIONS: Record<string, number> = {
  underline: -0.1,
  overline: 0.9,
  "line-through": 0.27,
};

/** How thick a decoration is, in ems. */
export const THICKNESS = 0.05;

/** A point of a path, and its direction there in radians. */
export interface Place {
  x: number;
  y: number;
  angle: number;
}

/** Gives the place at a distance from the middle of a path, by its `d`. */
export function placesOn(path: string): (distance: number) => Place {
  const points: { x: number; y: number; along: number }[] = [];
  for (const [x, y] of flatten(readPath(path))) {
    const last = points.at(-1);
    const along = last ? last.along + Math.hypot(x - last.x, y - last.y) : 0;
    if (along !== last?.along) points.push({ x, y, along });
  }
  return (distance) => {
    const along = points.at(-1)!.along / 2 + distance;
    // Past either end, the text goes straight on.
    const found = points.findIndex((point, at) =>
      at > 0 && point.along > along
    );
    const [from, to = from] = points.slice(found < 0 ? -2 : found - 1);
    const angle = Math.atan2(to.y - from.y, to.x - from.x);
    const rest = along - from.along;
    const [x, y] = [rest * Math.cos(angle), rest * Math.sin(angle)];
    return { x: from.x + x, y: from.y + y, angle };
  };
}
