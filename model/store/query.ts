// Questions about a scope and all that is below it.
import { entriesOf } from "../elements/attributes.ts";
import type { EdgeBase } from "../elements/edge.ts";
import type { Node } from "../elements/node.ts";
import type { Scope } from "./scope.ts";
import { type EdgeStatement, names, type Pair, whole } from "./statements.ts";
import { defaultsAt, OrderIndex } from "./order_index.ts";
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
  let node = top.implicitNodes?.get(id) ?? declared(scope, id).at(-1) ??
    declared(top, id).at(-1);
  if (!node && make) (top.implicitNodes ??= new Map()).set(id, node = make(id));
  return node;
}

/** The ids of all nodes, in the order in which Graphviz makes them. */
export function allIds(scope: Scope): string[] {
  const ids = new Set<string>();
  traverse(whole(scope), { name: (id) => ids.add(id) });
  return [...ids];
}

export function allEdges(scope: Scope): EdgeBase[] {
  const edges = new Set<EdgeBase>();
  traverse(whole(scope), { edge: ({ edge }) => edge && edges.add(edge) });
  return [...edges];
}

export function allScopes(scope: Scope): Scope[] {
  const scopes = new Set<Scope>();
  traverse(whole(scope), { enter: ({ inner }) => scopes.add(inner as Scope) });
  return [...scopes].slice(1);
}

/** The defaults that reach a node, then its own attributes. */
export function nodeAttributes(scope: Scope, id: string): Pair[] | undefined {
  if (!scope.index.has(id)) return undefined;
  const top = scope.top;
  const orderIndex = OrderIndex.of(top, ({ nodes }) => {
    const first = nodes.get(id)?.statement;
    return !!first && names(first, id) && first.scope.isWithin(top);
  });
  const implicitNode = top.implicitNodes?.get(id);
  const own = [...declared(top, id), ...implicitNode ? [implicitNode] : []];
  return [
    ...defaultsAt(orderIndex.nodes.get(id)!, "Node"),
    ...own.flatMap((node) => entriesOf(node.attributes)),
  ];
}

/** The defaults that reach an edge statement, then its own attributes. */
export function edgeAttributes(
  scope: Scope,
  edge: EdgeBase,
  statementsOf: (edge: EdgeBase) => EdgeStatement[],
): Pair[] | undefined {
  // Building the order index may replace statements, so the edge is looked for again after it.
  const find = () => statementsOf(edge).find((s) => s.scope.isWithin(scope));
  if (!find()) return undefined;
  const orderIndex = OrderIndex.of(
    scope.top,
    ({ edges }) => edges.has(find()!),
  );
  const statement = find();
  return statement && [
    // `key` names one edge, and Graphviz ignores it as a default.
    ...defaultsAt(orderIndex.edges.get(statement)!, "Edge")
      .filter(([key]) => key !== "key"),
    ...entriesOf(edge.attributes),
  ];
}

/** The objects that are declared for `id`, in the order of writing. */
function declared(scope: Scope, id: string): Node[] {
  const statement = scope.index.declaration(id);
  if (!statement) return [];
  return scope.index.isDuplicated(id)
    ? OrderIndex.of(scope).objects(id, scope)
    : [statement.node];
}
