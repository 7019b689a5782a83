// A drawn node as a piece: just as it is, or in its own shape and colours around
// a shorter name.
import { covers } from "../../drawing/contour.ts";
import { spellTag, tagsOf } from "../../drawing/tags.ts";
import { fill, templateOf } from "../../drawing/template.ts";
import type { MeasuredNode, Piece } from "../../drawing/types.ts";
import { isInside, middleOf, overlap } from "../../layout/geometry/boxes.ts";
import type { Box, Size } from "../../layout/types.ts";
import { STYLE } from "../../query/overview/style.ts";
import type { ViewBox } from "../../query/overview/types.ts";
import type { Drawn } from "./drawing.ts";
import {
  boundsOf,
  centered,
  contourOf,
  labelOf,
  linked,
  type Mark,
  marksIn,
} from "./marks.ts";
import { isDefaultInk, paintOf, type Paints } from "./paints.ts";
import { type Line, NOTE_SIZE, setLines } from "./text.ts";

/** What a box looks like. */
export type Figure = Omit<MeasuredNode, "id">;

/** The least size of a node with a name in it, and the room beside the name. */
const LEAST = { width: 40, height: 26, margin: 9 };

/** A node as it was drawn. `backing` is the paint of what it was drawn on. */
export function asDrawn({ attributes, body }: Drawn, backing = ""): Figure {
  const { shapes, texts } = marksIn(body);
  const frame = boundsOf(shapes.map(({ box }) => box));
  const last = texts.at(-1);
  const outer = frame && last && !overlap(last.box, frame) ? [last] : [];
  const inner = texts.slice(0, texts.length - outer.length);
  // The texts' widths are estimates, so a shape around them says more.
  const isFramed = inner.every(({ box }) =>
    frame && isInside(middleOf(box), frame)
  );
  const box =
    (isFramed
      ? frame
      : grown(boundsOf([...shapes, ...inner].map(({ box }) => box))!)) ??
      { x: 0, y: 0, width: 1, height: 1 };
  const xlabel = labelOf("xlabel", outer);
  if (xlabel) {
    const { start } = last!.tag;
    body = body.slice(0, start) +
      body.slice(body.indexOf("</text>", start) + 7);
  }
  const outline = shapes.findLast((shape) => fills(shape.box, box));
  const pieces: Piece[] = [
    ["center", centered(backdrop(outline, box, backing) + body, middleOf(box))],
  ];
  return {
    width: box.width,
    height: box.height,
    contour: outline && contourOf(outline),
    xlabel: xlabel?.size,
    pieces: xlabel ? [...pieces, xlabel.piece] : pieces,
    group: { id: attributes.id, class: attributes.class },
  };
}

/** A node with the name of its box for all its text. One without text is as drawn. */
export function renamed(
  drawn: Drawn,
  { group: { kind }, lines, note }: ViewBox,
  paints: Paints,
  backing = "",
): Figure {
  const { shapes, texts: [text, ...rest] } = marksIn(drawn.body);
  // Of a table, these are its border and the cell of its name.
  const around = shapes.filter(({ tag: { name }, box }) =>
    text && /^(polygon|ellipse|path)$/.test(name) &&
    isInside(middleOf(text.box), box)
  );
  const hasImage = shapes.some(({ tag }) => /^(image|use)$/.test(tag.name));
  if (!text || hasImage || around.length === 0 && shapes.length > 0) {
    return asDrawn(drawn, backing);
  }

  const { fill: ink, "font-family": family } = text.tag.attributes;
  const isPlain = !backing && isDefaultInk(ink) &&
    around.every(({ tag: { attributes: { fill, stroke } } }) =>
      fill === "none" && isDefaultInk(stroke)
    );
  const paint = isPlain ? `fill="${paints.text}"` : paintOf(text, "fill");
  const label = setLines([
    ...lines.map((text): Line => ({
      text,
      paint,
      size: STYLE.noteSize,
      isBold: kind === "hub",
      family: family?.startsWith("Times")
        ? undefined
        : family?.replaceAll('"', "&quot;"),
    })),
    ...note
      ? [{
        text: note,
        paint: isPlain ? `fill="${paints.note}"` : paint,
        size: NOTE_SIZE,
      }]
      : [],
  ]);
  const outline = around.reduce<Mark | undefined>(
    (a, b) => a && a.box.width > b.box.width ? a : b,
    undefined,
  );
  const size = sizeAround(label, around[0]);
  // Peripheries keep their distance. The cells of a table all take the one box.
  const gapOf = ({ box }: Mark) =>
    fills(box, outline!.box, 20) ? outline!.box.width - box.width : 0;
  const extra = Math.max(0, ...around.map(gapOf));
  const whole = { width: size.width + extra, height: size.height + extra };
  const resized = around.map((shape, at) => {
    const [fill, stroke] = paints.boxes[kind];
    const own = isPlain ? { fill: at ? "none" : fill, stroke, class: "" } : {};
    const gap = gapOf(shape);
    return resize(shape, {
      width: whole.width - gap,
      height: whole.height - gap,
    }, own);
  });
  // The folds and ribs of shapes such as `note` and `cylinder`.
  for (const shape of rest.length > 0 || !outline ? [] : shapes) {
    if (around.includes(shape)) continue;
    const { name, attributes } = shape.tag;
    const own = isPlain && { stroke: paints.boxes[kind][1], class: "" };
    const markup = spellTag({
      name,
      kind: "empty",
      attributes: { ...attributes, ...own },
    });
    resized.push(refit(markup, outline!, whole));
  }
  const [defs, end] = tagsOf(drawn.body, "defs");
  const gradients = end && outline
    ? stretch(drawn.body.slice(defs.start, end.end), outline.box, whole)
    : "";
  const edge = marksIn(resized[around.indexOf(outline!)] ?? "").shapes[0];
  const box = { x: -whole.width / 2, y: -whole.height / 2, ...whole };
  const markup = gradients + backdrop(edge, box, backing) + resized.join("\n") +
    label.markup;
  return {
    ...whole,
    contour: edge && contourOf(edge),
    pieces: linked(drawn.body, [["center", markup]]),
    group: { id: drawn.attributes.id, class: drawn.attributes.class },
  };
}

