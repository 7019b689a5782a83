import { describe, show } from "./describe.ts";
import { didYouMean } from "./did_you_mean.ts";

/**
 * Throws a `TypeError` unless `options` is an object with none but the `known`
 * names. An option that is `undefined` counts as not given.
 */
export function checkOptionNames(
  options: unknown,
  known: readonly string[],
): void {
  if (typeof options !== "object" || !options || Array.isArray(options)) {
    throw new TypeError(`Options must be an object, not ${describe(options)}`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue;
    const hint = didYouMean(name, known) ||
      `. The options: ${known.join(", ")}`;
    throw new TypeError(`Unknown option ${show(name)}${hint}`);
  }
}
