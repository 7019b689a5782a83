// Cuts an edge statement that has lost an end: `a -> b -> c -> d` without `c`
// is `a -> b` and `d`.
//
// It needs a statement whose removed nodes are marked in `dropped`, and leaves
// one for each unbroken stretch of the chain. A stretch of one end is a
// placeholder, which keeps its nodes where they were made.
import type { EdgeBase, NodeRef } from "../elements/edge.ts";
import { shareViews } from "./chains.ts";
import { copyEdge } from "./copy.ts";
import {
  type EdgeStatement,
  type End,
  isList,
  isSubgraphStatement,
  pieceOf,
  placements,
  targetOf,
} from "./statements.ts";

/** Whether some of a statement's ends have been removed from the graph. */
export function hasRemovedEnds({ dropped, ends }: EdgeStatement): boolean {
  return !!dropped ||
    ends.some((end) => isSubgraphStatement(end) && !end.link.live);
}

/** The stretches of a chain that are left between its removed ends. */
export function stretches({ ends, dropped }: EdgeStatement): End[][] {
  const left = ends.map((end) =>
    whatIsLeft(end, (ref) => !dropped?.has(ref.id))
  );
  const found: End[][] = [[]];
  let afterEdges = false;
  for (const end of left) {
    if (!end) {
      afterEdges ||= found[found.length - 1].length > 1;
      found.push([]);
    } else if (afterEdges && isSubgraphStatement(end)) {
      // Graphviz reads all of a chain's subgraphs before it makes any of its
      // edges. So this chain stays whole, with `{}` for what was removed.
      return [left.map((end) => end ?? [])];
    } else found[found.length - 1].push(end);
  }
  return found.filter((stretch) => stretch.length > 0);
}

/**
 * Replaces a statement that lost an end with one for each stretch that is left. The
 * first edge among them is the old `Edge`, unless another graph has it too.
 */
export function cut(statement: EdgeStatement): EdgeStatement[] {
  const { edge } = statement;
  statement.live = false;
  let reusable = !!edge && placements(edge).length === 0;
  return stretches(statement).map((ends) => {
    let piece: EdgeBase | undefined;
    if (edge && ends.length > 1) {
      const targets = ends.map(targetOf);
      if (reusable) Object.assign(edge, { targets });
      piece = reusable ? edge : copyEdge(edge, targets);
      shareViews(edge, piece);
      reusable = false;
    }
    return pieceOf(statement, piece, ends);
  });
}

function whatIsLeft(
  end: End,
  stays: (ref: NodeRef) => boolean,
): End | undefined {
  if (isSubgraphStatement(end)) return end.link.live ? end : undefined;
  if (!isList(end) && !Array.isArray(end)) return stays(end) ? end : undefined;
  const refs = (isList(end) ? end.refs : end).filter(stays);
  if (refs.length === 0) return undefined;
  return isList(end) ? { kind: "list", refs } : refs;
}
