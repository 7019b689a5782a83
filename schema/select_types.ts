import { checkList, findName, findNames } from "./check_names.ts";
import { dependencies, distances, type Links } from "./dependencies.ts";
import { checkCount, type DiagramOptions } from "./diagram_options.ts";
import { inlineAliases } from "./inline_aliases.ts";
import { shortNames } from "./short_names.ts";
import type { TypeScope } from "./types.ts";

/** The types that a diagram may show, and what it calls them. */
export interface Selection {
  readonly scope: TypeScope;
  /** These have no entry for a type that is left out, and no link to it. */
  readonly children: Links;
  readonly parents: Links;
  /** The full names of the roots, if the diagram is ranked. */
  readonly roots: readonly string[];
  readonly labelOf: (name: string) => string;
}

/** Applies the options that thin a diagram out. They spare the roots and `focus`. */
export function selectTypes(
  whole: TypeScope,
  options: DiagramOptions,
  focus?: string,
): Selection {
  const { rootNodes = [], exclude = [], maxUsers = Infinity } = options;
  checkCount("maxUsers", maxUsers);
  const roots = checkList("rootNodes", rootNodes)
    .map((name) => findName(whole, name, "root"));
  const excluded = new Set(
    checkList("exclude", exclude).flatMap((name) => findNames(whole, name)),
  );
  const spared = new Set(focus === undefined ? roots : [...roots, focus]);
  const scope = options.inlineAliases
    ? inlineAliases(whole, new Set([...spared, ...excluded]))
    : whole;

  const { children, parents } = dependencies(scope);
  for (const [name, users] of parents) {
    if (users.size - Number(users.has(name)) > maxUsers) excluded.add(name);
  }
  for (const name of excluded) {
    if (spared.has(name)) continue;
    for (const user of parents.get(name)!.keys()) {
      children.get(user)!.delete(name);
    }
    for (const used of children.get(name)!.keys()) {
      parents.get(used)!.delete(name);
    }
    children.delete(name);
    parents.delete(name);
  }
  const short = shortNames(options.shortNames ? whole.types.keys() : []);
  return {
    scope,
    children,
    parents,
    roots: options.ranked ? roots : [],
    labelOf: (name) => short.get(name) ?? name,
  };
}

/** The top row of a diagram of `names`: those of them nearest to a root. */
export function topRow(
  { children, roots }: Selection,
  names: ReadonlySet<string>,
): string[] {
  const reached = [...distances(children, roots)]
    .filter(([name]) => names.has(name));
  return reached.filter(([, hops]) => hops === reached[0][1])
    .map(([name]) => name);
}
