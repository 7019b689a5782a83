// The pieces of edges: one as it was drawn, or a line that stands for many.
import { spellTag } from "../../drawing/tags.ts";

import type { MeasuredEdge, Piece } from "../../drawing/types.ts";
import { distance, middleOf } from "../../layout/geometry/boxes.ts";
import { pointAt } from "../../layout/geometry/curves.ts";
import type { Point } from "../../layout/types.ts";
import { figure } from "../../query/overview/naming.ts";
import { penWidthOf } from "../../query/overview/style.ts";
import { arrowAt } from "./arrows.ts";
import type { Drawn } from "./drawing.ts";
import { rounded } from "./groups.ts";
import { labelOf, linked, type Mark, marksIn } from "./marks.ts";
import { isDefaultInk, type Paints } from "./paints.ts";
import { inViewFont, NOTE_SIZE, setLines } from "./text.ts";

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
  /** The same for what stayed black in a dark theme, on a cluster that it has left. */
  black?: string | undefined;
  /** Whether labels in the default font take that of a view. */
  isRestyled: boolean;
}

/** An edge's look, and the points where it was drawn to start and to end. */
export interface Cutting {
  stroke: Stroke;
  ends: Point[];
}

/** An edge with its own line, arrows, labels and link, if it has a line. */
export function edgeAsDrawn(
  { attributes, body }: Drawn,
  given: string | undefined,
  { directed, hasLabels, ink, black, isRestyled }: Manner,
): Cutting | undefined {
  if (black) body = body.replace(/(?<= (?:fill|stroke)=")black(?=")/g, black);
  if (isRestyled) body = inViewFont(body);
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
  const usual = directed ? "forward" : "none", wanted = given ?? usual;
  const [atTail, atHead] = (["tail", "head"] as const).map((end) => {
    if (wanted !== "both" && wanted !== (end === "tail" ? "back" : "forward")) {
      return;
    }
    // Of a very short edge, the one arrow may lie nearer to the other end.
    const isShort = wanted !== "both" && length(curve) < 10;
    const own = arrows.filter((shape) =>
      isShort || endOf(shape, REACH) === end
    );
    if (own.length === 0) return;
    const arrow = arrowAt(
      ends[end],
      own,
      own.map((it) => spell(it)).join(""),
      ink ? 0.8 : 1,
    );
    pieces.push([end, arrow.markup]);
    return arrow;
  });
  const dir = atTail ? atHead ? "both" : "back" : atHead ? "forward" : "none";
  const arrowsize = String(
    Math.max(atTail?.length ?? 0, atHead?.length ?? 0) / 10,
  );
  stroke.attributes = dir === usual ? { arrowsize } : { arrowsize, dir };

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
  return {
    stroke: { ...stroke, pieces: linked(body, pieces) },
    ends: [atTail?.tip ?? curve[0], atHead?.tip ?? curve.at(-1)!],
  };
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
      text: figure(count),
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
