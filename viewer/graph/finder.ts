import type { Graph } from "./graph.ts";
import { match, type Matches, type Named } from "./match.ts";

/** A node, a cluster or a labelled edge, by its number; or a folder, by its id. */
export interface Finding extends Named {
  kind: "node" | "cluster" | "edge" | "folder";
  number: number;
}

/** Searches the names in a graph. */
export class Finder {
  readonly #graph: Graph;
  #nodes: Finding[] | undefined;
  #all: Finding[] | undefined;

  constructor(graph: Graph) {
    this.#graph = graph;
  }

  findNodes(query: string): Matches<Finding> {
    const graph = this.#graph;
    this.#nodes ??= graph.ids.map((id, number) => (
      { kind: "node", number, id, label: graph.labelOf(number) }
    ));
    return match(this.#nodes, query);
  }

  /** The nodes, and what is of the other `kinds`. An empty query lists only the nodes. */
  find(query: string, kinds: Finding["kind"][]): Matches<Finding> {
    if (!query.trim()) return this.findNodes(query);
    const graph = this.#graph, { clusters = [], edgeLabels } = graph.facts;
    const named = (kind: Finding["kind"], number: number, label: string) => (
      { kind, number, id: label, label }
    );
    this.#all ??= [
      ...this.findNodes("").items,
      ...clusters.map(({ id, name }, at) => named("cluster", at, name || id))
        .filter(({ number }) => graph.members[number].length > 0),
      ...Object.entries(edgeLabels).map(([edge, label]) =>
        named("edge", Number(edge), label)
      ),
      ...foldersOf(graph).map((id) => named("folder", -1, id)),
    ];
    return match(
      this.#all.filter(({ kind }) => kind === "node" || kinds.includes(kind)),
      query,
    );
  }

  /** The nodes that a finding is about. */
  nodesOf({ kind, number }: Finding): number[] {
    const { members, tails, heads } = this.#graph;
    return kind === "node"
      ? [number]
      : kind === "edge"
      ? [tails[number], heads[number]]
      : members[number] ?? [];
  }

  /** The id that a text from an address means: itself, or the only node of that name. */
  idOf(text: string): string | undefined {
    const graph = this.#graph;
    if (graph.numberOf(text) !== undefined) return text;
    const named = graph.ids.filter((_, node) => graph.nameOf(node) === text);
    return named.length === 1 ? named[0] : undefined;
  }
}

/** The folders in the nodes' names. */
function foldersOf(graph: Graph): string[] {
  const folders = new Set<string>();
  graph.ids.forEach((_, node) => {
    const path = graph.pathOf(node);
    for (let at = 0; (at = path.indexOf("/", at + 1)) > 0;) {
      folders.add(path.slice(0, at));
    }
  });
  return [...folders].filter((id) => graph.numberOf(id) === undefined);
}
