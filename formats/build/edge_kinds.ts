// A list of edges may say of each whether it has a direction: in Gephi's `Type`, or
// in a column `directed`.

/** The name of such a column. */
export const KIND = /^(type|directed)$/i;

/** What the kinds of a list's edges make of its graph. */
export interface Direction {
  directed: boolean;
  /** Whether the edges that lead both ways need `markTwoWay`. */
  isMixed: boolean;
}

/** How the kinds that lead both ways are drawn among arrows. */
const DIRS = /* @__PURE__ */ new Map([
  ["undirected", "none"],
  ["mutual", "both"],
]);

/** The value of a column that is a `KIND`, in Gephi's words. */
export function kindOf(column: string, value: unknown): string {
  const word = String(value ?? "").toLowerCase();
  if (column.toLowerCase() === "type") return word;
  return word === "false" ? "undirected" : word === "true" ? "directed" : word;
}

/** The user's `wish` wins. A column that holds other words says nothing. */
export function directionOf(
  kinds: Iterable<string>,
  wish: boolean | undefined,
): Direction {
  const plain = { directed: wish ?? true, isMixed: false };
  if (wish !== undefined) return plain;
  const seen = new Set<string>();
  for (const kind of kinds) {
    if (!/^(|(un)?directed|mutual)$/.test(kind)) return plain;
    seen.add(kind);
  }
  const isMixed = seen.has("mutual") || seen.has("undirected") && seen.size > 1;
  return { directed: isMixed || !seen.has("undirected"), isMixed };
}

/** Gives an edge of a mixed graph the attributes of its kind. */
export function markTwoWay(fields: object, kind: string): void {
  const dir = DIRS.get(kind);
  if (dir) Object.assign(fields, { dir, directed: "false" });
}
