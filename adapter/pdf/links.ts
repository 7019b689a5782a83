// A link in PDF is a rectangle. A node gets one around it, and an edge a chain of
// small ones, since one around the whole would cover whatever it passes.
import type { Element } from "../svg/elements.ts";
import { type Bounds, boundsOf, type Coordinates } from "../svg/outline.ts";
import { addressOf } from "./elements.ts";
import type { Document } from "./pdfkit.ts";

/** How far beside a line a click still follows its link, in points. */
const REACH = 3;

/** How thick a piece of a slanted line may grow before the next one starts. */
const THICKEST = 16;

/** Something that was drawn within a link. */
export interface Mark {
  points: Coordinates[];
  /** Whether it is a line, as against an area. */
  isLine: boolean;
}

/** Makes the marks of an `<a>` lead to its address. */
export function addLink(
  document: Document,
  link: Element,
  marks: Mark[],
): void {
  // The address is ASCII in PDF. A `%` in it is an escape already.
  const address = addressOf(link).toWellFormed().replace(/[^!-~]+/g, encodeURI);
  if (!address) return;
  const drawn = marks.filter(({ points }) => points.length > 0);
  if (drawn.length === 0) return;
  const isEdge = link.parent?.parent?.attributes.class?.startsWith("edge");
  const areas = isEdge
    ? drawn.flatMap(({ points, isLine }) =>
      isLine ? piecesOf(points) : [boundsOf(points)]
    )
    : [boundsOf(drawn.flatMap(({ points }) => points))];
  for (const area of areas) document.link(...area, address);
}

function piecesOf(line: Coordinates[]): Bounds[] {
  const pieces: Bounds[] = [];
  let piece = [line[0]];
  for (const point of line) {
    piece.push(point);
    const bounds = boundsOf(piece, REACH);
    if (Math.min(bounds[2], bounds[3]) > THICKEST || point === line.at(-1)) {
      pieces.push(bounds);
      piece = [point];
    }
  }
  return pieces;
}
