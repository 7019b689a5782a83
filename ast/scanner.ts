// Cuts DOT text into tokens, by the rules of Graphviz's lexer.
//
// It needs decoded text, or for a stream a window on it. It makes no token
// objects: `next` leaves the kind, value and position in the scanner's own
// fields. The first character chooses the kind. Where a window ends before a
// token is certain, it throws `NEEDS_MORE`.
import { CONTEXT, DotSyntaxError, excerptAt } from "./syntax_error.ts";
import type { FilePosition } from "./types.ts";

/** A kind of token. Punctuation and keywords stand for themselves. */
// deno-fmt-ignore
export type Token =
  | "bare" | "quoted" | "html"
  | "Block" | "Slash" | "Macro"
  | "strict" | "graph" | "digraph" | "subgraph" | "node" | "edge"
  | "{" | "}" | "[" | "]" | "=" | ";" | "," | ":" | "+" | "->" | "--"
  | "stray" | "end";

/** Thrown by an `unfinished` scanner whose text ends before it can decide. */
export const NEEDS_MORE: unique symbol = /* @__PURE__ */ Symbol("needs more");

const LF = 10;
const CR = 13;
const BACKSLASH = 92;
const MARK = 0xfeff;

export class Scanner {
  /** The text in hand, which for a stream is a window on the whole. */
  source: string;
  /** The offset of `source` in the whole text. */
  base = 0;
  /** Whether the text comes in pieces. */
  streamed = false;
  /** Whether more text may follow `source`. */
  unfinished = false;
  readonly filename: string | undefined;

  token: Token = "end";
  /** The text of an id, without its delimiters and escapes. */
  value = "";
  /** The token's bounds in `source`. */
  start = 0;
  end = 0;
  startLine = 1;
  startColumn = 1;
  /** The line of `end`, and where in `source` that line begins. */
  line = 1;
  lineStart = 0;

  /** Until a line ends in a bare line feed, the file is taken to use CRLF. */
  #firstBareFeed = Infinity;
  /** Something valid that was probably not meant, and may explain a later error. */
  suspicion = "";

  constructor(source: string, filename?: string) {
    this.source = source;
    this.filename = filename;
  }

  /** Moves to the next token. Comments are tokens. */
  next(): Token {
    const source = this.source;
    let at = this.end;
    let code = -1;
    for (; at < source.length; at++, code = -1) {
      code = source.charCodeAt(at);
      if (code === 32 || code === 9 || code === CR) continue;
      if (code === LF) {
        this.line++;
        this.lineStart = at + 1;
        if (this.#firstBareFeed === Infinity && source[at - 1] !== "\r") {
          this.#firstBareFeed = this.base + at;
        }
      } else if (code !== MARK) break;
      else if (this.base + at === 0) this.lineStart = 1;
      // A mark that touches a word is one of its letters.
      else if (isWordPart(source.charCodeAt(at + 1))) break;
    }
    this.start = at;
    this.end = at + 1;
    this.startLine = this.line;
    this.startColumn = at - this.lineStart + 1;
    return this.token = this.#read(code);
  }

  /** The token as it is spelled. */
  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  /** Where the token starts. */
  get position(): FilePosition {
    return {
      offset: this.base + this.start,
      line: this.startLine,
      column: this.startColumn,
    };
  }

  /** Whether every line before the token has ended in CRLF. */
  get readsCrlfAsLf(): boolean {
    return this.#firstBareFeed > this.base + this.start;
  }

  /** Goes back to `position`, as if a token had just ended there. */
  rewind({ offset, line, column }: FilePosition): void {
    this.end = offset - this.base;
    this.line = line;
    this.lineStart = this.end - column + 1;
  }

  /** Throws a `DotSyntaxError`, once the rest of the line has arrived. */
  fail(
    reason: string,
    position: FilePosition = this.position,
    kind?: "limit",
  ): never {
    const index = position.offset - this.base;
    if (
      this.unfinished && index + CONTEXT > this.source.length &&
      !this.source.includes("\n", index)
    ) throw NEEDS_MORE;
    throw this.error(reason, position, kind);
  }

  /** A `DotSyntaxError`, with what may explain it. */
  error(
    reason: string,
    position: FilePosition = this.position,
    kind?: "limit",
  ): DotSyntaxError {
    const excerpt = excerptAt(this.source, position.offset - this.base);
    const message = reason + this.suspicion;
    return new DotSyntaxError(message, position, excerpt, this.filename, kind);
  }

