// Decides where new statements stand among those of a block.
//
// The model writes them after all that was read. A reader looks for them beside
// their kind, so they move up to there if Graphviz cannot tell the difference:
// it minds the order in which things are made, and the defaults then in force.
import type { Scope } from "../store/scope.ts";
import { type Statement, whole } from "../store/statements.ts";
import { traverse, visit } from "../store/traverse.ts";

/** New statements, and the index of the original one that they follow, or -1. */
export type Insertion = [after: number, statements: Statement[]];

/** Gives the statement that makes each node. */
export type Makers = () => Map<string, Statement>;

const NEW = -1;

/** The statements of a block, in the order in which the text will have them. */
export class Row {
  #statements: Statement[] = [];
  /** For each: its index in the original block, `NEW`, or nothing if it has no text. */
  #indices: (number | undefined)[] = [];

  /** Takes the next of the statements that were read. */
  push(statement: Statement, index: number | undefined): void {
    this.#statements.push(statement);
    this.#indices.push(index);
  }

  /** Adds a statement after the original one at `index`, and what was added there. */
  addAfter(index: number, statement: Statement): void {
    const indices = this.#indices;
    let place = indices.findLastIndex((at) => at !== NEW && at! <= index) + 1;
    while (indices[place] === NEW) place++;
    this.#insert(place, [statement]);
  }

  /** Adds statements of one kind: at the end or, with `makers`, beside their kind. */
  add(added: Statement[], makers: Makers | undefined): void {
    if (added.length === 0) return;
    const [statements, indices] = [this.#statements, this.#indices];
    const { kind } = added[0];
    let place = statements.findLastIndex((statement, at) =>
      statement.kind === kind && indices[at] !== undefined
    );
    if (place >= 0) place++;
    else if (kind === "node") {
      place = statements.findIndex((statement) => statement.kind === "edge");
    }
    while (place > 0 && indices[place - 1] === undefined) place--;
    const movesUp = makers && place >= 0 && place < statements.length &&
      mayPass(added, statements.slice(place), makers());
    this.#insert(movesUp ? place : statements.length, added);
  }

  insertions(): Insertion[] {
    const found: Insertion[] = [];
    let after = -1;
    this.#indices.forEach((index, at) => {
      if (index !== NEW) after = index ?? after;
      else {
        if (found.at(-1)?.[0] !== after) found.push([after, []]);
        found.at(-1)![1].push(this.#statements[at]);
      }
    });
    return found;
  }

  #insert(place: number, added: Statement[]): void {
    const put = <T>(list: T[], items: T[]): T[] =>
      list.slice(0, place).concat(items, list.slice(place));
    this.#statements = put(this.#statements, added);
    this.#indices = put(this.#indices, added.map(() => NEW));
  }
}

/** The makers of the nodes of `root`, found on first use. */
export function makersIn(root: Scope): Makers {
  const makers = new Map<string, Statement>();
  return () => {
    if (makers.size > 0) return makers;
    traverse(whole(root), {
      name: (id, statement) => makers.has(id) || makers.set(id, statement),
    });
    return makers;
  };
}

/** Whether `added` mean the same before `passed` as after them. */
function mayPass(
  added: Statement[],
  passed: Statement[],
  makers: Map<string, Statement>,
): boolean {
  const needed = new Set<Statement | undefined>();
  const declared = new Set<string>();
  const makes = { Node: false, Edge: false, Graph: false };
  let opens = false;
  visit(added, {
    enter: () => makes.Graph = opens = true,
    node: ({ node }) => declared.add(node.id),
    name(id, statement): void {
      needed.add(makers.get(id));
      makes.Node ||= makers.get(id) === statement;
    },
    edge({ ends }): void {
      makes.Edge = true;
      makes.Graph ||= ends.some(Array.isArray);
    },
  });
  let clashes = passed.some((it) => it.kind === "defaults" && makes[it.list]);
  // Most nodes are made by their own statement, so only the edges are gathered.
  for (const maker of makes.Node ? makers.values() : []) {
    if (maker.kind === "edge") needed.add(maker);
  }
  visit(passed, {
    enter: () => clashes ||= opens,
    node: (it) =>
      clashes ||= needed.has(it) || declared.has(it.node.id) ||
        makes.Node && makers.get(it.node.id) === it,
    edge: (it) => clashes ||= makes.Edge || needed.has(it),
  });
  return !clashes;
}
