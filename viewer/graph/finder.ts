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
  #ends: Finding[] | undefined;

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

  /** The same with the folders in the nodes' names, at which ways can end too. */
  findEnds(query: string): Matches<Finding> {
    const graph = this.#graph;
    if (!this.#ends) {
      const folders = new Set(graph.ids.flatMap((_, node) => {
        const steps = graph.pathOf(node).split("/");
        return steps.slice(1).map((_, at) => steps.slice(0, at + 1).join("/"));
      }));
      this.#ends = [
        ...this.findNodes("").items,
        ...[...folders].filter((id) => id && graph.numberOf(id) === undefined)
          .map((id): Finding => ({
            kind: "folder",
            number: -1,
            id,
            label: id,
          })),
      ];
    }
    return match(this.#ends, query);
  }

  /** The nodes, clusters and edges. An empty query lists only the nodes. */
  findAll(query: string): Matches<Finding> {
    if (!query.trim()) return this.findNodes(query);
    const { clusters = [], edgeLabels } = this.#graph.facts;
    this.#all ??= [
      ...this.findNodes("").items,
      ...clusters.map(({ id, name }, number): Finding => {
        const label = name || id;
        return { kind: "cluster", number, id: label, label };
      }).filter(({ number }) => this.#graph.members[number].length > 0),
      ...Object.entries(edgeLabels).map(([edge, label]): Finding => (
        { kind: "edge", number: Number(edge), id: label, label }
      )),
    ];
    return match(this.#all, query);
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
