// Draws a finished placement with no Graphviz: it moves the pieces that Graphviz
// drew once, and writes the edges' paths. The elements, classes, titles and frame
// are those that Graphviz would write, with y from minus the height to zero.
import type { Box, Point, Size } from "../layout/types.ts";
import { drawingOrder } from "./drawing_order.ts";
import type { EdgeLayout, GraphLayout } from "./graph_layout.ts";
import { boxIdentity, edgeIdentity, ROOT_IDENTITY } from "./identity.ts";
import { fill, spellNumber, type Template, templateOf } from "./template.ts";
import { edgeTitle, titleOf } from "./titles.ts";
import {
  BOX_SIDE,
  type Drawable,
  type MeasuredGraph,
  type Piece,
} from "./types.ts";

/** What the pieces of one group are placed by. */
type Places = Partial<EdgeLayout> & { center?: Point; box?: Box };

/** A rounded corner takes a third of a side that is shorter than this. */
const FULL_CORNERS = 36;

const templates = /* @__PURE__ */ new WeakMap<Piece, Template>();

/** The `<svg>` element. `layout` has the nodes and edges in the graph's order. */
export function drawSvg(graph: MeasuredGraph, layout: GraphLayout): string {
  const { attributes = {}, nodes, edges, directed } = graph;
  const { width, height } = layout.box;
  const [padX, padY] = pointsIn(attributes.pad) ?? [4, 4];
  const paper = {
    x: -padX,
    y: -padY,
    width: width + 2 * padX,
    height: height + 2 * padY,
  };
  const zoom = zoomFor(paper, attributes.size);
  const [across, down] = [paper.width, paper.height].map((side) =>
    Math.round(side * zoom)
  );
  const scale = Number(zoom.toPrecision(6));
  const transform = ` transform="scale(${scale} ${scale}) rotate(0) ` +
    `translate(${spellNumber(padX)} ${spellNumber(height + padY)})"`;

  const parts = [
    `<svg width="${across}pt" height="${down}pt"\n viewBox="0.00 0.00 ` +
    `${across}.00 ${down}.00"${ROOT_IDENTITY} xmlns="http://www.w3.org/2000/svg" ` +
    'xmlns:xlink="http://www.w3.org/1999/xlink">\n',
    open(graph, "graph", "graph0", transform, graph.group?.title),
    drawPieces(graph, { box: paper, label: layout.label }, height),
  ];
  const boxes = new Map(layout.clusters.map((placed) => [placed.id, placed]));
  graph.clusters.forEach((cluster, at) => {
    const { id, parent, group } = cluster, placed = boxes.get(id);
    if (!placed || !cluster.pieces) return;
    const title = group?.title ?? titleOf(id);
    parts.push(
      open(
        cluster,
        "cluster",
        `clust${at + 1}`,
        boxIdentity(id, parent),
        title,
      ) +
        `${drawPieces(cluster, placed, height)}</g>\n`,
    );
  });
  const titles = new Map(
    nodes.map(({ id, group }) => [id, group?.title ?? titleOf(id)]),
  );
  for (const item of drawingOrder(graph, attributes.outputorder)) {
    if (item >= 0) {
      const node = nodes[item], title = titles.get(node.id)!;
      if (!node.pieces) continue;
      const identity = boxIdentity(node.id, node.cluster);
      parts.push(
        `<!-- ${title} -->\n${
          open(node, "node", `node${item + 1}`, identity, title)
        }` +
          `${drawPieces(node, layout.nodes[item], height)}</g>\n`,
      );
    } else {
      const edge = edges[~item], { tail, head, attributes: given } = edge;
      if (!edge.pieces) continue;
      const [from, to] = [titles.get(tail)!, titles.get(head)!];
      const title = edge.group?.title ??
        edgeTitle(from, to, directed, given?.tailport, given?.headport);
      const identity = edgeIdentity(tail, head, given?.dir);
      parts.push(
        `<!-- ${edgeTitle(from, to, directed)} -->\n` +
          open(edge, "edge", `edge${-item}`, identity, title) +
          `${drawPieces(edge, layout.edges[~item], height)}</g>\n`,
      );
    }
  }
  return `${parts.join("")}</g>\n</svg>\n`;
}

function open(
  { group }: Drawable,
  kind: string,
  id: string,
  more: string,
  title: string | undefined,
): string {
  const tag = `<g id="${group?.id ?? id}" class="${
    group?.class ?? kind
  }"${more}>\n`;
  return title === undefined ? tag : `${tag}<title>${title}</title>\n`;
}

/** A piece that has no place is left out. */
function drawPieces(
  { pieces = [] }: Drawable,
  at: Places,
  height: number,
): string {
  let drawn = "";
  for (const piece of pieces) {
    const [anchor, markup] = piece, { curve, box } = at;
    if (anchor === "fixed") drawn += markup;
    else if (anchor === "path") {
      if (curve?.length) {
        drawn += markup.replaceAll(' d=""', pathOf(curve, height));
      }
    } else {
      const place = anchor === "box"
        ? box && around(box, height)
        : anchor === "head"
        ? at.headTip && pointing(curve!.at(-1)!, at.headTip, height)
        : anchor === "tail"
        ? at.tailTip && pointing(curve![0], at.tailTip, height)
        : at[anchor] && movedTo(at[anchor], height);
      if (!place) continue;
      let template = templates.get(piece);
      if (!template) templates.set(piece, template = templateOf(markup));
      drawn += fill(template, place);
    }
  }
  return drawn;
}

function pathOf(curve: Point[], height: number): string {
  let path = ' d="M';
  for (let at = 0; at < curve.length; at++) {
    const { x, y } = curve[at];
    path += (at > 1 ? " " : at ? "C" : "") + spellNumber(x) + "," +
      spellNumber(y - height);
  }
  return `${path}"`;
}

type Place = (x: number, y: number) => Point;

function movedTo(center: Point, height: number): Place {
  return (x, y) => ({ x: center.x + x, y: center.y - height + y });
}

function pointing(from: Point, tip: Point, height: number): Place {
  const [dx, dy] = [tip.x - from.x, tip.y - from.y];
  const length = Math.sqrt(dx * dx + dy * dy);
  const [cos, sin] = length > 0 ? [dx / length, dy / length] : [1, 0];
  return (x, y) => ({
    x: tip.x + x * cos - y * sin,
    y: tip.y - height + x * sin + y * cos,
  });
}

function around(box: Box, height: number): Place {
  const share = Math.min(1, Math.min(box.width, box.height) / FULL_CORNERS);
  const along = (at: number, start: number, length: number): number =>
    at < 0
      ? start + (at + BOX_SIDE) * share
      : start + length + (at - BOX_SIDE) * share;
  return (x, y) => ({
    x: along(x, box.x, box.width),
    y: along(y, box.y - height, box.height),
  });
}

/** `size` shrinks a drawing to fit, and with `!` also enlarges it. */
function zoomFor({ width, height }: Size, size: string | undefined): number {
  const [x, second] = pointsIn(size) ?? [0, 0], y = second > 0 ? second : x;
  if (!(x > 0 && width > 0 && height > 0)) return 1;
  const zoom = Math.min(x / width, y / height);
  return zoom < 1 || /\d\.?!/.test(size!) ? zoom : 1;
}

/** One number of inches for both directions, or two. */
function pointsIn(inches: string | undefined): [number, number] | undefined {
  const [x, y] = (inches ?? "").split(",").map((text) =>
    Number.parseFloat(text) * 72
  );
  return Number.isFinite(x) ? [x, Number.isFinite(y) ? y : x] : undefined;
}
