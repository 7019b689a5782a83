// Sets the text of SVG so that resvg draws it as a browser would.
//
// resvg shapes a line in one font and from the left, overlaps the glyphs of an
// Indic syllable, and draws nothing where it finds no font. So it gets as text
// only the plain lines in the package's own families. All others are shaped here,
// and it gets their outlines.
import type { FontSources } from "../fonts/choose_fonts.ts";
import { fontNamed } from "../fonts/families.ts";
import { RISES } from "../fonts/line_places.ts";
import { setLines } from "../fonts/set_lines.ts";
import { loadShaper } from "../fonts/shape.ts";
import { shippedFaces } from "../fonts/shipped_fonts.ts";
import { lineOf, readTexts, type SvgText } from "../fonts/svg_text.ts";
import { tagsOf } from "../../drawing/tags.ts";
import { mendXml } from "../../drawing/xml.ts";
import { outline } from "./outline.ts";

/** Sets each text of safe SVG in its fonts, and returns those that resvg needs. */
export async function typeset(
  svg: string,
  sources: FontSources,
  warn: (message: string) => void,
): Promise<{ svg: string; fonts: Uint8Array[] }> {
  const { texts, write } = readTexts(svg);
  const lines = await setLines(
    texts.map(lineOf),
    { ...sources, bitmaps: true },
    warn,
  );
  const fonts = new Set<Uint8Array>();
  const outlines = new Map<SvgText, string>();
  let guides: Map<string, string> | undefined;
  for (const [at, text] of texts.entries()) {
    const { attributes } = text;
    const [run, ...more] = lines[at];
    const rise = RISES[attributes["baseline-shift"]] ?? 0;
    const { kind } = fontNamed(attributes["font-family"] ?? "").family;
    if (!run) outlines.set(text, "");
    else if (
      more.length === 0 && !run.rightToLeft && !rise &&
      text.inner.length === 0 &&
      (await shippedFaces(kind)).includes(run.face)
    ) {
      const { family, bold, italic, file } = run.face;
      fonts.add(file);
      text.content = mendXml(run.text.replaceAll("&", "&amp;"));
      Object.assign(attributes, {
        "font-family": family,
        "font-weight": bold ? "bold" : "normal",
        "font-style": italic ? "italic" : "normal",
        "font-size": String(Number(attributes["font-size"]) * run.size),
      });
    } else {
      const shaper = await loadShaper();
      const path = text.inner[0]?.attributes["xlink:href"];
      const guide = path && (guides ??= guidesIn(svg)).get(path);
      outlines.set(text, outline(text, lines[at], shaper, rise, guide));
    }
  }
  return { svg: write(outlines), fonts: [...fonts] };
}

/** The paths that a text can follow, by their addresses. */
function guidesIn(svg: string): Map<string, string> {
  const paths = Array.from(tagsOf(svg, "path"), (tag) => tag.attributes);
  return new Map(paths.map(({ id, d }) => [`#${id}`, d]));
}
