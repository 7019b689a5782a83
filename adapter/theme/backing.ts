// Puts a small plate behind each label of an edge. Graphviz sets a label right
// against its line, so the label first steps aside, if a few points clear it.
import { PALETTE } from "../../common/palette.ts";
import { decodeXml } from "../../drawing/xml.ts";
import { flatten, readPath } from "../svg/outline.ts";
import { boxOf, type Point } from "./backdrop.ts";
import { isLine } from "./elements.ts";
import { type Element, element } from "./parts.ts";

/** Left, top, right and bottom. */
type Box = number[];

const [PAD_X, PAD_Y, RADIUS] = [3, 1, 3];

/** The steps that a label may take, the shortest first. */
const STEPS: Point[] = /* @__PURE__ */ [0, 2, 4, 6].flatMap((
  far,
): Point[] => [[far, 0], [0, -far], [-far, 0], [0, far]]).slice(3);

/** The elements of an edge, with a plate before the lines of each label. */
export function withBackings(elements: Element[]): Element[] {
  const labels = labelsIn(elements);
  if (labels.length === 0) return elements;
  const first = elements.indexOf(labels[0].lines[0]);
  const shapes = elements.slice(0, first).filter((it) => it.points.length > 0);
  const curves = shapes.filter((it) => isLine(it) && it.name === "path")
    .flatMap((it) => trace(it.attributes.d));
  const marks = shapes.filter((it) => !isLine(it) || it.name !== "path");
  const replaced = new Map<Element, Element[]>();
  for (const { lines, box } of labels) {
    // A table has a ground of its own, and a label at an end would hide the end.
    const ends = [curves[0], curves.at(-1)!].filter(Boolean);
    const isClear = (box: Box) =>
      !ends.some((end) => holds(box, end)) &&
      !marks.some((mark) => mark.points.some((it) => holds(box, it)));
    const isInTable = elements.some(({ name, points }) =>
      name !== "text" && points.length === 5 &&
      holds(boxOf(points), lines[0].points[0])
    );
    if (isInTable) continue;
    const near = curves.filter((it) => holds(box, it, 8));
    const steps = STEPS.filter((step) => isClear(moved(box, step)));
    const step = steps.find((step) => {
      const there = moved(box, step);
      return !near.some((it) => holds(there, it, 1.5));
    }) ?? steps[0];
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

/** Points along a path, no further apart than a label is high. */
function trace(path: string): Point[] {
  const corners = flatten(readPath(path));
  return corners.flatMap(([x, y], at) => {
    const [toX, toY] = corners[at + 1] ?? [x, y];
    const count = Math.min(Math.hypot(toX - x, toY - y) >> 2, 200) + 1;
    return Array.from({ length: count }, (_, step): Point => [
      x + (toX - x) * step / count,
      y + (toY - y) * step / count,
    ]);
  });
}

function holds(box: Box, [x, y]: Point, margin = 0): boolean {
  return x > box[0] - margin && x < box[2] + margin &&
    y > box[1] - margin && y < box[3] + margin;
}

function moved(box: Box, step: Point): Box {
  return box.map((side, at) => side + step[at % 2]);
}

function shifted(line: Element, step: Point): Element {
  const [x, y] = [line.attributes.x, line.attributes.y]
    .map((at, axis) => String(round(Number(at) + step[axis])));
  return element(
    { ...line, attributes: { ...line.attributes, x, y } },
    line.rest,
  );
}

/** A polygon, since readers of Graphviz's SVG take an edge's paths for its line. */
function plate([left, top, right, bottom]: Box): Element {
  const [x0, y0] = [left + RADIUS, top + RADIUS];
  const [x1, y1] = [right - RADIUS, bottom - RADIUS];
  const points = [[x1, y1], [x0, y1], [x0, y0], [x1, y0]]
    .flatMap(([x, y], corner) =>
      [0, 1, 2, 3].map((third) => {
        const angle = (corner + third / 3) * Math.PI / 2;
        return [x + RADIUS * Math.cos(angle), y + RADIUS * Math.sin(angle)]
          .map(round).join();
      })
    ).join(" ");
  const attributes = { fill: PALETTE.label[0], stroke: "none", points };
  return element({ name: "polygon", kind: "empty", attributes }, "\n");
}

function round(value: number): number {
  return Math.round(value * 100) / 100;
}
