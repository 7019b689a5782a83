// The counted edges between boxes, and the few of them to draw.
//
// Needs: edges, and a box for each node.
// Leaves: every link. About two for each box are drawn, and those that set the
// layers have no cycle and no way much longer than a screen has room for.
// Method: the light links that close cycles are set aside, and the others ranked by
// their weight and their share of it at their ends. Each box gets its best link in,
// then out, and the parts are joined. Of the rest the heavy ones are added, and
// those that the drawn ones do not imply. What everything uses gets only a few.
// Last, what would look cut off from the starts gets a link, even against the layers.
import { Adjacency } from "../algorithms/adjacency.ts";
import {
  bundle,
  type Edges,
  upTo,
  type Weighted,
} from "../algorithms/bundle.ts";
import { feedbackSet } from "../algorithms/feedback.ts";
import { reach } from "../algorithms/reach.ts";
import { spanningForest } from "../algorithms/spanning_forest.ts";
import { strongComponents } from "../algorithms/strong_components.ts";
import { Layers } from "./layers.ts";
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
    span: 1,
  }));
  const forward = graph.directed
    ? heavyWay(links, count)
    : outward(graph, links);
  const [out, into] = [new Float64Array(count), new Float64Array(count)];
  for (const { tail, head, count } of forward) {
    out[tail] += count;
    into[head] += count;
  }
  const merit = ({ tail, head, count }: Link): number =>
    count * count / Math.sqrt(out[tail] * into[head]);
  forward.sort((a, b) => merit(b) - merit(a));
  const used = new Float64Array(count);
  for (const { head, count } of links) used[head] += count;
  choose(forward, used, links.length <= 1.5 * count);
  if (links.length <= 1.5 * count) {
    for (const link of links) {
      link.drawn = true;
    }
  }
  if (graph.directed) drawWaysIn(links, used);
  return links;
}

/** Draws links until all that a start leads to is seen to be led to. */
function drawWaysIn(links: Link[], used: Float64Array): void {
  const starts = upTo(used.length).filter((box) => used[box] === 0);
  const drawn = links.filter((link) => link.drawn);
  const { out } = adjacencyOf(drawn, used.length);
  const entered = new Set(drawn.map(({ head }) => head));
  // A link to the top of what is cut off brings all of that in.
  const best = links.toSorted((a, b) =>
    +entered.has(a.head) - +entered.has(b.head) || b.count - a.count
  );
  for (;;) {
    const isReached = reach(out, starts);
    const link = best.find((it) => isReached[it.tail] && !isReached[it.head]);
    if (!link) return;
    link.drawn = true;
    starts.push(link.head);
  }
}

/** `links` have no cycle, and the best come first. `used` counts all edges in. */
function choose(links: Link[], used: Float64Array, wantsAll: boolean): void {
  const count = used.length;
  const layers = new Layers(count);
  const { above, below, depths, heights } = layers;
  const deepest = Math.max(
    wantsAll ? 9 : 7,
    Math.round(1.3 * Math.sqrt(count)),
  );
  const heaviest = links.reduce((most, { count }) => Math.max(most, count), 0);
  let room = wantsAll ? Infinity : Math.round(1.75 * count);
  const draw = (link: Link, isNeeded = false): void => {
    if (link.drawn || !isNeeded && room <= 0) return;
    link.ranks = layers.depthWith(link) <= deepest;
    link.drawn = link.ranks || isNeeded;
    if (link.ranks) layers.add(link);
    if (link.drawn) room--;
  };

  // From the bottom up, so that each box leaves room for the shortest way to it.
  const graph = adjacencyOf(links, count);
  const { groupOf: places } = strongComponents(graph);
  const upward = upTo(count).sort((a, b) => places[a] - places[b]);
  const linksInto = (box: number): Link[] =>
    Array.from(
      graph.in.edges.subarray(graph.in.starts[box], graph.in.starts[box + 1]),
      (edge) => links[edge],
    );
  const steps = new Int32Array(count);
  for (const box of upward.toReversed()) {
    const ways = linksInto(box).map(({ tail }) => steps[tail] + 1);
    steps[box] = ways.reduce((a, b) => Math.min(a, b), ways[0] ?? 0);
  }
  for (const box of upward) {
    const all = linksInto(box);
    const best = all.find(({ tail }) =>
      steps[tail] + heights[box] + 3 <= deepest
    ) ?? all.toSorted((a, b) => steps[a.tail] - steps[b.tail])[0];
    // One edge in a hundred does not make a box used.
    if (best && (best.count > heaviest / 40 || best.count > used[box] / 8)) {
      draw(best, true);
    }
  }

  const users = upTo(count).map((box) => linksInto(box).length);
  const isCrowded = ({ tail, head }: Link): boolean =>
    above[head].length >=
      (count > 12 && users[head] > 0.7 * count
        ? 2
        : users[head] > count / 2
        ? 3
        : 4) ||
    below[tail].length >= 7;
  for (const link of links.slice(0, 2)) draw(link);
  for (const link of links) {
    if (below[link.tail].length === 0 && !isCrowded(link)) draw(link);
  }
  const joining = links.filter((link) => link.drawn)
    .concat(links.filter((link) => !isCrowded(link)), links);
  spanningForest(adjacencyOf(joining, count)).inForest
    .forEach((is, at) => is && draw(joining[at], true));

  for (const link of links) {
    if (room <= 0) break;
    const isHeavy = link.count > Math.max(2, heaviest / 5);
    // A long link crosses many others, and must be worth it.
    const span = Math.max(1, depths[link.head] - depths[link.tail] - 1);
    const isSlight = link.count < heaviest * span * span / 40;
    if (
      wantsAll ||
      !isCrowded(link) && !isSlight && (isHeavy || !layers.implies(link))
    ) draw(link);
  }
  const layerOf = layers.settle();
  for (const link of links) {
    if (link.ranks) link.span = layerOf[link.head] - layerOf[link.tail];
  }
}

/** The links without the lighter of two opposite ones, or others that go back. */
function heavyWay(links: Link[], count: number): Link[] {
  const counts = new Map(
    links.map((link) => [link.tail * count + link.head, link.count]),
  );
  const spare = (link: Link): number =>
    link.count - (counts.get(link.head * count + link.tail) ?? 0);
  const flows = new Float64Array(count);
  for (const { tail, head, count } of links) {
    flows[tail] += count;
    flows[head] -= count;
  }
  const heavy = links.filter((link) =>
    (spare(link) || flows[link.tail] - flows[link.head]) >= 0
  );
  const isBack = feedbackSet(
    adjacencyOf(heavy, count),
    heavy.map((link) => 2 * spare(link) + 1),
  );
  return heavy.filter((_, at) => !isBack[at]);
}

/** Turns links without a direction away from the middle of their part. */
function outward(graph: Weighted, links: Link[]): Link[] {
  const { size, out: { starts, others } } = graph;
  const degree = (box: number): number => starts[box + 1] - starts[box];
  const places = new Int32Array(size);
  let seen = 0;
  // A tree is mostly written from its root.
  const isTree = links.length < size;
  for (
    const start of upTo(size).sort((a, b) => isTree ? 0 : degree(b) - degree(a))
  ) {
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

function adjacencyOf(links: Link[], count: number): Adjacency {
  const tails = links.map(({ tail }) => tail);
  return new Adjacency(count, tails, links.map(({ head }) => head), true);
}
