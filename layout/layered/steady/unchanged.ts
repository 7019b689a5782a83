// Needs: a graph, a previous drawing, and the one that stays close to that.
// Leaves: a fresh drawing instead, if that is what the previous one was.
//
// A drawing does not tell all that made it, such as the side that a detour took
// at a first guess, so reading it back can ask for a little more room. A small
// graph is soon laid out afresh, which gives the very same places.
import type { Placement, Point, SizedGraph } from "../../types.ts";

export const MOST_EDGES = 200;
/** A picture gives places in hundredths of a point. */
export const BLUR = 0.03;

export function stillest(
  { nodes, edges }: SizedGraph,
  previous: Placement,
  kept: Required<Placement>,
  afresh: () => Required<Placement>,
): Required<Placement> {
  if (
    edges.length > MOST_EDGES || nodes.length > MOST_EDGES ||
    nodes.length !== previous.nodes.length ||
    edges.length !== (previous.edges ?? edges).length
  ) return kept;
  const centers = new Map(previous.nodes.map(({ id, center }) => [id, center]));
  if (!nodes.every(({ id }) => centers.has(id))) return kept;

  const movesIn = (placement: Placement): Point[] =>
    placement.nodes.map(({ center: { x, y } }, i) => {
      const old = centers.get(nodes[i].id)!;
      return { x: x - old.x, y: y - old.y };
    });
  const areAll = (moves: Point[], { x, y }: Point): boolean =>
    moves.every((move) => Math.abs(move.x - x) + Math.abs(move.y - y) < BLUR);
  if (areAll(movesIn(kept), { x: 0, y: 0 })) return kept;
  // A picture's margin or title shifts all its nodes alike.
  const fresh = afresh(), moves = movesIn(fresh);
  return areAll(moves, moves[0]) ? fresh : kept;
}
