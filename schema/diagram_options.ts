import { checkRoots } from "./check_names.ts";
import { distances, type Links } from "./dependencies.ts";
import type { TypeScope } from "./types.ts";

/** How a diagram of types is drawn. */
export interface DiagramOptions {
  /**
   * Draws each type as a table of its fields, options or values.
   *
   * @default {false}
   */
  expandStructs?: boolean;
  /**
   * Arranges the types from top to bottom, with `rootNodes` on top, rather than
   * from left to right. It has no effect without `rootNodes`.
   *
   * @default {false}
   */
  ranked?: boolean;
  /** The names of the types that a `ranked` diagram starts from. */
  rootNodes?: readonly string[];
  /**
   * Cuts a table short after this many rows. The focus, and a row that an edge
   * leaves from, are never cut. There is no limit by default in a whole scope.
   * In a neighbourhood it is 16, or 4 among more than 50 types.
   */
  maxFields?: number;
}

/** How the neighbourhood of a type is drawn. */
export interface NeighborhoodOptions extends DiagramOptions {
  /**
   * How many hops to follow: down to the types that the focus uses, and up to
   * those that use it. It may be `Infinity`.
   *
   * @default {1}
   */
  depth?: number;
}

/** The top row of a diagram of `names`: those of them nearest to a root. */
export function topRow(
  scope: TypeScope,
  children: Links,
  names: ReadonlySet<string>,
  { ranked, rootNodes = [] }: DiagramOptions,
): string[] {
  checkRoots(scope, rootNodes);
  if (!ranked) return [];
  const reached = [...distances(children, rootNodes)]
    .filter(([name]) => names.has(name));
  return reached.filter(([, hops]) => hops === reached[0][1])
    .map(([name]) => name);
}

/** Returns the value of an option that counts something. */
export function checkCount(option: string, value: number): number {
  if (value === Infinity || (Number.isInteger(value) && value >= 0)) {
    return value;
  }
  const shown = typeof value === "string" ? JSON.stringify(value) : value;
  throw new RangeError(
    `${option} must be a whole number from 0, or Infinity, not ${shown}`,
  );
}
