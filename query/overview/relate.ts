// Puts items together until they fit a number of boxes.
//
// Needs: the graph of the items, which are nodes and folders.
// Leaves: the items of each box, the chief one first, and which items are hubs.
// Method: hubs and large folders stand alone. Each other item takes in what only
// it pulls in. If that leaves very many, they form communities, in which an edge
// counts for less the more edges its ends have, and like names count too. Then the
// slightest join their closest neighbours. What has none is sorted by what it
// hangs on, and by name.
import { bundle, upTo, type Weighted } from "../algorithms/bundle.ts";
import { communities, partitionOf, sumsOf } from "../algorithms/communities.ts";
import { dominators } from "../algorithms/dominators.ts";
import type { Partition } from "../algorithms/strong_components.ts";
import { commonWords } from "./naming.ts";

export interface Item {
  readonly name: string;
  /** How many nodes it holds. */
  readonly size: number;
  /** How many edges leave or reach it, in the whole graph. */
  readonly degree: number;
  /** Items share a box only with those of their frame. */
  readonly within: string;
}

export interface Room {
  /** How many boxes there may be. */
  readonly boxes: number;
  /** How many nodes one may hold. */
  readonly largest: number;
}

export function relate(
  graph: Weighted,
  items: Item[],
  room: Room,
): { boxes: number[][]; hubs: Set<number> } {
  const hubs = findHubs(graph, items, Math.floor(room.boxes / 5));
  const alone = withLargeFolders(hubs, items, room.boxes);
  const free = upTo(items.length).filter((item) => !alone.has(item));
  const slots = room.boxes - alone.size;
  const total = free.reduce((sum, item) => sum + items[item].size, 0);
  const largest = Math.min(
    room.largest,
    Math.max(total / 4, 2 * total / slots),
  );
  const fame = items.map(({ size, degree }) => size + degree);

  const leaders = upTo(items.length);
  if (graph.directed) {
    const { order, above } = dominators(graph);
    const held = items.map(({ size }) => size);
    const mayJoin = (item: number, top = above[item]): boolean =>
      top >= 0 && !alone.has(item) && !alone.has(top) &&
      items[item].within === items[top].within;
    for (const item of order.toReversed()) {
      if (mayJoin(item)) held[above[item]] += held[item];
    }
    const most = Math.min(largest, 3 * total / slots);
    for (const item of order) {
      if (!mayJoin(item) || held[above[item]] > most) continue;
      leaders[item] = leaders[above[item]];
      fame[leaders[item]] += fame[item] / 2;
    }
  }

  const sizes = items.map(({ size }) => size);
  const byName = free.toSorted((a, b) => compare(items[a].name, items[b].name));
  const ties = tiesOf(graph, items, alone, byName);
  let found = partitionOf(leaders);
  const refine = (step: (graph: Weighted) => Partition): boolean => {
    const before = found;
    const { groupOf, count } = step(bundle(ties, found.groupOf, found.count));
    found = { groupOf: before.groupOf.map((group) => groupOf[group]), count };
    return count < before.count;
  };
  const isCrowd = found.count - alone.size > 4 * slots;
  if (isCrowd) {
    refine((graph) => communities(graph, sumsOf(sizes, found), largest));
  }
  // Among few, an item with many edges is worth a box as much as a large one is.
  const worth = isCrowd
    ? sizes
    : items.map(({ size, degree }) => size + Math.sqrt(degree));
  const slight = total / slots / 5;
  const anchors = findAnchors(graph, alone);
  for (let bar = Math.max(slight, 1);; bar *= 1.25) {
    const [held, worths] = [sumsOf(sizes, found), sumsOf(worth, found)];
    const boxes = sortLoose(found, worths, bar);
    if (boxes.length <= room.boxes && (!isCrowd || bar > slight * 1.3)) {
      for (const box of boxes) box.sort((a, b) => fame[b] - fame[a]);
      return { boxes, hubs };
    }
    refine((graph) => joinSlight(graph, held, worths, bar, largest));
  }

  /** The boxes, if the groups below `bar` that have no neighbours are pooled. */
  function sortLoose(
    { groupOf, count }: Partition,
    worths: Float64Array,
    bar: number,
  ): number[][] {
    const isTied = new Uint8Array(count);
    const held = sumsOf(sizes, found);
    ties.tails.forEach((tail, edge) => {
      const [one, other] = [groupOf[tail], groupOf[ties.heads[edge]]];
      if (one !== other && held[one] + held[other] <= largest) {
        isTied[one] = isTied[other] = 1;
      }
    });
    const groups = [...gather(byName, (item) => groupOf[item]).values()];
    const isLoose = ([item]: number[]): boolean =>
      !isTied[groupOf[item]] && worths[groupOf[item]] < bar;
    const keyOf = (group: number[]): string =>
      `${anchors[group.find((item) => anchors[item] >= 0) ?? group[0]]} ${
        items[group[0]].within
      }`;
    const loose = groups.filter(isLoose);
    const kin = gather(loose, keyOf);
    const isEnough = new Map(
      [...kin].map((
        [key, groups],
      ) => [
        key,
        groups.reduce((sum, [item]) => sum + worths[groupOf[item]], 0) >= bar,
      ]),
    );
    const pools = gather(
      loose,
      (group) =>
        bar > 8 * total
          ? ""
          : isEnough.get(keyOf(group))
          ? keyOf(group)
          : `/${items[group[0]].within}`,
    );
    const most = Math.max(largest, bar > 2 * total ? bar / 4 : 0);
    return [
      ...[...alone].map((item) => [item]),
      ...groups.filter((group) => !isLoose(group)),
      ...[...pools.values()].flatMap((pool) =>
        cutUp(pool, ([item]) => held[groupOf[item]], most)
      ),
    ];
  }
}

