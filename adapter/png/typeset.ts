// Sets the text of SVG so that resvg draws it as a browser would.
//
// resvg shapes a line in one font and from the left, overlaps the glyphs of an
// Indic syllable, and draws nothing where it finds no font. So it gets as text
// only the plain lines in the package's own families. All others are shaped here,
// and it gets their outlines.
import type { FontSources } from "../measure/choose_fonts.ts";
import { fontNamed } from "../measure/families.ts";
import { RISES } from "../measure/line_places.ts";
import { setLines } from "../measure/set_lines.ts";
import { loadShaper } from "../measure/shape.ts";
import { shippedFaces } from "../measure/shipped_fonts.ts";
import { lineOf, readTexts, type SvgText } from "../measure/svg_text.ts";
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
  for (const [at, text] of texts.entries()) {
    const { attributes } = text;
    const [run, ...more] = lines[at];
    const rise = RISES[attributes["baseline-shift"]] ?? 0;
    const { kind } = fontNamed(attributes["font-family"] ?? "").family;
    if (!run) outlines.set(text, "");
    else if (
      more.length === 0 && !run.rightToLeft && !rise &&
      !text.opening &&
      (await shippedFaces(kind)).includes(run.face)
    ) {
      const { family, bold, italic, file } = run.face;
      fonts.add(file);
      text.content = mendXml(run.text.replaceAll("&", "&amp;"));
      Object.assign(attributes, {
        "font-family": family,
        "font-weight": bold ? "bold" : "normal",
        "font-style": italic ? "italic" : "normal",
        "font-size": Number(attributes["font-size"]) * run.size,
      });
    } else {
      const [shaper, guide] = [await loadShaper(), guideOf(text, svg)];
      outlines.set(text, outline(text, lines[at], shaper, rise, guide));
    }
  }
  return { svg: write(outlines), fonts: [...fonts] };
}

/** The path that a text follows, if it follows one. */
function guideOf({ opening }: SvgText, svg: string): string | undefined {
  const id = /href="#([^"]*)"/.exec(opening)?.[1];
  const at = id ? svg.indexOf(`<path id="${id}"`) : -1;
  return at < 0 ? undefined : / d="([^"]*)"/.exec(svg.slice(at))?.[1];
}
