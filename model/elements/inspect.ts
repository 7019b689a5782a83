/** The arguments with which a runtime calls a model's `INSPECT` method. */
export type Inspection = [
  depth: number | null,
  options: object,
  inspect?: (value: unknown, options: object) => string,
];

/** What `console.log` prints for `model`: its class, and `fields` that are set. */
export function shown(
  model: { constructor: { name: string } },
  fields: object,
  [depth, options, inspect]: Inspection,
): string | object {
  const { name } = model.constructor;
  if (depth !== null && depth < 0) return `[${name}]`;
  const set = Object.entries(fields).filter(([, value]) => value !== undefined);
  // Chai, and so Vitest, passes no `inspect`, and prints the object itself.
  if (!inspect) return { [name]: Object.fromEntries(set) };
  // One more level, so that a model that is shown at all has its attributes.
  const deeper = { ...options, depth: depth === null ? null : depth + 1 };
  return `${name} ${inspect(Object.fromEntries(set), deeper)}`;
}
