// What a graph holds. Nodes and edges are objects that users keep, and may put
// into several graphs; a statement is one place where one of them stands.
// Removing marks a statement dead, and readers pass over it.
import type { AttributeValue } from "../attributes/types.ts";
import type { AttributeListKind } from "../elements/attribute_list.ts";
import type { AnyAttributes } from "../elements/attributes.ts";
import type {
  EdgeBase,
  NodeRef,
  SubgraphLike,
  Target,
} from "../elements/edge.ts";
import { PLACED } from "../elements/keys.ts";
import type { ForwardRefNode, Node } from "../elements/node.ts";

/** What a scope needs of the graph that it belongs to. */
export interface Owner extends AnyAttributes {
  readonly id: string | undefined;
  readonly attributes: Record<Lowercase<AttributeListKind>, AnyAttributes>;
}

/** What a statement needs of the `Scope` that it is in, or that it opens. */
export interface ScopeLike {
  readonly graph: Owner;
  /** The class of an edge that is made on demand. */
  readonly Edge: new (ends: [string, string]) => EdgeBase;
  readonly top: ScopeLike;
  readonly blocks: Statement[][];
  readonly children: ReadonlyMap<ScopeLike, Link> | undefined;
  readonly nodes: Map<string, NodeStatement> | undefined;
  readonly index: { has(id: string): boolean };
  statements(block?: Statement[]): Statement[];
  isWithin(other: ScopeLike): boolean;
  insertAfter(statement: EdgeStatement, parts: EdgeStatement[]): void;
  removed(): void;
}

export type Statement =
  | NodeStatement
  | EdgeStatement
  | SubgraphStatement
  | DefaultsStatement
  | CommentStatement;

export interface NodeStatement {
  readonly kind: "node";
  readonly scope: ScopeLike;
  node: Node;
  /** Whether it leaves the node's attributes to another statement, if there is one. */
  readonly bare: boolean;
  live: boolean;
}

/** `a, b` as an end. Unlike `{a b}`, it keeps order, repeats and ports. */
export interface NodeList {
  readonly kind: "list";
  readonly refs: NodeRef[];
}

export type End = NodeRef | NodeRef[] | NodeList | SubgraphStatement;

export interface EdgeStatement {
  readonly kind: "edge";
  readonly scope: ScopeLike;
  /** Unset for a placeholder, which only keeps its ends' nodes where they were made. */
  edge: EdgeBase | undefined;
  ends: readonly End[];
  readonly read: boolean;
  /** The statement that this one was cut or split from, or itself once renamed. */
  origin?: EdgeStatement;
  /** Nodes that were removed since the scope was last compacted. */
  dropped: Set<string> | undefined;
  /** An earlier statement of the same `Edge`. */
  readonly sibling: EdgeStatement | undefined;
  live: boolean;
}

/** That a subgraph is in a graph. All its openings there go with it. */
export interface Link {
  readonly read: boolean;
  live: boolean;
}

/** `subgraph … { … }`: one block of a subgraph that was read, or all of a graph. */
export interface SubgraphStatement {
  readonly kind: "subgraph";
  /** The scope that is opened. */
  readonly inner: ScopeLike;
  readonly block: Statement[] | undefined;
  readonly link: Link;
}

export type Pair = [key: string, value: AttributeValue];

export interface DefaultsStatement {
  readonly kind: "defaults";
  readonly list: AttributeListKind;
  /** Whether each pair is a statement of its own: `key = value`. */
  readonly assigns: boolean;
  readonly pairs: Pair[];
  /** The comments before the statement and inside its list. */
  readonly comment?: string;
  readonly inside?: string;
  /** The statement that was read, if this is what code has left of it. */
  readonly origin?: DefaultsStatement;
}

export interface CommentStatement {
  readonly kind: "comment";
  readonly text: string;
  /** The statement whose line it ends, and with which it goes. */
  readonly trails: Statement | undefined;
}

export function nodeStatement(
  scope: ScopeLike,
  node: Node,
  bare: boolean,
): NodeStatement {
  return { kind: "node", scope, node, bare, live: true };
}

export function edgeStatement(
  scope: ScopeLike,
  edge: EdgeBase | undefined,
  ends: readonly End[],
  read: boolean,
): EdgeStatement {
  const statement: EdgeStatement = {
    kind: "edge",
    scope,
    edge,
    ends,
    read,
    dropped: undefined,
    sibling: edge?.[PLACED] ? placements(edge)[0] : undefined,
    live: true,
  };
  if (edge) edge[PLACED] = statement;
  return statement;
}

/** A statement that takes the place of `whole`, or of a part of it. */
export function pieceOf(
  whole: EdgeStatement,
  edge: EdgeBase | undefined,
  ends: readonly End[],
): EdgeStatement {
  const piece = edgeStatement(whole.scope, edge, ends, whole.read);
  if (whole.read) piece.origin = whole.origin ?? whole;
  return piece;
}

/** The statements that hold `edge` now. */
export function placements(edge: EdgeBase): EdgeStatement[] {
  const found: EdgeStatement[] = [];
  let statement = edge[PLACED] as EdgeStatement | undefined;
  for (; statement; statement = statement.sibling) {
    if (statement.live && statement.edge === edge) found.push(statement);
  }
  return found;
}

/** A subgraph statement for all that is in a scope. */
export function whole(
  inner: ScopeLike,
  link: Link = { read: false, live: true },
): SubgraphStatement {
  return { kind: "subgraph", inner, block: undefined, link };
}

export function isSubgraphStatement(end: End): end is SubgraphStatement {
  return (end as SubgraphStatement).kind === "subgraph" && !("id" in end);
}

export function isList(end: End): end is NodeList {
  return (end as NodeList).kind === "list" && !("id" in end);
}

/** The nodes that an end names itself, which for a subgraph is none. */
export function refsOf(end: End): readonly NodeRef[] {
  if (Array.isArray(end)) return end;
  return isList(end) ? end.refs : isSubgraphStatement(end) ? [] : [end];
}

/** Braces would make Graphviz ignore ports, so a group with any is a list. */
export function hasPort(ref: NodeRef): boolean {
  return typeof ref.port === "string" ||
    (ref as ForwardRefNode).compass !== undefined;
}

/** An end as users see it. */
export function targetOf(end: End): Target {
  if (isSubgraphStatement(end)) return end.inner.graph as Owner & SubgraphLike;
  return isList(end) ? end.refs : end;
}

/** Whether a statement is still there, and still names the node `id`. */
export function names(
  statement: NodeStatement | EdgeStatement,
  id: string,
): boolean {
  return statement.live &&
    (statement.kind === "node" || !statement.dropped?.has(id));
}
