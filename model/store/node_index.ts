// Finds nodes, their edges and subgraphs by id, anywhere in a scope and below
// it.
//
// It needs the scope to report each added statement. It leaves, for each id, a
// list of the statements that name it. Removal is lazy: a dead statement stays
// in its list until a search meets it, and the index is built again once it has
// doubled since a removal.
import type { Node } from "../elements/node.ts";
import { EndLists } from "./end_lists.ts";
import { LazyEdgeStatement } from "./lazy_edge.ts";
import {
  type EdgeStatement,
  isSubgraphStatement,
  names,
  type NodeStatement,
  refsOf,
  type ScopeLike,
  type SubgraphStatement,
  whole,
} from "./statements.ts";
import { traverse } from "./traverse.ts";

interface Declared {
  statements: NodeStatement[];
  /** The one object that they declare, or `null` if there may be several. */
  node: Node | null | undefined;
}

export class NodeIndex {
  /** Whether anything has been removed since the index was built. */
  shrunk = false;
  readonly #scope: ScopeLike;
  readonly #declared = new Map<string, Declared>();
  /** Building a graph does not need these, so they are indexed on first use. */
  #ends: EndLists | undefined;
  /** While few ids have been asked for, `#ends` lists only theirs. */
  #only: string[] | undefined = [];
  #hasSubgraphEnds = false;
  #subgraphs: Map<string, ScopeLike[]> | undefined;
  #size = 0;
  #builtSize: number;

  constructor(scope: ScopeLike) {
    this.#scope = scope;
    this.add(whole(scope));
    this.#builtSize = this.#size;
  }

  /** Whether building it again would pay for itself in dead statements. */
  get isWorthRebuilding(): boolean {
    return this.shrunk && this.#size > 2 * this.#builtSize + 1024;
  }

  /** Whether an edge has a subgraph as an end, whose nodes it does not name. */
  get hasSubgraphEnds(): boolean {
    this.#endsOf();
    return this.#hasSubgraphEnds;
  }

  add(statement: NodeStatement | EdgeStatement | SubgraphStatement): void {
    if (statement.kind === "node") this.#noteNode(statement);
    else if (statement.kind === "edge") this.#noteEdge(statement, this.#ends);
    else {
      traverse(statement, {
        enter: ({ inner }) => this.#noteSubgraph(inner),
        node: (inner) => this.#noteNode(inner),
        edge: (inner) => this.#noteEdge(inner, this.#ends),
      });
    }
  }

  has(id: string): boolean {
    return !!this.declaration(id) ||
      this.#endsOf(id).some(id, (statement) => this.#counts(statement, id));
  }

  /** The latest node statement to be added for `id`. */
  declaration(id: string): NodeStatement | undefined {
    const statements = this.#declared.get(id)?.statements;
    for (; statements?.length; statements.pop()) {
      const last = statements[statements.length - 1];
      if (this.#counts(last, id)) return last;
    }
  }

  declarations(id: string): NodeStatement[] {
    const all = this.#declared.get(id)?.statements ?? [];
    return all.filter((statement) => this.#counts(statement, id));
  }

  /** Whether more than one `Node` object is declared with this id. */
  isDuplicated(id: string): boolean {
    const declared = this.#declared.get(id);
    if (declared?.node !== null) return false;
    const node = this.declaration(id)?.node;
    const isOther = (other: NodeStatement): boolean =>
      other.node !== node && this.#counts(other, id);
    if (declared.statements.some(isOther)) return true;
    declared.node = node;
    return false;
  }

  /** Each edge statement that names `id`, with the position of that end. */
  ends(id: string): [EdgeStatement, number][] {
    return this.#endsOf(id).all(id).filter(([statement]) =>
      this.#counts(statement, id)
    );
  }

  /** Whether about as many ends name `id` as `other`, or fewer. */
  hasFewerEnds(id: string, other: string): boolean {
    const ends = this.#endsOf(id, other);
    return ends.count(id) <= ends.count(other);
  }

  subgraph(id: string): ScopeLike | undefined {
    return this.#subgraphs?.get(id)?.find((scope) =>
      scope.isWithin(this.#scope)
    );
  }

  /** Lets go of a node that has been removed. */
  forget(id: string): void {
    this.#declared.delete(id);
    this.#ends?.delete(id);
  }

  /** Moves a node's statements, as `declarations` and `ends` gave them, to an id that `has` denied. */
  rename(
    from: string,
    to: string,
    declarations: NodeStatement[],
    ends: [EdgeStatement, number][],
  ): void {
    this.forget(from);
    this.forget(to);
    this.shrunk = true;
    for (const statement of declarations) this.#noteNode(statement);
    for (const end of ends) this.#ends!.add(to, ...end);
    this.#size += ends.length;
  }

  #counts(statement: NodeStatement | EdgeStatement, id: string): boolean {
    return names(statement, id) && statement.scope.isWithin(this.#scope);
  }

  /** Lists that cover `ids`. One edit needs two, at a fraction of the cost of all. */
  #endsOf(...ids: string[]): EndLists {
    const only = this.#only;
    if (this.#ends && (!only || ids.every((id) => only.includes(id)))) {
      return this.#ends;
    }
    const wanted = [...new Set([...only!, ...ids])];
    this.#only = wanted.length <= 2 ? wanted : undefined;
    const ends = new EndLists();
    const before = this.#size;
    traverse(whole(this.#scope), {
      edge: (statement) => this.#noteEdge(statement, ends),
    });
    this.#builtSize += this.#size - before;
    return this.#ends = ends;
  }

  #noteNode(statement: NodeStatement): void {
    this.#size++;
    const { node } = statement;
    const declared = this.#declared.get(node.id);
    if (!declared) {
      this.#declared.set(node.id, { statements: [statement], node });
      return;
    }
    if (declared.node !== node) {
      declared.node = declared.node === undefined ? node : null;
    }
    if (declared.statements.at(-1) !== statement) {
      declared.statements.push(statement);
    }
  }

  #noteEdge(
    statement: EdgeStatement,
    into: EndLists | undefined,
  ): void {
    if (!into) return;
    if (statement instanceof LazyEdgeStatement) {
      this.#noteEnd(statement.tail, statement, 0, into);
      return this.#noteEnd(statement.head, statement, 1, into);
    }
    statement.ends.forEach((end, position) => {
      this.#hasSubgraphEnds ||= isSubgraphStatement(end);
      for (const { id } of refsOf(end)) {
        this.#noteEnd(id, statement, position, into);
      }
    });
  }

  #noteEnd(
    id: string,
    statement: EdgeStatement,
    position: number,
    into: EndLists,
  ): void {
    const only = this.#only;
    if (only && id !== only[0] && id !== only[1]) return;
    this.#size++;
    into.add(id, statement, position);
  }

  #noteSubgraph(scope: ScopeLike): void {
    this.#size++;
    const id = scope.graph.id;
    if (id === undefined || scope === this.#scope) return;
    const known = (this.#subgraphs ??= new Map()).get(id);
    if (known) known.push(scope);
    else this.#subgraphs.set(id, [scope]);
  }
}
