// Makes a picture a figure of a page, as the tree of elements that rehype calls
// hast. A tree has no markup, so no host can take a label for some.
import { PALETTE } from "../common/palette.ts";
import { type Tag, tagsOf, textAfter } from "../drawing/tags.ts";
import { decodeXml } from "../drawing/xml.ts";
import type { FenceSettings } from "./fence.ts";

/** An element of HTML or SVG. */
export interface Element {
  type: "element";
  tagName: string;
  properties: Record<string, string | string[]>;
  children: (Element | { type: "text"; value: string })[];
}

const HOLDS_TEXT = /^(title|text|tspan|textPath|style)$/;
const MOST_NAMES = 12;

/** The ids of the figure start with `prefix`. */
export function figureOf(
  svg: string,
  { caption, alt }: FenceSettings,
  prefix: string,
): Element {
  const root = treeOf(svg, prefix);
  const { properties } = root;
  // A point as a pixel, which makes a label about as large as the page's text.
  for (const side of ["width", "height"]) {
    properties[side] = String(properties[side]).replace("pt", "");
  }
  Object.assign(properties, {
    // The links in an image are lost to a screen reader.
    role: svg.includes(" xlink:href=") && svg.includes("<a ") ? "group" : "img",
    "aria-label": alt ?? caption ?? describe(root),
    style: "display:block;margin:auto;max-width:100%;height:auto",
  });
  showPageInTheDark(root);
  const figure = element("figure", {
    className: ["dotloom"],
    style: "margin:1em 0;text-align:center",
  });
  figure.children.push(root);
  if (caption) {
    figure.children.push({
      ...element("figcaption", {}),
      children: [{ type: "text", value: caption }],
    });
  }
  return figure;
}

/** An element as HTML in which Vue, Liquid and their like find nothing to read. */
export function htmlOf(node: Element["children"][number]): string {
  if (node.type === "text") return escape(node.value);
  let html = `<${node.tagName}`;
  for (const key in node.properties) {
    const value = node.properties[key];
    html += typeof value === "string"
      ? ` ${key}="${escape(value)}"`
      : ` class="${escape(value.join(" "))}"`;
  }
  html += ">";
  for (const child of node.children) html += htmlOf(child);
  return `${html}</${node.tagName}>`;
}

function treeOf(svg: string, prefix: string): Element {
  const open = [element("", {})];
  for (const tag of tagsOf(svg)) {
    if (tag.kind === "close") open.pop();
    else {
      const made = element(tag.name, propertiesOf(tag, prefix));
      open.at(-1)!.children.push(made);
      if (tag.kind === "open") open.push(made);
    }
    const parent = open.at(-1)!;
    const text = HOLDS_TEXT.test(parent.tagName) && textAfter(svg, tag);
    if (!text) continue;
    const value = text.includes("&") ? decodeXml(text) : text;
    parent.children.push({ type: "text", value });
  }
  return open[0].children[0] as Element;
}

function propertiesOf(
  { name, attributes }: Tag,
  prefix: string,
): Element["properties"] {
  for (const key in attributes) {
    const value = attributes[key];
    if (value.includes("&")) attributes[key] = decodeXml(value);
    else if (
      value.startsWith("url(#") && /^(fill|stroke|clip-path)$/.test(key)
    ) {
      attributes[key] = value.replace("#", `#${prefix}`);
    }
  }
  if (attributes.id) attributes.id = prefix + attributes.id;
  // A link's `#` leads into the page.
  if (name !== "a" && attributes["xlink:href"]?.[0] === "#") {
    attributes["xlink:href"] = `#${prefix}${attributes["xlink:href"].slice(1)}`;
  }
  if (attributes.class === undefined) return attributes;
  const properties: Element["properties"] = {};
  for (const key in attributes) {
    if (key === "class") properties.className = attributes[key].split(" ");
    else properties[key] = attributes[key];
  }
  return properties;
}

/** The graph's label, or else those of its first nodes. */
function describe(root: Element): string {
  const [graph] = childrenOf(root).filter(({ tagName }) => tagName === "g");
  const parts = childrenOf(graph);
  const title = parts.filter((part) => !part.properties.className)
    .flatMap(textsIn).join(" ");
  const names = parts.filter((part) =>
    part.properties.className?.[0] === "node"
  )
    .map((node) => textsIn(node).join(" ")).filter(Boolean);
  const more = names.length - MOST_NAMES;
  return title ||
    (names.length === 0
      ? "Diagram"
      : `Diagram of ${names.slice(0, MOST_NAMES).join(", ")}${
        more > 0 ? ` and ${more} more` : ""
      }`);
}

/**
 * Each site has a dark of its own. The white stays, for a dark site that does
 * not declare its `color-scheme`, and so gets the light picture.
 */
function showPageInTheDark(root: Element): void {
  const paper = childrenOf(root).flatMap(childrenOf)
    .find(({ tagName }) => tagName === "polygon")?.properties;
  const dark = `,${PALETTE.paper[1]})`;
  if (!paper || !/light-dark\((white|#ffffff),/.test(String(paper.fill))) {
    return;
  }
  paper.fill = String(paper.fill).replace(dark, ",transparent)");
  paper.stroke = "none";
}

function textsIn(parent: Element): string[] {
  if (parent.tagName === "title") return [];
  return parent.children
    .flatMap((child) => child.type === "text" ? child.value : textsIn(child));
}

function childrenOf({ children }: Element): Element[] {
  return children.filter((child) => child.type === "element");
}

function element(tagName: string, properties: Element["properties"]): Element {
  return { type: "element", tagName, properties, children: [] };
}

function escape(text: string): string {
  if (!/[&<>"{}\n]/.test(text)) return text;
  return text.replace(/[&<>"{}\n]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
