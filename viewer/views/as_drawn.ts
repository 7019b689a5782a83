import { middleOf } from "../../layout/geometry/boxes.ts";
import type { Placement, Point } from "../../layout/types.ts";
import type { Graph } from "../graph/graph.ts";
import type { Drawing, Drawn } from "../pieces/drawing.ts";
import { boxIn } from "../pieces/marks.ts";
import type { Arrangement } from "./lay_out.ts";

/** Where the author's drawing has its parts, and which way its edges mostly run. */
export function arrangementOf(graph: Graph, drawing: Drawing): Arrangement {
  const boxOf = (drawn: Drawn | undefined) => drawn && boxIn(drawn.body);
  const centers = graph.ids.map((id): Point | undefined => {
    const box = boxOf(drawing.node(id));
    return box && middleOf(box);
  });
  const placement: Placement = {
    nodes: graph.ids.flatMap((id, node) =>
      centers[node] ? { id, center: centers[node] } : []
    ),
    clusters: (graph.facts.clusters ?? []).flatMap(({ id }) => {
      const box = boxOf(drawing.cluster(id));
      return box ? { id, box } : [];
    }),
  };
  let across = 0, down = 0;
  graph.tails.forEach((tail, edge) => {
    const [from, to] = [centers[tail], centers[graph.heads[edge]]];
    if (!from || !to) return;
    across += Math.sign(Math.round(to.x - from.x));
    down += Math.sign(Math.round(to.y - from.y));
  });
  const rankdir = Math.abs(across) > Math.abs(down)
    ? across > 0 ? "LR" : "RL"
    : down < 0
    ? "BT"
    : "TB";
  return new Map([["", {
    placement,
    attributes: graph.facts.steering?.graph ?? { rankdir },
  }]]);
}
