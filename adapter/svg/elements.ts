// SVG as a tree, for what must know the elements around an element.
import { type Tag, tagsOf, textAfter } from "../../drawing/tags.ts";

/** An element of SVG, and where its opening tag stands. */
export interface Element extends Tag {
  parent?: Element;
  children: Element[];
  /** Its text up to the next tag, with entities. */
  content: string;
  /** Where its closing tag starts. */
  contentEnd: number;
}

/** The elements in order, so the root first. */
export function elementsOf(svg: string): Element[] {
  const elements: Element[] = [];
  let parent: Element | undefined;
  for (const tag of tagsOf(svg)) {
    const { name, kind, attributes, start, end } = tag;
    if (kind === "close") {
      if (parent) parent.contentEnd = start;
      parent = parent?.parent;
      continue;
    }
    const element: Element = {
      name,
      kind,
      attributes,
      start,
      end,
      parent,
      children: [],
      content: textAfter(svg, tag),
      contentEnd: end,
    };
    elements.push(element);
    parent?.children.push(element);
    if (kind === "open") parent = element;
  }
  return elements;
}

/** An attribute of an element, or of the nearest around it that has it. */
export function inherited(element: Element, name: string): string | undefined {
  for (let at: Element | undefined = element; at; at = at.parent) {
    if (at.attributes[name] !== undefined) return at.attributes[name];
  }
}
