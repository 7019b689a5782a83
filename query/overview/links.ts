// The counted edges between boxes, and the few of them to draw.
//
// Needs: edges, and a box for each node.
// Leaves: every link. About two for each box are drawn, and those that set the
// layers have no cycle and no way much longer than a screen has room for.
// Method: the light links that close cycles are set aside. Each box gets its
// heaviest link in and out, and the parts are joined. Then links are added by their
// share of the weight at their ends, unless those drawn already imply them.
import { Adjacency } from "../algorithms/adjacency.ts";
import {
  bundle,
  type Edges,
  upTo,
  type Weighted,
} from "../algorithms/bundle.ts";
import { feedbackSet } from "../algorithms/feedback.ts";
import { spanningForest } from "../algorithms/spanning_forest.ts";
import type { Link } from "./types.ts";

export function linksBetween(
  edges: Edges,
  boxOf: ArrayLike<number>,
  count: number,
): Link[] {
  const graph = bundle(edges, boxOf, count);
  const links = graph.weights.map((count, edge): Link => ({
    tail: graph.tails[edge],
    head: graph.heads[edge],
    count,
    drawn: false,
    ranks: false,
  }));
  const forward = graph.directed
    ? heavyWay(graph, links)
    : outward(graph, links);
  const [out, into] = [new Float64Array(count), new Float64Array(count)];
  for (const { tail, head, count } of forward) {
    out[tail] += count;
    into[head] += count;
  }
  const share = ({ tail, head, count }: Link): number =>
    count * Math.sqrt(count / out[tail] / into[head]);
  forward.sort((a, b) => share(b) - share(a));

  const layers = new Layers(count);
  const deepest = Math.max(7, Math.round(1.3 * Math.sqrt(count)));
  let room = Math.round(1.75 * count);
  const draw = (link: Link, isNeeded: boolean): void => {
    if (link.drawn || !isNeeded && room <= 0) return;
    link.ranks = layers.depthWith(link) <= deepest;
    link.drawn = link.ranks || isNeeded;
    if (link.ranks) layers.add(link);
    if (link.drawn) room--;
  };
  const { inForest } = spanningForest(
    new Adjacency(
      count,
      forward.map(({ tail }) => tail),
      forward.map(({ head }) => head),
      false,
    ),
  );
  forward.forEach((link, at) => inForest[at] && draw(link, true));
  for (const link of forward) {
    const { tail, head } = link;
    if (!layers.above[head].length || !layers.below[tail].length) {
      draw(link, false);
    }
  }
  const heaviest = forward.reduce((most, it) => Math.max(most, it.count), 0);
  for (const link of forward) {
    if (room <= 0) break;
    const isHeavy = link.count > Math.max(2, heaviest / 5);
    if (isHeavy || !layers.implies(link)) draw(link, false);
  }
  if (links.length <= 2 * count) { for (const link of links) draw(link, true); }
  return links;

  function heavyWay(graph: Weighted, links: Link[]): Link[] {
    const counts = new Map(
      links.map((link) => [link.tail * count + link.head, link.count]),
    );
    const spare = (link: Link): number =>
      link.count - (counts.get(link.head * count + link.tail) ?? 0);
    const heavy = links.filter((link) => spare(link) >= 0);
    const isBack = feedbackSet(
      new Adjacency(
        graph.size,
        heavy.map(({ tail }) => tail),
        heavy.map(({ head }) => head),
        true,
      ),
      heavy.map((link) => 2 * spare(link) + 1),
    );
    return heavy.filter((_, at) => !isBack[at]);
  }
}

/** Turns links without a direction away from the middle of their part. */
function outward(graph: Weighted, links: Link[]): Link[] {
  const { size, out: { starts, others } } = graph;
  const degree = (box: number): number => starts[box + 1] - starts[box];
  const places = new Int32Array(size);
  let seen = 0;
  for (const start of upTo(size).sort((a, b) => degree(b) - degree(a))) {
    if (places[start]) continue;
    places[start] = ++seen;
    for (const queue = [start]; queue.length > 0;) {
      const box = queue.shift()!;
      for (let at = starts[box]; at < starts[box + 1]; at++) {
        if (places[others[at]]) continue;
        places[others[at]] = ++seen;
        queue.push(others[at]);
      }
    }
  }
  for (const link of links) {
    const { tail, head } = link;
    if (places[tail] > places[head]) {
      Object.assign(link, { tail: head, head: tail });
    }
  }
  return links.slice();
}

/** The links that set the layers so far, and the longest ways along them. */
export class Layers {
  readonly above: number[][];
  readonly below: number[][];
  /** How many links the longest way to each box has, and the longest from it. */
  readonly depths: Int32Array;
  readonly #heights: Int32Array;

  constructor(count: number) {
    this.above = Array.from({ length: count }, () => []);
    this.below = Array.from({ length: count }, () => []);
    this.depths = new Int32Array(count);
    this.#heights = new Int32Array(count);
  }

  /** How many layers the longest way through a link would take. */
  depthWith(link: Link): number {
    if (this.implies({ tail: link.head, head: link.tail })) return Infinity;
    return this.depths[link.tail] + this.#heights[link.head] + 2;
  }

  add({ tail, head }: Link): void {
    this.below[tail].push(head);
    this.above[head].push(tail);
    lengthen(this.depths, this.below, tail);
    lengthen(this.#heights, this.above, head);
  }

  implies({ tail, head }: Pick<Link, "tail" | "head">): boolean {
    const reached = new Set([tail]);
    for (const box of reached) {
      if (this.depths[box] >= this.depths[head]) continue;
      for (const next of this.below[box]) reached.add(next);
    }
    return reached.has(head);
  }
}

function lengthen(lengths: Int32Array, next: number[][], from: number): void {
  for (const stack = [from]; stack.length > 0;) {
    const box = stack.pop()!;
    for (const other of next[box]) {
      if (lengths[other] > lengths[box]) continue;
      lengths[other] = lengths[box] + 1;
      stack.push(other);
    }
  }
}
