// Lays a scene out and writes its SVG. It needs no DOM, so a page's first picture
// is drawn by the same code when the page is written.
import { drawSvg } from "../../drawing/draw_svg.ts";
import { finishLayout } from "../../drawing/finish_layout.ts";
import type { GraphLayout } from "../../drawing/graph_layout.ts";
import {
  BOX_SIDE,
  type MeasuredGraph,
  type Piece,
} from "../../drawing/types.ts";
import { boxAround, overlap } from "../../layout/geometry/boxes.ts";
import { flatten } from "../../layout/geometry/curves.ts";
import { layered } from "../../layout/layered/layered.ts";
import { boundsOf } from "../../layout/move.ts";
import type { Box, Placement, Size } from "../../layout/types.ts";
import { labelOf, marksIn, middleOf } from "../pieces/marks.ts";
import { paintOf } from "../pieces/paints.ts";
import { setLines, wrapped } from "../pieces/text.ts";
import type { Figures } from "./figures.ts";
import type { Scene } from "./scene.ts";

/** Where the boxes of a view lie, for the next view to stay close to. */
export interface Arrangement {
  placement: Placement;
  /** The attributes that it was laid out with. */
  attributes: Record<string, string>;
}

/** A scene as a picture. */
export interface Sketch extends Arrangement {
  svg: string;
  /** How many pixels a point has, when it is fitted to the room. */
  scale: number;
}

const CAPTION_SIZE = 13;
/** The direction that a plan prefers is kept unless another is so much larger. */
const BETTER = 1.15;

/** Draws a scene to fit a room, in pixels, or close to how it was `before`. */
export function drawScene(
  scene: Scene,
  figures: Figures,
  room: Size,
  before?: Arrangement,
): Sketch {
  const { graph, counts } = figures.of(scene);
  const scaleOf = ({ width, height }: Size) =>
    Math.min(room.width / (width + 8), room.height / (height + 8));
  const previous = before && seeded(before.placement, graph);
  const tries =
    (before ? [before.attributes] : attributesFor(scene, graph, room))
      .map((attributes) => {
        const placement = layered({ ...graph, attributes }, { previous });
        const box = boundsOf(graph, placement);
        // A small picture gains nothing from being larger than its text was meant to be.
        return {
          attributes,
          placement,
          box,
          scale: Math.min(1.1, scaleOf(box)),
        };
      });
  const { attributes, placement, box } = tries
    .reduce((best, next) => next.scale > BETTER * best.scale ? next : best);

  const whole = withGround(graph, scene, figures, box.width);
  const layout = finishLayout(whole, placement, false);
  placeCounts(layout, counts);
  const svg = drawSvg(whole, layout)
    .replace(/\n<g /, (group) => figures.drawing.shared + group);
  const edges = placement.edges.map((edge, at) => {
    const { tail, head } = graph.edges[at];
    return { ...edge, tail, head };
  });
  return {
    svg,
    scale: scaleOf(layout.box),
    attributes,
    placement: { ...placement, edges },
  };
}

/** The boxes of a group that opens start from its box, and one that closes from its middle. */
function seeded(
  previous: Placement,
  { nodes, clusters }: MeasuredGraph,
): Placement {
  const centers = new Map(previous.nodes.map(({ id, center }) => [id, center]));
  const frames = new Map(previous.clusters?.map(({ id, box }) => [id, box]));
  const parents = new Map(clusters.map(({ id, parent }) => [id, parent]));
  const added = nodes.filter(({ id }) => !centers.has(id)).flatMap(
    ({ id, cluster }) => {
      while (cluster !== undefined && !centers.has(cluster)) {
        cluster = parents.get(cluster);
      }
      const frame = frames.get(id);
      const center = frame ? middleOf(frame) : centers.get(cluster!);
      return center ? { id, center } : [];
    },
  );
  return { ...previous, nodes: [...previous.nodes, ...added] };
}

/** The ways to lay a scene out, the preferred one first. */
function attributesFor(
  { plan, view }: Scene,
  { edges }: MeasuredGraph,
  { width, height }: Size,
): Record<string, string>[] {
  const aspect = (width / height).toFixed(2);
  if (view.kind === "whole") {
    return [{ aspect, concentrate: String(edges.length > 300) }];
  }
  const first = plan.rankdir ?? "TB";
  const isTight = view.kind === "around";
  return [first, first === "LR" ? "TB" : "LR"].map((rankdir) => ({
    rankdir,
    aspect,
    newrank: "true",
    nodesep: rankdir === "LR" && isTight ? "0.08" : "0.2",
    ranksep: rankdir === "LR" ? "0.62" : "0.5",
  }));
}

/** The graph with its background, and its own label or the scene's caption. */
function withGround(
  graph: MeasuredGraph,
  { plan, view }: Scene,
  { drawing, paints }: Figures,
  width: number,
): MeasuredGraph {
  const pieces: Piece[] = [];
  if (paints.sheet) {
    const points = "-1,-1 1,-1 1,1 -1,1".replaceAll("1", String(BOX_SIDE));
    const paint = paintOf(paints.sheet, "fill", "fill-opacity", "stroke");
    pieces.push(["box", `<polygon ${paint} points="${points}"/>\n`]);
  }
  if (view.kind === "whole") {
    const own = labelOf("label", marksIn(drawing.ground).texts);
    return {
      ...graph,
      label: own?.size,
      pieces: own ? [...pieces, own.piece] : pieces,
    };
  }
  const paint = `fill="${paints.note}"`;
  const lines = wrapped(plan.caption, CAPTION_SIZE, Math.max(width - 16, 300));
  const caption = setLines(
    lines.map((text) => ({ text, size: CAPTION_SIZE, paint })),
  );
  return {
    ...graph,
    attributes: { pad: "0.14" },
    label: { width: caption.width, height: caption.height + 16 },
    pieces: [...pieces, ["label", caption.markup]],
  };
}

/** Puts each count on its line, near the middle, where it covers the least. */
function placeCounts({ nodes, edges }: GraphLayout, counts: number[]): void {
  const taken: Box[] = nodes.map((node) => boxAround(node.center, node));
  const lines = counts.some((count) => count)
    ? edges.map(({ curve }) => curve.length < 4 ? [] : flatten(curve, 10))
    : [];
  const order = [...counts.keys()].filter((at) => counts[at])
    .sort((a, b) => counts[b] - counts[a]);
  for (const at of order) {
    const size = { width: 8 + 7.3 * String(counts[at]).length, height: 16 };
    const { headTip } = edges[at], line = lines[at];
    if (headTip) taken.push(boxAround(headTip, { width: 12, height: 12 }));
    const [first, last] = [line[0], line.at(-1)!];
    let least = Infinity, best: Box | undefined;
    for (const point of line) {
      const box = boxAround(point, size);
      const [gone, left] = [first, last].map(({ x, y }) =>
        Math.hypot(x - point.x, y - point.y)
      );
      let cost = Math.abs(gone - left) / (gone + left + 1);
      if (cost >= least || taken.some((other) => overlap(other, box))) continue;
      lines.forEach((other, edge) => {
        const isCovered = edge !== at &&
          other.some(({ x, y }) =>
            Math.abs(x - point.x) < size.width / 2 + 2 &&
            Math.abs(y - point.y) < 10
          );
        if (isCovered) cost += 0.6;
      });
      if (cost < least) [least, best, edges[at].label] = [cost, box, point];
    }
    if (best) taken.push(best);
  }
}
