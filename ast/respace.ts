// The formatter's first half: decides what goes between tokens.
//
// It needs valid DOT, and the offsets at which the parser saw statements start.
// It leaves the pieces and groups that `fitLines` breaks into lines. It works
// on tokens and not on a tree, so comments and spellings stay where they are.
// One pass with a stack of brackets drops the author's separators, adds ours,
// and gives each token a gap and an indent.
import type { Gap, Group, Piece } from "./line_fitter.ts";
import { isComment, isId, Scanner, type Token } from "./scanner.ts";

/** What the formatter needs to know from the grammar, by offset. */
export interface Landmarks {
  /** 1 where a statement, or an attribute of a list, starts. */
  starts: Uint8Array;
  /** The braces that only group nodes as an edge's end. */
  groups: Set<number>;
}

/** What the tokens are inside of. */
interface Bracket {
  kind: "file" | "graph" | "subgraph" | "group" | "list";
  group: Group;
  /** The indent of its contents. */
  depth: number;
  /** The line on which it opens. */
  line: number;
  /** How many statements or attributes have started in it. */
  items: number;
  /** Whether the current statement is an edge. */
  isEdge: boolean;
  /** Whether a comment lies directly in it. */
  commented: boolean;
}

interface Comment {
  text: string;
  /** How many line breaks come before it. */
  breaks: number;
  /** Whether it runs to the end of its line. */
  isLine: boolean;
  /** Whether it stays in the first column. */
  pinned: boolean;
  /** Whether a `;` or `,` lies between it and the last token. */
  separated: boolean;
}

/** Turns the tokens of valid DOT into pieces with the gaps of our style. */
export function respace(
  source: string,
  landmarks: Landmarks,
): { pieces: Piece[]; groups: Group[]; verbatim: Set<Piece> } {
  const spacer = new Spacer(new Scanner(source), landmarks);
  spacer.run();
  return spacer;
}

class Spacer {
  readonly pieces: Piece[] = [];
  readonly groups: Group[] = [];
  /** The strings in which a CR before a line feed is part of the value. */
  readonly verbatim = new Set<Piece>();
  readonly #scanner: Scanner;
  readonly #landmarks: Landmarks;
  readonly #outer: Bracket[] = [];
  #bracket: Bracket;
  /** The last token that was kept and is no comment. */
  #previous: Token | undefined;
  /** The comments after it. A separator goes before them. */
  #comments: Comment[] = [];
  /** Where the last token ends, if it is a bare word with nothing after it yet. */
  #wordEnd: number | undefined;
  /** Whether the words up to there have opened a curly quote. */
  #inCurlyQuotes = false;

  constructor(scanner: Scanner, landmarks: Landmarks) {
    this.#scanner = scanner;
    this.#landmarks = landmarks;
    this.#bracket = newBracket("file", 0, 0, 0);
  }

  run(): void {
    const scanner = this.#scanner;
    let line = 1;
    let breaks = 0;
    let separated = false;
    for (let token; (token = scanner.next()) !== "end"; line = scanner.line) {
      breaks = Math.max(breaks, scanner.startLine - line);
      const { kind } = this.#bracket;
      const separates = token === ";" ||
        (token === "," && (kind === "list" || kind === "group"));
      const joint = this.#joint(token, breaks);
      separated ||= separates;
      if (separates) continue;
      if (isComment(token)) {
        const isLine = token !== "Block";
        const text = isLine ? trimBlanks(scanner.text) : scanner.text;
        // Old versions of Graphviz take `#` only in the first column.
        const pinned = token === "Macro" && scanner.startColumn === 1;
        this.#comments.push({ text, breaks, isLine, pinned, separated });
      } else {
        if (joint === undefined) this.#token(token, breaks);
        else this.pieces.at(-1)!.text += joint + scanner.text;
        separated = false;
      }
      breaks = 0;
    }
    this.#flushComments(0);
  }

