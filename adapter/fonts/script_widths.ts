// Estimates text in the scripts that the package has no font for.
//
// It needs the tables, and leaves the width of each cluster as Noto Sans sets
// it. True shaping would take the fonts themselves. Two rules give most of its
// effect: a joining letter has a width for each of its four forms, and a
// consonant has a correction for each mark or conjunct that can follow it.
import type { Face } from "./font_file.ts";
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
  /** The character that Unicode has for an Arabic letter in its joined form. */
  form?: string;
}

/** Room to spare, where the font that will draw the text is a guess. */
export const ALLOWANCE = 1.04;

let presentationForms: Map<string, string[]> | undefined;

/**
 * The width in another font, in which the character alone has `advance`. Unless
 * `face` has the joined form, it is taken to shape as the measured font does.
 */
export function asShaped(
  advance: number,
  script?: ScriptWidth,
  face?: Face,
): number {
  if (!script?.advance) return advance;
  const change = script.shaped / script.advance;
  return script.form && face?.advance(script.form) ||
    advance * change * (face && change !== 1 ? ALLOWANCE : 1);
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
  let form;
  if (forms[first]) {
    const joinsOn = (cluster: string) =>
      forms[cluster[0]]?.length === 3 && !cluster.endsWith("\u200c");
    const goesOn = joinsOn(clusters[at]) && after[0] in forms;
    const joins = Number(joinsOn(before)) + 2 * Number(goesOn);
    width = forms[first][joins - 1] ?? width;
    form = formsOf(first)?.[joins];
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
    form,
  };
}

/** Unicode lists them in the order isolated, final, initial, medial. */
function formsOf(letter: string): string[] | undefined {
  if (!presentationForms) {
    presentationForms = new Map();
    for (let code = 0xfb50; code <= 0xfefc; code++) {
      const form = String.fromCharCode(code);
      const plain = form.normalize("NFKC");
      if (plain === form || plain.length > 1) continue;
      presentationForms.set(plain, [
        ...presentationForms.get(plain) ?? [],
        form,
      ]);
    }
  }
  return presentationForms.get(letter);
}
