import type { AttributeValue } from "../attributes/types.ts";
import type { AttributeListKind } from "../elements/attribute_list.ts";
import {
  type AnyAttributes,
  entriesOf,
  hasAttribute,
  store,
} from "../elements/attributes.ts";
import { SCOPE } from "../elements/keys.ts";
import type { Node } from "../elements/node.ts";
import { cut, hasRemovedEnds } from "./cut.ts";
import { NodeIndex } from "./node_index.ts";
import {
  type DefaultsStatement,
  type EdgeStatement,
  isSubgraphStatement,
  type Link,
  type NodeStatement,
  type Owner,
  type Pair,
  type ScopeLike,
  type Statement,
  type SubgraphStatement,
  whole,
} from "./statements.ts";

/**
 * The contents of one graph or subgraph, in the order in which they are
 * written: attributes and defaults from code, the statements that were read,
 * then the nodes, subgraphs and edges from code.
 */
export class Scope implements ScopeLike {
  readonly graph: Owner;
  readonly Edge: ScopeLike["Edge"];
  /** A subgraph may be put into several graphs. */
  parents: Scope[] = [];

  /** The statements that were read, a block for each time it was opened. */
  blocks: Statement[][] = [];
  /** For each default that read statements still decide, its last pair. */
  stated: Record<AttributeListKind, Map<string, Pair>> | undefined;
  /** Whether code has taken any default away from them. */
  hasOverriddenDefaults = false;
  /** The comments after a root graph's closing brace. */
  trailer: string | undefined;

  nodes: Map<string, NodeStatement> | undefined;
  edges: EdgeStatement[] = [];
  children: Map<Scope, Link> | undefined;
  named: Map<string, Scope[]> | undefined;
  /** In a root: the objects handed out for nodes that only edges name. */
  implicitNodes: Map<string, Node> | undefined;

  /** Whatever has been worked out from the contents. Adding to them may void it. */
  orderIndex:
    | { tryAdd(statement: NodeStatement | EdgeStatement): boolean }
    | undefined;
  /** The last order index, while it is still right about subgraphs that are ends. */
  endsIndex: unknown;
  /** Which nodes are joined, as `query/` found it. Any change of statements voids it. */
  adjacency: unknown;
  /** Whether it was read as an edge's end. */
  isEnd = false;
  /** Statements that go after others at the next compaction. */
  #inserts: Map<Statement, EdgeStatement[]> | undefined;
  /** The order of `nodes`, which renaming upsets until the next compaction. */
  #nodeOrder: NodeStatement[] | undefined;
  #index: NodeIndex | undefined;
  /** How many statements have been removed or lost an end since the last compaction. */
  #pendingRemovals = 0;

  constructor(graph: Owner, Edge: ScopeLike["Edge"]) {
    this.graph = graph;
    this.Edge = Edge;
  }

  /** Built on first use, and kept current from then on. */
  get index(): NodeIndex {
    return this.#index ??= new NodeIndex(this);
  }

  /** Forgets what is known of the contents, after they were filled directly. */
  reindex(): void {
    this.#index = this.orderIndex = this.endsIndex = undefined;
    this.adjacency = undefined;
  }

  get top(): Scope {
    let top: Scope | undefined = this.parents[0];
    while (top?.parents.length) top = top.parents[0];
    return top ?? this;
  }

  /** The latest node statement for `id` here or below. A flat graph needs no index. */
  declaration(id: string): NodeStatement | undefined {
    return this.children || this.blocks.length > 0
      ? this.index.declaration(id)
      : this.nodes?.get(id);
  }

  /** Whether this is `other`, or lies anywhere below it. */
  isWithin(other: ScopeLike): boolean {
    return this === other || this.#selfAndAncestors().includes(other as Scope);
  }

  /** The statements of one block, or of the whole, in the order of writing. */
  statements(block?: Statement[]): Statement[] {
    this.compact();
    const { blocks } = this;
    const head = !block || block === blocks[0] ? this.#ownDefaults() : [];
    const all = block ?? (blocks.length === 1 ? blocks[0] : blocks.flat());
    const read = this.hasOverriddenDefaults
      ? all.flatMap((s) =>
        s.kind === "defaults" ? this.#stillStated(s) ?? [] : s
      )
      : all;
    if (block && block !== blocks.at(-1)) return head.concat(read);
    const added: Statement[] = this.nodes ? [...this.nodes.values()] : [];
    for (const [child, link] of this.children ?? []) {
      if (!link.read) added.push(whole(child, link));
    }
    return head.concat(read, added, this.edges);
  }

