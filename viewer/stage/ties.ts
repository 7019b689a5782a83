// What a selection adds to a view: the edges that the view leaves out, and on
// each neighbour the count of its edges.
import { distance, isInside, middleOf } from "../../layout/geometry/boxes.ts";
import { clipEnd, clipStart, mix } from "../../layout/geometry/curves.ts";
import type { Box, Point } from "../../layout/types.ts";
import { figure } from "../../query/overview/naming.ts";
import { penWidthOf } from "../../query/overview/style.ts";
import { shape } from "../dom.ts";
import { boxOf } from "../picture/geometry.ts";
import type { PictureNode } from "../picture/picture.ts";

/** How many edges lead from a selection to a box, and how many back. */
export interface LitTie {
  other: PictureNode;
  out: number;
  in: number;
  /** Whether the counts are worth showing. */
  isCounted: boolean;
}

const SIDES = ["out", "in"] as const;

/**
 * Draws the ties of `self` that are not `drawn` already. The lines stay within
 * `free`, a path with a hole for each box, and so seem to pass behind the boxes.
 */
export function drawTies(
  self: PictureNode,
  ties: LitTie[],
  drawn: Record<"out" | "in", Set<PictureNode>>,
  free: string,
  directed: boolean,
): { lines?: Element; badges: Element } {
  const lines = shape("g", "ties"), badges = shape("g");
  for (const tie of ties) {
    const [own, box] = [self, tie.other].map(({ group }) => boxOf(group));
    let right = box.x + box.width + 4;
    for (const side of SIDES) {
      if (tie[side] === 0) continue;
      if (!drawn[side].has(tie.other)) {
        const [from, to] = side === "out" ? [own, box] : [box, own];
        lines.append(arrow(from, to, tie[side], side, directed));
      }
      if (!tie.isCounted) continue;
      const text = figure(tie[side]);
      const width = 10 + 6.6 * text.length;
      badges.append(badge(text, side, right -= width + 2, box.y - 11, width));
    }
  }
  if (!lines.hasChildNodes()) return { badges };
  const id = `free-${Math.random().toString(36).slice(2)}`;
  const path = shape("path", "", { d: free, "clip-rule": "evenodd" });
  lines.setAttribute("clip-path", `url(#${id})`);
  lines.prepend(shape("clipPath", "", { id }, path));
  return { lines, badges };
}

/** It bends to its right, so that those of the two directions lie apart. */
function arrow(
  from: Box,
  to: Box,
  count: number,
  tone: string,
  hasHead: boolean,
): Element {
  const [start, end] = [middleOf(from), middleOf(to)];
  const bent = (share: number): Point => {
    const { x, y } = mix(start, end, share);
    return { x: x - (end.y - start.y) / 12, y: y + (end.x - start.x) / 12 };
  };
  const whole = [start, bent(1 / 3), bent(2 / 3), end];
  const curve = clipEnd(
    clipStart(whole, (point) => isInside(point, from)),
    (point) => isInside(point, to),
  );
  const pen = penWidthOf({ count });
  const tip = curve.at(-1)!, length = hasHead ? 6 + pen : 0;
  const line = clipEnd(curve, (point) => distance(point, tip) < length);
  const base = line.at(-1)!;
  const [dx, dy] = [(tip.y - base.y) * 0.42, (base.x - tip.x) * 0.42];
  const [first, ...rest] = line.map(({ x, y }) => `${x},${y}`);
  return shape(
    "g",
    "",
    { "data-tone": tone },
    shape("path", "", {
      d: `M${first}C${rest.join(" ")}`,
      "stroke-width": pen,
    }),
    shape("path", "tip", {
      d: `M${tip.x},${tip.y}L${base.x + dx},${base.y + dy} ` +
        `${base.x - dx},${base.y - dy}Z`,
    }),
  );
}

function badge(
  text: string,
  tone: string,
  x: number,
  y: number,
  width: number,
): Element {
  return shape(
    "g",
    "badge",
    { "data-tone": tone },
    shape("rect", "", { x, y, width, height: 17, rx: 8.5 }),
    shape("text", "", {
      x: x + width / 2,
      y: y + 12.7,
      "text-anchor": "middle",
      "font-family": "Helvetica,Arial,sans-serif",
      "font-size": 12,
      "font-weight": "bold",
    }, text),
  );
}
