// The one door to the store for code outside `model/`. It is no entry point of
// the package: `react/` and `compat/` edit a graph's own statements, which the
// public methods do not offer.
export { SCOPE } from "./elements/keys.ts";
export {
  declare,
  ownDeclarations,
  removeEdge,
  removeSubgraph,
  statementsOf,
  undeclare,
} from "./store/edit.ts";
export { type Scope, scopeOf } from "./store/scope.ts";
export type { EdgeStatement } from "./store/statements.ts";
