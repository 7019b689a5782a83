import { rewriteTags, spellTag, tagsOf } from "../../drawing/tags.ts";
import { decodeXml, mendXml } from "../../drawing/xml.ts";
import type { Job } from "../job.ts";
import { visibleIn } from "../fonts/characters.ts";
import { chooseFonts, type FontSources } from "../fonts/choose_fonts.ts";
import { loadShaper } from "../fonts/shape.ts";
import { elementsOf } from "../svg/elements.ts";
import { textOf } from "./plain_icon.ts";

/** Makes the text of a plain icon name fonts that we have, and gives those. */
export async function withIconFonts(
  svg: string,
  { options, warn }: Job,
): Promise<{ svg: string; fonts: Uint8Array[] }> {
  const words = textsIn(svg);
  if (words.length === 0) return { svg, fonts: [] };
  // The first letter shows which font stands for the family.
  const text = `a ${words.join(" ")}`;
  const named = Array.from(tagsOf(svg), (it) => it.attributes["font-family"]);
  // resvg sets text that names no font in the first that it is given.
  const lists = [...new Set(["serif", ...named.filter(Boolean)])];
  const styles = [false, true].flatMap((bold) =>
    [false, true].map((italic) => ({ bold, italic }))
  );
  const lines = await chooseFonts(
    lists.flatMap((list) =>
      styles.map((style) => ({ text, fontFamily: decodeXml(list), ...style }))
    ),
    options,
    warn,
  );
  return {
    svg: rewriteTags(svg, undefined, (tag) => {
      const list = tag.attributes["font-family"];
      if (!list || list === "inherit") return undefined;
      const [{ face }] = lines[styles.length * lists.indexOf(list)];
      tag.attributes["font-family"] = mendXml(face.family.replaceAll("'", ""));
      return spellTag(tag);
    }),
    fonts: [...new Set(lines.flat().map(({ face }) => face.file))],
  };
}

/**
 * The first text of an icon that resvg cannot draw whole. It takes glyphs from a
 * second font only if that has one for each character, which conjuncts have not.
 */
export async function lostTextIn(
  svg: string,
  sources: FontSources,
): Promise<string | undefined> {
  const lines = textsIn(svg).filter((text) => /\P{ASCII}/u.test(text))
    .map((text) => ({ text, fontFamily: "serif", bold: false, italic: false }));
  if (lines.length === 0) return undefined;
  const all = await chooseFonts(lines, sources, () => {});
  const { shape } = await loadShaper();
  return lines.find(({ text }, at) =>
    all[at].some((run) =>
      shape(run).length !== visibleIn(run.text).length &&
      visibleIn(text).some((it) => run.face.advance(it) === undefined)
    )
  )?.text;
}

function textsIn(svg: string): string[] {
  if (!svg.includes("<text")) return [];
  return elementsOf(svg).filter(({ name }) => name === "text").map((it) =>
    textOf(svg.slice(it.end, it.contentEnd)).replace(/\s+/g, " ").trim()
  );
}
