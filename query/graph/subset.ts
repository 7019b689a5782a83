// A copy of a graph with some of its nodes and edges.
//
// Needs: a resolved graph, and what is to stay.
// Leaves: a graph that shares nothing with it, in which all that stays has the
// attributes, subgraphs, comments and order that it had.
// Method: the statements are copied in order, less what goes. A node whose first
// edge goes is still named at that place, so the same defaults reach it.
import { run, type Task } from "../../common/trampoline.ts";
import type { NodeRef } from "../../model/elements/edge.ts";
import type { ForwardRefNode, Node } from "../../model/elements/node.ts";
import type { RootGraph } from "../../model/graph/root_graph.ts";
import {
  type EdgeStatement,
  type End,
  entriesOf,
  hasPort,
  isList,
  isSubgraphStatement,
  type Pair,
  refsOf,
  scopeOf,
  type Statement,
  type SubgraphStatement,
  whole,
} from "../../model/internal.ts";
import { Block, newNode } from "./block.ts";
import { preorder } from "../../model/resolve/region.ts";
import type { Region } from "./settings.ts";
import {
  type Chain,
  commentsOf,
  commentsOfNode,
  endOf,
  isPlain,
  pairsOf,
  type Resolved,
} from "./resolve.ts";

/** What stays. */
export interface Selection {
  /** 1 for each node that stays. Without it, all do. */
  nodes?: Uint8Array;
  /** The same for edges. One goes with either of its nodes anyway. */
  edges?: Uint8Array;
  /** Subgraphs that are to get new nodes, and stay for those. */
  hosts?: Iterable<Region>;
}

/** The graph of what is selected. */
export function subset(resolved: Resolved, selection: Selection): RootGraph {
  return new Copy(resolved, selection).root.graph;
}

/** A copy that can still be added to. */
export class Copy {
  readonly root: Block;
  /** The last opening of each subgraph that stays, and of the root. */
  readonly blocks = new Map<Region, Block>();
  readonly #from: Resolved;
  readonly #nodes: Uint8Array;
  readonly #edges: Uint8Array | undefined;
  readonly #hosts = new Set<Region>();
  readonly #emptied = new Set<Region>();
  /** The names of the subgraphs that go. */
  readonly #gone = new Set<string | undefined>();
  /** Whether dropping an `lhead` could let another one through. */
  #mayUncover = false;
  /** The nodes whose attributes have their statement. */
  readonly #described = new Set<string>();
  /** How much of the resolved graph's lists the copy has passed. */
  #link = 0;
  #chain = 0;
  #opening = 1;

