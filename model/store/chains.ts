// A chain or fan is one `Edge`, and users may hold it as well as its single
// edges. A single edge that was only looked up is a *view*: a copy that stands
// in no statement. When the statement is split, the views become its *parts*.
// Either way, what is done to the chain is passed on, so no edit is lost.
import { Attributes, entriesOf, store } from "../elements/attributes.ts";
import type { EdgeBase, NodeRef } from "../elements/edge.ts";
import { copyAttributes, copyEdge } from "./copy.ts";
import {
  type EdgeStatement,
  placements,
  type ScopeLike,
} from "./statements.ts";

/** A single edge that a statement of `scope` makes among others. */
export interface View {
  readonly edge: EdgeBase;
  readonly scope: ScopeLike;
  /** The views of its chain, by their ends. */
  readonly family: Family;
}

type Family = Map<string, View[]>;
type Ends = [tail: NodeRef, head: NodeRef];

const chains = /* @__PURE__ */ new WeakMap<
  EdgeBase,
  { family: Family; parts: EdgeBase[] }
>();
const views = /* @__PURE__ */ new WeakMap<EdgeBase, View>();
/** The families that have views, for each outermost graph. */
const families = /* @__PURE__ */ new WeakMap<ScopeLike, Set<Family>>();

/** The view of one edge of a statement. `beforeEdit` must make it a part. */
export function viewOf(
  { edge: chain, scope }: EdgeStatement,
  ends: Ends,
  beforeEdit: (edge: EdgeBase) => void,
): EdgeBase {
  const { family } = recordOf(chain!);
  const known = family.get(keyOf(ends)) ?? [];
  const found = known.find((view) => view.scope === scope);
  if (found) return found.edge;
  const edge = copyEdge(chain!, ends);
  const view = { edge, scope, family };
  family.set(keyOf(ends), [...known, view]);
  views.set(edge, view);
  families.set(scope.top, (families.get(scope.top) ?? new Set()).add(family));
  watch(edge, (change) => {
    beforeEdit(edge);
    change();
  });
  return edge;
}

/** Gives the views in `top` the ends that `rename` makes of theirs. */
export function renameViews(
  top: ScopeLike,
  rename: (ref: NodeRef) => NodeRef,
): void {
  for (const family of families.get(top) ?? []) {
    const all = [...family.values()].flat();
    family.clear();
    for (const view of all) {
      const ends = view.edge.targets as Ends;
      const targets = view.scope.isWithin(top) ? ends.map(rename) : ends;
      const key = keyOf(targets as Ends);
      Object.assign(view.edge, { targets });
      family.set(key, [...family.get(key) ?? [], view]);
    }
  }
}

/** What makes an edge a view, while it is one. */
export function asView(edge: EdgeBase): View | undefined {
  return views.get(edge);
}

/** Whether a statement is the one that `view` was looked up in, or a piece of it. */
export function isViewed({ edge, scope }: EdgeStatement, view: View): boolean {
  return scope === view.scope && chains.get(edge!)?.family === view.family;
}

/** Lets the views of a chain be found in a piece that is cut from it. */
export function shareViews(chain: EdgeBase, piece: EdgeBase): void {
  const { family } = chains.get(chain) ?? {};
  if (family && piece !== chain) recordOf(piece, family);
}

/** Makes an `Edge` for each edge of a statement, or takes the view of it. */
export function makeParts(
  { edge: chain, scope }: EdgeStatement,
  pairs: Ends[],
): EdgeBase[] {
  const { family, parts } = recordOf(chain!);
  // Backwards, since a view is of the last edge between its ends.
  const made = pairs.toReversed().map((ends) => {
    const known = family.size > 0 ? family.get(keyOf(ends)) : undefined;
    const at = known?.findIndex((view) => view.scope === scope) ?? -1;
    if (at < 0) return copyEdge(chain!, ends);
    const [{ edge }] = known!.splice(at, 1);
    views.delete(edge);
    for (const [key] of entriesOf(edge.attributes)) {
      store(edge.attributes, key, undefined);
    }
    copyAttributes(chain!.attributes, edge.attributes);
    return Object.assign(edge, { targets: ends });
  }).reverse();
  for (const [at, part] of made.entries()) {
    part.comment = at === 0 ? chain!.comment : undefined;
    parts.push(part);
  }
  return made;
}

/** The edges that a chain was split into. */
export function partsOf(chain: EdgeBase): readonly EdgeBase[] {
  return chains.get(chain)?.parts ?? [];
}

function recordOf(
  chain: EdgeBase,
  family: Family = new Map(),
): { family: Family; parts: EdgeBase[] } {
  const known = chains.get(chain);
  if (known) return known;
  const record = { family, parts: [] };
  chains.set(chain, record);
  watch(chain, (change, key) => {
    change();
    if (key !== undefined) return passOn(chain, key);
    const first = partsOf(chain).find((part) => placements(part).length > 0);
    if (!first) return;
    first.comment = chain.comment;
    first.attributes.comment = chain.attributes.comment;
  });
  return record;
}

function passOn(chain: EdgeBase, key: string): void {
  const record = chains.get(chain);
  if (!record) return;
  const value = Attributes.prototype.get.call(chain.attributes, key);
  for (const part of record.parts) {
    store(part.attributes, key, value);
    passOn(part, key);
  }
  for (const known of record.family.values()) {
    for (const { edge } of known) store(edge.attributes, key, value);
  }
}

/**
 * Has each change to an attribute, or else to a comment, made by `around`. It
 * changes the objects themselves, which users hold already, so that all other
 * edges cost no more than before.
 */
function watch(
  edge: EdgeBase,
  around: (change: () => void, key?: string) => void,
): void {
  const attributes = edge.attributes as unknown as Attributes;
  const { set, delete: unset } = attributes;
  const method = { writable: true, configurable: true };
  Object.defineProperties(attributes, {
    set: {
      ...method,
      value(key: string, value?: string): void {
        if (value === undefined || value === null) return;
        around(() => set.call(attributes, key, value), key);
      },
    },
    delete: {
      ...method,
      value: (key: string) => around(() => unset.call(attributes, key), key),
    },
  });
  for (const holder of [edge, attributes]) {
    const inner = Object.getOwnPropertyDescriptor(holder, "comment");
    let { comment } = holder;
    Object.defineProperty(holder, "comment", {
      get: inner?.get ?? (() => comment),
      set: (text) =>
        around(() => inner?.set ? inner.set(text) : comment = text),
    });
  }
}

function keyOf([tail, head]: Ends): string {
  return `${tail.id}\0${head.id}`;
}
