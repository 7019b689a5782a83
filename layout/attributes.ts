// Reads the values of attributes as Graphviz does: a number may have text
// after it, and what is not understood counts as unset.
import type { SizedCluster } from "./types.ts";

/** The attributes in force on something. */
export type Attributes = Record<string, string> | undefined;

/** The number that `value` starts with, kept from `least` to `most`. */
export function numberOr(
  value: string | undefined,
  otherwise: number,
  least = 0,
  most = 1e6,
): number {
  const number = value ? Number.parseFloat(value) : NaN;
  return Number.isNaN(number)
    ? otherwise
    : Math.min(most, Math.max(least, number));
}

/** Whether `value` says yes. */
export function flagOr(value: string | undefined, otherwise: boolean): boolean {
  if (value === undefined) return otherwise;
  if (/^(?:true$|yes$|0*[1-9])/i.test(value)) return true;
  return /^(?:false$|no$|0)/i.test(value) ? false : otherwise;
}

/** How edges are drawn. */
export type Splines = "spline" | "polyline" | "line" | "ortho" | "none";

/** What the graph's `splines` asks for, if it is one of ours. */
export function splinesOf(attributes: Attributes): Splines | undefined {
  const value = String(attributes?.splines ?? "spline").toLowerCase();
  if (value === "") return "none";
  if (/^(?:spline|polyline|line|ortho|none)$/.test(value)) {
    return value as Splines;
  }
  if (flagOr(value, false)) return "spline";
  return flagOr(value, true) ? undefined : "line";
}

/** The room between a cluster's outline and what it holds. */
export function marginOf({ attributes }: SizedCluster): number {
  return numberOr(attributes?.margin, 8);
}

/** Whether a cluster's label stands at its foot. */
export function hasLabelBelow({ attributes }: SizedCluster): boolean {
  return attributes?.labelloc?.[0] === "b";
}
