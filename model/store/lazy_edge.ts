import type { EdgeBase, NodeRef } from "../elements/edge.ts";
import { ENTRIES, PLACED } from "../elements/keys.ts";
import type { EdgeStatement, End, ScopeLike } from "./statements.ts";

/**
 * An ordinary edge that was read: two ids and a few attributes. Nobody asks for
 * most edges of a large graph, so its `Edge`, which triples its size, is made
 * when someone does.
 */
export class LazyEdgeStatement implements EdgeStatement {
  readonly scope: ScopeLike;
  tail: string;
  head: string;
  /** Its attributes' keys and values in turn, as they were read. */
  readonly entries: unknown[] | undefined;
  dropped: Set<string> | undefined = undefined;
  live = true;
  /** `null` until it is made. */
  #edge: EdgeBase | undefined | null = null;

  constructor(
    scope: ScopeLike,
    tail: string,
    head: string,
    entries?: unknown[],
  ) {
    this.scope = scope;
    this.tail = tail;
    this.head = head;
    this.entries = entries;
  }

  get kind(): "edge" {
    return "edge";
  }

  get read(): true {
    return true;
  }

  get sibling(): undefined {
    return undefined;
  }

  get ends(): readonly End[] {
    return this.#edge?.targets as readonly End[] ??
      [{ id: this.tail }, { id: this.head }];
  }

  set ends(ends: readonly End[]) {
    [{ id: this.tail }, { id: this.head }] = ends as NodeRef[];
  }

  /** Whether its `Edge` has not been asked for, so that nothing has changed it. */
  get isDeferred(): boolean {
    return this.#edge === null;
  }

  get edge(): EdgeBase | undefined {
    if (this.#edge === null) {
      this.#edge = new this.scope.Edge([this.tail, this.head]);
      this.#edge.attributes[ENTRIES] = this.entries?.slice();
      this.#edge[PLACED] = this;
    }
    return this.#edge;
  }

  set edge(edge: EdgeBase | undefined) {
    this.#edge = edge;
  }
}

/** Whether a statement has no edge, found out without making one. */
export function isPlaceholder(statement: EdgeStatement): boolean {
  return !(statement instanceof LazyEdgeStatement && statement.isDeferred) &&
    !statement.edge;
}
