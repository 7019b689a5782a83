// Parses DOT that may have mistakes, and reports each once.
//
// It is the ordinary parser, which after an error asks `Skipper` where to resume:
// at the next attribute of a list, or at the next statement. What is skipped is
// left out of the tree.
import type { DotSource } from "./decode.ts";
import { ForgivingScanner } from "./forgiving_scanner.ts";
import type { Budget } from "./limits.ts";
import { parserFor, parseRule } from "./parse.ts";
import { Parser, type Recovery } from "./parser.ts";
import type { Span } from "./patch.ts";
import { type Reusable, Reuse } from "./reuse.ts";
import { scan } from "./scan.ts";
import { isComment, isId, type Token } from "./scanner.ts";
import { DotSyntaxError } from "./syntax_error.ts";
import type {
  AttributeListItemASTNode,
  DotASTNode,
  DotStreamItem,
  FilePosition,
  GraphASTNode,
} from "./types.ts";

/** As much of a file as can be read. */
export interface Parsed {
  text: string;
  tree: DotASTNode;
  errors: DotSyntaxError[];
  /** What `parse` throws, where a missing quote may lead it past the first error. */
  thrown?: DotSyntaxError;
  /** The stretches of text that the tree lacks, or may have misread. */
  skipped: Span[];
  /** Whether a brace was missing or spare, so that what holds what is a guess. */
  isMisnested: boolean;
  /** Whether a bare id may touch another anywhere. */
  hasSplitWords: boolean;
  /** What the parsing of the text's next version can take over. */
  reusable?: Reusable[];
}

/** Past this many errors the text is hardly DOT, and reading stops. */
const MOST_ERRORS = 100;

/**
 * Parses a file. It throws no `DotSyntaxError`, not even at a limit. An `earlier`
 * version gives up its statements to the result, and is of no use afterwards.
 */
export function parseForgivingly(
  source: DotSource,
  options: Budget,
  earlier?: Pick<Parsed, "text" | "reusable">,
): Parsed {
  const parsed: Parsed = {
    text: "",
    tree: { type: "Dot", children: [] },
    errors: [],
    skipped: [],
    isMisnested: false,
    hasSplitWords: true,
  };
  let strict: Parser | undefined;
  try {
    strict = parserFor(source, options, true);
    parsed.text = strict.cursor.scanner.source;
    parsed.reusable = earlier && [];
    const reuse = earlier?.reusable &&
      new Reuse(earlier.text, earlier.reusable, parsed.text);
    if (new Skipper(parsed, options, reuse).read()) return parsed;
    // A string was taken to lack its quote. Only a syntax error shows that it does.
    scan(parsed.text, {}, options);
    const tree = parseRule(strict, "Dot") as DotASTNode;
    return {
      ...parsed,
      tree,
      errors: [],
      skipped: [],
      isMisnested: false,
      hasSplitWords: true,
    };
  } catch (error) {
    if (!(error instanceof DotSyntaxError)) throw error;
    if (parsed.errors.length === 0) parsed.errors = [error];
    return { ...parsed, thrown: error };
  }
}

class Skipper implements Recovery {
  readonly #parsed: Parsed;
  readonly #scanner: ForgivingScanner;
  readonly #parser: Parser;
  /** By their offsets, in the order in which they were met. */
  readonly #errors = new Map<number, DotSyntaxError>();
  #wrongOperators: DotSyntaxError[] = [];
  /** How many more closing braces the text has than opening ones. */
  #spareBraces: number | undefined;
  /** The offset of what ends the list that was last looked through, and what it is. */
  #listEnd: [number, Token] = [-1, "end"];
  readonly #reuse: Reuse | undefined;
  /** What the header of the open graph says, while that is to be trusted. */
  #directed: boolean | undefined;
  #mistakes = 0;

  constructor(parsed: Parsed, options: Budget, reuse: Reuse | undefined) {
    this.#reuse = reuse;
    const { text } = this.#parsed = parsed;
    this.#scanner = new ForgivingScanner(text, options.filename);
    this.#parser = new Parser(this.#scanner, options, true);
    this.#parser.recovery = this;
  }