  /** Records that `child` is in this scope. */
  link(child: Scope, read: boolean): Link {
    const link = { read, live: true };
    (this.children ??= new Map()).set(child, link);
    child.parents = [...child.parents, this];
    const id = child.graph.id;
    if (id !== undefined) {
      const namesakes = (this.named ??= new Map()).get(id);
      if (namesakes) namesakes.push(child);
      else this.named.set(id, [child]);
    }
    return link;
  }

  unlink(child: Scope): void {
    this.children!.get(child)!.live = false;
    this.children!.delete(child);
    child.parents = child.parents.filter((parent) => parent !== this);
    const id = child.graph.id!;
    const namesakes = this.named?.get(id);
    if (namesakes?.length === 1) this.named!.delete(id);
    else namesakes?.splice(namesakes.indexOf(child), 1);
    this.removed();
  }

  /** Tells this scope and those above it of a new statement. */
  added(statement: NodeStatement | EdgeStatement | SubgraphStatement): void {
    const isAlone = this.parents.length === 0 && !this.#index &&
      !this.endsIndex && !this.orderIndex && !this.adjacency;
    if (statement.kind === "node") this.#nodeOrder?.push(statement);
    if (!isAlone) this.#announce(statement, true);
    // A graph that is edited for ever and never written must not grow for ever.
    if (
      this.blocks.length === 0 && this.#pendingRemovals > this.edges.length + 64
    ) {
      this.compact();
    }
  }

