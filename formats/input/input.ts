import {
  type Budget,
  checkSize,
  LEAST_HEAP,
  limitsOf,
  pastLimit,
  type ReadOptions,
} from "../../ast/limits.ts";
import { DotSyntaxError, excerptAt } from "../../ast/syntax_error.ts";
import type { FilePosition } from "../../ast/types.ts";

/** Options of everything that reads another tool's format. */
export interface InputOptions extends ReadOptions {
  /**
   * Hears of what was guessed or left out, once for each kind of thing.
   *
   * @default `console.warn`
   */
  onWarning?: (message: string, position: FilePosition) => void;
}

/** The names of those options. */
export const INPUT_OPTIONS: readonly string[] = [
  "filename",
  "maxInputSize",
  "maxDepth",
  "maxElements",
  "onWarning",
];

/** Each costs a search for its line. */
const MOST_WARNINGS = 50;

/** A text that is being read: its limits, and the way to complain about it. */
export class Input {
  /** With no byte-order mark, and a line feed at each line's end. */
  readonly text: string;
  readonly maxDepth: number;
  readonly #budget: Budget;
  /** How many elements are surely within the limit. */
  #allowed: number;
  readonly #original: string;
  readonly #options: InputOptions;
  readonly #warned = new Set<string>();
  #elements = 0;

  constructor(text: string, options: InputOptions) {
    checkSize(text.length, options);
    this.#budget = { ...options, elementsPerMegabyte: 3000 };
    const least = limitsOf(this.#budget, LEAST_HEAP);
    this.maxDepth = least.maxDepth;
    this.#allowed = least.maxElements;
    this.#options = options;
    this.#original = this.text = text;
    // A `replace` of very many matches ends the process.
    if (text.length > 2 ** 20) {
      const signs = countOf(text, "\r\\&") + countOf(text, '"<|') / 4;
      this.checkCount(signs, "line ends, escapes and marks");
    }
    this.text = text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
    const nul = this.text.indexOf("\0");
    if (nul >= 0) this.fail("A NUL character: this is no text", nul);
  }

  fail(reason: string, offset: number, kind?: "limit"): never {
    throw new DotSyntaxError(
      reason,
      this.#positionAt(offset),
      excerptAt(this.text, offset),
      this.#options.filename,
      kind,
    );
  }

  /** Gives a warning, unless the same has been given. */
  warn(message: string, offset: number): void {
    if (this.#warned.has(message) || this.#warned.size >= MOST_WARNINGS) return;
    this.#warned.add(message);
    const position = this.#positionAt(offset);
    if (this.#options.onWarning) this.#options.onWarning(message, position);
    else console.warn(`${message} (line ${position.line})`);
  }

  /** Counts `elements` more ids or values, before they take memory. */
  add(elements: number, offset: number): void {
    this.checkCount(this.#elements += elements, "elements", offset);
  }

  /** The same for the fields of a table or a document, which have no one place. */
  addFields(fields: number): void {
    this.checkCount(this.#elements += fields, "fields");
  }

  checkCount(count: number, things: string, offset = 0): void {
    if (count <= this.#allowed) return;
    this.#allowed = limitsOf(this.#budget).maxElements;
    if (count <= this.#allowed) return;
    const what = `The input has more ${things} than`;
    this.fail(pastLimit(what, "maxElements", this.#budget), offset, "limit");
  }

  checkDepth(depth: number, offset: number): void {
    if (depth <= this.maxDepth) return;
    const what = "The input nests deeper than";
    this.fail(pastLimit(what, "maxDepth", this.#budget), offset, "limit");
  }

  /** A place in `text` as one in the text that was given. */
  #positionAt(at: number): FilePosition {
    const original = this.#original;
    let offset = original[0] === "\ufeff" && this.text !== original ? 1 : 0;
    let [line, column] = [1, 1];
    for (let seen = 0; seen < at; seen++, column++) {
      const char = original[offset++];
      if (char === "\r" && original[offset] === "\n") offset++;
      if (char === "\r" || char === "\n") [line, column] = [line + 1, 0];
    }
    return { offset, line, column };
  }
}

/** How often `text` has one of the ASCII `signs`. */
export function countOf(text: string, signs: string): number {
  const isSign = new Uint8Array(2 ** 16);
  for (const sign of signs) isSign[sign.charCodeAt(0)] = 1;
  let count = 0;
  for (let at = 0; at < text.length; at++) count += isSign[text.charCodeAt(at)];
  return count;
}
