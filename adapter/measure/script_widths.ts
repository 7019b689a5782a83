// Estimates text in the scripts that the package has no font for.
//
// It needs the tables, and leaves the width of each cluster as Noto Sans sets
// it. True shaping would take the fonts themselves. Two rules give most of its
// effect: a joining letter has a width for each of its four forms, and a
// consonant has a correction for each mark or conjunct that can follow it.
import {
  SCRIPT_EM,
  VIRAMAS,
  widthsIn,
  type WidthTables,
} from "./width_tables.ts";

/** What the tables say of one character among its neighbours, in ems. */
export interface ScriptWidth {
  /** The font that was measured. */
  family: string;
  boldScale: number;
  /** On its own. */
  advance: number;
  /** With its marks, and as its neighbours shape it. */
  shaped: number;
}

/** Another font is taken to shape its letters as the measured one does. */
export function asShaped(advance: number, script?: ScriptWidth): number {
  return script?.advance ? advance * script.shaped / script.advance : advance;
}

/** Measures `clusters[at]`, unless no table has its first character. */
export function scriptWidth(
  { scripts, forms, pairs }: WidthTables,
  clusters: string[],
  at: number,
): ScriptWidth | undefined {
  const [first, ...marks] = clusters[at];
  const code = first.codePointAt(0)!;
  const script = scripts.find(({ widths }) => widthsIn(widths).has(code));
  if (!script) return undefined;
  const widthOf = (character: string) =>
    widthsIn(script.widths).get(character.codePointAt(0)!) ?? 0;
  const [before = "", after = ""] = [clusters[at - 1], clusters[at + 1]];

  let width = widthOf(first);
  if (forms[first]) {
    const joinsOn = (cluster: string) =>
      forms[cluster[0]]?.length === 3 && !cluster.endsWith("\u200c");
    const [final, initial, medial] = forms[first];
    if (joinsOn(clusters[at]) && forms[after[0]]) {
      width = joinsOn(before) ? medial : initial;
    } else if (joinsOn(before)) width = final;
  }
  const pair = pairs.find(({ consonants }) => consonants.includes(first));
  for (const mark of marks) {
    const conjunct = VIRAMAS.includes(mark) && clusters[at].endsWith(mark) &&
      pair?.after[mark + after[0]];
    const corrections = conjunct || pair?.after[mark];
    width += widthOf(mark) +
      (corrections?.[pair!.consonants.indexOf(first)] ?? 0);
  }
  return {
    family: script.family,
    boldScale: script.boldScale,
    advance: widthOf(first) / SCRIPT_EM,
    shaped: width / SCRIPT_EM,
  };
}
