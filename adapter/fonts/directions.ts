// Graphviz knows one direction of writing. Here a line takes the direction of its
// first letter, as Unicode's rule for plain text has it.
import { isRightToLeft, RIGHT_TO_LEFT } from "./characters.ts";
import { lineOf, readTexts, type SvgText } from "./svg_text.ts";

const OPPOSITE: Record<string, string> = { start: "end", end: "start" };

/** Graphviz writes a place to a hundredth of a point. */
const ROUNDING = 0.021;

/** Makes the lines of SVG that start in Hebrew or Arabic run right to left. */
export function setDirections(svg: string): string {
  if (!mayRunBackward(svg)) return svg;
  const { texts, write } = readTexts(svg);
  for (const text of texts) {
    const { attributes } = text;
    if (!isRightToLeft(lineOf(text).text)) continue;
    attributes.direction = "rtl";
    // The start is now on the right, and `\l` still means left.
    const anchor = attributes["text-anchor"] ?? "start";
    attributes["text-anchor"] = OPPOSITE[anchor] ?? anchor;
  }
  return write();
}

/** Whether SVG has any letter of such a script, as it is or as an entity. */
export function mayRunBackward(svg: string): boolean {
  // The first test takes no time on text that the engine keeps in single bytes.
  return /[\u0590-\uffff]/.test(svg) && RIGHT_TO_LEFT.test(svg) ||
    /&#(?:x\w{3}|\d{4})/.test(svg);
}

/**
 * Graphviz sets the spans of an HTML-like line from the left. This moves them
 * into the order of reading, given the width of each in points.
 */
export function orderSpans(texts: SvgText[], widths: number[]): void {
  const xs = texts.map(({ attributes }) => Number(attributes.x));
  const follows = (at: number) => {
    const [a, b] = [texts[at - 1].attributes, texts[at].attributes];
    return a["text-anchor"] === "start" && b["text-anchor"] === "start" &&
      Math.abs(xs[at - 1] + widths[at - 1] - xs[at]) < ROUNDING &&
      Math.abs(Number(a.y) - Number(b.y)) < Number(a["font-size"]) / 2;
  };
  for (let first = 0, end = 1; first < texts.length; first = end++) {
    while (end < texts.length && follows(end)) end++;
    const spans = texts.slice(first, end);
    const words = spans.map((span) => lineOf(span).text);
    if (spans.length < 2 || !RIGHT_TO_LEFT.test(words.join(""))) continue;
    const backward = isRightToLeft(words.join(""));
    let x = xs[first];
    const groups = groupsOf(words, backward);
    for (const group of backward ? groups.reverse() : groups) {
      // A span alone takes the line's direction, which its spaces must follow.
      const mark = backward === (group.length === 1) ? "\u200f" : "\u200e";
      for (const at of backward ? group : group.reverse()) {
        if (isRightToLeft(words[at]) !== (mark === "\u200f")) {
          spans[at].content = mark + spans[at].content;
        }
        spans[at].attributes.x = String(Number(x.toFixed(2)));
        x += widths[first + at];
      }
    }
  }
}

/** Each span's index, with neighbours that run against the line in one group. */
function groupsOf(words: string[], backward: boolean): number[][] {
  const groups: number[][] = [];
  let open: number | undefined;
  for (const [at, text] of words.entries()) {
    const letters = text.match(/\p{L}/gu) ?? [];
    const isAgainst = letters.length > 0 &&
      letters.every((letter) => RIGHT_TO_LEFT.test(letter) !== backward);
    groups.push([at]);
    if (isAgainst) {
      open ??= groups.length - 1;
      groups.push(groups.splice(open).flat());
    } else if (letters.length > 0) open = undefined;
  }
  return groups;
}
