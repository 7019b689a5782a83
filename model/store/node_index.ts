import type { Node } from "../graph/node.ts";
import type { Scope } from "./scope.ts";
import {
  type EdgeStatement,
  isOpening,
  names,
  type NodeStatement,
  type Opening,
  refsOf,
  whole,
} from "./statements.ts";
import { traverse } from "./traverse.ts";

/** Where one node is named. Dead statements linger until they are met. */
interface Uses {
  declarations: NodeStatement[];
  /** Edge statements in turn with the position of the end that names it. */
  ends: (EdgeStatement | number)[];
  /** The one object that has been declared with this id, or `null` for several. */
  node: Node | null | undefined;
}

/** Finds nodes and subgraphs by id, anywhere in a scope and below it. */
export class NodeIndex {
  /** Whether an edge has a subgraph as an end, whose nodes it does not name. */
  hasSubgraphEnds = false;
  /** Whether anything has been removed since the index was built. */
  shrunk = false;
  readonly #scope: Scope;
  readonly #uses = new Map<string, Uses>();
  #subgraphs: Map<string, Scope[]> | undefined;
  #size = 0;
  readonly #builtSize: number;

  constructor(scope: Scope) {
    this.#scope = scope;
    this.add(whole(scope));
    this.#builtSize = this.#size;
  }

  /** Whether building it again would pay for itself in dead statements. */
  get isWasteful(): boolean {
    return this.shrunk && this.#size > 2 * this.#builtSize + 1024;
  }

  add(statement: NodeStatement | EdgeStatement | Opening): void {
    if (statement.kind === "node") this.#note(statement.node.id, statement, 0);
    else if (statement.kind === "edge") {
      for (let at = 0; at < statement.ends.length; at++) {
        for (const { id } of refsOf(statement.ends[at])) {
          this.#note(id, statement, at);
        }
      }
    } else {
      traverse(statement, {
        enter: ({ inner }) => this.#noteSubgraph(inner),
        name: (id, named, position) => this.#note(id, named, position),
        edge: ({ ends }) => this.hasSubgraphEnds ||= ends.some(isOpening),
      });
    }
  }

  has(id: string): boolean {
    if (this.declaration(id)) return true;
    const ends = this.#uses.get(id)?.ends ?? [];
    for (; ends.length > 0; ends.length -= 2) {
      if (this.#counts(ends[ends.length - 2] as EdgeStatement, id)) return true;
    }
    return false;
  }

  /** The latest node statement to be added for `id`. */
  declaration(id: string): NodeStatement | undefined {
    const declarations = this.#uses.get(id)?.declarations;
    for (; declarations?.length; declarations.pop()) {
      const last = declarations[declarations.length - 1];
      if (this.#counts(last, id)) return last;
    }
  }

  declarations(id: string): NodeStatement[] {
    const all = this.#uses.get(id)?.declarations ?? [];
    return all.filter((statement) => this.#counts(statement, id));
  }

  /** Whether more than one `Node` object is declared with this id. */
  isContested(id: string): boolean {
    const uses = this.#uses.get(id);
    if (uses?.node !== null) return false;
    const node = this.declaration(id)?.node;
    const isRival = (other: NodeStatement): boolean =>
      other.node !== node && this.#counts(other, id);
    if (uses.declarations.some(isRival)) return true;
    uses.node = node;
    return false;
  }

  /** Each edge statement that names `id`, with the position of that end. */
  ends(id: string): [EdgeStatement, number][] {
    const all = this.#uses.get(id)?.ends ?? [];
    const found: [EdgeStatement, number][] = [];
    for (let at = 0; at < all.length; at += 2) {
      const statement = all[at] as EdgeStatement;
      if (this.#counts(statement, id)) {
        found.push([statement, all[at + 1] as number]);
      }
    }
    return found;
  }

  /** About how many ends name `id`. */
  degree(id: string): number {
    return (this.#uses.get(id)?.ends.length ?? 0) / 2;
  }

  subgraph(id: string): Scope | undefined {
    return this.#subgraphs?.get(id)?.find((scope) =>
      scope.isWithin(this.#scope)
    );
  }

  /** Lets go of a node that has been removed. */
  forget(id: string): void {
    this.#uses.delete(id);
  }

  #counts(statement: NodeStatement | EdgeStatement, id: string): boolean {
    return names(statement, id) && statement.scope.isWithin(this.#scope);
  }

  #note(
    id: string,
    statement: NodeStatement | EdgeStatement,
    position: number,
  ): void {
    this.#size++;
    const uses = this.#uses.get(id);
    if (!uses) {
      this.#uses.set(id, {
        declarations: statement.kind === "node" ? [statement] : [],
        ends: statement.kind === "edge" ? [statement, position] : [],
        node: statement.kind === "node" ? statement.node : undefined,
      });
    } else if (statement.kind === "edge") uses.ends.push(statement, position);
    else {
      const alone = uses.node === undefined || uses.node === statement.node;
      uses.node = alone ? statement.node : null;
      if (uses.declarations.at(-1) !== statement) {
        uses.declarations.push(statement);
      }
    }
  }

  #noteSubgraph(scope: Scope): void {
    this.#size++;
    const id = scope.graph.id;
    if (id === undefined || scope === this.#scope) return;
    const known = (this.#subgraphs ??= new Map()).get(id);
    if (known) known.push(scope);
    else this.#subgraphs.set(id, [scope]);
  }
}
