import { checkOptionNames } from "../common/check_option_names.ts";
import { show } from "../common/describe.ts";
import type { RenderOptions } from "./options.ts";

type Name = keyof RenderOptions;
type Rule = [expected: string, accepts: (value: unknown) => boolean];

const FLAG: Rule = ["true or false", (value) => typeof value === "boolean"];
const NAME: Rule = ["a non-empty string", isName];
const AMOUNT: Rule = [
  "a finite number, 0 or more",
  (value) => Number.isFinite(value) && Number(value) >= 0,
];
const LIMIT: Rule = [
  "a number, 0 or more",
  (value) => typeof value === "number" && value >= 0,
];

const RULES: Record<Name, Rule> = {
  format: NAME,
  layout: [
    "a non-empty string, or a function",
    (value) => isName(value) || typeof value === "function",
  ],
  layouts: [
    "an object of names with functions",
    (value) =>
      isRecord(value) &&
      Object.values(value).every((each) =>
        each === undefined || typeof each === "function"
      ),
  ],
  previous: [
    "the text of an SVG, or what toLayout gave",
    (value) => typeof value === "string" || isRecord(value),
  ],
  engine: [
    '"embedded" or "system" (the "layout" option picks the algorithm)',
    (value) => value === "embedded" || value === "system",
  ],
  dotCommand: NAME,
  attributes: [
    'an object with "graph", "node" or "edge" objects',
    (value) =>
      isRecord(value) &&
      Object.entries(value).every(([kind, set]) =>
        /^(graph|node|edge)$/.test(kind) && (set === undefined || isRecord(set))
      ),
  ],
  images: [
    "a folder, or an object of names with bytes or paths",
    (value) =>
      isPath(value) ||
      isRecord(value) &&
        Object.values(value).every((file) => isBytes(file) || isPath(file)),
  ],
  fonts: [
    "an array of Uint8Array",
    (value) => Array.isArray(value) && value.every(isBytes),
  ],
  systemFonts: FLAG,
  look: [
    '"classic" or "clean"',
    (value) => value === "classic" || value === "clean",
  ],
  theme: [
    '"light", "dark" or "auto"',
    (value) => value === "light" || value === "dark" || value === "auto",
  ],
  fit: FLAG,
  start: [
    '"overview" or "whole"',
    (value) => value === "overview" || value === "whole",
  ],
  trusted: FLAG,
  signal: ["an AbortSignal", (value) => "aborted" in Object(value)],
  timeout: [
    "a number of milliseconds, 0 or more",
    (value) => typeof value === "number" && value >= 0,
  ],
  maxInputSize: LIMIT,
  maxDepth: LIMIT,
  maxElements: LIMIT,
  maxMemory: LIMIT,
  onWarning: ["a function", (value) => typeof value === "function"],
  suppressWarnings: FLAG,
  scale: AMOUNT,
  y: FLAG,
  library: [
    "an array of paths",
    (value) => Array.isArray(value) && value.every(isName),
  ],
  noop: ["0, 1 or 2", (value) => value === 0 || value === 1 || value === 2],
  reduce: FLAG,
  grid: FLAG,
  oldAttractive: FLAG,
  iterations: AMOUNT,
  unscaledFactor: AMOUNT,
  overlapExpansionFactor: AMOUNT,
  temperature: AMOUNT,
};

/** The names of all the options. */
export const OPTION_NAMES: readonly string[] = /* @__PURE__ */ Object.keys(
  RULES,
);

/** The options that mean something to one layout only. */
const LAYOUT_OF: Partial<Record<Name, string>> = {
  noop: "neato",
  reduce: "neato",
  grid: "fdp",
  oldAttractive: "fdp",
  iterations: "fdp",
  unscaledFactor: "fdp",
  overlapExpansionFactor: "fdp",
  temperature: "fdp",
};

/** Throws a `TypeError` for an option that no engine could honour. */
export function checkOptions(options: RenderOptions): void {
  checkOptionNames(options, OPTION_NAMES);
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const [expected, accepts] = RULES[name as Name];
    if (!accepts(value)) {
      throw new TypeError(
        `Option "${name}" must be ${expected}, not ${show(value)}`,
      );
    }
    const layout = LAYOUT_OF[name as Name];
    if (layout && options.layout !== layout) {
      throw new TypeError(`Option "${name}" needs layout: "${layout}"`);
    }
  }
}

/** Whether `value` is a `Uint8Array`, from this realm or another. */
export function isBytes(value: unknown): value is Uint8Array {
  return tagOf(value) === "Uint8Array";
}

/** Whether `value` names a file or folder. */
export function isPath(value: unknown): value is string | URL {
  return isName(value) || value instanceof URL;
}

function isName(value: unknown): boolean {
  return typeof value === "string" && value !== "" && !value.includes("\0");
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return tagOf(value) === "Object";
}

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}
