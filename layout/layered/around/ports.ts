import type { Point, Size } from "../../types.ts";
import type { TurnedPort } from "../problem.ts";

/** A point on a node, and the step of -1, 0 or 1 by which an edge leaves it. */
export interface Exit {
  point: Point;
  direction: Point;
}

/** A table's border and padding may lie between a cell and the outline. */
const BORDER = 10;

/**
 * Where an edge leaves a port. A cell is left by the first of the `wanted`
 * sides that is on the node's outline, or by the first if none is.
 */
export function exitOf(port: TurnedPort, node: Size, wanted: Point[]): Exit {
  const { x, y, width, height } = port;
  if (port.direction) return { point: { x, y }, direction: port.direction };
  const depths = wanted.map((side) =>
    side.x
      ? (node.width - width) / 2 - side.x * x
      : (node.height - height) / 2 - side.y * y
  );
  const least = Math.min(...depths);
  const isInner = least > BORDER;
  const direction = wanted.find((_, i) =>
    isInner || depths[i] <= least + BORDER
  )!;
  const point = {
    x: x + direction.x * width / 2,
    y: y + direction.y * height / 2,
  };
  return { point, direction };
}

/** The four sides: first down or up, then right or left, then the others. */
export function sidesAlong(flow: number, side: number): Point[] {
  return [
    { x: 0, y: flow },
    { x: side, y: 0 },
    { x: -side, y: 0 },
    { x: 0, y: -flow },
  ];
}

/** The four sides: first right or left, then down or up, then the others. */
export function sidesAcross(side: number, flow: number): Point[] {
  return sidesAlong(side, flow).map(({ x, y }) => ({ x: y, y: x }));
}
