import { tagsOf, textAfter } from "../../drawing/tags.ts";
import { decodeXml } from "../../drawing/xml.ts";

const SVG = "http://www.w3.org/2000/svg";
const PREFIXES = /* @__PURE__ */ new Map([
  ["xlink", "http://www.w3.org/1999/xlink"],
  ["xml", "http://www.w3.org/XML/1998/namespace"],
]);

/**
 * The elements of an SVG. The browser's own parsers are closed to us where a page
 * asks for Trusted Types, and so is the attribute `style` under a strict policy.
 */
export function buildSvg(markup: string): SVGSVGElement {
  const holder = document.createDocumentFragment();
  let parent: ParentNode = holder;
  for (const tag of tagsOf(markup)) {
    if (tag.kind === "close") parent = parent.parentNode!;
    else {
      const made = parent.appendChild(document.createElementNS(SVG, tag.name));
      for (const name in tag.attributes) {
        const value = decodeXml(tag.attributes[name]);
        const space = PREFIXES.get(name.split(":")[0]);
        if (name === "style") made.style.cssText = value;
        else if (space) made.setAttributeNS(space, name, value);
        else if (!name.startsWith("xmlns")) made.setAttribute(name, value);
      }
      if (tag.kind === "open") parent = made;
    }
    const text = textAfter(markup, tag);
    if (text && text !== "\n") parent.append(decodeXml(text));
  }
  return holder.firstElementChild as SVGSVGElement;
}

/** The same by the browser's parser, which is much faster. Only a page of ours allows it. */
export function parseSvg(markup: string): SVGSVGElement {
  const holder = document.createElement("div");
  holder.innerHTML = markup;
  return holder.firstElementChild as SVGSVGElement;
}
