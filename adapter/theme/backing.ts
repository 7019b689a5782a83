// Puts a small plate behind each label of an edge. Graphviz sets a label right
// against its line, so the label first steps aside, if a few points clear it.
import { PALETTE } from "../../common/palette.ts";
import { decodeXml } from "../../drawing/xml.ts";
import type { Coordinates } from "../svg/outline.ts";
import { boxOf } from "./backdrop.ts";
import { isLine } from "./elements.ts";
import { type Element, element } from "./parts.ts";

/** Left, top, right and bottom. */
type Box = number[];

const [PAD_X, PAD_Y, RADIUS] = [3, 1, 3];
/** How near a line must be to matter to a label. */
const REACH = 8;

/** The steps that a label may take, the shortest first. */
const STEPS: Coordinates[] = /* @__PURE__ */ [0, 2, 4, 6].flatMap((
  far,
): Coordinates[] => [[far, 0], [0, -far], [-far, 0], [0, far]]).slice(3);

/** A circle, which is pulled apart to make the corners of a plate. */
const CORNERS = /* @__PURE__ */ Array.from({ length: 12 }, (_, step) => [
  RADIUS * Math.cos((step + 0.5) * Math.PI / 6),
  RADIUS * Math.sin((step + 0.5) * Math.PI / 6),
]);

/** The elements of an edge, with a plate before the lines of each label. */
export function withBackings(elements: Element[]): Element[] {
  const labels = labelsIn(elements);
  if (labels.length === 0) return elements;
  const first = elements.indexOf(labels[0].lines[0]);
  const shapes = elements.slice(0, first);
  const curves = shapes.filter((it) => isLine(it) && it.name === "path");
  // A plate must not hide an end of the line, or an arrowhead.
  const ends = shapes.flatMap(({ points }, at) =>
    curves.includes(shapes[at]) ? [points[0], points.at(-1)!] : points
  );
  const replaced = new Map<Element, Element[]>();
  for (const { lines, box } of labels) {
    // A table has a ground of its own.
    const isInTable = elements.some(({ points }) =>
      points.length === 5 && holds(boxOf(points), lines[0].points[0])
    );
    if (isInTable) continue;
    const near = curves.flatMap(({ points }) => trace(points, box));
    const isClear = (
      step: Coordinates,
      points: Coordinates[],
      margin: number,
    ) => {
      const there = moved(box, step);
      return !points.some((it) => holds(there, it, margin));
    };
    const step = STEPS.find((it) =>
      isClear(it, near, 1.5) && isClear(it, ends, 0)
    ) ??
      STEPS.find((it) => isClear(it, ends, 0));
    if (!step) continue;
    for (const line of lines) replaced.set(line, [shifted(line, step)]);
    replaced.get(lines[0])!.unshift(plate(moved(box, step)));
  }
  return elements.flatMap((it) => replaced.get(it) ?? it);
}

/** Texts that touch are the lines and spans of one label. */
function labelsIn(elements: Element[]): { lines: Element[]; box: Box }[] {
  const labels: { lines: Element[]; box: Box }[] = [];
  for (const line of elements) {
    // One without a place follows the curve.
    if (line.name !== "text" || !line.attributes.x) continue;
    const box = roomOf(line);
    const last = labels.at(-1);
    const touches = last && box[0] < last.box[2] + 12 &&
      box[2] > last.box[0] - 12 && box[1] < last.box[3] + 3 &&
      box[3] > last.box[1];
    if (!touches) labels.push({ lines: [line], box });
    else {
      last.lines.push(line);
      last.box = box.map((side, at) =>
        (at < 2 ? Math.min : Math.max)(side, last.box[at])
      );
    }
  }
  return labels;
}

