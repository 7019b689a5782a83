// A graph as Graphviz's reader leaves it.
//
// Needs: a root graph, which it does not change.
// Leaves: numbered nodes and single edges, in Graphviz's order, and a tree of
// subgraphs. Attributes are put together only when they are asked for.
// Method: one pass over the statements, with the defaults in force at hand.
import { describe } from "../../common/describe.ts";
import { run, type Task } from "../../common/trampoline.ts";
import type { NodeRef } from "../../model/elements/edge.ts";
import type { ForwardRefNode, Node } from "../../model/elements/node.ts";
import { RootGraph } from "../../model/graph/root_graph.ts";
import {
  type DefaultsStatement,
  type EdgeStatement,
  type End,
  entriesOf,
  hasPort,
  isList,
  isSubgraphStatement,
  LazyEdgeStatement,
  type Pair,
  refsOf,
  scopeOf,
  type Statement,
  type SubgraphStatement,
  whole,
} from "../../model/internal.ts";
import type { Comments } from "./block.ts";
import { Region } from "./region.ts";
import { NONE, overlay, type Settings } from "./settings.ts";

/** Throws unless `graph` is a `Digraph` or a `Graph`. */
export function expectGraph(graph: unknown): asserts graph is RootGraph {
  if (graph instanceof RootGraph) return;
  const hint = typeof graph === "string" ? ": read DOT with fromDot" : "";
  throw new TypeError(
    `Expected a Digraph or a Graph, not ${describe(graph)}${hint}`,
  );
}

/** An edge statement with ports, groups or more than two ends. */
export interface Chain {
  /** The nodes at each end. A statement whose edge was removed has no ends. */
  ends: NodeRef[][];
  /** Where its pairs of nodes start among `links`. */
  firstLink: number;
}

/** The nodes, single edges and subgraphs of a graph. */
export class Resolved {
  readonly graph: RootGraph;
  readonly root: Region;
  readonly ids: string[] = [];
  readonly numbers = new Map<string, number>();
  /** For each node, the defaults that reached it. */
  readonly nodeDefaults: Settings[] = [];
  readonly tails: number[] = [];
  readonly heads: number[] = [];
  /** For each edge, the statement that made it and the defaults that reached it. */
  readonly statements: EdgeStatement[] = [];
  readonly edgeDefaults: Settings[] = [];
  /** For each pair of nodes that a statement joins, in order, the edge meant. */
  readonly links: number[] = [];
  /** The edge statements that are not `isPlain`, in the order in which they start. */
  readonly chains: Chain[] = [];
  /** The subgraph that each opening opens, in order. */
  readonly openings: Region[] = [];
  /** The comments that are not before a node, an edge or a subgraph. */
  readonly remarks: { text: string; region: Region; trails?: Statement }[] = [];
  readonly #declared: (Node | Node[] | undefined)[] = [];
  readonly #ports = new Map<number, Pair[]>();
  /** What later statements have set on an edge, by `strict` or by its key. */
  readonly #restated = new Map<number, Pair[]>();
  readonly #keyed = new Map<string, number>();
  readonly #joined = new Map<number, number>();
  readonly #onGroups: ((edges: number) => void) | undefined;

  /** `onGroups` hears how many edges two groups are to be joined by, and may throw. */
  constructor(graph: RootGraph, onGroups?: (edges: number) => void) {
    expectGraph(graph);
    this.#onGroups = onGroups;
    this.graph = graph;
    this.root = new Region(graph.id);
    const scope = scopeOf(graph);
    run(this.#read(whole(scope), this.root));
    for (const [id, node] of scope.implicitNodes ?? []) {
      const number = this.numbers.get(id);
      if (number !== undefined) this.#declare(number, node, false);
    }
  }

  /** Whether any edge is stated more than once. */
  get hasRestatedEdges(): boolean {
    return this.#restated.size > 0;
  }

  /** The objects that hold a node's own attributes. The last one wins. */
  declarations(node: number): readonly Node[] {
    const declared = this.#declared[node];
    return Array.isArray(declared) ? declared : declared ? [declared] : [];
  }

  nodeAttributes(node: number): Settings {
    let settings = this.nodeDefaults[node];
    for (const { attributes } of this.declarations(node)) {
      settings = overlay(settings, entriesOf(attributes));
    }
    return settings;
  }

  /** Ports are among them, as `tailport` and `headport`. */
  edgeAttributes(edge: number): Settings {
    let settings = this.edgeDefaults[edge];
    const ports = this.#ports.get(edge);
    if (ports) settings = overlay(settings, ports);
    settings = overlay(settings, pairsOf(this.statements[edge]));
    const restated = this.#restated.get(edge);
    return restated ? overlay(settings, restated) : settings;
  }

  *#read({ inner, block }: SubgraphStatement, region: Region): Task {
    for (const list of ["Graph", "Node", "Edge"] as const) {
      const outer = region.parent?.defaults[list] ?? NONE;
      region.defaults[list] = overlay(outer, region.stated[list]);
    }
    this.openings.push(region);
    region.comment ??= inner.graph.comment;
    for (const statement of inner.statements(block)) {
      if (statement.kind === "subgraph") {
        yield this.#read(statement, region.open(statement.inner.graph.id));
      } else if (statement.kind === "edge" && !isPlain(statement)) {
        yield this.#chain(statement, region);
      } else this.#statement(statement, region);
    }
  }