  #read(code: number): Token {
    // deno-fmt-ignore
    switch (code) {
      case 59: return ";";
      case 61: return "=";
      case 44: return ",";
      case 91: return "[";
      case 93: return "]";
      case 123: return "{";
      case 125: return "}";
      case 58: return ":";
      case 43: return "+";
      case 34: return this.#quoted();
      case 60: return this.#html();
      case 35: return this.#lineComment("Macro");
      case 47: return this.#slash();
      case 45: return this.#dash();
      case 46: return this.#number(this.start);
      case -1: return this.#endAt(this.start, "end");
    }
    if (isDigit(code)) return this.#number(this.start);
    return isWordPart(code) ? this.#word() : "stray";
  }

  /** Ends a token that more text could have made longer. */
  #endAt(end: number, token: Token): Token {
    if (this.unfinished && end >= this.source.length) throw NEEDS_MORE;
    this.end = end;
    return token;
  }

  #word(): Token {
    const { source, start } = this;
    let at = start + 1;
    while (at < source.length && isWordPart(source.charCodeAt(at))) at++;
    this.value = source.slice(start, at);
    return this.#endAt(at, keyword(this.value) ?? "bare");
  }

  #dash(): Token {
    const next = this.source[this.start + 1];
    if (next !== ">" && next !== "-") return this.#number(this.start + 1);
    this.end++;
    return next === ">" ? "->" : "--";
  }

  #number(first: number): Token {
    const source = this.source;
    let at = skipDigits(source, first);
    const point = source[at] === "." ? 1 : 0;
    if (point) at = skipDigits(source, at + 1);
    this.#endAt(at, "bare");
    if (at - first === point) return this.#endAt(this.start + 1, "stray");
    this.value = source.slice(this.start, at);
    return "bare";
  }

  #slash(): Token {
    const { source, start } = this;
    if (source[start + 1] === "/") return this.#lineComment("Slash");
    if (source[start + 1] !== "*") return this.#endAt(start + 1, "stray");
    const close = source.indexOf("*/", start + 2);
    if (close < 0) this.#unclosed("comment", "*/");
    for (let at = start; at < close; at++) this.#notice(at);
    this.end = close + 2;
    return "Block";
  }

  #lineComment(token: Token): Token {
    const { source, start } = this;
    let at = start;
    while (at < source.length && source.charCodeAt(at) !== LF) {
      this.#notice(at++);
    }
    this.#endAt(at, token);
    if (source.charCodeAt(at - 1) === CR) this.end--;
    if (/= ?#[\da-f]$/i.test(source.slice(Math.max(0, start - 2), start + 2))) {
      this.suspicion ||=
        `. The '#' on line ${this.line} starts a comment: a colour needs double quotes`;
    }
    return token;
  }

  #quoted(): Token {
    const { source, start } = this;
    let escapes = false;
    let at = start + 1;
    for (; at < source.length; at++) {
      const code = source.charCodeAt(at);
      if (code === 34) break;
      if (code === BACKSLASH) {
        escapes = true;
        this.#notice(++at);
      } else if (code <= LF) this.#notice(at);
    }
    if (at >= source.length) this.#unclosed("string", '"');
    if (this.line > this.startLine && isWordPart(source.charCodeAt(at + 1))) {
      this.suspicion ||=
        `. The string that opens on line ${this.startLine} may lack its closing quote`;
    }
    const raw = source.slice(start + 1, at);
    this.#endString(at, escapes ? unescapeQuoted(raw) : raw);
    return "quoted";
  }

  #html(): Token {
    const { source, start } = this;
    let at = start + 1;
    for (let depth = 1; at < source.length; at++) {
      const code = source.charCodeAt(at);
      if (code === 60) depth++;
      else if (code === 62 && --depth === 0) break;
      else if (code <= LF) this.#notice(at);
    }
    if (at >= source.length) this.#unclosed("HTML string", ">");
    this.#endString(at, source.slice(start + 1, at));
    return "html";
  }

  #endString(close: number, value: string): void {
    const crlf = this.line > this.startLine && this.readsCrlfAsLf;
    this.value = crlf ? value.replaceAll("\r\n", "\n") : value;
    this.end = close + 1;
  }

  /** Counts a line break inside a token, and refuses a NUL. */
  #notice(at: number): void {
    const code = this.source.charCodeAt(at);
    if (code === LF) {
      this.line++;
      this.lineStart = at + 1;
    } else if (code === 0) {
      this.fail("DOT cannot hold a NUL character", {
        offset: this.base + at,
        line: this.line,
        column: at - this.lineStart + 1,
      });
    }
  }

  #unclosed(what: string, close: string): never {
    if (this.unfinished) throw NEEDS_MORE;
    this.fail(`This ${what} is never closed: expected '${close}'`);
  }
}

/** Whether `token` is an id in any of its spellings. */
export function isId(token: Token): boolean {
  return token === "bare" || token === "quoted" || token === "html";
}

/** Whether `token` is a comment in any of its spellings. */
export function isComment(token: Token): token is "Block" | "Slash" | "Macro" {
  return token === "Slash" || token === "Block" || token === "Macro";
}

/** The keyword that `word` is, in any case. */
export function keyword(word: string): Token | undefined {
  let candidate: Token;
  // deno-fmt-ignore
  switch (word.charCodeAt(0) | 32) {
    case 110: candidate = "node"; break;
    case 101: candidate = "edge"; break;
    case 103: candidate = "graph"; break;
    case 100: candidate = "digraph"; break;
    case 115: candidate = word.length === 6 ? "strict" : "subgraph"; break;
    default: return;
  }
  if (word.length !== candidate.length) return;
  for (let at = 0; at < word.length; at++) {
    if ((word.charCodeAt(at) | 32) !== candidate.charCodeAt(at)) return;
  }
  return candidate;
}

/** Whether a bare word may hold this character. */
export function isWordPart(code: number): boolean {
  return (code >= 97 && code <= 122) || isDigit(code) ||
    (code >= 65 && code <= 90) || code === 95 || code > 127;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function skipDigits(source: string, at: number): number {
  while (at < source.length && isDigit(source.charCodeAt(at))) at++;
  return at;
}

/** `\\` is matched only so that its second half starts no escape. */
function unescapeQuoted(raw: string): string {
  return raw.replace(/(\\\\)|\\(?:(")|\r?\n)/g, "$1$2");
}
