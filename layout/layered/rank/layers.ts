// Needs: the nodes' ranks.
// Leaves: the layers of the drawing. A rank without nodes gets none, and the
// labels of edges get layers of their own, but only where there are labels.
import type { Problem } from "../problem.ts";
import { findTrunks, type Trunk } from "./trunks.ts";

export interface Layers {
  count: number;
  ofNode: Int32Array;
  /** The layer of each edge's label, or -1 if it has none or stays in a rank. */
  ofLabel: Int32Array;
  isForLabels: boolean[];
  /** The room below each layer, in units of `ranksep`. */
  spacing: number[];
  trunks: Trunk[];
}

export function makeLayers(
  problem: Problem,
  rank: ArrayLike<number>,
): Layers {
  const { edges } = problem;
  const ranks = [...new Set(Array.from(rank))].sort((a, b) => a - b);
  const indexOf = new Map(ranks.map((each, i) => [each, i]));
  const row = Int32Array.from(rank, (each) => indexOf.get(each)!);
  const rowAbove = edges.map(({ tail, head, label }) =>
    !label || row[tail] === row[head] ? -1 : (row[tail] + row[head] - 1) >> 1
  );
  // In a trunk, an edge has its label at the end that is its own.
  const trunks = findTrunks(problem, row);
  for (const trunk of trunks) {
    for (const edge of trunk.edges) {
      const { tail, head, label } = edges[edge];
      if (!label) continue;
      rowAbove[edge] = trunk.gathers
        ? Math.min(row[tail], row[head])
        : Math.max(row[tail], row[head]) - 1;
    }
  }
  const hasLabels = new Uint8Array(ranks.length);
  for (const above of rowAbove) if (above >= 0) hasLabels[above] = 1;

  const spacing: number[] = [], isForLabels: boolean[] = [];
  const layerOfRow = ranks.map((each, i) => {
    const layer = spacing.length;
    const room = Math.max(1, (ranks[i + 1] ?? each) - each);
    spacing.push(...hasLabels[i] ? [room / 2, room / 2] : [room]);
    isForLabels.push(...hasLabels[i] ? [false, true] : [false]);
    return layer;
  });
  return {
    count: spacing.length,
    ofNode: row.map((i) => layerOfRow[i]),
    ofLabel: Int32Array.from(rowAbove, (i) => i < 0 ? -1 : layerOfRow[i] + 1),
    isForLabels,
    spacing,
    trunks,
  };
}
