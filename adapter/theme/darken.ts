// The dark theme. It needs Graphviz's SVG of DOT from `markColors`, in which the
// names black, white and lightgrey are left only to defaults. It goes through
// the elements in the order of drawing, and keeps what is filled as a backdrop.
// The default paper and fill turn dark. The default ink turns light or stays
// black, whichever is clearer on the backdrop under it. A chosen colour stays.
// Where the theme's darkness would swallow it, the node around it stays light,
// or else it gets a light casing.
import {
  Backdrop,
  boxOf,
  contrast,
  type Point,
  type Shade,
  shadeOf,
} from "./backdrop.ts";

/** The attributes that change: each with its light value, and its dark one. */
export type Changes = Record<string, [light: string, dark: string]>;

const PAPER = "#171a21";
const FILL = "#343a45";
const TEXT = "#e8ebf0";
const LINE = "#b4bcc9";
/** For a line that crosses both light and dark. */
const MIDDLE = "#7c8594";

const FILLS = /* @__PURE__ */ new Map([["white", PAPER], ["lightgrey", FILL]]);
/** The fills behind a label of a dark colour. */
const KEPT = /* @__PURE__ */ new Map([["none", TEXT], ["lightgrey", TEXT]]);

const NEXT_PART = / class="(?:node|edge|cluster)[ "]|$/g;
const ELEMENT =
  /<(g|path|polygon|polyline|ellipse|text|stop|linearGradient|radialGradient)(\s[^<>]*?)(\/?>)/g;

