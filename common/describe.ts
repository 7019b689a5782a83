// Values of the wrong kind, as error messages name them.

/** What `value` is: `a string`, `the number 7`, `an instance of Map`. */
export function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === "number") return `the number ${value}`;
  if (typeof value !== "object") return `a ${typeof value}`;
  if (Array.isArray(value)) return "an array";
  if (value instanceof Promise) return "a promise";
  const name = Object.getPrototypeOf(value)?.constructor?.name;
  if (name && name !== "Object") return `an instance of ${name}`;
  const keys = Object.keys(value);
  const shown = keys.slice(0, 4).map((key) => JSON.stringify(key)).join(", ");
  return `an object with ${shown || "no keys"}${keys.length > 4 ? ", …" : ""}`;
}

/** The same, but a primitive is spelled out, for when its type may be right. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  return Object(value) === value ? describe(value) : String(value);
}
