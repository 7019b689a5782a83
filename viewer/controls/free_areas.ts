import type { Box } from "../../layout/types.ts";

const MARGIN = 12;

/**
 * The rectangles of the stage that none of `controls` covers, the largest
 * first. Each control is passed on each of its four sides.
 */
export function freeAreas(stage: HTMLElement, controls: HTMLElement[]): Box[] {
  const whole = stage.getBoundingClientRect();
  let areas = [[whole.left, whole.top, whole.right, whole.bottom]];
  for (const control of controls) {
    const { left, top, right, bottom, width } = control.getBoundingClientRect();
    if (width === 0) continue;
    areas = areas.flatMap(([l, t, r, b]) =>
      left >= r || right <= l || top >= b || bottom <= t
        ? [[l, t, r, b]]
        : [[l, t, left, b], [right, t, r, b], [l, t, r, top], [l, bottom, r, b]]
    ).filter(([l, t, r, b]) => Math.min(r - l, b - t) > 4 * MARGIN);
  }
  if (areas.length === 0) {
    return [{ x: 0, y: 0, width: whole.width, height: whole.height }];
  }
  return areas.map(([l, t, r, b]) => ({
    x: l - whole.left + MARGIN,
    y: t - whole.top + MARGIN,
    width: r - l - 2 * MARGIN,
    height: b - t - 2 * MARGIN,
  })).sort((a, b) => b.width * b.height - a.width * a.height);
}
