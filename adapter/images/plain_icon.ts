// Respells an SVG icon so that resvg draws it as a browser does. resvg reads SVG
// 1.1 and little CSS, and takes what it cannot read for black, or passes over it.
// So the style sheets are applied here, and each element gets plain values.
import { rewriteTags, spellTag } from "../../drawing/tags.ts";
import { decodeXml, mendXml } from "../../drawing/xml.ts";
import { type Element, elementsOf, inherited } from "../svg/elements.ts";
import { numbersIn } from "../svg/outline.ts";
import { cascade, type Properties } from "./css/cascade.ts";
import { loadColors } from "./css/colors.ts";
import { rulesIn } from "./css/sheet.ts";
import { plainTransform } from "./css/transform.ts";

/** Hears of a part of an image that is not drawn. */
export type Lack = (part: string) => void;

const ENTITY = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"<]{0,999})"|'([^'<]{0,999})')/g;

/** The properties that resvg takes only as attributes, or we look for there. */
const ATTRIBUTES = /^(font-family|transform|stroke-dasharray)$/;
const GEOMETRY = /^(c?[xy]|r[xy]?|width|height|d)$/;
const SHAPES = /^(rect|circle|ellipse|path|image)$/;

const FONT =
  /^((?:[a-z-]+ +|\d00 +){0,4})([\d.]+(?:[a-z]+|%))(?: *\/ *\S+)? +(.+)/i;

/** Properties, and the values of them that resvg lacks. */
const LACKED: Record<string, RegExp> = {
  "animation": /^(?!none)/,
  "animation-name": /^(?!none)/,
  "clip-path": /^(?!none|url)/,
  "mask-image": /^(?!none)/,
  "rotate": /[a-z]$(?<!none|auto|reverse)/,
  "text-shadow": /^(?!none)/,
  "text-transform": /^(?!none)/,
  "vector-effect": /^non-scaling/,
  "fr": /[1-9]/,
};

/** The icon with no style sheet, variable or modern colour. */
export async function plainIcon(svg: string, lack: Lack): Promise<string> {
  svg = withoutEntities(svg);
  const elements = elementsOf(svg);
  const rules = elements.filter(({ name }) => name === "style").flatMap((it) =>
    rulesIn(textOf(svg.slice(it.end, it.contentEnd)), lack)
  );
  const styles = cascade(elements, rules, await loadColors(), lack);
  const [root] = elements;
  const { width, height, viewBox = `0 0 ${width} ${height}` } = root.attributes;
  const box = numbersIn(viewBox);
  const tags = new Map<number, string>();
  for (const [element, properties] of styles) {
    const lacked = lackedIn(element, properties);
    if (lacked) lack(lacked);
    restyle(element, properties, box.slice(2), lack);
    const after = element === root ? backgroundOf(properties, box) : "";
    tags.set(element.start, spellTag(element) + after);
  }
  return rewriteTags(svg, undefined, ({ start }) => tags.get(start));
}

/** The words of an element's content, with no markup. */
export function textOf(content: string): string {
  return content.split(/<!\[CDATA\[([^]*?)(?:\]\]>|$)/).map((piece, at) =>
    at % 2 ? piece : decodeXml(
      rewriteTags(piece.replace(/<!--[^]*?(-->|$)/g, ""), undefined, () => ""),
    )
  ).join("");
}

/** Illustrator keeps its styles in entities. */
function withoutEntities(svg: string): string {
  const entities = new Map(
    Array.from(svg.matchAll(ENTITY), ([, name, a, b]) => [`&${name};`, a ?? b]),
  );
  if (entities.size === 0) return svg;
  return svg.replace(
    /&[\w.-]+;/g,
    (name) => entities.get(name)?.replaceAll('"', "&quot;") ?? name,
  );
}

function lackedIn(
  element: Element,
  properties: Properties,
): string | undefined {
  const { name, attributes, parent } = element;
  if (/^(set|animate.*)$/.test(name)) return "its animation";
  // In a `switch`, other elements stand in for it.
  if (name === "foreignObject" && parent?.name !== "switch") {
    return "HTML in a foreignObject";
  }
  const isDashed = properties.get("stroke-dasharray") ??
    (attributes.pathLength && inherited(element, "stroke-dasharray"));
  if (attributes.pathLength && isDashed) return "dashes by pathLength";
  for (const key in LACKED) {
    const value = properties.get(key) ?? attributes[key];
    if (value && LACKED[key].test(value)) {
      return `"${key}: ${value.slice(0, 40)}"`;
    }
  }
}

/** Writes the properties into the element's attributes. */
function restyle(
  { name, attributes, parent }: Element,
  properties: Properties,
  size: number[],
  lack: Lack,
): void {
  // resvg passes over a sheet of another type.
  if (name === "style") attributes.type = "text/plain";
  const [, manner, fontSize, family] =
    FONT.exec(properties.get("font") ?? "") ??
      [];
  const font = Object.entries(
    family
      ? {
        "font-family": family,
        "font-size": fontSize,
        "font-weight": /bold|\d00/.exec(manner)?.[0] ?? "normal",
        "font-style": /italic|oblique/.exec(manner)?.[0] ?? "normal",
      }
      : {},
  );
  let style = "";
  for (const [key, value] of new Map([...font, ...properties])) {
    const isGeometry = GEOMETRY.test(key);
    if (isGeometry && key in attributes && !SHAPES.test(name)) continue;
    const text = value && mendXml(value.replaceAll("&", "&amp;"));
    if (text === undefined) delete attributes[key];
    else if (isGeometry && SHAPES.test(name) || ATTRIBUTES.test(key)) {
      attributes[key] = text.replace(/^path\(&quot;(.*)&quot;\)$/, "$1");
    } else if (!isGeometry) style += `${key}:${text};`;
  }
  if (style || attributes.style) attributes.style = style;

  const get = (key: string) => properties.get(key) ?? attributes[key];
  const [transform, origin] = [get("transform"), get("transform-origin")];
  if (!transform || !parent || !origin && !properties.has("transform")) return;
  const plain = plainTransform(transform, origin, size);
  if (!plain || /^(fill|stroke)-box/.test(get("transform-box"))) {
    lack(`"transform: ${transform.slice(0, 40)}"`);
  }
  attributes.transform = plain ?? "";
}

/** A browser paints the whole image, beyond its `viewBox` too. */
function backgroundOf(
  properties: Properties,
  [x, y, ...size]: number[],
): string {
  const color = properties.get("background-color") ??
    properties.get("background");
  if (!color?.startsWith("#")) return "";
  const far = 100 * Math.max(...size);
  return `<path d="M${x - far} ${y - far}h${2 * far}v${2 * far}h${-2 * far}z"` +
    ` fill="${color}" fill-opacity="1" stroke="none"/>`;
}
