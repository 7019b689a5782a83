import { Adjacency } from "../../query/algorithms/adjacency.ts";
import { feedbackSet } from "../../query/algorithms/feedback.ts";
import { reach } from "../../query/algorithms/reach.ts";
import {
  edgesOnCycles,
  strongComponents,
} from "../../query/algorithms/strong_components.ts";
import type { Facts } from "./facts.ts";

/** The facts of a graph, with the ways to look them up. Nodes and edges are numbers. */
export class Graph extends Adjacency {
  readonly facts: Facts;
  readonly ids: readonly string[];
  readonly #numbers = new Map<string, number>();
  #knots: number[][] | undefined;
  #feedback: Uint8Array | undefined;
  #members: number[][] | undefined;
  #walks: Adjacency | undefined;

  constructor(facts: Facts) {
    super(facts.ids.length, facts.tails, facts.heads, facts.directed);
    this.facts = facts;
    this.ids = facts.ids;
    this.ids.forEach((id, node) => this.#numbers.set(id, node));
  }

  /** Whether it has too many nodes to be read whole. */
  get isLarge(): boolean {
    return this.size > 100;
  }

  numberOf(id: string): number | undefined {
    return this.#numbers.get(id);
  }

  /** What to call a node in a line. */
  nameOf(node: number): string {
    return this.facts.names?.[node] || this.ids[node];
  }

  /** The same, or its id where that is a path which ends in its name. */
  pathOf(node: number): string {
    const name = this.nameOf(node);
    return this.ids[node].endsWith(`/${name}`) ? this.ids[node] : name;
  }

  /** All of a node's text. */
  labelOf(node: number): string {
    return this.facts.labels[node] ?? this.ids[node];
  }

  /** The edges that leave a node, or reach it, by the node at their other end. */
  neighboursOf(
    node: number,
    side: "out" | "in",
    among: Adjacency = this,
  ): Map<number, number[]> {
    const { starts, others, edges } = among[side];
    const found = new Map<number, number[]>();
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      const known = found.get(others[at]);
      // Without directions, a loop is listed from both of its ends.
      if (!known) found.set(others[at], [edges[at]]);
      else if (known.at(-1) !== edges[at]) known.push(edges[at]);
    }
    return found;
  }

  /**
   * 1 for each other node that a node reaches, and for each that reaches it.
   * Without directions, all that it is connected to is downstream.
   */
  reachOf(node: number): { downstream: Uint8Array; upstream: Uint8Array } {
    const downstream = reach(this.walks.out, [node]);
    const upstream = reach(this.walks.in, this.directed ? [node] : []);
    downstream[node] = upstream[node] = 0;
    return { downstream, upstream };
  }

  /** The graph as ways follow it. */
  get walks(): Adjacency {
    return this.#walks ??= this.withWaysBack(this.facts.twoWay ?? []);
  }

  degreeOf(node: number): number {
    const along = (side: "out" | "in") =>
      this[side].starts[node + 1] - this[side].starts[node];
    return along("out") + (this.directed ? along("in") : 0);
  }

  /** The nodes of each cluster, with those of the clusters in it. */
  get members(): number[][] {
    if (this.#members) return this.#members;
    const { clusters = [], clusterOf } = this.facts;
    const members = clusters.map((): number[] => []);
    for (let node = 0; clusterOf && node < this.size; node++) {
      for (let at = clusterOf[node]; at >= 0; at = clusters[at].parent) {
        members[at].push(node);
      }
    }
    return this.#members = members;
  }

  /** 1 for each of a few edges without which no cycle is left. */
  get feedback(): Uint8Array {
    return this.#feedback ??= feedbackSet(this);
  }

  /** The sets of nodes that cycles join, the largest first. */
  get knots(): number[][] {
    if (this.#knots) return this.#knots;
    const partition = strongComponents(this);
    const knots = new Map<number, number[]>();
    edgesOnCycles(this, partition).forEach((isOn, edge) => {
      if (isOn) knots.set(partition.groupOf[this.tails[edge]], []);
    });
    partition.groupOf.forEach((knot, node) => knots.get(knot)?.push(node));
    return this.#knots = [...knots.values()]
      .sort((a, b) => b.length - a.length || a[0] - b[0]);
  }
}
