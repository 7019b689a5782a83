// Needs: constraints with whole numbers, which some values satisfy.
// Leaves: the least and the greatest of the values that cost least.
//
// The program's dual is a flow of least cost, in which an arc's weight is a
// supply, its penalty a capacity and its slack the reduced cost (Ahuja,
// Magnanti and Orlin, "Network Flows", chapter 11). The tree starts as a star
// of artificial arcs, and stays strongly feasible, so pivots do not cycle. The
// entering arc is the worst of a block of arcs. The final flow says which arcs
// must stay tight; shortest paths then move all else as far as it can go.
import type { Constraints } from "./constraints.ts";
import { Heap } from "./heap.ts";
import { placesByKey } from "./lists.ts";

/** The least and the greatest of some solutions. */
export interface Extremes {
  least: Float64Array;
  greatest: Float64Array;
}

/** The extremes of the best solutions, from 0 to the highest of `least`. */
export interface Optimum extends Extremes {
  /** The extremes of those that agree with one of them on the variables held. */
  around(value: Float64Array, isHeld: (variable: number) => boolean): Extremes;
}

/** Farther than anything moves that a constraint ties to what is held. */
const FAR = 2 ** 30;

/** Solves the constraints, or gives up after about `budget` steps. */
export function networkSimplex(
  constraints: Constraints,
  budget: number,
): Optimum | undefined {
  const solved = cheapestFlow(constraints, budget);
  if (!solved) return undefined;
  const { value, flow } = solved;
  const least = extreme(constraints, flow, value, -1, value.slice());
  const highest = least.reduce((a, b) => Math.max(a, b), 0);
  return {
    least,
    greatest: extreme(
      constraints,
      flow,
      least,
      1,
      least.map((x) => highest - x),
    ),
    around(value, isHeld): Extremes {
      const [least, greatest] = ([-1, 1] as const).map((direction) =>
        extreme(
          constraints,
          flow,
          value,
          direction,
          value.map((_, i) => isHeld(i) ? 0 : FAR),
        )
      );
      return { least, greatest };
    },
  };
}

