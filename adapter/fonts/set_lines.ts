// Sets the lines of a PNG or PDF within the room that the layout made.
//
// That room is for the font that the graph names, and for Noto in other scripts.
// What draws here may be wider: Arimo's capitals than Trebuchet's, or the only
// Arabic font of a machine than Noto's. Such a line is set a little smaller, in
// the glyphs' own proportions.
import { packed } from "../assets/widths.ts";
import {
  chooseFonts,
  type FontSources,
  type Line,
  type Run,
} from "./choose_fonts.ts";
import { fontNamed, isUsual } from "./families.ts";
import { loadShaper } from "./shape.ts";
import { TextMeasurer } from "./text_measurer.ts";
import { unpackTables } from "./width_tables.ts";

/** How far a line may outgrow its room, in ems: less than any margin. */
const SLACK = 0.15;

/** The least that a line is scaled to. */
const SMALLEST = 0.7;

/** The runs of each line, as `chooseFonts` gives them, at a size that fits. */
export async function setLines(
  lines: readonly Line[],
  sources: FontSources,
  warn: (message: string) => void,
): Promise<Run[][]> {
  const all = await chooseFonts(lines, sources, warn);
  let measurer: TextMeasurer | undefined;
  for (const [at, line] of lines.entries()) {
    const { text, fontFamily } = line;
    // Our fonts have the very widths of the usual ones.
    const { table } = fontNamed(fontFamily).family;
    if (isUsual(table) && /^[ -~\xa0]*$/.test(text)) continue;
    measurer ??= new TextMeasurer(await unpackTables(packed), sources.fonts);
    const { shape } = await loadShaper();
    let width = 0;
    for (const run of all[at]) {
      for (const { advance } of shape(run)) width += advance * run.size;
    }
    const room = measurer.width(text, fontFamily, line) + SLACK;
    if (width <= room) continue;
    for (const run of all[at]) run.size *= Math.max(SMALLEST, room / width);
  }
  return all;
}