/** Recolours a picture. `spell` gives an element's attributes for its changes. */
export function darken(
  svg: string,
  spell: (changes: Changes) => string,
): string {
  const backdrop = new Backdrop(shadeOf(PAPER)!);
  const gradients = new Map<string, Shade[]>();
  const shades = new Map<string, Shade | undefined>();
  let stops: Shade[] = [];
  /** Whose elements these are, and how much of the backdrop outlasts them. */
  let owner = { kind: "graph", depth: 0, lineInk: "" };
  /** The labels of this node that are still to come, and are of a dark colour. */
  let darkLabels: Point[] = [];

  return svg.replace(ELEMENT, (whole, name, attributes: string, end, at) => {
    const get = reader(attributes);
    if (name === "g") enter(get("class")?.split(" ")[0], at + whole.length);
    else if (name.endsWith("Gradient")) {
      gradients.set(`url(#${get("id")})`, stops = []);
    } else if (name === "stop") {
      const [, color = "", opacity = 1] =
        /color:([^;]*);stop-opacity:([\d.]+)/.exec(attributes) ?? [];
      const shade = shadeOf(color);
      if (shade) stops.push({ grey: shade.grey, opacity: Number(opacity) });
    } else {
      const points = pointsOf(name, get);
      if (points.length === 0) return whole;
      const { changes, casing = "" } = name === "text"
        ? recolorText(points, get)
        : recolorShape(name, points, get);
      for (const key in changes) {
        attributes = attributes.replace(` ${key}="${get(key)}"`, "");
      }
      return `${casing}<${name}${attributes}${spell(changes)}${end}`;
    }
    return whole;
  });

  function enter(kind: string | undefined, at: number): void {
    if (kind !== "node" && kind !== "edge" && kind !== "cluster") return;
    if (owner.kind === "node" || owner.kind === "edge") {
      backdrop.depth = owner.depth;
    }
    owner = { kind, depth: backdrop.depth, lineInk: "" };
    darkLabels = [];
    if (kind !== "node") return;
    NEXT_PART.lastIndex = at;
    const body = svg.slice(at, NEXT_PART.exec(svg)!.index);
    for (const [, attributes] of body.matchAll(/<text( [^>]* fill="[^>]*)>/g)) {
      const get = reader(attributes);
      const points = pointsOf("text", get);
      if (isSwallowed(get("fill")!, points, 3.5)) darkLabels.push(...points);
    }
  }

  function recolorText(points: Point[], get: Get): Recoloring {
    const fill = get("fill");
    darkLabels = darkLabels.filter(([x, y]) =>
      x !== points[0][0] || y !== points[0][1]
    );
    if (!fill) return { changes: { fill: ["black", inkAt(points, TEXT)] } };
    if (!isSwallowed(fill, points, 3)) return { changes: {} };
    const width = (Number(get("font-size") ?? 14) / 5).toFixed(1);
    return {
      changes: {
        stroke: ["none", TEXT],
        "stroke-width": [width, width],
        "stroke-linejoin": ["round", "round"],
        "paint-order": ["stroke", "stroke"],
      },
    };
  }

  function recolorShape(name: string, outline: Point[], get: Get): Recoloring {
    const changes: Changes = {};
    const [fill = "none", stroke = "none"] = [get("fill"), get("stroke")];
    const isLine = fill === "none" && /^(path|polyline)$/.test(name);
    const points = isLine && owner.kind === "edge"
      ? along(outline)
      : within(outline);
    const casing = isSwallowed(stroke, points, 1.8) && fill !== "lightgrey" &&
        (fill === "none" || isSwallowed(fill, points, 1.8))
      ? casingOf(name, get)
      : "";
    // An arrowhead takes the ink of its line.
    const ink = () => owner.lineInk || inkAt(points, LINE);
    const [left, top, right, bottom] = boxOf(outline);
    const staysLight = name !== "polyline" &&
      darkLabels.some(([x, y]) =>
        x > left && x < right && y > top && y < bottom
      );
    const dark = fill === "black"
      ? ink()
      : (staysLight ? KEPT : FILLS).get(fill);
    // The paper may be short of the picture's edge by the rounding of its size.
    if (fill === "white") changes.stroke = [stroke, PAPER];
    if (dark) changes.fill = [fill, dark];
    const shade = shadeFor(dark ?? fill);
    if (shade) {
      const opacity = shade.opacity * Number(get("fill-opacity") ?? 1);
      backdrop.add({ outline, grey: shade.grey, opacity, chosen: !dark });
    }
    if (stroke === "black") {
      changes.stroke = [stroke, fill === "black" ? dark! : ink()];
      if (isLine && owner.kind === "edge") owner.lineInk = changes.stroke[1];
    }
    return { changes, casing };
  }

  function casingOf(name: string, get: Get): string {
    const width = String(Number(get("stroke-width") ?? 1) + 1.5);
    const shape = "d points cx cy rx ry stroke-dasharray".split(" ")
      .map((key) => get(key) ? ` ${key}="${get(key)}"` : "").join("");
    return `<${name} fill="none" stroke-width="${width}"${shape}${
      spell({ stroke: ["none", LINE] })
    }/>\n`;
  }

  function inkAt(points: Point[], light: string): string {
    const { grey } = shadeFor(light)!;
    const onLight = points.filter((point) => {
      const behind = backdrop.at(point).grey;
      return contrast(0, behind) > contrast(grey, behind);
    }).length;
    if (onLight === 0) return light;
    if (onLight === points.length) return "black";
    return light === LINE
      ? MIDDLE
      : onLight > points.length / 2
      ? "black"
      : light;
  }

  function isSwallowed(color: string, points: Point[], least: number): boolean {
    const shade = color === "black" ? undefined : shadeFor(color);
    return !!shade && points.some((point) => {
      const { grey, chosen } = backdrop.at(point);
      return !chosen && shade.grey < 0.5 && contrast(shade.grey, grey) < least;
    });
  }

  function shadeFor(color: string): Shade | undefined {
    const stops = gradients.get(color);
    if (stops?.length) {
      const mean = (key: keyof Shade) =>
        stops.reduce((sum, stop) => sum + stop[key], 0) / stops.length;
      return { grey: mean("grey"), opacity: mean("opacity") };
    }
    if (!shades.has(color)) shades.set(color, shadeOf(color));
    return shades.get(color);
  }
}

type Get = (attribute: string) => string | undefined;

interface Recoloring {
  changes: Changes;
  /** An element to draw just behind. */
  casing?: string;
}

function reader(attributes: string): Get {
  return (key) => attributes.split(` ${key}="`, 2)[1]?.split('"', 1)[0];
}

/** The corners of a shape, or a point well inside a text. */
function pointsOf(name: string, get: Get): Point[] {
  const number = (key: string) => Number(get(key) ?? 0);
  if (name === "text") {
    const size = number("font-size");
    const side = { start: 1, end: -1 }[get("text-anchor") ?? "start"] ?? 0;
    return [[number("x") + side * size / 4, number("y") - size / 3]];
  }
  if (name === "ellipse") {
    const [x, y, rx, ry] = ["cx", "cy", "rx", "ry"].map(number);
    return Array.from({ length: 16 }, (_, step) => [
      x + rx * Math.cos(step * Math.PI / 8),
      y + ry * Math.sin(step * Math.PI / 8),
    ]);
  }
  const pairs = (get("d") ?? get("points") ?? "").matchAll(
    /(-?[\d.]+),(-?[\d.]+)/g,
  );
  return Array.from(pairs, ([, x, y]) => [Number(x), Number(y)]);
}

/** A few points on a line, its ends among them. */
function along(points: Point[]): Point[] {
  return [0, 0.25, 0.5, 0.75, 1]
    .map((share) => points[Math.round(share * (points.length - 1))]);
}

/** A point just inside an outline, which is the side that its fill is on. */
function within(outline: Point[]): Point[] {
  const [left, top, right, bottom] = boxOf(outline);
  const [x, y] = outline[0];
  const [dx, dy] = [(left + right) / 2 - x, (top + bottom) / 2 - y];
  const share = Math.min(1, 1.5 / Math.hypot(dx, dy));
  return [[x + dx * share, y + dy * share]];
}
