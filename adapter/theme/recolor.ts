// Colours the SVG of a graph that has the defaults of the look "clean", for both
// themes at once. A colour of the palette becomes one that the page may set. A
// chosen colour stays in the light theme. In the dark one it keeps its hue: a
// pale fill turns deep, and a line or text that would be lost turns light. What
// the graph left open follows what it chose: an outline its fill, a fill its
// outline, and a text the ground under it.
import { PALETTE, type Role } from "../../common/palette.ts";
import { Backdrop, boxOf, contrast, type Shade, shadeOf } from "./backdrop.ts";
import {
  along,
  type Changes,
  isLine,
  type Spell,
  stopOf,
  within,
} from "./elements.ts";
import { chromaOf, legible, lightnessOf, tone } from "./tones.ts";
import { tightenCorners } from "./corners.ts";
import { withBackings } from "./backing.ts";
import { type Element, type Part, partsOf } from "./parts.ts";

/** A colour in one theme, and its role if it is still the palette's. */
type Paint = readonly [color: string, role?: Role];
type Paints = Partial<Record<(typeof KEYS)[number], Paint>>;

const KEYS = ["fill", "stroke", "stop-color"] as const;
const [LIGHT, DARK] = [0, 1];

/** WCAG's 4.5, with room for rounding. */
const TEXT_CONTRAST = 4.6;
const LINE_CONTRAST = 3;
/** The lightness from which a fill glares in the dark. */
const PALE = 62;

/** By their light colours. White is not the paper wherever it stands. */
const ROLES = /* @__PURE__ */ new Map(
  /* @__PURE__ */ Object.entries(PALETTE).filter(([role]) => role !== "paper")
    .map(([role, [light]]) => [light as string, role as Role]),
);

/** Recolours a picture. `spell` gives an element's attributes for its changes. */
export function recolor(svg: string, spell: Spell, needsDark: boolean): string {
  const lightPainter = new Painter(LIGHT);
  const darkPainter = needsDark ? new Painter(DARK) : undefined;
  let written = "";
  for (const part of partsOf(svg)) {
    written += part.head;
    if (part.kind === "edge") part.elements = withBackings(part.elements);
    else if (part.kind === "node") part.elements.forEach(tightenCorners);
    const light = lightPainter.paint(part);
    const dark = darkPainter?.paint(part) ?? light;
    for (const [at, element] of part.elements.entries()) {
      const { attributes } = element;
      const changes: Changes = {};
      for (const key of KEYS) {
        const one = light[at][key], other = dark[at][key];
        if (!one || !other) continue;
        const role = one[1] === other[1] ? one[1] : undefined;
        const old = key === "stop-color" ? stopOf(element)[0] : attributes[key];
        if (!role && one[0] === old && other[0] === old) continue;
        changes[key] = [one[0], other[0], role];
        if (key !== "stop-color") continue;
        attributes.style = attributes.style.replace(`${key}:${old};`, "");
      }
      written += spell(element, changes) + element.rest;
    }
  }
  return written;
}

/** Goes through a picture in one theme, and keeps what is filled as a backdrop. */
class Painter {
  readonly #theme: number;
  readonly #backdrop: Backdrop;
  readonly #gradients = new Map<string, Shade[]>();
  readonly #tones = new Map<string, string>();
  #stops: Shade[] = [];

  constructor(theme: number) {
    this.#theme = theme;
    this.#backdrop = new Backdrop(shadeOf(PALETTE.paper[theme])!);
  }

