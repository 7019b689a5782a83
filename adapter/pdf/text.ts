// Sets text in subsets of its fonts. Each run has one font and one direction;
// HarfBuzz shapes it, as for PNG, and PDFKit writes its glyphs.
import { clustersOf } from "../fonts/characters.ts";
import type { Line, Run } from "../fonts/choose_fonts.ts";
import type { Face } from "../fonts/font_file.ts";
import {
  BEFORE_ANCHOR,
  DECORATIONS,
  placesOn,
  RISES,
  THICKNESS,
} from "../fonts/line_places.ts";
import { EM, type Shaper } from "../fonts/shape.ts";
import { lineOf } from "../fonts/svg_text.ts";
import type { Element } from "../svg/elements.ts";
import { type Coordinates, readPath } from "../svg/outline.ts";
import { addressOf, numberOf, referredTo } from "./elements.ts";
import { turn } from "./matrix.ts";
import { type Document, finish, newDocument } from "./pdfkit.ts";
import { ShapedFont } from "./shaped_font.ts";
import { type Canvas, rounded, setPaint, trace } from "./shapes.ts";

/** Given any `features`, PDFKit takes a text whole, and not word by word. */
const AS_GIVEN = { lineBreak: false, baseline: "alphabetic", features: {} };

/** Text whose glyphs are merged, split or out of order. */
const RESHAPED = /[\p{M}\p{Default_Ignorable_Code_Point}\p{Emoji_Modifier}]/u;

/** The words of a `<text>`, and the font that it asks for. */
export function lineIn(text: Element): Line {
  const { content } = text.children[0]?.children[0] ?? text;
  // Graphviz keeps a second space by making it one that does not break.
  return lineOf({
    attributes: text.attributes,
    content: content.replaceAll("&#160;", " "),
  });
}

/** Writes the texts of one file. */
export class Typesetter {
  readonly #document: Document;
  readonly #runs: Map<Element, Run[]>;
  readonly #shaper: Shaper;
  readonly #fonts = new Map<Face, ShapedFont>();
  readonly #standIns: Map<Face, Face>;

  /** A font that has a stand-in is drawn as shapes, over unseen text in that. */
  constructor(
    document: Document,
    shaper: Shaper,
    runs: Map<Element, Run[]>,
    standIns: Map<Face, Face> = new Map(),
  ) {
    this.#document = document;
    this.#shaper = shaper;
    this.#runs = runs;
    this.#standIns = standIns;
  }

  /**
   * The fonts that PDFKit cannot cut down to these runs: any with CFF2 outlines,
   * and some that are damaged. HarfBuzz draws them all the same.
   */
  static async unfitFaces(runs: Run[], shaper: Shaper): Promise<Face[]> {
    const unfit: Face[] = [];
    for (const face of new Set(runs.map((run) => run.face))) {
      try {
        const trial = newDocument(1, 1);
        const typesetter = new Typesetter(trial, shaper, new Map());
        for (const run of runs) {
          if (run.face === face) typesetter.#write(run, 1, 0, 0);
        }
        await finish(trial);
      } catch {
        unfit.push(face);
      }
    }
    return unfit;
  }

  /** Draws a `<text>`, and gives corners around it. */
  draw(canvas: Canvas, text: Element): Coordinates[] {
    const size = numberOf(text.attributes["font-size"], 14);
    if (!setPaint(canvas, text, "fill") || !(size > 0)) return [];
    if (this.#runs.get(text)!.some(({ thickening }) => thickening)) {
      const { fill = "black", "fill-opacity": opacity } = text.attributes;
      const attributes = { stroke: fill, "stroke-opacity": opacity };
      setPaint(canvas, { ...text, attributes }, "stroke");
    }
    const [onPath] = text.children;
    const path = onPath && referredTo(canvas.picture, addressOf(onPath));
    return path
      ? this.#drawAlong(path.attributes.d, text, size)
      : this.#drawStraight(text, size);
  }

  #drawStraight(text: Element, size: number): Coordinates[] {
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
  #drawAlong(path: string, text: Element, size: number): Coordinates[] {
    const pieces = this.#runs.get(text)!.flatMap((run) =>
      run.rightToLeft || RESHAPED.test(run.text)
        ? run
        : clustersOf(run.text).map((text) => ({ ...run, text }))
    );
    const widths = pieces.map((piece) => this.#widthOf(piece, size));
    const below = numberOf(text.children[0].children[0]?.attributes.dy);
    const placeAt = placesOn(path);
    let distance = -sum(widths) / 2;
    return pieces.flatMap((piece, at): Coordinates[] => {
      const { x, y, angle } = placeAt(distance + widths[at] / 2);
      this.#document.save().transform(...turn(angle, [x, y]));
      this.#write(piece, size, -widths[at] / 2, below);
      this.#document.restore();
      distance += widths[at];
      return [[x - size, y - size], [x + size, y + size]];
    });
  }

  #widthOf(run: Run, size: number): number {
    const advances = this.#shaper.shape(run).map(({ advance }) => advance);
    return sum(advances) * run.size * size;
  }

  #write(run: Run, size: number, x: number, y: number): void {
    const face = this.#standIns.get(run.face);
    if (!face) return this.#writeText(run, size, x, y);
    this.#writeShapes(run, size, x, y);
    // What a reader selects and searches: as wide as the shapes, and unseen.
    const unseen = { ...run, face, slant: 0, thickening: 0 };
    const stretch = this.#widthOf(run, size) / this.#widthOf(unseen, size);
    if (!(stretch > 0 && stretch < Infinity)) return;
    this.#document.save().transform(stretch, 0, 0, 1, x, y).addContent("3 Tr");
    this.#writeText(unseen, size, 0, 0);
    this.#document.restore();
  }

  #writeShapes(run: Run, size: number, x: number, y: number): void {
    const { face, slant, thickening } = run;
    const scale = run.size * size;
    const document = this.#document.save()
      .transform(scale / EM, 0, slant * scale / EM, -scale / EM, x, y);
    const paint = thickening ? "B" : "f";
    document.addContent(`${rounded(thickening * EM)} w 1 j`);
    let pen = 0;
    for (const { id, advance, dx, dy } of this.#shaper.shape(run)) {
      const path = trace(readPath(this.#shaper.pathOf(face, id)));
      const place = [pen + dx, dy].map((it) => rounded(it * EM)).join(" ");
      if (path) document.addContent(`q 1 0 0 1 ${place} cm\n${path}${paint} Q`);
      pen += advance;
    }
    document.restore();
  }

  #writeText(run: Run, size: number, x: number, y: number): void {
    const { face, slant, thickening } = run;
    if (!this.#fonts.has(face)) this.#fonts.set(face, new ShapedFont(face));
    const shaped = this.#fonts.get(face)!;
    const isSpelled = shaped.takeUp(run, this.#shaper.shape(run));
    const document = this.#document.font(shaped.font, run.size * size);
    const oblique = Math.atan(slant) * 180 / Math.PI;
    const options = {
      ...AS_GIVEN,
      oblique,
      fill: true,
      stroke: thickening > 0,
    };
    if (thickening) document.addContent(`${rounded(thickening * size)} w 1 j`);
    // Readers disagree on the order of a hint at the words from right to left.
    if (
      run.rightToLeft || isSpelled && !RESHAPED.test(run.text)
    ) {
      document.text(run.text, x, y, options);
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
    document.text(run.text, x, y, options);
    document.addContent = addContent;
  }
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
