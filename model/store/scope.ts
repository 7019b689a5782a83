import type { AttributeValue } from "../attributes/types.ts";
import type { AttributeListKind } from "../graph/attribute_list.ts";
import { type AnyAttributes, entriesOf, store } from "../graph/attributes.ts";
import type { Node } from "../graph/node.ts";
import { cut, isWounded } from "./cut.ts";
import { NodeIndex } from "./node_index.ts";
import {
  type DefaultsStatement,
  type EdgeStatement,
  type Link,
  type NodeStatement,
  type Opening,
  type Pair,
  type Statement,
  whole,
} from "./statements.ts";

/** What a scope needs of the graph that it belongs to. */
export interface Owner extends AnyAttributes {
  readonly id: string | undefined;
  readonly attributes: Record<Lowercase<AttributeListKind>, AnyAttributes>;
}

/**
 * The contents of one graph or subgraph, in the order in which they are
 * written: attributes and defaults from code, the statements that were read,
 * then the nodes, subgraphs and edges from code.
 */
export class Scope {
  readonly graph: Owner;
  /** A subgraph may be put into several graphs. */
  parents: Scope[] = [];

  /** The statements that were read, a block for each time it was opened. */
  blocks: Statement[][] = [];
  /** For each default that read statements still decide, its last pair. */
  stated: Record<AttributeListKind, Map<string, Pair>> | undefined;
  /** The comments after a root graph's closing brace. */
  trailer: string | undefined;

  nodes: Map<string, NodeStatement> | undefined;
  edges: EdgeStatement[] = [];
  children: Map<Scope, Link> | undefined;
  named: Map<string, Scope[]> | undefined;
  /** In a root: the objects handed out for nodes that only edges name. */
  standIns: Map<string, Node> | undefined;

  /** Whatever has been worked out from the contents. Adding to them voids it. */
  survey: unknown;
  #index: NodeIndex | undefined;
  /** How many statements have died or been wounded since the last settling. */
  #casualties = 0;

  constructor(graph: Owner) {
    this.graph = graph;
  }

  /** Built on first use, and kept current from then on. */
  get index(): NodeIndex {
    return this.#index ??= new NodeIndex(this);
  }

  /** Forgets what is known of the contents, after they were filled directly. */
  reindex(): void {
    this.#index = this.survey = undefined;
  }

  get top(): Scope {
    let top: Scope | undefined = this.parents[0];
    while (top?.parents.length) top = top.parents[0];
    return top ?? this;
  }

  /** Whether this is `other`, or lies anywhere below it. */
  isWithin(other: Scope): boolean {
    return this === other || this.#lineage().includes(other);
  }

  /** The statements of one block, or of the whole, in the order of writing. */
  statements(block?: Statement[]): Statement[] {
    this.settle();
    const { blocks } = this;
    const found = !block || block === blocks[0] ? this.#ownDefaults() : [];
    for (const statements of block ? [block] : blocks) {
      for (const statement of statements) {
        const current = statement.kind === "defaults"
          ? this.#stillStated(statement)
          : statement;
        if (current) found.push(current);
      }
    }
    if (block && block !== blocks.at(-1)) return found;
    for (const statement of this.nodes?.values() ?? []) found.push(statement);
    for (const [child, link] of this.children ?? []) {
      if (!link.read) found.push(whole(child, link));
    }
    for (const statement of this.edges) found.push(statement);
    return found;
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
  added(statement: NodeStatement | EdgeStatement | Opening): void {
    if (this.parents.length === 0) this.#take(statement);
    else for (const scope of this.#lineage()) scope.#take(statement);
    // A graph that is edited for ever and never written must not grow for ever.
    if (this.blocks.length === 0 && this.#casualties > this.edges.length + 64) {
      this.settle();
    }
  }

  /** Tells this scope and those above it that a statement died or was wounded. */
  removed(): void {
    this.#casualties++;
    for (const scope of this.#lineage()) {
      if (scope.#index) scope.#index.shrunk = true;
    }
  }

  /** Takes a default that code has set or unset away from the read statements. */
  overrule(kind: AttributeListKind, key: string): void {
    if (this.stated?.[kind].delete(key) && kind === "Graph") {
      store(this.graph, key, undefined);
    }
    if (kind === "Graph") return;
    for (const scope of this.#lineage()) scope.survey = undefined;
  }

  /** Changes a graph attribute where it was read, as its place has meaning. */
  restate(key: string, value: AttributeValue): void {
    const pair = this.stated?.Graph.get(key);
    if (pair) pair[1] = value;
  }

  /** Drops dead statements, and cuts wounded edges into what is left of them. */
  settle(): void {
    if (this.#casualties === 0) return;
    this.#casualties = 0;
    const pieces: EdgeStatement[] = [];
    for (const list of [...this.blocks, this.edges] as Statement[][]) {
      for (const statement of list.splice(0)) {
        if (!isLive(statement)) continue;
        if (statement.kind !== "edge" || !isWounded(statement)) {
          list.push(statement);
          continue;
        }
        for (const piece of cut(statement)) {
          list.push(piece);
          pieces.push(piece);
        }
      }
    }
    for (const piece of pieces) this.added(piece);
  }

  #take(statement: NodeStatement | EdgeStatement | Opening): void {
    this.survey = undefined;
    if (this.#index?.isWasteful) this.#index = undefined;
    this.#index?.add(statement);
  }

  /** This scope and all above it. */
  #lineage(): Scope[] {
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
    if (pairs.length > 0 || statement.inside) return { ...statement, pairs };
  }
}

function isLive(statement: Statement): boolean {
  switch (statement.kind) {
    case "opening":
      return statement.link.live;
    case "defaults":
      return true;
    case "comment": {
      const { trails } = statement;
      if (trails?.kind === "edge" && !trails.edge) return false;
      return !trails || isLive(trails);
    }
    default:
      return statement.live;
  }
}
