import type { Box, Point, Size } from "../types.ts";

/** The box of that size around `center`. */
export function boxAround(center: Point, { width, height }: Size): Box {
  return { x: center.x - width / 2, y: center.y - height / 2, width, height };
}

/** The centre of a box. */
export function middleOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** Whether `point` is within a point of the outline of `box`. */
export function isOnOutline({ x, y }: Point, box: Box): boolean {
  const depth = Math.min(
    x - box.x,
    box.x + box.width - x,
    y - box.y,
    box.y + box.height - y,
  );
  return Math.abs(depth) <= 1;
}

/** Whether `point` is inside `box`, and not on its outline. */
export function isInside({ x, y }: Point, box: Box): boolean {
  return x > box.x && x < box.x + box.width &&
    y > box.y && y < box.y + box.height;
}

/** Whether two boxes share some area. */
export function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width &&
    a.y < b.y + b.height && b.y < a.y + a.height;
}

/** Whether the line between two points enters `box`. */
export function crosses(
  a: Point,
  b: Point,
  { x, y, width, height }: Box,
): boolean {
  const dx = b.x - a.x, dy = b.y - a.y;
  const across = (a.x + b.x - width) / 2 - x,
    down = (a.y + b.y - height) / 2 - y;
  return 2 * Math.abs(across) < width + Math.abs(dx) &&
    2 * Math.abs(down) < height + Math.abs(dy) &&
    2 * Math.abs(across * dy - down * dx) <=
      Math.abs(width * dy) + Math.abs(height * dx);
}

/** `value`, or the nearer bound. */
export function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}

/** To the nearest of so many `parts` of 1. Values that are all but equal go the same way. */
export function roundTo(value: number, parts: number): number {
  return Math.floor(value * parts + 0.5001) / parts;
}

/** The distance between two points. `Math.hypot` differs between runtimes. */
export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

/** The least box around all that has been added to it. */
export class Bounds {
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;

  /** Takes in a point or a box. */
  add({ x, y, width = 0, height = 0 }: Point & Partial<Size>): void {
    this.left = Math.min(this.left, x);
    this.top = Math.min(this.top, y);
    this.right = Math.max(this.right, x + width);
    this.bottom = Math.max(this.bottom, y + height);
  }

  /** Takes in many points, faster than one by one. */
  addPoints(points: Point[]): void {
    let { left, top, right, bottom } = this;
    for (const { x, y } of points) {
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < top) top = y;
      if (y > bottom) bottom = y;
    }
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
  }

  /** The box, unless nothing was added. */
  get box(): Box | undefined {
    const { left: x, top: y, right, bottom } = this;
    return x <= right
      ? { x, y, width: right - x, height: bottom - y }
      : undefined;
  }
}
