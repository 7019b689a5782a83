// What the features know of a text. Each part is worked out on first use.
import type { Range } from "./protocol.ts";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { ForgivingScanner } from "../ast/forgiving_scanner.ts";
import { type Span, spanOf } from "../ast/patch.ts";
import { type Parsed, parseForgivingly } from "../ast/recover.ts";
import type { GraphASTNode } from "../ast/types.ts";
import { CHECK_BUDGET, findingsIn, graphsOf } from "../model/check/check.ts";
import type { Finding } from "../model/check/finding.ts";
import type { Things } from "../model/check/things.ts";

const NOTHING = { text: "" };

/** One version of a DOT file, which may be half typed. */
export class DotDocument {
  readonly text: string;
  readonly version: number;
  /** Turns offsets into the protocol's lines and UTF-16 columns, and back. */
  readonly lines: TextDocument;
  readonly #own: ReadonlySet<string>;
  /** The last version that was parsed, until this one is. */
  #earlier: Parsed | undefined;
  #parsed: Parsed | undefined;
  #graphs: Things[] | undefined;
  #findings: Finding[] | undefined;

  /**
   * `attributes` are the user's own, which are not checked. The `earlier` version
   * gives up its syntax.
   */
  constructor(
    lines: TextDocument,
    attributes: Iterable<string> = [],
    earlier?: DotDocument,
  ) {
    this.#earlier = earlier && (earlier.#parsed ?? earlier.#earlier);
    this.text = lines.getText();
    this.version = lines.version;
    this.lines = lines;
    this.#own = new Set(attributes);
  }

  get parsed(): Parsed {
    const earlier = this.#earlier ?? NOTHING;
    this.#earlier = undefined;
    return this.#parsed ??= parseForgivingly(this.text, CHECK_BUDGET, earlier);
  }

  get graphs(): Things[] {
    return this.#graphs ??= graphsOf(this.parsed.tree);
  }

  get findings(): Finding[] {
    return this.#findings ??= findingsIn(this.parsed, this.graphs, this.#own);
  }

  /** The last graph that starts by `offset`: its syntax, and what that means. */
  graphAt(offset: number): [GraphASTNode, Things] | [undefined, undefined] {
    const trees = this.parsed.tree.children
      .filter((child) => child.type === "Graph");
    const at = trees.findLastIndex((tree) => spanOf(tree)[0] <= offset);
    return [trees[at], this.graphs[at]];
  }

  /** A scanner whose next token is the first from `offset` on. */
  scanFrom(offset: number): ForgivingScanner {
    const scanner = new ForgivingScanner(this.text);
    scanner.end = offset;
    return scanner;
  }

  rangeOf([start, end]: Span): Range {
    const { lines } = this;
    return { start: lines.positionAt(start), end: lines.positionAt(end) };
  }
}
