// Reads SVG that a program has written and that is known to be well-formed:
// Graphviz's once it has been made safe, or an icon that resvg has simplified.
import { decodeXml } from "../../drawing/xml.ts";

/** An element of SVG. */
export interface Element {
  name: string;
  /** With their entities, and with the properties of `style` among them. */
  attributes: Record<string, string>;
  parent?: Element;
  children: Element[];
  /** Its own text, with entities. */
  content: string;
}

/** A picture: its root, and its elements in order and by their ids. */
export interface Picture {
  root: Element;
  elements: Element[];
  byId: Map<string, Element>;
}

const TOKEN = /<!--[^]*?-->|<[?!][^>]*>|<(\/?)([\w:]+)([^>]*)>([^<]*)/g;

/** Makes a tree of the elements. */
export function readPicture(svg: string): Picture {
  const elements: Element[] = [];
  const byId = new Map<string, Element>();
  let parent: Element | undefined;
  for (const [, slash, name, list, content] of svg.matchAll(TOKEN)) {
    if (slash) parent = parent?.parent;
    if (slash || !name) continue;
    const attributes = readAttributes(list);
    const element = { name, attributes, parent, children: [], content };
    elements.push(element);
    parent?.children.push(element);
    if (attributes.id) byId.set(attributes.id, element);
    if (!list.endsWith("/")) parent = element;
  }
  return { root: elements[0], elements, byId };
}

/** A property of an element, or of the nearest around it that has it. */
export function inherited(element: Element, name: string): string | undefined {
  for (let at: Element | undefined = element; at; at = at.parent) {
    if (at.attributes[name] !== undefined) return at.attributes[name];
  }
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

function readAttributes(list: string): Record<string, string> {
  const attributes: Record<string, string> = {};
  const parts = list.split('"');
  for (let at = 1; at < parts.length; at += 2) {
    attributes[parts[at - 1].trim().slice(0, -1)] = parts[at];
  }
  for (const declaration of attributes.style?.split(";") ?? []) {
    const [property, value] = declaration.split(":");
    if (value) attributes[property.trim()] = value.trim();
  }
  return attributes;
}
