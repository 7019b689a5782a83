// The pieces of groups: a closed one is a stack of cards, an open one a frame.
import { fill, templateOf } from "../../drawing/template.ts";
import {
  BOX_SIDE,
  type MeasuredCluster,
  type Piece,
} from "../../drawing/types.ts";
import { middleOf } from "../../layout/geometry/boxes.ts";
import { shorten } from "../../query/overview/naming.ts";
import { STYLE } from "../../query/overview/style.ts";
import type { ViewBox } from "../../query/overview/types.ts";
import type { Drawn } from "./drawing.ts";
import { centered, labelOf, linked, type Mark, marksIn } from "./marks.ts";
import type { Figure } from "./nodes.ts";
import { isDefaultInk, paintOf, type Paints } from "./paints.ts";
import { NOTE_SIZE, setLines } from "./text.ts";

/** What a frame looks like. */
export type Outline = Omit<MeasuredCluster, "id">;

/** How far the card behind shows, to the right and below. */
const STACK = 3;

/** A closed group. One that is a filled or coloured cluster keeps those colours. */
export function closedGroup(
  { group: { kind }, lines, note }: ViewBox,
  paints: Paints,
  cluster?: Drawn,
): Figure {
  const { shapes: [shape], texts: [title] } = marksIn(cluster?.body ?? "");
  const [tint, line] = paints.boxes[kind];
  const isFilled = !!fillOf(shape) && !!title;
  const own = shape?.tag.attributes.stroke;
  const paint = isFilled
    ? paintOf(shape, "fill", "fill-opacity", "stroke")
    : `fill="${tint}" stroke="${
      isDefaultInk(own) || own === "none" ? line : own
    }"`;
  const ink = (color: string) =>
    isFilled ? paintOf(title, "fill") : `fill="${color}"`;
  const label = setLines([
    ...lines.map((text) => ({
      text,
      size: STYLE.fontSize,
      isBold: true,
      paint: ink(paints.text),
    })),
    { text: note, size: NOTE_SIZE, paint: ink(paints.note) },
  ]);
  const x = label.width / 2 + STYLE.margin.x + 1,
    y = label.height / 2 + STYLE.margin.y;
  const card = (by: number, more = "") =>
    `<path ${paint}${more} d="${
      rounded(by - x, by - y, by + x, by + y, 7)
    }"/>\n`;
  const behind = card(STACK, ' stroke-opacity="0.55"');
  return {
    width: 2 * (x + STACK),
    height: 2 * (y + STACK),
    pieces: [["center", behind + card(0) + label.markup]],
    group: { class: "node collapsed" },
  };
}

/** The frame of an open group, so many frames deep. */
export function frame(
  name: string,
  note: string,
  depth: number,
  paints: Paints,
): Outline {
  const [title, rest] = [
    {
      text: shorten(name, 56),
      size: STYLE.fontSize,
      isBold: true,
      paint: `fill="${paints.text}"`,
    },
    { text: note, size: NOTE_SIZE, paint: `fill="${paints.note}"` },
  ].map((line) => setLines([line], true));
  const [width, height] = [
    title.width + (note ? 10 + rest.width : 0),
    title.height,
  ];
  const markup =
    centered(title.markup, { x: (width - title.width) / 2, y: 0 }) +
    (note && centered(rest.markup, { x: (rest.width - width) / 2, y: 0 }));
  const d = rounded(-BOX_SIDE, -BOX_SIDE, BOX_SIDE, BOX_SIDE, 10);
  const paint = `fill="${
    paints.frames[depth % 2]
  }" stroke="${paints.frameLine}"`;
  return {
    label: { width, height },
    attributes: { labeljust: "l", labelloc: "t", margin: "10" },
    pieces: [["box", `<path ${paint} d="${d}"/>\n`], ["label", markup]],
  };
}

/** A cluster as it was drawn. */
export function clusterAsDrawn({ attributes, body }: Drawn): Outline {
  const { shapes: [shape, ...cells], texts } = marksIn(body);
  const title = labelOf("label", [...cells, ...texts]);
  const pieces: Piece[] = title ? [title.piece] : [];
  const group = { id: attributes.id, class: attributes.class };
  if (!shape) return { label: title?.size, pieces, group };
  const middle = middleOf(shape.box), { width, height } = shape.box;
  const toSquare = (at: number, side: number) =>
    at + Math.sign(at) * (BOX_SIDE - side / 2);
  const markup =
    body.slice(0, shape.tag.start).match(/<defs>.*<\/defs>/s)?.[0] ?? "";
  pieces.unshift([
    "box",
    fill(templateOf(markup + shape.markup), (x, y) => ({
      x: toSquare(x - middle.x, width),
      y: toSquare(y - middle.y, height),
    })),
  ]);
  const { x, y } = texts[0] ? middleOf(texts[0].box) : middle;
  const labeljust = x < middle.x - 8 ? "l" : x > middle.x + 8 ? "r" : "c";
  return {
    label: title?.size,
    attributes: { labeljust, labelloc: y > middle.y ? "b" : "t" },
    pieces: linked(body, pieces),
    group,
  };
}

/** The paint of a cluster's area, or nothing if it has none. */
export function fillOf(shape: Mark | undefined): string {
  const { fill = "none" } = shape?.tag.attributes ?? {};
  return /^(none|transparent|url\()/.test(fill)
    ? ""
    : paintOf(shape!, "fill", "fill-opacity");
}

/** A box with round corners, in absolute cubics as Graphviz would write it. */
export function rounded(
  left: number,
  top: number,
  right: number,
  bottom: number,
  radius: number,
): string {
  const near = 0.45 * radius;
  const at = (x: number, y: number) => `${x.toFixed(1)},${y.toFixed(1)}`;
  return `M${at(left + radius, top)}L${at(right - radius, top)}` +
    `C${at(right - near, top)} ${at(right, top + near)} ${
      at(right, top + radius)
    }` +
    `L${at(right, bottom - radius)}` +
    `C${at(right, bottom - near)} ${at(right - near, bottom)} ${
      at(right - radius, bottom)
    }` +
    `L${at(left + radius, bottom)}` +
    `C${at(left + near, bottom)} ${at(left, bottom - near)} ${
      at(left, bottom - radius)
    }` +
    `L${at(left, top + radius)}` +
    `C${at(left, top + near)} ${at(left + near, top)} ${
      at(left + radius, top)
    }Z`;
}
