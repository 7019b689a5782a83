// Checks of what users pass beside a graph.
import { describe, show } from "../../common/describe.ts";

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
