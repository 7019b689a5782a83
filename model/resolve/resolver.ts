// What DOT means: the rules of Graphviz's own reader, in one place.
//
// Needs: to be told a graph's statements in order, from its syntax or its model.
// Leaves: itself, as the resolved graph.
import { isClusterName } from "../attributes/is_cluster_name.ts";
import { isTrue } from "../attributes/is_true.ts";
import { newRegion, type Region } from "./region.ts";
import { type Kind, overlay, type Pairs, type Settings } from "./settings.ts";

/**
 * A graph as Graphviz's reader leaves it. Nodes and single edges are known by
 * their numbers, which are in Graphviz's order. It is plain data.
 */
export interface ResolvedGraph<Value> {
  readonly directed: boolean;
  readonly strict: boolean;
  readonly root: Region<Value>;
  readonly ids: string[];
  readonly numbers: Map<string, number>;
  /** For each node, the defaults that reached it, and what is set on it. */
  readonly nodeDefaults: Settings<Value>[];
  readonly nodePairs: Pairs<Value>[];
  readonly tails: number[];
  readonly heads: number[];
  /** The same for each edge. Its ports are `tailport` and `headport`. */
  readonly edgeDefaults: Settings<Value>[];
  readonly edgePairs: Pairs<Value>[];
}

/** The attributes in force on a node. Nodes without their own share the map. */
export function nodeAttributes<Value>(
  graph: ResolvedGraph<Value>,
  node: number,
): Settings<Value> {
  return overlay(graph.nodeDefaults[node], graph.nodePairs[node]);
}

/** The same for an edge. */
export function edgeAttributes<Value>(
  graph: ResolvedGraph<Value>,
  edge: number,
): Settings<Value> {
  return overlay(graph.edgeDefaults[edge], graph.edgePairs[edge]);
}

/** A node at an edge's end. */
export interface End<Value> {
  node: number;
  port?: Value;
}

const NO_PAIRS: Pairs<never> = [];

export class Resolver<Value> implements ResolvedGraph<Value> {
  readonly directed: boolean;
  readonly strict: boolean;
  readonly root: Region<Value>;
  readonly ids: string[] = [];
  readonly numbers = new Map<string, number>();
  readonly nodeDefaults: Settings<Value>[] = [];
  readonly nodePairs: Pairs<Value>[] = [];
  readonly tails: number[] = [];
  readonly heads: number[] = [];
  readonly edgeDefaults: Settings<Value>[] = [];
  readonly edgePairs: Pairs<Value>[] = [];
  readonly #textOf: (value: Value) => string;
  readonly #subgraphs = new Map<Region<Value>, Map<string, Region<Value>>>();
  #subgraphCount = 0;
  readonly #keyed = new Map<string, number>();
  /** In a strict graph: the edge from one node to another, and where it is stated. */
  readonly #joined = new Map<number, number>();
  readonly #statedIn = new Map<Region<Value>, Map<number, number>>();
  /** The lists of pairs that no statement shares, and so may grow. */
  readonly #grown = new Set<Pairs<Value>>();

  constructor(
    { id, directed, strict }: {
      id: string | undefined;
      directed: boolean;
      strict: boolean;
    },
    textOf: (value: Value) => string,
  ) {
    this.directed = directed;
    this.strict = strict;
    this.root = newRegion(id, 0);
    this.#textOf = textOf;
  }

