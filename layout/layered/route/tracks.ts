// Needs: the blocks' x.
// Leaves: for edges at right angles, the track on which each link crosses its
// gap, and the room that each gap needs for its tracks.
//
// Links that go right are stacked from the rightmost start on, and those that go
// left from the leftmost, so that links which need not cross do not. Where one
// link would come down on the line that another one leaves by, it steps aside.
import { endAt, type Surroundings } from "../around/surroundings.ts";
import type { Blocks, Link } from "../blocks.ts";
import type { Ordered } from "../ordered.ts";
import { addTo, listOf, placesByKey } from "../solve/lists.ts";
import { type Interval, stack } from "../solve/stack.ts";
import { pathAt, type Placed, type Route } from "./placed.ts";

export interface Tracks {
  /** Each edge's links from the top: the x at which it ends, and its track. */
  ofEdge: Map<number, Step[]>;
  /** The room that the gap below each layer needs. */
  room: Float64Array;
}

interface Step extends Link {
  from: number;
  to: number;
  /** Its place in the gap, between 0 and 1. */
  share: number;
}

/** An arrow fits between a band and the nearest track. */
const MARGIN = 14;

export function layTracks(
  ordered: Ordered,
  around: Surroundings,
  x: Float64Array,
): Tracks {
  const { blocks, layers, problem: { settings } } = ordered;
  const { links, firstSegment } = blocks;
  const xOf = (edge: number, block: number): number =>
    x[block] +
    (block < firstSegment
      ? endAt(ordered, around, edge, block).path.at(-1)!.x
      : 0);
  const playOf = (edge: number, block: number): number =>
    block < firstSegment ? endAt(ordered, around, edge, block).play ?? 0 : 0;
  const byGap = placesByKey(
    links.map(({ upper }) => blocks.bottom[upper]),
    layers.count,
  );
  const ofEdge = new Map<number, Step[]>();
  const ofLink = new Map<Link, Step>();
  /** Where each segment has come to lie. */
  const settled = new Map<number, number>();
  const settle = (step: Step): void => {
    if (step.lower < firstSegment) return;
    settled.set(step.lower, step.to = settled.get(step.lower) ?? step.to);
  };
  const aside = Math.min(3, settings.edgesep / 3);
  const room = new Float64Array(layers.count).map((_, gap) => {
    const steps = Array.from(listOf(byGap, gap), (i): Step => {
      const { edge, upper, lower } = links[i];
      let from = settled.get(upper) ?? xOf(edge, upper);
      let to = settled.get(lower) ?? xOf(edge, lower);
      // No step is taken that is too small to see as one, or that an end can spare.
      const across = Math.abs(to - from);
      if (across < Math.max(aside * 0.9, playOf(edge, lower))) to = from;
      else if (across < playOf(edge, upper)) from = to;
      const step = { ...links[i], from, to, share: 0 };
      if (from === to) settle(step);
      if (blocks.ways.has(edge)) ofLink.set(links[i], step);
      else addTo(ofEdge, edge, step);
      return step;
    }).filter(({ from, to }) => from !== to);
    const way = ({ from, to }: Step): number => Math.sign(to - from);
    steps.sort((a, b) => way(b) - way(a) || way(a) * (b.from - a.from));
    const tracks = stackSteps(steps, 1.25 * aside, blocks);
    const count = tracks.reduce((a, b) => Math.max(a, b + 1), 0);

    const lowestAt = new Map<number, number>();
    steps.forEach((step, i) => {
      step.share = count > 1 ? tracks[i] / (count - 1) : 0.5;
      const at = Math.round(step.from);
      lowestAt.set(at, Math.max(lowestAt.get(at) ?? 0, step.share));
    });
    for (const step of steps) {
      const isTaken = (to: number): boolean =>
        [-1, 0, 1].some((by) =>
          (lowestAt.get(Math.round(to) + by) ?? 0) > step.share
        );
      const by = [0, aside, -aside].find((by) => !isTaken(step.to + by));
      step.to += by ?? 0;
      settle(step);
    }
    const apart = Math.max(1.5, Math.min(settings.edgesep, 300 / count));
    return count && 2 * MARGIN + (count - 1) * apart;
  });
  for (const [edge, way] of blocks.ways) {
    ofEdge.set(edge, way.map((link) => ofLink.get(link)!));
  }
  return { ofEdge, room };
}

/** Each step's track. Those that leave one point, or join one trunk, share it. */
function stackSteps(
  steps: Step[],
  padding: number,
  { shared, above }: Blocks,
): number[] {
  const buses = new Map<string, Interval>();
  const ofStep = steps.map(({ upper, lower, from, to }) => {
    const joins = shared.has(lower) &&
      above.start[lower + 1] - above.start[lower] > 1;
    const key = joins ? `${lower}` : `${upper} ${from}`;
    const bus = buses.get(key) ??
      { from: Infinity, to: -Infinity, thickness: 1 };
    bus.from = Math.min(bus.from, from - padding, to - padding);
    bus.to = Math.max(bus.to, from + padding, to + padding);
    buses.set(key, bus);
    return bus;
  });
  const all = [...buses.values()];
  const tracks = new Map(stack(all).map((track, i) => [all[i], track]));
  return ofStep.map((bus) => tracks.get(bus)!);
}

/** The route of an edge along its tracks, from the upper end down. */
export function routeOnTracks(
  placed: Placed,
  { ofEdge }: Tracks,
  edge: number,
  [upper, lower]: [number, number],
): Route {
  const { blocks, outer, around } = placed;
  const [points, last] = [upper, lower].map((node) =>
    pathAt(placed, node, endAt(placed, around, edge, node).path)
  );
  const steps = ofEdge.get(edge)!;
  points[points.length - 1].x = steps[0].from;
  for (const { upper, from, to, share } of steps) {
    if (from === to) continue;
    const top = outer.bottom[blocks.bottom[upper]] + MARGIN;
    const bottom = outer.top[blocks.bottom[upper] + 1] - MARGIN;
    const y = top + (bottom - top) * share;
    points.push({ x: from, y }, { x: to, y });
  }
  last.reverse()[0].x = steps[steps.length - 1].to;
  return { points: [...points, ...last], walls: [] };
}
