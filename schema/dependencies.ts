import { describe } from "../common/describe.ts";
import { fromKaolin } from "./from_kaolin.ts";
import { referencesIn } from "./shapes.ts";
import type { KaolinScope, Scope, TypeScope } from "./types.ts";

/** For each type, how many references join it to each other type. */
export type Links = Map<string, Map<string, number>>;

/** The neutral description of whatever the user passed as a scope. */
export function toTypeScope(scope: Scope): TypeScope {
  if (typeof (scope as KaolinScope)?.getTypes === "function") {
    return fromKaolin(scope as KaolinScope);
  }
  if ((scope as TypeScope)?.types instanceof Map) return scope as TypeScope;
  throw new TypeError(
    "Expected a Kaolin scope, or what fromJsonSchema or fromStandardSchemas " +
      `returns, but got ${describe(scope)}`,
  );
}

/** Which type refers to which, both ways round. */
export function dependencies(
  { types }: TypeScope,
): { children: Links; parents: Links } {
  const children: Links = new Map();
  const parents: Links = new Map();
  for (const name of types.keys()) parents.set(name, new Map());
  for (const [from, { shape }] of types) {
    const counts = new Map<string, number>();
    for (const { kind, name } of referencesIn(shape)) {
      if (kind === "unresolved") continue;
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      parents.get(name)!.set(from, count);
    }
    children.set(from, counts);
  }
  return { children, parents };
}

/** The fewest hops to each type within `limit` of `starts`, nearest first. */
export function distances(
  links: Links,
  starts: readonly string[],
  limit = Infinity,
): Map<string, number> {
  const found = new Map(starts.map((name) => [name, 0]));
  // Iterating a Map reaches the entries added meanwhile, so it is the queue.
  for (const [name, distance] of found) {
    if (distance >= limit) break;
    for (const next of links.get(name)!.keys()) {
      if (!found.has(next)) found.set(next, distance + 1);
    }
  }
  return found;
}
