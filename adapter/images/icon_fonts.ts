import type { Job } from "../draw/engine.ts";
import { chooseFonts } from "../measure/choose_fonts.ts";
import { decodeXml, mendXml } from "../sanitize/xml.ts";

const TEXT = /<text\b[^<>]*>([^]*?)(?:<\/text>|$)/g;

/** As an attribute, and as a property in CSS. */
const FAMILY =
  /font-family\s*(?:=\s*(?:"([^"]*)"|'([^']*)')|:((?:&\w+;|"[\w -]+"|'[\w -]+'|[^;}<>"'])*))/g;

/** Makes the text of an SVG icon name fonts that we have, and gives those. */
export async function withIconFonts(
  svg: string,
  { options, warn }: Job,
): Promise<{ svg: string; fonts: Uint8Array[] }> {
  const words = Array.from(svg.matchAll(TEXT), ([, content]) => content);
  if (words.length === 0) return { svg, fonts: [] };
  // The first letter shows which font stands for the family.
  const text = decodeXml(`a ${words.join(" ").replace(/<[^<>]*>/g, "")}`);
  const listIn = (groups: string[]) => groups.slice(1, 4).join("");
  const named = Array.from(svg.matchAll(FAMILY), listIn);
  // resvg sets text that names no font in the first that it is given.
  const lists = [...new Set(["serif", ...named])];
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
    svg: svg.replace(FAMILY, (...groups: string[]) => {
      const [{ face }] = lines[styles.length * lists.indexOf(listIn(groups))];
      const family = mendXml(face.family.replaceAll("'", ""));
      return groups[3] === undefined
        ? `font-family="${family}"`
        : `font-family:${family}`;
    }),
    fonts: [...new Set(lines.flat().map(({ face }) => face.file))],
  };
}