/** The least size at which a shape holds a label. */
function sizeAround(label: Size, shape: Mark | undefined): Size {
  const contour = shape && contourOf(shape);
  let share = 1.05;
  while (
    contour && share < 2.2 &&
    !covers(contour, {
      x: contour.width / 2 / share,
      y: contour.height / 2 / share,
    })
  ) share += 0.1;
  return {
    width: Math.max(
      LEAST.width,
      label.width + 2 * LEAST.margin,
      share * label.width,
    ),
    height: Math.max(
      LEAST.height,
      label.height + 9,
      share * (label.height - 2),
    ),
  };
}

/** A shape around the origin in another size. Corners keep their form if they can. */
function resize(
  shape: Mark,
  size: Size,
  own: Record<string, string | undefined>,
): string {
  const { tag } = shape;
  const attributes = { ...tag.attributes, ...own } as Record<string, string>;
  if (!attributes.class) delete attributes.class;
  if (tag.name === "ellipse") {
    attributes.rx = (size.width / 2).toFixed(2);
    attributes.ry = (size.height / 2).toFixed(2);
  }
  const markup = spellTag({ name: tag.name, kind: "empty", attributes });
  return refit(markup, shape, size);
}

/** Moves markup as a shape's points move when it takes another size around the origin. */
function refit(markup: string, { tag, box, points }: Mark, size: Size): string {
  const middle = middleOf(box);
  const isBoxy = tag.name !== "ellipse" &&
    points.every(({ x }) => box.width / 2 - Math.abs(x - middle.x) < 13);
  if (!isBoxy) return stretch(markup, box, size);
  const shift = (at: number, by: number) =>
    Math.sign(at) * Math.max(0, Math.abs(at) + by / 2);
  return fill(templateOf(markup), (x, y) => ({
    x: shift(x - middle.x, size.width - box.width),
    y: shift(y - middle.y, size.height - box.height),
  }));
}

function stretch(markup: string, box: Box, size: Size): string {
  const middle = middleOf(box);
  return fill(templateOf(markup), (x, y) => ({
    x: (x - middle.x) * size.width / box.width,
    y: (y - middle.y) * size.height / box.height,
  }));
}

/** Its text was coloured to be read on its cluster, which a view may not show. */
function backdrop(
  outline: Mark | undefined,
  box: Box,
  backing: string,
): string {
  if (!backing) return "";
  const { x, y, width, height } = box;
  const { name = "polygon", attributes } = outline?.tag ?? {};
  const form = attributes
    ? ["d", "points", "cx", "cy", "rx", "ry"].filter((key) => attributes[key])
      .map((key) => `${key}="${attributes[key]}"`).join(" ")
    : `points="${x},${y} ${x + width},${y} ${x + width},${y + height} ${x},${
      y + height
    }"`;
  const isFilled = attributes && attributes.fill !== "none";
  return isFilled ? "" : `<${name} ${form} ${backing}/>\n`;
}

/** Whether one box is as large as another, but for some slack. */
function fills(box: Box, whole: Box, slack = 1): boolean {
  const [across, down] = [whole.width - box.width, whole.height - box.height];
  return across <= slack && Math.abs(across - down) <= 1.5;
}

function grown({ x, y, width, height }: Box): Box {
  return { x: x - 4, y: y - 3, width: width + 8, height: height + 6 };
}
