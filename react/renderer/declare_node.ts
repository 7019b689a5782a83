// DOT adds up the attributes of a node that is named twice, but a graph model
// holds one node for an id. So a later node shadows an earlier one, carries its
// attributes, and gives its place back when it leaves.
import type { NodeModel } from "../../model/graph/types.ts";
import {
  declare,
  ownDeclarations,
  type Scope,
  undeclare,
} from "../../model/internal.ts";
import type { Binding } from "./binding.ts";

/** What a node has taken the place of. */
interface Shadow {
  readonly binding: Binding<NodeModel>;
  /** The node of each statement for its id. */
  declared: NodeModel[];
  /** The object that was handed out while only edges named it. */
  implicitNode: NodeModel | undefined;
}

/** Shared by all roots, since several may render into one container. */
const shadowOf = /* @__PURE__ */ new WeakMap<NodeModel, Shadow>();

/** Declares a node in `scope`. Returns the way to undo that. */
export function declareNode(
  scope: Scope,
  binding: Binding<NodeModel>,
): () => void {
  const { model } = binding;
  const shadow: Shadow = { binding, declared: [], implicitNode: undefined };
  applyShadow(
    shadow,
    ownDeclarations(scope, model.id).map(({ node }) => node),
    scope.top.implicitNodes?.get(model.id),
  );
  declare(scope, model);
  return () => removeShadow(scope, shadow);
}

/** Passes a change to a node on to those that shadow it. */
export function rewriteShadows(node: NodeModel): void {
  for (let shadow; (shadow = shadowOf.get(node)); node = shadow.binding.model) {
    shadow.binding.write();
  }
}

function applyShadow(
  shadow: Shadow,
  declared: NodeModel[],
  implicitNode: NodeModel | undefined,
): void {
  const shadowed = implicitNode ? [...declared, implicitNode] : declared;
  shadow.declared = declared;
  shadow.implicitNode = implicitNode;
  shadow.binding.shadows = shadowed.length > 0 ? shadowed : undefined;
  for (const node of declared) shadowOf.set(node, shadow);
}

function removeShadow(
  scope: Scope,
  { binding, declared, implicitNode }: Shadow,
): void {
  const { model } = binding;
  binding.shadows = undefined;
  for (const node of declared) shadowOf.delete(node);
  const above = shadowOf.get(model);
  if (above) {
    applyShadow(above, declared, above.implicitNode ?? implicitNode);
    rewriteShadows(model);
    shadowOf.delete(model);
    return;
  }
  const statements = ownDeclarations(scope, model.id);
  // Code outside React may have removed or replaced it.
  if (statements[0]?.node !== model) return;
  if (declared.length === 0) undeclare(scope, model.id);
  else {
    statements.forEach((statement, at) => {
      statement.node = declared[at] ?? declared[0];
      scope.added(statement);
    });
  }
  if (implicitNode) {
    (scope.top.implicitNodes ??= new Map()).set(model.id, implicitNode);
  }
}
