// Questions about a scope and all that is below it.
import { entriesOf } from "../graph/attributes.ts";
import type { Edge } from "../graph/edge.ts";
import type { Node } from "../graph/node.ts";
import { isWounded } from "./cut.ts";
import type { Scope } from "./scope.ts";
import {
  type EdgeStatement,
  type End,
  isOpening,
  names,
  type Pair,
  placements,
  refsOf,
  whole,
} from "./statements.ts";
import { defaultsAt, Survey } from "./survey.ts";
import { traverse } from "./traverse.ts";

/**
 * The object whose attributes are written last for the node `id`. For a node
 * that only edges name, `make` makes one.
 */
export function findNode(
  scope: Scope,
  id: string,
  make?: (id: string) => Node,
): Node | undefined {
  if (!scope.index.has(id)) return undefined;
  const top = scope.top;
  let node = top.standIns?.get(id) ?? declared(scope, id).at(-1) ??
    declared(top, id).at(-1);
  if (!node && make) (top.standIns ??= new Map()).set(id, node = make(id));
  return node;
}

/** The ids of all nodes, in the order in which Graphviz makes them. */
export function allIds(scope: Scope): string[] {
  const ids = new Set<string>();
  traverse(whole(scope), { name: (id) => ids.add(id) });
  return [...ids];
}

export function allEdges(scope: Scope): Edge[] {
  const edges = new Set<Edge>();
  traverse(whole(scope), { edge: ({ edge }) => edge && edges.add(edge) });
  return [...edges];
}

export function allScopes(scope: Scope): Scope[] {
  const scopes = new Set<Scope>();
  traverse(whole(scope), { enter: ({ inner }) => scopes.add(inner) });
  return [...scopes].slice(1);
}

/** The ids at the other end of the edges into `id` (-1) or out of it (1). */
export function neighbours(scope: Scope, id: string, step: 1 | -1): string[] {
  return [...new Set(hops(scope, id, step).flatMap(([, ids]) => ids))];
}

export function findEdge(
  scope: Scope,
  from: string,
  to: string,
): Edge | undefined {
  const find = (): EdgeStatement | undefined => {
    // Looking from the end with fewer edges keeps a hub cheap.
    const forward = scope.index.degree(from) <= scope.index.degree(to);
    return hops(scope, forward ? from : to, forward ? 1 : -1)
      .find(([, ids]) => ids.includes(forward ? to : from))?.[0];
  };
  const statement = find();
  if (!statement || !isWounded(statement)) return statement?.edge;
  statement.scope.settle();
  return find()?.edge;
}

/** Each statement with an edge of `id`, and the ids at that edge's other end. */
function hops(
  scope: Scope,
  id: string,
  step: 1 | -1,
): [EdgeStatement, string[]][] {
  const survey = scope.index.hasSubgraphEnds ? Survey.of(scope) : undefined;
  const throughSubgraphs = (survey?.ends.get(id) ?? []).filter(([s, at]) =>
    s.scope.isWithin(scope) && holds(s.ends[at], id)
  );
  const undirected = (scope.top.graph as { directed?: boolean }).directed ===
    false;
  const found: [EdgeStatement, string[]][] = [];
  for (
    const [statement, at] of [...scope.index.ends(id), ...throughSubgraphs]
  ) {
    for (const other of undirected ? [at - 1, at + 1] : [at + step]) {
      const end = statement.ends[other];
      if (!end || !statement.edge) continue;
      const ids = isOpening(end)
        ? survey!.members.get(end)!.filter((member) => holds(end, member))
        : refsOf(end).map((ref) => ref.id).filter((n) => names(statement, n));
      found.push([statement, ids]);
    }
  }
  return found;
}

/** The defaults that reach a node, then its own attributes. */
export function nodeAttributes(scope: Scope, id: string): Pair[] | undefined {
  if (!scope.index.has(id)) return undefined;
  const top = scope.top;
  const survey = Survey.of(top, ({ nodes }) => {
    const first = nodes.get(id)?.statement;
    return !!first && names(first, id) && first.scope.isWithin(top);
  });
  const standIn = top.standIns?.get(id);
  const own = [...declared(top, id), ...standIn ? [standIn] : []];
  return [
    ...defaultsAt(survey.nodes.get(id)!, "Node"),
    ...own.flatMap((node) => entriesOf(node.attributes)),
  ];
}

/** The defaults that reach an edge statement, then its own attributes. */
export function edgeAttributes(scope: Scope, edge: Edge): Pair[] | undefined {
  // Surveying may replace statements, so it comes before looking for one.
  const survey = Survey.of(scope.top);
  const statement = placements(edge).find((s) => s.scope.isWithin(scope));
  return statement && [
    // `key` names one edge, and Graphviz ignores it as a default.
    ...defaultsAt(survey.edges.get(statement)!, "Edge")
      .filter(([key]) => key !== "key"),
    ...entriesOf(edge.attributes),
  ];
}

/** The objects that are declared for `id`, in the order of writing. */
function declared(scope: Scope, id: string): Node[] {
  const statement = scope.index.declaration(id);
  if (!statement) return [];
  return scope.index.isContested(id)
    ? Survey.of(scope).objects(id, scope)
    : [statement.node];
}

function holds(end: End, id: string): boolean {
  return isOpening(end) && end.link.live && end.inner.index.has(id);
}
