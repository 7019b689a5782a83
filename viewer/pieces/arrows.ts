import { fill, templateOf } from "../../drawing/template.ts";
import { distance, middleOf } from "../../layout/geometry/boxes.ts";
import { mix } from "../../layout/geometry/curves.ts";
import type { Point } from "../../layout/types.ts";
import type { Mark } from "./marks.ts";

/** An arrow that points along x, to a tip at the origin. */
export interface Arrow {
  markup: string;
  length: number;
  /** Where its tip was drawn. */
  tip: Point;
}

/**
 * Cuts an arrow from the start of a drawn curve. `markup` is that of its `shapes`,
 * in the colours that it is to have.
 */
export function arrowAt(
  curve: Point[],
  shapes: Mark[],
  markup: string,
  scale: number,
): Arrow {
  const [base, angle] = axisOf(curve, shapes);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const along = ({ x, y }: Point) => (x - base.x) * cos + (y - base.y) * sin;
  const reach = Math.max(
    ...shapes.flatMap(({ tag, box, points }) =>
      tag.name === "ellipse"
        ? along(middleOf(box)) + box.width / 2
        : points.map(along)
    ),
  );
  // The pen's width adds to its point.
  const length = scale * reach + 1;
  return {
    length,
    tip: { x: base.x + (reach + 1) * cos, y: base.y + (reach + 1) * sin },
    markup: fill(templateOf(markup), (x, y) => ({
      x: scale * along({ x, y }) - length,
      y: scale * ((y - base.y) * cos - (x - base.x) * sin),
    })),
  };
}

/** Where an arrow starts, and which way it points. */
function axisOf(curve: Point[], [first, ...others]: Mark[]): [Point, number] {
  const angle = (from: Point, to: Point) =>
    Math.atan2(to.y - from.y, to.x - from.x);
  const [left, tip, right] = first.points, [end] = curve;
  const isTriangle = first.tag.name === "polygon" &&
    first.points.length === 4 && others.length === 0;
  // A line that a cluster has cut to nothing has no direction, and may lie elsewhere.
  if (
    isTriangle && distance(end, curve.at(-1)!) < 10 && distance(end, tip) > 1
  ) {
    return [mix(left, right, 0.5), angle(mix(left, right, 0.5), tip)];
  }
  return [
    end,
    angle(curve.find((point) => distance(point, end) > 0.1) ?? curve[1], end),
  ];
}
