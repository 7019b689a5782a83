import { describe } from "../common/describe.ts";
import { editDistance } from "../common/edit_distance.ts";
import type { TypeScope } from "./types.ts";

/** Throws unless each of `rootNodes` is a type of the scope. */
export function checkRoots(
  scope: TypeScope,
  rootNodes: readonly string[],
): void {
  if (!Array.isArray(rootNodes)) {
    throw new TypeError(
      `rootNodes must be an array of type names, not ${describe(rootNodes)}`,
    );
  }
  for (const root of rootNodes) checkName(scope, root, "root");
}

/** Throws unless `name` is a type of the scope, and names the nearest ones. */
export function checkName(
  { types }: TypeScope,
  name: string,
  role: "focus" | "root",
): void {
  if (types.has(name)) return;
  if (typeof name !== "string") {
    throw new TypeError(`A ${role} is a type's name, not ${describe(name)}`);
  }
  const nearest = [...types.keys()]
    .map((other) => ({ other, gap: gapBetween(name, other) }))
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
