// The pieces of edges: one as it was drawn, or a line that stands for many.
import { spellTag } from "../../drawing/tags.ts";
import { fill, templateOf } from "../../drawing/template.ts";
import type { MeasuredEdge, Piece } from "../../drawing/types.ts";
import { distance } from "../../layout/geometry/boxes.ts";
import { pointAt } from "../../layout/geometry/curves.ts";
import type { Point } from "../../layout/types.ts";
import { penWidthOf } from "../../query/overview/style.ts";
import type { Drawn } from "./drawing.ts";
import { rounded } from "./groups.ts";
import { labelOf, linked, type Mark, marksIn, middleOf } from "./marks.ts";
import { isDefaultInk, type Paints } from "./paints.ts";
import { NOTE_SIZE, setLines } from "./text.ts";

/** What an edge looks like. */
export type Stroke = Omit<MeasuredEdge, "tail" | "head">;

/** No arrow reaches further from its line's end, nor does a label of that end. */
const REACH = 45;

/** How an edge is taken over. */
export interface Manner {
  directed: boolean;
  hasLabels: boolean;
  /** What takes the place of the default black, if anything does. */
  ink?: string | undefined;
}

/** An edge with its own line, arrows, labels and link, if it has a line. */
export function edgeAsDrawn(
  { attributes, body }: Drawn,
  { directed, hasLabels, ink }: Manner,
): Stroke | undefined {
  const { shapes, texts } = marksIn(body);
  const paths = shapes.filter(({ tag }) =>
    tag.name === "path" && tag.attributes.stroke !== "none"
  );
  const curve = paths[0]?.points ?? [];
  if (curve.length < 4) return undefined;
  const length = (points: Point[]) => distance(points[0], points.at(-1)!);
  // The arrow `curve` is a path too.
  const lines = paths.filter(({ points }) =>
    length(points) >= 0.9 * length(curve)
  );
  const spell = ({ tag }: Mark, more = {}): string => {
    const attributes: Record<string, string> = { ...tag.attributes, ...more };
    for (const name of ink && !attributes.class ? ["fill", "stroke"] : []) {
      if (isDefaultInk(attributes[name] ?? "none")) attributes[name] = ink!;
    }
    return `${spellTag({ name: tag.name, kind: "empty", attributes })}\n`;
  };
  const stroke: Stroke = {
    group: { id: attributes.id, class: attributes.class },
  };
  const pieces: Piece[] = [[
    "path",
    lines.map((it) => spell(it, { d: "" })).join(""),
  ]];

  const ends = { tail: curve, head: curve.toReversed() };
  const endOf = ({ box }: Mark, reach: number) => {
    const [tail, head] = [ends.tail, ends.head].map(([end]) =>
      distance(end, middleOf(box))
    );
    return Math.min(tail, head) > reach
      ? undefined
      : tail < head
      ? "tail"
      : "head";
  };
  const arrows = shapes.filter((shape) =>
    !lines.includes(shape) && shape.tag.attributes.stroke !== "none" &&
    shape.tag.start < (texts[0]?.tag.start ?? Infinity)
  );
  const scale = ink ? 0.8 : 1, sizes = { tail: 0, head: 0 };
  for (const end of ["tail", "head"] as const) {
    const own = arrows.filter((shape) => endOf(shape, REACH) === end);
    if (own.length === 0) continue;
    const [base] = ends[end];
    const behind = ends[end].find((point) => distance(point, base) > 0.1) ??
      ends[end][1];
    const angle = Math.atan2(base.y - behind.y, base.x - behind.x);
    const [cos, sin] = [scale * Math.cos(angle), scale * Math.sin(angle)];
    const along = ({ x, y }: Point) => (x - base.x) * cos + (y - base.y) * sin;
    const size = sizes[end] = 1 +
      Math.max(
        ...own.flatMap(({ tag, box, points }) =>
          tag.name === "ellipse"
            ? along(middleOf(box)) + box.width / 2
            : points.map(along)
        ),
      );
    pieces.push([
      end,
      fill(templateOf(own.map((it) => spell(it)).join("")), (x, y) => ({
        x: along({ x, y }) - size,
        y: (y - base.y) * cos - (x - base.x) * sin,
      })),
    ]);
  }
  const dir = sizes.tail
    ? sizes.head ? "both" : "back"
    : sizes.head
    ? "forward"
    : "none";
  stroke.attributes = {
    arrowsize: String(Math.max(sizes.tail, sizes.head) / 10),
  };
  if (dir !== (directed ? "forward" : "none")) stroke.attributes.dir = dir;

  const middle = pointAt(curve, (curve.length - 1) / 6);
  const placeOf = (text: Mark) => {
    const end = endOf(
      text,
      Math.min(REACH, distance(middle, middleOf(text.box)) / 1.5),
    );
    return end ? `${end}Label` as const : "label";
  };
  for (
    const place of hasLabels ? ["label", "tailLabel", "headLabel"] as const : []
  ) {
    const label = labelOf(
      place,
      texts.filter((text) => placeOf(text) === place),
    );
    stroke[place] = label?.size;
    if (label) pieces.push(label.piece);
  }
  return { ...stroke, pieces: linked(body, pieces) };
}

/**
 * A line for so many edges, which is wider for more. Its count is a piece without
 * a size, so that the layout leaves no room for it.
 */
export function countedEdge(
  count: number,
  { directed, ink }: Manner,
  paints: Paints,
): Stroke {
  const color = ink ?? paints.edge, isCut = color === paints.cut;
  const pen = penWidthOf({ count }) + (isCut ? 0.8 : 0);

  const dashes = isCut ? ' stroke-dasharray="6,3"' : "";
  const [length, half] = [6 + 1.5 * pen, 2.2 + 0.9 * pen];
  const pieces: Piece[] = [
    [
      "path",
      `<path fill="none" stroke="${color}" stroke-width="${pen}"${dashes} d=""/>\n`,
    ],
    [
      "head",
      `<polygon fill="${color}" points="0,0 ${-length},${half} ${-length},${-half}"/>\n`,
    ],
  ];
  if (count > 1) {
    const paint = `fill="${color === paints.edge ? paints.note : color}"`;
    const { markup, width } = setLines([{
      text: count.toLocaleString("en"),
      size: NOTE_SIZE,
      paint,
    }]);
    const d = rounded(-width / 2 - 3, -7.5, width / 2 + 3, 7.5, 7);
    pieces.push([
      "label",
      `<path fill="${paints.paper}" stroke="none" d="${d}"/>\n${markup}`,
    ]);
  }
  return {
    pieces: directed ? pieces : pieces.filter(([anchor]) => anchor !== "head"),
    attributes: { arrowsize: String((length - 0.5) / 10) },
    group: { class: isCut ? "edge feedback" : "edge" },
  };
}
