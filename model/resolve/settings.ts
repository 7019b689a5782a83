// Attributes in force, as maps that are shared and never changed.

/** Attributes by name. A value is a model's, or the syntax that states it. */
export type Settings<Value> = ReadonlyMap<string, Value>;

/** Attributes in the order in which they are stated. The last of a name wins. */
export type Pairs<Value> = readonly (readonly [key: string, value: Value])[];

/** What attributes can be of. */
export type Kind = "Graph" | "Node" | "Edge";

export const NONE: Settings<never> = /* @__PURE__ */ new Map<string, never>();

/** `under`, with `over` set on it. */
export function overlay<Value>(
  under: Settings<Value>,
  over: Iterable<readonly [string, Value]>,
): Settings<Value> {
  let result: Map<string, Value> | undefined;
  for (const [key, value] of over) (result ??= new Map(under)).set(key, value);
  return result ?? under;
}
