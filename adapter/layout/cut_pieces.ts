// Needs: Graphviz's SVG of a sheet.
// Leaves: the markup of each of its things, cut by zone, and brought to the origin.
import { type Tag, tagsOf, textAfter } from "../../drawing/tags.ts";
import { fill, templateOf } from "../../drawing/template.ts";
import {
  type Anchor,
  BOX_SIDE,
  type Drawable,
  type Piece,
} from "../../drawing/types.ts";
import { ZONE_WIDTH, ZONES } from "./sheet.ts";

type Kind = "graph" | "cluster" | "node" | "edge";

/** The things of a sheet that are seen, each kind by their numbers. */
export type Cuttings = Record<Kind, Map<number, Required<Drawable>>>;

const CLASS = /^((graph|cluster|node|edge)\b.*?)(?: |&#160;)+(\d+)$/s;

/** Any coordinate in another zone than the first has this many digits. */
const FAR = /\d{6}/;

export function cutPieces(svg: string): Cuttings {
  const cuttings: Cuttings = {
    graph: new Map(),
    cluster: new Map(),
    node: new Map(),
    edge: new Map(),
  };
  let depth = 0;
  /** Ends the thing that is open, if one is. */
  let close: ((end: number) => void) | undefined;
  for (const tag of tagsOf(svg, "g")) {
    if (tag.kind === "close" && --depth <= 1 && close) {
      // The root's own links end at this depth too.
      if (depth === 0 || cuttings.graph.size > 0) close(tag.start);
    }
    if (tag.kind !== "open" || depth++ > 1) continue;
    const [, classes, kind, number] = CLASS.exec(tag.attributes.class ?? "") ??
      [];
    if (!kind) continue;
    close?.(tag.start);
    const [title, start] = titleAfter(svg, tag);
    close = (end) => {
      close = undefined;
      const markup = svg.slice(start, end);
      cuttings[kind as Kind].set(Number(number), {
        group: { id: tag.attributes.id, class: classes, title },
        pieces: piecesOf(
          kind === "graph" ? markup.replace(/^<!--.*-->\n/gm, "") : markup,
          kind as Kind,
        ),
      });
    };
  }
  return cuttings;
}

/** The title of a group, and where the rest of it starts. */
function titleAfter(
  svg: string,
  { end }: Tag,
): [title: string | undefined, rest: number] {
  if (!svg.startsWith("\n<title>", end)) return [undefined, end + 1];
  const title = textAfter(svg, { end: end + "\n<title>".length });
  return [title, end + title.length + "\n<title></title>\n".length];
}

function piecesOf(markup: string, kind: Kind): Piece[] {
  if (kind === "node" && !FAR.test(markup)) return [["center", markup]];
  const pieces: Piece[] = [];
  let start = 0, zone: number | "fixed" | "paper" | undefined;
  function cut(end: number): void {
    if (end > start) {
      pieces.push(pieceOf(markup.slice(start, end), kind, zone ?? "fixed"));
    }
    start = end;
  }
  let needsPaper = kind === "graph";
  for (const { name, kind: form, attributes, start: at } of tagsOf(markup)) {
    const x = attributes.x ?? attributes.cx ?? attributes.x1 ??
      attributes.points ??
      attributes.d?.slice(1);
    let next = zone;
    if (name === "g" || name === "a") next = "fixed";
    else if (needsPaper && name === "polygon" && !isLabel(x)) next = "paper";
    else if (form !== "close" && x !== undefined && !x.endsWith("%")) {
      next = Math.round(Number.parseFloat(x) / ZONE_WIDTH);
    }
    needsPaper &&= next === "fixed";
    if (next !== zone) cut(at);
    zone = next;
  }
  cut(markup.length);
  return pieces;
}

/** A graph with a transparent background has no paper. */
function isLabel(points: string): boolean {
  return Number.parseFloat(points) > ZONE_WIDTH;
}

function pieceOf(
  markup: string,
  kind: Kind,
  zone: number | "fixed" | "paper",
): Piece {
  if (zone === "fixed") return [zone, markup];
  if (zone === "paper") {
    const corners = [[-1, 1], [-1, -1], [1, -1], [1, 1], [-1, 1]];
    const corner = () => {
      const [x, y] = corners.shift() ?? [0, 0];
      return { x: x * BOX_SIDE, y: y * BOX_SIDE };
    };
    return ["box", fill(templateOf(markup), corner)];
  }
  const anchor: Anchor | undefined = ZONES.get(zone);
  if (anchor) {
    // An arrow at the tail points the other way.
    const turn = anchor === "tail" ? -1 : 1;
    const home = (x: number, y: number) => ({
      x: turn * (x - zone * ZONE_WIDTH),
      y: turn * y,
    });
    return [anchor, fill(templateOf(markup), home)];
  }
  if (kind === "edge") return ["path", markup.replace(/ d="[^"]*"/g, ' d=""')];
  return [kind === "node" ? "center" : "box", markup];
}
