// Reads SVG that a program has written and that is known to be well-formed:
// Graphviz's once it has been made safe, or an icon that resvg has simplified.
import { decodeXml } from "../../drawing/xml.ts";
import { type Element, elementsOf } from "../svg/elements.ts";

/** A picture: its root, and its elements in order and by their ids. */
export interface Picture {
  root: Element;
  elements: Element[];
  byId: Map<string, Element>;
}

/** Makes a tree of the elements, with the properties of `style` as attributes. */
export function readPicture(svg: string): Picture {
  const elements = elementsOf(svg);
  const byId = new Map<string, Element>();
  for (const element of elements) {
    const { attributes } = element;
    if (attributes.id) byId.set(attributes.id, element);
    for (const declaration of attributes.style?.split(";") ?? []) {
      const [property, value] = declaration.split(":");
      if (value) attributes[property.trim()] = value.trim();
    }
  }
  return { root: elements[0], elements, byId };
}

/** The element that `url(#id)` or `#id` names. */
export function referredTo(
  { byId }: Picture,
  reference: string | undefined,
): Element | undefined {
  return byId.get(/#([^)]*)/.exec(reference ?? "")?.[1] ?? "");
}

/** Where a link leads. */
export function addressOf({ attributes }: Element): string {
  return decodeXml(attributes["xlink:href"] ?? "");
}

/** A number, or a percentage as a fraction. */
export function numberOf(text: string | undefined, otherwise = 0): number {
  const value = Number.parseFloat(text ?? "");
  if (!Number.isFinite(value)) return otherwise;
  return text!.endsWith("%") ? value / 100 : value;
}