  /** Fills what is parsed. Returns whether it read each token as `parse` would. */
  read(): boolean {
    const parsed = this.#parsed;
    const { children } = parsed.tree;
    const push = (item: DotStreamItem): void => {
      const graph = children.at(-1) as GraphASTNode;
      if (item.type === "GraphStart") {
        children.push({ ...item, type: "Graph", children: [] });
        this.#directed = item.directed;
      } else if (item.type === "GraphEnd") {
        this.#directed = undefined;
        graph.location!.end = item.location!.end;
        this.#wrongOperators = [];
      } else if (this.#parser.graphBrace) graph.children.push(item);
    };
    for (let more = true, into = { push }; more;) {
      try {
        more = this.#reuseOrParse(into) || this.#parser.step(into);
      } catch (error) {
        if (!(error instanceof DotSyntaxError)) throw error;
        this.#keep(error);
        more = !this.#isOver && !this.#parser.graphBrace && this.#findGraph();
        if (!more) this.#skipped(error.offset, this.#parsed.text.length);
      }
    }
    const scanner = this.#scanner;
    const { position } = scanner;
    parsed.tree.location = { start: position, end: position };
    parsed.errors = [...this.#errors.values()];
    if (this.#parser.cursor.isPastLimit) children.length = 0;
    parsed.hasSplitWords = scanner.splitWords > 0;
    return scanner.broken.size === 0;
  }

  /** Reads a statement of the graph, and notes it for the next version. */
  #reuseOrParse(into: { push(item: DotStreamItem): void }): boolean {
    const { reusable } = this.#parsed;
    const directed = this.#directed;
    if (!reusable || directed === undefined) return false;
    const { cursor } = this.#parser;
    const token = cursor.peek();
    if (token === "}" || token === "end") return false;
    cursor.flushComments(into);
    const known = this.#reuse?.take(cursor, directed);
    if (known) {
      reusable.push(known);
      into.push(known.statement);
      return true;
    }
    const scanner = this.#scanner;
    const before = cursor.elements, mistakes = this.#mistakes;
    const { splitWords } = scanner;
    const statement = this.#parser.statement();
    into.push(statement);
    // A comment inside it may be waiting for the next step.
    const waiting = cursor.comments[0]?.location?.start.offset ?? Infinity;
    if (
      mistakes === this.#mistakes && !scanner.suspicion &&
      splitWords === scanner.splitWords &&
      scanner.broken.size === 0 && waiting >= statement.location!.end.offset
    ) {
      const elements = cursor.elements - before;
      reusable.push({
        statement,
        directed,
        horizon: scanner.end,
        elements,
        positions: undefined,
      });
    }
    return true;
  }

  note(error: DotSyntaxError, kind: "operator" | "brace"): void {
    this.#mistakes++;
    if (kind === "operator") {
      // Many of them come from one slip, in the graph's keyword.
      const wrong = this.#wrongOperators;
      if (wrong.push(error) <= 10) this.#keep(error);
      else for (const it of wrong.slice(1, 10)) this.#errors.delete(it.offset);
      return;
    }
    // The brace may be in what a broken string or comment has swallowed.
    const { text, skipped, isMisnested } = this.#parsed;
    const isExplained = isMisnested ||
      skipped.some((span) => /}|digraph/.test(text.slice(...span)));
    if (!isExplained || this.#errors.size === 0) this.#keep(error);
    this.#parsed.isMisnested = true;
  }

  findBrace(error: unknown): void {
    const { offset } = this.#accept(error);
    const { position } = this.#scanner;
    const [, token] = this.#look((token, isFirst) => token === "{" || isFirst);
    if (token === "{") {
      this.#skipUntil((token) => token === "{");
      this.#skipped(this.#lineStart(offset));
    } else if (this.#takeSpareBrace()) this.#scanner.rewind(position);
    else throw error;
  }

  skipItem(
    error: unknown,
    items: AttributeListItemASTNode[],
    start: FilePosition,
  ): boolean {
    this.#accept(error);
    // Without a separator, the last value may be only the start of what was meant.
    const last = items.findLast((item) => item.type === "Attribute");
    const isSuspect = last &&
      last.location!.end.offset === last.value.location!.end.offset &&
      last.location!.end.line === start.line;
    if (isSuspect) items.length = items.lastIndexOf(last);
    const from = isSuspect ? last.location!.start : start;
    if (this.#listEnd[0] < this.#scanner.start) {
      this.#listEnd = this.#findListEnd(0);
    }
    const [, token] = this.#listEnd;
    const scanner = this.#scanner;
    if (token === "]") {
      this.#skipUntil((token) =>
        token === "]" || isId(token) && scanner.start > start.offset &&
          this.#look((_, __, count) => count > 0)[1] === "="
      );
    } else {
      // The list is not closed, so the next line is taken for a statement.
      scanner.rewind(from);
      this.#parser.cursor.advance();
      this.#skipUntil((token, isFirst) =>
        isFirst && !scanner.broken.has(scanner.start) ||
        token === "}" || token === ";"
      );
    }
    this.#skipped(from.offset);
    return token === "]";
  }

  skipStatement(error: unknown, start: number): void {
    this.#accept(error);
    const scanner = this.#scanner;
    let inList = false;
    this.#skipUntil((token, isFirst) => {
      if (token === "[") {
        inList = this.#findListEnd(1)[1] === "]";
      } else if (token === "]") inList = false;
      if (inList || token === ";") return !inList;
      if (scanner.start === start && token !== "}") return false;
      return /^[{}]|subgraph/.test(token) &&
          !(token === "subgraph" && !isFirst) ||
        isFirst && (isId(token) || /^(node|edge|graph)/.test(token));
    });
    this.#skipped(start);
  }

  /** After an error outside a graph, finds where one starts or goes on. */
  #findGraph(): boolean {
    const [parser, scanner] = [this.#parser, this.#scanner];
    const { children } = this.#parsed.tree;
    const { position } = scanner;
    const last = children.at(-1) as GraphASTNode | undefined;
    const isHeader = (token: Token, isFirst: boolean): boolean =>
      isFirst && scanner.start > position.offset &&
      /^(strict|digraph|graph)/.test(token);
    const [, next] = this.#look((token, isFirst) =>
      /^[{}]/.test(token) || isHeader(token, isFirst)
    );
    if (last && next !== "end" && this.#takeSpareBrace()) {
      // A spare brace has closed the graph too soon.
      parser.enter(position, last.directed);
      return this.#parsed.isMisnested = true;
    }
    // What stands before a brace on its line is a misspelt header.
    const isMisspelt = next === "{" && isId(scanner.token) &&
      this.#look((token, isFirst, n) =>
          token === "{" || isFirst && n > 0
        )[1] === "{";
    this.#skipUntil(isMisspelt ? (token) => token === "{" : isHeader);
    this.#skipped(position.offset);
    if (isMisspelt) {
      const directed = this.#parsed.text.includes("->", position.offset);
      const location = { start: position, end: position };
      children.push({
        type: "Graph",
        directed,
        strict: false,
        location,
        children: [],
      });
      parser.enter(scanner.position);
      parser.cursor.take();
    }
    return scanner.token !== "end";
  }

  /** The next bracket after `count` tokens, or the line after the next brace. */
  #findListEnd(count: number): [number, Token] {
    let isBraced = false;
    return this.#look((token, isFirst, passed) => {
      isBraced ||= token === "{" || token === "}";
      return passed >= count &&
        (token === "[" || token === "]" || isFirst && isBraced);
    });
  }

  #takeSpareBrace(): boolean {
    const { text } = this.#parsed;
    this.#spareBraces ??= text.split("}").length - text.split("{").length;
    return this.#spareBraces-- > 0;
  }

  get #isOver(): boolean {
    return this.#parser.cursor.isPastLimit || this.#errors.size >= MOST_ERRORS;
  }

  /** Keeps an error, and throws it if reading is to stop. */
  #accept(error: unknown): DotSyntaxError {
    if (!(error instanceof DotSyntaxError) || this.#isOver) throw error;
    this.#keep(error);
    return error;
  }

  #keep(error: DotSyntaxError): void {
    this.#mistakes++;
    // A string that is not closed is the cause of whatever the parser makes of it.
    const { broken, start } = this.#scanner;
    error = broken.get(start) ?? error;
    // Errors that touch are one slip, such as `-->`.
    const { offset } = error;
    const isNew = [0, 1, 2].every((back) => !this.#errors.has(offset - back));
    if (isNew) this.#errors.set(offset, error);
    this.#scanner.suspicion = "";
  }

  #skipped(start: number, end: number = this.#scanner.start): void {
    this.#parsed.skipped.push([start, end]);
  }

  #skipUntil(isGoal: Goal): void {
    const { cursor } = this.#parser;
    for (let count = 0; cursor.peek() !== "end"; cursor.take()) {
      if (isGoal(cursor.token, this.#isFirstOnLine, count++)) return;
    }
  }

  /** The offset and kind of the first token from here on that `isGoal`. Nothing moves. */
  #look(isGoal: Goal): [offset: number, token: Token] {
    const scanner = this.#scanner;
    const { position, suspicion } = scanner;
    let { token } = scanner;
    for (let count = 0; token !== "end"; token = scanner.next()) {
      if (!isComment(token) && isGoal(token, this.#isFirstOnLine, count++)) {
        break;
      }
    }
    const { start } = scanner;
    scanner.rewind(position);
    scanner.next();
    scanner.suspicion = suspicion;
    return [start, token];
  }

  get #isFirstOnLine(): boolean {
    const { source, start } = this.#scanner;
    let at = start - 1;
    while (source[at] === " " || source[at] === "\t") at--;
    return at < 0 || source[at] === "\n";
  }

  #lineStart(offset: number): number {
    return this.#parsed.text.lastIndexOf("\n", offset) + 1;
  }
}

/** Hears a token, whether it starts its line, and how many came before it. */
type Goal = (token: Token, isFirst: boolean, count: number) => boolean;
