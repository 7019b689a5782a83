// Writes a new graph a statement at a time, as if it were read from DOT.
import type { NodeRef } from "../../model/elements/edge.ts";
import { Node } from "../../model/elements/node.ts";
import {
  Edge,
  type EdgeTarget,
  Subgraph,
} from "../../model/graph/graph_base.ts";
import {
  Digraph,
  Graph,
  type RootGraph,
} from "../../model/graph/root_graph.ts";
import {
  type DefaultsStatement,
  edgeStatement,
  type End,
  hasAttribute,
  hasPort,
  isSubgraphStatement,
  LazyEdgeStatement,
  nodeStatement,
  type Pair,
  refsOf,
  type Scope,
  scopeOf,
  type Statement,
  store,
  type SubgraphStatement,
  targetOf,
} from "../../model/internal.ts";
import type { Kind } from "./settings.ts";

/** The first line of a graph. */
export interface Header {
  readonly id: string | undefined;
  readonly directed: boolean;
  readonly strict: boolean;
}

/** The comments before a statement and inside its list. */
export interface Comments {
  comment?: string;
  inside?: string;
}

/** What all blocks of one graph know. */
interface Shared {
  readonly makeNode: (id: string) => Node;
  readonly nodes: Map<string, Node>;
  /** The ids that each subgraph has named. The root has all. */
  readonly named: Map<Scope, Set<string>>;
  readonly everyId: Set<string>;
}

/** One pair of braces. */
export class Block {
  readonly #scope: Scope;
  readonly #statements: Statement[] = [];
  readonly #shared: Shared;
  readonly #named: Set<string>;
  /** Ids that need a statement, unless the next edges name them in this order. */
  #queue: string[] = [];
  #front = 0;
  #queued: Set<string> | undefined;

  /** Starts a graph. `makeNode` is asked once for each node that gets a statement. */
  static root(
    { id, directed, strict }: Header,
    makeNode = (id: string): Node => new Node(id),
  ): Block {
    const scope = scopeOf(new (directed ? Digraph : Graph)(id, strict));
    const everyId = new Set<string>();
    const named = new Map([[scope, everyId]]);
    return new Block(scope, { makeNode, nodes: new Map(), named, everyId });
  }