  constructor(from: Resolved, { nodes, edges, hosts = [] }: Selection) {
    const { graph, ids } = this.#from = from;
    this.#nodes = nodes ?? new Uint8Array(ids.length).fill(1);
    this.#edges = edges;
    for (const innermost of hosts) {
      let host: Region | undefined = innermost;
      for (; host && !this.#hosts.has(host); host = host.parent) {
        this.#hosts.add(host);
      }
    }
    this.#findEmptied();
    const root = this.root = Block.root(graph, (id) => this.#copyNode(id));
    const scope = scopeOf(graph);
    root.graph.comment = graph.comment;
    scopeOf(root.graph).trailer = scope.trailer;
    run(this.#copy(whole(scope), from.root, root));
    for (const [id, node] of scope.implicitNodes ?? []) {
      const hasContent = node.attributes.size > 0 || !!node.comment;
      if (hasContent && this.#stays(id) && !root.isDeclared(id)) root.node(id);
    }
  }

  #findEmptied(): void {
    const regions = preorder(this.#from.root);
    const had = new Set<Region | undefined>();
    const has = new Set<Region | undefined>(this.#hosts);
    for (const region of regions.toReversed()) {
      if (region.named.size > 0) had.add(region);
      if ([...region.named].some((node) => this.#nodes[node])) has.add(region);
      if (had.has(region)) had.add(region.parent);
      if (has.has(region)) has.add(region.parent);
    }
    const left = new Set<string | undefined>();
    for (const region of regions.slice(1)) {
      const goes = this.#emptied.has(region.parent!) ||
        (had.has(region) && !has.has(region));
      if (goes) this.#emptied.add(region);
      (goes ? this.#gone : left).add(region.id);
    }
    for (const id of [...left, undefined]) this.#gone.delete(id);
    this.#mayUncover = this.#from.hasRestatedEdges;
  }

  /** Without `into`, it only passes over the statements, to keep count. */
  *#copy(
    { inner, block }: SubgraphStatement,
    region: Region,
    into: Block | undefined,
  ): Task {
    let wasCopied = false;
    for (const statement of inner.statements(block)) {
      if (statement.kind === "subgraph") {
        wasCopied = !this.#emptied.has(this.#from.openings[this.#opening]);
        yield this.#subgraph(statement, into);
      } else if (statement.kind === "edge" && !isPlain(statement)) {
        const before = into?.last;
        yield this.#copyChain(statement, into);
        wasCopied = into?.last !== before && into?.last?.kind === "edge";
      } else wasCopied = this.#statement(statement, into, wasCopied);
    }
    into?.flush();
    if (into) this.blocks.set(region, into);
  }

  #subgraph(statement: SubgraphStatement, into: Block | undefined): Task {
    const region = this.#from.openings[this.#opening++];
    const { id, comment } = statement.inner.graph;
    const stays = into && !this.#emptied.has(region);
    const inner = stays ? into.subgraph(id, comment) : undefined;
    return this.#copy(statement, region, inner);
  }

  /** Copies a statement in which no other nests, and says whether it stays. */
  #statement(
    statement: Statement,
    into: Block | undefined,
    afterCopy: boolean,
  ): boolean {
    if (statement.kind === "edge") return this.#copyEdge(statement, into);
    if (!into) return false;
    if (statement.kind === "node") {
      const { id } = statement.node;
      if (!this.#stays(id)) return false;
      const bare = statement.bare || this.#described.has(id);
      if (!bare) this.#described.add(id);
      into.node(id, bare);
    } else if (statement.kind === "defaults") {
      const { list, pairs } = statement;
      const before = into.last;
      this.#mayUncover ||= pairs.some(([key, value]) =>
        isClip(key) && !this.#gone.has(String(value))
      );
      into.defaults(
        list,
        list === "Edge" ? this.unclipped(pairs) : pairs,
        statement,
      );
      return into.last !== before;
    } else if (statement.kind === "comment") {
      if (statement.trails && !afterCopy) return false;
      into.comment(statement.text, !!statement.trails);
    }
    return true;
  }

  #copyEdge(statement: EdgeStatement, into: Block | undefined): boolean {
    const { links, tails, heads } = this.#from;
    const edge = links[this.#link++];
    if (!into) return false;
    const left = this.#nodes[tails[edge]] + this.#nodes[heads[edge]];
    if (left === 0) return false;
    const tail = endOf(statement, 0);
    const head = endOf(statement, 1);
    if (left === 2 && this.#edges?.[edge] !== 0) {
      const pairs = this.unclipped(pairsOf(statement));
      into.edge(tail, head, pairs, commentsOf(statement));
      return true;
    }
    if (this.#stays(tail)) into.name(tail);
    if (this.#stays(head)) into.name(head);
    return false;
  }

  *#copyChain(statement: EdgeStatement, into: Block | undefined): Task {
    const chain = this.#from.chains[this.#chain++];
    const { parts, isWhole, end } = this.#whatIsLeft(chain);
    // A subgraph that gets new nodes would give them edges, as an end.
    const keepsShape = into && isWhole &&
      !(this.#hosts.size > 1 && statement.ends.some(isSubgraphStatement));
    const ends: End[] = [];
    for (const end of statement.ends) {
      if (!isSubgraphStatement(end)) {
        const refs = refsOf(end).filter(({ id }) => this.#stays(id));
        if (keepsShape) ends.push(sameKindOf(end, refs.map(copyRef)));
        else for (const { id } of refs) into?.name(id);
      } else if (keepsShape) {
        const { id, comment } = end.inner.graph;
        const [opening, inner] = into.open(id, comment);
        ends.push(opening);
        yield this.#copy(end, this.#from.openings[this.#opening++], inner);
      } else yield this.#subgraph(end, into);
    }
    if (!statement.edge) return;
    this.#link = end;
    const pairs = this.unclipped(pairsOf(statement));
    (keepsShape
      ? [ends]
      : parts.map((part) => part.map((refs) => this.#endFor(refs, statement))))
      .forEach((ends, at) =>
        into?.chain(ends, pairs, at === 0 ? commentsOf(statement) : undefined)
      );
  }

  /** The chains and fans that make the edges which stay, in the same order. */
  #whatIsLeft(
    { ends, firstLink }: Chain,
  ): { parts: NodeRef[][][]; isWhole: boolean; end: number } {
    const { links } = this.#from;
    const staying = ends.map((refs) =>
      refs.filter(({ id }) => this.#stays(id))
    );
    const parts: NodeRef[][][] = [];
    let link = firstLink;
    let isWhole = ends.length > 0;
    for (let at = 1; at < ends.length; at++) {
      const [tails, heads] = [staying[at - 1], staying[at]];
      const fans: NodeRef[][][] = [];
      let count = 0;
      for (const tail of ends[at - 1]) {
        const left = !this.#stays(tail.id)
          ? []
          : ends[at].filter((head, index) =>
            this.#edges?.[links[link + index]] !== 0 && this.#stays(head.id)
          );
        if (left.length > 0) fans.push([[tail], left]);
        count += left.length;
        link += ends[at].length;
      }
      if (count === 0 || count < tails.length * heads.length) {
        isWhole = false;
        for (const fan of fans) parts.push(fan);
      } else if (parts.at(-1)?.at(-1) === tails) parts.at(-1)!.push(heads);
      else parts.push([tails, heads]);
    }
    return { parts, isWhole, end: link };
  }

  /** Braces make a subgraph, sort nodes by age and drop repeats. A list does not. */
  #endFor(refs: NodeRef[], { ends }: EdgeStatement): End {
    const copies = refs.map(copyRef);
    if (copies.length === 1) return copies[0];
    const nodes = refs.map(({ id }) => this.#from.numbers.get(id)!);
    const isSorted = nodes.every((node, at) => !at || nodes[at - 1] < node);
    return isSorted && ends.some(Array.isArray)
      ? copies
      : { kind: "list", refs: copies };
  }

  #stays(id: string): boolean {
    return this.#nodes[this.#from.numbers.get(id)!] === 1;
  }

  /** An edge's attributes, less an `lhead` or `ltail` whose cluster goes. */
  unclipped(pairs: Pair[]): Pair[] {
    if (this.#gone.size === 0) return pairs;
    return pairs.flatMap(([key, value]): Pair[] => {
      if (!isClip(key) || !this.#gone.has(String(value))) return [[key, value]];
      return this.#mayUncover ? [[key, ""]] : [];
    });
  }

  #copyNode(id: string): Node {
    const number = this.#from.numbers.get(id);
    // A node that is added later may have the id of one that went.
    if (number === undefined || !this.#nodes[number]) return newNode(id, []);
    const nodes = this.#from.declarations(number);
    const pairs = nodes.flatMap(({ attributes }) => entriesOf(attributes));
    return newNode(id, pairs, commentsOfNode(nodes));
  }
}

function isClip(key: string): boolean {
  return key === "lhead" || key === "ltail";
}

function copyRef(ref: NodeRef): NodeRef {
  return hasPort(ref) ? { ...ref as ForwardRefNode } : { id: ref.id };
}

function sameKindOf(end: End, refs: NodeRef[]): End {
  if (isList(end)) return { kind: "list", refs };
  return Array.isArray(end) ? refs : refs[0];
}
