// Finds and removes single edges, of which one statement may make many.
//
// It needs the scope's `NodeIndex`, and its `OrderIndex` where a subgraph is an
// end. A search goes through the statements that name one node, and looks at
// the ends beside it. To hand out or remove one edge of a chain or fan, it
// splits the statement, and leaves a placeholder followed by one for each edge.
import type { EdgeBase, NodeRef } from "../elements/edge.ts";
import { asView, isViewed, makeParts, partsOf, viewOf } from "./chains.ts";
import { isPlaceholder } from "./lazy_edge.ts";
import { removeEdge, statementsOf } from "./edit.ts";
import type { Scope } from "./scope.ts";
import {
  type EdgeStatement,
  type End,
  hasPort,
  isSubgraphStatement,
  pieceOf,
  refsOf,
} from "./statements.ts";
import { OrderIndex } from "./order_index.ts";

/** The ids at the other end of the edges into `id` (-1) or out of it (1). */
export function neighbours(scope: Scope, id: string, step: 1 | -1): string[] {
  const refs = hops(scope, id, step).flatMap(([statement, , far, orderIndex]) =>
    refsAt(statement, statement.ends[far], orderIndex)
  );
  return [...new Set(refs.map((ref) => ref.id))];
}

/** The statements that make an edge from one node to another. */
export function statementsBetween(
  scope: Scope,
  from: string,
  to: string,
): EdgeStatement[] {
  return [...new Set(edgesBetween(scope, from, to).map((it) => it.statement))];
}

/**
 * The edge from one node to another that is written last, so that it wins. Of
 * a chain or fan it is a view, which splits the statement when it is changed.
 */
export function findEdge(
  scope: Scope,
  from: string,
  to: string,
): EdgeBase | undefined {
  let found = edgesBetween(scope, from, to);
  // The index lists the plain edges that were read into one scope in order.
  const isInOrder = found.every(({ statement: it }) =>
    it.read && !it.origin && it.scope === found[0].statement.scope &&
    isSingle(it)
  );
  if (found.length > 1 && !isInOrder) {
    const { edges } = OrderIndex.of(
      scope.top,
      ({ edges }) => found.every(({ statement }) => edges.has(statement)),
    );
    const order = ({ statement }: SingleEdge) => edges.get(statement)!.order;
    // Building the order index may replace statements, so they are looked for again after it.
    found = edgesBetween(scope, from, to)
      .sort((a, b) => order(a) - order(b) || a.at - b.at);
  }
  if (found.length === 0) return undefined;
  const { statement, ends } = found.at(-1)!;
  return isSingle(statement)
    ? statement.edge
    : viewOf(statement, ends, materialize);
}

export function removeEdges(scope: Scope, from: string, to: string): void {
  splitEach(
    scope,
    () => statementsBetween(scope, from, to).filter((s) => !isSingle(s)),
  );
  statementsBetween(scope, from, to).forEach(removeEdge);
}

/** The statements that make `edge`: its own, those of its parts, or its chain's. */
export function statementsMaking(edge: EdgeBase): EdgeStatement[] {
  return [
    ...statementsOf(edge),
    ...chainsOf(edge),
    ...partsOf(edge).flatMap(statementsMaking),
  ];
}

/** Whether `scope` has the chain of a view, or the parts of a chain. */
export function isSplitIn(scope: Scope, edge: EdgeBase): boolean {
  return (!!asView(edge) || partsOf(edge).length > 0) &&
    statementsMaking(edge).some((statement) => statement.scope === scope);
}

/** Gives a view a statement of its own. Any other edge has one. */
export function materialize(edge: EdgeBase): void {
  const view = asView(edge);
  if (view) splitEach(view.scope as Scope, () => chainsOf(edge));
}

/** The statements that a view shows one edge of. */
function chainsOf(edge: EdgeBase): EdgeStatement[] {
  const view = asView(edge);
  if (!view) return [];
  const [tail, head] = edge.targets as NodeRef[];
  return statementsBetween(view.scope as Scope, tail.id, head.id)
    .filter((statement) => isViewed(statement, view));
}

function splitEach(scope: Scope, find: () => EdgeStatement[]): void {
  // Only a group needs the order index. Building it may replace statements, so
  // it comes before splitting any.
  const orderIndex =
    find().some(({ ends }) => ends.some((end) => !("id" in end)))
      ? OrderIndex.of(scope.top)
      : scope.top.orderIndex as OrderIndex | undefined;
  for (const statement of find()) split(statement, orderIndex);
}

/** One of the edges that a statement makes, from its end number `at`. */
interface SingleEdge {
  statement: EdgeStatement;
  at: number;
  ends: [tail: NodeRef, head: NodeRef];
}

