// What the names of a table's columns, or of a row's fields, mean.
import { SPECS } from "../../model/attributes/table.ts";

const ENDS = [["from", "to"], ["source", "target"]];

/** Names for the two ends that other tools write, whose direction we cannot know. */
const HEADING =
  /^(from|to|source|target|src|dst|dest(ination)?|origin|tail|head|parent|child|caller|callee|import(s|er|ed)|module|package|requires|dependen(t|cy)|depends.?on|predecessor|successor|manager|employee|(node|vertex).?[12ab])([ _.-]?(id|name|node))?$/i;

/** The places of each pair of names that could be an edge's ends. */
export function endsAmong(names: string[]): [number, number][] {
  const lower = names.map((name) =>
    name.replace(/^#/, "").trim().toLowerCase()
  );
  return ENDS
    .map(([from, to]): [number, number] => [
      lower.indexOf(from),
      lower.indexOf(to),
    ])
    .filter((places) => !places.includes(-1));
}

/** Why these names do not say which are the ends, if they name too many. */
export function rivalEnds(names: string[]): string | undefined {
  const [first, second] = endsAmong(names);
  if (!second) return undefined;
  const [one, other] = [first, second].map((places) =>
    places.map((at) => `"${names[at]}"`).join(" and ")
  );
  return `The ends could be ${one}, or ${other}: rename one pair`;
}

/** Whether a row is likelier to name its columns than to be an edge. */
export function looksLikeHeader(cells: string[]): boolean {
  return cells.filter((cell) => HEADING.test(cell)).length >= 2;
}

let edgeAttributes: Map<string, string> | undefined;

/** The attribute that a name stands for: `Label` is `label`. */
export function attributeFor(name: string): string {
  edgeAttributes ??= new Map(
    Object.keys(SPECS).filter((key) => /^\w*E/.test(SPECS[key]))
      .map((key) => [key.toLowerCase(), key]),
  );
  return edgeAttributes.get(name.toLowerCase()) ?? name;
}

/** Whether an attribute takes nothing but a number. */
export function isNumeric(attribute: string): boolean {
  return Object.hasOwn(SPECS, attribute) &&
    /^\w+ (double|int)\S*$/.test(SPECS[attribute]);
}
