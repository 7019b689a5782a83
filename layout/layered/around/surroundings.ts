// Needs: the order, and if there is one, a first guess at the blocks' x.
// Leaves: all that lies around each node and moves with it: how each edge gets
// clear of the node, the loops, and the extent of it all.
//
// An edge whose port faces away from where it goes takes a detour: out to a lane
// beside the node, and along that. Ports near the way out get the inner lanes.
import { Bounds, boxAround } from "../../geometry/boxes.ts";
import type { Point } from "../../types.ts";
import { positionsIn } from "../order/crossings.ts";
import type { Ordered } from "../ordered.ts";
import { addTo } from "../solve/lists.ts";
import { findFlatEdges, type FlatEdge } from "./flat_edges.ts";
import { type Heading, impliedPorts } from "./implied_ports.ts";
import { type Loop, routeLoops } from "./loops.ts";
import { type Exit, exitOf, sidesAcross, sidesAlong } from "./ports.ts";
import { findTitleRoom, type Titles } from "./titles.ts";

export interface Surroundings {
  /** Edge `e` has its tail's end at `2 * e`, and its head's next. */
  ends: End[];
  /** Measured from each node's centre. */
  extents: Bounds[];
  loops: Map<number, Loop>;
  flats: FlatEdge[];
  titles: Titles;
  /** Whether any of it depends on the blocks' x. */
  hasDetours: boolean;
}

/** How an edge gets clear of a node. */
export interface End {
  /** From where it starts, measured from the node's centre. */
  path: Point[];
  /** The way that it must leave the path's end, if it must. */
  direction?: Point;
  /** On a detour, the side of the node that it passes: -1 or 1. */
  lane?: number;
  /** At right angles, how far it may slide along the side that it has to itself. */
  play?: number;
}

/** The end of an edge at a node, on its way up, down or across. */
interface Departure {
  end: number;
  flow: number;
  /** The block that it goes to first. */
  next: number;
}

const CENTRE: End = { path: [{ x: 0, y: 0 }] };

/** The distance from a node to its first lane. An arrow fits in it. */
export const LANE_GAP = 15;

const LONGEST_ARM = 200;

