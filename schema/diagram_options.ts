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
  /** The types that a `ranked` diagram starts from, by name or unique ending. */
  rootNodes?: readonly string[];
  /**
   * Cuts a table short after this many rows, optional fields first. The focus,
   * and a row that an edge leaves from, are never cut. There is no limit by
   * default in a whole scope. In a neighbourhood it is 16, or 4 among more than
   * 50 types.
   */
  maxFields?: number;
  /**
   * Shows of each name the shortest ending that no other has: `Pod` for
   * `io.k8s.api.core.v1.Pod`. A node's id stays the full name.
   *
   * @default {false}
   */
  shortNames?: boolean;
  /**
   * Types to draw no box for and no edge to, each by its name, a unique ending,
   * or a pattern with `*`. Tables still name them.
   */
  exclude?: readonly string[];
  /** Excludes each type that more than this many other types use. */
  maxUsers?: number;
  /**
   * Spells out a type of one line, such as `string (date-time)` or `Pet[]`,
   * where it is used, in place of a box for it.
   *
   * @default {false}
   */
  inlineAliases?: boolean;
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
