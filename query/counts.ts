// How `collapse` writes the size of a bundle or a group, and how it is read back.
import type { Pair } from "../model/internal.ts";
import type { Settings } from "./graph/settings.ts";

/** A line is a point wider for each tenfold count. */
export function counted(count: number): Pair[] {
  const penwidth = Math.round(10 + 10 * Math.log10(count)) / 10;
  return [["label", String(count)], ["penwidth", penwidth]];
}

/** How many edges one stands for. */
export function countOfEdge(attributes: Settings): number {
  const count = Number(attributes.get("label"));
  const isBundle = Number.isInteger(count) && count > 1 && count < 1e9 &&
    Number(attributes.get("penwidth")) === counted(count)[1][1];
  return isBundle ? count : 1;
}

/** How many nodes a group stands for. Any other node has no count. */
export function countOfGroup(attributes: Settings): number | undefined {
  const [, count] = / \((\d+)\)$/.exec(String(attributes.get("label"))) ?? [];
  return count && attributes.get("shape") === "box3d" ? +count : undefined;
}
