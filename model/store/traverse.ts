import { run, type Task } from "../../common/trampoline.ts";
import {
  type DefaultsStatement,
  type EdgeStatement,
  isOpening,
  type NodeStatement,
  type Opening,
  refsOf,
} from "./statements.ts";

export interface Traveller {
  enter?(opening: Opening): void;
  leave?(opening: Opening): void;
  defaults?(statement: DefaultsStatement): void;
  node?(statement: NodeStatement): void;
  /** A node is named, by a node statement or by an edge's end. */
  name?(id: string, statement: NodeStatement | EdgeStatement): void;
  /** An edge statement, or a remnant of one, is complete. */
  edge?(statement: EdgeStatement): void;
}

/** Goes through all that is in `opening`, as Graphviz will read it. */
export function traverse(opening: Opening, traveller: Traveller): void {
  run(visit(opening, traveller));
}

function* visit(opening: Opening, traveller: Traveller): Task {
  traveller.enter?.(opening);
  for (const statement of opening.inner.statements(opening.block)) {
    if (statement.kind === "node") {
      traveller.name?.(statement.node.id, statement);
      traveller.node?.(statement);
    } else if (statement.kind === "edge") {
      for (const end of statement.ends) {
        if (isOpening(end)) yield visit(end, traveller);
        else if (traveller.name) {
          for (const { id } of refsOf(end)) traveller.name(id, statement);
        }
      }
      traveller.edge?.(statement);
    } else if (statement.kind === "opening") yield visit(statement, traveller);
    else if (statement.kind === "defaults") traveller.defaults?.(statement);
  }
  traveller.leave?.(opening);
}
