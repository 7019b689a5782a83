// Text that a view sets itself. It is measured by a table, so that a view is the
// same where there is no DOM.
import { mendXml } from "../../drawing/xml.ts";
import type { Size } from "../../layout/types.ts";

/** One line of a label. */
export interface Line {
  text: string;
  size: number;
  /** Attributes such as `fill`, as they are written. */
  paint: string;
  isBold?: boolean;
  family?: string | undefined;
}

/** The size of a count, and of the note under a name. */
export const NOTE_SIZE = 13.5;

const FAMILY = "Helvetica,Arial,sans-serif";

/** Helvetica's widths, in thousandths of its size. Other letters take 556. */
// deno-fmt-ignore
const WIDTHS: [letters: string, width: number][] = [
  ["ijl'", 222], [" !,./:;I[\\]ft|", 278], ["()-`r{}\"*", 340], ["Jcksvxyz^", 500],
  ["+<=>~FTZ", 600], ["ABEKPSVXY&", 667], ["CDHNRUw", 722], ["GOQ", 778],
  ["Mm%", 840], ["W@…", 1000],
];

/** About how wide a line is. */
export function widthOf(
  text: string,
  size: number,
  family = FAMILY,
  isBold = false,
): number {
  const isFixed = /courier|mono/i.test(family);
  let sum = 0;
  for (const letter of text) {
    const known = WIDTHS.find(([letters]) => letters.includes(letter))?.[1];
    const isWide = letter >= "\u2e80";
    sum += isWide ? 1100 : isFixed ? 600 : known ?? (letter > "~" ? 640 : 556);
  }
  const share = isFixed ? 1 : /^times/i.test(family) ? 0.92 : 1;
  return sum / 1000 * size * share * (isBold && !isFixed ? 1.09 : 1);
}

/** Markup whose texts in Graphviz's default font have a view's, and take about as much room. */
export function inViewFont(markup: string): string {
  return markup.replaceAll(
    'font-family="Times,serif" font-size="14.00"',
    `font-family="${FAMILY}" font-size="${NOTE_SIZE}"`,
  );
}

/** Sets lines one below the other, around the origin. */
export function setLines(
  lines: Line[],
  isLeft = false,
): Size & { markup: string } {
  const height = lines.reduce((sum, { size }) => sum + 1.2 * size, 0);
  const width = Math.max(
    0,
    ...lines.map((it) => widthOf(it.text, it.size, it.family, it.isBold)),
  );
  let top = -height / 2, markup = "";
  for (const { text, size, paint, isBold, family = FAMILY } of lines) {
    const [x, y] = [isLeft ? -width / 2 : 0, top + 0.94 * size];
    markup += `<text text-anchor="${isLeft ? "start" : "middle"}" ` +
      `x="${x.toFixed(1)}" y="${y.toFixed(1)}" font-family="${family}" ` +
      `${isBold ? 'font-weight="bold" ' : ""}font-size="${size}" ${paint}>` +
      `${mendXml(text.replaceAll("&", "&amp;"))}</text>\n`;
    top += 1.2 * size;
  }
  return { width, height, markup };
}

/** A text in lines that are no wider than `width`, as far as its words allow. */
export function wrapped(text: string, size: number, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    const fits = lines.length > 0 && widthOf(longer, size) <= width;
    if (fits) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