  #announce(
    statement: NodeStatement | EdgeStatement | SubgraphStatement,
    isLast: boolean,
  ): void {
    let changesEnds = statement.kind === "subgraph"
      ? statement.inner.blocks.length > 0 || !!statement.inner.children
      : statement.kind === "edge" && statement.ends.some(isSubgraphStatement);
    for (const scope of this.#selfAndAncestors()) {
      scope.adjacency = undefined;
      changesEnds ||= scope.isEnd;
      if (changesEnds) scope.endsIndex = undefined;
      if (scope.#index?.isWorthRebuilding) scope.#index = undefined;
      scope.#index?.add(statement);
      const survives = isLast && !changesEnds && scope.#index &&
        statement.kind !== "subgraph" && scope.orderIndex?.tryAdd(statement);
      if (!survives) scope.orderIndex = undefined;
    }
  }

  /** Adds edges between nodes that `statement` has made, so no order index suffers. */
  insertAfter(statement: EdgeStatement, parts: EdgeStatement[]): void {
    (this.#inserts ??= new Map()).set(statement, parts);
    this.removed();
    for (const scope of this.#selfAndAncestors()) {
      for (const part of parts) scope.#index?.add(part);
    }
  }

  /** Tells this scope and those above it that a statement was removed or lost an end. */
  removed(): void {
    this.#pendingRemovals++;
    for (const scope of this.#selfAndAncestors()) {
      scope.adjacency = undefined;
      if (scope.#index) scope.#index.shrunk = true;
    }
  }

  /** Tells this scope and those above it that `from` has another id. `top` keeps its index. */
  renamed(from: string, top: Scope): void {
    const statement = this.nodes?.get(from);
    if (statement && statement.node.id !== from) {
      if (!this.#nodeOrder) this.#pendingRemovals++;
      this.#nodeOrder ??= [...this.nodes!.values()];
      this.nodes!.set(statement.node.id, statement).delete(from);
    }
    for (const scope of this.#selfAndAncestors()) {
      const index = scope.#index;
      scope.reindex();
      if (scope === top) scope.#index = index;
    }
  }

  /** Takes a default that code has set or unset away from the read statements. */
  overrideDefault(kind: AttributeListKind, key: string): void {
    if (this.stated?.[kind].delete(key)) {
      this.hasOverriddenDefaults = true;
      if (kind === "Graph") store(this.graph, key, undefined);
    }
    if (kind === "Graph") return;
    for (const scope of this.#selfAndAncestors()) scope.orderIndex = undefined;
  }

  /**
   * Changes a graph attribute where it was read, as its place has meaning. A new
   * title goes after what was read, or the clusters there would inherit it.
   */
  restate(key: string, value: AttributeValue): void {
    const pair = this.stated?.Graph.get(key);
    if (pair) pair[1] = value;
    else if (
      key === "label" && this.blocks.length > 0 && this.children &&
      !hasAttribute(this.graph.attributes.graph, key)
    ) {
      const pairs: Pair[] = [[key, value]];
      this.state("Graph", pairs[0]);
      this.blocks.at(-1)!.push({
        kind: "defaults",
        list: "Graph",
        assigns: true,
        pairs,
      });
    }
  }

  /** Records that a read statement decides a default. */
  state(kind: AttributeListKind, pair: Pair): void {
    this.stated ??= { Graph: new Map(), Node: new Map(), Edge: new Map() };
    this.stated[kind].set(pair[0], pair);
  }

  /** Drops dead statements, and cuts edges that lost an end into what is left of them. */
  compact(): void {
    if (this.#pendingRemovals === 0) return;
    this.#pendingRemovals = 0;
    for (const statement of new Set(this.#nodeOrder)) {
      const { id } = statement.node;
      if (this.nodes!.get(id) !== statement) continue;
      this.nodes!.delete(id);
      this.nodes!.set(id, statement);
    }
    this.#nodeOrder = undefined;
    const inserts = this.#inserts;
    this.#inserts = undefined;
    const pieces: EdgeStatement[] = [];
    const current = (statement: EdgeStatement): EdgeStatement[] => {
      if (!statement.live) return [];
      if (!hasRemovedEnds(statement)) return [statement];
      const left = cut(statement);
      for (const piece of left) pieces.push(piece);
      return left;
    };
    for (const list of [...this.blocks, this.edges] as Statement[][]) {
      // The edge that takes over a comment at the end of the last one's line.
      let lastPiece: EdgeStatement | undefined;
      for (const statement of list.splice(0)) {
        if (statement.kind === "edge") {
          const parts = inserts?.get(statement);
          const all = parts
            ? [statement, ...parts].flatMap(current)
            : current(statement);
          for (const piece of all) list.push(piece);
          lastPiece = all.at(-1);
        } else if (
          statement.kind === "comment" && statement.trails?.kind === "edge"
        ) {
          if (lastPiece?.edge) list.push({ ...statement, trails: lastPiece });
        } else if (isLive(statement)) list.push(statement);
      }
    }
    for (const piece of pieces) this.#announce(piece, false);
  }

  /** This scope and all above it. */
  #selfAndAncestors(): Scope[] {
    const found: Scope[] = [this];
    let forked = false;
    for (const { parents } of found) {
      forked ||= parents.length > 1;
      for (const parent of parents) {
        if (!forked || !found.includes(parent)) found.push(parent);
      }
    }
    return found;
  }

  #ownDefaults(): Statement[] {
    const found: Statement[] = [];
    const { graph, stated } = this;
    const add = (list: AttributeListKind, from: AnyAttributes): void => {
      if (from.size === 0) return;
      const pairs = entriesOf(from).filter(([key]) => !stated?.[list].has(key));
      const assigns = from === graph;
      const comment = assigns ? undefined : from.comment;
      if (pairs.length > 0 || comment) {
        found.push({ kind: "defaults", list, assigns, pairs, comment });
      }
    };
    add("Graph", graph);
    add("Graph", graph.attributes.graph);
    add("Edge", graph.attributes.edge);
    add("Node", graph.attributes.node);
    return found;
  }

  #stillStated(statement: DefaultsStatement): Statement | undefined {
    const stated = this.stated![statement.list];
    const pairs = statement.pairs.filter(([key]) => stated.has(key));
    if (pairs.length === statement.pairs.length) return statement;
    if (pairs.length > 0 || statement.inside) {
      return { ...statement, pairs, origin: statement };
    }
  }
}

/** The contents of a graph or subgraph. */
export function scopeOf(graph: object): Scope {
  return (graph as { [SCOPE]: Scope })[SCOPE];
}

function isLive(statement: Statement): boolean {
  switch (statement.kind) {
    case "subgraph":
      return statement.link.live;
    case "defaults":
      return true;
    case "comment":
      return !statement.trails || isLive(statement.trails);
    default:
      return statement.live;
  }
}
