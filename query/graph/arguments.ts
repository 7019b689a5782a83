// Checks of what users pass beside a graph.
import { describe, show } from "../../common/describe.ts";
import { didYouMean } from "../../common/did_you_mean.ts";

/** Throws unless `options` is an object with none but the `known` keys. */
export function expectOptions(options: unknown, known: string[]): void {
  if (typeof options !== "object" || !options || Array.isArray(options)) {
    throw new TypeError(`Options must be an object, not ${describe(options)}`);
  }
  const stray = Object.keys(options).find((key) => !known.includes(key));
  if (stray === undefined) return;
  const hint = didYouMean(stray, known) || `: give ${known.join(" or ")}`;
  throw new TypeError(`Unknown option ${show(stray)}${hint}`);
}

/** Throws unless the option `name` is a count of steps. */
export function expectSteps(name: string, value: number): void {
  if (value === Infinity || (Number.isInteger(value) && value >= 0)) return;
  throw new RangeError(
    `${name} must be a whole number from 0, or Infinity, not ${show(value)}`,
  );
}

export function expectFunction(name: string, value: unknown): void {
  if (typeof value === "function") return;
  throw new TypeError(`${name} must be a function, not ${describe(value)}`);
}
