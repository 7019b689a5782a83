// Reads the places back from an SVG that dotloom or Graphviz drew.
//
// A picture does not say where a node's centre is, and that of a triangle or of
// bare text is not the middle of its ink. So the same mark is taken of the node
// in the picture and of its pieces now, which are drawn around their centre.
import { readWrittenId } from "../../drawing/identity.ts";
import { type Tag, tagsOf, textAfter } from "../../drawing/tags.ts";
import type { MeasuredGraph } from "../../drawing/types.ts";
import { decodeXml } from "../../drawing/xml.ts";
import { Bounds, roundTo } from "../../layout/geometry/boxes.ts";
import type { PlacedEdge, Placement, Point } from "../../layout/types.ts";

const DRAWN = "ellipse|polygon|polyline|path|text";
const NUMBER = /-?\d*\.?\d+(?:e[+-]?\d+)?/g;

/** The group of a node, an edge or a cluster. */
interface Group {
  kind: string;
  attributes: Tag["attributes"];
  title: string;
  drawn: Tag[];
}

/** The places are measured as `toLayout` measures them. */
export function readDrawing(
  { svg, measured }: { svg: string; measured: MeasuredGraph },
): Required<Placement> {
  const { groups, root, height } = groupsOf(svg);
  const placed = ({ x, y }: Point): Point => ({
    x: roundTo(x, 100),
    y: roundTo(y + height, 100),
  });
  const idOf = ({ attributes, title }: Group): string =>
    "data-id" in attributes ? readWrittenId(attributes["data-id"]) : title;
  const pieces = new Map(measured.nodes.map(({ id, pieces }) => [id, pieces]));
  const drawing: Required<Placement> = { nodes: [], edges: [], clusters: [] };
  const ids = new Set(groups.filter(({ kind }) => kind === "node").map(idOf));
  for (const group of groups) {
    const { kind, drawn } = group, id = idOf(group);
    if (kind === "edge") {
      const curve = curveOf(drawn).map(placed);
      drawing.edges.push({ ...endsOf(group, ids), ...curve[3] && { curve } });
    } else if (kind === "cluster") {
      const { box } = outlineOf(drawn.slice(0, 1));
      if (box) drawing.clusters.push({ id, box: { ...box, ...placed(box) } });
    } else {
      const markOf = outlineOf(drawn).box ? middleOf : firstTextOf;
      const now = pieces.get(id)?.flatMap(([anchor, markup]) =>
        anchor === "center" ? [...tagsOf(markup, DRAWN)] : []
      );
      const mark = markOf(drawn), { x = 0, y = 0 } = markOf(now ?? []) ?? {};
      if (!mark) continue;
      drawing.nodes.push({
        id,
        center: placed({ x: mark.x - x, y: mark.y - y }),
      });
    }
  }
  for (const [tail, head] of undrawnOf(root)) {
    drawing.edges.push({ tail, head });
  }
  return drawing;
}

/** Of the first graph. Its drawing reaches from minus `height` down to zero. */
function groupsOf(svg: string): { groups: Group[]; root: Tag; height: number } {
  const groups: Group[] = [];
  const [root, first, second] = tagsOf(svg, "svg|g");
  const { transform = second?.attributes.transform } = first.attributes;
  const [pad, down] = numbersIn(/translate\((.*?)\)/.exec(transform)?.[1]);
  let depth = 0, open: Group | undefined, openDepth = 0;
  for (const tag of tagsOf(svg, `svg|g|title|${DRAWN}`)) {
    const { name, attributes } = tag;
    if (name === "g" && tag.kind === "close") {
      if (depth-- === openDepth) open = undefined;
    } else if (name === "svg" && tag.kind === "close" && depth === 0) break;
    else if (name === "g" && tag.kind === "open") {
      depth++;
      const kind = /^(node|edge|cluster)(?: |$)/.exec(attributes.class)?.[1];
      if (!kind || open) continue;
      groups.push(open = { kind, attributes, title: "", drawn: [] });
      openDepth = depth;
    } else if (open && tag.kind !== "close") {
      if (name === "title") open.title ||= decodeXml(textAfter(svg, tag));
      else open.drawn.push(tag);
    }
  }
  return { groups, root, height: down - pad || 0 };
}

/** Without identity, a title is cut where both sides name a node, with any port. */
function endsOf({ attributes, title }: Group, ids: Set<string>): PlacedEdge {
  const { "data-tail": tail, "data-head": head } = attributes;
  if (tail !== undefined && head !== undefined) {
    return { tail: readWrittenId(tail), head: readWrittenId(head) };
  }
  const nodeOf = (end: string): string | undefined =>
    [end, end.replace(/:[^:]*$/, ""), end.replace(/:[^:]*:[^:]*$/, "")]
      .find((id) => ids.has(id));
  for (const { index } of title.slice(0, 1000).matchAll(/(?=-[->])/g)) {
    const [tail, head] = [title.slice(0, index), title.slice(index + 2)]
      .map(nodeOf);
    if (tail !== undefined && head !== undefined) return { tail, head };
  }
  return {};
}

/** The edges that `concentrate` merged into others. */
function undrawnOf({ attributes }: Tag): string[][] {
  try {
    return JSON.parse(readWrittenId(attributes["data-undrawn"] ?? "[]"))
      .filter(Array.isArray);
  } catch {
    return [];
  }
}

/** The first path, and those that go on from it in other colours. */
function curveOf(drawn: Tag[]): Point[] {
  let curve: Point[] = [];
  for (const { name, attributes } of drawn) {
    if (name !== "path") continue;
    const points = pointsIn(attributes.d), end = curve.at(-1);
    if (points.length % 3 !== 1) continue;
    if (!end) curve = points;
    else if (end.x === points[0].x && end.y === points[0].y) {
      curve = curve.concat(points.slice(1));
    }
  }
  return curve;
}

function outlineOf(drawn: Tag[]): Bounds {
  const bounds = new Bounds();
  for (const { name, attributes: { d, points, cx, cy, rx, ry } } of drawn) {
    for (const point of pointsIn(d ?? points)) bounds.add(point);
    if (name !== "ellipse") continue;
    const [center, radii] = pointsIn(`${cx} ${cy} ${rx} ${ry}`);
    if (!radii) continue;
    bounds.add({ x: center.x - radii.x, y: center.y - radii.y });
    bounds.add({ x: center.x + radii.x, y: center.y + radii.y });
  }
  return bounds;
}

function middleOf(drawn: Tag[]): Point | undefined {
  const { box } = outlineOf(drawn);
  return box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

function firstTextOf(drawn: Tag[]): Point | undefined {
  const { x, y } = drawn.find(({ name }) => name === "text")?.attributes ?? {};
  return pointsIn(`${x} ${y}`)[0];
}

function pointsIn(text: string | undefined): Point[] {
  const numbers = numbersIn(text), points: Point[] = [];
  for (let i = 1; i < numbers.length; i += 2) {
    points.push({ x: numbers[i - 1], y: numbers[i] });
  }
  return points;
}

function numbersIn(text = ""): number[] {
  return text.match(NUMBER)?.map(Number) ?? [];
}
