// Needs: the order, and where the blocks were.
// Leaves: an x for each block, which for a node that keeps its place is the old
// one unless something needs the room.
//
// Edges give way first: they may run closer than in a fresh drawing. What is
// still too close is pushed to the right or to the left, whichever moves less.
// The nodes are then fixed, and the rest is spread out between them. In a small
// drawing, or one that an edit has shaken, all is solved for together instead.
import { surround } from "../around/surroundings.ts";
import type { IsCut } from "../blocks.ts";
import type { Across } from "../draw.ts";
import type { Ordered } from "../ordered.ts";
import {
  clearanceOf,
  pushLeft,
  pushRight,
  separations,
} from "../position/separations.ts";
import { splitSegments } from "../position/split.ts";
import type { Constraints } from "../solve/constraints.ts";
import { placeBetween } from "./between.ts";
import { closeUp, ROOMY } from "./close_up.ts";
import { type Earlier, ROUNDING, SQUEEZED } from "./earlier.ts";
import { FEW_BLOCKS } from "./regroup.ts";
import { follow, settle } from "./settle.ts";
import type { Trace } from "./trace.ts";

/** A shift of all the edges in a gap on average, and of one, that needs a cut. */
const SHIFT = { mean: 8, own: 30 };

/** How far nodes must move on average, for edges to be drawn closer instead. */
const WORTH_CLOSER = 10;
const MOST_CUTS = 200_000;
/** The most blocks for which the best places between the nodes are found. */
const EXACT_BLOCKS = 600;
/** The most for which nodes give way after any edit. */
const SMALL = 1200;
/** A drawing of no more nodes is better left still. */
const AT_A_GLANCE = 30;
/** How far they give way with ease, as a share of the drawing. */
const REACH = { small: 0.012, shaken: 0.02 };

/**
 * With `isSame`, no work is spared to leave every node where it was. With
 * `hasAspect`, edges may have been drawn closer together, as `reshape` does.
 */
export function keepX(
  whole: Ordered,
  trace: Trace,
  { isSame, hasLost, x, levels }: Earlier,
  hasAspect: boolean,
  isShaken: boolean,
): Across {
  const isCut = findCuts(whole, trace);
  const bearable = isSame ? 0 : WORTH_CLOSER * whole.problem.nodes.length;
  const roomy = isSame || hasAspect
    ? Infinity
    : hasLost
    ? ROOMY.afterLoss
    : ROOMY.otherwise;
  let best = spread(whole, trace, isCut, roomy);
  while (hasAspect && best.moved > bearable) {
    const { problem } = whole, edgesep = problem.settings.edgesep / 2;
    if (edgesep < 1) break;
    const settings = { ...problem.settings, edgesep };
    const closer = { ...whole, problem: { ...problem, settings } };
    const tried = spread(closer, trace, isCut);
    if (best.moved - tried.moved <= bearable) break;
    [whole, best] = [closer, tried];
  }
  if (isSame && best.moved > 0 && trace.x.length < MOST_CUTS) {
    best = spread(whole, trace, () => true);
  }
  const isSmall = trace.x.length <= SMALL;
  // Cuts where edges have wound would let them go on winding.
  if (isShaken && !isSmall) best = spread(whole, trace, undefined, roomy);
  const gives = isSmall && whole.blocks.count <= FEW_BLOCKS &&
    x.length > AT_A_GLANCE && !isSame && !hasAspect;
  const xs = x.filter(Number.isFinite).sort();
  const size = Math.max(xs.at(-1)! - xs[0], levels.at(-1)!.y - levels[0].y);
  return best.place(size * (isShaken ? REACH.shaken : gives ? REACH.small : 0));
}

/** Edges are cut where they shifted, and new ones everywhere. */
function findCuts(
  { blocks, layers }: Ordered,
  { start, startOfEdge, x, isStill }: Trace,
): IsCut {
  const { firstSegment, firstSide, top, bottom } = blocks;
  const excess = new Float64Array(layers.count);
  for (let block = firstSegment; block < firstSide; block++) {
    if (!isStill[block]) continue;
    for (let layer = top[block] + 1; layer <= bottom[block]; layer++) {
      const at = start[block] + layer;
      excess[layer] += Math.abs(x[at] - x[at - 1]) - SHIFT.mean;
    }
  }
  const isSmall = x.length < 2000;
  return (edge, layer) => {
    const at = startOfEdge[edge] + layer;
    return isSmall || excess[layer] > 0 ||
      !(Math.abs(x[at] - x[at - 1]) < SHIFT.own);
  };
}