  /**
   * What joins a word to the last one, if their author took them for one id:
   * `2nd`, `10.0.0.1`, `“two words”`. To Graphviz they are several, but pulling
   * them apart would hide the mistake and make it hard to mend.
   */
  #joint(token: Token, breaks: number): "" | " " | undefined {
    const { start, end, value } = this.#scanner;
    const follows = token === "bare" && this.#wordEnd !== undefined;
    const quoted = follows && breaks === 0 && this.#inCurlyQuotes &&
      this.#bracket.kind !== "group";
    const touches = follows && start === this.#wordEnd;
    this.#wordEnd = token === "bare" ? end : undefined;
    this.#inCurlyQuotes = token === "bare" &&
      (quoted || /^[“„‘]/.test(value)) && !/.[”“’]$/.test(value);
    return touches ? "" : quoted ? " " : undefined;
  }

  #token(token: Token, breaks: number): void {
    const bracket = this.#bracket;
    const closes = token === "}" || token === "]";
    const starts = bracket.kind === "file"
      ? this.#previous === undefined || this.#previous === "}"
      : this.#landmarks.starts[this.#scanner.start] === 1;
    if (starts || closes) this.#separate(closes);
    if (starts) {
      bracket.items++;
      bracket.isEdge = false;
    }
    bracket.isEdge ||= token === "->" || token === "--";

    const opensBlock = token === "{" &&
      !this.#landmarks.groups.has(this.#scanner.start);
    const continues = !starts && !opensBlock && bracket.kind !== "group" &&
      bracket.kind !== "file";
    const depth = bracket.depth + Number(continues);
    // In `a; /* why */ b`, the comment is about `b`.
    const leads = starts && breaks === 0 && bracket.kind !== "group" &&
      this.#comments.every((it) => it.separated && it.breaks === 0);
    const afterComment = this.#flushComments(
      closes ? bracket.depth : depth,
      leads,
    );
    const piece = this.#add(this.#scanner.text, ...this.#gap(token, starts));
    piece.depth = closes ? bracket.depth - 1 : depth;
    if (afterComment === "line" || (afterComment === "own" && breaks > 0)) {
      piece.gap = "hard";
    } else if (afterComment === "own" && !closes) piece.gap = "glue";
    piece.spaced ||= !!afterComment;
    if (!this.#scanner.readsCrlfAsLf && piece.text.includes("\r\n")) {
      this.verbatim.add(piece);
    }
    if (starts && breaks > 1 && (bracket.items > 1 || afterComment)) {
      piece.gap = "hard";
      piece.blank = true;
    }

    if (token === "{" || token === "[") this.#open(token);
    else if (closes) this.#close();
    this.#previous = token;
  }

  /** The gap before a token, and whether it is a space when not broken. */
  #gap(token: Token, starts: boolean): [Gap, boolean] {
    const { kind, items } = this.#bracket;
    const previous = this.#previous;
    if (token === "]") return [items ? "soft" : "glue", false];
    if (token === "}") {
      return kind === "group" || !items ? ["glue", false] : ["soft", true];
    }
    if (starts) return ["soft", previous !== "["];
    if (token === "=" || previous === "=") return ["glue", false];
    if (token === ":" || token === "," || previous === ":") {
      return ["glue", false];
    }
    if (token === "->" || token === "--" || token === "+" || previous === ",") {
      return ["fill", true];
    }
    if (kind === "group" && isId(token) && previous !== "+") {
      return previous === "{" ? ["glue", false] : ["fill", true];
    }
    return ["glue", !(token === "[" && previous === "]")];
  }

  /** Ends the statement or attribute before the token with `;` or `,`. */
  #separate(last: boolean): void {
    const { kind, items, isEdge } = this.#bracket;
    if (items === 0 || kind === "file" || kind === "group") return;
    if (kind === "list" ? last : this.#previous === "}" && !isEdge) return;
    this.#add(kind === "list" ? "," : ";", "glue", false).optional = last;
  }

  /** Writes the waiting comments, and says where the last of them stands. */
  #flushComments(
    depth: number,
    leads = false,
  ): "line" | "own" | "trailing" | undefined {
    let place: "line" | "own" | "trailing" | undefined;
    for (const { text, breaks, isLine, pinned } of this.#comments) {
      const own = breaks > 0 || place === "line" || this.pieces.length === 0;
      const opens = !place &&
        (this.#previous === "{" || this.#previous === "[");
      const gap = own ? "hard" : leads && !place ? "soft" : "glue";
      const piece = this.#add(text, gap, true);
      piece.depth = pinned ? 0 : depth;
      piece.blank = breaks > 1 && !opens;
      if (isLine) place = "line";
      else if (own || leads) place = "own";
      else place ??= "trailing";
      this.#bracket.commented = true;
    }
    this.#comments = [];
    return place;
  }

  #open(token: "{" | "["): void {
    const outer = this.#bracket;
    const { start, startLine } = this.#scanner;
    const kind = token === "["
      ? "list"
      : outer.kind === "file"
      ? "graph"
      : this.#landmarks.groups.has(start)
      ? "group"
      : "subgraph";
    const first = this.pieces.length - 1;
    this.#outer.push(outer);
    this.#bracket = newBracket(kind, outer.depth + 1, startLine, first);
    this.groups.push(this.#bracket.group);
  }

  #close(): void {
    const { kind, group, line, items, commented } = this.#bracket;
    group.last = this.pieces.length - 1;
    // A subgraph is on one line only if its author put it there.
    group.joinable = kind === "subgraph"
      ? line === this.#scanner.line
      : kind === "list";
    // Breaking a list around its only attribute gains nothing.
    if (kind === "list" && items === 1 && !commented) {
      for (
        const piece of [this.pieces[group.first + 1], this.pieces[group.last]]
      ) {
        piece.gap = "glue";
      }
    }
    this.#bracket = this.#outer.pop()!;
  }

  #add(text: string, gap: Gap, spaced: boolean): Piece {
    const { depth, group } = this.#bracket;
    const piece = {
      text,
      gap,
      spaced,
      depth,
      blank: false,
      group,
      optional: false,
    };
    this.pieces.push(piece);
    return piece;
  }
}

/** Unlike `trimEnd`, it spares U+00A0, which may be a byte of any code page. */
export function trimBlanks(text: string): string {
  let end = text.length;
  while (end > 0 && " \t\r".includes(text[end - 1])) end--;
  return text.slice(0, end);
}

function newBracket(
  kind: Bracket["kind"],
  depth: number,
  line: number,
  first: number,
): Bracket {
  const group = { first, last: first, joinable: false, flat: false };
  const rest = { items: 0, isEdge: false, commented: false };
  return { kind, group, depth, line, ...rest };
}
