// The layout of a node among its neighbours. They stand in the order of their
// names, in flush columns, which a layered layout would not give.
//
// Needs: a graph whose first node is an end of every edge.
import { lineTo } from "../../layout/geometry/curves.ts";
import type {
  PlacedEdge,
  Placement,
  Point,
  SizedGraph,
} from "../../layout/types.ts";

/** One column on each side, two on a side that is crowded, or one list for a phone. */
export type FanForm = "columns" | "double" | "list";

/** The room between two nodes, and beside a line that passes between them. */
const [GAP, CLEARANCE] = [7, 6];
/** How far apart the edges to one neighbour end. */
const LANE = 10;

export function fan(
  { nodes, edges }: SizedGraph,
  form: FanForm,
): Required<Placement> {
  const numbers = new Map(nodes.map(({ id }, at) => [id, at]));
  const [hub] = nodes, centers: Point[] = [{ x: 0, y: 0 }];
  const spokes = nodes.map((): number[] => []);
  edges.forEach(({ tail, head }, edge) =>
    spokes[numbers.get(tail === hub.id ? head : tail)!].push(edge)
  );
  const routes = edges.map((): PlacedEdge => ({}));
  const laneOf = (edge: number) => LANE + (edges[edge].label?.height ?? 0);
  const lanesOf = (node: number) =>
    spokes[node].reduce((sum, edge) => sum + laneOf(edge), 0);
  const heightOf = (node: number) =>
    Math.max(nodes[node].height, lanesOf(node));
  const others = [...nodes.keys()].slice(1);
  const isAfter = (node: number) =>
    spokes[node].some((edge) => edges[edge].tail === hub.id);
  const sides = [
    others.filter((node) => !isAfter(node)),
    others.filter(isAfter),
  ];
  const labelsOf = (side: number[]) =>
    Math.max(
      0,
      ...side.flatMap((node) =>
        spokes[node].map((edge) => (edges[edge].label?.width ?? -8) + 8)
      ),
    );

  sides.forEach((side, at) => {
    const isList = form === "list", sign = at || isList ? 1 : -1;
    const labels = labelsOf(isList ? others : side);
    const isDouble = form === "double" && labels === 0 &&
      side.length > 0.6 * sides[1 - at].length;
    const { ys, height } = stack(side.map(heightOf), isDouble);
    const top = !isList
      ? -height / 2
      : at
      ? hub.height / 2 + 16
      : -hub.height / 2 - 22 - height;
    const spine = Math.min(0, 16 - hub.width / 2);
    /** Where the lines have fanned out, and where the first column starts. */
    const bend = isList
      ? spine + 22
      : hub.width / 2 + Math.min(150, 45 + height / 7);
    const near = bend + labels +
      (isList && side.some((it) => nodes[it].height > 36) ? 44 : 16);
    const far = near + 22 +
      Math.max(0, ...side.map((node, row) => row % 2 ? 0 : nodes[node].width));
    side.forEach((node, row) => {
      const x = isDouble && row % 2 ? far : near, y = top + ys[row];
      centers[node] = { x: sign * (x + nodes[node].width / 2), y };
      let lane = y - lanesOf(node) / 2;
      for (const edge of spokes[node]) {
        const { tail, label } = edges[edge], isOut = tail === hub.id;
        const level = (lane += laneOf(edge)) - LANE / 2;
        const curve = isList
          ? branch(
            spine + (isOut === !!at ? 0 : 9),
            (at ? 1 : -1) * hub.height / 2,
            bend,
            level,
          )
          : sweep(
            sign * hub.width / 2,
            hub.height * 0.7 * level / (height + 40),
            sign * bend,
            level,
          );
        if (label) {
          routes[edge].label = {
            x: sign * (bend + labels / 2),
            y: level - label.height / 2,
          };
        }
        const [inner, outer] = [bend - 8, x - 8].map((x) => ({
          x: sign * x,
          y: level + 10,
        }));
        [routes[edge].tailLabel, routes[edge].headLabel] = isOut
          ? [inner, outer]
          : [outer, inner];
        lineTo(curve, { x: sign * (x - 14), y: level });
        const most = nodes[node].height / 2 - 4;
        lineTo(curve, {
          x: sign * x,
          y: Math.max(y - most, Math.min(y + most, level)),
        });
        routes[edge].curve = isOut ? curve : curve.reverse();
      }
    });
  });
  spokes[0].forEach((edge, at) =>
    routes[edge] = loop(
      hub.width,
      hub.height,
      at,
      edges[edge].label?.height,
      form,
    )
  );
  return {
    nodes: nodes.map(({ id }, at) => ({ id, center: centers[at] })),
    edges: routes,
    clusters: [],
  };
}

/** The middles of rows. Of two columns, the far one's lines pass between the near rows. */
function stack(
  heights: number[],
  isDouble: boolean,
): { ys: number[]; height: number } {
  const bottoms = [-GAP, -GAP], ys: number[] = [];
  heights.forEach((height, row) => {
    const column = isDouble ? row % 2 : 0;
    const free = !isDouble || row === 0
      ? 0
      : column
      ? bottoms[0] + CLEARANCE
      : ys[row - 1] + CLEARANCE + height / 2;
    ys.push(Math.max(free, bottoms[column] + GAP + height / 2));
    bottoms[column] = ys[row] + height / 2;
  });
  return { ys, height: Math.max(0, ...bottoms) };
}

/** A curve that leaves and arrives level. */
function sweep(x0: number, y0: number, x1: number, y1: number): Point[] {
  const middle = (x0 + x1) / 2;
  return [{ x: x0, y: y0 }, { x: middle, y: y0 }, { x: middle, y: y1 }, {
    x: x1,
    y: y1,
  }];
}

/** A line up or down the spine, that turns off to the right. */
function branch(x0: number, y0: number, x1: number, y1: number): Point[] {
  const curve = [{ x: x0, y: y0 }], turn = y1 - Math.sign(y1) * 12;
  lineTo(curve, { x: x0, y: turn });
  curve.push({ x: x0, y: y1 }, { x: x0, y: y1 }, { x: x1, y: y1 });
  return curve;
}

/** A loop on the side of the hub that no other edge takes. */
function loop(
  width: number,
  height: number,
  nth: number,
  label = 0,
  form: FanForm,
): PlacedEdge {
  const reach = 34 + nth * (14 + label);
  const at = (out: number, along: number): Point =>
    form === "list"
      ? { x: width / 2 + out, y: along / 2 }
      : { x: along, y: -height / 2 - out };
  return {
    curve: [at(0, -10), at(reach, -24), at(reach, 24), at(0, 10)],
    label: at(0.75 * reach + (form === "list" ? 40 : label / 2), 0),
  };
}
