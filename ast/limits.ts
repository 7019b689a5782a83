import { heapLimit } from "../common/heap.ts";
import { DotSyntaxError } from "./syntax_error.ts";

/** Bounds on what is read. Each may be `Infinity`. */
export interface Limits {
  /**
   * The most bytes, or characters of a string, to read.
   *
   * @default 128 MiB, or an eighth of a heap below 1 GB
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
   * @default 2,000 for each MB of the JavaScript heap; 3,000 for `fromDot`, and
   * 1,000 for `check`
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

/** Limits, with what the reader that has them can hold. */
export interface Budget extends ReadOptions {
  /** The default of `maxElements` for each MB of heap. Default: 2000. */
  elementsPerMegabyte?: number;
}

/**
 * The least heap that is reckoned with, in MB. What fits it is read without
 * asking for the true size, which costs Deno as much time as its start.
 */
export const LEAST_HEAP = 64;

/** V8's maps hold 2^24 entries. */
const MOST_ELEMENTS = 16_000_000;

/** The limits in force, on a heap of so many MB. */
export function limitsOf(
  options: Budget,
  heap: number = heapMegabytes(),
): Required<Limits> {
  const {
    elementsPerMegabyte = 2000,
    maxInputSize = Math.min(128, heap / 8) * 2 ** 20,
    maxDepth = 1000,
    maxElements = Math.min(MOST_ELEMENTS, heap * elementsPerMegabyte),
  } = options;
  const limits = { maxInputSize, maxDepth, maxElements };
  for (const [name, limit] of Object.entries(limits)) {
    if (typeof limit !== "number" || !(limit >= 0)) {
      throw new RangeError(`${name} must be a number from 0 up, not ${limit}`);
    }
  }
  return limits;
}

/** Whether an amount is more than an option, or its default, allows. */
export function isPast(
  amount: number,
  option: keyof Limits,
  options: Budget,
): boolean {
  return amount > limitsOf(options, LEAST_HEAP)[option] &&
    amount > limitsOf(options)[option];
}

/** Throws if `size` bytes or characters, which may be only the start, are too many. */
export function checkSize(
  size: number,
  options: ReadOptions,
  isWhole = true,
): void {
  if (!isPast(size, "maxInputSize", options)) return;
  const what = `The input's size${isWhole ? `, ${size},` : ""} is over`;
  const reason = pastLimit(what, "maxInputSize", options);
  throw new DotSyntaxError(
    reason,
    undefined,
    undefined,
    options.filename,
    "limit",
  );
}

/** What to tell someone whose input is past a limit. It takes their own options. */
export function pastLimit(
  what: string,
  option: keyof Limits,
  options: Budget,
): string {
  const limit = limitsOf(options)[option];
  const advice =
    `${what} the limit of ${limit}; raise the ${option} option to read it`;
  if (limit === limitsOf(options, Infinity)[option]) return advice;
  const flag = "Deno" in globalThis ? "--v8-flags=" : "NODE_OPTIONS=";
  const heap = heapMegabytes();
  return `${advice}. The default is what a heap of ${heap} MB holds: ` +
    `${flag}--max-old-space-size=${2 * heap} raises both`;
}

/** Without the room for new objects, which V8 adds to the size that was set. */
function heapMegabytes(): number {
  const size = heapLimit() / 2 ** 20 - 48;
  return Math.max(1, Math.floor(size / LEAST_HEAP)) * LEAST_HEAP;
}