function cheapestFlow(
  constraints: Constraints,
  budget: number,
): { value: Float64Array; flow: Float64Array } | undefined {
  const root = constraints.variables, arcs = constraints.from.length;
  const from = new Int32Array(arcs + root), to = new Int32Array(arcs + root);
  const length = Float64Array.from(constraints.length);
  const capacity = new Float64Array(arcs + root).fill(Infinity);
  const flow = new Float64Array(arcs + root);
  from.set(constraints.from);
  to.set(constraints.to);
  capacity.set(constraints.penalty);
  /** 1 for an empty arc, -1 for a full one, 0 in the tree. */
  const state = new Int8Array(arcs + root).fill(1, 0, arcs);

  const value = new Float64Array(root + 1);
  const parent = new Int32Array(root + 1).fill(-1);
  const parentArc = new Int32Array(root + 1);
  const depth = new Int32Array(root + 1).fill(1, 0, root);
  const child = new Int32Array(root + 1).fill(-1);
  const next = new Int32Array(root + 1).fill(-1);
  const previous = new Int32Array(root + 1).fill(-1);

  function hang(node: number, under: number, arc: number): void {
    const before = previous[node], after = next[node];
    if (before >= 0) next[before] = after;
    else if (parent[node] >= 0) child[parent[node]] = after;
    if (after >= 0) previous[after] = before;
    parent[node] = under;
    parentArc[node] = arc;
    previous[node] = -1;
    next[node] = child[under];
    if (child[under] >= 0) previous[child[under]] = node;
    child[under] = node;
  }

  const supply = new Float64Array(root);
  let far = 1;
  for (let arc = 0; arc < arcs; arc++) {
    supply[from[arc]] += constraints.weight[arc];
    supply[to[arc]] -= constraints.weight[arc];
    far += Math.abs(length[arc]);
  }
  for (let node = 0; node < root; node++) {
    const arc = arcs + node, gives = supply[node] >= 0;
    from[arc] = gives ? node : root;
    to[arc] = gives ? root : node;
    flow[arc] = Math.abs(supply[node]);
    value[node] = gives ? 0 : -far;
    hang(node, root, arc);
  }

  const block = Math.max(10, Math.floor(Math.sqrt(arcs)));
  for (let cursor = 0; budget > 0;) {
    let entering = -1, worst = 0, seen = 0;
    for (; seen < arcs && (entering < 0 || seen < block); seen++) {
      const gain = state[cursor] *
        (value[to[cursor]] - value[from[cursor]] - length[cursor]);
      if (gain < worst) {
        worst = gain;
        entering = cursor;
      }
      if (++cursor === arcs) cursor = 0;
    }
    if (entering < 0) return { value: value.subarray(0, root), flow };
    budget -= seen;

    // Flow goes from `first` to `second`, up to their ancestor and down again.
    const sense = state[entering];
    const first = sense > 0 ? from[entering] : to[entering];
    const second = sense > 0 ? to[entering] : from[entering];
    let downRoom = Infinity, upRoom = Infinity, downNode = -1, upNode = -1;
    let apex = first;
    for (let other = second; apex !== other; budget--) {
      if (depth[apex] > depth[other]) {
        const arc = parentArc[apex];
        const room = from[arc] === apex ? flow[arc] : capacity[arc] - flow[arc];
        if (room < downRoom) {
          downRoom = room;
          downNode = apex;
        }
        apex = parent[apex];
      } else {
        const arc = parentArc[other];
        const room = to[arc] === other ? flow[arc] : capacity[arc] - flow[arc];
        if (room <= upRoom) {
          upRoom = room;
          upNode = other;
        }
        other = parent[other];
      }
    }
    const amount = Math.min(downRoom, upRoom, capacity[entering]);
    if (amount === Infinity) return undefined;
    if (amount > 0) {
      flow[entering] += sense * amount;
      for (let node = first; node !== apex; node = parent[node]) {
        const arc = parentArc[node];
        flow[arc] += from[arc] === node ? -amount : amount;
      }
      for (let node = second; node !== apex; node = parent[node]) {
        const arc = parentArc[node];
        flow[arc] += from[arc] === node ? amount : -amount;
      }
    }
    const isUp = upRoom === amount;
    if (!isUp && capacity[entering] === amount) {
      state[entering] = -sense;
      continue;
    }

    // The subtree below the leaving arc now hangs from the entering one.
    const cut = isUp ? upNode : downNode, top = isUp ? second : first;
    state[parentArc[cut]] = flow[parentArc[cut]] === 0 ? 1 : -1;
    state[entering] = 0;
    for (let node = top, under = isUp ? first : second, arc = entering;;) {
      const oldParent = parent[node], oldArc = parentArc[node];
      hang(node, under, arc);
      if (node === cut) break;
      under = node;
      node = oldParent;
      arc = oldArc;
    }
    const shift = (top === to[entering] ? -sense : sense) * worst;
    for (let node = top;; budget--) {
      value[node] += shift;
      depth[node] = depth[parent[node]] + 1;
      if (child[node] >= 0) node = child[node];
      else {
        while (node !== top && next[node] < 0) node = parent[node];
        if (node === top) break;
        node = next[node];
      }
    }
  }
  return undefined;
}

/** Moves every value one way within its `room`, as far as the cost stays the same. */
function extreme(
  { variables, from, to, length, penalty }: Constraints,
  flow: Float64Array,
  value: Float64Array,
  direction: 1 | -1,
  room: Float64Array,
): Float64Array {
  const arcs = from.length;
  const { start, items } = placesByKey(from.concat(to), variables);
  const done = new Uint8Array(variables);
  const heap = new Heap();
  room.forEach((key, node) => heap.push(node, key));
  while (heap.size > 0) {
    const node = heap.pop();
    if (done[node]) continue;
    done[node] = 1;
    for (let i = start[node]; i < start[node + 1]; i++) {
      const leaves = items[i] < arcs, arc = items[i] % arcs;
      const other = leaves ? to[arc] : from[arc];
      const slack = value[to[arc]] - value[from[arc]] - length[arc];
      const shortens = leaves === direction < 0;
      if (shortens ? flow[arc] >= penalty[arc] : flow[arc] <= 0) continue;
      const limit = room[node] + (shortens ? slack : -slack);
      if (limit < room[other]) heap.push(other, room[other] = limit);
    }
  }
  return value.map((x, node) => x + direction * room[node]);
}
