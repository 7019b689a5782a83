// Carries statements over from one version of a text to the next, so that a
// keystroke costs the parsing of its own statement.
import type { Cursor } from "./cursor.ts";
import type { ClusterStatementASTNode, FilePosition } from "./types.ts";
import { walk } from "./walk.ts";

/** A statement of a graph's own block, which was read without a mistake. */
export interface Reusable {
  statement: ClusterStatementASTNode;
  directed: boolean;
  /** How far the scanner had to look, to know where it ends. */
  horizon: number;
  elements: number;
  /** All that are in it, once it has had to move. */
  positions: FilePosition[] | undefined;
}

/** The statements of an earlier text. Taking one changes its locations. */
export class Reuse {
  readonly #known: Reusable[];
  #next = 0;
  /** The lines that differ, by their offsets in the earlier text. */
  readonly #start: number;
  readonly #end: number;
  readonly #growth: number;

  constructor(before: string, known: Reusable[], text: string) {
    this.#known = hasMixedLineEnds(before) || hasMixedLineEnds(text) ||
        before.includes("\r") !== text.includes("\r")
      ? []
      : known;
    const least = Math.min(before.length, text.length);
    const head = commonLength(
      least,
      (from, to) => before.slice(from, to) === text.slice(from, to),
    );
    const tail = commonLength(
      least - head,
      (from, to) =>
        before.slice(-to, before.length - from) ===
          text.slice(-to, text.length - from),
    );
    this.#start = head && before.lastIndexOf("\n", head - 1) + 1;
    this.#end = before.indexOf("\n", before.length - tail) + 1 || Infinity;
    this.#growth = text.length - before.length;
  }

  /** Passes over the statement at the cursor's token, if it is known. */
  take(cursor: Cursor, directed: boolean): Reusable | undefined {
    const { scanner } = cursor;
    const growth = scanner.start < this.#start ? 0 : this.#growth;
    const offset = scanner.start - growth;
    if (scanner.start >= this.#start && offset < this.#end) return;
    let found: Reusable | undefined;
    while (
      (found = this.#known[this.#next]) &&
      found.statement.location!.start.offset < offset
    ) this.#next++;
    if (
      !found || found.statement.location!.start.offset !== offset ||
      offset < this.#start && found.horizon >= this.#start ||
      found.directed !== directed
    ) return;
    this.#next++;
    const { start, end } = found.statement.location!;
    const lines = scanner.startLine - start.line;
    if (growth || lines) {
      for (const position of found.positions ??= positionsIn(found.statement)) {
        position.offset += growth;
        position.line += lines;
      }
    }
    found.horizon += growth;
    cursor.count(found.elements);
    scanner.rewind(end);
    cursor.take();
    return found;
  }
}

/** In such a text, what a string means depends on the lines before it. */
function hasMixedLineEnds(text: string): boolean {
  return text.includes("\r") && /(?<!\r)\n/.test(text);
}

/** How far two texts agree. Comparing stretches beats comparing letters. */
function commonLength(
  most: number,
  agree: (from: number, to: number) => boolean,
): number {
  let length = 0;
  for (let step = 4096; step > 0; step >>= 4) {
    while (length + step <= most && agree(length, length + step)) {
      length += step;
    }
  }
  return length;
}

/** Nodes that start or end together share that position, which must move once. */
function positionsIn(statement: ClusterStatementASTNode): FilePosition[] {
  const positions = new Set<FilePosition>();
  walk(statement, ({ location }) => {
    positions.add(location!.start).add(location!.end);
  });
  return [...positions];
}
