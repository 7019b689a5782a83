import { checkOptionNames } from "../../common/check_option_names.ts";
import { show } from "../../common/describe.ts";
import { graphemesOf, isEmoji } from "../../common/graphemes.ts";
import { drawable } from "./drawable.ts";
import { dataText } from "./template.ts";
import { text } from "./text.ts";

/** How `wrap` sets its lines. */
export interface WrapOptions {
  /** The most characters in a line. A wide one, or an emoji, counts as two. */
  width: number;
  /** The side that the lines keep to. Default: `"center"`. */
  align?: "left" | "center" | "right";
}

const WIDE =
  /^[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;
const WITHOUT_WIDTH = /^[\p{M}\p{Default_Ignorable_Code_Point}]/u;

/** Any space but those that forbid a break. */
const SPACES = /([ \t\u1680\u2000-\u2006\u2008-\u200b\u205f\u3000]+)/;

/** Punctuation that clings to what stands before it, and to what follows. */
const CLOSES =
  /^[\p{Pe}\p{Pf}.,:;!?%…、。，．：；！？・ー々ゝゞヽヾぁぃぅぇぉっゃゅょァィゥェォッャュョ\u00a0\u2060]/u;
const OPENS = /^[\p{Ps}\p{Pi}\u00a0\u2060]/u;

/** Thai, Lao, Burmese and Khmer, whose words only a dictionary tells apart. */
const UNSPACED = /[\u0e01-\u0eff\u1000-\u109f\u1780-\u17ff]{2,1000}/g;

let segmenter: Intl.Segmenter | undefined;

/**
 * The string that Graphviz draws as `value`, like `text`, in lines of at most
 * `width` characters. It breaks between words and between wide characters, and
 * keeps the line breaks that are there. A longer word has a line to itself.
 *
 * ```ts
 * import { wrap } from "@dotloom/graphviz";
 *
 * console.log(wrap("Charge the card on file", { width: 12 })); // Charge the\ncard on file
 * ```
 */
export function wrap(value: string | number, options: WrapOptions): string {
  const { width, align = "center" } = checked(options);
  const lines = drawable(dataText(value, "wrap")).split("\n")
    .flatMap((line) => fill(line, width));
  if (align === "center") return text(lines.join("\n"));
  if (lines.at(-1) === "") lines.pop();
  // The embedded Graphviz crashes on a label whose first line is empty.
  return lines.map((line, at) =>
    `${text(line || (at ? "" : " "))}\\${align[0]}`
  )
    .join("");
}

/** Puts on each line as much as fits. The spaces at a break are dropped. */
function fill(paragraph: string, width: number): string[] {
  const lines = [""];
  let used = 0;
  const parts = paragraph.split(SPACES);
  for (let at = 0; at < parts.length; at += 2) {
    let space = parts[at - 1] ?? "";
    for (const piece of piecesOf(parts[at])) {
      const [gap, needed] = [widthOf(space), widthOf(piece)];
      const fits = used + gap + needed <= width;
      if (fits || used === 0 && piece) {
        lines[lines.length - 1] += space + piece;
        used += gap + needed;
      } else if (piece) {
        lines.push(piece);
        used = needed;
      }
      space = "";
    }
  }
  return lines;
}

/** Cuts text without spaces wherever a line may end. */
function piecesOf(word: string): string[] {
  if (!/\P{ASCII}/u.test(word)) return [word];
  const starts = new Set<number>();
  for (const { 0: run, index } of word.matchAll(UNSPACED)) {
    segmenter ??= new Intl.Segmenter("th", { granularity: "word" });
    for (const part of segmenter.segment(run)) {
      if (part.index > 0) starts.add(index + part.index);
    }
  }
  const pieces: string[] = [];
  let [last, offset] = ["", 0];
  for (const next of graphemesOf(word)) {
    const mayBreak = (isWide(last) || isWide(next) || starts.has(offset)) &&
      !OPENS.test(last) && !CLOSES.test(next);
    if (mayBreak || offset === 0) pieces.push(next);
    else pieces[pieces.length - 1] += next;
    last = next;
    offset += next.length;
  }
  return pieces;
}

function widthOf(words: string): number {
  return graphemesOf(words).reduce(
    (sum, it) => sum + (isWide(it) ? 2 : WITHOUT_WIDTH.test(it) ? 0 : 1),
    0,
  );
}

function isWide(grapheme: string): boolean {
  return WIDE.test(grapheme) || isEmoji(grapheme);
}

function checked(options: WrapOptions): WrapOptions {
  if (typeof options !== "object" || options === null) {
    throw new TypeError(
      `wrap needs options such as { width: 20 }, not ${show(options)}`,
    );
  }
  checkOptionNames(options, ["width", "align"]);
  const { width, align = "center" } = options;
  if (typeof width !== "number" || !(width >= 1)) {
    throw new TypeError(
      `Option "width" must be a number of characters, 1 or more, not ${
        show(width)
      }`,
    );
  }
  if (!["left", "center", "right"].includes(align)) {
    throw new TypeError(
      `Option "align" must be "left", "center" or "right", not ${show(align)}`,
    );
  }
  return options;
}