  /** Kept out of the generator, whose loops engines are slow to optimize. */
  #statement(statement: Statement, region: Region): void {
    if (statement.kind === "edge") {
      const tail = this.#name(endOf(statement, 0), region);
      const head = this.#name(endOf(statement, 1), region);
      this.#link(statement, region, tail, head, keyOf(statement));
    } else if (statement.kind === "node") {
      const { node, bare } = statement;
      this.#declare(this.#name(node.id, region), node, bare);
    } else if (statement.kind === "defaults") {
      setDefaults(statement, region);
      for (const text of [statement.comment, statement.inside]) {
        if (text) this.remarks.push({ text, region });
      }
    } else if (statement.kind === "comment") {
      this.remarks.push({ ...statement, region });
    }
  }

  *#chain(statement: EdgeStatement, region: Region): Task {
    const chain: Chain = { ends: [], firstLink: 0 };
    this.chains.push(chain);
    const opened: (End | Region)[] = [];
    for (const end of statement.ends) {
      if (isSubgraphStatement(end)) {
        const inner = region.open(end.inner.graph.id);
        opened.push(inner);
        yield this.#read(end, inner);
      } else {
        for (const { id } of refsOf(end)) this.#name(id, region);
        opened.push(end);
      }
    }
    if (!statement.edge) return;
    const ends = chain.ends = opened.map((end) => this.#refsAt(end));
    chain.firstLink = this.links.length;
    const key = keyOf(statement);
    for (let at = 1; at < ends.length; at++) {
      const count = ends[at - 1].length * ends[at].length;
      if (count > 1) this.#onGroups?.(count);
      const heads = ends[at].map(({ id }) => this.numbers.get(id)!);
      for (const from of ends[at - 1]) {
        const tail = this.numbers.get(from.id)!;
        heads.forEach((head, index) =>
          this.#link(statement, region, tail, head, key, from, ends[at][index])
        );
      }
    }
  }

  /** Between braces, a node counts once, and the older comes first. */
  #refsAt(end: End | Region): NodeRef[] {
    if (!(end instanceof Region)) {
      const refs = refsOf(end) as NodeRef[];
      if (isList(end) || refs.length === 1 || refs.some(hasPort)) return refs;
    }
    const nodes = end instanceof Region
      ? end.members()
      : [...new Set(refsOf(end).map(({ id }) => this.numbers.get(id)!))]
        .sort((a, b) => a - b);
    return nodes.map((node) => ({ id: this.ids[node] }));
  }

  #name(id: string, region: Region): number {
    let node = this.numbers.get(id);
    if (node === undefined) {
      this.numbers.set(id, node = this.ids.push(id) - 1);
      this.nodeDefaults.push(region.defaults.Node);
      this.#declared.push(undefined);
    }
    if (region.parent) region.named.add(node);
    return node;
  }

  #declare(number: number, node: Node, bare: boolean): void {
    if ((this.#declared[number] ??= node) === node) return;
    const known = this.declarations(number);
    if (bare && known.includes(node)) return;
    this.#declared[number] = [...known.filter((it) => it !== node), node];
  }

  #link(
    statement: EdgeStatement,
    region: Region,
    tail: number,
    head: number,
    key: string | undefined,
    from?: NodeRef,
    to?: NodeRef,
  ): void {
    const next = this.tails.length;
    const edge = key === undefined && !this.graph.strict
      ? next
      : this.#identify(tail, head, key);
    this.links.push(edge < 0 ? ~edge : edge);
    if (edge === next) {
      this.tails.push(tail);
      this.heads.push(head);
      this.statements.push(statement);
      this.edgeDefaults.push(region.defaults.Edge);
      const ports = from && portsOf(from, to!);
      if (ports?.length) this.#ports.set(edge, ports);
    } else if (edge >= 0) {
      const pairs = this.#restated.get(edge) ?? [];
      if (from && this.tails[edge] === tail) pairs.push(...portsOf(from, to!));
      else if (from) pairs.push(...portsOf(to!, from));
      for (const pair of pairsOf(statement)) pairs.push(pair);
      this.#restated.set(edge, pairs);
    }
  }

  /**
   * The edge that a statement means, which may be the next. A strict graph ignores
   * one with a new key between joined nodes: then it is the complement of theirs.
   */
  #identify(tail: number, head: number, key: string | undefined): number {
    const { directed, strict } = this.graph;
    const pair = pairNumber(tail, head, directed);
    const joined = strict ? this.#joined.get(pair) : undefined;
    const name = key === undefined ? key : `${pair} ${key}`;
    const known = name === undefined ? joined : this.#keyed.get(name);
    if (known !== undefined) return known;
    if (joined !== undefined) return ~joined;
    const next = this.tails.length;
    if (strict) this.#joined.set(pair, next);
    if (name !== undefined) this.#keyed.set(name, next);
    return next;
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

