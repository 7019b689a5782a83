import { commentValue } from "./comment.ts";
import { diagnose } from "./diagnose.ts";
import {
  type Budget,
  LEAST_HEAP,
  type Limits,
  limitsOf,
  pastLimit,
} from "./limits.ts";
import { isComment, isId, type Scanner, type Token } from "./scanner.ts";
import type {
  CommentASTNode,
  CommentKind,
  FilePosition,
  FileRange,
  LiteralASTNode,
} from "./types.ts";

/** The children of every leaf. One array for all saves a tenth of a tree. */
export const NO_CHILDREN = /* @__PURE__ */ Object.freeze([]) as never[];

/** Like an assigned `true`, but not enumerable. */
const TRAILING = { value: true, writable: true, configurable: true };

/**
 * The parser's view of the tokens: comments are set aside, strings are joined,
 * and the end of the last token that was taken is known.
 */
export class Cursor {
  readonly scanner: Scanner;
  /** The limits as they were given. */
  readonly options: Budget;
  /** Those in force, taken for the least heap until one is reached. */
  limits: Required<Limits>;
  /** The token to be parsed next. It is never a comment. */
  token: Token = "end";
  /** The comments that were passed and have no place in the tree yet. */
  comments: CommentASTNode[] = [];
  /** How much has been read, for `maxElements`. */
  elements = 0;
  /** Whether it has failed at a limit, from which there is no recovery. */
  isPastLimit = false;

  readonly #located: boolean;
  readonly #keepsComments: boolean;
  #taken = true;
  #endOffset = 0;
  #endLine = 1;
  #endColumn = 1;
  #end: FilePosition | undefined;

  constructor(
    scanner: Scanner,
    options: Budget,
    located: boolean,
    keepsComments = true,
  ) {
    this.scanner = scanner;
    this.options = options;
    this.limits = limitsOf(options, LEAST_HEAP);
    this.#located = located;
    this.#keepsComments = keepsComments;
  }

  /** Takes the token without looking further, which a stream may not be able to. */
  take(): void {
    const scanner = this.scanner;
    this.#endOffset = scanner.base + scanner.end;
    this.#endLine = scanner.line;
    this.#endColumn = scanner.end - scanner.lineStart + 1;
    this.#end = undefined;
    this.#taken = true;
  }

  /** The next token, scanned now if the last one was taken. */
  peek(): Token {
    if (!this.#taken) return this.token;
    const token = this.scanner.next();
    this.#taken = false;
    return this.token = isComment(token) ? this.#readComments(token) : token;
  }

  /** Takes the token and looks at the next. */
  advance(): void {
    this.take();
    this.peek();
  }

  /** Advances if the token is `token`, and says whether it was. */
  skip(token: Token): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  /** Reads an id, which errors call `expected`. */
  literal(expected: string): LiteralASTNode {
    const { scanner, token } = this;
    if (!isId(token)) this.unexpected(expected);
    this.count();
    const start = this.start();
    let value = scanner.value;
    let quoted: boolean | "html" = token === "html" ? token : token !== "bare";
    this.advance();
    while (quoted && this.skip("+")) {
      if (this.token !== "quoted" && this.token !== "html") {
        this.unexpected("a quoted string after '+'");
      }
      this.count();
      // Joining makes a plain string, also of HTML strings.
      value += scanner.value;
      quoted = true;
      this.advance();
    }
    const location = this.range(start);
    return { type: "Literal", value, quoted, location, children: NO_CHILDREN };
  }

  /** Moves the comments that were passed to the end of `into`. */
  flushComments(into: { push(comment: CommentASTNode): unknown }): void {
    if (this.comments.length === 0) return;
    for (const comment of this.comments) into.push(comment);
    this.comments = [];
  }

  /** Where the token starts, if the tree has locations. */
  start(): FilePosition | undefined {
    return this.#located ? this.scanner.position : undefined;
  }

  /** Where the last token that was taken ends. */
  end(): FilePosition {
    return this.#end ??= {
      offset: this.#endOffset,
      line: this.#endLine,
      column: this.#endColumn,
    };
  }

  /** From `start` to the end of the last token that was taken. */
  range(start: FilePosition | undefined): FileRange | undefined {
    return start && { start, end: this.end() };
  }

  /** Returns a function that undoes all reading from here on. */
  mark(): () => void {
    const end = this.end();
    const comments = this.comments
      .filter(({ location }) => location!.start.offset < end.offset);
    return () => {
      this.scanner.rewind(end);
      this.take();
      this.comments = comments;
    };
  }

  /** Counts elements against the limit. */
  count(elements = 1): void {
    if ((this.elements += elements) <= this.limits.maxElements) return;
    this.limits = limitsOf(this.options);
    if (this.elements <= this.limits.maxElements) return;
    const what = "The input has more ids, values and subgraphs than";
    this.refuse(what, "maxElements");
  }

  /** Fails at a limit. */
  refuse(what: string, limit: keyof Limits): never {
    this.isPastLimit = true;
    this.scanner.fail(pastLimit(what, limit, this.options), undefined, "limit");
  }

  /** Fails at the token. */
  unexpected(expected: string): never {
    this.scanner.fail(diagnose(this.scanner, expected));
  }

  #readComments(first: CommentKind): Token {
    const scanner = this.scanner;
    let run: CommentASTNode | undefined;
    let trailing = this.#endOffset > 0 && scanner.startLine === this.#endLine;
    let token: Token = first;
    for (; isComment(token); token = scanner.next(), trailing = false) {
      this.count();
      if (!this.#keepsComments) continue;
      const value = commentValue(token, scanner.text);
      const end = {
        offset: scanner.base + scanner.end,
        line: scanner.line,
        column: scanner.end - scanner.lineStart + 1,
      };
      if (run?.kind === token && run.location!.end.line + 1 === end.line) {
        run.value += `\n${value}`;
        run.location!.end = end;
        continue;
      }
      const comment: CommentASTNode = {
        type: "Comment",
        kind: token,
        value,
        location: { start: scanner.position, end },
        children: NO_CHILDREN,
      };
      if (trailing) Object.defineProperty(comment, "trailing", TRAILING);
      this.comments.push(comment);
      run = trailing || token === "Block" ? undefined : comment;
    }
    return token;
  }
}
