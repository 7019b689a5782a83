// Nodes and edges as numbers, with each node's edges side by side.

/** Each node's edges in one direction, in compressed sparse rows. */
export interface Rows {
  /** The entries of node `n` run from `starts[n]` to `starts[n + 1]`. */
  readonly starts: Int32Array;
  /** For each entry, the node at the other end, and the edge. */
  readonly others: Int32Array;
  readonly edges: Int32Array;
}

/** Which nodes are joined. In an undirected graph, `out` and `in` are the same. */
export class Adjacency {
  readonly size: number;
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  readonly directed: boolean;
  #out: Rows | undefined;
  #in: Rows | undefined;

  constructor(
    size: number,
    tails: ArrayLike<number>,
    heads: ArrayLike<number>,
    directed: boolean,
  ) {
    this.size = size;
    this.tails = new Int32Array(tails);
    this.heads = new Int32Array(heads);
    this.directed = directed;
  }

  get out(): Rows {
    return this.#out ??= this.#rows(this.tails, this.heads);
  }

  get in(): Rows {
    if (!this.directed) return this.out;
    return this.#in ??= this.#rows(this.heads, this.tails);
  }

  /** The same nodes and edges, and after those each of the `twoWay` ones turned round. */
  withWaysBack(twoWay: readonly number[]): Adjacency {
    const { size, tails, heads, directed } = this;
    return !directed || twoWay.length === 0 ? this : new Adjacency(
      size,
      [...tails, ...twoWay.map((edge) => heads[edge])],
      [...heads, ...twoWay.map((edge) => tails[edge])],
      true,
    );
  }

  /** A counting sort, which keeps the edges of each node in their order. */
  #rows(from: Int32Array, to: Int32Array): Rows {
    const { size, directed } = this;
    const starts = new Int32Array(size + 1);
    for (let edge = 0; edge < from.length; edge++) {
      starts[from[edge]]++;
      if (!directed) starts[to[edge]]++;
    }
    for (let node = 0; node < size; node++) starts[node + 1] += starts[node];
    const others = new Int32Array(starts[size]);
    const edges = new Int32Array(starts[size]);
    for (let edge = from.length; edge--;) {
      let at = --starts[from[edge]];
      others[at] = to[edge];
      edges[at] = edge;
      if (directed) continue;
      others[at = --starts[to[edge]]] = from[edge];
      edges[at] = edge;
    }
    return { starts, others, edges };
  }
}