function roomOf({ attributes, rest }: Element): Box {
  const [x, y, size] = ["x", "y", "font-size"].map((key) =>
    Number(attributes[key])
  );
  const text = decodeXml(rest.slice(0, rest.indexOf("<")));
  const width = size * emsOf(text, attributes);
  const share = { middle: 0.5, end: 1 }[attributes["text-anchor"] ?? ""] ?? 0;
  const isBackward = attributes.direction === "rtl";
  const left = x - width * (isBackward ? 1 - share : share);
  return [
    left - PAD_X,
    y - size * 0.88 - PAD_Y,
    left + width + PAD_X,
    y + size * 0.26 + PAD_Y,
  ];
}

/** Near enough for a plate. SVG does not say how wide a text was measured. */
function emsOf(text: string, attributes: Element["attributes"]): number {
  const font = attributes["font-family"] ?? "";
  let ems = 0;
  for (const sign of text) {
    if (/[\p{M}\p{Cf}]/u.test(sign)) continue;
    if (sign >= "\u2e80" || /\p{Emoji_Presentation}/u.test(sign)) ems += 1;
    else if (font.includes("monospace")) ems += 0.6;
    else if (/[ijl'|]/.test(sign)) ems += 0.22;
    else if (/[ \xa0ftI.,:;!/\\[\]]/.test(sign)) ems += 0.28;
    else if (/[r(){}"*-]/.test(sign)) ems += 0.33;
    else if (/[mMW%@]/.test(sign)) ems += 0.86;
    else if (/[w&\p{Lu}]/u.test(sign)) ems += 0.7;
    else ems += /[cksvxyz]/.test(sign) ? 0.5 : 0.56;
  }
  return ems * (attributes["font-weight"] === "bold" ? 1.07 : 1) *
    (font.startsWith("Times") ? 0.9 : 1);
}

/** Points along a path of cubic curves, a few points apart where they pass `box`. */
function trace(controls: Coordinates[], box: Box): Coordinates[] {
  const points: Coordinates[] = [];
  for (let at = 3; at < controls.length; at += 3) {
    const [a, b, c, d] = controls.slice(at - 3, at + 1);
    const [left, top, right, bottom] = boxOf([a, b, c, d]);
    const gap = Math.max(
      left - box[2],
      top - box[3],
      box[0] - right,
      box[1] - bottom,
    );
    if (gap > REACH) continue;
    const count = Math.min((right - left + bottom - top) >> 2, 500) + 1;
    for (let step = 0; step <= count; step++) {
      const t = step / count, s = 1 - t;
      const point: Coordinates = [
        s * s * (s * a[0] + 3 * t * b[0]) + t * t * (3 * s * c[0] + t * d[0]),
        s * s * (s * a[1] + 3 * t * b[1]) + t * t * (3 * s * c[1] + t * d[1]),
      ];
      if (holds(box, point, REACH)) points.push(point);
    }
  }
  return points;
}

function holds(box: Box, point: Coordinates, margin = 0): boolean {
  return point[0] > box[0] - margin && point[0] < box[2] + margin &&
    point[1] > box[1] - margin && point[1] < box[3] + margin;
}

function moved(box: Box, step: Coordinates): Box {
  return box.map((side, at) => side + step[at % 2]);
}

function shifted(line: Element, step: Coordinates): Element {
  const [x, y] = [line.attributes.x, line.attributes.y]
    .map((at, axis) => String(round(Number(at) + step[axis])));
  return element(
    { ...line, attributes: { ...line.attributes, x, y } },
    line.rest,
  );
}

/** A polygon, since readers of Graphviz's SVG take an edge's paths for its line. */
function plate([left, top, right, bottom]: Box): Element {
  let points = "";
  for (const [x, y] of CORNERS) {
    points += ` ${round(x + (x > 0 ? right - RADIUS : left + RADIUS))},${
      round(y + (y > 0 ? bottom - RADIUS : top + RADIUS))
    }`;
  }
  points = points.slice(1);
  const attributes = { fill: PALETTE.label[0], stroke: "none", points };
  return element({ name: "polygon", kind: "empty", attributes }, "\n");
}

function round(value: number): number {
  return Math.round(value * 100) / 100;
}
