// Answers what depends on the order of statements: under which defaults a node
// or edge is made, and which nodes a subgraph stands for as an edge's end.
//
// It needs a scope, and leaves a cache on it that additions update or drop. One
// traversal counts time in `node […]` and `edge […]` statements. Each subgraph
// keeps the history of its defaults, and each node and edge the time and
// subgraph of its creation, so the defaults in force are a binary search in
// each subgraph around it.
import type { AttributeValue } from "../attributes/types.ts";
import type { Node } from "../elements/node.ts";
import type { Scope } from "./scope.ts";
import {
  type EdgeStatement,
  isSubgraphStatement,
  names,
  type NodeStatement,
  type Pair,
  refsOf,
  type ScopeLike,
  type SubgraphStatement,
  whole,
} from "./statements.ts";
import { traverse } from "./traverse.ts";

/** A subgraph as Graphviz has it: all openings of one name in one parent. */
interface Region {
  readonly parent: Region | undefined;
  readonly children: Map<unknown, Region>;
  /** Each default's values, with the time at which each was set. */
  readonly Node: Map<string, [time: number, value: AttributeValue][]>;
  readonly Edge: Map<string, [time: number, value: AttributeValue][]>;
  /** The stretches of the log of names that lie inside it. */
  readonly stretches: [start: number, end: number][];
}

/** Where and when a node or an edge is made. */
export interface Creation {
  readonly statement: NodeStatement | EdgeStatement;
  readonly region: Region;
  readonly time: number;
  /** Less for a node or edge that Graphviz makes sooner than another. */
  readonly order: number;
}

/** Added to the order of what follows a scope's own nodes, so that more fit in. */
const LATE = 2 ** 30;

export class OrderIndex {
  readonly nodes = new Map<string, Creation>();
  /** The node statements of each id that has several `Node` objects, in order. */
  readonly duplicates = new Map<string, NodeStatement[]>();
  /** The nodes that a subgraph holds when it serves as an edge's end. */
  readonly members = new Map<SubgraphStatement, string[]>();
  /** For each of those nodes, the ends through which it has edges. */
  readonly ends = new Map<string, [EdgeStatement, number][]>();
  readonly #scope: Scope;
  readonly #edges = new Map<EdgeStatement, Creation>();
  /** What `edges` still lacks: a map of them all is half the cost, and seldom asked for. */
  #pending: (Creation | [whole: EdgeStatement, parts: EdgeStatement[]])[] = [];
  #region!: Region;
  /** For each subgraph, the order of the first node that it could make. */
  readonly #opened = new Map<ScopeLike, number>();
  #created = 0;

  /** The order index of `scope`, made again if `isCurrent` rejects the last one. */
  static of(
    scope: Scope,
    isCurrent?: (orderIndex: OrderIndex) => boolean,
  ): OrderIndex {
    const last = scope.orderIndex as OrderIndex | undefined;
    if (last && (!isCurrent || isCurrent(last))) return last;
    return scope.orderIndex = scope.endsIndex = new OrderIndex(scope);
  }

  /** An order index of which only `members` and `ends` need to be current. */
  static ofEnds(scope: Scope): OrderIndex {
    return scope.endsIndex as OrderIndex | undefined ??
      OrderIndex.of(scope, () => false);
  }

