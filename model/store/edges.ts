// Finds and removes single edges, of which one statement may make many.
//
// It needs the scope's `NodeIndex`, and its `OrderIndex` where a subgraph is an
// end. A search goes through the statements that name one node, and looks at
// the ends beside it. To hand out or remove one edge of a chain or fan, it
// splits the statement, and leaves a placeholder followed by one for each edge.
import type { EdgeBase, NodeRef } from "../elements/edge.ts";
import { copyEdge } from "./copy.ts";
import { isPlaceholder } from "./lazy_edge.ts";
import { removeEdge } from "./edit.ts";
import type { Scope } from "./scope.ts";
import {
  type EdgeStatement,
  edgeStatement,
  type End,
  hasPort,
  isSubgraphStatement,
  refsOf,
} from "./statements.ts";
import { OrderIndex } from "./order_index.ts";

/** The ids at the other end of the edges into `id` (-1) or out of it (1). */
export function neighbours(scope: Scope, id: string, step: 1 | -1): string[] {
  const refs = hops(scope, id, step).flatMap((hop) => refsAt(...hop));
  return [...new Set(refs.map((ref) => ref.id))];
}

/** The statements that make an edge from one node to another. */
export function statementsBetween(
  scope: Scope,
  from: string,
  to: string,
): EdgeStatement[] {
  // Looking from the end with fewer edges keeps a hub cheap.
  const forward = scope.index.degree(from) <= scope.index.degree(to);
  const found = hops(scope, forward ? from : to, forward ? 1 : -1)
    .filter((hop) => reaches(...hop, forward ? to : from));
  return [...new Set(found.map(([statement]) => statement))];
}

/** The edge from one node to another that is written last, so that it wins. */
export function findEdge(
  scope: Scope,
  from: string,
  to: string,
): EdgeBase | undefined {
  const found = singleEdges(scope, from, to);
  if (found.length < 2) return found[0]?.edge;
  const { edges } = OrderIndex.of(
    scope.top,
    ({ edges }) => found.every((s) => edges.has(s)),
  );
  // Building the order index may replace statements, so they are looked for again after it.
  return statementsBetween(scope, from, to)
    .sort((a, b) => edges.get(a)!.order - edges.get(b)!.order).at(-1)?.edge;
}

export function removeEdges(scope: Scope, from: string, to: string): void {
  singleEdges(scope, from, to).forEach(removeEdge);
}

/** Like `statementsBetween`, once those that make other edges too are split. */
function singleEdges(scope: Scope, from: string, to: string): EdgeStatement[] {
  const found = statementsBetween(scope, from, to);
  if (found.every(isSingle)) return found;
  // Building the order index may replace statements, so it comes before splitting any.
  const orderIndex = OrderIndex.of(scope.top);
  for (const statement of statementsBetween(scope, from, to)) {
    if (!isSingle(statement)) split(statement, orderIndex);
  }
  return statementsBetween(scope, from, to);
}

function isSingle({ ends }: EdgeStatement): boolean {
  return ends.length === 2 && "id" in ends[0] && "id" in ends[1];
}

/**
 * Gives each edge of a statement a statement of its own, in Graphviz's order.
 * The old one stays as a placeholder, so nodes and subgraphs are made as before.
 */
function split(statement: EdgeStatement, orderIndex: OrderIndex): void {
  const { scope, edge, read } = statement;
  const order = ({ id }: NodeRef): number => orderIndex.nodes.get(id)!.order;
  const ends = statement.ends.map((end) => {
    const refs = refsAt(statement, end, orderIndex);
    const inBraces = isSubgraphStatement(end) ||
      (Array.isArray(end) && !end.some(hasPort));
    if (!inBraces) return refs;
    const unique = new Map(refs.map((ref) => [ref.id, ref]));
    return [...unique.values()].sort((a, b) => order(a) - order(b));
  });
  const parts: EdgeStatement[] = [];
  for (let at = 1; at < ends.length; at++) {
    for (const tail of ends[at - 1]) {
      for (const head of ends[at]) {
        const part = copyEdge(edge!, [tail, head]);
        if (parts.length > 0) part.comment = undefined;
        parts.push(edgeStatement(scope, part, [tail, head], read));
      }
    }
  }
  const creation = orderIndex.edges.get(statement);
  if (creation) {
    for (const part of parts) {
      orderIndex.edges.set(part, creation);
    }
  }
  statement.edge = undefined;
  scope.insertAfter(statement, parts);
}

/** A statement, one of its ends, and what knows the nodes of its subgraphs. */
type Hop = [EdgeStatement, End, OrderIndex | undefined];

/** Each statement with an edge of `id`, and that edge's other end. */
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
      const end = statement.ends[other];
      if (end && !isPlaceholder(statement)) {
        found.push([statement, end, orderIndex]);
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

/** Whether `id` is among the nodes that an end stands for now. */
function reaches(
  statement: EdgeStatement,
  end: End,
  orderIndex: OrderIndex | undefined,
  id: string,
): boolean {
  return isSubgraphStatement(end)
    ? lists(orderIndex!.members.get(end)!, id) && endIncludes(end, id)
    : lists(refsOf(end), id) && !statement.dropped?.has(id);
}

/** The ids of each large end that was searched, so that a fan is gone over once. */
const searched = /* @__PURE__ */ new WeakMap<object, Set<string>>();

function lists(nodes: readonly (NodeRef | string)[], id: string): boolean {
  const idOf = (node: NodeRef | string): string =>
    typeof node === "string" ? node : node.id;
  if (nodes.length < 16) return nodes.some((node) => idOf(node) === id);
  let ids = searched.get(nodes);
  if (!ids) searched.set(nodes, ids = new Set(nodes.map(idOf)));
  return ids.has(id);
}

function endIncludes(end: End, id: string): boolean {
  return isSubgraphStatement(end) && end.link.live && end.inner.index.has(id);
}
