// Adding to a scope and removing from it.
import { type EdgeBase, isSubgraph } from "../elements/edge.ts";
import { PLACED } from "../elements/keys.ts";
import type { Node } from "../elements/node.ts";
import { hasRemovedEnds, stretches } from "./cut.ts";
import { allIds } from "./query.ts";
import { type Scope, scopeOf } from "./scope.ts";
import {
  type EdgeStatement,
  edgeStatement,
  type End,
  type NodeStatement,
  nodeStatement,
  placements,
  whole,
} from "./statements.ts";
import { traverse } from "./traverse.ts";

/** Declares `node` in `scope`, in the place of any of its id that is there. */
export function declare(scope: Scope, node: Node, bare = false): void {
  scope.top.implicitNodes?.delete(node.id);
  const earlier = ownDeclarations(scope, node.id);
  if (earlier.length === 0) {
    const statement = nodeStatement(scope, node, bare);
    (scope.nodes ??= new Map()).set(node.id, statement);
    scope.added(statement);
  }
  for (const statement of earlier) {
    statement.node = node;
    scope.added(statement);
  }
}

/** Takes away a node's statements in `scope` itself. Its edges stay. */
export function undeclare(scope: Scope, id: string): void {
  ownDeclarations(scope, id).forEach(markRemoved);
}

/** The node statements for `id` in `scope` itself. */
export function ownDeclarations(scope: Scope, id: string): NodeStatement[] {
  if (scope.blocks.length > 0) {
    return scope.index.declarations(id).filter((s) => s.scope === scope);
  }
  const statement = scope.nodes?.get(id);
  return statement ? [statement] : [];
}

/** Takes a node out of `scope` and all below it, with its edges there. */
export function removeNode(scope: Scope, id: string): void {
  const { index, top } = scope;
  const declarations = index.declarations(id);
  declarations.forEach(markRemoved);
  for (const [statement] of index.ends(id)) {
    (statement.dropped ??= new Set()).add(id);
    statement.scope.removed();
  }
  index.forget(id);
  if (scope !== top && top.index.has(id)) {
    for (const { node } of declarations) keepAttributes(top, node);
  } else top.implicitNodes?.delete(id);
}

export function addEdge(scope: Scope, edge: EdgeBase): void {
  if (edge[PLACED] && statementsOf(edge).some((s) => s.scope === scope)) return;
  let ends = edge.targets as readonly End[];
  if (edge.targets.some(isSubgraph)) {
    ends = edge.targets.map((target) =>
      isSubgraph(target) ? membersFor(scope, scopeOf(target)) : target
    );
  }
  const statement = edgeStatement(scope, edge, ends, false);
  scope.edges.push(statement);
  scope.added(statement);
}

/** The statements, in any graph, in which `edge` still joins two ends. */
export function statementsOf(edge: EdgeBase): EdgeStatement[] {
  return placements(edge).filter((statement) =>
    !hasRemovedEnds(statement) || stretches(statement).some((s) => s.length > 1)
  );
}

/**
 * An edge that was read leaves its nodes behind. One that code added takes away
 * those that only it named, so that removing undoes adding.
 */
export function removeEdge(statement: EdgeStatement): void {
  if (statement.read) statement.edge = undefined;
  else statement.live = false;
  statement.scope.removed();
}

export function addSubgraph(scope: Scope, child: Scope): void {
  if (scope.children?.has(child)) return;
  if (child.children ? scope.isWithin(child) : scope === child) {
    throw new TypeError("A subgraph cannot be put inside itself");
  }
  scope.added(whole(child, scope.link(child, false)));
  if (!child.implicitNodes) return;
  const implicitNodes = scope.top.implicitNodes ??= new Map();
  for (const [id, node] of child.implicitNodes) {
    if (!implicitNodes.has(id)) implicitNodes.set(id, node);
  }
  child.implicitNodes = undefined;
}

/** Takes `child` out of `scope` and all below it, with all that it holds. */
export function removeSubgraph(scope: Scope, child: Scope): void {
  for (const parent of child.parents) {
    if (parent.isWithin(scope)) parent.unlink(child);
  }
}

/** Like `removeSubgraph`, but nodes that are still named keep their attributes. */
export function dropSubgraph(scope: Scope, child: Scope): void {
  if (child === scope || !child.isWithin(scope)) return;
  removeSubgraph(scope, child);
  const top = scope.top;
  traverse(whole(child), { node: ({ node }) => keepAttributes(top, node) });
}

/** Has a node that lost its last declaration written after the edges that name it. */
function keepAttributes(top: Scope, node: Node): void {
  const { id } = node;
  if (top.implicitNodes?.has(id) || top.index.declaration(id)) return;
  if (top.index.has(id)) (top.implicitNodes ??= new Map()).set(id, node);
}

function markRemoved(statement: NodeStatement): void {
  statement.live = false;
  statement.scope.nodes?.delete(statement.node.id);
  statement.scope.removed();
}

/** A subgraph that code gives as an end stands for the nodes it holds by then. */
function membersFor(scope: Scope, subgraph: Scope): End {
  if (!subgraph.isWithin(scope.top)) addSubgraph(scope, subgraph);
  return allIds(subgraph).map((id) => ({ id }));
}
