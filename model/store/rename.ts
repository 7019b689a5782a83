// Gives a node another id, at the cost of the statements that name it.
//
// A `Node` or `Edge` may be in other graphs too, and a clone shares the ends of
// edges. So nodes and ends are replaced and never changed, and so is an edge
// that another graph has.
import { preview } from "../../ast/quote.ts";
import type { Attributes } from "../elements/attributes.ts";
import type { NodeRef } from "../elements/edge.ts";
import { PLACED } from "../elements/keys.ts";
import { Node } from "../elements/node.ts";
import { renameViews, shareViews } from "./chains.ts";
import { construct, copyEdge } from "./copy.ts";
import { LazyEdgeStatement } from "./lazy_edge.ts";
import type { Scope } from "./scope.ts";
import {
  type EdgeStatement,
  type End,
  isList,
  placements,
  targetOf,
} from "./statements.ts";

/** Renames a node of `scope` in the whole graph that `scope` is in. */
export function renameNode(scope: Scope, from: string, to: string): void {
  const { top, top: { index } } = scope;
  if (!scope.index.has(from)) {
    throw new RangeError(`The graph has no node ${preview(from)}`);
  }
  if (from === to) return;
  if (index.has(to)) {
    throw new RangeError(`The graph has a node ${preview(to)} already`);
  }
  // A statement that is marked as having lost `to` would lose this node too.
  for (const [statement] of index.ends(from)) {
    if (statement.dropped?.has(to)) (statement.scope as Scope).compact();
  }
  const copies = new Map<Node, Node>();
  const rename = <Ref extends NodeRef>(ref: Ref): Ref => {
    if (ref.id !== from) return ref;
    if (!(ref instanceof Node)) return { ...ref, id: to };
    const { attributes } = ref;
    const copy = copies.get(ref) ??
      Object.assign(construct(Node, [to], ref), { id: to, attributes });
    copies.set(ref, copy);
    return copy as Ref;
  };

  const declarations = index.declarations(from);
  const ends = index.ends(from);
  const edges = new Set(ends.map(([statement]) => statement));
  for (const statement of declarations) statement.node = rename(statement.node);
  for (const statement of edges) renameEnds(statement, rename, edges);
  const scopes = new Set([...declarations, ...edges].map((it) => it.scope));
  for (const touched of scopes) (touched as Scope).renamed(from, top);
  index.rename(from, to, declarations, ends);
  renameViews(top, rename);

  const implicit = top.implicitNodes?.get(from);
  top.implicitNodes?.delete(from);
  top.implicitNodes?.delete(to);
  if (implicit) top.implicitNodes!.set(to, rename(implicit));
  const graph = top.graph as unknown as Attributes;
  if (graph.get("root") === from) graph.set("root", to);
}

function renameEnds(
  statement: EdgeStatement,
  rename: (ref: NodeRef) => NodeRef,
  all: Set<EdgeStatement>,
): void {
  const ends = statement.ends = statement.ends.map((end): End =>
    Array.isArray(end)
      ? end.map(rename)
      : isList(end)
      ? { kind: "list", refs: end.refs.map(rename) }
      : "id" in end
      ? rename(end)
      : end
  );
  if (statement.read) statement.origin ??= statement;
  if (statement instanceof LazyEdgeStatement && statement.isDeferred) return;
  const { edge } = statement;
  if (!edge) return;
  const targets = ends.map(targetOf);
  if (placements(edge).every((other) => all.has(other))) {
    Object.assign(edge, { targets });
  } else {
    statement.edge = copyEdge(edge, targets);
    statement.edge[PLACED] = statement;
    shareViews(edge, statement.edge);
  }
}
