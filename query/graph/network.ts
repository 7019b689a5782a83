// A graph's adjacency with its ids, which is kept until the graph is edited.
import { describe } from "../../common/describe.ts";
import type { Node } from "../../model/elements/node.ts";
import type { RootGraph } from "../../model/graph/root_graph.ts";
import { scopeOf } from "../../model/internal.ts";
import { Adjacency } from "../algorithms/adjacency.ts";
import { PathFinder } from "../algorithms/path_finder.ts";
import { expectGraph, Resolved } from "./resolve.ts";
import { suggestId } from "./suggest_id.ts";

/** A node, or its id. A number stands for the id that spells it, as in `fromEdges`. */
export type NodeLike = string | number | Node;

export class Network extends Adjacency {
  readonly ids: readonly string[];
  readonly #numbers: ReadonlyMap<string, number>;
  /** The edges of a digraph that have `directed=false`. */
  readonly twoWay: number[];
  #walks: Adjacency | undefined;
  #finder: PathFinder | undefined;

  /**
   * The network of a graph, which may be from an earlier call. Setting `strict` or
   * a `key` does not renew it, so it is right about who is joined but not how often.
   * Nor does setting `directed`.
   */
  static of(graph: RootGraph): Network {
    expectGraph(graph);
    return scopeOf(graph).adjacency as Network | undefined ??
      new Network(new Resolved(graph));
  }

  /** A network with the edges of `resolved`, by the same numbers. */
  constructor(resolved: Resolved) {
    const { graph, ids, numbers, tails, heads } = resolved;
    super(ids.length, tails, heads, graph.directed);
    this.ids = ids;
    this.#numbers = numbers;
    this.twoWay = graph.directed ? twoWayEdges(resolved) : [];
    scopeOf(graph).adjacency = this;
  }

  /** The same nodes, with a second edge back for each that leads both ways. */
  get walks(): Adjacency {
    return this.#walks ??= this.withWaysBack(this.twoWay);
  }

  get finder(): PathFinder {
    return this.#finder ??= new PathFinder(this.walks);
  }

  /** The number of a node that a user names. */
  numberOf(node: NodeLike): number {
    const id = typeof node === "number"
      ? String(node)
      : Object(node).id ?? node;
    const number = this.#numbers.get(id);
    if (number !== undefined) return number;
    if (typeof id !== "string") {
      throw new TypeError(`Expected a node or its id, not ${describe(node)}`);
    }
    throw new RangeError(
      `The graph has no node ${JSON.stringify(id)}${suggestId(id, this.ids)}`,
    );
  }

  /** The same for one node or several. */
  numbersOf(nodes: NodeLike | Iterable<NodeLike>): number[] {
    const isList = typeof nodes === "object" && nodes &&
      Symbol.iterator in nodes;
    return Array.from(isList ? nodes : [nodes], (node) => this.numberOf(node));
  }

  /** The ids in each group, in the graph's order. A negative group is none. */
  groups(groupOf: Int32Array): string[][] {
    const found: string[][] = [];
    const places = new Int32Array(this.size);
    this.ids.forEach((id, node) => {
      const group = groupOf[node];
      if (group < 0) return;
      if (places[group]) found[places[group] - 1].push(id);
      else places[group] = found.push([id]);
    });
    return found;
  }
}

/** `dir` says how an edge is drawn and no more, so another attribute says this. */
function twoWayEdges({ edgePairs, edgeDefaults }: Resolved): number[] {
  const found: number[] = [];
  for (let edge = 0; edge < edgePairs.length; edge++) {
    let value = edgeDefaults[edge].get("directed");
    for (const pair of edgePairs[edge]) {
      if (pair[0] === "directed") value = pair[1];
    }
    if (value === false || value === "false") found.push(edge);
  }
  return found;
}
