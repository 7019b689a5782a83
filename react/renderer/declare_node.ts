// DOT adds up the attributes of a node that is named twice, but a graph model
// holds one node for an id. So a later node covers an earlier one, carries its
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
interface Cover {
  readonly binding: Binding<NodeModel>;
  /** The node of each statement for its id. */
  declared: NodeModel[];
  /** The object that was handed out while only edges named it. */
  standIn: NodeModel | undefined;
}

/** Shared by all roots, since several may render into one container. */
const coverOf = /* @__PURE__ */ new WeakMap<NodeModel, Cover>();

/** Declares a node in `scope`. Returns the way to undo that. */
export function declareNode(
  scope: Scope,
  binding: Binding<NodeModel>,
): () => void {
  const { model } = binding;
  const cover: Cover = { binding, declared: [], standIn: undefined };
  lay(
    cover,
    ownDeclarations(scope, model.id).map(({ node }) => node),
    scope.top.standIns?.get(model.id),
  );
  declare(scope, model);
  return () => lift(scope, cover);
}

/** Passes a change to a node on to those that cover it. */
export function rewriteCovers(node: NodeModel): void {
  for (let cover; (cover = coverOf.get(node)); node = cover.binding.model) {
    cover.binding.write();
  }
}

function lay(
  cover: Cover,
  declared: NodeModel[],
  standIn: NodeModel | undefined,
): void {
  const covered = standIn ? [...declared, standIn] : declared;
  cover.declared = declared;
  cover.standIn = standIn;
  cover.binding.covers = covered.length > 0 ? covered : undefined;
  for (const node of declared) coverOf.set(node, cover);
}

function lift(scope: Scope, { binding, declared, standIn }: Cover): void {
  const { model } = binding;
  binding.covers = undefined;
  for (const node of declared) coverOf.delete(node);
  const above = coverOf.get(model);
  if (above) {
    lay(above, declared, above.standIn ?? standIn);
    rewriteCovers(model);
    coverOf.delete(model);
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
  if (standIn) (scope.top.standIns ??= new Map()).set(model.id, standIn);
}
