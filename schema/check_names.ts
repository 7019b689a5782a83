import { describe } from "../common/describe.ts";
import { editDistance } from "../common/edit_distance.ts";
import { endingsOf } from "./short_names.ts";
import type { TypeScope } from "./types.ts";

type Role = "focus" | "root" | "exclusion";

/** Throws unless each of `rootNodes` is the full name of a type of the scope. */
export function checkRoots(
  scope: TypeScope,
  rootNodes: readonly string[],
): void {
  for (const root of checkList("rootNodes", rootNodes)) {
    if (!scope.types.has(root)) refuse(scope, root, "root");
  }
}

/** Returns the value of an option that lists types. */
export function checkList(
  option: string,
  names: readonly string[],
): readonly string[] {
  if (Array.isArray(names)) return names;
  throw new TypeError(
    `${option} must be an array of type names, not ${describe(names)}`,
  );
}

/**
 * The one type that has `name`, or ends in it. Whole parts go first, so `Pod`
 * is `v1.Pod` even beside `v1.StaticPod`.
 */
export function findName(scope: TypeScope, name: string, role: Role): string {
  if (scope.types.has(name)) return name;
  if (typeof name !== "string" || !name) return refuse(scope, name, role);
  const ending = [...scope.types.keys()].filter((one) => one.endsWith(name));
  const whole = ending.filter((one) => endingsOf(one).includes(name));
  const found = whole.length ? whole : ending;
  if (found.length <= 1) return found[0] ?? refuse(scope, name, role);
  const shown = found.slice(0, 5).map((one) => JSON.stringify(one));
  if (found.length > shown.length) shown.push("…");
  throw new RangeError(
    `The ${role} ${JSON.stringify(name)} is the ending of ${found.length} ` +
      `types: ${shown.join(", ")}`,
  );
}

/** The types that an exclusion means. A `*` in it stands for any characters. */
export function findNames(scope: TypeScope, pattern: string): string[] {
  const isPattern = typeof pattern === "string" && pattern.includes("*");
  if (!isPattern || scope.types.has(pattern)) {
    return [findName(scope, pattern, "exclusion")];
  }
  const found = [...scope.types.keys()].filter((name) => fits(name, pattern));
  return found.length ? found : refuse(scope, pattern, "exclusion");
}

function fits(name: string, pattern: string): boolean {
  const [first, ...middle] = pattern.split("*");
  const last = middle.pop()!;
  let at = first.length;
  for (const part of middle) {
    at = name.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return name.startsWith(first) && name.slice(at).endsWith(last);
}

/** Throws an error that names the nearest types. */
function refuse({ types }: TypeScope, name: string, role: Role): never {
  if (typeof name !== "string") {
    const one = role === "exclusion" ? "An" : "A";
    throw new TypeError(
      `${one} ${role} is a type's name, not ${describe(name)}`,
    );
  }
  const nearest = [...types.keys()]
    .map((other) => ({
      other,
      gap: Math.min(...endingsOf(other).map((one) => gapBetween(name, one))),
    }))
    .sort((one, two) => one.gap - two.gap).slice(0, 3)
    .map(({ other }) => JSON.stringify(other));
  const help = nearest.length
    ? `the nearest ${nearest.length > 1 ? "are" : "is"} ${nearest.join(", ")}`
    : "it has no types";
  throw new RangeError(
    `The ${role} ${JSON.stringify(name)} is no type of the scope; ${help}`,
  );
}

/** The share of letters to change. A name that holds the candidate is near too. */
function gapBetween(candidate: string, name: string): number {
  const [one, two] = [candidate, name]
    .map((text) => text.slice(0, 200).toLowerCase().replace(/[-_. ]/g, ""));
  const share = editDistance(one, two) / Math.max(one.length, two.length, 1);
  return two.includes(one) ? share / 2 : share;
}