export function surround(ordered: Ordered, x?: Float64Array): Surroundings {
  const { problem: { nodes, edges, settings }, layers, blocks } = ordered;
  const position = positionsIn(ordered.order);
  const flats = findFlatEdges(ordered);
  const flowOfFlat = new Map(flats.map(({ edge, flow }) => [edge, flow]));
  const ends = new Array<End>(2 * edges.length).fill(CENTRE);
  const extents = nodes.map((node) => {
    const extent = new Bounds();
    extent.add(boxAround(CENTRE.path[0], node));
    return extent;
  });

  function departureOf(end: number): Departure & Heading & { leading: number } {
    const edge = end >> 1, { tail, head } = edges[edge];
    const node = end % 2 ? head : tail, other = tail + head - node;
    const flow = flowOfFlat.get(edge) ??
      Math.sign(layers.ofNode[other] - layers.ofNode[node]);
    const link = blocks.ways.get(edge)?.at(flow > 0 ? 0 : -1);
    const next = link
      ? link.upper + link.lower - node
      : blocks.segmentOf[edge] < 0
      ? other
      : blocks.segmentOf[edge];
    const leading = link
      ? 2 * link.edge + Number(edges[link.edge].head === node)
      : end;
    return { end, flow, next, leading, aim: x ? x[next] - x[node] : 0 };
  }
  const mayImply = nodes.some((node) => node.hasCorners) ||
    edges.some((edge) => edge.joins);
  const implied = x && mayImply
    ? impliedPorts(ordered.problem, departureOf)
    : undefined;

  const detours = new Map<number, (Departure & Exit)[]>();
  const spread = new Map<number, Departure[]>();
  const loopsAt = new Map<number, number[]>();
  /** The ends that are a trunk's, and the end that stands for each. */
  const following = new Map<number, number>();
  const hasPorts = new Uint8Array(nodes.length);
  for (let end = 0; end < ends.length; end++) {
    const edge = end >> 1, { tail, head, tailPort, headPort } = edges[edge];
    const node = end % 2 ? head : tail, other = tail + head - node;
    const port = (end % 2 ? headPort : tailPort) ?? implied?.get(end);
    if (port) hasPorts[node] = 1;
    if (tail === head) {
      if (end % 2) addTo(loopsAt, node, edge);
      continue;
    }
    if (!port && settings.splines !== "ortho") continue;
    const { flow, next, leading } = departureOf(end);
    if (leading !== end) {
      following.set(end, leading);
      continue;
    }
    if (!port) {
      if (flow) addTo(spread, 2 * node + Number(flow > 0), { end, flow, next });
      continue;
    }
    const side = Math.sign(
      flowOfFlat.has(edge)
        ? position[other] - position[node]
        : implied?.get(end)?.aim || (x ? x[other] - x[node] : 0) || port.x,
    ) || settings.side;
    const wanted = flow ? sidesAlong(flow, side) : sidesAcross(side, -1);
    const { point, direction } = exitOf(port, nodes[node], wanted);
    if (!flow || direction.y === flow || settings.splines === "line") {
      ends[end] = { path: [point], direction };
    } else {
      const lane = direction.x || side;
      addTo(detours, 2 * node + Number(lane > 0), {
        end,
        flow,
        next,
        point,
        direction,
      });
    }
  }

  for (const [key, list] of detours) {
    const extent = extents[key >> 1], lane = key % 2 ? 1 : -1;
    const rest = ({ point, flow, direction }: Departure & Exit): number =>
      direction.x ? -flow * point.y : 1e6 - lane * point.x;
    const gap = Math.max(2, Math.min(settings.edgesep, 60 / list.length));
    let path: Point[] = [], pushed = 0;
    list.sort((a, b) => a.flow - b.flow || rest(a) - rest(b));
    list.forEach(({ end, flow, point, direction }, i) => {
      const isShared = i > 0 && flow === list[i - 1].flow &&
        point.x === path[0].x && point.y === path[0].y;
      if (!isShared) {
        const by = i === 0 ? LANE_GAP : gap;
        const near = lane > 0 ? extent.right + by : extent.left - by;
        // At a diamond it goes right out to where it turns, which spares a step.
        const aim = settings.splines === "ortho" && implied?.get(end)?.aim;
        const spared = aim ? lane * (Math.round(aim) - near) + pushed : 0;
        const out = near +
          lane * (spared < LONGEST_ARM ? Math.max(0, spared) : 0);
        pushed += Math.max(0, -spared);
        const y = direction.x
          ? point.y +
            (settings.splines === "ortho" ? 0 : direction.y * LANE_GAP)
          : flow > 0
          ? extent.top - LANE_GAP
          : extent.bottom + LANE_GAP;
        path = direction.x ? [point] : [point, { x: point.x, y }];
        path.push({ x: out, y });
        extent.add({ x: out, y });
      }
      ends[end] = { path, lane };
    });
  }

  // At right angles, each edge needs a place of its own on the node's side.
  for (const [key, list] of spread) {
    const node = key >> 1;
    const place = ({ end, next }: Departure): number =>
      !flowOfFlat.has(end >> 1)
        ? position[next]
        : (position[next] > position[node] ? 3 * blocks.count : -1) -
          position[next];
    // Those of a mere point share one.
    const gap = nodes[node].width < 8
      ? 0
      : Math.min(14, 0.8 * nodes[node].width / list.length);
    const play = list.length > 1 || hasPorts[node] ? 0 : nodes[node].width / 4;
    list.sort((a, b) => place(a) - place(b)).forEach(({ end }, i) => {
      ends[end] = {
        path: [{ x: (i - (list.length - 1) / 2) * gap, y: 0 }],
        play,
      };
    });
  }

  for (const [end, leading] of following) ends[end] = ends[leading];

  const loops = new Map<number, Loop>();
  for (const [node, list] of loopsAt) {
    const isOpen = (flow: number): boolean =>
      [flow > 0 ? blocks.below : blocks.above, blocks.beside]
        .some(({ start }) => start[node + 1] > start[node]);
    routeLoops(
      list.map((edge) => edges[edge]),
      nodes[node],
      extents[node],
      settings,
      isOpen,
    )
      .forEach((loop, i) => loops.set(list[i], loop));
  }
  for (const { edge, left, flow } of flats) {
    const { label } = edges[edge];
    if (!label || flow) continue;
    const y = Math.min(ends[2 * edge].path[0].y, ends[2 * edge + 1].path[0].y);
    extents[left].add({ x: 0, y: y - label.height - 2 });
  }
  let exits: Map<number, number[]> | undefined;
  const titles = findTitleRoom(
    ordered,
    (node, flow) =>
      (exits ??= exitsOf(ordered, ends)).get(2 * node + Number(flow > 0)),
    x,
  );
  return {
    ends,
    extents,
    loops,
    flats,
    titles,
    hasDetours: mayImply || detours.size > 0,
  };
}

/** By twice a node, and one more for downward: the x that its edges may take. */
function exitsOf(
  { problem, blocks }: Ordered,
  ends: End[],
): Map<number, number[]> {
  const { nodes, edges, settings } = problem;
  const exits = new Map<number, number[]>();
  const add = (edge: number, node: number, isDown: number): void => {
    if (node >= nodes.length) return;
    const { path, direction, play = 0 } =
      ends[2 * edge + Number(edges[edge].tail !== node)];
    const { x } = path[path.length - 1], key = 2 * node + isDown;
    // Edges that start at the centre need room to fan out.
    const fan = path === CENTRE.path
      ? Math.min(nodes[node].width / 4, 4 * (exits.get(key)?.length ?? 0))
      : direction?.x
      ? settings.nodesep / 2
      : play;
    addTo(exits, key, x - fan);
    addTo(exits, key, x + fan);
  };
  for (const { edge, upper, lower } of blocks.links) {
    add(edge, upper, 1);
    add(edge, lower, 0);
  }
  nodes.forEach(({ gate }, node) => {
    if (gate) exits.set(2 * node + Number(gate > 0), [0]);
  });
  return exits;
}

/** The end that `edge` has at `node`. */
export function endAt(
  { problem }: Ordered,
  { ends }: Surroundings,
  edge: number,
  node: number,
): End {
  return ends[2 * edge + Number(problem.edges[edge].tail !== node)];
}
