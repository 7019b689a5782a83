// Markup with its coordinates taken out, so that it can be written anywhere.
import type { Point } from "../layout/types.ts";
import { matchAt, spansOf } from "./tags.ts";

/** Texts, with a number between each two: an x, then its y, and so on. */
export interface Template {
  texts: string[];
  numbers: number[];
}

/** The attributes that hold coordinates. Graphviz writes each x before its y. */
const PLACE = / (?:d|points|c?[xy]|[xy][12])="([^"]*)/g;
const PLACED =
  "path|polygon|polyline|ellipse|rect|text|image|use|linearGradient";
const NUMBER = /-?\d*\.?\d+(?:e[+-]?\d+)?/g;

const HUNDREDTHS = /* @__PURE__ */ Array.from(
  { length: 100 },
  (_, hundredths) => String(hundredths / 100).slice(1),
);

export function templateOf(markup: string): Template {
  const texts: string[] = [], numbers: number[] = [];
  let copied = 0;
  for (const [start, end] of spansOf(markup, PLACED)) {
    let place = matchAt(PLACE, markup, start);
    for (; place && place.index < end; place = PLACE.exec(markup)) {
      const value = place[1], from = PLACE.lastIndex - value.length;
      for (let number; (number = NUMBER.exec(value));) {
        texts.push(markup.slice(copied, from + number.index));
        numbers.push(+number[0]);
        copied = from + NUMBER.lastIndex;
      }
    }
  }
  texts.push(markup.slice(copied));
  return { texts, numbers };
}

/** The markup with each of its points where `place` puts it. */
export function fill(
  { texts, numbers }: Template,
  place: (x: number, y: number) => Point,
): string {
  let markup = texts[0];
  for (let at = 0; at + 1 < numbers.length; at += 2) {
    const { x, y } = place(numbers[at], numbers[at + 1]);
    markup += spellNumber(x) + texts[at + 1] + spellNumber(y) + texts[at + 2];
  }
  return markup;
}

/** To a hundredth, as Graphviz has it. Engines spell whole numbers far faster. */
export function spellNumber(value: number): string {
  const count = Math.round(Math.abs(value) * 100), rest = count % 100;
  const digits = (count - rest) / 100 + HUNDREDTHS[rest];
  return value < 0 && count > 0 ? `-${digits}` : digits;
}
