// Shortest paths, by the count of their edges.
//
// Needs: any graph. One finder serves many searches, none of which costs more
// than what it visits.
// Leaves: the nodes of a path.
// Method: breadth-first search from both ends, a level at a time, always from the
// end that has done less work.
import type { Adjacency, Rows } from "./adjacency.ts";

/** Limits on one search. */
export interface Limits {
  /** 1 for each edge that may be used. */
  usable?: Uint8Array;
  /** After looking at about so many edges, it gives up. */
  effort?: number;
}

export class PathFinder {
  readonly #rows: [forward: Rows, backward: Rows];
  /** The search that last saw each node: negative if from the far end. */
  readonly #seen: Int32Array;
  readonly #via: Int32Array;
  #search = 0;
  /** Whether the latest search ran out of effort. */
  gaveUp = false;

  constructor(graph: Adjacency) {
    this.#rows = [graph.out, graph.in];
    this.#seen = new Int32Array(graph.size);
    this.#via = new Int32Array(graph.size);
  }

  find(
    from: number,
    to: number,
    { usable, effort = Infinity }: Limits = {},
  ): number[] | undefined {
    this.gaveUp = false;
    if (from === to) return [from];
    const seen = this.#seen;
    const via = this.#via;
    seen[from] = ++this.#search;
    seen[to] = -this.#search;
    via[from] = via[to] = -1;
    const levels = [[from], [to]];
    /** The edges that each end has looked at, and will with its next level. */
    const work = [degree(this.#rows[0], from), degree(this.#rows[1], to)];
    while (levels[0].length > 0 && levels[1].length > 0) {
      const side = work[0] <= work[1] ? 0 : 1;
      this.gaveUp = work[side] > effort;
      if (this.gaveUp) break;
      const mark = side ? -this.#search : this.#search;
      const rows = this.#rows[side];
      const { starts, others, edges } = rows;
      const next: number[] = [];
      for (const node of levels[side]) {
        for (let at = starts[node]; at < starts[node + 1]; at++) {
          const other = others[at];
          if (seen[other] === mark || usable?.[edges[at]] === 0) continue;
          if (seen[other] === -mark) {
            return side ? this.#join(other, node) : this.#join(node, other);
          }
          seen[other] = mark;
          via[other] = node;
          work[side] += degree(rows, other);
          next.push(other);
        }
      }
      levels[side] = next;
    }
    return undefined;
  }

  #join(near: number, far: number): number[] {
    const path: number[] = [];
    for (; near >= 0; near = this.#via[near]) path.push(near);
    path.reverse();
    for (; far >= 0; far = this.#via[far]) path.push(far);
    return path;
  }
}

function degree({ starts }: Rows, node: number): number {
  return starts[node + 1] - starts[node];
}
