// The dark theme. It needs Graphviz's SVG of DOT from `markColors`, in which the
// names black, white and lightgrey are left only to defaults. It goes through
// the elements in the order of drawing, and keeps what is filled as a backdrop.
// The default paper and fill turn dark. The default ink turns light or stays
// black, whichever is clearer on the backdrop under it. A chosen colour stays.
// Where the theme's darkness would swallow it, a line is lightened and keeps its
// hue. Around such a text the node stays light, or else it gets a light casing.
import type { Coordinates } from "../svg/outline.ts";
import { Backdrop, boxOf, contrast, type Shade, shadeOf } from "./backdrop.ts";
import { rewriteTags, tagsOf } from "../../drawing/tags.ts";
import {
  along,
  type Changes,
  isLine,
  kindOf,
  type Markup,
  PAINTED,
  pointsOf,
  type Spell,
  stopOf,
  within,
} from "./elements.ts";
import { legible } from "./tones.ts";

const PAPER = "#171a21";
const FILL = "#343a45";
const TEXT = "#e8ebf0";
const LINE = "#b4bcc9";
/** For a line that crosses both light and dark. */
const MIDDLE = "#7c8594";

const FILLS = /* @__PURE__ */ new Map([["white", PAPER], ["lightgrey", FILL]]);
/** The fills behind a label of a dark colour. */
const KEPT = /* @__PURE__ */ new Map([["none", TEXT], ["lightgrey", TEXT]]);

/** Anything but black on the white paper. */
const HAS_COLOR =
  /<text [^>]* fill=| (?:fill="(?!none"|black"|white" stroke="none")|stroke="(?!none"|black"))/;
const INK = /<(\w+) fill="(\w+)" stroke="(\w+)"|<text( [^>]*)/g;

const NEXT_PART = / class="(?:node|edge|cluster)[ "]|$/g;

/** Recolours a picture. `spell` gives an element's attributes for its changes. */
export function darken(svg: string, spell: Spell): string {
  if (!HAS_COLOR.test(svg)) return invert(svg, spell);
  const backdrop = new Backdrop(shadeOf(PAPER)!);
  const gradients = new Map<string, Shade[]>();
  const hasColoredText = /<text [^>]* fill="/.test(svg);
  let stops: Shade[] = [];
  /** Whose elements these are, and how much of the backdrop outlasts them. */
  let owner = ownerOf("graph", 0);
  /** The labels of this node that are still to come, and are of a dark colour. */
  let darkLabels: Coordinates[] = [];

  return rewriteTags(svg, PAINTED, (tag) => {
    const { name, attributes } = tag;
    if (tag.kind === "close") return;
    if (name === "g") enter(kindOf(tag), tag.end);
    else if (name.endsWith("Gradient")) {
      gradients.set(`url(#${attributes.id})`, stops = []);
    } else if (name === "stop") {
      const [color, opacity] = stopOf(tag);
      const shade = shadeOf(color);
      if (shade) stops.push({ grey: shade.grey, opacity });
    } else {
      const points = pointsOf(tag);
      if (points.length === 0) return;
      const recolor = name === "text" ? recolorText : recolorShape;
      return spell(tag, recolor(tag, points));
    }
  });

  function enter(kind: string | undefined, at: number): void {
    if (!kind) return;
    if (owner.kind === "node" || owner.kind === "edge") {
      backdrop.depth = owner.depth;
    }
    owner = ownerOf(kind, backdrop.depth);
    darkLabels = [];
    if (kind !== "node" || !hasColoredText) return;
    NEXT_PART.lastIndex = at;
    const body = svg.slice(at, NEXT_PART.exec(svg)!.index);
    for (const tag of tagsOf(body, "text")) {
      const [{ fill }, points] = [tag.attributes, pointsOf(tag)];
      if (fill && isSwallowed(fill, points, 3.5)) darkLabels.push(...points);
    }
  }

  function recolorText({ attributes }: Markup, points: Coordinates[]): Changes {
    const { fill } = attributes;
    darkLabels = darkLabels.filter(([x, y]) =>
      x !== points[0][0] || y !== points[0][1]
    );
    if (!fill) return { fill: ["black", inkAt(points, TEXT)] };
    if (!isSwallowed(fill, points, 3)) return {};
    const width = (Number(attributes["font-size"] ?? 14) / 5).toFixed(1);
    return {
      stroke: ["none", TEXT],
      "stroke-width": [width, width],
      "stroke-linejoin": ["round", "round"],
      "paint-order": ["stroke", "stroke"],
    };
  }

  function recolorShape(tag: Markup, outline: Coordinates[]): Changes {
    const { name, attributes } = tag;
    const changes: Changes = {};
    const { fill = "none", stroke = "none" } = attributes;
    const points = isLine(tag) && owner.kind === "edge"
      ? along(outline)
      : within(outline);
    // A tapered edge is a fill alone, and comes before its label.
    const isTapered = owner.kind === "edge" && stroke === "none" &&
      backdrop.depth === owner.depth && !owner.hasLine;
    const pen = isTapered ? fill : stroke;
    owner.hasLine ||= isLine(tag);
    const isLost = owner.lightened.has(pen) ||
      isSwallowed(pen, points, 3) && fill !== "lightgrey" &&
        (fill === "none" || isSwallowed(fill, points, 3));
    if (isLost) {
      const light = legible(pen, shadeFor(PAPER)!.grey, 6);
      if (!isTapered) changes.stroke = [stroke, light];
      if (owner.kind === "edge") {
        owner.lightened.add(pen);
        if (fill === pen) changes.fill = [fill, light];
      }
    }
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
      const opacity = shade.opacity * Number(attributes["fill-opacity"] ?? 1);
      backdrop.add({ outline, grey: shade.grey, opacity, chosen: !dark });
    }
    if (stroke === "black") {
      changes.stroke = [stroke, fill === "black" ? dark! : ink()];
      if (isLine(tag) && owner.kind === "edge") {
        owner.lineInk = changes.stroke[1];
      }
    }
    return changes;
  }

  function inkAt(points: Coordinates[], light: string): string {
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

  function isSwallowed(
    color: string,
    points: Coordinates[],
    least: number,
  ): boolean {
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
    return shadeOf(color);
  }
}

/** The same for a picture with no colours, where nothing depends on a place. */
function invert(svg: string, spell: Spell): string {
  const opening = (
    name: string,
    attributes: Markup["attributes"],
    changes: Changes,
  ) => spell({ name, kind: "open", attributes }, changes).slice(0, -1);
  const textInk = opening("", {}, { fill: ["black", TEXT] }).slice(1);
  const shapes = new Map<string, string>();
  return svg.replace(INK, (whole, name, fill, stroke, text) => {
    if (text) return whole + textInk;
    if (!shapes.has(whole)) {
      const changes: Changes = {};
      const dark = fill === "white" ? PAPER : LINE;
      if (fill !== "none") changes.fill = [fill, dark];
      if (fill === "white" || stroke === "black") {
        changes.stroke = [stroke, dark];
      }
      shapes.set(whole, opening(name, { fill, stroke }, changes));
    }
    return shapes.get(whole)!;
  });
}

/** The node, edge or cluster that is being drawn. */
interface Owner {
  kind: string;
  depth: number;
  hasLine: boolean;
  /** What became of its line's colour, which its arrowheads follow. */
  lineInk: string;
  lightened: Set<string>;
}

function ownerOf(kind: string, depth: number): Owner {
  return { kind, depth, hasLine: false, lineInk: "", lightened: new Set() };
}
