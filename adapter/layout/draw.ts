// Draws a finished placement: by its pieces where that can be done, or else by
// Graphviz, which is given every place.
import { drawingOrder } from "../../drawing/drawing_order.ts";
import { drawSvg } from "../../drawing/draw_svg.ts";
import type { GraphLayout } from "../../drawing/graph_layout.ts";
import type { MeasuredGraph } from "../../drawing/types.ts";
import { Clusters, membersOf } from "../../model/resolve/region.ts";
import type {
  DotRegion,
  ResolvedDot,
} from "../../model/resolve/resolve_syntax.ts";
import { binaryOf, bytesOf, fromBinary, textFrom } from "../host/bytes.ts";
import { type Steps, wait } from "../host/steps.ts";
import type { Drawn, Engine, Job } from "../job.ts";
import { step } from "../workers/perform.ts";
import { drawDot, under } from "./by_graphviz.ts";
import { canDraw, isRouted } from "./can_draw.ts";
import type { DrawnSheet } from "./draw_sheet.ts";
import { readLayout } from "./read_layout.ts";
import { writtenSubgraphs } from "./spell.ts";
import { writePlaced } from "./write_placed.ts";

/** A graph in its place. */
export interface Placed {
  graph: ResolvedDot;
  measured: MeasuredGraph;
  layout: GraphLayout;
}

/** The formats that repeat the graph's attributes. */
const SHOWS_ATTRIBUTES = /^(gv|x?dot[\d.]*|json0?|xdot_json)$/;

/** Graphviz takes the box's corner from the graph's label, whose place is rounded. */
const ALMOST_ORIGIN = /(\bbb="|"bb": ")(?:-?(?:0|0\.00\d+|[\d.]+e-\d+),){2}/;

export function* draw(
  { graph, measured, layout }: Placed,
  sheet: DrawnSheet,
  job: Job,
  graphviz: Engine,
): Steps<Drawn> {
  const { isLayout, signal } = job, placed = { graph, measured, layout };
  if (
    isLayout
      ? isRouted(measured, layout)
      : job.isSvg && canDraw(measured, layout)
  ) {
    for (const message of sheet.warnings) job.warn(message);
    if (isLayout) return { output: "", layout: asListed(placed) };
    const prologue = sheet.svg.slice(0, sheet.svg.search(/^<svg\b/m));
    const svg = yield* step({ drawPlaced }, { measured, layout }, signal);
    return { output: prologue + svg, hasIdentity: true };
  }
  let mask = SHOWS_ATTRIBUTES.test(job.format) && !isLayout
    ? "masked_"
    : undefined;
  while (mask && job.dot.includes(mask)) mask += "_";
  const writing = { ...placed, isEmbedded: !!job.embedded, isLayout, mask };
  const dot = yield* step({ writePlaced }, writing, signal);
  const drawn = yield* drawDot(under("nop2", { ...job, dot }), graphviz);
  if (isLayout) {
    const input = { dot: yield* textFrom(drawn.output), exact: layout };
    return { output: "", layout: yield* step({ readLayout }, input, signal) };
  }
  if (!mask || !dot.includes(mask) && !layout.label) return drawn;
  const text = binaryOf(yield* wait(bytesOf(drawn.output)));
  return {
    output: fromBinary(
      text.replaceAll(mask, "").replace(
        ALMOST_ORIGIN,
        (_, key) => `${key}0,0,`,
      ),
    ),
  };
}

/** `drawSvg` as a task. */
export function drawPlaced(
  { measured, layout }: Omit<Placed, "graph">,
): string {
  return drawSvg(measured, layout);
}

/** The layout in the order in which Graphviz lists things, with clusters by name. */
function asListed({ graph, measured, layout }: Placed): GraphLayout {
  const order = drawingOrder(measured);
  // Each subgraph comes after those in it, and takes in the braces that only group.
  const inside = writtenSubgraphs(graph.root), postorder: DotRegion[] = [];
  for (const stack = [graph.root]; stack.length > 0;) {
    const region = stack.pop()!;
    if (region.parent) postorder.push(region);
    for (const inner of inside.get(region)?.toReversed() ?? []) {
      stack.push(inner);
    }
  }
  const written = new Set(postorder);
  const inSubgraphs = postorder.reverse().flatMap(({ named, children }) =>
    [...named, ...children.filter((it) => !written.has(it)).flatMap(membersOf)]
      .sort((a, b) => a - b)
  );
  const nodes = new Set([...inSubgraphs, ...order.filter((item) => item >= 0)]);
  const boxes = new Map(
    layout.clusters.map((cluster) => [cluster.id, cluster]),
  );
  return {
    ...layout,
    nodes: Array.from(nodes, (node) => layout.nodes[node]),
    edges: order.filter((item) => item < 0).map((item) => layout.edges[~item]),
    clusters: [...new Clusters(graph.root).ids].flatMap(([{ id: name }, id]) =>
      boxes.has(id) ? [{ ...boxes.get(id)!, id: name }] : []
    ),
  };
}
