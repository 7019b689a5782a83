// Graphviz writes any link into its SVG, and copies some values unescaped, so
// the SVG need not be well-formed. It is therefore not filtered but written
// anew, from the parts that are known to be inert. That holds for any markup,
// even if some gets past `escapeValues`. A general sanitizer would need a DOM,
// or reject the malformed input.
import type { Image } from "../image.ts";
import { matchAt, type Tag, tagAt } from "../../drawing/tags.ts";
import { decodeXml, mendXml } from "../../drawing/xml.ts";

const ELEMENTS = words(`g a title path polygon polyline ellipse rect text tspan
  textPath image defs linearGradient radialGradient stop`);
// Only for Cairo, which copies no text: nested `use` can hang a page.
const CAIRO_ELEMENTS = words("symbol use clipPath");
const TEXT_ELEMENTS = words("title text tspan textPath");
const ROOT_ATTRIBUTES = words(
  "width height viewBox version data-dotloom data-undrawn",
);
const ATTRIBUTES = words(`id class transform d points x y x1 y1 x2 y2 cx cy fx
  fy r rx ry dy width height viewBox fill fill-opacity fill-rule stroke
  stroke-width stroke-opacity stroke-dasharray stroke-linecap stroke-linejoin
  stroke-miterlimit font-family font-size font-weight font-style font-stretch
  text-anchor text-decoration baseline-shift startOffset xml:space offset
  stop-color stop-opacity gradientUnits gradientTransform spreadMethod
  clip-path clip-rule overflow preserveAspectRatio style target xlink:href
  xlink:title data-id data-cluster data-tail data-head data-dir`);
const NAMESPACES =
  ' xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';

