// What is plain to see among too many items: which are hubs, which go with the one
// item that pulls them in, and which are weighty enough for a box of their own.
import { Adjacency } from "../algorithms/adjacency.ts";
import { upTo, type Weighted } from "../algorithms/bundle.ts";
import { dominators } from "../algorithms/dominators.ts";
import { reach } from "../algorithms/reach.ts";
import { sum } from "../algorithms/gather.ts";
import type { Item, Room } from "./room.ts";

export interface Units {
  /** For each item, the one that pulls it in, or itself. */
  readonly leaders: number[];
  readonly hubs: Set<number>;
  /** The leaders whose boxes are settled, hubs included. */
  readonly settled: Set<number>;
}

export function findUnits(graph: Weighted, items: Item[], room: Room): Units {
  const total = sum(items, ({ size }) => size);
  const hubs = findHubs(graph, items, room.boxes);
  const settled = new Set(hubs);
  const frames = new Set(items.map(({ within }) => within)).size;
  const spare = Math.max(2 * frames, room.boxes / 5);
  const settle = (item: number): unknown =>
    room.boxes - settled.size > spare && settled.add(item);

  // The few files beside many folders are those that tie them together.
  const loose = upTo(items.length).filter((item) => items[item].size === 1);
  const mean = 2 * sum(graph.weights, (weight) => weight) / total;
  for (const item of loose.length < items.length / 3 ? loose : []) {
    const { uses, users } = items[item];
    if (uses + users >= Math.max(4 * mean, 12)) settle(item);
  }

  const leaders = upTo(items.length);
  const held = items.map(({ size }) => size);
  const settleFolders = (least: number): void => {
    let left = total - sum(settled, (item) => held[item]);
    const folders = leaders.filter((leader, item) =>
      leader === item && items[item].size > 1 && !settled.has(item)
    );
    for (const item of folders.sort((a, b) => held[b] - held[a])) {
      const even = left / (room.boxes - settled.size);
      if (held[item] < Math.max(0.6 * even, least) || !settle(item)) break;
      left -= held[item];
    }
  };
  settleFolders(10);
  if (!graph.directed) return { leaders, hubs, settled };

  const { order, above } = dominators(fromTheTop(graph));
  // A reader starts at the one that leads to nearly all.
  const below = items.map(() => 1);
  for (const item of order.toReversed()) {
    if (above[item] >= 0) below[above[item]] += below[item];
  }
  const start = order.find((item) => below[item] > 0.7 * items.length);

  if (start !== undefined) settle(start);
  else if (items[0].users === 0 && leadsToMost(graph, 0)) settle(0);

  const mayJoin = items.map(({ within }, item) =>
    above[item] >= 0 && !settled.has(item) && !settled.has(above[item]) &&
    within === items[above[item]].within
  );
  for (const item of order.toReversed()) {
    if (mayJoin[item]) held[above[item]] += held[item];
  }
  // The smallest go first, and no more than must.
  const wholes = order.filter((item) => mayJoin[item])
    .map((item) => held[above[item]]).sort((a, b) => a - b);
  const most = Math.min(
    wholes[items.length - room.boxes - 1] ?? Infinity,
    room.largest,
    total / (items.length > 8 * room.boxes ? 16 : 4),
  );
  for (const item of order) {
    if (mayJoin[item] && held[above[item]] <= most) {
      leaders[item] = leaders[above[item]];
    }
  }
  held.fill(0);
  leaders.forEach((leader, item) => held[leader] += items[item].size);
  settleFolders(5);
  return { leaders, hubs, settled };
}

function leadsToMost(graph: Adjacency, item: number): boolean {
  return sum(reach(graph.out, [item]), (is) => is) > graph.size / 3;
}

/** The edges of a build lead to its product, which is what pulls the rest in. */
function fromTheTop(graph: Adjacency): Adjacency {
  const { size, tails, heads } = graph;
  const [sinks, sources] = [graph.out, graph.in].map(({ starts }) =>
    upTo(size).filter((item) => starts[item] === starts[item + 1]).length
  );
  return sinks === 1 && sources > size / 10
    ? new Adjacency(size, heads, tails, true)
    : graph;
}

/** The nodes that very many use, or that use very many. */
function findHubs(graph: Weighted, items: Item[], boxes: number): Set<number> {
  const { size, out, in: into, directed } = graph;
  const fan = (item: number): number =>
    Math.max(
      into.starts[item + 1] - into.starts[item],
      (out.starts[item + 1] - out.starts[item]) / 2,
    );
  const mean = (directed ? 1 : 2) * graph.tails.length / size;
  const least = Math.max(8, 3 * mean, size * (directed ? 0.06 : 0.1));
  const hubs = upTo(size)
    .filter((item) => items[item].size === 1 && fan(item) >= least);
  return new Set(
    hubs.sort((a, b) => fan(b) - fan(a))
      .filter((item, at) => at + 1 <= boxes / (fan(item) > size / 7 ? 3 : 6)),
  );
}
