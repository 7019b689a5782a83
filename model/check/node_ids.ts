// Finds a misspelt id, which to Graphviz is one more node.
//
// Many graphs declare only some of their nodes, and many ids come in series, so
// it speaks only where a slip is the likely reason.
import { editDistance } from "../../common/edit_distance.ts";
import { warning } from "./finding.ts";
import type { Report } from "./report.ts";
import type { Things } from "./things.ts";

/** With more undeclared nodes than this, the file has no habit of declaring them. */
const MOST_UNDECLARED = 20;

/** Checks each node that is never declared, used once, and a letter from one that is. */
export function checkNodeIds({ nodes }: Things, report: Report): void {
  const all = [...nodes.values()];
  const undeclared = all.filter(({ isDeclared }) => !isDeclared);
  if (undeclared.length > MOST_UNDECLARED) return;
  for (const node of undeclared) {
    const id = node.name!;
    if (node.mentions.length > 1) continue;
    const near = all.filter(({ name }) => slipOf(id, name!));
    // An id that is as near to several is one of a series.
    if (near.length !== 1 || !near[0].isDeclared) continue;
    const meant = near[0].name!;
    if (!isLikely(id, meant)) continue;
    const message = "Never declared, and used only here; " +
      `did you mean ${JSON.stringify(meant)}?`;
    report.add([warning("misspelt-node", message)], node.mentions[0], node);
  }
}

/** Where two ids differ and what each has there, if one slip of a finger makes that. */
function slipOf(a: string, b: string): [at: number, string, string] | false {
  if (Math.abs(a.length - b.length) > 1) return false;
  const least = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < least && a[start] === b[start]) start++;
  while (start + end < least && a.at(-1 - end) === b.at(-1 - end)) end++;
  if (least - start - end > 2) return false;
  const [x, y] = [a, b].map((id) => id.slice(start, id.length - end));
  return editDistance(x, y) === 1 && [start, x, y];
}

/** The slip must be in letters, and in a word long enough to be known by the rest. */
function isLikely(id: string, meant: string): boolean {
  const [at, typed, right] = slipOf(id, meant) as [number, string, string];
  if (!/^[\p{L}_]+$/u.test(typed + right)) return false;
  const isSameWord = /^_$/.test(typed + right) ||
    typed.toLowerCase() === right.toLowerCase();
  if (isSameWord) return meant.length >= 4;
  // Words end at what is no letter, and before a capital.
  const words = /\p{Lu}?\p{Ll}+|\p{L}+?(?=\p{Lu}\p{Ll})|\p{L}+/gu;
  return [id, meant].some((text) =>
    [...text.matchAll(words)].some(({ 0: { length }, index }) =>
      index <= at && at < index + length &&
      length >= (typed.length === 1 && right.length === 1 ? 5 : 4)
    )
  );
}
