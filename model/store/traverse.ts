import { run, type Task } from "../../common/trampoline.ts";
import { LazyEdgeStatement } from "./lazy_edge.ts";
import {
  type DefaultsStatement,
  type EdgeStatement,
  isSubgraphStatement,
  type NodeStatement,
  refsOf,
  type Statement,
  type SubgraphStatement,
} from "./statements.ts";

export interface StatementVisitor {
  enter?(subgraph: SubgraphStatement): void;
  leave?(subgraph: SubgraphStatement): void;
  defaults?(statement: DefaultsStatement): void;
  node?(statement: NodeStatement): void;
  /** A node is named, by a node statement or by an edge's end. */
  name?(id: string, statement: NodeStatement | EdgeStatement): void;
  /** An edge statement, or a placeholder of one, is complete. */
  edge?(statement: EdgeStatement): void;
}

/** Goes through all that is in `subgraph`, as Graphviz will read it. */
export function traverse(
  subgraph: SubgraphStatement,
  visitor: StatementVisitor,
): void {
  run(visitSubgraph(subgraph, visitor));
}

/** Like `traverse`, for some statements of any kind. */
export function visit(
  statements: Statement[],
  visitor: StatementVisitor,
): void {
  run(visitAll(statements, visitor));
}

function* visitSubgraph(
  subgraph: SubgraphStatement,
  visitor: StatementVisitor,
): Task {
  visitor.enter?.(subgraph);
  yield visitAll(subgraph.inner.statements(subgraph.block), visitor);
  visitor.leave?.(subgraph);
}

function* visitAll(statements: Statement[], visitor: StatementVisitor): Task {
  for (const statement of statements) {
    if (statement instanceof LazyEdgeStatement) {
      visitor.name?.(statement.tail, statement);
      visitor.name?.(statement.head, statement);
      visitor.edge?.(statement);
    } else if (statement.kind === "node") {
      visitor.name?.(statement.node.id, statement);
      visitor.node?.(statement);
    } else if (statement.kind === "edge") {
      for (const end of statement.ends) {
        if (isSubgraphStatement(end)) yield visitSubgraph(end, visitor);
        else if (visitor.name) {
          for (const { id } of refsOf(end)) visitor.name(id, statement);
        }
      }
      visitor.edge?.(statement);
    } else if (statement.kind === "subgraph") {
      yield visitSubgraph(statement, visitor);
    } else if (statement.kind === "defaults") visitor.defaults?.(statement);
  }
}
