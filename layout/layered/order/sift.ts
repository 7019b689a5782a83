// Needs: an order of the blocks.
// Leaves: it changed in place, to cost no more than it did.
//
// Global sifting (Bachmaier, Brandenburg, Brunner and Hübner, 2011) tries a
// block at each place, one swap after another, and leaves it at the best. A
// swap changes only crossings at the two blocks' upper and lower ends. Where
// one's end is beside the other's middle, the change is its lean: how many more
// of its links there go right than left. A search ends once the cost has risen
// well above the best so far, which keeps the work near linear.
import type { Blocks, Neighbours } from "../blocks.ts";
import type { Precedence } from "./arrange.ts";
import { positionsIn } from "./crossings.ts";

/** The links at one end of the blocks, with what sifting keeps about them. */
interface End extends Neighbours {
  lean: Int32Array;
  /** Where the moving block's links end, sorted. */
  targets: Float64Array;
  degree: number;
}

/** So many links are sorted fastest by insertion. */
const FEW = 16;

export class Sifter {
  /** The swaps that have been tried. */
  steps = 0;
  /** How far a search goes, and how much rise in cost for each link ends it. */
  reach = Infinity;
  patience = Infinity;
  /** Marks the blocks that nothing may stand just before. */
  glued?: Uint8Array;

  readonly #blocks: Blocks;
  readonly #order: Int32Array;
  readonly #position: Int32Array;
  readonly #precedence: Precedence;
  readonly #ends: [above: End, below: End, beside: End];
  /** How many links each block has to the moving one. */
  readonly #links: Int32Array;
  /** What `#search` found. */
  #best = 0;
  #bestAt = 0;

  constructor(blocks: Blocks, order: Int32Array, precedence: Precedence) {
    this.#blocks = blocks;
    this.#order = order;
    this.#position = positionsIn(order);
    this.#precedence = precedence;
    this.#links = new Int32Array(blocks.count);
    const end = ({ start, block, port, ownPort }: Neighbours): End => ({
      start,
      block,
      port,
      ownPort,
      lean: new Int32Array(blocks.count),
      targets: new Float64Array(block.length),
      degree: 0,
    });
    this.#ends = [end(blocks.above), end(blocks.below), end(blocks.beside)];
    for (let block = 0; block < blocks.count; block++) {
      this.#lean(block, 1, 0, 0, 0);
    }
  }

  /**
   * Moves a node or segment to its best place, and gives the fall in cost. With
   * `drift`, it goes that way as far as costs nothing.
   */
  siftBlock(block: number, drift: number): number {
    const at = this.#position[block];
    const left = this.#first(block), right = this.#last(block);
    this.#best = 0;
    this.#bestAt = at;
    this.#pickUp(block);
    const ends = this.#ends;
    const rise = this.patience *
      (ends[0].degree + ends[1].degree + ends[2].degree);
    if (rise > 0) {
      this.#search(block, Math.max(left, at - this.reach), rise, drift < 0);
      this.#search(block, Math.min(right, at + this.reach), rise, drift > 0);
    }
    this.#putDown(block, this.#bestAt);
    return -this.#best;
  }

  positionOf(block: number): number {
    return this.#position[block];
  }

  /** Puts a node or segment in the place `to`, whatever that costs. */
  moveBlock(block: number, to: number): void {
    this.#putDown(block, to);
  }

  /** Moves a whole cluster to its best place, and gives the fall in cost. */
  siftCluster(cluster: number): number {
    const { firstSide } = this.#blocks;
    const order = this.#order, position = this.#position;
    const side = firstSide + 2 * cluster;
    const home = position[side], size = position[side + 1] - home + 1;
    const left = this.#first(side), right = this.#last(side);
    let best = 0, bestAt = home;
    for (const step of [-1, 1]) {
      const limit = this.steps + this.reach * Math.max(size, 8);
      // Moving the cluster one way is moving its neighbours the other.
      for (let cost = 0, depth = 0; this.steps < limit;) {
        const first = position[side], last = position[side + 1];
        const at = step < 0 ? first - 1 : last + 1;
        if (at < left || at > right) break;
        const block = order[at], to = step < 0 ? last : first;
        this.#pickUp(block);
        cost += this.#search(block, to, Infinity, false);
        this.#putDown(block, to);
        if (block >= firstSide) depth += (block - firstSide) % 2 ? -1 : 1;
        if (depth === 0 && cost < best) [best, bestAt] = [cost, first + step];
      }
      this.#move(position[side], size, home);
    }
    this.#move(home, size, bestAt);
    return -best;
  }

  /** The first place that a unit may take. */
  #first(unit: number): number {
    const { firstSide, cluster } = this.#blocks, position = this.#position;
    let left = position[firstSide + 2 * cluster[unit]];
    if (this.#precedence.groups.length === 0) return left + 1;
    for (const other of this.#precedence.earlier.get(unit) ?? []) {
      left = Math.max(left, position[other < firstSide ? other : other + 1]);
    }
    return left + 1;
  }

  #last(unit: number): number {
    const { firstSide, cluster } = this.#blocks, position = this.#position;
    let right = position[firstSide + 2 * cluster[unit] + 1];
    if (this.#precedence.groups.length === 0) return right - 1;
    for (const other of this.#precedence.later.get(unit) ?? []) {
      right = Math.min(right, position[other]);
    }
    return right - 1;
  }

