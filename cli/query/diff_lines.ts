// The differences between two graphs, a line for each.
import { countOfEdge } from "../../query/counts.ts";
import { changesInWords, inWords } from "../../query/diff/words.ts";
import type { Settings } from "../../query/graph/settings.ts";
import type { Diff, SingleEdge } from "../../query/mod.ts";

/** `things` is what the nodes and edges are, that groups and bundles count. */
export function diffLines(found: Diff, things: [string, string]): string[] {
  const names = new Map(Object.entries(found.names ?? {}));
  const node = (id: string): string => inWords(names.get(id) ?? id);
  const { header, attributes, clusters, nodes, edges, ranks, graph } = found;
  const ends = ({ tail, head }: { tail: string; head: string }): string =>
    `${node(tail)} ${graph.directed ? "->" : "--"} ${node(head)}`;
  // Parallel edges are told apart by these.
  const edge = (edge: SingleEdge): string => {
    const count = countOfEdge(
      new Map(Object.entries(edge.attributes)) as Settings,
    );
    if (count > 1) return `edge ${ends(edge)}: ${count} ${things[1]}`;
    const pairs = ["tailport", "headport", "key", "label"]
      .filter((key) => edge.attributes[key])
      .map((key) => `${key}=${inWords(edge.attributes[key])}`);
    return `edge ${ends(edge)}${pairs.length ? ` [${pairs.join(", ")}]` : ""}`;
  };
  const changed = (what: string, details: string[]): string[] =>
    details.map((detail) => `~ ${what}: ${detail}`);
  return [
    ...changed("graph", [
      ...changesInWords({ attributes: header }),
      ...changesInWords({ attributes }),
    ]),
    ...Object.entries({ cluster: clusters, node: nodes }).flatMap(
      ([kind, it]) => {
        const named = (id: string): string =>
          `${kind} ${kind === "node" ? node(id) : inWords(id)}`;
        return [
          ...it.removed.map((id) => `- ${named(id)}`),
          ...it.added.map((id) => `+ ${named(id)}`),
          ...it.changed.flatMap((it) =>
            changed(named(it.id), changesInWords(it, things[0]))
          ),
        ];
      },
    ),
    ...edges.removed.map((it) => `- ${edge(it)}`),
    ...edges.added.map((it) => `+ ${edge(it)}`),
    ...edges.changed.flatMap((it) =>
      changed(`edge ${ends(it)}`, changesInWords(it, things[1]))
    ),
    ...Object.entries({ "-": ranks.removed, "+": ranks.added })
      .flatMap(([sign, groups]) =>
        groups.map(({ rank, nodes }) =>
          `${sign} rank ${inWords(rank)}: ${nodes.map(node).join(" ")}`
        )
      ),
  ];
}
