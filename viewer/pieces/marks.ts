// The shapes and texts in a piece of Graphviz's SVG, measured with no DOM.
import { spellTag, type Tag, tagsOf, textAfter } from "../../drawing/tags.ts";
import { fill, templateOf } from "../../drawing/template.ts";
import type { Contour, Piece } from "../../drawing/types.ts";
import { decodeXml } from "../../drawing/xml.ts";
import { Bounds, middleOf } from "../../layout/geometry/boxes.ts";
import { flatten } from "../../layout/geometry/curves.ts";
import type { Box, Point, Size } from "../../layout/types.ts";
import { widthOf } from "./text.ts";

/** One element that shows. */
export interface Mark {
  tag: Tag;
  markup: string;
  box: Box;
  /** Its corners, or the control points of its curve. */
  points: Point[];
}

/** The marks of some markup, in order. */
export function marksIn(body: string): { shapes: Mark[]; texts: Mark[] } {
  const shapes: Mark[] = [], texts: Mark[] = [];
  for (
    const tag of tagsOf(body, "path|polygon|polyline|ellipse|image|use|text")
  ) {
    if (tag.kind === "close") continue;
    const { name, attributes } = tag;
    const number = (key: string) => Number.parseFloat(attributes[key]) || 0;
    let markup = spellTag({ ...tag, kind: "empty" });
    let points = Array.from(
      (attributes.d ?? attributes.points ?? "").matchAll(
        /(-?[\d.]+),(-?[\d.]+)/g,
      ),
      ([, x, y]) => ({ x: Number(x), y: Number(y) }),
    );
    const span = (x: number, y: number, width: number, height: number) =>
      points = [{ x, y }, { x: x + width, y: y + height }];
    if (name === "ellipse") {
      const [rx, ry] = [number("rx"), number("ry")];
      span(number("cx") - rx, number("cy") - ry, 2 * rx, 2 * ry);
    } else if (name === "text") {
      const text = textAfter(body, tag), size = number("font-size") || 14;
      const width = widthOf(
        decodeXml(text),
        size,
        attributes["font-family"],
        attributes["font-weight"] === "bold",
      );
      const share = { middle: 0.5, end: 1 }[attributes["text-anchor"]] ?? 0;
      span(
        number("x") - share * width,
        number("y") - 0.9 * size,
        width,
        1.2 * size,
      );
      markup = `${spellTag({ ...tag, kind: "open" })}${text}</text>`;
    } else if (name === "image" || name === "use") {
      span(number("x"), number("y"), number("width"), number("height"));
    }
    const box = boundsOf(points);
    if (box) {
      (name === "text" ? texts : shapes).push({ tag, markup, box, points });
    }
  }
  return { shapes, texts };
}

/** The box around some markup's shapes, or without any, around its texts. */
export function boxIn(body: string): Box | undefined {
  const { shapes, texts } = marksIn(body);
  return boundsOf((shapes.length > 0 ? shapes : texts).map(({ box }) => box));
}

export function boundsOf(parts: (Point | Box)[]): Box | undefined {
  const bounds = new Bounds();
  for (const part of parts) bounds.add(part);
  return bounds.box;
}

/** Markup, with the point `origin` moved to the origin. */
export function centered(markup: string, origin: Point): string {
  return fill(
    templateOf(markup),
    (x, y) => ({ x: x - origin.x, y: y - origin.y }),
  );
}

/** Some marks as a label, if there are any. */
export function labelOf(
  anchor: Piece[0],
  marks: Mark[],
): { size: Size; piece: Piece } | undefined {
  const box = boundsOf(marks.map(({ box }) => box));
  if (!box) return undefined;
  const markup = marks.map(({ markup }) => markup).join("");
  const { width, height } = box;
  return {
    size: { width, height },
    piece: [anchor, centered(markup, middleOf(box))],
  };
}

/** The outline of a shape, around its middle. */
export function contourOf({ tag: { name }, box, points }: Mark): Contour {
  const { width, height } = box, { x, y } = middleOf(box);
  if (name === "ellipse") return { width, height, isEllipse: true };
  const isCurve = name === "path" && points.length > 3 &&
    points.length % 3 === 1;
  if (name !== "polygon" && !isCurve) return { width, height };
  const corners = (isCurve ? flatten(points, 3) : points)
    .map((point) => ({ x: point.x - x, y: point.y - y }));
  return { width, height, corners };
}

/** The pieces inside the first link or tooltip of some markup, if it has one. */
export function linked(body: string, pieces: Piece[]): Piece[] {
  const [link] = tagsOf(body, "a");
  return link
    ? [["fixed", spellTag({ ...link, kind: "open" })], ...pieces, [
      "fixed",
      "</a>",
    ]]
    : pieces;
}
