import type { Element } from "../svg/elements.ts";
import { type Coordinates, flatten } from "../svg/outline.ts";
import { referredTo } from "./elements.ts";
import { addLink, type Mark } from "./links.ts";
import { readTransform } from "./matrix.ts";
import { type Canvas, clip, drawShape, outlineOf } from "./shapes.ts";

/** What draws texts and images. Each gives corners around what it drew. */
export type Leaves = Record<string, (element: Element) => Coordinates[]>;

/** Draws an element and all in it, and pauses after each. */
export function* drawElements(
  canvas: Canvas,
  top: Element,
  leaves: Leaves = {},
): Generator<void, void, void> {
  const { document, picture } = canvas;
  const links = new Map<Element, Mark[]>();
  yield* draw(top, undefined);

  function* draw(
    element: Element,
    marks: Mark[] | undefined,
  ): Generator<void, void, void> {
    const { name, attributes } = element;
    if (/^(defs|title)$/.test(name) || attributes.visibility) return;
    const isLeaf = !/^(svg|g|a)$/.test(name);
    const changesState = isLeaf || attributes.transform ||
      attributes["clip-path"];
    if (changesState) {
      document.save().transform(...readTransform(attributes.transform));
      const [edge] = referredTo(picture, attributes["clip-path"])?.children ??
        [];
      if (edge) clip(canvas, edge, outlineOf(edge));
    }
    if (name in leaves) {
      const points = leaves[name](element);
      marks?.push({ points, isLine: false });
    } else if (isLeaf) {
      const outline = outlineOf(element);
      if (outline.length > 0) drawShape(canvas, element, outline);
      marks?.push({ points: flatten(outline), isLine: name === "path" });
    } else {
      if (name === "a") links.set(element, []);
      const inner = links.get(element) ?? marks;
      for (const child of element.children) yield* draw(child, inner);
      // A link within another is added after it, so that it lies on top.
      if (name === "a" && !marks) {
        for (const [link, marks] of links) addLink(document, link, marks);
        links.clear();
      }
    }
    if (changesState) document.restore();
    yield;
  }
}
