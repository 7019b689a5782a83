import type { Edit } from "../ast/scan.ts";

/** The one edit of whole lines that makes `after` of `before`, so the cursor stays. */
export function changeTo(before: string, after: string): Edit {
  const least = Math.min(before.length, after.length);
  let [start, tail] = [0, 0];
  for (let at = 0; at < least && before[at] === after[at];) {
    if (before[at++] === "\n") start = at;
  }
  for (let at = 1; at <= least - start; at++) {
    if (before.at(-at) !== after.at(-at)) break;
    if (before.at(-at) === "\n") tail = at - 1;
  }
  return [start, before.length - tail, after.slice(start, after.length - tail)];
}
