import type { Box, Point } from "../../layout/types.ts";
import { mapBox } from "../picture/geometry.ts";
import type { Picture } from "../picture/picture.ts";

/**
 * A picture's `viewBox`, moved to the origin. The parts are drawn in other
 * coordinates, which the graph's `size`, `dpi` and `rotate` scale and turn.
 */
export class Plane {
  readonly width: number;
  readonly height: number;
  /** From the parts' coordinates to the plane's. */
  readonly matrix: DOMMatrix;
  /** The length on the plane of one of the parts' units. */
  readonly unit: number;
  /** The whole plane, in the parts' coordinates. */
  readonly bounds: Box;

  constructor({ svg, root }: Picture) {
    const box = svg.viewBox.baseVal;
    this.width = box?.width || svg.width.baseVal.value || 1;
    this.height = box?.height || svg.height.baseVal.value || 1;
    const matrix = new DOMMatrix().translate(-(box?.x ?? 0), -(box?.y ?? 0));
    const steps = root.transform.baseVal;
    for (let at = 0; at < steps.numberOfItems; at++) {
      matrix.multiplySelf(steps.getItem(at).matrix);
    }
    this.matrix = matrix;
    this.unit = Math.hypot(matrix.a, matrix.b);
    const { width, height } = this;
    this.bounds = mapBox({ x: 0, y: 0, width, height }, matrix.inverse());
  }

  /** Where on the plane a part's box lies. */
  place(box: Box): Box {
    return mapBox(box, this.matrix);
  }

  /** A point of the plane, in the parts' coordinates. */
  unplace(point: Point): Point {
    return this.matrix.inverse().transformPoint(point);
  }
}
