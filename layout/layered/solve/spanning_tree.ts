// The spanning tree of a network simplex, and the flow that it carries.
//
// It starts as a star of artificial arcs, and stays strongly feasible, so pivots
// do not cycle. A vertex keeps its value as a rise over its parent's. So a pivot
// costs only the length of its cycle, and not the size of the subtree that moves.
import type { Constraints } from "./constraints.ts";

export class SpanningTree {
  /** Each vertex's value, as of the last time that it was asked for. */
  readonly value: Float64Array;
  /** The work so far. */
  steps = 0;

  readonly #from: Int32Array;
  readonly #to: Int32Array;
  readonly #length: Float64Array;
  readonly #capacity: Float64Array;
  /** 1 for an empty arc, -1 for a full one, 0 in the tree. */
  readonly #state: Int8Array;

  readonly #parent: Int32Array;
  /** The arc to the parent, or -1 if that is artificial. */
  readonly #arc: Int32Array;
  readonly #rise: Float64Array;
  readonly #size: Int32Array;
  /** How much more may flow to the parent, and from it. */
  readonly #up: Float64Array;
  readonly #down: Float64Array;

  /** A value is current if its stamp is the round. */
  readonly #stamp: Int32Array;
  readonly #path: Int32Array;
  #round = 1;

  constructor({ variables, from, to, length, weight, penalty }: Constraints) {
    const root = variables, count = variables + 1;
    this.#from = new Int32Array(from);
    this.#to = new Int32Array(to);
    this.#length = new Float64Array(length);
    this.#capacity = new Float64Array(penalty);
    this.#state = new Int8Array(from.length).fill(1);
    this.value = new Float64Array(count);
    this.#parent = new Int32Array(count).fill(root);
    this.#arc = new Int32Array(count).fill(-1);
    this.#size = new Int32Array(count).fill(1).fill(count, root);
    this.#stamp = new Int32Array(count).fill(2 ** 31 - 1, root);
    this.#path = new Int32Array(count);
    const rise = this.#rise = new Float64Array(count);
    const up = this.#up = new Float64Array(count).fill(Infinity);
    const down = this.#down = new Float64Array(count);

    let far = 1;
    for (let arc = 0; arc < from.length; arc++) {
      down[from[arc]] += weight[arc];
      down[to[arc]] -= weight[arc];
      far += Math.abs(length[arc]);
    }
    for (let vertex = 0; vertex < root; vertex++) {
      if (down[vertex] >= 0) continue;
      up[vertex] = -down[vertex];
      down[vertex] = Infinity;
      rise[vertex] = -far;
    }
  }

  /** Makes current the values at the ends of the arcs from `first` up to `end`. */
  update(first: number, end: number): void {
    const from = this.#from, to = this.#to, state = this.#state;
    const stamp = this.#stamp, round = this.#round;
    for (let arc = first; arc < end; arc++) {
      if (state[arc] === 0) continue;
      if (stamp[from[arc]] < round) this.#evaluate(from[arc]);
      if (stamp[to[arc]] < round) this.#evaluate(to[arc]);
    }
  }

  /** Of those arcs, the one that gains most by the last `update`, or -1. */
  worst(first: number, end: number): number {
    const from = this.#from, to = this.#to, state = this.#state;
    const length = this.#length, value = this.value;
    let worst = -1, least = 0;
    for (let arc = first; arc < end; arc++) {
      const cost = state[arc] *
        (value[to[arc]] - value[from[arc]] - length[arc]);
      if (cost < least) {
        least = cost;
        worst = arc;
      }
    }
    this.steps += end - first;
    return worst;
  }