  private constructor(scope: Scope) {
    const { index, index: { hasSubgraphEnds } } = scope;
    const log: string[] = [];
    const regions = new Map<SubgraphStatement, Region>();
    let region = newRegion(undefined);
    let time = 0;
    let late = 0;
    this.#scope = scope;
    traverse(whole(scope), {
      enter: (subgraph) => {
        if (!subgraph.link.read && region === this.#region) late = LATE;
        if (!this.#opened.has(subgraph.inner)) {
          this.#opened.set(subgraph.inner, late + this.#created);
        }

        const name = subgraph.inner.graph.id ?? subgraph.inner;
        const inner = region.children.get(name) ?? newRegion(region);
        region.children.set(name, inner);
        regions.set(subgraph, region = inner);
        this.#region ??= region;
        region.stretches.push([log.length, log.length]);
      },
      leave: () => {
        region.stretches.at(-1)![1] = log.length;
        region = region.parent!;
      },
      defaults: ({ list, pairs }) => {
        if (list === "Graph") return;
        time++;
        for (const [key, value] of pairs) {
          append(region[list], key, [time, value]);
        }
      },
      name: (id, statement) => {
        if (hasSubgraphEnds) log.push(id);
        if (!this.nodes.has(id)) {
          if (
            statement.kind === "edge" && !statement.read &&
            statement.scope === scope
          ) late = LATE;
          const order = late + this.#created++;

          this.nodes.set(id, { statement, region, time, order });
        }
        if (
          statement.kind === "node" &&
          (this.duplicates.has(id) || index.isDuplicated(id))
        ) append(this.duplicates, id, statement);
      },
      edge: (statement) => {
        const order = this.#created++;
        this.#pending.push({ statement, region, time, order });
        statement.ends.forEach((end, position) => {
          if (!isSubgraphStatement(end)) return;
          const { stretches } = regions.get(end)!;
          const ids = new Set<string>();
          for (const [start, end] of stretches) {
            for (let at = start; at < end; at++) ids.add(log[at]);
          }
          this.members.set(end, [...ids]);
          for (const id of ids) append(this.ends, id, [statement, position]);
        });
      },
    });
  }

  get edges(): ReadonlyMap<EdgeStatement, Creation> {
    const edges = this.#edges;
    for (const item of this.#pending) {
      if (!Array.isArray(item)) {
        edges.set(item.statement as EdgeStatement, item);
      } else if (edges.has(item[0])) {
        for (const part of item[1]) edges.set(part, edges.get(item[0])!);
      }
    }
    this.#pending = [];
    return edges;
  }

  /** Takes in that a statement was split. Its parts are made where it was. */
  split(whole: EdgeStatement, parts: EdgeStatement[]): void {
    this.#pending.push([whole, parts]);
  }

  /**
   * Takes in a statement that code has added, and says whether the order index is
   * still right. It is, unless the statement is in a subgraph and makes a node.
   */
  tryAdd(statement: NodeStatement | EdgeStatement): boolean {
    const isNode = statement.kind === "node";
    const refs = isNode ? [statement.node] : statement.ends.flatMap(refsOf);
    if (isNode) {
      const { id } = statement.node;
      if (this.duplicates.has(id) || this.#scope.index.isDuplicated(id)) {
        return false;
      }
    }
    const isOwn = statement.scope === this.#scope;
    // All of a scope's own defaults come before what code adds to it.
    const creation = { statement, region: this.#region, time: Infinity };
    for (const { id } of refs) {
      const known = this.nodes.get(id);
      if (known && !names(known.statement, id)) return false;
      if (!isOwn) {
        if (!(known && known.order < this.#opened.get(statement.scope)!)) {
          return false;
        }
      } else if (!known || (isNode && known.order >= LATE)) {
        const order = (isNode ? 0 : LATE) + this.#created++;
        this.nodes.set(id, { ...creation, order });
      }
    }
    if (isOwn && !isNode) {
      this.#pending.push({ ...creation, order: this.#created++ });
    }
    return true;
  }

  /** The `Node` objects of a duplicated id. The one written last is last. */
  objects(id: string, scope: Scope): Node[] {
    const objects = new Set<Node>();
    for (const { node, bare, live, scope: own } of this.duplicates.get(id)!) {
      if (!live || !own.isWithin(scope)) continue;
      // A bare statement writes the attributes only if no other one does.
      if (!bare) objects.delete(node);
      objects.add(node);
    }
    return [...objects];
  }
}

/** The defaults in force at a creation. Those that win come last. */
export function defaultsAt(creation: Creation, list: "Node" | "Edge"): Pair[] {
  const found: Pair[][] = [];
  let region: Region | undefined = creation.region;
  for (; region; region = region.parent) {
    const pairs: Pair[] = [];
    for (const [key, history] of region[list]) {
      let [low, high] = [0, history.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (history[middle][0] <= creation.time) low = middle + 1;
        else high = middle;
      }
      if (low > 0) pairs.push([key, history[low - 1][1]]);
    }
    found.push(pairs);
  }
  return found.reverse().flat();
}

function newRegion(parent: Region | undefined): Region {
  const children = new Map();
  return { parent, children, Node: new Map(), Edge: new Map(), stretches: [] };
}

function append<T>(lists: Map<string, T[]>, key: string, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
