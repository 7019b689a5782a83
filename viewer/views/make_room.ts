// Makes room in a finished layout for nodes that have grown. The plane is cut through
// each and pulled apart, so all keeps its order, and no edge takes another way.
import { mix, pointAt } from "../../layout/geometry/curves.ts";
import type { Placement, Point, SizedGraph } from "../../layout/types.ts";

/** A curve is bent in so many pieces to a Bézier. */
const PIECES = 4;

/** The placement of `before`, for the same graph with the nodes' sizes of `after`. */
export function makeRoom(
  before: SizedGraph,
  after: SizedGraph,
  { nodes, edges, clusters }: Required<Placement>,
): Required<Placement> {
  const [alongX, alongY] = ([["x", "width"], ["y", "height"]] as const).map(
    ([axis, side]) => {
      const cuts: { start: number; length: number; gain: number }[] = [];
      const warp = (at: number) =>
        cuts.reduce(
          (sum, { start, length, gain }) =>
            sum + gain * Math.max(0, Math.min(1, (at - start) / length)),
          at,
        );
      nodes.forEach(({ center }, at) => {
        const length = before.nodes[at][side],
          start = center[axis] - length / 2;
        if (after.nodes[at][side] <= length) return;
        // Nodes side by side share a cut.
        const gain = after.nodes[at][side] -
          (warp(start + length) - warp(start));
        if (gain > 0) cuts.push({ start, length, gain });
      });
      return warp;
    },
  );
  const warp = ({ x, y }: Point): Point => ({ x: alongX(x), y: alongY(y) });
  const centers = nodes.map(({ center: { x, y } }, at) => {
    const { width, height } = before.nodes[at];
    if (after.nodes[at] === before.nodes[at]) return warp({ x, y });
    return mix(
      warp({ x: x - width / 2, y: y - height / 2 }),
      warp({ x: x + width / 2, y: y + height / 2 }),
      0.5,
    );
  });
  const numbers = new Map(nodes.map(({ id }, at) => [id, at]));
  /** Where a point at a node goes, since a node is not stretched with the plane. */
  const withNode = ({ x, y }: Point, node: number): Point => {
    const { center } = nodes[node],
      [was, is] = [before.nodes[node], after.nodes[node]];
    return {
      x: centers[node].x + (x - center.x) * is.width / was.width,
      y: centers[node].y + (y - center.y) * is.height / was.height,
    };
  };
  return {
    nodes: nodes.map(({ id, xlabel }, at) => ({
      id,
      center: centers[at],
      xlabel: xlabel && withNode(xlabel, at),
    })),
    clusters: clusters.map(({ id, box, label }) => {
      const [{ x, y }, end] = [
        warp(box),
        warp({ x: box.x + box.width, y: box.y + box.height }),
      ];
      const title = label && { x: x + label.x - box.x, y: y + label.y - box.y };
      return {
        id,
        box: { x, y, width: end.x - x, height: end.y - y },
        label: title,
      };
    }),
    edges: edges.map(({ curve = [], label, tailLabel, headLabel }, at) => {
      const [tail, head] = [before.edges[at].tail, before.edges[at].head].map((
        id,
      ) => numbers.get(id)!);
      const count = (curve.length - 1) / 3 * PIECES;
      const points = Array.from({ length: count + 1 }, (_, step) => {
        const point = pointAt(curve, step / PIECES);
        return step === 0 || tail === head
          ? withNode(point, tail)
          : step === count
          ? withNode(point, head)
          : warp(point);
      });
      return {
        curve: through(points),
        label: label && warp(label),
        tailLabel: tailLabel && withNode(tailLabel, tail),
        headLabel: headLabel && withNode(headLabel, head),
      };
    }),
  };
}

/** A smooth curve through points, which swings little past any of them. */
function through(points: Point[]): Point[] {
  const curve = [points[0]];
  const handle = (at: number, toward: number): Point => {
    const [point, next, other] = [
      points[at],
      points[toward],
      points[2 * at - toward] ?? points[at],
    ];
    const [near, far] = [next, other].map(({ x, y }) =>
      Math.hypot(x - point.x, y - point.y)
    );
    const share = Math.min(near / 3, 30) / (near + far || 1);
    return {
      x: point.x + (next.x - other.x) * share,
      y: point.y + (next.y - other.y) * share,
    };
  };
  for (let at = 1; at < points.length; at++) {
    curve.push(handle(at - 1, at), handle(at, at - 1), points[at]);
  }
  return curve;
}
