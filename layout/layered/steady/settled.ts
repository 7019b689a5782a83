// Needs: a way to lay a graph out close to a previous drawing.
// Leaves: a drawing that stays as it is when it is the previous one itself.
//
// The side of a detour, the slot of a title and the tracks of right angles are
// chosen before an edit has moved the nodes. Chosen again from the new places,
// they may need other room. So a small graph that has any is laid out until it rests.
import { splinesOf } from "../../attributes.ts";
import type { Placement, SizedGraph } from "../../types.ts";
import { BLUR, MOST_EDGES } from "./unchanged.ts";

const MOST_ROUNDS = 4;

export function settled(
  { nodes, edges, clusters, attributes }: SizedGraph,
  previous: Placement | undefined,
  layOut: (previous?: Placement) => Required<Placement>,
): Required<Placement> {
  let placement = layOut(previous);
  const mayShift = previous &&
    Math.max(nodes.length, edges.length) <= MOST_EDGES &&
    (clusters?.length || splinesOf(attributes) === "ortho" ||
      edges.some(({ tailPort, headPort, attributes }) =>
        tailPort || headPort || attributes?.sametail || attributes?.samehead
      ));
  if (!mayShift || isAlike(placement, previous)) return placement;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const again = layOut(placement);
    if (isAlike(again, placement)) break;
    placement = again;
  }
  return placement;
}

function isAlike(a: Placement, b: Placement): boolean {
  return a.nodes.length === b.nodes.length &&
    a.edges?.length === b.edges?.length &&
    a.nodes.every(({ center: { x, y } }, node) => {
      const { center } = b.nodes[node];
      return Math.abs(x - center.x) + Math.abs(y - center.y) < BLUR;
    });
}
