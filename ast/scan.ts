// Reads DOT without making a tree: the parser tells a listener of each part and
// forgets it. `splice` then changes the text at the places that were heard of.
import { Cursor } from "./cursor.ts";
import { type Budget, NO_LIMITS } from "./limits.ts";
import { type Listener, Parser } from "./parser.ts";
import { isId, Scanner } from "./scanner.ts";
import type {
  DotStreamItem,
  FileRange,
  GraphStart,
  LiteralASTNode,
} from "./types.ts";

/** Hears the parts of each graph, with their locations. */
export interface GraphListener extends Listener {
  /** A graph's header. Its location ends after the opening brace. */
  header?(header: GraphStart): void;
}

/** Text that takes the place of what lies from `start` to `end`. */
export type Edit = readonly [start: number, end: number, text: string];

/**
 * Tells `listener` what `dot` holds, and gives the bounds of its graphs.
 * Without `limits` there are none, as suits DOT that has been read once.
 *
 * @throws {DotSyntaxError} If the text is not DOT, or is past a limit.
 */
export function scan(
  dot: string,
  listener: GraphListener,
  limits: Budget = NO_LIMITS,
): FileRange[] {
  const parser = new Parser(
    new Scanner(dot, limits.filename),
    limits,
    true,
    listener,
  );
  const graphs: FileRange[] = [];
  const top = {
    push(item: DotStreamItem): void {
      if (item.type === "GraphStart") {
        graphs.push({ ...item.location! });
        listener.header?.(item);
      } else if (item.type === "GraphEnd") {
        graphs.at(-1)!.end = item.location!.end;
      }
    },
  };
  while (parser.step(top));
  return graphs;
}

/** Tells `listener` of each id in valid DOT, with its key if it is a value. */
export function scanIds(
  dot: string,
  listener: (id: LiteralASTNode, key: string | undefined) => void,
): void {
  const cursor = new Cursor(new Scanner(dot), NO_LIMITS, true, false);
  let key: string | undefined;
  while (cursor.peek() !== "end") {
    if (isId(cursor.token)) {
      const id = cursor.literal("an id");
      listener(id, key);
      key = cursor.token === "=" ? id.value : undefined;
    } else {
      if (cursor.token !== "=") key = undefined;
      cursor.take();
    }
  }
}

/** Makes the edits, which must be in source order and must not overlap. */
export function splice(dot: string, edits: readonly Edit[]): string {
  if (edits.length === 0) return dot;
  let copied = 0;
  const pieces = edits.map(([start, end, text]) => {
    const before = dot.slice(copied, start);
    copied = end;
    return before + text;
  });
  return pieces.join("") + dot.slice(copied);
}