  #pickUp(block: number): void {
    const position = this.#position, links = this.#links;
    for (let side = 0; side < 3; side++) {
      const end = this.#ends[side],
        { start, block: neighbour, port, targets } = end;
      const from = start[block], degree = end.degree = start[block + 1] - from;
      for (let i = 0; i < degree; i++) {
        const target = position[neighbour[from + i]] + port[from + i];
        links[neighbour[from + i]]++;
        let at = i;
        for (; degree <= FEW && at > 0 && targets[at - 1] > target; at--) {
          targets[at] = targets[at - 1];
        }
        targets[at] = target;
      }
      if (degree > FEW) targets.subarray(0, degree).sort();
    }
  }

  #putDown(block: number, to: number): void {
    for (let side = 0; side < 3; side++) {
      const { start, block: neighbour } = this.#ends[side];
      for (let i = start[block]; i < start[block + 1]; i++) {
        this.#links[neighbour[i]] = 0;
      }
    }
    const order = this.#order,
      position = this.#position,
      from = position[block];
    if (from === to) return;
    this.#lean(block, -1, -1, 0, 0);
    for (let at = from, step = to < from ? -1 : 1; at !== to; at += step) {
      position[order[at] = order[at + step]] = at;
    }
    position[order[to] = block] = to;
    this.#lean(block, 1, 1, 0, 0);
  }

  /** Tries the places up to `limit`, and gives the change in cost at the last. */
  #search(block: number, limit: number, rise: number, drifts: boolean): number {
    const { top, bottom, firstSide, firstSegment } = this.#blocks;
    const order = this.#order, position = this.#position, links = this.#links;
    const ends = this.#ends, glued = this.glued;
    const above = ends[0], below = ends[1], beside = ends[2];
    const leanAbove = above.lean, leanBelow = below.lean;
    const hasFlat = beside.block.length > 0;
    const from = position[block], step = limit < from ? -1 : 1;
    const first = top[block], last = bottom[block];
    const own = block < firstSide ? 2 : 1;
    let up = leanAbove[block], down = leanBelow[block];
    let flat = beside.lean[block];
    let cost = 0, depth = 0, best = this.#best, at = from;
    while (at !== limit) {
      const other = order[at += step];
      const otherFirst = top[other], otherLast = bottom[other];
      if (other >= firstSide) depth += (other - firstSide) % 2 ? -1 : 1;
      if (otherLast < first) up -= 2 * step * links[other];
      else if (otherFirst > last) down -= 2 * step * links[other];
      else {
        const weight = other < firstSide ? 2 : 1;
        let change = otherFirst < first
          ? -up * weight
          : otherFirst > first
          ? leanAbove[other] * own
          : 2 * inversions(above, other, position);
        change += otherLast > last
          ? -down * weight
          : otherLast < last
          ? leanBelow[other] * own
          : 2 * inversions(below, other, position);
        if (hasFlat) {
          const shared = step * links[other];
          change -= (flat - shared) * weight;
          if (other < firstSegment) {
            change += (beside.lean[other] + shared) * own;
          }
          flat -= 2 * shared;
        }
        cost += step * change;
        if (cost - best > rise && depth === 0) break;
      }
      if (depth !== 0 || cost > best || (cost === best && !drifts)) continue;
      if (glued?.[order[step < 0 ? at : at + 1]]) continue;
      this.#best = best = cost;
      this.#bestAt = at;
    }
    this.steps += Math.abs(at - from);
    return cost;
  }

  /** Moves `size` blocks from the place `from` to the place `to`. */
  #move(from: number, size: number, to: number): void {
    if (from === to) return;
    const order = this.#order, position = this.#position;
    const moved = order.slice(from, from + size);
    for (const block of moved) this.#lean(block, -1, -1, from, size);
    if (to < from) order.copyWithin(to + size, to, from);
    else order.copyWithin(from, from + size, to + size);
    order.set(moved, to);
    const end = Math.max(from, to) + size;
    for (let i = Math.min(from, to); i < end; i++) position[order[i]] = i;
    for (const block of moved) this.#lean(block, 1, 1, to, size);
  }

  /**
   * Adds a block's links, times `own` to its leans and times `far` to those of
   * its neighbours. Links into the `size` places at `from` are left out.
   */
  #lean(
    block: number,
    own: number,
    far: number,
    from: number,
    size: number,
  ): void {
    const position = this.#position, ends = this.#ends;
    for (let side = 0; side < 3; side++) {
      const { start, block: neighbour, lean } = ends[side];
      const opposite = ends[side === 2 ? 2 : 1 - side].lean;
      for (let i = start[block]; i < start[block + 1]; i++) {
        const at = position[neighbour[i]];
        if (at >= from && at < from + size) continue;
        const sign = at > position[block] ? 1 : -1;
        lean[block] += own * sign;
        opposite[neighbour[i]] -= far * sign;
      }
    }
  }
}

/** Of the pairs of the moving block's and `other`'s links: parallel less crossed. */
function inversions(end: End, other: number, position: Int32Array): number {
  const { start, block, port, targets, degree } = end;
  let sum = 0;
  for (let i = start[other]; i < start[other + 1]; i++) {
    const at = position[block[i]] + port[i];
    if (degree === 1) {
      sum += Number(at > targets[0]) - Number(at < targets[0]);
      continue;
    }
    let low = 0, high = degree;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (targets[middle] < at) low = middle + 1;
      else high = middle;
    }
    while (high < degree && targets[high] === at) high++;
    sum += low - (degree - high);
  }
  return sum;
}
