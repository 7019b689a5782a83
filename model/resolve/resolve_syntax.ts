// Tells a `Resolver` the statements of DOT. Each value stays the syntax node that
// states it, so it knows whether it is HTML, and where it stands.
import { NO_CHILDREN } from "../../ast/cursor.ts";
import { NO_LIMITS } from "../../ast/limits.ts";
import { Parser } from "../../ast/parser.ts";
import { Scanner } from "../../ast/scanner.ts";
import type {
  AttributeASTNode,
  AttributeListItemASTNode,
  ClusterStatementASTNode,
  DotStreamItem,
  EdgeASTNode,
  EdgeTargetASTNode,
  GraphASTNode,
  GraphStart,
  LiteralASTNode,
  NodeRefASTNode,
  SubgraphASTNode,
} from "../../ast/types.ts";
import { run, type Task } from "../../common/trampoline.ts";
import { membersOf, type Region } from "./region.ts";
import { type End, type ResolvedGraph, Resolver } from "./resolver.ts";
import type { Kind, Pairs, Settings } from "./settings.ts";

/** A graph that was resolved from its DOT. */
export type ResolvedDot = ResolvedGraph<AttributeASTNode>;

/** A subgraph of such a graph, or its root. */
export type DotRegion = Region<AttributeASTNode>;

/** Attributes of such a graph. */
export type DotSettings = Settings<AttributeASTNode>;

/** Hears where the parts of a graph stand, in source order. */
export interface Listener {
  /** The only defaults that are wanted. Each change of them copies all that are kept. */
  keys?: RegExp;
  /** Each such copy, with how many defaults it holds. */
  copy?(size: number): void;
  /** Each naming of a node, with what its statement sets on it if it is no edge. */
  node?(
    node: number,
    id: LiteralASTNode,
    pairs?: Pairs<AttributeASTNode>,
  ): void;
  /** Each opening of a subgraph. */
  subgraph?(region: DotRegion, statement: SubgraphASTNode): void;
  /** Each setting of defaults, or of a region's attributes, once it is made. */
  defaults?(
    region: DotRegion,
    kind: Kind,
    pairs: Pairs<AttributeASTNode>,
  ): void;
  /**
   * Each edge statement, with the nodes at each link of its chain. A few lines can
   * join two large groups, so it may throw, or give `false` to make no single edges.
   */
  edges?(
    region: DotRegion,
    ends: End<AttributeASTNode>[][],
    pairs: Pairs<AttributeASTNode>,
  ): boolean | void;
}

/** Resolves a graph's syntax tree. */
export function resolveTree(
  graph: GraphASTNode,
  listener: Listener = {},
): ResolvedDot {
  const reader = new Reader(graph, listener);
  run(reader.body(reader.graph.root, graph.children));
  return reader.graph;
}

/** Resolves the first graph of valid DOT, a statement at a time. */
export function resolveDot(dot: string, listener: Listener = {}): ResolvedDot {
  const parser = new Parser(new Scanner(dot), NO_LIMITS, false);
  let reader: Reader | undefined, isOpen = true;
  const top = {
    push(item: DotStreamItem): void {
      if (item.type === "GraphStart") reader = new Reader(item, listener);
      else if (item.type === "GraphEnd") isOpen = false;
      else {
        const rest = reader?.statement(reader.graph.root, item);
        if (rest) run(rest);
      }
    },
  };
  while (isOpen && parser.step(top));
  reader!.settle(reader!.graph.root);
  return reader!.graph;
}

/** The text of an attribute, or `""`, which to Graphviz is the same as none. */
export function valueIn(settings: DotSettings, key: string): string {
  return settings.get(key)?.value.value ?? "";
}

/** Whether a node's or an edge's style keeps it from being drawn. */
export function isInvisible(settings: DotSettings): boolean {
  return /\binvis/.test(valueIn(settings, "style"));
}

class Reader {
  readonly graph: Resolver<AttributeASTNode>;
  readonly #listener: Listener;
  /** Setting defaults copies all of them, so a run of settings is made at once. */
  readonly #due = new Map<Kind, [string, AttributeASTNode][]>();

  constructor(
    { id, directed, strict }: GraphASTNode | GraphStart,
    listener: Listener,
  ) {
    const header = { id: id?.value, directed, strict };
    this.graph = new Resolver(header, ({ value }) => value.value);
    this.#listener = listener;
  }

  *body(region: DotRegion, statements: ClusterStatementASTNode[]): Task {
    for (const statement of statements) {
      const rest = this.statement(region, statement);
      if (rest) yield rest;
    }
    this.settle(region);
  }

