// Puts items together until they fit a number of boxes.
//
// Needs: the graph of the items, and their units.
// Leaves: the items of each box.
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
import type { Item, Room } from "./room.ts";
import type { Units } from "./units.ts";

export interface Related {
  readonly items: number[];
  /** Whether they are a run of the alphabet, from a pool too large for one box. */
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
  const places = new Int32Array(items.length);
  byName.forEach((item, at) => places[item] = at);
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
  const whole = Math.max(largest, Math.min(room.largest, all / 4));
  const run = Math.max(largest / 2, 2 * even);
  if (isCrowd) raise(Math.max(even / 4, 2));
  for (let bar = isCrowd ? Math.max(even / 4, 2) : 1;; raise(bar *= 1.2)) {
    const { groupOf } = found;
    const [held, worths] = [sumsOf(sizes, found), sumsOf(worth, found)];
    const isLoose = held.map((size, group) =>
      +(worths[group] < bar || !isCrowd && size < even / 2)
    );
    ties.tails.forEach((tail, edge) => {
      const head = ties.heads[edge];
      if (held[tail] + held[head] <= largest) isLoose[tail] = isLoose[head] = 0;
    });
    for (const leader of settled) isLoose[groupOf[leader]] = 0;
    if (sum(isLoose, (is) => 1 - is) > room.boxes) continue;

    const groups = gather(byName, (item) => groupOf[item]);
    const kinds = gather(groups.values(), ([item]) => isLoose[groupOf[item]]);
    const kin = gather(kinds.get(1) ?? [], (group) => {
      const anchor = anchors[group.find((it) => anchors[it] >= 0) ?? group[0]];
      return `${anchor} ${items[group[0]].within}`;
    });
    const pools = gather(
      kin.values(),
      (kin) =>
        sum(kin, ([item]) => worths[groupOf[item]]) >= (isCrowd ? bar : bar / 2)
          ? kin
          : items[kin[0][0]].within,
    );
    const boxes = (kinds.get(0) ?? []).map((items): Related => ({ items }))
      .concat([...pools.values()].flatMap((pool) => {
        const size = sum(pool.flat(2), (item) => sizes[item]);
        return runsOf(
          pool.flat().sort((a, b) => places[a[0]] - places[b[0]]),
          sizes,
          size > whole ? size / Math.ceil(size / run) : size,
        );
      }));
    if (boxes.length <= room.boxes) return boxes;
  }

  function raise(bar: number): void {
    const [held, worths] = [sumsOf(sizes, found), sumsOf(worth, found)];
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

/** Groups of items in runs of about `each` nodes. */
function runsOf(groups: number[][], sizes: number[], each: number): Related[] {
  let before = 0;
  const runs = gather(groups, (group) => {
    const size = sum(group, (item) => sizes[item]);
    return Math.floor(((before += size) - size / 2) / each);
  });
  return [...runs.values()].map((groups) => ({
    items: groups.flat(),
    isRun: runs.size > 1 && groups.every(({ length }) => length === 1),
  }));
}
