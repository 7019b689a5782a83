import { DotSyntaxError } from "./syntax_error.ts";

/** Bounds on what is read. Each may be `Infinity`. */
export interface Limits {
  /**
   * The most bytes, or characters of a string, to read.
   *
   * @default {134217728} 128 MiB
   */
  maxInputSize?: number;
  /**
   * How deep subgraphs may nest.
   *
   * @default {1000}
   */
  maxDepth?: number;
  /**
   * The most ids, keys, values and comments to read; a graph or subgraph counts
   * as eight, and the list of `a, b [color=red]` once for each node. Memory
   * follows this count more closely than it follows the size.
   *
   * @default {8000000} 12,000,000 for `fromDot`, whose result is smaller
   */
  maxElements?: number;
}

/** Options of everything that reads DOT. */
export interface ReadOptions extends Limits {
  /** A name for the source, to show in errors. */
  filename?: string;
}

/** For DOT that has been read within limits once. */
export const NO_LIMITS: Limits = {
  maxInputSize: Infinity,
  maxDepth: Infinity,
  maxElements: Infinity,
};

/** How many elements a graph or subgraph counts as, by the memory it takes. */
export const GRAPH_ELEMENTS = 8;

/** The limits in force. */
export function limitsOf(options: Limits): Required<Limits> {
  const {
    maxInputSize = 128 * 1024 * 1024,
    maxDepth = 1000,
    maxElements = 8_000_000,
  } = options;
  const limits = { maxInputSize, maxDepth, maxElements };
  for (const [name, limit] of Object.entries(limits)) {
    if (typeof limit !== "number" || !(limit >= 0)) {
      throw new RangeError(`${name} must be a number from 0 up, not ${limit}`);
    }
  }
  return limits;
}

/** Throws if `size` bytes or characters, which may be only the start, are too many. */
export function checkSize(
  size: number,
  options: ReadOptions,
  isWhole = true,
): void {
  const limits = limitsOf(options);
  if (size <= limits.maxInputSize) return;
  const what = `The input's size${isWhole ? `, ${size},` : ""} is over`;
  const reason = pastLimit(what, "maxInputSize", limits);
  throw new DotSyntaxError(reason, undefined, undefined, options.filename);
}

/** What to tell someone whose input is past a limit. */
export function pastLimit(
  what: string,
  option: keyof Limits,
  limits: Limits,
): string {
  return `${what} the limit of ${limits[option]}; ` +
    `raise the ${option} option to read it`;
}
