// Needs: constraints with whole numbers, which some values satisfy.
// Leaves: the least and the greatest of the values that cost least.
//
// The program's dual is a flow of least cost, in which an arc's weight is a
// supply, its penalty a capacity and its slack the reduced cost (Ahuja,
// Magnanti and Orlin, "Network Flows", chapter 11). Arcs are priced a window at
// a time, and the worst of each block of the window enters the tree. The final
// flow says which arcs must stay tight; shortest paths then move all else as far
// as it can go.
import type { Constraints } from "./constraints.ts";
import { Heap } from "./heap.ts";
import { type Lists, placesByKey } from "./lists.ts";
import { SpanningTree } from "./spanning_tree.ts";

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

/** A window has so many times the square root of all arcs, in so many blocks. */
const WINDOW = 3;
const BLOCKS = 32;

/** Solves the constraints, or gives up after about `budget` steps. */
export function networkSimplex(
  constraints: Constraints,
  budget: number,
): Optimum | undefined {
  const { variables, from, to } = constraints;
  const tree = new SpanningTree(constraints);
  if (!improve(tree, from.length, budget)) return undefined;
  const flow = tree.finish(), value = tree.value.subarray(0, variables);
  const ends = placesByKey(from.concat(to), variables);
  const moved = (value: Float64Array, way: 1 | -1, room: Float64Array) =>
    extreme(constraints, ends, flow, value, way, room);
  const least = moved(value, -1, value.slice());
  const highest = least.reduce((a, b) => Math.max(a, b), 0);
  return {
    least,
    greatest: moved(least, 1, least.map((x) => highest - x)),
    around(value, isHeld): Extremes {
      const room = value.map((_, i) => isHeld(i) ? 0 : FAR);
      return {
        least: moved(value, -1, room.slice()),
        greatest: moved(value, 1, room),
      };
    },
  };
}

/** Pivots until no arc gains, and says whether it came to that. */
function improve(tree: SpanningTree, arcs: number, budget: number): boolean {
  const window = Math.ceil(WINDOW * Math.sqrt(arcs));
  const block = Math.max(4, Math.ceil(window / BLOCKS));
  for (let first = 0, idle = 0; idle < arcs; first %= arcs) {
    if (tree.steps > budget) return false;
    const end = Math.min(arcs, first + window);
    tree.update(first, end);
    for (idle += end - first; first < end;) {
      const arc = tree.worst(first, first = Math.min(end, first + block));
      if (arc < 0) continue;
      if (!tree.pivot(arc)) return false;
      idle = 0;
    }
  }
  return true;
}

/** Moves every value one way within its `room`, as far as the cost stays the same. */
function extreme(
  { variables, from, to, length, penalty }: Constraints,
  { start, items }: Lists,
  flow: Float64Array,
  value: Float64Array,
  direction: 1 | -1,
  room: Float64Array,
): Float64Array {
  const arcs = from.length, done = new Uint8Array(variables);
  // Most arcs are tight, and what they reach need not wait in the heap.
  const heap = new Heap(), ready: number[] = [];
  for (let node = 0; node < variables; node++) heap.push(node, room[node]);
  for (let left = variables; left > 0;) {
    const node = ready.length > 0 ? ready.pop()! : heap.pop();
    if (done[node]) continue;
    done[node] = 1;
    left--;
    for (let i = start[node]; i < start[node + 1]; i++) {
      const leaves = items[i] < arcs, arc = leaves ? items[i] : items[i] - arcs;
      const shortens = leaves === direction < 0;
      if (shortens ? flow[arc] >= penalty[arc] : flow[arc] <= 0) continue;
      const other = leaves ? to[arc] : from[arc];
      const slack = value[to[arc]] - value[from[arc]] - length[arc];
      const limit = room[node] + (shortens ? slack : -slack);
      if (!(limit < room[other])) continue;
      room[other] = limit;
      if (slack === 0) ready.push(other);
      else heap.push(other, limit);
    }
  }
  for (let node = 0; node < variables; node++) {
    room[node] = value[node] + direction * room[node];
  }
  return room;
}
