// Decides which edges of a diagram run backward.
//
// It needs the types to draw and those that go on top. It leaves the order of a
// depth-first search, and takes an edge for backward if its head finishes after
// its tail. Written in that order, the nodes lead Graphviz's own search to
// reverse the same edges.
import type { Links } from "../dependencies.ts";

/** Which way a diagram runs. */
export interface Flow {
  /** The types, in the order that leads Graphviz to the same flow. */
  readonly order: readonly string[];
  /** Whether an edge between two types runs against the flow. */
  isBackward(from: string, to: string): boolean;
}

/**
 * Breaks the cycles among `names` as Graphviz does, by a depth-first search,
 * because an edge has to know its direction to leave its row on the right
 * side. Forcing it with `constraint=false` crashes Graphviz 2.43.
 */
export function flowOf(
  names: ReadonlySet<string>,
  children: Links,
  tops: readonly string[],
): Flow {
  const used = new Set<string>();
  for (const name of names) {
    for (const child of children.get(name)!.keys()) {
      if (child !== name) used.add(child);
    }
  }
  const unused = [...names].filter((name) => !used.has(name));
  // A cycle that nothing leads into starts at the type that uses the most.
  const bySize = [...names].sort((one, two) =>
    children.get(two)!.size - children.get(one)!.size
  );

  const seen = new Set(tops);
  const finished = new Map<string, number>();
  for (const start of [...tops, ...unused, ...bySize]) {
    if (finished.has(start)) continue;
    seen.add(start);
    // No recursion: a chain of types can be long.
    const stack = [{ name: start, rest: children.get(start)!.keys() }];
    for (let frame; (frame = stack.at(-1));) {
      const { done, value: name } = frame.rest.next();
      if (done) {
        finished.set(stack.pop()!.name, finished.size);
      } else if (names.has(name) && !seen.has(name)) {
        seen.add(name);
        stack.push({ name, rest: children.get(name)!.keys() });
      }
    }
  }

  const onTop = new Set(tops);
  return {
    order: [...seen],
    isBackward(from, to): boolean {
      if (from === to) return false;
      if (onTop.has(to) || onTop.has(from)) return onTop.has(to);
      return finished.get(to)! > finished.get(from)!;
    },
  };
}