/** The nodes that very many use, or that use very many. */
function findHubs(graph: Weighted, items: Item[], most: number): Set<number> {
  const { size, out, in: into, directed } = graph;
  const degree = (item: number): number =>
    Math.max(
      into.starts[item + 1] - into.starts[item],
      out.starts[item + 1] - out.starts[item],
    );
  const mean = (directed ? 1 : 2) * graph.tails.length / size;
  const least = Math.max(6, 3 * mean, size * (directed ? 0.06 : 0.1));
  const isRoot = (item: number): boolean =>
    directed && into.starts[item] === into.starts[item + 1];
  const roots = upTo(size).filter(isRoot);
  const hubs = upTo(size)
    .filter((item) => items[item].size === 1 && degree(item) >= least)
    .sort((a, b) => degree(b) - degree(a));
  // The one from which all else is reached is where a reader starts.
  if (roots.length === 1 && items[roots[0]].size === 1) hubs.unshift(roots[0]);
  return new Set([...new Set(hubs)].slice(0, most));
}

/** The hubs, and the folders that would be among the larger boxes anyway. */
function withLargeFolders(
  hubs: Set<number>,
  items: Item[],
  boxes: number,
): Set<number> {
  const alone = new Set(hubs);
  const frames = new Set(items.map(({ within }) => within)).size;
  let left = items.reduce((sum, { size }) => sum + size, -hubs.size);
  const folders = upTo(items.length).filter((item) => items[item].size > 1)
    .sort((a, b) => items[b].size - items[a].size);
  for (const item of folders) {
    const slots = boxes - alone.size;
    const { size } = items[item];
    if (slots <= Math.max(frames, boxes / 5) || size < 0.6 * left / slots) {
      break;
    }
    alone.add(item);
    left -= size;
  }
  return alone;
}