function edgesBetween(scope: Scope, from: string, to: string): SingleEdge[] {
  // Looking from the end with fewer edges keeps a hub cheap.
  const forward = scope.index.hasFewerEnds(from, to);
  const [own, other] = forward ? [from, to] : [to, from];
  const found: SingleEdge[] = [];
  for (
    const [statement, near, far, index] of hops(scope, own, forward ? 1 : -1)
  ) {
    const there = refAt(statement, statement.ends[far], index, other);
    if (!there) continue;
    const here = refAt(statement, statement.ends[near], index, own) ??
      { id: own };
    const at = Math.min(near, far);
    found.push({
      statement,
      at,
      ends: near < far ? [here, there] : [there, here],
    });
  }
  return found;
}

function isSingle({ ends }: EdgeStatement): boolean {
  return ends.length === 2 && "id" in ends[0] && "id" in ends[1];
}

/**
 * Gives each edge of a statement a statement of its own, in Graphviz's order.
 * The old one stays as a placeholder, so nodes and subgraphs are made as before.
 */
function split(statement: EdgeStatement, orderIndex?: OrderIndex): void {
  const order = ({ id }: NodeRef): number => orderIndex!.nodes.get(id)!.order;
  const ends = statement.ends.map((end) => {
    const refs = refsAt(statement, end, orderIndex);
    const inBraces = isSubgraphStatement(end) ||
      (Array.isArray(end) && !end.some(hasPort));
    if (!inBraces) return refs;
    const unique = new Map(refs.map((ref) => [ref.id, ref]));
    return [...unique.values()].sort((a, b) => order(a) - order(b));
  });
  const pairs = ends.slice(1).flatMap((heads, at) =>
    ends[at].flatMap((tail) =>
      heads.map((head): SingleEdge["ends"] => [tail, head])
    )
  );
  const parts = makeParts(statement, pairs)
    .map((part, at) => pieceOf(statement, part, pairs[at]));
  orderIndex?.split(statement, parts);
  statement.edge = undefined;
  statement.scope.insertAfter(statement, parts);
}

/** A statement, the places of two of its ends, and what knows its subgraphs' nodes. */
type Hop = [EdgeStatement, near: number, far: number, OrderIndex | undefined];

/** Each statement with an edge of `id`, and where that edge's ends are. */
function hops(
  scope: Scope,
  id: string,
  step: 1 | -1,
): Hop[] {
  const orderIndex = scope.index.hasSubgraphEnds
    ? OrderIndex.ofEnds(scope)
    : undefined;
  // Looking into a subgraph may replace statements, so all are gathered first.
  const direct = scope.index.ends(id);
  const throughSubgraphs = (orderIndex?.ends.get(id) ?? []).filter(([s]) =>
    s.live && s.scope.isWithin(scope)
  ).filter(([s, at]) => endIncludes(s.ends[at], id));
  const { directed } = scope.top.graph as { directed?: boolean };
  const found: Hop[] = [];
  for (
    const [statement, at] of [...direct, ...throughSubgraphs]
  ) {
    for (const other of directed === false ? [at - 1, at + 1] : [at + step]) {
      if (statement.ends[other] && !isPlaceholder(statement)) {
        found.push([statement, at, other, orderIndex]);
      }
    }
  }
  return found;
}

/** The nodes that an end stands for now. */
function refsAt(
  statement: EdgeStatement,
  end: End,
  orderIndex: OrderIndex | undefined,
): NodeRef[] {
  return isSubgraphStatement(end)
    ? orderIndex!.members.get(end)!.filter((id) => endIncludes(end, id)).map((
      id,
    ) => ({
      id,
    }))
    : refsOf(end).filter(({ id }) => !statement.dropped?.has(id));
}

/** The node `id`, if it is among those that an end stands for now. */
function refAt(
  statement: EdgeStatement,
  end: End,
  orderIndex: OrderIndex | undefined,
  id: string,
): NodeRef | undefined {
  if (!isSubgraphStatement(end)) {
    return statement.dropped?.has(id) ? undefined : lastOf(refsOf(end), id);
  }
  const isMember = lastOf(orderIndex!.members.get(end)!, id) !== undefined;
  return isMember && endIncludes(end, id) ? { id } : undefined;
}

/** The nodes of each large end that was searched, so that a fan is gone over once. */
const searched = /* @__PURE__ */ new WeakMap<object, Map<string, unknown>>();

function lastOf<Item extends NodeRef | string>(
  nodes: readonly Item[],
  id: string,
): Item | undefined {
  const idOf = (node: NodeRef | string): string =>
    typeof node === "string" ? node : node.id;
  if (nodes.length < 16) return nodes.findLast((node) => idOf(node) === id);
  let byId = searched.get(nodes);
  if (!byId) {
    searched.set(nodes, byId = new Map(nodes.map((it) => [idOf(it), it])));
  }
  return byId.get(id) as Item | undefined;
}

function endIncludes(end: End, id: string): boolean {
  return isSubgraphStatement(end) && end.link.live && end.inner.index.has(id);
}
