// The one door to the store for code outside `model/`. It is no entry point of
// the package: `react/` and `compat/` edit a graph's own statements, and `query/`
// reads and writes them, which the public methods do not offer.
export {
  checkText,
  entriesOf,
  hasAttribute,
  store,
} from "./elements/attributes.ts";
export { ENTRIES, SCOPE } from "./elements/keys.ts";
export {
  declare,
  ownDeclarations,
  removeEdge,
  removeSubgraph,
  statementsOf,
  undeclare,
} from "./store/edit.ts";
export { LazyEdgeStatement } from "./store/lazy_edge.ts";
export { type Scope, scopeOf } from "./store/scope.ts";
export {
  type DefaultsStatement,
  type EdgeStatement,
  edgeStatement,
  type End,
  hasPort,
  isList,
  isSubgraphStatement,
  nodeStatement,
  type Pair,
  refsOf,
  type Statement,
  type SubgraphStatement,
  targetOf,
  whole,
} from "./store/statements.ts";
export { valueLiteral } from "./write/syntax.ts";