/** `place` is told how far the nodes may give way, or 0. */
function spread(
  whole: Ordered,
  trace: Trace,
  isCut: IsCut | undefined,
  roomy = Infinity,
): { moved: number; place(reach: number): Across } {
  const ordered = splitSegments(whole, isCut);
  const { blocks, order } = ordered;
  const { count, firstSegment, firstSide, top, bottom } = blocks;
  const x = new Float64Array(count), isLoose = new Uint8Array(count);
  for (let i = 0, j = 0; i < count; i++) {
    const block = order[i], origin = whole.order[j], at = trace.start[origin];
    x[block] = (trace.x[at + top[block]] + trace.x[at + bottom[block]]) / 2;
    isLoose[block] = 1 - trace.isStill[origin];
    if (bottom[block] === whole.blocks.bottom[origin]) j++;
  }
  loosenOvertaken(ordered, x, isLoose);
  const isFixed = new Uint8Array(count);
  for (let node = 0; node < firstSegment; node++) {
    isFixed[node] = 1 - isLoose[node];
  }
  const loose = order.filter((block) =>
    block < firstSide && isLoose[block] > 0
  );
  follow(ordered, loose, x);
  const last = x.reduce((a, b) => b > a ? b : a, 0);
  for (const block of loose) if (Number.isNaN(x[block])) x[block] = last;

  const around = surround(ordered, x), apart = separations(ordered, around);
  const give = {
    x: x.slice(),
    width: closeUp(ordered, apart, x, isFixed, roomy),
  };
  const tight = { ...apart, length: squeeze(ordered, apart, x, isFixed) };
  const bound = (push: typeof pushLeft, free: number): Float64Array =>
    push(tight, x.map((each, block) => isFixed[block] ? each : free));
  let low = bound(pushRight, -Infinity), high = bound(pushLeft, Infinity);
  let right = 0, left = 0;
  for (let node = 0; node < firstSegment; node++) {
    if (!isFixed[node]) continue;
    right += low[node] - x[node];
    left += x[node] - high[node];
  }
  if (right > 0) {
    const pushed = right <= left ? low : high;
    for (let node = 0; node < firstSegment; node++) {
      if (isFixed[node]) x[node] = pushed[node];
    }
    [low, high] = [bound(pushRight, -Infinity), bound(pushLeft, Infinity)];
  }

  const across = { ...ordered, around, apart, x };
  function place(reach: number): Across {
    // Separations that cannot be squeezed are solved in half the time.
    const best = reach
      ? placeBetween(across, (count > SMALL ? apart : tight).length, isFixed, {
        ...give,
        reach,
      })
      : count <= EXACT_BLOCKS && placeBetween(across, tight.length, isFixed);
    if (best) return { ...across, x: best };
    settle(across, tight, { low, high }, isLoose);
    return { ...across, isTaut: true };
  }
  return { moved: Math.min(left, right), place };
}

/** Frees the fewest nodes without which each layer has its old order. */
function loosenOvertaken(
  { order, layers, blocks }: Ordered,
  x: Float64Array,
  isLoose: Uint8Array,
): void {
  // The longest increasing subsequences, by the last node of each length.
  const ends = layers.spacing.map((): number[] => []);
  const before = new Int32Array(blocks.firstSegment);
  for (const node of order) {
    if (node >= blocks.firstSegment || isLoose[node]) continue;
    const list = ends[layers.ofNode[node]];
    let at = list.length;
    while (at > 0 && x[list[at - 1]] > x[node]) at--;
    before[node] = at > 0 ? list[at - 1] : -1;
    list[at] = node;
    isLoose[node] = 1;
  }
  for (const list of ends) {
    for (let node = list.at(-1) ?? -1; node >= 0; node = before[node]) {
      isLoose[node] = 0;
    }
  }
}

/** The separations that hold in any case. */
function squeeze(
  { blocks: { firstSegment, firstSide }, problem: { settings } }: Ordered,
  { from, to, length }: Constraints,
  x: Float64Array,
  isFixed: Uint8Array,
): number[] {
  const ofEdges = settings.edgesep * (1 - SQUEEZED);
  const ofOthers = clearanceOf(settings) * (1 - SQUEEZED);
  return length.map((full, arc) => {
    const a = from[arc], b = to[arc];
    if (a < firstSegment && b < firstSegment) {
      const had = isFixed[a] && isFixed[b] ? x[b] - x[a] : Infinity;
      return had < full && had > full - ROUNDING ? had - 1e-6 : full;
    }
    const opens = a >= firstSide && (a - firstSide) % 2 === 0;
    const closes = b >= firstSide && (b - firstSide) % 2 === 1;
    if (opens || closes) return Math.max(0, full - ROUNDING);
    const areEdges = Math.min(a, b) >= firstSegment &&
      Math.max(a, b) < firstSide;
    return full - (areEdges ? ofEdges : ofOthers);
  });
}