/** How strongly each two items that may share a box belong together. */
function tiesOf(
  graph: Weighted,
  items: Item[],
  alone: Set<number>,
  byName: number[],
): { directed: false; tails: number[]; heads: number[]; weights: number[] } {
  const [tails, heads, weights]: number[][] = [[], [], []];
  const tie = (tail: number, head: number, weight: number): void => {
    if (alone.has(tail) || alone.has(head)) return;
    if (items[tail].within !== items[head].within) return;
    tails.push(tail);
    heads.push(head);
    weights.push(weight);
  };
  const [out, into] = [graph.out.starts, graph.in.starts];
  graph.weights.forEach((weight, edge) => {
    const [tail, head] = [graph.tails[edge], graph.heads[edge]];
    const users = into[head + 1] - into[head];
    const uses = out[tail + 1] - out[tail];
    tie(
      tail,
      head,
      graph.directed ? Math.sqrt(weight / users / Math.sqrt(uses)) : weight,
    );
  });
  const pairs = byName.slice(1).map((item, at) =>
    commonWords(items[byName[at]].name, items[item].name).length
  );
  const shared = pairs.reduce((a, b) => Math.min(a, b), Infinity);
  pairs.forEach((length, at) => {
    if (length - shared < 4) return;
    tie(byName[at], byName[at + 1], Math.min(length - shared, 16) / 24);
  });
  return { directed: false, tails, heads, weights };
}

/** For each item, its most telling neighbour among those that stand alone, or -1. */
function findAnchors(graph: Weighted, alone: Set<number>): Int32Array {
  const anchors = new Int32Array(graph.size).fill(-1);
  const shares = new Float64Array(graph.size);
  for (const anchor of alone) {
    for (const { starts, others, edges } of [graph.out, graph.in]) {
      const [start, end] = [starts[anchor], starts[anchor + 1]];
      for (let at = start; at < end; at++) {
        const share = graph.weights[edges[at]] / (end - start);
        if (share <= shares[others[at]]) continue;
        shares[others[at]] = share;
        anchors[others[at]] = anchor;
      }
    }
  }
  return anchors;
}

/** Each group that is worth less than `bar` joins its closest neighbour. */
function joinSlight(
  { size, weights, out: { starts, others, edges } }: Weighted,
  held: Float64Array,
  worths: Float64Array,
  bar: number,
  largest: number,
): Partition {
  const leaders = upTo(size);
  const hasGrown = new Uint8Array(size);
  for (const group of upTo(size).sort((a, b) => worths[a] - worths[b])) {
    if (worths[group] >= bar || hasGrown[group]) continue;
    let most = 0;
    for (let at = starts[group]; at < starts[group + 1]; at++) {
      const other = leaders[others[at]];
      const closeness = weights[edges[at]] / Math.sqrt(held[other]);
      if (closeness > most && held[group] + held[other] <= largest) {
        [leaders[group], most] = [other, closeness];
      }
    }
    if (most === 0) continue;
    held[leaders[group]] += held[group];
    hasGrown[leaders[group]] = 1;
  }
  return partitionOf(leaders);
}

/** Groups in runs of about one size, each no larger than `most` if it can be. */
function cutUp(
  groups: number[][],
  sizeOf: (group: number[]) => number,
  most: number,
): number[][] {
  const total = groups.reduce((sum, group) => sum + sizeOf(group), 0);
  const each = total / Math.ceil(total / most);
  let before = 0;
  const runs = gather(
    groups,
    (group) =>
      Math.floor(((before += sizeOf(group)) - sizeOf(group) / 2) / each),
  );
  return [...runs.values()].map((run) => run.flat());
}

export function gather<Key, Value>(
  values: Iterable<Value>,
  keyOf: (value: Value) => Key,
): Map<Key, Value[]> {
  const lists = new Map<Key, Value[]>();
  for (const value of values) {
    const key = keyOf(value);
    if (!lists.get(key)?.push(value)) lists.set(key, [value]);
  }
  return lists;
}

function compare(one: string, other: string): number {
  return one < other ? -1 : +(one > other);
}