/** Whether a statement is one edge between two nodes, without ports. */
export function isPlain(statement: EdgeStatement): boolean {
  if (isDeferred(statement)) return true;
  const { edge, ends } = statement;
  return !!edge && ends.length === 2 && "id" in ends[0] && "id" in ends[1] &&
    !hasPort(ends[0]) && !hasPort(ends[1]);
}

/** The id at one end of a plain statement. */
export function endOf(statement: EdgeStatement, at: 0 | 1): string {
  if (isDeferred(statement)) return at ? statement.head : statement.tail;
  return (statement.ends[at] as NodeRef).id;
}

/** The attributes that an edge statement sets. */
export function pairsOf(statement: EdgeStatement): Pair[] {
  if (!isDeferred(statement)) return entriesOf(statement.edge!.attributes);
  const pairs: Pair[] = [];
  const { entries } = statement;
  for (let at = 0; entries && at < entries.length; at += 2) {
    pairs.push([entries[at], entries[at + 1]] as Pair);
  }
  return pairs;
}

/** The comments before an edge statement and in its list. */
export function commentsOf(
  statement: EdgeStatement,
): Comments | undefined {
  if (isDeferred(statement)) return undefined;
  const { comment, attributes: { comment: inside } } = statement.edge!;
  return comment || inside ? { comment, inside } : undefined;
}

/** The comments of the objects that are declared for one node. */
export function commentsOfNode(nodes: readonly Node[]): Comments | undefined {
  const join = (texts: (string | undefined)[]): string | undefined =>
    texts.filter((text) => text).join("\n") || undefined;
  if (!nodes.some((node) => node.comment || node.attributes.comment)) return;
  return {
    comment: join(nodes.map((node) => node.comment)),
    inside: join(nodes.map((node) => node.attributes.comment)),
  };
}

/** Asking such a statement for its `edge` would make one, at thrice the memory. */
function isDeferred(statement: EdgeStatement): statement is LazyEdgeStatement {
  return statement instanceof LazyEdgeStatement && statement.isDeferred;
}

function keyOf(statement: EdgeStatement): string | undefined {
  if (!isDeferred(statement)) {
    const { attributes } = statement.edge!;
    if (attributes.size === 0) return undefined;
  } else if (!statement.entries?.includes("key")) return undefined;
  const key = pairsOf(statement).find(([name]) => name === "key")?.[1];
  return key === undefined ? key : String(key);
}

function portsOf(from: NodeRef, to: NodeRef): Pair[] {
  const pairs: Pair[] = [];
  if (hasPort(from)) pairs.push(["tailport", portOf(from as ForwardRefNode)]);
  if (hasPort(to)) pairs.push(["headport", portOf(to as ForwardRefNode)]);
  return pairs;
}

function portOf({ port, compass }: ForwardRefNode): string {
  return [port, compass].filter((part) => part !== undefined).join(":");
}

function setDefaults({ list, pairs }: DefaultsStatement, region: Region): void {
  if (list === "Graph") region.attributes = overlay(region.attributes, pairs);
  // `key` names one edge, and Graphviz ignores it as a default.
  const set = list === "Edge" ? pairs.filter(([key]) => key !== "key") : pairs;
  region.stated[list] = overlay(region.stated[list], set);
  region.defaults[list] = overlay(region.defaults[list], set);
}
