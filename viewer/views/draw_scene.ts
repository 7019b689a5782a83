// Lays a scene out and writes its SVG. It needs no DOM, so a page's first picture
// is drawn by the same code when the page is written.
import { drawSvg } from "../../drawing/draw_svg.ts";
import {
  BOX_SIDE,
  type MeasuredGraph,
  type Piece,
} from "../../drawing/types.ts";
import type { Size } from "../../layout/types.ts";
import { labelOf, marksIn } from "../pieces/marks.ts";
import { paintOf } from "../pieces/paints.ts";
import { setLines, wrapped } from "../pieces/text.ts";
import type { Figures } from "./figures.ts";
import { type Arrangement, layOut, type Placed } from "./lay_out.ts";
import type { Scene } from "./scene.ts";

/** A scene as a picture. */
export interface Sketch {
  svg: string;
  /** How many pixels a point has, when it is fitted to the room. */
  scale: number;
  /** What the next view can stay close to. */
  arrangement: Arrangement;
}

const CAPTION_SIZE = 14;
/** The paper around a view, in points. */
const PAD = 10;

/** Draws a scene to fit a room, in pixels, or close to how it was `before`. */
export function drawScene(
  scene: Scene,
  figures: Figures,
  room: Size,
  before?: Arrangement,
): Sketch {
  const arrangement: Arrangement = new Map();
  const { graph, layout } = layOut(
    scene.plan,
    "",
    { scene, figures, room, before, arrangement },
    (graph, width) => withGround(graph, scene, figures, width),
  );
  if (scene.view.kind !== "whole") putInReadingOrder({ graph, layout }, scene);
  const svg = drawSvg(graph, layout)
    .replace(/\n<g /, (group) => figures.drawing.shared + group);
  const { width, height } = layout.box;
  const scale = Math.min(
    room.width / (width + 2 * PAD),
    room.height / (height + 2 * PAD),
  );
  return { svg, scale, arrangement };
}

/** Tab goes through the boxes from the top, and through an open group in one go. */
function putInReadingOrder({ graph, layout }: Placed, scene: Scene): void {
  const tops = new Map(layout.clusters.map(({ id, box }) => [id, box.y]));
  const rows = layout.nodes.map((placed, at) => {
    const frames = scene.pathTo(placed.id).map(({ id }) => tops.get(id)!);
    return {
      placed,
      node: graph.nodes[at],
      key: [...frames, Math.round(placed.center.y), placed.center.x],
    };
  }).sort((a, b) =>
    a.key.map((value, at) => value - b.key[at]).find((gap) => gap) ?? 0
  );
  graph.nodes = rows.map(({ node }) => node);
  layout.nodes = rows.map(({ placed }) => placed);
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
    attributes: { pad: String(PAD / 72), outputorder: "edgesfirst" },
    label: { width: caption.width, height: caption.height + 16 },
    pieces: [...pieces, ["label", caption.markup]],
  };
}
