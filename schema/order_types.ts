// Lists a scope's types from its roots down.
//
// It needs the references among the types, and leaves each with its relations.
// A breadth-first search from the roots gives the ranks. Within a rank, a
// topological sort puts ancestors first, and takes the first name where it has
// a choice.
import { checkRoots } from "./check_names.ts";
import {
  dependencies,
  distances,
  type Links,
  toTypeScope,
} from "./dependencies.ts";
import type { Scope } from "./types.ts";

/** A type and its place among the others. Every list is sorted by name. */
export interface OrderedType {
  /** The type's name. */
  name: string;
  /** Its description, if it has one. */
  docString?: string;
  /** The types that it refers to. */
  children: string[];
  /** How many references it makes to each child. */
  childCounts: Record<string, number>;
  /** The types that refer to it. */
  parents: string[];
  /** How many references each parent makes to it. */
  parentCounts: Record<string, number>;
  /** The other types that share a parent with it. */
  siblings: string[];
  /** How many parents it shares with each sibling. */
  siblingCounts: Record<string, number>;
  /** Its parents and their ancestors, but never itself. A root has none. */
  ancestors: string[];
  /** The fewest hops from a root, or `Infinity` where there is no way. */
  distanceToRoot: number;
  /** Its distance, or one past the greatest where there is no way. */
  rank: number;
}

/**
 * Lists the types of a scope with their relations: by rank, then ancestors
 * first, then by name.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { fromJsonSchema, orderTypes } from "@dotloom/graphviz/schema";
 *
 * const scope = fromJsonSchema({
 *   $defs: {
 *     Point: { type: "array" },
 *     Route: { type: "array", items: { $ref: "#/$defs/Point" } },
 *   },
 * });
 * const [first, second] = orderTypes(scope, ["Route"]);
 * assert.deepEqual(first.children, ["Point"]);
 * assert.equal(second.distanceToRoot, 1);
 * ```
 *
 * @throws {RangeError} If a root is no type of the scope.
 */
export function orderTypes(
  scope: Scope,
  rootNodes: readonly string[] = [],
): OrderedType[] {
  const described = toTypeScope(scope);
  checkRoots(described, rootNodes);
  const { children, parents } = dependencies(described);
  const distance = distances(children, rootNodes);
  const lastRank = ([...distance.values()].at(-1) ?? -1) + 1;
  const upwards: Links = new Map(parents);
  for (const root of rootNodes) upwards.set(root, new Map());

  const ranks: OrderedType[][] = Array.from({ length: lastRank + 1 }, () => []);
  for (const name of [...described.types.keys()].sort()) {
    const { description } = described.types.get(name)!;
    const siblings = siblingsOf(name, parents, children);
    const rank = distance.get(name) ?? lastRank;
    ranks[rank].push({
      name,
      ...(description === undefined ? {} : { docString: description }),
      children: [...children.get(name)!.keys()].sort(),
      childCounts: Object.fromEntries(children.get(name)!),
      parents: [...parents.get(name)!.keys()].sort(),
      parentCounts: Object.fromEntries(parents.get(name)!),
      siblings: [...siblings.keys()].sort(),
      siblingCounts: Object.fromEntries(siblings),
      ancestors: [...distances(upwards, [name]).keys()].slice(1).sort(),
      distanceToRoot: distance.get(name) ?? Infinity,
      rank,
    });
  }
  return ranks.flatMap(ancestorsFirst);
}

function siblingsOf(
  name: string,
  parents: Links,
  children: Links,
): Map<string, number> {
  const counts = new Map<string, number>();
  for (const parent of parents.get(name)!.keys()) {
    for (const child of children.get(parent)!.keys()) {
      if (child !== name) counts.set(child, (counts.get(child) ?? 0) + 1);
    }
  }
  return counts;
}

/** Takes, time after time, the first type that waits for no ancestor. */
function ancestorsFirst(types: OrderedType[]): OrderedType[] {
  const indexes = new Map(types.map(({ name }, index) => [name, index]));
  const waits = types.map(() => 0);
  const followers = types.map((): number[] => []);
  for (const [index, { ancestors }] of types.entries()) {
    for (const name of ancestors) {
      const ancestor = indexes.get(name);
      if (ancestor === undefined) continue;
      // An ancestor with as many ancestors is in the same cycle: neither leads.
      if (types[ancestor].ancestors.length === ancestors.length) continue;
      waits[index]++;
      followers[ancestor].push(index);
    }
  }
  return types.map(() => {
    const next = waits.indexOf(0);
    waits[next] = -1;
    for (const follower of followers[next]) waits[follower]--;
    return types[next];
  });
}
