// Sets text in subsets of its fonts. Each run has one font and one direction;
// fontkit shapes it, and PDFKit writes its glyphs and what they stand for.
import bidiFactory, { type Bidi } from "bidi-js";
import { clustersOf } from "../measure/characters.ts";
import type { Line, Run } from "../measure/choose_fonts.ts";
import type { Face } from "../measure/font_file.ts";
import {
  BEFORE_ANCHOR,
  DECORATIONS,
  placesOn,
  RISES,
  THICKNESS,
} from "../measure/line_places.ts";
import { lineOf } from "../measure/svg_text.ts";
import type { Point } from "../svg/outline.ts";
import { addressOf, type Element, numberOf, referredTo } from "./elements.ts";
import { turn } from "./matrix.ts";
import { type Document, type Font, type GlyphRun, openFont } from "./pdfkit.ts";
import { type Canvas, rounded, setPaint } from "./shapes.ts";

/** Given any `features`, PDFKit shapes a text whole, and not word by word. */
const AS_GIVEN = { lineBreak: false, baseline: "alphabetic", features: {} };

/** Text whose glyphs do not spell it: they are merged, split or out of order. */
const RESHAPED = /[\p{M}\p{Default_Ignorable_Code_Point}\p{Emoji_Modifier}]/u;

/** The words of a `<text>`, and the font that it asks for. */
export function lineIn(text: Element): Line {
  const { content } = text.children[0]?.children[0] ?? text;
  // Graphviz keeps a second space by making it one that does not break.
  return lineOf({
    attributes: text.attributes,
    content: content.replaceAll("&#160;", " "),
    opening: "",
    closing: "",
  });
}

/** Writes the texts of one file. */
export class Typesetter {
  readonly #document: Document;
  readonly #runs: Map<Element, Run[]>;
  readonly #fonts = new Map<Face, Font>();
  /** Of the run in hand. PDFKit would let fontkit guess it from the script. */
  #rightToLeft = false;

  constructor(document: Document, runs: Map<Element, Run[]>) {
    this.#document = document;
    this.#runs = runs;
  }

  /** Draws a `<text>`, and gives corners around it. */
  draw(canvas: Canvas, text: Element): Point[] {
    const size = numberOf(text.attributes["font-size"], 14);
    if (!setPaint(canvas, text, "fill") || !(size > 0)) return [];
    const [onPath] = text.children;
    const path = onPath && referredTo(canvas.picture, addressOf(onPath));
    return path
      ? this.#drawAlong(path.attributes.d, text, size)
      : this.#drawStraight(text, size);
  }

  #drawStraight(text: Element, size: number): Point[] {
    const { attributes } = text;
    const runs = this.#runs.get(text)!;
    const widths = runs.map((run) => this.#widthOf(run, size));
    const width = sum(widths);
    const left = numberOf(attributes.x) -
      width * (BEFORE_ANCHOR[attributes["text-anchor"]] ?? 0);
    const y = numberOf(attributes.y) -
      size * (RISES[attributes["baseline-shift"]] ?? 0);
    let x = left;
    for (const [at, run] of runs.entries()) {
      this.#write(run, size, x, y);
      x += widths[at];
    }
    for (const [name, top] of Object.entries(DECORATIONS)) {
      if (!attributes["text-decoration"]?.includes(name)) continue;
      const box = [left, y - size * top, width, size * THICKNESS];
      this.#document.addContent(`${box.map(rounded).join(" ")} re f`);
    }
    return [[left, y - size * 0.9], [x, y + size * 0.25]];
  }

  /** `labelaligned`: each letter stands on the edge, but joined ones together. */
  #drawAlong(path: string, text: Element, size: number): Point[] {
    const pieces = this.#runs.get(text)!.flatMap((run) =>
      run.rightToLeft || RESHAPED.test(run.text)
        ? run
        : clustersOf(run.text).map((text) => ({ ...run, text }))
    );
    const widths = pieces.map((piece) => this.#widthOf(piece, size));
    const below = numberOf(text.children[0].children[0]?.attributes.dy);
    const placeAt = placesOn(path);
    let distance = -sum(widths) / 2;
    return pieces.flatMap((piece, at): Point[] => {
      const { x, y, angle } = placeAt(distance + widths[at] / 2);
      this.#document.save().transform(...turn(angle, [x, y]));
      this.#write(piece, size, -widths[at] / 2, below);
      this.#document.restore();
      distance += widths[at];
      return [[x - size, y - size], [x + size, y + size]];
    });
  }

  #widthOf(run: Run, size: number): number {
    return this.#takeUp(run, size).widthOfString(run.text, AS_GIVEN);
  }

  #write(run: Run, size: number, x: number, y: number): void {
    const document = this.#takeUp(run, size);
    // Readers disagree on the order of such a hint from right to left.
    if (run.rightToLeft || !RESHAPED.test(run.text)) {
      document.text(run.text, x, y, AS_GIVEN);
      return;
    }
    // Poppler places the hint by the font and matrix in force where it ends, so
    // it must lie within the `q` and `Q` that PDFKit puts around the text.
    const { addContent } = document;
    document.addContent = (operators) => {
      if (operators === "BT") {
        document.markContent("Span", { actual: run.text });
      }
      addContent.call(document, operators);
      return operators === "ET" ? document.endMarkedContent() : document;
    };
    document.text(run.text, x, y, AS_GIVEN);
    document.addContent = addContent;
  }

  #takeUp({ face, size, rightToLeft }: Run, lineSize: number): Document {
    if (!this.#fonts.has(face)) {
      this.#fonts.set(face, fontFor(face, () => this.#rightToLeft));
    }
    this.#rightToLeft = rightToLeft;
    return this.#document.font(this.#fonts.get(face)!, size * lineSize);
  }
}

/** A font that shapes in the direction it is told, and each text only once. */
function fontFor({ file, index }: Face, isRightToLeft: () => boolean): Font {
  const font = openFont(file, index);
  const layout = font.layout.bind(font);
  const known = new Map<string, GlyphRun>();
  font.layout = (text: string) => {
    const key = `${isRightToLeft()} ${text}`;
    if (!known.has(key)) known.set(key, shape(text));
    // PDFKit asks four times for each text, and scales the answer in place.
    const run = known.get(key)!;
    const value = run.positions.map((position) => ({ ...position }));
    return Object.create(run, { positions: { value } });
  };
  return font;

  function shape(text: string): GlyphRun {
    if (!isRightToLeft()) return layout(text, {}, null, null, "ltr");
    const run = layout(mirrored(text), {}, null, null, "rtl");
    // Readers turn such text round letter by letter, those of a ligature too.
    run.glyphs = run.glyphs.map(({ id, codePoints }) =>
      font.getGlyph(id, codePoints.toReversed())
    );
    return run;
  }
}

let bidi: Bidi | undefined;

/** From right to left, a bracket that opens looks the other way. */
function mirrored(text: string): string {
  bidi ??= (bidiFactory as unknown as () => Bidi)();
  return text.replace(/\P{L}/gu, (it) => bidi!.getMirroredCharacter(it) ?? it);
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
