// Ids are shared by a whole page, and Graphviz numbers the gradients and label
// paths of every picture alike. It also makes them from the user's `id`, which
// may be given twice, or hold what a `url()` cannot.
import { digest } from "./digest.ts";

/** Cairo also defines each letter once, as a `symbol` or a `g`. */
const DEFINITION = String
  .raw`<(?:\w+Gradient|path|clipPath|symbol(?: overflow="\w+")?) id="|<g id="(?=glyph[\d-]+">)`;
const BY_URL = String.raw` (?:fill|stroke|clip-path)="url\(#`;
const BY_LINK = '<(?:textPath|use) xlink:href="#';
const IN_STYLE = String.raw` style="[^"#]*url\(#`;
const ID = /* @__PURE__ */ new RegExp(
  `(${DEFINITION})([^"]*)|(${BY_URL})([^"]*)(?=\\)")|(${BY_LINK}|${IN_STYLE})([^"]*?)(?="|\\);)`,
  "g",
);

/** Renames what the SVG refers to, after the picture that it is part of. */
export function uniqueIds(svg: string): string {
  if (!/url\(#|<textPath|<use/.test(svg)) return svg;
  const picture = digest(svg);
  const names = new Map<string, string>();
  let count = 0;
  // A definition comes before its uses.
  return svg.replace(ID, (_, ...groups: (string | undefined)[]) => {
    const [lead, id] = groups.filter((group) => group !== undefined);
    if (groups[0]) {
      names.set(id, `${id.replace(/[^\w-]/g, "_")}-${picture}-${count++}`);
    }
    return lead + (names.get(id) ?? id);
  });
}
