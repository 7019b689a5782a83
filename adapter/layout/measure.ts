// Needs: the resolved graph, its sheet, and what Graphviz made of that.
// Leaves: the graph as a layout engine gets it, with all that it takes to draw it.
import { contourOf, crossing } from "../../drawing/contour.ts";
import type {
  Contour,
  MeasuredGraph,
  MeasuredNode,
} from "../../drawing/types.ts";
import { roundTo } from "../../layout/geometry/boxes.ts";
import type { Port, Size } from "../../layout/types.ts";
import type { ResolvedDot } from "../../model/resolve/resolve_syntax.ts";
import { cutPieces } from "./cut_pieces.ts";
import type { DrawnSheet } from "./draw_sheet.ts";
import { type LabelKind, type Sheet, splitPort } from "./sheet.ts";
import { unsized } from "./unsized.ts";

/** What is read of Graphviz's JSON. Its subgraphs come before its nodes. */
interface Json {
  _subgraph_cnt: number;
  objects?: { class: string; width: string; height: string }[];
  edges?: { class: string; pos?: string }[];
}

const POINTS_PER_INCH = 72;

// deno-lint-ignore no-control-regex
const CONTROL = /[\0-\x08\v\f\x0e-\x1f]/g;

/** The shapes whose edges end at their box, whatever their label draws. */
const BOXES = /^(plain(text)?|none|record|underline)$/;
const ROUND = /^(ellipse|oval|(double)?circle|point|)$/;

export function measure(
  { graph, sheet, svg, sizes: json }:
    & { graph: ResolvedDot; sheet: Sheet }
    & DrawnSheet,
): MeasuredGraph {
  const { sizes, cells } = readSizes(json), cuttings = cutPieces(svg);
  const measured = unsized(graph), { nodes, edges, clusters } = measured;
  const labelsOf = (kind: LabelKind): [number, Size][] =>
    Array.from(
      sheet.labels[kind],
      ([owner, label]) => [owner, sizes.get(~label)!],
    );

  const root = cuttings.graph.get(0);
  Object.assign(measured, root);
  for (const [, size] of labelsOf("graph")) measured.label = size;
  clusters.forEach((cluster, at) =>
    Object.assign(cluster, cuttings.cluster.get(at))
  );
  for (const [at, size] of labelsOf("cluster")) clusters[at].label = size;
  nodes.forEach((node, at) => {
    Object.assign(node, sizes.get(at), cuttings.node.get(at));
    node.contour = contourFor(node);
  });
  for (const [at, size] of labelsOf("node")) nodes[at].xlabel = size;

  function portAt(node: number, port: string): Port | undefined {
    const [name, point] = splitPort(port);
    const cell = cells.get(sheet.ports.get(node)?.get(name)!);
    // The loop of a port that Graphviz does not know stays at the centre.
    if (cell && cell.width > 0 && cell.height > 0) {
      return compassOn(cell, point) ?? cell;
    }
    return compassOn({ x: 0, y: 0, ...nodes[node].contour! }, name || point);
  }
  // Graphviz starts each id that it makes with the graph's own.
  const prefix = measured.attributes!.id && root ? `${root.group.id}_` : "";
  edges.forEach((edge, at) => {
    const { tailport, headport, id } = edge.attributes!;
    const tailPort = tailport && portAt(graph.tails[at], tailport);
    const headPort = headport && portAt(graph.heads[at], headport);
    if (tailPort) edge.tailPort = tailPort;
    if (headPort) edge.headPort = headPort;
    const sample = cuttings.edge.get(sheet.samples[at]);
    if (!sample) return;
    edge.pieces = sample.pieces;
    edge.group = {
      id: id ? sample.group.id : `${prefix}edge${at + 1}`,
      class: sample.group.class,
    };
  });
  for (const kind of ["label", "xlabel", "tailLabel", "headLabel"] as const) {
    for (const [at, size] of labelsOf(kind)) edges[at][kind] = size;
  }
  return measured;
}

/** The size of each node of a sheet, and the box that each of its loops spans. */
function readSizes(
  json: string,
): { sizes: Map<number, Size>; cells: Map<number, Port & Size> } {
  // Graphviz writes control characters into JSON as they are.
  const { objects = [], edges = [], _subgraph_cnt: first }: Json = JSON.parse(
    json.replace(CONTROL, " "),
  );
  const sizes = new Map(), cells = new Map();
  const numberOf = (classes: string): number =>
    Number(classes.slice(classes.lastIndexOf(" ") + 1));
  const points = (inches: string): number =>
    roundTo(Number(inches) * POINTS_PER_INCH, 100);
  for (const node of objects.slice(first)) {
    sizes.set(numberOf(node.class), {
      width: points(node.width),
      height: points(node.height),
    });
  }
  for (const edge of edges) {
    const number = numberOf(edge.class);
    if (number >= 0) continue;
    const numbers = (edge.pos ?? "").split(/[\s,]+/).map(Number);
    const [left, top] = numbers, [right, bottom] = numbers.slice(-2);
    cells.set(number, {
      x: (left + right) / 2,
      y: -(top + bottom) / 2,
      width: Math.abs(right - left),
      height: Math.abs(top - bottom),
    });
  }
  return { sizes, cells };
}

function contourFor(
  { width, height, attributes, pieces = [] }: MeasuredNode,
): Contour {
  const { shape = "" } = attributes!;
  if (ROUND.test(shape) && !attributes!.shapefile) {
    return { width, height, isEllipse: true };
  }
  const markup = pieces.map(([anchor, markup]) =>
    anchor === "center" ? markup : ""
  );
  return !BOXES.test(shape) && contourOf(markup.join("")) || { width, height };
}

/** The compass point of a contour whose centre is at `x` and `y`. */
function compassOn(
  contour: Contour & Port,
  name: string | undefined,
): Port | undefined {
  if (!name || !/^([ns][ew]?|[ew])$/.test(name)) return undefined;
  const across = Number(name.includes("e")) - Number(name.includes("w"));
  const down = Number(name.includes("s")) - Number(name.includes("n"));
  const { width, height, isEllipse, corners } = contour;
  const corner = { x: across * width / 2, y: down * height / 2 };
  const { x, y } = isEllipse || corners
    ? crossing(contour, { x: 0, y: 0 }, corner)
    : corner;
  const compass = name as Port["compass"];
  return { x: contour.x + x, y: contour.y + y, compass };
}
