import { upTo } from "../algorithms/bundle.ts";
import type { Link } from "./types.ts";

/** The links that set the layers so far, and the longest ways along them. */
export class Layers {
  readonly above: number[][];
  readonly below: number[][];
  /** How many links the longest way to each box has, and the longest from it. */
  readonly depths: Int32Array;
  readonly heights: Int32Array;

  constructor(count: number) {
    this.above = Array.from({ length: count }, () => []);
    this.below = Array.from({ length: count }, () => []);
    this.depths = new Int32Array(count);
    this.heights = new Int32Array(count);
  }

  /** How many layers the longest way through a link would take. */
  depthWith(link: Link): number {
    if (this.implies({ tail: link.head, head: link.tail })) return Infinity;
    return this.depths[link.tail] + this.heights[link.head] + 2;
  }

  add({ tail, head }: Link): void {
    this.below[tail].push(head);
    this.above[head].push(tail);
    lengthen(this.depths, this.below, tail);
    lengthen(this.heights, this.above, head);
  }

  /** The layer of each box: as high as can be, unless more links pull it down. */
  settle(): Int32Array {
    const { above, below } = this;
    const layers = this.depths.slice();
    const upward = upTo(layers.length).sort((a, b) => layers[b] - layers[a]);
    for (const box of upward) {
      if (below[box].length < Math.max(above[box].length, 1)) continue;
      layers[box] = below[box].reduce((a, b) =>
        Math.min(a, layers[b]), Infinity) - 1;
    }
    for (const box of upward.reverse()) {
      if (above[box].length < Math.max(below[box].length, 1)) continue;
      layers[box] = above[box].reduce((a, b) => Math.max(a, layers[b]), 0) + 1;
    }
    return layers;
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
