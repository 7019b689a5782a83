// Fills and strokes, with SVG's properties and SVG's defaults for them.
import { type Element, inherited } from "../svg/elements.ts";
import {
  boundsOf,
  ellipse,
  flatten,
  numbersIn,
  type PathSteps,
  readPath,
} from "../svg/outline.ts";
import { numberOf, type Picture, referredTo } from "./elements.ts";
import { multiply, readTransform } from "./matrix.ts";
import type { Document, Gradient } from "./pdfkit.ts";

/** A picture, and the file that it is drawn into. */
export interface Canvas {
  document: Document;
  picture: Picture;
}

const CAPS = ["butt", "round", "square"];
const JOINS = ["miter", "round", "bevel"];

/** Draws a shape. It changes the graphics state. */
export function drawShape(
  canvas: Canvas,
  shape: Element,
  outline: PathSteps,
): void {
  const property = (name: string) => inherited(shape, name);
  const width = numberOf(property("stroke-width"), 1);
  const isFilled = setPaint(canvas, shape, "fill", outline);
  // PDF would draw a line of no width as thin as it can.
  const isStroked = width > 0 && setPaint(canvas, shape, "stroke", outline);
  if (!isFilled && !isStroked) return;

  let pen = width === 1 ? "" : `${rounded(width)} w `;
  const [cap, join] = [
    CAPS.indexOf(property("stroke-linecap")!),
    JOINS.indexOf(property("stroke-linejoin")!),
  ];
  if (cap > 0) pen += `${cap} J `;
  if (join > 0) pen += `${join} j `;
  pen += `${rounded(numberOf(property("stroke-miterlimit"), 4))} M `;
  const dashes = numbersIn(property("stroke-dasharray")).map(rounded);
  if (dashes.some((dash) => dash > 0)) {
    const phase = rounded(numberOf(property("stroke-dashoffset")));
    pen += `[${dashes.join(" ")}] ${phase} d `;
  }
  const rule = property("fill-rule") === "evenodd" ? "*" : "";
  const path = trace(outline);
  // Where one operator does both, a translucent line may wipe out the fill.
  const isSheer = isStroked && opacityOf(shape, "stroke") < 1;
  const both = isSheer ? `f${rule}\n${path}S` : `B${rule}`;
  const operator = isFilled ? isStroked ? both : `f${rule}` : "S";
  canvas.document.addContent(pen + path + operator);
}

/** Keeps what is drawn next within a `clipPath` of one shape. */
export function clip(
  { document }: Canvas,
  shape: Element,
  outline: PathSteps,
): void {
  const rule = inherited(shape, "clip-rule") === "evenodd" ? "*" : "";
  document.addContent(`${trace(outline)}W${rule} n`);
}

/** Takes up an element's fill or stroke. False if it has none. */
export function setPaint(
  canvas: Canvas,
  element: Element,
  kind: "fill" | "stroke",
  outline: PathSteps = [],
): boolean {
  const value = inherited(element, kind) ??
    (kind === "fill" ? "black" : "none");
  const opacity = opacityOf(element, kind);
  const isGradient = value.startsWith("url(");
  const paint = isGradient
    ? gradientOf(canvas, referredTo(canvas.picture, value), outline, opacity)
    : colorOf(value);
  if (!paint) return false;
  const isSheer = opacity < 1 && !isGradient;
  canvas.document[`${kind}Color`](paint, isSheer ? opacity : undefined);
  return true;
}

function opacityOf(element: Element, kind: "fill" | "stroke"): number {
  let opacity = numberOf(inherited(element, `${kind}-opacity`), 1) *
    alphaOf(inherited(element, kind));
  for (let at: Element | undefined = element; at; at = at.parent) {
    opacity *= numberOf(at.attributes.opacity, 1);
  }
  return opacity;
}

/** Takes a name, `#rrggbb` or `#rrggbbaa`. */
function colorOf(value: string): string | undefined {
  if (/^(none|transparent)$/i.test(value)) return undefined;
  return /^(#[\da-f]{6}|(?!currentcolor)[a-z]+$)/i.exec(value)?.[0] ?? "black";
}

function alphaOf(color = ""): number {
  return /^#\w{8}$/.test(color) ? Number.parseInt(color.slice(7), 16) / 255 : 1;
}

/** `opacity` goes into the stops: readers drop that of a gradient with a mask. */
function gradientOf(
  { document }: Canvas,
  definition: Element | undefined,
  outline: PathSteps,
  opacity: number,
): Gradient | undefined {
  if (!definition?.children.length) return undefined;
  const { name, attributes, children } = definition;
  const get = (key: string, otherwise = 0) =>
    numberOf(attributes[key], otherwise);
  const [x, y] = [get("cx", 0.5), get("cy", 0.5)];
  const gradient = name === "linearGradient"
    ? document.linearGradient(get("x1"), get("y1"), get("x2", 1), get("y2"))
    : document.radialGradient(
      get("fx", x),
      get("fy", y),
      0,
      x,
      y,
      get("r", 0.5),
    );

  let matrix = readTransform(attributes.gradientTransform);
  if (attributes.gradientUnits !== "userSpaceOnUse") {
    const [left, top, width, height] = boundsOf(flatten(outline));
    if (!(width > 0 && height > 0)) return undefined;
    matrix = multiply([width, 0, 0, height, left, top], matrix);
  }
  // PDFKit puts the first stop at 0, and PDF wants each further than the last.
  let offset = -1;
  for (const { attributes: stop } of [children[0], ...children]) {
    offset = offset < 0 ? 0 : Math.max(offset + 1e-5, numberOf(stop.offset));
    const value = stop["stop-color"] ?? "black";
    const color = colorOf(value);
    const own = color ? numberOf(stop["stop-opacity"], 1) * alphaOf(value) : 0;
    gradient.stop(Math.min(offset, 1), color ?? "black", own * opacity);
  }
  return gradient.setTransform(...matrix);
}

/** The outline of a shape, and an empty one for any other element. */
export function outlineOf({ name, attributes }: Element): PathSteps {
  switch (name) {
    case "path":
      return readPath(attributes.d ?? "");
    case "polyline":
      return readPath(`M${attributes.points}`);
    case "polygon":
      return readPath(`M${attributes.points}Z`);
    case "ellipse":
      return ellipse(
        ["cx", "cy", "rx", "ry"].map((key) => numberOf(attributes[key])),
      );
    default:
      return [];
  }
}

/** The operators that trace an outline. */
export function trace(outline: PathSteps): string {
  let operators = "";
  for (const [operator, points] of outline) {
    for (const value of points) operators += `${rounded(value)} `;
    operators += `${operator}\n`;
  }
  return operators;
}

/** A number as PDF spells it, which is never with an exponent. */
export function rounded(value: number): number {
  return Math.round(Math.max(-1e9, Math.min(1e9, value)) * 1e4) / 1e4;
}
