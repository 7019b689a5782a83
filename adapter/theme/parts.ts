// Cuts safe SVG into its nodes, edges and clusters, and those into elements.
import { tagsOf } from "../../drawing/tags.ts";
import type { Coordinates } from "../svg/outline.ts";
import { kindOf, type Markup, PAINTED, pointsOf } from "./elements.ts";

/** A tag, with all that follows it up to the next that has a colour. */
export interface Element extends Markup {
  rest: string;
  /** The corners of a shape, or a point inside a text. */
  points: Coordinates[];
}

/** The graph's own background and label, or one thing in it. */
export interface Part {
  kind: "graph" | "node" | "edge" | "cluster";
  /** The markup before its first element. */
  head: string;
  elements: Element[];
}

/** The parts, in the order of drawing. */
export function* partsOf(svg: string): Generator<Part> {
  let part: Part = { kind: "graph", head: "", elements: [] };
  let end = 0;
  function copyTo(start: number): void {
    const last = part.elements.at(-1);
    if (last) last.rest = svg.slice(end, start);
    else part.head += svg.slice(end, start);
  }
  for (const tag of tagsOf(svg, PAINTED)) {
    const kind = kindOf(tag);
    if (tag.kind === "close" || tag.name === "g" && !kind) continue;
    copyTo(tag.start);
    end = kind ? tag.start : tag.end;
    if (kind) {
      yield part;
      part = { kind, head: "", elements: [] };
    } else part.elements.push(element(tag, ""));
  }
  copyTo(svg.length);
  yield part;
}

/** Makes an element from its tag. */
export function element(tag: Markup, rest: string): Element {
  const { name, kind, attributes } = tag;
  return { name, kind, attributes, rest, points: pointsOf(tag) };
}
