// The formatter's second half: chooses line breaks.
//
// It needs pieces, and their groups in the order of opening, and leaves text.
// It is greedy: a group goes on one line if it fits from where it opens, and
// otherwise all its soft gaps break. Running totals give the width of any run
// at once, so the time is linear.
import { DEEPEST_INDENT } from "./whitespace.ts";

/**
 * How tokens are kept apart, from the weakest to the strongest:
 * - `glue`: never a line break;
 * - `fill`: a break if what follows would not fit on the line;
 * - `soft`: a break if its group does not fit on one line;
 * - `hard`: always a break, so its groups never fit.
 */
export type Gap = "glue" | "fill" | "soft" | "hard";

/** A token with what goes before it. */
export interface Piece {
  text: string;
  gap: Gap;
  /** Whether a gap that is no line break is a space. */
  spaced: boolean;
  /** The indent after a line break, and whether a blank line comes first. */
  depth: number;
  blank: boolean;
  /** The innermost group that the gap lies in. */
  group: Group;
  /** Whether the token is left out when its group is on one line. */
  optional: boolean;
}

/** A run of pieces whose soft gaps all break, or none. */
export interface Group {
  /** The indexes of its opening and closing pieces. */
  first: number;
  last: number;
  /** Whether it may be put on one line. */
  joinable: boolean;
  flat: boolean;
}

export interface Page {
  lineWidth: number;
  indentWidth: number;
  breakAt: (depth: number) => string;
}

export function fitLines(pieces: Piece[], groups: Group[], page: Page): string {
  const { lineWidth, indentWidth, breakAt } = page;
  // Running totals give the width of any run, and whether it has to break.
  const widths = new Float64Array(pieces.length + 1);
  pieces.forEach(({ text, gap, spaced, optional }, at) => {
    const breaks = gap === "hard" || text.includes("\n");
    const width = optional ? 0 : text.length + Number(spaced);
    widths[at + 1] = widths[at] + (breaks ? 2 ** 28 : width);
  });
  const room = Math.min(lineWidth, 2 ** 28 - 1);
  // The width from each piece up to a possible break, or up to a comment.
  const glued = new Float64Array(pieces.length + 1);
  for (let at = pieces.length - 1; at >= 0; at--) {
    const { text, gap, spaced } = pieces[at];
    if (gap !== "glue" || text[0] === "/" || text[0] === "#") continue;
    glued[at] = firstLine(text).length + Number(spaced) + glued[at + 1];
  }
  /** The width after piece `from` up to the first possible break after `to`. */
  const widthAfter = (from: number, to: number): number =>
    widths[to + 1] - widths[from + 1] + glued[to + 1];

  const out: string[] = [];
  let column = 0;
  let flatUntil = -1;
  let nextGroup = 0;
  pieces.forEach(({ text, gap, spaced, depth, blank, group, optional }, at) => {
    if (optional && group.flat) return;
    const breaks = gap === "hard" || (gap === "soft" && !group.flat) ||
      (gap === "fill" && at > flatUntil &&
        column + 1 + firstLine(text).length + widthAfter(at, at) > room);
    if (at > 0 && breaks) {
      out.push(blank ? breakAt(0) + breakAt(depth) : breakAt(depth));
      column = Math.min(depth, DEEPEST_INDENT) * indentWidth;
    } else if (at > 0 && spaced) {
      out.push(" ");
      column++;
    }
    out.push(text);
    const lastBreak = text.lastIndexOf("\n");
    column = text.length + (lastBreak < 0 ? column : -lastBreak - 1);

    if (groups[nextGroup]?.first !== at) return;
    const opened = groups[nextGroup++];
    opened.flat = at < flatUntil ||
      (opened.joinable && column + widthAfter(at, opened.last) <= room);
    if (opened.flat) flatUntil = Math.max(flatUntil, opened.last);
  });
  return out.join("");
}

function firstLine(text: string): string {
  const end = text.indexOf("\n");
  return end < 0 ? text : text.slice(0, end);
}
