// Needs: a graph with `concentrate`.
// Leaves: a kind on each end of each edge. Ends of one kind are at one place of
// one node and look the same, so that one line can stand for them all.
import type { SizedGraph } from "../types.ts";

/** What an edge learns. */
export interface Likeness {
  /** With `concentrate`, a number that edges share if they look the same. */
  look?: number;
  /** The same for its tail's end and its head's, or -1 if that shares nothing. */
  kinds?: number[];
}

const LOOK = (
  "color fillcolor colorscheme style penwidth dir arrowhead arrowtail " +
  "arrowsize class layer"
).split(" ");

export function markAlike(graph: SizedGraph, edges: Likeness[]): void {
  const numbers = new Map<string, number>(), looks = new Map<unknown, number>();
  const numberOf = (...facts: unknown[]): number => {
    const key = JSON.stringify(facts);
    return numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  };
  edges.forEach((edge, i) => {
    const given = graph.edges[i], { attributes } = given;
    const of = (name: string): string => attributes?.[name] ?? "";
    if (!looks.has(attributes)) {
      looks.set(attributes, numberOf(...LOOK.map(of)));
    }
    edge.look = looks.get(attributes);
    // These are drawn along the whole edge, so they never agree on a part of it.
    if (/tapered/.test(of("style")) || of("color").includes(";")) return;
    const hasSense = graph.directed !== false || of("dir");
    edge.kinds = (["tail", "head"] as const).map((end) =>
      // Dashes count from the tail, and fill each other's gaps if out of step.
      given[`${end}Label`] ||
        (end === "head" && /dashed|dotted/.test(of("style")))
        ? -1
        : numberOf(
          given[end],
          hasSense && end,
          edge.look,
          given[`${end}Port`],
          of(`l${end}`),
          of(`same${end}`),
          of(`${end}clip`),
        )
    );
  });
}
