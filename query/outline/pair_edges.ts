// Which edge of one graph is which of another.
//
// Needs: the edges of both, and what makes two of them the same.
// Leaves: for each edge of the second, its partner in the first. No edge has two.
// Method: a pass for each criterion over the edges that are still alone, which
// pairs those with the same ends and the same mark in their order.
import type { Pair } from "../../model/internal.ts";
import { type Settings, signature } from "../graph/settings.ts";
import type { EdgeItem } from "./outline.ts";

/** Edges with the same mark can be paired; one without cannot. */
export type Criterion = (attributes: Settings) => string | undefined;

export const ALIKE: Criterion = (attributes) => signature("Edge", attributes);
export const SAME_KEY: Criterion = (attributes) =>
  attributes.get("key")?.toString();
export const ANY: Criterion = () => "";

export function pairEdges(
  first: EdgeItem[],
  second: EdgeItem[],
  directed: boolean,
  criteria: Criterion[],
): (EdgeItem | undefined)[] {
  const partners = second.map((): EdgeItem | undefined => undefined);
  const taken = new Uint8Array(first.length);
  const nextAlike = new Int32Array(first.length);
  for (const criterion of criteria) {
    const nameOf = (edge: EdgeItem): string | undefined => {
      const { tail, head, attributes } = directed || edge.tail <= edge.head
        ? edge
        : turned(edge);
      const mark = criterion(attributes);
      return mark === undefined ? mark : `${tail}\0${head}\0${mark}`;
    };
    const waiting = new Map<string | undefined, number>();
    for (let at = first.length; at--;) {
      const name = taken[at] ? undefined : nameOf(first[at]);
      if (name === undefined) continue;
      nextAlike[at] = waiting.get(name) ?? -1;
      waiting.set(name, at);
    }
    second.forEach((edge, index) => {
      const name = partners[index] ? undefined : nameOf(edge);
      const at = waiting.get(name) ?? -1;
      if (at < 0) return;
      waiting.set(name, nextAlike[at]);
      taken[at] = 1;
      partners[index] = first[at];
    });
  }
  return partners;
}

/** The attributes of `edge`, were it written the same way round as `other`. */
export function attributesAlong(edge: EdgeItem, other: EdgeItem): Settings {
  return (edge.tail === other.tail ? edge : turned(edge)).attributes;
}

/** The same line of an undirected graph, written from its other end. */
function turned(edge: EdgeItem): EdgeItem {
  const pairs = [...edge.attributes].map(([key, value]): Pair => {
    if (key === "dir" && (value === "forward" || value === "back")) {
      return [key, value === "back" ? "forward" : "back"];
    }
    const other = (end: string): string => end === "head" ? "tail" : "head";
    return [
      key.replace(/^(head|tail)|(?<=^(arrow|l|same))(head|tail)$/, other),
      value,
    ];
  });
  return {
    ...edge,
    tail: edge.head,
    head: edge.tail,
    attributes: new Map(pairs),
  };
}