  /** Brings an arc into the tree, if that still gains. False if nothing bounds it. */
  pivot(entering: number): boolean {
    const parent = this.#parent, size = this.#size, rise = this.#rise;
    const up = this.#up, down = this.#down;
    // Flow goes from `first` to `second`, up to their ancestor and down again.
    const sense = this.#state[entering], capacity = this.#capacity[entering];
    const first = sense > 0 ? this.#from[entering] : this.#to[entering];
    const second = sense > 0 ? this.#to[entering] : this.#from[entering];
    let downRoom = Infinity, upRoom = Infinity, downCut = -1, upCut = -1;
    let apex = first, difference = 0, steps = 0;
    for (let other = second; apex !== other; steps++) {
      if (size[apex] < size[other]) {
        if (down[apex] < downRoom) downRoom = down[downCut = apex];
        difference -= rise[apex];
        apex = parent[apex];
      } else {
        if (up[other] <= upRoom) upRoom = up[upCut = other];
        difference += rise[other];
        other = parent[other];
      }
    }
    this.steps += steps;
    if (difference >= sense * this.#length[entering]) return true;
    const amount = Math.min(downRoom, upRoom, capacity);
    if (amount === Infinity) return false;

    const isUp = upRoom === amount, isFilled = !isUp && capacity === amount;
    const moved = isFilled ? 0 : isUp ? size[upCut] : -size[downCut];
    for (let vertex = first; vertex !== apex; vertex = parent[vertex]) {
      down[vertex] -= amount;
      up[vertex] += amount;
      size[vertex] += moved;
    }
    for (let vertex = second; vertex !== apex; vertex = parent[vertex]) {
      up[vertex] -= amount;
      down[vertex] += amount;
      size[vertex] -= moved;
    }
    const rest = capacity - amount;
    if (isFilled) this.#state[entering] = -sense;
    else if (isUp) this.#hang(second, entering, amount, rest, upCut, moved);
    else this.#hang(first, entering, rest, amount, downCut, -moved);
    this.#round++;
    return true;
  }

  /** The flow on each arc. All values are current afterwards. */
  finish(): Float64Array {
    const state = this.#state;
    const flow = this.#capacity.map((most, arc) => state[arc] < 0 ? most : 0);
    for (let vertex = 0; vertex < this.value.length - 1; vertex++) {
      this.#evaluate(vertex);
      if (this.#arc[vertex] >= 0) flow[this.#arc[vertex]] = this.#flow(vertex);
    }
    return flow;
  }

  /** The flow on the arc to a vertex's parent. */
  #flow(vertex: number): number {
    const isUpward = this.#from[this.#arc[vertex]] === vertex;
    return isUpward ? this.#down[vertex] : this.#up[vertex];
  }

  #evaluate(vertex: number): void {
    const parent = this.#parent, stamp = this.#stamp, path = this.#path;
    const value = this.value, rise = this.#rise, round = this.#round;
    let length = 0;
    for (; stamp[vertex] < round; vertex = parent[vertex]) {
      path[length++] = vertex;
      stamp[vertex] = round;
    }
    this.steps += length;
    for (let sum = value[vertex]; length > 0;) {
      vertex = path[--length];
      value[vertex] = sum += rise[vertex];
    }
  }

  /**
   * The subtree of `cut`, of `count` vertices, hangs by `arc` at `vertex` from now
   * on. The path between them turns over. Its sizes have lost the subtree already.
   */
  #hang(
    vertex: number,
    arc: number,
    upRoom: number,
    downRoom: number,
    cut: number,
    count: number,
  ): void {
    const parent = this.#parent, size = this.#size, rises = this.#rise;
    const up = this.#up, down = this.#down, arcs = this.#arc;
    if (arcs[cut] >= 0) this.#state[arcs[cut]] = this.#flow(cut) === 0 ? 1 : -1;
    this.#state[arc] = 0;
    let under = this.#from[arc] + this.#to[arc] - vertex;
    let rise = vertex === this.#to[arc]
      ? this.#length[arc]
      : -this.#length[arc];
    while (under !== cut) {
      const next = parent[vertex], nextArc = arcs[vertex];
      const nextUp = down[vertex], nextDown = up[vertex];
      const nextRise = -rises[vertex], nextCount = -size[vertex];
      parent[vertex] = under;
      arcs[vertex] = arc;
      up[vertex] = upRoom;
      down[vertex] = downRoom;
      rises[vertex] = rise;
      size[vertex] = count;
      under = vertex;
      vertex = next;
      arc = nextArc;
      upRoom = nextUp;
      downRoom = nextDown;
      rise = nextRise;
      count = nextCount;
    }
  }
}
