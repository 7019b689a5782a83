// How many boxes a group's parts get, and how large each may be.
import { sum } from "../algorithms/gather.ts";

/** A node or a folder. */
export interface Item {
  readonly name: string;
  /** How many nodes it holds. */
  readonly size: number;
  /** How many edges leave it, and reach it, in the whole graph. */
  readonly uses: number;
  readonly users: number;
  /** Items share a box only with those of their frame. */
  readonly within: string;
}

export interface Room {
  /** How many boxes there may be. */
  readonly boxes: number;
  /** How many nodes one may hold. */
  readonly largest: number;
}

/** A group that is to be split. The root has depth 0. */
export interface Whole {
  readonly size: number;
  readonly depth: number;
}

/** How many parts a group below the root may have, and how many if all are nodes. */
const MOST_PARTS = 26;
const MOST_NODES = 40;

/** The room for a group's own folders and nodes. */
export function roomIn(
  { size, depth }: Whole,
  root: { size: number; folders: number; maxNodes: number },
): Room {
  const boxes = depth ? MOST_PARTS : root.maxNodes;
  // A small group shows its nodes, but the frames of many folders take too much room.
  const few = depth
    ? depth > 4 ? MOST_NODES : 10
    : root.folders <= 8 || boxes > MOST_NODES
    ? boxes
    : Math.min(boxes, 24);
  if (size <= few) return { boxes, largest: 1 };
  // Each opening divides by four at least, so five reach any of 10,000 nodes.
  const scale = Math.max(1, root.size / 1e4);
  const reach = MOST_PARTS * Math.max(1, scale * 4 ** (4 - depth));
  return { boxes, largest: Math.min(reach, size * 2 / 3) };
}

/** The room for items that must share boxes, or nothing if each can have its own. */
export function sharedRoom(
  { size, depth }: Whole,
  items: Item[],
  { boxes: most, largest }: Room,
): Room | undefined {
  const { length } = items;
  if (length <= (depth && length === size ? MOST_NODES : most)) return;
  if (depth) {
    return { boxes: Math.min(Math.max(Math.ceil(size / 6), 8), 16), largest };
  }
  // Fewer fit if their names are long, as invented ones are.
  const isTerse = length < size / 2 &&
    sum(items, ({ name }) => name.length) < 10 * length;
  const boxes = Math.ceil((isTerse ? 0.8 : 0.6) * most);
  return { boxes: Math.max(Math.min(most, 16), boxes), largest };
}
