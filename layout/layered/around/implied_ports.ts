// Needs: where each edge heads from its nodes, by a first guess at the x.
// Leaves: ports for the ends that name none, but have a place to keep to: those
// that `samehead` or `sametail` joins, and at right angles, those of a diamond.
import type { Size } from "../../types.ts";
import type { Problem, TurnedPort } from "../problem.ts";
import { addTo } from "../solve/lists.ts";

/** The end of an edge at a node, on its way up (-1), down (1) or across (0). */
export interface Heading {
  end: number;
  flow: number;
  /** How far to the right of the node it goes first. */
  aim: number;
}

export function impliedPorts(
  { nodes, edges }: Problem,
  headingOf: (end: number) => Heading,
): Map<number, TurnedPort & Heading> {
  const ports = new Map<number, TurnedPort & Heading>(),
    joining = new Set<number>();
  for (const { tail, head, joins } of edges) {
    if (joins?.[0]) joining.add(tail);
    if (joins?.[1]) joining.add(head);
  }
  const atNode = new Map<number, Heading[]>();
  edges.forEach(({ tail, head, tailPort, headPort }, edge) => {
    const add = (node: number, end: number): unknown =>
      (nodes[node].hasCorners || joining.has(node)) &&
      addTo(atNode, node, headingOf(end));
    if (tail !== head && !tailPort) add(tail, 2 * edge);
    if (tail !== head && !headPort) add(head, 2 * edge + 1);
  });
  for (const [at, list] of atNode) {
    const node = nodes[at];
    const put: Put = (group, x, y, along = 0) => {
      const port = {
        x: x * node.width / 2 + along,
        y: y * node.height / 2,
        width: 0,
        height: 0,
        direction: { x, y },
      };
      for (const each of group) ports.set(each.end, { ...port, ...each });
    };
    const groups = new Map<string | number, Heading[]>();
    for (const each of list.sort((a, b) => a.aim - b.aim)) {
      const name = edges[each.end >> 1].joins?.[each.end % 2];
      addTo(groups, name ? each.end % 2 + name : each.end, each);
    }
    (node.hasCorners ? toCorners : toSides)([...groups.values()], put, node);
    // The edge from the lower corner will be straight, and the others move with it.
    const straight = list.find(({ end, flow }) =>
      flow > 0 && ports.get(end)?.direction?.y === 1
    );
    for (const { end, flow } of node.hasCorners && straight ? list : []) {
      if (flow > 0 && ports.has(end)) ports.get(end)!.aim -= straight!.aim;
    }
  }
  return ports;
}

/** Gives ends the port that is a step `x` or `y` from the centre, and so far `along`. */
type Put = (group: Heading[], x: number, y: number, along?: number) => void;

function mean(group: Heading[], key: "flow" | "aim"): number {
  return group.reduce((sum, each) => sum + each[key], 0) / group.length;
}

/** Puts each group that has a level edge on that side, and gives the rest by flow. */
function byFlow(groups: Heading[][], put: Put): Heading[][][] {
  const sides: Heading[][][] = [[], []];
  for (const group of groups) {
    const level = group.find(({ flow }) => !flow),
      side = Math.sign(level?.aim ?? 0);
    if (side) {
      put(group.filter(({ flow, aim }) => flow || aim * side > 0), side, 0);
    } else {sides[
        Number(mean(group, "flow") + (group[0].end % 2 ? 0 : 1e-9) > 0)
      ].push(group);}
  }
  return sides.map((side) =>
    side.sort((a, b) => mean(a, "aim") - mean(b, "aim"))
  );
}

/** On a side where ends are joined, each group and each other end has its own place. */
function toSides(groups: Heading[][], put: Put, { width }: Size): void {
  const some = groups.filter((group) => group.length > 1 || group[0].flow);
  byFlow(some, put).forEach((side, isDown) => {
    if (side.every((group) => group.length === 1)) return;
    const gap = Math.min(24, 0.8 * width / side.length);
    side.forEach((group, i) =>
      put(group, 0, isDown ? 1 : -1, (i - (side.length - 1) / 2) * gap)
    );
  });
}

/** Edges share a corner only if all of them arrive, or all leave. */
function toCorners(groups: Heading[][], put: Put): void {
  /** By side: whether heads have its corner. */
  const taken = new Map<number, number>();
  const take: Put = (group, side) => {
    taken.set(side, group[0].end % 2);
    put(group, side, 0);
  };
  const [up, down] = byFlow(groups, take);
  const isHead = ([{ end }]: Heading[]): boolean => end % 2 === 1;
  const onward = down.filter((group) => !isHead(group));
  const tips = [up.filter(isHead), onward];
  let busy = 0;
  [up, down].forEach((side, isDown) => {
    const back = side.filter((group) => !tips[isDown].includes(group));
    if (tips[isDown].length === 0) return void (tips[isDown] = back);
    for (const group of back) {
      const near = Math.sign(mean(group, "aim")) || 1;
      const corner = [near, -near].find((each) =>
        (taken.get(each) ?? isDown) === isDown
      );
      // Where branches need the sides, a way back comes round to the top.
      if (isDown && onward.length > 1 && tips[0].every(isHead)) {
        put(group, 0, -1);
        busy = near;
      } else if (corner) take(group, corner, 0);
    }
  });
  tips.forEach((side, isDown) => {
    // Arrivals merge. Branches get corners of their own: first the one beside a
    // way back, or else the farthest.
    const first = busy ||
      side.length > 1 &&
        Math.sign(mean(side[0], "aim") + mean(side.at(-1)!, "aim")) ||
      1;
    for (const corner of [first, -first]) {
      if (side.length < 2 || isHead(side[0]) || taken.has(corner)) continue;
      take(corner < 0 ? side.shift()! : side.pop()!, corner, 0);
    }
    put(side.flat(), 0, isDown ? 1 : -1);
  });
}
