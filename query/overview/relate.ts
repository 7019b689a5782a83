// Puts items together until they fit a number of boxes.
//
// Needs: the graph of the items, and their units.
// Leaves: the items of each box. A box whose items share only a run of the
// alphabet has them in that order.
// Method: very many units first form communities, in which an edge counts for less
// the more edges its ends have, and like names count too. Then a bar rises, and the
// groups below it join their closest neighbours. Those that have none are pooled by
// what they hang on.
import {
  bundle,
  type Edges,
  upTo,
  type Weighted,
} from "../algorithms/bundle.ts";
import { communities, partitionOf, sumsOf } from "../algorithms/communities.ts";
import type { Partition } from "../algorithms/strong_components.ts";
import { gather, sum } from "../algorithms/gather.ts";
import { commonWords, inOrder } from "./naming.ts";
import type { Item, Room, Units } from "./units.ts";

export interface Related {
  readonly items: number[];
  readonly isRun?: boolean;
}

export function relate(
  graph: Weighted,
  items: Item[],
  { leaders, settled }: Units,
  room: Room,
): Related[] {
  const isSettled = leaders.map((leader) => settled.has(leader));
  const byName = inOrder(items.map(({ name }) => name));
  const free = byName.filter((item) => !isSettled[item]);
  const slots = room.boxes - settled.size;
  const sizes = items.map(({ size }) => size);
  const total = sum(free, (item) => sizes[item]);
  const even = total / slots;
  const all = sum(sizes, (size) => size);
  const largest = Math.max(Math.min(room.largest, total / 4), 2 * even);

  let found = partitionOf(leaders);
  let ties = bundle(
    tiesOf(graph, items, isSettled, free),
    found.groupOf,
    found.count,
  );
  const join = ({ groupOf, count }: Partition): void => {
    found = { groupOf: found.groupOf.map((group) => groupOf[group]), count };
    ties = bundle(ties, groupOf, count);
  };
  const isCrowd = found.count - settled.size > 4 * slots && total > 100;
  if (isCrowd) {
    join(
      communities(ties, sumsOf(sizes, found), largest, Math.max(1, slots / 10)),
    );
  }

  // Among few, an item with many edges is worth a box as much as a large one is.
  const worth = items.map(({ size, uses, users }) =>
    isCrowd ? size : size + Math.sqrt(uses + users)
  );
  const anchors = findAnchors(graph, leaders, isSettled);
  let bar = isCrowd ? Math.max(even / 4, 2) : 1;
  for (let round = 0;; round++, bar *= 1.2) {
    const [held, worths] = [sumsOf(sizes, found), sumsOf(worth, found)];
    const isTied = new Uint8Array(found.count);
    ties.tails.forEach((tail, edge) => {
      const head = ties.heads[edge];
      if (held[tail] + held[head] <= largest) isTied[tail] = isTied[head] = 1;
    });
    const { groupOf } = found;
    const kinds = gather(
      gather(byName, (item) => groupOf[item]).values(),
      ([item]) =>
        !isSettled[item] && !isTied[groupOf[item]] &&
        (worths[groupOf[item]] < bar ||
          sizes[item] === held[groupOf[item]] && sizes[item] < even / 2),
    );
    const boxes: Related[] = (kinds.get(false) ?? []).map((items) => ({
      items,
    }));
    const anchorOf = (group: number[]): string =>
      `${anchors[group.find((item) => anchors[item] >= 0) ?? group[0]]} ` +
      items[group[0]].within;
    const pools = gather(
      gather(kinds.get(true) ?? [], anchorOf).values(),
      (kin) =>
        sum(kin, ([item]) => worths[groupOf[item]]) >= bar * (isCrowd ? 1 : 0.5)
          ? kin
          : items[kin[0][0]].within,
    );
    for (const pool of pools.values()) {
      const members = new Set(pool.flat(2));
      const size = sum(members, (item) => sizes[item]);
      if (size <= Math.max(largest, Math.min(room.largest, all / 4))) {
        boxes.push({ items: [...members] });
      } else {
        const count = Math.ceil(size / Math.max(largest / 2, 2 * even));
        const sorted = free.filter((item) => members.has(item));
        boxes.push(...runsOf(sorted, sizes, size / count));
      }
    }
    if (boxes.length <= room.boxes && (round > 0 || !isCrowd)) return boxes;
    join(joinSlight(ties, held, worths, bar, largest));
  }
}

/** How strongly each two items that may share a box belong together. */
function tiesOf(
  graph: Weighted,
  items: Item[],
  isSettled: boolean[],
  byName: number[],
): Edges {
  const [tails, heads, weights]: number[][] = [[], [], []];
  const tie = (tail: number, head: number, weight: number): void => {
    if (isSettled[tail] || isSettled[head]) return;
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
    const share = Math.sqrt(weight / users / Math.sqrt(uses));
    tie(tail, head, graph.directed ? share : weight);
  });
  // Names that differ only in their numbers are no more alike than numbers are.
  const likeness = byName.slice(1).map((item, at) => {
    const [one, other] = [items[byName[at]].name, items[item].name];
    return withoutNumbers(one) === withoutNumbers(other)
      ? 0
      : commonWords(one, other).length;
  });
  const shared = likeness.reduce((a, b) => Math.min(a, b), Infinity);
  likeness.forEach((length, at) => {
    if (length - shared < 4) return;
    tie(byName[at], byName[at + 1], Math.min(length - shared, 16) / 24);
  });
  return { directed: false, tails, heads, weights };
}

function withoutNumbers(name: string): string {
  return name.replace(/\d+/g, "");
}

/** For each item, its most telling neighbour among the settled, or -1. */
function findAnchors(
  graph: Weighted,
  leaders: number[],
  isSettled: boolean[],
): Int32Array {
  const anchors = new Int32Array(graph.size).fill(-1);
  const shares = new Float64Array(graph.size);
  isSettled.forEach((is, anchor) => {
    for (const { starts, others, edges } of is ? [graph.out, graph.in] : []) {
      const [start, end] = [starts[anchor], starts[anchor + 1]];
      for (let at = start; at < end; at++) {
        const share = graph.weights[edges[at]] / (end - start);
        if (share <= shares[others[at]]) continue;
        shares[others[at]] = share;
        anchors[others[at]] = leaders[anchor];
      }
    }
  });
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
  const volumes = leaders.map((group) =>
    sum(edges.subarray(starts[group], starts[group + 1]), (it) => weights[it])
  );
  for (const group of upTo(size).sort((a, b) => worths[a] - worths[b])) {
    if (worths[group] >= bar || hasGrown[group]) continue;
    let most = 0;
    for (let at = starts[group]; at < starts[group + 1]; at++) {
      const other = leaders[others[at]];
      const closeness = weights[edges[at]] /
        Math.sqrt(held[other] * volumes[others[at]]);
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

/** Items in runs of about `each` nodes. */
function runsOf(items: number[], sizes: number[], each: number): Related[] {
  let before = 0;
  const runs = gather(items, (item) => {
    before += sizes[item];
    return Math.floor((before - sizes[item] / 2) / each);
  });
  return [...runs.values()].map((items) => ({ items, isRun: true }));
}
