import type { Links } from "../dependencies.ts";

/**
 * Tells which edges among `names` must run against the flow, if `tops` come
 * first. Graphviz would break the cycles too, but an edge has to know its
 * direction to leave its row on the right side.
 */
export function backwardEdges(
  names: ReadonlySet<string>,
  children: Links,
  tops: readonly string[],
): (from: string, to: string) => boolean {
  const used = new Set<string>();
  for (const name of names) {
    for (const child of children.get(name)!.keys()) {
      if (child !== name) used.add(child);
    }
  }
  const unused = [...names].filter((name) => !used.has(name));
  const seen = new Set(tops);
  const finished = new Map<string, number>();
  // A depth-first search with its own stack, as chains of types can be long.
  const search = (start: string): void => {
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
  };
  tops.forEach(search);
  for (const name of [...unused, ...names]) {
    if (seen.has(name)) continue;
    seen.add(name);
    search(name);
  }
  const onTop = new Set(tops);
  return (from, to) => {
    if (from === to) return false;
    if (onTop.has(to) || onTop.has(from)) return onTop.has(to);
    return finished.get(to)! > finished.get(from)!;
  };
}
