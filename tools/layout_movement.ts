// Measures how far nodes moved from one drawing to the next. Reads JSON files of
// the shape that `toLayout` returns.
//
//   deno run -A tools/layout_movement.ts BEFORE.json AFTER.json [LR]
//
//   median, p90  how far the common nodes moved, as a share of the old drawing's diagonal, once the
//                shift of the whole is taken out. A mirrored drawing counts as moved.
//   swapped      of the pairs that share a rank in both drawings, the share that changed places
import { readFileSync } from "node:fs";
import process from "node:process";
import type { GraphLayout, NodeLayout } from "../adapter/mod.ts";

/** Shares, from 0 to 1. */
export type Movement = Record<"median" | "p90" | "swapped", number>;

const quantile = (values: number[], share: number): number =>
  Float64Array.from(values).sort()[Math.round(share * (values.length - 1))];

/** With `isSideways`, ranks are columns. */
export function movement(
  before: Pick<GraphLayout, "nodes" | "box">,
  after: Pick<GraphLayout, "nodes">,
  isSideways = false,
): Movement {
  const now = new Map(after.nodes.map((node) => [node.id, node]));
  const pairs = before.nodes.filter(({ id }) => now.has(id))
    .map((node) => [node, now.get(node.id)!]);
  const [dx, dy] = (["x", "y"] as const).map((axis) => {
    const shifts = pairs.map(([a, b]) => b.center[axis] - a.center[axis]);
    const common = quantile(shifts, 0.5);
    return shifts.map((shift) => shift - common);
  });
  const diagonal = Math.hypot(before.box.width, before.box.height);
  const moves = dx.map((x, i) => Math.hypot(x, dy[i]) / diagonal);

  const [along, depth, across] = isSideways
    ? ["x", "width", "y"] as const
    : ["y", "height", "x"] as const;
  const shareRank = (a: NodeLayout, b: NodeLayout): boolean =>
    Math.abs(a.center[along] - b.center[along]) < (a[depth] + b[depth]) / 2 - 1;
  const isFirst = (a: NodeLayout, b: NodeLayout): boolean =>
    a.center[across] < b.center[across];
  let together = 0, swapped = 0;
  pairs.forEach(([a, newA], i) => {
    for (let j = 0; j < i; j++) {
      const [b, newB] = pairs[j];
      if (!shareRank(a, b) || !shareRank(newA, newB)) continue;
      together++;
      if (isFirst(a, b) !== isFirst(newA, newB)) swapped++;
    }
  });
  return {
    median: quantile(moves, 0.5),
    p90: quantile(moves, 0.9),
    swapped: together && swapped / together,
  };
}

if (import.meta.main) {
  const [before, after] = process.argv.slice(2, 4).map((file) =>
    JSON.parse(readFileSync(file, "utf8"))
  );
  console.log(
    after
      ? movement(before, after, process.argv[4] === "LR")
      : "usage: layout_movement.ts BEFORE.json AFTER.json [LR]",
  );
}