  private constructor(scope: Scope, shared: Shared) {
    this.#scope = scope;
    this.#shared = shared;
    scope.blocks.push(this.#statements);
    if (!shared.named.has(scope)) shared.named.set(scope, new Set());
    this.#named = shared.named.get(scope)!;
  }

  /** The graph that a root block writes. */
  get graph(): RootGraph {
    return this.#scope.graph as RootGraph;
  }

  /** The latest statement. */
  get last(): Statement | undefined {
    return this.#statements.at(-1);
  }

  /** Whether a node has a statement of its own anywhere. */
  isDeclared(id: string): boolean {
    return this.#shared.nodes.has(id);
  }

  /** Has a node made here, or put into this subgraph, in as few words as can be. */
  name(id: string): void {
    if (this.#named.has(id)) return;
    this.#note(id);
    this.#queue.push(id);
    (this.#queued ??= new Set()).add(id);
  }

  /** A node statement. A `bare` one leaves the attributes to another, if there is one. */
  node(id: string, bare = false): Node {
    this.#willName([id]);
    return this.#declare(id, bare);
  }

  /** One edge without ports. */
  edge(tail: string, head: string, pairs: Pair[], comments?: Comments): void {
    if (comments) {
      return this.chain([{ id: tail }, { id: head }], pairs, comments);
    }
    if (this.#queued) this.#willName([tail, head]);
    else {
      this.#note(tail);
      this.#note(head);
    }
    const entries = pairs.length > 0 ? flatten(pairs) : undefined;
    this.#statements.push(
      new LazyEdgeStatement(this.#scope, tail, head, entries),
    );
  }

  /** Any edge statement. Subgraphs among its ends come from `open`. */
  chain(ends: End[], pairs: Pair[], comments?: Comments): void {
    const [tail, head] = ends as NodeRef[];
    const isPlain = (end: End): boolean => "id" in end && !hasPort(end);
    if (!comments && ends.length === 2 && ends.every(isPlain)) {
      return this.edge(tail.id, head.id, pairs);
    }
    this.#willName(ends.flatMap(refsOf).map(({ id }) => id));
    const edge = new Edge(ends.map(targetOf) as EdgeTarget[]);
    for (const pair of pairs) store(edge.attributes, ...pair);
    edge.comment = comments?.comment;
    edge.attributes.comment = comments?.inside;
    for (const end of ends) {
      if (isSubgraphStatement(end)) (end.inner as Scope).isEnd = true;
    }
    this.#statements.push(edgeStatement(this.#scope, edge, ends, true));
  }

  /** `node […]` and its like. Graph attributes are a statement each, by default. */
  defaults(
    list: Kind,
    pairs: Pair[],
    like: Partial<DefaultsStatement> = {},
  ): void {
    const { assigns = list === "Graph", comment, inside } = like;
    if (pairs.length === 0 && !comment && !inside) return;
    this.flush();
    const { graph } = this.#scope;
    const view = graph.attributes[list.toLowerCase() as Lowercase<Kind>];
    pairs = pairs.map(([key, value]) => [key, value]);
    for (const pair of pairs) {
      this.#scope.state(list, pair);
      if (list === "Graph") store(graph, ...pair);
      if (!assigns || hasAttribute(view, pair[0])) store(view, ...pair);
    }
    this.#statements.push({
      kind: "defaults",
      list,
      assigns,
      pairs,
      comment,
      inside,
    });
  }

  /** A comment on lines of its own, or at the end of the latest statement's. */
  comment(text: string, trails = false): void {
    if (!trails) this.flush();
    const last = trails ? this.last : undefined;
    this.#statements.push({ kind: "comment", text, trails: last });
  }

  /** Opens a subgraph, or continues one, for use as an edge's end. */
  open(id: string | undefined, comment?: string): [SubgraphStatement, Block] {
    this.flush();
    const scope = this.#scope;
    let inner = id === undefined ? undefined : scope.named?.get(id)?.[0];
    if (!inner) scope.link(inner = scopeOf(new Subgraph(id)), true);
    inner.graph.comment ??= comment;
    const opened = new Block(inner, this.#shared);
    const link = scope.children!.get(inner)!;
    return [
      { kind: "subgraph", inner, block: opened.#statements, link },
      opened,
    ];
  }

  /** The same, as a statement. */
  subgraph(id: string | undefined, comment?: string): Block {
    const [statement, opened] = this.open(id, comment);
    this.#statements.push(statement);
    return opened;
  }

  /** Gives a statement to each id that `name` has put off. A block ends with this. */
  flush(until?: string): void {
    while (this.#queued && this.#queue[this.#front] !== until) {
      this.#declare(this.#dequeue(), true);
    }
  }

  /** Makes way for a statement that names `ids`, so that nodes keep their order. */
  #willName(ids: string[]): void {
    const due = this.#queued &&
      [...new Set(ids)].filter((id) =>
        this.#queued!.has(id) || !this.#named.has(id)
      );
    if (due?.length) {
      this.flush(due[0]);
      const next = this.#queue.slice(this.#front, this.#front + due.length);
      if (next.some((id, at) => id !== due[at])) this.flush();
      else next.forEach(() => this.#dequeue());
    }
    for (const id of ids) this.#note(id);
  }

  #dequeue(): string {
    const id = this.#queue[this.#front++];
    this.#queued!.delete(id);
    if (this.#front === this.#queue.length) {
      [this.#queue, this.#front, this.#queued] = [[], 0, undefined];
    }
    return id;
  }

  #note(id: string): void {
    this.#named.add(id);
    if (this.#named !== this.#shared.everyId) this.#shared.everyId.add(id);
  }

  #declare(id: string, bare: boolean): Node {
    const { nodes, makeNode } = this.#shared;
    let node = nodes.get(id);
    if (!node) nodes.set(id, node = makeNode(id));
    this.#statements.push(nodeStatement(this.#scope, node, bare));
    return node;
  }
}

/** A node with its own attributes and its comments. */
export function newNode(id: string, pairs: Pair[], comments?: Comments): Node {
  const node = new Node(id);
  for (const pair of pairs) store(node.attributes, ...pair);
  node.comment = comments?.comment;
  node.attributes.comment = comments?.inside;
  return node;
}

/** Keys and values in turn. `flat` takes ten times as long. */
function flatten(pairs: Pair[]): unknown[] {
  const entries = new Array(2 * pairs.length);
  pairs.forEach(([key, value], at) => {
    entries[2 * at] = key;
    entries[2 * at + 1] = value;
  });
  return entries;
}