  /** The subgraph that `id` opens in `parent`. One without a name is always new. */
  open(parent: Region<Value>, id: string | undefined): Region<Value> {
    let named = this.#subgraphs.get(parent);
    let region = named?.get(id!);
    if (!region) {
      region = newRegion(id, ++this.#subgraphCount, parent);
      parent.children.push(region);
      if (id !== undefined) {
        if (!named) this.#subgraphs.set(parent, named = new Map());
        named.set(id, region);
      }
      this.#markCluster(region);
    }
    for (const kind of ["Graph", "Node", "Edge"] as const) {
      region.defaults[kind] = overlay(
        parent.defaults[kind],
        region.stated[kind],
      );
    }
    return region;
  }

  /** Sets a region's own attributes, or the defaults for what it makes later. */
  setDefaults(region: Region<Value>, kind: Kind, pairs: Pairs<Value>): void {
    if (kind === "Graph") {
      region.attributes = overlay(region.attributes, pairs);
      this.#markCluster(region);
    }
    // `key` names one edge, and Graphviz ignores it as a default.
    if (kind === "Edge") pairs = pairs.filter(([key]) => key !== "key");
    region.stated[kind] = overlay(region.stated[kind], pairs);
    region.defaults[kind] = overlay(region.defaults[kind], pairs);
  }

  /** The node `id`, which is made where it is first named. */
  name(region: Region<Value>, id: string): number {
    let node = this.numbers.get(id);
    if (node === undefined) {
      this.numbers.set(id, node = this.ids.push(id) - 1);
      this.nodeDefaults.push(region.defaults.Node);
      this.nodePairs.push(NO_PAIRS);
    }
    if (region.parent) region.named.add(node);
    return node;
  }

  /** Adds to a node's attributes. */
  describe(node: number, pairs: Pairs<Value>): void {
    this.nodePairs[node] = this.#joinPairs(this.nodePairs[node], pairs);
  }

  /** Nodes between braces are a subgraph: each counts once, and the older is first. */
  group(nodes: number[]): End<Value>[] {
    this.#subgraphCount++;
    return [...new Set(nodes)].sort((a, b) => a - b).map((node) => ({ node }));
  }

  /**
   * States an edge, and gives its number: the next, or that of one which `strict`
   * or its `key` makes it the same as. If Graphviz ignores the statement, it gives
   * the complement of the edge that is in the way.
   */
  link(
    region: Region<Value>,
    tail: number,
    head: number,
    pairs: Pairs<Value>,
    tailPort?: Value,
    headPort?: Value,
  ): number {
    const next = this.tails.length;
    const key = pairs.length > 0
      ? pairs.findLast(([name]) => name === "key")
      : undefined;
    const edge = key || this.strict
      ? this.#identify(region, tail, head, key && this.#textOf(key[1]))
      : next;
    if (edge < 0) return edge;
    if (edge === next) {
      this.tails.push(tail);
      this.heads.push(head);
      this.edgeDefaults.push(region.defaults.Edge);
      this.edgePairs.push(NO_PAIRS);
    } else if (this.tails[edge] !== tail) {
      [tailPort, headPort] = [headPort, tailPort];
    }
    if (headPort !== undefined) pairs = [["headport", headPort], ...pairs];
    if (tailPort !== undefined) pairs = [["tailport", tailPort], ...pairs];
    this.edgePairs[edge] = this.#joinPairs(this.edgePairs[edge], pairs);
    return edge;
  }

  #markCluster(region: Region<Value>): void {
    const flag = region.attributes.get("cluster");
    region.isCluster = !!region.parent && (isClusterName(region.id) ||
      flag !== undefined && isTrue(this.#textOf(flag)));
  }

  #joinPairs(known: Pairs<Value>, more: Pairs<Value>): Pairs<Value> {
    if (more.length === 0) return known;
    if (known.length === 0) return more;
    if (!this.#grown.has(known)) this.#grown.add(known = [...known]);
    for (const pair of more) (known as Pairs<Value>[0][]).push(pair);
    return known;
  }

  /**
   * A strict graph refuses an edge with a new key only if the subgraph at hand
   * already has one between its nodes, and in the same direction.
   */
  #identify(
    region: Region<Value>,
    tail: number,
    head: number,
    key: string | undefined,
  ): number {
    const next = this.tails.length;
    const ways = this.directed
      ? [pairNumber(tail, head, true)]
      : [pairNumber(tail, head, true), pairNumber(head, tail, true)];
    const near = region.parent ? this.#statedIn.get(region) : this.#joined;
    let edge: number | undefined;
    if (key === undefined) {
      for (const way of ways) edge ??= near?.get(way);
      for (const way of ways) edge ??= this.#joined.get(way);
    } else {
      for (const way of ways) edge ??= this.#keyed.get(`${way} ${key}`);
      if (edge === undefined) {
        if (near?.has(ways[0])) return ~near.get(ways[0])!;
        this.#keyed.set(`${ways[0]} ${key}`, next);
      }
    }
    edge ??= next;
    if (!this.strict) return edge;
    const way = edge === next || this.tails[edge] === tail ? ways[0] : ways[1];
    this.#joined.set(way, edge);
    for (let at = region; at.parent; at = at.parent) {
      if (!this.#statedIn.has(at)) this.#statedIn.set(at, new Map());
      if (this.#statedIn.get(at)!.has(way)) break;
      this.#statedIn.get(at)!.set(way, edge);
    }
    return edge;
  }
}

/** One number for two nodes. A `Map` holds fewer than 2 ** 25 of them. */
export function pairNumber(
  tail: number,
  head: number,
  directed: boolean,
): number {
  return directed || tail <= head
    ? tail * 2 ** 25 + head
    : head * 2 ** 25 + tail;
}
