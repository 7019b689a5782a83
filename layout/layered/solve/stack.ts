/** Something that takes room along a line. */
export interface Interval {
  from: number;
  to: number;
  thickness: number;
}

/** Drops each in turn on those before it, and gives the heights they land at. */
export function stack(intervals: Interval[]): number[] {
  const ends = Float64Array.from(
    new Set(intervals.flatMap(({ from, to }) => [from, to])),
  ).sort();
  const place = new Map<number, number>();
  ends.forEach((end, i) => place.set(end, i));
  const heights = new Float64Array(ends.length);
  return intervals.map(({ from, to, thickness }) => {
    const first = place.get(from)!, end = place.get(to)!;
    let base = 0;
    for (let i = first; i < end; i++) if (heights[i] > base) base = heights[i];
    heights.fill(base + thickness, first, end);
    return base;
  });
}