const PROLOGUE =
  /^(?:<\?xml version="1\.0"[ \w="-]*\?>\n)?(?:<!DOCTYPE svg PUBLIC "[ \w/.-]*"\n "[\w:/.]*">\n)?/;
/** What lies between tags. */
const OTHER = /<!--([^<>]*?)-->|<?[^<]*/y;

const ACTIVE_SCHEME = /^(?:javascript|vbscript|livescript|data|blob):/i;
const REMOTE = /^(?:[a-z][a-z\d+.-]+:|[/\\]{2})/i;
const PAINT = /^(?:[\w\s#.,%/-]*|url\(#[^\s()\\]*\)|rgba?\([\d\s.,%]*\))$/;
const PAINT_PROPERTY = /^\s*(?:fill|stroke|stop)(?:-[a-z]+)?$/;
const FONT_PROPERTY = /^font-(?:size-adjust|variant-emoji):[\w .-]+$/;

/** An ordinary node or edge, which needs no change: most of any picture. */
const PLAIN_GROUP = /* @__PURE__ */ plainGroup();

/**
 * Rewrites SVG from Graphviz so that it is well-formed, runs nothing and loads
 * nothing from another site, the job's own images aside.
 */
export function safeSvg(
  svg: string,
  { format, images, warn }: {
    format: string;
    images: Image[];
    warn(message: string): void;
  },
): string {
  const isAllowed = (name: string) =>
    ELEMENTS.has(name) || CAIRO_ELEMENTS.has(name) && format.includes(":cairo");
  const removed = new Set<string>();
  const open: string[] = [];
  let safe = PROLOGUE.exec(svg)![0];
  let at = safe.length;
  while (at < svg.length) {
    const parent = open.at(-1);
    let end = PLAIN_GROUP.lastIndex = at;
    while (parent === "g" && PLAIN_GROUP.test(svg)) end = PLAIN_GROUP.lastIndex;
    if (end > at) {
      safe += svg.slice(at, at = end);
      continue;
    }
    const tag = tagAt(svg, at);
    if (!tag) {
      const [token, comment] = matchAt(OTHER, svg, at)!;
      at += token.length;
      if (comment !== undefined) {
        if (!/--|-$/.test(comment)) safe += `<!--${mendXml(comment)}-->`;
      } else if (TEXT_ELEMENTS.has(parent!)) safe += mendXml(token);
      else if (/^[ \n]+$/.test(token)) safe += token;
      else if (token.startsWith("<?xml-stylesheet")) {
        removed.add("a stylesheet");
      }
      continue;
    }
    const { name, kind } = tag, isEmpty = kind === "empty";
    at = tag.end;
    if (kind === "close") {
      // The root stays open to the end, so that nothing lands outside it.
      if (name === parent && open.length > 1) safe += `</${open.pop()}>`;
    } else if (!parent && name === "svg") {
      safe += `<svg${attributesFor(name, tag)}${NAMESPACES}>`;
      open.push(name);
    } else if (parent && parent !== "title" && isAllowed(name)) {
      safe += `<${name}${attributesFor(name, tag)}${isEmpty ? "/>" : ">"}`;
      if (!isEmpty) open.push(name);
    } else removed.add(`the element "${name}"`);
  }
  if (removed.size > 0) {
    warn(
      `Left out of the SVG as unsafe: ${[...removed].slice(0, 5).join(", ")}` +
        ". Pass trusted: true if the source is your own",
    );
  }
  const closing = open.reverse().map((name) => `</${name}>`).join("");
  return `${safe.trimEnd()}\n${closing}\n`;

  function attributesFor(element: string, { attributes }: Tag): string {
    const allowed = element === "svg" ? ROOT_ATTRIBUTES : ATTRIBUTES;
    let text = "";
    for (const [name, value] of Object.entries(attributes)) {
      if (name.startsWith("xmlns")) continue;
      if (allowed.has(name) && isInert(element, name, value, images)) {
        // Graphviz breaks the root's line there.
        const space = element === "svg" && name === "viewBox" ? "\n " : " ";
        text += `${space}${name}="${mendXml(value)}"`;
      } else removed.add(`${name}=${JSON.stringify(value.slice(0, 40))}`);
    }
    return text;
  }
}

function isInert(
  element: string,
  name: string,
  value: string,
  images: Image[],
): boolean {
  switch (name) {
    case "xlink:href": {
      const decoded = decodeXml(value);
      // Browsers skip spaces and control characters as they read a scheme.
      const url = decoded.replace(/[^!-~]/g, "");
      if (element === "a") return !ACTIVE_SCHEME.test(url);
      if (element !== "image") return url.startsWith("#") && value[0] === "#";
      return !REMOTE.test(url) ||
        images.some(({ name }) => name === value || name === decoded);
    }
    case "fill":
    case "stroke":
    case "clip-path":
      return PAINT.test(value.includes("&") ? decodeXml(value) : value);
    case "style":
      return value.split(";").every((declaration) => {
        const [property, ...paint] = declaration.split(":");
        return declaration.trim() === "" || FONT_PROPERTY.test(declaration) ||
          PAINT_PROPERTY.test(property) && PAINT.test(paint.join(":"));
      });
    default:
      return true;
  }
}

function plainGroup(): RegExp {
  const run = String.raw`[^<>&"\0-\x1f\ufffe\uffff]*`;
  const text = `${run}(?:&(?:amp|lt|gt|quot|#39|#45|#160);${run})*`;
  // In a fixed order, so that none comes twice; with no `(`, so no `url()`.
  const attributes = (names: string) =>
    names.split(" ").map((name) => `(?: ${name}="[\\w #.,-]*")?`).join("");
  const shape = `<(?:path|polygon|polyline|ellipse)${
    attributes("fill stroke stroke-width stroke-dasharray d points cx cy rx ry")
  }/>`;
  const label = `<text${attributes("xml:space text-anchor x y")}${
    attributes("font-family font-weight font-style font-size fill")
  }>${text}</text>`;
  const value = `"${run}(?:&#(?:3[48]|6[02]);${run})*"`;
  const identity = ["id", "cluster", "tail", "head", "dir"].map((name) =>
    `(?: data-${name}=${value})?`
  ).join("");
  return new RegExp(
    `(?:<!--(?![^>]*?--[^>])${text} -->\n)?<g${
      attributes("id class")
    }${identity}>\n` +
      `<title>${text}</title>\n(?:(?:${shape}|${label})\n)*</g>\n`,
    "y",
  );
}

function words(list: string): Set<string> {
  return new Set(list.split(/\s+/));
}
