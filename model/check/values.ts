import { legacyEncoding } from "../../ast/charset.ts";
import { preview } from "../../ast/quote.ts";
import { didYouMean } from "../../common/did_you_mean.ts";
import { LAYOUTS, SPECS } from "../attributes/table.ts";
import { error, type Problem, warning } from "./finding.ts";

const NUMBER = /^\s*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?\s*$/i;

/** For each kind of value that has a fixed form: its name, and its test. */
const KINDS: Record<string, [string, (value: string) => boolean]> = {
  bool: [
    "true or false",
    (value) => /^(?:true|false|yes|no|\d+)$/i.test(value),
  ],
  double: ["a number", (value) => NUMBER.test(value)],
  int: ["a whole number", (value) => NUMBER.test(value) && +value % 1 === 0],
  point: [
    'a number or "x,y"',
    (value) => areNumbers(value.replace(/!\s*$/, ""), /,/),
  ],
  points: [
    'points such as "x,y"',
    (value) => areNumbers(value.replace(/[es],|!/g, "").trim(), /[,;\s]+/),
  ],
  ranksep: [
    '"equally" after one',
    (value) =>
      areNumbers(
        value.replace(/^equally$/, "1").replace(/equally\s*$/, ""),
        /:/,
      ),
  ],
};

/** Graphviz compares these without regard to case. */
const CASELESS =
  /^(?:TBbalance|diredgeconstraints|fixedsize|imagescale|quadtree|smoothing|splines)$/;

/** Graphviz raises these to their minimum, so 0 asks for "as small as can be". */
const SHRINKS = /^(?:width|height|nodesep|ranksep)$/;

/** What is wrong with a number, truth value, point or word. */
export function valueProblems(key: string, value: string): Problem[] {
  const [, ...alternatives] = SPECS[key].split(" ");
  const words = key === "layout" ? LAYOUTS : alternatives
    .filter((word) => /^'./.test(word)).map((word) => word.slice(1));
  if (words.some((word) => matches(key, word, value))) return [];
  const expected = words.map((word) => `"${word}"`);
  for (const alternative of alternatives) {
    if (alternative[0] === "'" || alternative === "layout") continue;
    const [kind, bound] = alternative.split(">");
    if (!KINDS[kind]) return [];
    if (KINDS[kind][1](value)) return minimumProblems(key, +value, bound);
    expected.push(KINDS[kind][0]);
  }
  const hint = didYouMean(
    value,
    alternatives.includes("bool") ? [...words, "true", "false"] : words,
  );
  const list = expected.join(", ").replace(/, (?=[^,]+$)/, " or ");
  return [
    warning(
      "invalid-value",
      `${key} takes ${list}, not ${preview(value)}${hint}`,
    ),
  ];
}

/** What is wrong with the name of an encoding. */
export function charsetProblems(value: string): Problem[] {
  if (/^utf-?8$/i.test(value) || legacyEncoding(value)) return [];
  return [
    error(
      "invalid-value",
      `charset takes "UTF-8", "latin1" or "big5", not ${preview(value)}: ` +
        "save the file as UTF-8, and leave it out",
    ),
  ];
}

function matches(key: string, word: string, value: string): boolean {
  // Graphviz reads only the first letter of these two.
  if (key === "labeljust" || key === "labelloc") return word === value[0];
  return CASELESS.test(key) ? word === value.toLowerCase() : word === value;
}

/** `bound` is `=0` for at least 0, and `0` for above 0. */
function minimumProblems(
  key: string,
  value: number,
  bound?: string,
): Problem[] {
  if (!bound || key === "linelength" && value === 0) return [];
  if (SHRINKS.test(key) && value >= 0) return [];
  const inclusive = bound[0] === "=";
  const least = Number(bound.replace("=", ""));
  if (inclusive ? value >= least : value > least) return [];
  const need = `${inclusive ? "at least" : "above"} ${least}`;
  return [warning("below-minimum", `${key} must be ${need}, not ${value}`)];
}

function areNumbers(list: string, separator: RegExp): boolean {
  return list.split(separator).every((item) => NUMBER.test(item));
}