  /** Sets the defaults that are due. The graph's own reach no node and no edge. */
  settle(region: DotRegion, but?: Kind): void {
    if (this.#due.size === 0) return;
    for (const [kind, pairs] of this.#due) {
      if (kind === but) continue;
      this.graph.setDefaults(region, kind, pairs);
      this.#due.delete(kind);
      this.#listener.copy?.(region.defaults[kind].size);
    }
  }

  /** Reads a statement, or gives the task that does if others nest in it. */
  statement(
    region: DotRegion,
    statement: ClusterStatementASTNode,
  ): Task | void {
    const { type } = statement;
    if (type !== "Attribute" && type !== "AttributeList") {
      this.settle(region, "Graph");
    }
    switch (statement.type) {
      case "Attribute":
        return this.#defaults(region, "Graph", [statement]);
      case "AttributeList":
        return this.#defaults(region, statement.kind, statement.children);
      case "Node":
        return this.#describe(
          region,
          statement.id,
          pairsOf(statement.children),
        );
      case "NodeList": {
        const pairs = pairsOf(statement.children);
        for (const { id } of statement.targets) {
          this.#describe(region, id, pairs);
        }
        return;
      }
      case "Subgraph":
        return this.body(this.#open(region, statement), statement.children);
      case "Edge": {
        const { targets, children } = statement;
        if (targets.some(isSubgraph)) return this.#nested(region, statement);
        const ends = targets.map((end) => this.#listed(region, end as Listed));
        return this.#link(region, ends, children);
      }
    }
  }

  #open(parent: DotRegion, statement: SubgraphASTNode): DotRegion {
    this.settle(parent);
    const region = this.graph.open(parent, statement.id?.value);
    this.#listener.subgraph?.(region, statement);
    return region;
  }

  #defaults(
    region: DotRegion,
    kind: Kind,
    items: AttributeListItemASTNode[],
  ): void {
    const pairs = pairsOf(items), due = this.#due.get(kind) ?? [];
    for (const [key, value] of pairs) {
      if (this.#listener.keys?.test(key) !== false) due.push([key, value]);
    }
    this.#due.set(kind, due);
    if (!this.#listener.defaults) return;
    this.settle(region);
    this.#listener.defaults(region, kind, pairs);
  }

  #describe(
    region: DotRegion,
    id: LiteralASTNode,
    pairs: Pairs<AttributeASTNode>,
  ): void {
    const node = this.graph.name(region, id.value);
    this.graph.describe(node, pairs);
    this.#listener.node?.(node, id, pairs);
  }

  #name(region: DotRegion, { id }: NodeRefASTNode): number {
    const node = this.graph.name(region, id.value);
    this.#listener.node?.(node, id);
    return node;
  }

  #listed(region: DotRegion, target: Listed): End<AttributeASTNode>[] {
    if (target.type === "NodeRef") {
      return [{ node: this.#name(region, target), port: portOf(target) }];
    }
    return target.list
      ? target.children.flatMap((ref) => this.#listed(region, ref))
      : this.graph.group(target.children.map((ref) => this.#name(region, ref)));
  }

  /** A subgraph stands for the nodes that it has once the whole chain is read. */
  *#nested(region: DotRegion, { targets, children }: EdgeASTNode): Task {
    const opened: (End<AttributeASTNode>[] | DotRegion)[] = [];
    for (const target of targets) {
      if (isSubgraph(target)) {
        const inner = this.#open(region, target);
        opened.push(inner);
        yield this.body(inner, target.children);
      } else opened.push(this.#listed(region, target));
    }
    const ends = opened.map((end) =>
      Array.isArray(end) ? end : membersOf(end).map((node) => ({ node }))
    );
    this.#link(region, ends, children);
  }

  #link(
    region: DotRegion,
    ends: End<AttributeASTNode>[][],
    items: AttributeListItemASTNode[],
  ): void {
    const pairs = pairsOf(items);
    if (this.#listener.edges?.(region, ends, pairs) === false) return;
    for (let at = 1; at < ends.length; at++) {
      for (const from of ends[at - 1]) {
        for (const to of ends[at]) {
          this.graph.link(
            region,
            from.node,
            to.node,
            pairs,
            from.port,
            to.port,
          );
        }
      }
    }
  }
}

type Listed = Exclude<EdgeTargetASTNode, SubgraphASTNode>;

function isSubgraph(target: EdgeTargetASTNode): target is SubgraphASTNode {
  return target.type === "Subgraph";
}

function pairsOf(items: AttributeListItemASTNode[]): Pairs<AttributeASTNode> {
  // An array that is pushed to, or filtered, has room for 17.
  const all = items.every(isAttribute) ? items : items.filter(isAttribute);
  // Unlike a literal, a copy is never put straight into V8's old space.
  return all.map((item) =>
    [item.key.value, item].slice() as [string, AttributeASTNode]
  );
}

function isAttribute(item: AttributeListItemASTNode): item is AttributeASTNode {
  return item.type === "Attribute";
}

/** The port after an id, as the attribute that Graphviz makes of it. */
function portOf(
  { port, compass }: NodeRefASTNode,
): AttributeASTNode | undefined {
  const first = port ?? compass;
  if (!first) return undefined;
  const text = port && compass ? `${port.value}:${compass.value}` : first.value;
  const value = { ...first, value: text, quoted: true };
  return { type: "Attribute", key: first, value, children: NO_CHILDREN };
}
