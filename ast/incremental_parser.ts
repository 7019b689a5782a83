// Parses text that arrives in pieces.
//
// It needs decoded text, cut anywhere, and leaves whole statements in `output`.
// The ordinary parser runs over a window. When the window ends inside a
// statement, the parser is rewound to its start, the text before that is
// dropped, and it tries again when more has come.
import { type LegacyEncoding, legacyEncoding } from "./charset.ts";
import type { TextSink } from "./chunk_decoder.ts";
import { isPast, pastLimit, type ReadOptions } from "./limits.ts";
import { Parser } from "./parser.ts";
import { NEEDS_MORE, Scanner } from "./scanner.ts";
import {
  CONTEXT,
  DotSyntaxError,
  type Excerpt,
  excerptAt,
} from "./syntax_error.ts";
import type { DotStreamItem } from "./types.ts";

export class IncrementalParser implements TextSink {
  /** The items that are parsed and not yet taken. */
  readonly output: DotStreamItem[] = [];
  readonly #scanner: Scanner;
  readonly #parser: Parser;
  /** Text that the scanner has not been given yet. */
  #waiting = "";
  /** The length of the statement that was last cut short. */
  #cut = 0;
  #encoding: LegacyEncoding | undefined;
  /** The header's line, kept in case its brace is never closed. */
  #braceExcerpt: Excerpt | undefined;

  constructor(options: ReadOptions) {
    this.#scanner = new Scanner("", options.filename);
    this.#scanner.streamed = this.#scanner.unfinished = true;
    this.#parser = new Parser(this.#scanner, options, true);
  }

  write(text: string): void {
    this.#waiting += text;
    // Retrying a long statement only once it has grown by half keeps it linear.
    if (this.#cut < 1024 || this.#waiting.length > this.#cut / 2) this.#run();
  }

  declaredEncoding(): LegacyEncoding | undefined {
    this.#run();
    return this.#encoding;
  }

  close(): void {
    this.#scanner.unfinished = false;
    try {
      this.#run();
    } catch (error) {
      const brace = this.#parser.graphBrace;
      if (error instanceof DotSyntaxError && error.offset === brace?.offset) {
        const { source, base, filename } = this.#scanner;
        const excerpt = this.#braceExcerpt ??
          excerptAt(source, brace.offset - base);
        throw new DotSyntaxError(
          error.reason,
          brace,
          excerpt,
          filename,
          error.kind,
        );
      }
      throw error;
    }
  }

  #run(): void {
    const scanner = this.#scanner;
    const cursor = this.#parser.cursor;
    scanner.source += this.#waiting;
    this.#waiting = "";
    for (let more = true; more;) {
      const undo = cursor.mark();
      const from = cursor.end();
      const items: DotStreamItem[] = [];
      let complete = true;
      cursor.elements = 0;
      try {
        more = this.#parser.step(items);
      } catch (error) {
        if (error !== NEEDS_MORE) throw error;
        complete = more = false;
      }
      const to = complete
        ? cursor.end().offset
        : scanner.base + scanner.source.length;
      this.#cut = to - from.offset;
      if (isPast(this.#cut, "maxInputSize", cursor.options)) {
        const what = "A statement's size is over";
        const reason = pastLimit(what, "maxInputSize", cursor.options);
        throw new DotSyntaxError(
          reason,
          from,
          undefined,
          scanner.filename,
          "limit",
        );
      }
      if (complete) items.forEach((item) => this.#emit(item));
      else {
        this.#slideTo(from.offset - 2 * CONTEXT);
        undo();
      }
    }
  }

  /** Forgets the text before `offset`. */
  #slideTo(offset: number): void {
    const scanner = this.#scanner;
    if (offset <= scanner.base) return;
    const brace = this.#parser.graphBrace;
    if (brace && brace.offset - CONTEXT < offset) {
      const index = brace.offset - scanner.base;
      this.#braceExcerpt ??= excerptAt(scanner.source, index);
    }
    scanner.source = scanner.source.slice(offset - scanner.base);
    scanner.base = offset;
  }

  #emit(item: DotStreamItem): void {
    if (item.type === "GraphEnd") {
      this.#encoding = this.#braceExcerpt = undefined;
    }
    const own = item.type === "AttributeList" && item.kind === "Graph"
      ? item.children
      : [item];
    for (const child of own) {
      if (child.type === "Attribute" && child.key.value === "charset") {
        this.#encoding = legacyEncoding(child.value.value);
      }
    }
    this.output.push(item);
  }
}
