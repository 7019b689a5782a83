// Tells a `Resolver` the statements of a model, which it does not change.
import { describe } from "../../common/describe.ts";
import { run, type Task } from "../../common/trampoline.ts";
import type { AttributeValue } from "../../model/attributes/types.ts";
import type { NodeRef } from "../../model/elements/edge.ts";
import type { ForwardRefNode, Node } from "../../model/elements/node.ts";
import { RootGraph } from "../../model/graph/root_graph.ts";
import {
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
import { membersOf } from "../../model/resolve/region.ts";
import {
  edgeAttributes,
  nodeAttributes,
  Resolver,
} from "../../model/resolve/resolver.ts";
import type { Comments } from "./block.ts";
import type { Region, Settings } from "./settings.ts";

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

/** A resolved model, which also knows the statement behind each of its parts. */
export class Resolved extends Resolver<AttributeValue> {
  readonly graph: RootGraph;
  /** For each edge, the statement that made it. */
  readonly statements: EdgeStatement[] = [];
  /** For each pair of nodes that a statement joins, in order, the edge meant. */
  readonly links: number[] = [];
  /** The edge statements that are not `isPlain`, in the order in which they start. */
  readonly chains: Chain[] = [];
  /** The subgraph that each opening opens, in order. */
  readonly openings: Region[] = [];
  /** The comments that are not before a node, an edge or a subgraph. */
  readonly remarks: { text: string; region: Region; trails?: Statement }[] = [];
  readonly #declared = new Map<number, Node[]>();
  readonly #onGroups: ((edges: number) => void) | undefined;

  /** `onGroups` hears how many edges two groups are to be joined by, and may throw. */
  constructor(graph: RootGraph, onGroups?: (edges: number) => void) {
    expectGraph(graph);
    super(graph, String);
    this.#onGroups = onGroups;
    this.graph = graph;
    const scope = scopeOf(graph);
    run(this.#read(whole(scope), this.root));
    for (const [id, node] of scope.implicitNodes ?? []) {
      const number = this.numbers.get(id);
      if (number !== undefined) this.#declare(number, node, false);
    }
    for (const [number, nodes] of this.#declared) {
      for (const { attributes } of nodes) {
        if (attributes.size > 0) this.describe(number, entriesOf(attributes));
      }
    }
  }

  /** Whether any edge is stated more than once. */
  get hasRestatedEdges(): boolean {
    return this.links.length > this.tails.length;
  }

  /** The objects that hold a node's own attributes. The last one wins. */
  declarations(node: number): readonly Node[] {
    return this.#declared.get(node) ?? [];
  }

  nodeAttributes(node: number): Settings {
    return nodeAttributes(this, node);
  }

  /** Ports are among them, as `tailport` and `headport`. */
  edgeAttributes(edge: number): Settings {
    return edgeAttributes(this, edge);
  }

  *#read({ inner, block }: SubgraphStatement, region: Region): Task {
    this.openings.push(region);
    region.comment ??= inner.graph.comment;
    for (const statement of inner.statements(block)) {
      if (statement.kind === "subgraph") {
        yield this.#read(
          statement,
          this.open(region, statement.inner.graph.id),
        );
      } else if (statement.kind === "edge" && !isPlain(statement)) {
        yield this.#chain(statement, region);
      } else this.#statement(statement, region);
    }
  }

  /** Kept out of the generator, whose loops engines are slow to optimize. */
  #statement(statement: Statement, region: Region): void {
    if (statement.kind === "edge") {
      const tail = this.name(region, endOf(statement, 0));
      const head = this.name(region, endOf(statement, 1));
      this.#note(statement, this.link(region, tail, head, pairsOf(statement)));
    } else if (statement.kind === "node") {
      const { node, bare } = statement;
      this.#declare(this.name(region, node.id), node, bare);
    } else if (statement.kind === "defaults") {
      this.setDefaults(region, statement.list, statement.pairs);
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
        const inner = this.open(region, end.inner.graph.id);
        opened.push(inner);
        yield this.#read(end, inner);
      } else {
        for (const { id } of refsOf(end)) this.name(region, id);
        opened.push(end);
      }
    }
    if (!statement.edge) return;
    const ends = chain.ends = opened.map((end) => this.#refsAt(end));
    chain.firstLink = this.links.length;
    const pairs = pairsOf(statement);
    for (let at = 1; at < ends.length; at++) {
      const count = ends[at - 1].length * ends[at].length;
      if (count > 1) this.#onGroups?.(count);
      const [tails, heads] = [ends[at - 1], ends[at]].map((refs) =>
        refs.map((ref) => ({
          node: this.numbers.get(ref.id)!,
          port: portOf(ref),
        }))
      );
      for (const from of tails) {
        for (const to of heads) {
          const edge = this.link(
            region,
            from.node,
            to.node,
            pairs,
            from.port,
            to.port,
          );
          this.#note(statement, edge);
        }
      }
    }
  }

  #refsAt(end: End | Region): NodeRef[] {
    const refOf = (node: number): NodeRef => ({ id: this.ids[node] });
    if ("named" in end) return membersOf(end).map(refOf);
    const refs = refsOf(end) as NodeRef[];
    if (isList(end) || refs.length === 1 || refs.some(hasPort)) return refs;
    return this.group(refs.map(({ id }) => this.numbers.get(id)!))
      .map(({ node }) => refOf(node));
  }

  #declare(number: number, node: Node, bare: boolean): void {
    const known = this.declarations(number);
    if (known.at(-1) === node || bare && known.includes(node)) return;
    // A spread would leave room for sixteen more in each list.
    this.#declared.set(number, known.filter((it) => it !== node).concat(node));
  }

  #note(statement: EdgeStatement, edge: number): void {
    this.links.push(edge < 0 ? ~edge : edge);
    if (edge === this.statements.length) this.statements.push(statement);
  }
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

function portOf(ref: NodeRef): string | undefined {
  if (!hasPort(ref)) return undefined;
  const { port, compass } = ref as ForwardRefNode;
  return [port, compass].filter((part) => part !== undefined).join(":");
}