  /** The colours of each element of a part. */
  paint(part: Part): Paints[] {
    const { depth } = this.#backdrop;
    // An arrowhead takes the colour of its line.
    const pens = new Map<string, Paint>();
    const paints = part.elements.map((element): Paints => {
      const { name, attributes, points } = element;
      if (name.endsWith("Gradient")) {
        this.#gradients.set(`url(#${attributes.id})`, this.#stops = []);
      } else if (name === "stop") return { "stop-color": this.#stop(element) };
      else if (name === "text") return { fill: this.#text(element) };
      else if (points.length > 0) return this.#shape(element, part, pens);
      return {};
    });
    if (part.kind === "node" || part.kind === "edge") {
      this.#backdrop.depth = depth;
    }
    return paints;
  }

  #shape(element: Element, part: Part, pens: Map<string, Paint>): Paints {
    const { attributes, points } = element;
    const { fill = "none", stroke = "none" } = attributes;
    const isEdge = part.kind === "edge";
    const pen = (color: string): Paint => {
      const known = isEdge && pens.get(color);
      if (known) return known;
      const spots = isEdge && isLine(element) ? along(points) : within(points);
      const paint = this.#line(color, spots);
      pens.set(color, paint);
      return paint;
    };
    // An arrowhead, a tapered edge, or a dot such as the start of a machine.
    const isSolid = isEdge
      ? (fill === stroke || stroke === "none" && pens.size === 0) &&
        !holdsText(element, part)
      : part.kind === "node" && !part.elements.some(isText) &&
        lightnessOf(fill) < PALE;
    const paints: Paints = { stroke: pen(stroke) };
    paints.fill = isSolid ? pen(fill) : this.#fill(fill, stroke, part);
    // The paper may be short of the picture's edge by the rounding of its size.
    if (paints.fill[1] === "paper") paints.stroke = paints.fill;
    // On a cluster's tint, a label's plate is of the paper.
    if (
      paints.fill[1] === "label" &&
      this.#backdrop.at(points[0]).grey !==
        this.#shadeOf(this.#own("paper")[0])!.grey
    ) {
      paints.fill = this.#own("paper");
    }
    const isTinted = fill !== "none" && !ROLES.has(fill) &&
      this.#shadeOf(fill)?.opacity === 1 &&
      lightnessOf(fill) >= 0;
    if (isTinted && /-line$/.test(ROLES.get(stroke) ?? "")) {
      paints.stroke = isSolid ? paints.fill : [this.#outline(fill, part)];
    } else if (fill === stroke && !isSolid && isTinted) {
      paints.stroke = this.#theme === DARK
        ? [this.#outline(fill, part)]
        : [stroke];
    }
    const shade = this.#shadeOf(paints.fill[0]);
    if (shade && !(isEdge && isSolid)) {
      const opacity = shade.opacity * Number(attributes["fill-opacity"] ?? 1);
      const chosen = !paints.fill[1];
      this.#backdrop.add({ outline: points, ...shade, opacity, chosen });
    }
    return paints;
  }

  #fill(color: string, stroke: string, { kind, elements }: Part): Paint {
    const isPaper = color === "white" || color === PALETTE.paper[LIGHT];
    if (isPaper && kind === "graph") return this.#own("paper");
    const role = ROLES.get(color);
    if (!role) return [this.#dimmed(color)];
    // Pale text was chosen for a dark ground, which our fill must not take away.
    const isForDark = elements.some(({ name, attributes }) =>
      name === "text" && (shadeOf(attributes.fill ?? "black")?.grey ?? 0) > 0.72
    );
    const theme = isForDark ? DARK : this.#theme;
    if (role !== "label" && !ROLES.has(stroke) && lightnessOf(stroke) >= 0) {
      const [lightness, chroma] = kind === "node"
        ? [[95, 10], [20, 16]][theme]
        : [[97.5, 4], [14, 7]][theme];
      return [
        this.#tone(stroke, lightness, Math.min(chroma, chromaOf(stroke))),
      ];
    }
    return isForDark ? [PALETTE[role][DARK]] : this.#own(role);
  }

  /** The paler a fill, the nearer to the dark paper, so a scale stays one. */
  #dimmed(color: string): string {
    const depth = 100 - lightnessOf(color);
    if (this.#theme === LIGHT || !(depth <= 100 - PALE)) return color;
    const chroma = chromaOf(color);
    const lightness = 17 + depth * 0.45 + chroma * 0.12;
    return this.#tone(color, lightness, Math.min(chroma, 8 + chroma * 0.3));
  }

  #outline(fill: string, { kind }: Part): string {
    const [lightness, chroma] = [lightnessOf(fill), 2.5 * chromaOf(fill)];
    const isNode = kind === "node";
    if (this.#theme === DARK) {
      return this.#tone(
        fill,
        isNode ? 62 : 40,
        Math.min(chroma, isNode ? 45 : 25),
      );
    }
    const darker = lightness - (lightness < PALE ? 10 : isNode ? 30 : 14);
    return this.#tone(fill, darker, Math.min(chroma, 55));
  }

  #line(color: string, spots: Element["points"]): Paint {
    const role = ROLES.get(color);
    const paint = role ? this.#own(role) : [color] as const;
    if (!this.#shadeOf(color) || role?.startsWith("cluster")) return paint;
    if (!role && this.#theme === LIGHT) return paint;
    const { grey } = this.#shadeOf(paint[0])!;
    // A white line was chosen not to be seen on white.
    if (
      grey > 0.92 && chromaOf(color) < 10 && !this.#backdrop.at(spots[0]).chosen
    ) {
      return [this.#dimmed(color)];
    }
    const grounds = spots.map((spot) => this.#backdrop.at(spot).grey);
    const least = role ? 1.6 : LINE_CONTRAST;
    const ground = grounds.find((it) => contrast(grey, it) < least);
    return ground === undefined
      ? paint
      : [legible(paint[0], ground, role ? LINE_CONTRAST : 4.5)];
  }

  #text({ attributes, points: [spot] }: Element): Paint {
    const color = attributes.fill ?? "black";
    const role = ROLES.get(color);
    if (!role) {
      if (this.#theme === LIGHT || !(lightnessOf(color) >= 0)) return [color];
      const ground = this.#backdrop.at(spot).grey;
      const { grey } = this.#shadeOf(color)!;
      if (contrast(grey, ground) >= TEXT_CONTRAST) return [color];
      // The darker it was on white, the lighter it is now.
      const mirrored = this.#tone(
        color,
        Math.max(65, 97 - lightnessOf(color) * 0.6),
      );
      return [legible(mirrored, ground, TEXT_CONTRAST)];
    }
    const { grey: ground, chosen } = this.#backdrop.at(spot);
    const fits = (color: string) =>
      contrast(this.#shadeOf(color)!.grey, ground) >= TEXT_CONTRAST;
    const [own] = this.#own(role);
    // A page cannot know what suits a fill that the graph chose.
    if (fits(own)) return chosen ? [own] : [own, role];
    const best = contrast(0, ground) > contrast(1, ground)
      ? "#000000"
      : "#ffffff";
    return [fits(PALETTE.text[LIGHT]) ? PALETTE.text[LIGHT] : best];
  }

  #stop(element: Element): Paint {
    const [color, opacity] = stopOf(element);
    const paint = this.#dimmed(color);
    const shade = this.#shadeOf(paint);
    if (shade) this.#stops.push({ grey: shade.grey, opacity });
    return [paint];
  }

  #own(role: Role): Paint {
    return [PALETTE[role][this.#theme], role];
  }

  #tone(...args: Parameters<typeof tone>): string {
    const key = args.join();
    if (!this.#tones.has(key)) this.#tones.set(key, tone(...args));
    return this.#tones.get(key)!;
  }

  #shadeOf(color: string): Shade | undefined {
    const stops = this.#gradients.get(color);
    if (stops?.length) {
      const mean = (key: keyof Shade) =>
        stops.reduce((sum, stop) => sum + stop[key], 0) / stops.length;
      return { grey: mean("grey"), opacity: mean("opacity") };
    }
    return shadeOf(color);
  }
}

function isText({ name }: Element): boolean {
  return name === "text";
}

function holdsText({ points }: Element, { elements }: Part): boolean {
  // A cell of a table has four corners, and the first again.
  if (points.length !== 5) return false;
  const [left, top, right, bottom] = boxOf(points);
  return elements.filter(isText).some(({ points: [[x, y]] }) =>
    x > left && x < right && y > top && y < bottom
  );
}
