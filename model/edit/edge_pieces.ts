// Says in few statements what is left of an edge statement.
//
// To change one edge of a chain or fan, the model splits it into a placeholder
// and single edges. Here, those that stayed alike are joined again, and the
// placeholder's nodes are named only where the edges would make them in another
// order, or not at all.
import { entriesOf } from "../elements/attributes.ts";
import type { NodeRef } from "../elements/edge.ts";
import { OrderIndex } from "../store/order_index.ts";
import type { Scope } from "../store/scope.ts";
import {
  type EdgeStatement,
  type End,
  hasPort,
  isList,
  isSubgraphStatement,
  refsOf,
  type Statement,
} from "../store/statements.ts";
import type { Placement } from "../write/placement.ts";
import type { State } from "./original.ts";
import { areSame } from "./patch_list.ts";
import { keyOf, type Piece } from "./patch_statement.ts";

/** An edge, or a placeholder. */
type Part = Piece & { statement: EdgeStatement };

/** The pieces for `statements`, all that is left of `origin`. `next` follows them. */
export function edgePieces(
  origin: EdgeStatement,
  state: State | undefined,
  statements: EdgeStatement[],
  next: Statement | undefined,
  placement: Placement,
): Piece[] {
  // A single edge that was split off and removed has nothing to keep in place.
  const named = new Set<string>();
  const hasUse = ({ edge, ends }: EdgeStatement): boolean => {
    const { size } = named;
    if (!edge) ends.flatMap(refsOf).forEach(({ id }) => named.add(id));
    return !!edge || named.size > size || ends.some(isSubgraphStatement);
  };
  let parts = statements.filter(hasUse).map((statement): Part => {
    const { edge, ends } = statement;
    if (!edge) return { statement, ends };
    const { comment, attributes } = edge;
    return {
      statement,
      ends,
      wanted: new Map(entriesOf(attributes)),
      comment: comment === state?.[1] ? undefined : comment,
      inside: attributes.comment === state?.[2]
        ? undefined
        : attributes.comment ?? "",
    };
  });
  if (parts.length > 1) {
    for (const side of [1, 0]) parts = joinFans(parts, side, origin);
    parts = joinChains(parts);
  }
  return withNodesInOrder(parts, next, placement);
}

/** Joins edges that differ only at one `side`, if `origin` had a group. */
function joinFans(parts: Part[], side: number, origin: EdgeStatement): Part[] {
  const scope = origin.scope as Scope;
  const asList = origin.ends.some(isList);
  if (!asList && (origin.ends.every(isRef) || !mayAddBraces(scope))) {
    return parts;
  }
  // Graphviz takes the nodes between braces in the order in which it made them.
  const order = ({ id }: NodeRef): number =>
    OrderIndex.of(scope.top, ({ nodes }) => nodes.has(id)).nodes.get(id)!.order;
  const gathered = new Map<Part, NodeRef[]>();
  return joined(parts, (last, part) => {
    const [before, ref] = [last.ends[side], part.ends[side]];
    const refs = gathered.get(last) ?? (isRef(before) ? [before] : undefined);
    if (
      !refs || !isRef(ref) || last.ends.length + part.ends.length > 4 ||
      isSubgraphStatement(last.ends[1 - side]) ||
      keyOf(last.ends[1 - side]) !== keyOf(part.ends[1 - side]) ||
      !asList &&
        (hasPort(ref) || hasPort(refs[0]) || order(refs.at(-1)!) >= order(ref))
    ) return false;
    refs.push(ref);
    gathered.set(last, refs);
    last.ends = last.ends.with(side, asList ? { kind: "list", refs } : refs);
    return true;
  });
}

function joinChains(parts: Part[]): Part[] {
  for (const part of parts) part.ends = [...part.ends];
  return joined(parts, ({ ends }, part) => {
    const [first, ...rest] = part.ends;
    const fits = ![ends.at(-1)!, ...part.ends].some(isSubgraphStatement) &&
      keyOf(ends.at(-1)!) === keyOf(first);
    if (fits) { for (const end of rest) (ends as End[]).push(end); }
    return fits;
  });
}

/** Leaves out each edge that is like the last, and that `join` has added to it. */
function joined(
  parts: Part[],
  join: (last: Part, part: Part) => boolean,
): Part[] {
  let last: Part | undefined;
  return parts.filter((part) => {
    const isJoined = last?.wanted && part.wanted && !part.comment &&
      last.inside === part.inside && areSame(last.wanted, part.wanted) &&
      join(last, part);
    if (!isJoined) last = part;
    return !isJoined;
  });
}

const bracesAllowed = /* @__PURE__ */ new WeakMap<Scope, boolean>();

/** Braces are a subgraph, which would lack the graph attributes that follow it. */
function mayAddBraces(scope: Scope): boolean {
  if (!bracesAllowed.has(scope)) {
    const all = scope.statements();
    bracesAllowed.set(
      scope,
      scope.blocks.length === 1 &&
        all.findLastIndex((s) => s.kind === "defaults" && s.list === "Graph") <
          all.findIndex((s) => s.kind === "edge"),
    );
  }
  return bracesAllowed.get(scope)!;
}

/** Puts nodes and subgraphs on their own in the place of the placeholders. */
function withNodesInOrder(
  parts: Part[],
  next: Statement | undefined,
  placement: Placement,
): Piece[] {
  const pieces: Piece[] = [];
  const waiting: End[] = [];
  /** The place in `waiting` of each node that a placeholder names, or -1. */
  const places = new Map<string, number>();
  let done = 0;
  const flush = (upTo: number): void => {
    while (done < upTo) pieces.push({ ends: [waiting[done++]] });
  };
  for (const part of parts) {
    if (!part.wanted) {
      for (const end of part.ends) {
        if (isSubgraphStatement(end)) flush(waiting.push(end));
        for (const { id } of refsOf(end)) {
          if (places.has(id)) continue;
          const isFirst = placement.introduces(part.statement, id);
          places.set(id, isFirst ? waiting.push({ id }) - 1 : -1);
        }
      }
      continue;
    }
    const named = part.ends.flatMap(refsOf).map(({ id }) => places.get(id));
    if (named.includes(undefined) || part.ends.some(isSubgraphStatement)) {
      flush(waiting.length);
    } else {
      // The edge itself makes the last of its nodes, as far as they are in order.
      const order = [...new Set(named as number[])];
      const end = order.reduce((most, at) => Math.max(most, at + 1), done);
      flush(order.reduceRight((from, at) => at === from - 1 ? at : from, end));
      done = end;
    }
    pieces.push(part);
  }
  const last = waiting.at(-1);
  const follows = next?.kind === "node"
    ? next.node
    : next?.kind === "edge" && next.edge && next.ends[0];
  const isNext = last && follows && isRef(last) && isRef(follows) &&
    last.id === follows.id;
  flush(waiting.length - (isNext ? 1 : 0));
  return pieces;
}

function isRef(end: End): end is NodeRef {
  return "id" in end;
}
