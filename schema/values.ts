// Looking at values that come from the user, and may be anything.

/** An object that is no array. */
export type Dictionary = Record<string, unknown>;

/** Whether `value` is an object that is no array. */
export function isDictionary(value: unknown): value is Dictionary {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** `value`, if it is a string with something in it. */
export function asText(value: unknown): string | undefined {
  return typeof value === "string" && value !== "" ? value : undefined;
}

/** What an object or array has under `key`, and never what it inherits. */
export function member(value: unknown, key: string): unknown {
  return typeof value === "object" && value && Object.hasOwn(value, key)
    ? (value as Dictionary)[key]
    : undefined;
}

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The first of `candidates` that is free, or else the first with a number. */
export function freeName(
  candidates: readonly string[],
  taken: { has(name: string): boolean },
): string {
  let name = candidates.find((candidate) => !taken.has(candidate));
  for (let count = 2; name === undefined || taken.has(name); count++) {
    name = `${candidates[0]} (${count})`;
  }
  return name;
}
