// Reads the values of attributes as Graphviz does: a number may have text
// after it, and one that is not understood counts as unset.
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

/** The whole number that `value` starts with, kept from 0 to `most`. */
export function integerOr(
  value: string | undefined,
  otherwise: number,
  most = 1e6,
): number {
  return numberOr(value && `${Number.parseInt(value, 10)}`, otherwise, 0, most);
}

/** Whether `value` says yes. A word that is not understood says no. */
export function flagOr(value: string | undefined, otherwise: boolean): boolean {
  return value === undefined || value === ""
    ? otherwise
    : /^(?:true$|yes$|0*[1-9])/i.test(value);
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
  if (/^(?:false$|no$|0)/.test(value)) return "line";
  return flagOr(value, false) ? "spline" : undefined;
}

/** The room between a cluster's outline and what it holds. */
export function marginOf({ attributes }: SizedCluster): number {
  return integerOr(attributes?.margin, 8);
}

/** Whether a cluster's label stands at its foot. */
export function hasLabelBelow({ attributes }: SizedCluster): boolean {
  return attributes?.labelloc?.[0] === "b";
}
