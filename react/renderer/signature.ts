const serials = /* @__PURE__ */ new WeakMap<object, number>();
let count = 0;

/**
 * A string to use as a hook's dependency in place of a literal that is written
 * anew in each render. Arrays and plain objects count by their contents,
 * other objects by their identity, and functions only if they are among `counted`.
 */
export function signature(value: unknown, counted: unknown[] = []): string {
  return JSON.stringify(value, (_key, part) => {
    if (typeof part === "bigint") return `${part}n`;
    const isCounted = typeof part === "object" ||
      (typeof part === "function" && counted.includes(part));
    if (!isCounted || !part || Array.isArray(part)) return part;
    if (Object.getPrototypeOf(part) === Object.prototype) return part;
    if (!serials.has(part)) serials.set(part, ++count);
    return { serial: serials.get(part) };
  });
}
