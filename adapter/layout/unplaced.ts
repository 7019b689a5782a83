// A page for a huge graph opens on its overview, and may never show the whole. So
// that is not laid out, and the page gets only the pieces to draw its views from.
import { drawSvg } from "../../drawing/draw_svg.ts";
import { drawingOrder } from "../../drawing/drawing_order.ts";
import type { EdgeLayout, GraphLayout } from "../../drawing/graph_layout.ts";
import type { MeasuredGraph } from "../../drawing/types.ts";
import type { ResolvedDot } from "../../model/resolve/resolve_syntax.ts";
import type { Drawn, Job } from "../job.ts";

/** With more nodes and edges, the whole takes too long to lay out, and to load. */
const MOST_PARTS = 50_000;
/** The side of a cluster's box, which is larger than any node. */
const SIDE = 20_000;

/** Whether a job's graph is left for its page to lay out. */
export function staysUnplaced({ ids, tails }: ResolvedDot, job: Job): boolean {
  return job.isSvg && job.options.start !== "whole" &&
    /^(auto|layered)$/.test(job.layout ?? "") &&
    ids.length + tails.length > MOST_PARTS;
}

/**
 * Draws every node and cluster, and one edge of each look. `samples` says which
 * edge is drawn for each, and comes back as that one's place in the drawing.
 */
export function drawUnplaced(
  measured: MeasuredGraph,
  samples: number[],
): Drawn {
  const chosen = [...new Set(samples)].filter((edge) =>
    measured.edges[edge].pieces
  );
  const graph = {
    ...measured,
    attributes: {},
    edges: chosen.map((edge) => measured.edges[edge]),
  };
  // A theme colours a node to suit the cluster under it, so each filled one lies apart.
  const places = new Map<string | undefined, number>([[undefined, 0]]);
  graph.clusters.forEach(({ id, parent, attributes = {} }, at) => {
    const isFilled = attributes.bgcolor || attributes.style?.includes("filled");
    places.set(id, isFilled ? (at + 1) * 2 * SIDE : places.get(parent)!);
  });
  const at = (x: number, y = 0) => ({ x, y: y + SIDE });
  const layout: GraphLayout = {
    box: { x: 0, y: 0, width: SIDE, height: SIDE },
    label: at(0),
    nodes: graph.nodes.map(({ id, width, height, cluster }) => {
      const x = places.get(cluster)!;
      return { id, width, height, center: at(x), xlabel: at(x, -height - 40) };
    }),
    clusters: graph.clusters.map(({ id }) => {
      const x = places.get(id)!;
      return {
        id,
        box: { ...at(x - SIDE / 2, -SIDE / 2), width: SIDE, height: SIDE },
        label: at(x, 20 - SIDE / 2),
      };
    }),
    edges: graph.edges.map(({ tail, head, attributes }): EdgeLayout => {
      const length = 10 * (Number(attributes?.arrowsize) || 1);
      return {
        tail,
        head,
        curve: [0, 200, 400, 600].map((x) => at(x)),
        tailTip: at(-length),
        headTip: at(600 + length),
        label: at(300),
        xlabel: at(300, 20),
        tailLabel: at(10, 10),
        headLabel: at(590, 10),
      };
    }),
  };
  const order = drawingOrder(graph).filter((item) => item < 0);
  const numbers = new Map(order.map((item, at) => [chosen[~item], at]));
  return {
    output: drawSvg(graph, layout),
    hasIdentity: true,
    samples: samples.map((edge) => numbers.get(edge) ?? -1),
  };
}
