// The differences between two graphs, a line for each.
import { changesInWords, inWords } from "../../query/diff/words.ts";
import type { Diff, SingleEdge } from "../../query/mod.ts";

export function diffLines(found: Diff): string[] {
  const { header, attributes, clusters, nodes, edges, ranks, graph } = found;
  const ends = ({ tail, head }: { tail: string; head: string }): string =>
    `${inWords(tail)} ${graph.directed ? "->" : "--"} ${inWords(head)}`;
  // Parallel edges are told apart by these.
  const edge = (edge: SingleEdge): string => {
    const pairs = ["tailport", "headport", "key", "label"]
      .filter((key) => edge.attributes[key])
      .map((key) => `${key}=${inWords(edge.attributes[key])}`);
    return `edge ${ends(edge)}${pairs.length ? ` [${pairs.join(", ")}]` : ""}`;
  };
  const changed = (what: string, details: string[]): string[] =>
    details.map((detail) => `~ ${what}: ${detail}`);
  return [
    ...changed("graph", [
      ...changesInWords(header),
      ...changesInWords(attributes),
    ]),
    ...Object.entries({ cluster: clusters, node: nodes }).flatMap((
      [kind, it],
    ) => [
      ...it.removed.map((id) => `- ${kind} ${inWords(id)}`),
      ...it.added.map((id) => `+ ${kind} ${inWords(id)}`),
      ...it.changed.flatMap(({ id, attributes, clusters }) =>
        changed(`${kind} ${inWords(id)}`, changesInWords(attributes, clusters))
      ),
    ]),
    ...edges.removed.map((it) => `- ${edge(it)}`),
    ...edges.added.map((it) => `+ ${edge(it)}`),
    ...edges.changed.flatMap((it) =>
      changed(`edge ${ends(it)}`, changesInWords(it.attributes))
    ),
    ...Object.entries({ "-": ranks.removed, "+": ranks.added })
      .flatMap(([sign, groups]) =>
        groups.map(({ rank, nodes }) =>
          `${sign} rank ${inWords(rank)}: ${nodes.map(inWords).join(" ")}`
        )
      ),
  ];
}
