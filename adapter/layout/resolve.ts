import { scan } from "../../ast/scan.ts";
import {
  type ResolvedDot,
  resolveDot,
} from "../../model/resolve/resolve_syntax.ts";
import { checkMemory } from "../host/memory.ts";
import { RenderError } from "../render_error.ts";

/** A few lines can join two large groups, by more edges than memory holds. */
const MOST_EDGES = 2_000_000;

/** Graphviz takes more bytes than this for any node or edge. */
const OBJECT_BYTES = 800;

/** About what an id or a value takes, in its syntax and in what is made of it. */
const ELEMENT_BYTES = 256;

/** What a default takes in each copy of those in force. */
const COPY_BYTES = 64;

/**
 * Resolves DOT that has been read once.
 *
 * @throws {RenderError} If the graph cannot be drawn within `maxMemory`.
 */
export function resolve(
  { dot, maxMemory }: { dot: string; maxMemory: number },
): ResolvedDot {
  // An element takes two characters at the least, so most text is too short to count.
  if (dot.length / 2 * ELEMENT_BYTES > maxMemory) {
    let bytes = 0;
    scan(dot, {
      node: () => checkMemory(bytes += ELEMENT_BYTES, maxMemory),
      attribute: () => checkMemory(bytes += 2 * ELEMENT_BYTES, maxMemory),
    });
  }
  let nodes = 0, edges = 0, copies = 0;
  return resolveDot(dot, {
    copy: (size) => checkMemory((copies += size) * COPY_BYTES, maxMemory),
    node(node): void {
      if (node === nodes) {
        checkMemory((++nodes + edges) * OBJECT_BYTES, maxMemory);
      }
    },
    edges(_, ends): void {
      for (let at = 1; at < ends.length; at++) {
        edges += ends[at - 1].length * ends[at].length;
      }
      checkMemory((nodes + edges) * OBJECT_BYTES, maxMemory);
      if (edges <= MOST_EDGES) return;
      throw new RenderError(
        `The graph has more than ${MOST_EDGES} edges, which is too many to lay out`,
        { kind: "limit" },
      );
    },
  });
}
