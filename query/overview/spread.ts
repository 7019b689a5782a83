// Opens the folders that are too large to be one box.
import {
  type Entry,
  type Folder,
  type Folders,
  innermost,
  nodesIn,
  sizeOf,
} from "./folders.ts";
import { gather, sum } from "../algorithms/gather.ts";
import type { Room } from "./room.ts";

export interface Spread {
  /** In the order of their first nodes. */
  readonly entries: Entry[];
  /** The nodes of each. */
  readonly members: number[][];
  /** For each, the opened folder to draw around it. Only the fullest are drawn. */
  readonly frames: (Folder | undefined)[];
  /** The innermost folder that holds them all. */
  readonly base: Folder | undefined;
}

export function spread(given: Entry[], folders: Folders, room: Room): Spread {
  const total = sum(given, sizeOf);
  const isLarge = ({ size, entries }: Folder): boolean =>
    size > room.largest ||
    // One that is mostly folders has more to tell.
    size > Math.max(0.4 * total, room.boxes) &&
      entries.filter((entry) => sizeOf(entry) === 1).length < size / 2;
  const found: { entry: Entry; nodes: number[] }[] = [];
  for (const stack = [...given]; stack.length > 0;) {
    const entry = stack.pop()!;
    const inner = innermost(entry);
    if (typeof inner !== "number" && isLarge(inner)) {
      for (const it of inner.entries) stack.push(it);
    } else found.push({ entry, nodes: nodesIn([entry]) });
  }
  found.sort((a, b) => a.nodes[0] - b.nodes[0]);
  const entries = found.map(({ entry }) => entry);

  const homes = gather(entries, (entry) => folders.parentOf(entry));
  const base = commonFolder([...homes.keys()]);
  const fits = entries.length <= room.boxes;
  const framed = new Set(
    [...homes].filter(([home, held]) => home !== base && held.length > 1)
      .map(([home, held]) => ({ home, size: sum(held, sizeOf) }))
      .filter(({ size }) => fits || size > total / 8)
      .sort((a, b) => b.size - a.size)
      .slice(0, fits ? 5 : room.boxes / 10)
      .map(({ home }) => home),
  );
  const frames = entries.map((entry) => {
    const home = folders.parentOf(entry);
    return framed.has(home) ? home : undefined;
  });
  return { entries, members: found.map(({ nodes }) => nodes), frames, base };
}

function commonFolder(folders: (Folder | undefined)[]): Folder | undefined {
  const steps = new Map<Folder | undefined, number>();
  const way: Folder[] = [];
  for (let at = folders[0]; at; at = at.parent) steps.set(at, way.push(at) - 1);
  let highest = 0;
  for (let at of folders) {
    for (; at && !steps.has(at); at = at.parent) steps.set(at, 0);
    highest = Math.max(highest, steps.get(at) ?? 0);
  }
  return way[highest];
}
