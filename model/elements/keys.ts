/** The key of a graph's `Scope`, which is no part of the public surface. */
export const SCOPE: unique symbol = /* @__PURE__ */ Symbol("scope");

/** The key of the latest statement that put an edge into a graph. */
export const PLACED: unique symbol = /* @__PURE__ */ Symbol("placed");

/** The key of the array or map in which attributes are held. */
export const ENTRIES: unique symbol = /* @__PURE__ */ Symbol("entries");

/** The key of the method that `console.log` calls, on Node, Deno and Bun. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for(
  "nodejs.util.inspect.custom",
);
