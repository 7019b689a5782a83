// Needs: a key for each block and cluster.
// Leaves: the blocks in the order of their keys, as far as clusters stay in one
// piece and what must come before something else does.
//
// A unit is a node, a segment, or a whole cluster, which its left side stands
// for. The units of each cluster are sorted. Those that precedence ties together
// then take the places that they hold among them in a topological order.
import type { Blocks } from "../blocks.ts";
import type { Problem } from "../problem.ts";
import { reversePostorder } from "../solve/depth_first.ts";
import { Heap } from "../solve/heap.ts";
import { addTo, DisjointSets } from "../solve/lists.ts";

/** For a unit, the units of its cluster that must be right and left of it. */
export interface Precedence {
  later: Map<number, number[]>;
  earlier: Map<number, number[]>;
  /** The sets of units that are tied together. */
  groups: number[][];
}

/** What `ordering` asks, and that edges within a rank point to the right. */
export function findPrecedence(
  { nodes, edges, clusters }: Problem,
  blocks: Blocks,
): Precedence {
  const { top, cluster, firstSide, segmentOf } = blocks;
  const from: number[] = [], to: number[] = [];
  function precede(a: number, b: number): void {
    while (cluster[a] !== cluster[b]) {
      if (clusters[cluster[a]].depth > clusters[cluster[b]].depth) {
        a = firstSide + 2 * cluster[a];
      } else b = firstSide + 2 * cluster[b];
    }
    if (a !== b) {
      from.push(a);
      to.push(b);
    }
  }
  const latest = new Map<number, number>();
  function keepOrder(node: number, other: number, edge: number): void {
    const block = segmentOf[edge] < 0 ? other : segmentOf[edge];
    const key = 3 * node + 1 + Math.sign(top[other] - top[node]);
    if (latest.has(key)) precede(latest.get(key)!, block);
    latest.set(key, block);
  }
  edges.forEach(({ tail, head, constraint, weight }, edge) => {
    if (tail === head) return;
    if (top[tail] === top[head] && constraint && weight) precede(tail, head);
    if (nodes[tail].ordering === "out") keepOrder(tail, head, edge);
    if (nodes[head].ordering === "in") keepOrder(head, tail, edge);
  });

  const later = new Map<number, number[]>(), earlier = new Map(later);
  if (from.length === 0) return { later, earlier, groups: [] };
  const place = reversePostorder(blocks.count, from, to);
  const sets = new DisjointSets(blocks.count);
  from.forEach((a, i) => {
    // Of a cycle, one demand is dropped.
    if (place[a] > place[to[i]]) return;
    addTo(later, a, to[i]);
    addTo(earlier, to[i], a);
    sets.join(a, to[i]);
  });
  const groups = new Map<number, number[]>();
  for (const unit of new Set([...later.keys(), ...earlier.keys()])) {
    addTo(groups, sets.find(unit), unit);
  }
  return { later, earlier, groups: [...groups.values()] };
}

export function arrange(
  { count, firstSide, cluster }: Blocks,
  key: ArrayLike<number>,
  precedence?: Precedence,
): Int32Array {
  const units: number[][] = [];
  for (let side = firstSide; side < count; side += 2) units.push([]);
  for (let unit = 0; unit < count; unit += unit < firstSide ? 1 : 2) {
    units[cluster[unit]]?.push(unit);
  }
  const place = new Int32Array(count);
  for (const list of units) {
    list.sort((a, b) => key[a] - key[b]).forEach((unit, i) => place[unit] = i);
  }

  const waiting = new Int32Array(count);
  for (const group of precedence?.groups ?? []) {
    const { later, earlier } = precedence!;
    const ready = new Heap();
    for (const unit of group) {
      waiting[unit] = earlier.get(unit)?.length ?? 0;
      if (waiting[unit] === 0) ready.push(unit, place[unit]);
    }
    for (const at of Int32Array.from(group, (unit) => place[unit]).sort()) {
      const unit = units[cluster[group[0]]][at] = ready.pop();
      for (const other of later.get(unit) ?? []) {
        if (--waiting[other] === 0) ready.push(other, place[other]);
      }
    }
  }

  const order = new Int32Array(count);
  const stack = [firstSide];
  for (let i = 0; i < count; i++) {
    const block = order[i] = stack.pop()!;
    const inside = block >= firstSide && units[(block - firstSide) / 2];
    if (!inside) continue;
    stack.push(block + 1);
    for (let j = inside.length - 1; j >= 0; j--) stack.push(inside[j]);
  }
  return order;
}
