// Copies a scope deeply.
//
// It needs a way to make an empty graph of the same class, and leaves a copy
// that shares nothing changeable with the original. A map from each original to
// its copy keeps shared things shared, such as a node in two subgraphs.
// Subgraphs are copied before the statements that open them, on a trampoline,
// so that depth cannot overflow the stack.
import { run, type Task } from "../../common/trampoline.ts";
import type { NodeRef } from "../elements/edge.ts";
import { Node } from "../elements/node.ts";
import { copyAttributes, copyEdge, copyNode } from "./copy.ts";
import type { Scope } from "./scope.ts";
import {
  type EdgeStatement,
  edgeStatement,
  type End,
  isList,
  isSubgraphStatement,
  type NodeStatement,
  nodeStatement,
  type Pair,
  type Statement,
  type SubgraphStatement,
  targetOf,
} from "./statements.ts";

/** Copies a scope and all in it. `blank` makes an empty graph like another. */
export function cloneScope(
  original: Scope,
  blank: (scope: Scope) => Scope,
): Scope {
  const cloner = new Cloner(blank);
  run(cloner.scope(original));
  const copy = cloner.copyOf(original);
  for (const [id, node] of original.top.implicitNodes ?? []) {
    if (!original.index.has(id)) continue;
    (copy.implicitNodes ??= new Map()).set(id, cloner.node(node));
  }
  return copy;
}

class Cloner {
  readonly #blank: (scope: Scope) => Scope;
  readonly #copies = new Map<unknown, unknown>();

  constructor(blank: (scope: Scope) => Scope) {
    this.#blank = blank;
  }

  copyOf<T>(original: T): T {
    return this.#copies.get(original) as T;
  }

  node(node: Node): Node {
    if (!this.#copies.has(node)) this.#copies.set(node, copyNode(node));
    return this.copyOf(node);
  }

  *scope(from: Scope): Task {
    if (this.#copies.has(from)) return;
    from.compact();
    const to = this.#blank(from);
    this.#copies.set(from, to);
    copyAttributes(from.graph, to.graph);
    for (const list of ["graph", "node", "edge"] as const) {
      copyAttributes(from.graph.attributes[list], to.graph.attributes[list]);
    }
    to.trailer = from.trailer;
    to.isEnd = from.isEnd;
    to.hasOverriddenDefaults = from.hasOverriddenDefaults;
    for (const [child, link] of from.children ?? []) {
      yield this.scope(child);
      this.#copies.set(link, to.link(this.copyOf(child), link.read));
    }
    to.blocks = from.blocks.map((block) => this.#block(block, to));
    if (from.stated) {
      const copy = (pairs: Map<string, Pair>): Map<string, Pair> =>
        new Map([...pairs].map(([key, pair]) => [key, this.copyOf(pair)]));
      const { Graph, Node, Edge } = from.stated;
      to.stated = { Graph: copy(Graph), Node: copy(Node), Edge: copy(Edge) };
    }
    for (const [id, statement] of from.nodes ?? []) {
      (to.nodes ??= new Map()).set(id, this.#declaration(statement, to));
    }
    to.edges = from.edges.map((statement) => this.#edge(statement, to));
  }

  #block(block: Statement[], to: Scope): Statement[] {
    const copy: Statement[] = [];
    this.#copies.set(block, copy);
    for (const statement of block) {
      copy.push(this.#statement(statement, to, copy.at(-1)));
    }
    return copy;
  }

  #statement(from: Statement, to: Scope, previous?: Statement): Statement {
    switch (from.kind) {
      case "node":
        return this.#declaration(from, to);
      case "edge":
        return this.#edge(from, to);
      case "subgraph":
        return this.#subgraphStatement(from);
      case "comment":
        return { ...from, trails: from.trails && previous };
      case "defaults":
        for (const pair of from.pairs) this.#copies.set(pair, [...pair]);
        return { ...from, pairs: from.pairs.map((pair) => this.copyOf(pair)) };
    }
  }

  #declaration({ node, bare }: NodeStatement, to: Scope): NodeStatement {
    return nodeStatement(to, this.node(node), bare);
  }

  #subgraphStatement(
    { inner, block, link }: SubgraphStatement,
  ): SubgraphStatement {
    return {
      kind: "subgraph",
      inner: this.copyOf(inner),
      block: this.copyOf(block),
      link: this.copyOf(link),
    };
  }

  #edge({ edge, ends, read }: EdgeStatement, to: Scope): EdgeStatement {
    const ref = (ref: NodeRef): NodeRef =>
      ref instanceof Node ? this.node(ref) : ref;
    const copies = ends.map((end): End => {
      if (isSubgraphStatement(end)) return this.#subgraphStatement(end);
      if (isList(end)) return { kind: "list", refs: end.refs.map(ref) };
      return Array.isArray(end) ? end.map(ref) : ref(end);
    });
    const copy = edge && copyEdge(edge, copies.map(targetOf));
    return edgeStatement(to, copy, copies, read);
  }
}
