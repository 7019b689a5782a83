// The words of a flowchart: ids, labels, links, styles and `@{ }` data.
import type { Input } from "../input/input.ts";
import type { FlowLink, Label, LinkEnd, Style } from "./flowchart.ts";

/** A link, apart from its ends. */
export type Arrow =
  & Pick<FlowLink, "stroke" | "head" | "isDouble" | "length" | "label">
  & { id?: string };

/** A value of `@{ … }`. */
export interface Field {
  value: string;
  offset: number;
}

const ID_CHARACTER =
  /[\w!#$%&'*+.`?\\/,]|[^\0-\x7f\s]|-(?![->.])|:(?!::)|=(?!=)/y;
const LINK = /[xo<]?(?:--+[-xo>]|==+[=xo>]|-?\.+-[xo>]?)|~~~+/y;
const LINK_START = /[xo<]?(?:--|==|-\.)/y;

/** What ends the text inside a link of each stroke. */
const TEXT_ENDS: Record<string, [stop: RegExp, link: RegExp]> = {
  "-": [/[xo<]?--|$/g, /[xo<]?--+[-xo>]/y],
  "=": [/[xo<]?==|$/g, /[xo<]?==+[=xo>]/y],
  ".": [/[xo<]?-?(?<!\.)\.+-|$/g, /[xo<]?-?\.+-[xo>]?/y],
};

/** Mermaid lays out no longer link. */
const LONGEST = 10;

export class Scanner {
  at = 0;
  readonly input: Input;
  readonly #text: string;

  constructor(input: Input) {
    this.input = input;
    // Quotes inside a tag do not end the label around it.
    this.#text = input.text.replace(
      /<\w+\s[^<>\n]*>/g,
      (tag) => tag.replace(/="([^"]*)"/g, "='$1'"),
    );
  }

  get isAtEnd(): boolean {
    return this.at >= this.#text.length;
  }

  /** Takes what the sticky `pattern` matches here. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.#text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.#text);
  }

  expected(what: string): never {
    const found = this.take(/[ \t]*/y) && this.sees(/\n|$/y)
      ? "the line ends"
      : `found ${JSON.stringify(/^\S{0,20}/u.exec(this.#rest(40))![0])}`;
    return this.input.fail(`Expected ${what}, but ${found}`, this.at);
  }

  skipBlanks(): void {
    this.take(/[^\S\n]*/y);
  }

  /** Passes white space, line ends and comments. */
  skipLines(): void {
    for (this.take(/\s*/y); this.sees(/%%/y); this.take(/\s*/y)) {
      const { at } = this;
      if (!this.take(/%%\{(?:(?!%%)[^])*?\}%%/y)) this.take(/.*/y);
      else this.input.warn("Mermaid's settings are left out", at);
    }
  }

  id(what: string): string {
    const start = this.at;
    while (this.sees(ID_CHARACTER) || this.at > start && this.sees(/"/y)) {
      this.at++;
    }
    if (this.at === start) this.expected(what);
    return this.#text.slice(start, this.at);
  }

  /** Text in quotes, as it stands. */
  string(): string | undefined {
    const { at } = this;
    if (!this.sees(/"/y)) return undefined;
    return this.take(/"([^"]*)"/y)?.[1] ??
      this.input.fail("This quote does not close", at);
  }

  /** A label in quotes, or else nothing, and then all up to `stop`, a global pattern. */
  label(stop: RegExp): Label {
    const offset = this.at;
    this.take(/\s*(?=")/y);
    const quoted = this.string() ?? "";
    const isMarkdown = /^`[^]*`$/.test(quoted);
    stop.lastIndex = this.at;
    const rest = this.#text.slice(
      this.at,
      this.at = stop.exec(this.#text)!.index,
    );
    const text = (isMarkdown ? quoted.slice(1, -1) : quoted) + rest;
    return {
      text: text.replace(/\n[ \t]*%%.*/g, "").trim(),
      isMarkdown,
      offset,
    };
  }

  /** A label after its opening bracket, and the one of `closers` that ends it. */
  bracketed(opener: string, closers: string[]): [Label, string] {
    const start = this.at - opener.length;
    const label = this.label(
      /^\[[/\\]/.test(opener)
        ? /[/\\]\]|[[\](){}"]|$/g
        : opener === "(-"
        ? /-\)|[[\](){}"]|$/g
        : /[[\](){}|"]|$/g,
    );
    const closer = closers.find((it) => this.#text.startsWith(it, this.at));
    if (closer) {
      this.at += closer.length;
      return [label, closer];
    }
    if (this.isAtEnd || label.text.includes("\n")) {
      this.input.fail(`This "${opener}" has no "${closers[0]}"`, start);
    }
    return this.input.fail(
      `Expected "${closers[0]}": a label with ${this.#rest(1)} in it needs ` +
        "quotes around all of it, and #quot; for a quote",
      this.at,
    );
  }

  /** The link that comes next, on this line or a later one. */
  arrow(): Arrow | undefined {
    const before = this.at;
    this.skipLines();
    const isNewLine = this.#text.slice(before, this.at).includes("\n");
    const start = this.at;
    // There, `x-->y` is a statement of its own.
    if (isNewLine && !this.sees(/[-=.~<]|([xo])[-=.]{2,}\1/y)) {
      this.at = before;
      return undefined;
    }
    const id = this.sees(LINK_START) || this.sees(LINK)
      ? undefined
      : this.take(/([^\s"@[\](){}|;]+)@(?![{"])[ \t]*/y)?.[1];
    let [opening, closing] = ["", this.take(LINK)?.[0]];
    let label: Label | undefined;
    if (closing) {
      if (this.take(/\s*\|/y)) [label] = this.bracketed("|", ["|"]);
    } else if ((opening = this.take(LINK_START)?.[0] ?? "")) {
      const [stop, link] = TEXT_ENDS[opening.at(-1)!];
      label = this.label(stop);
      closing = this.take(link)?.[0] ?? this.input.fail(
        `This link does not end: write it as "-->", or as "-- text -->"`,
        start,
      );
    } else {
      this.at = before;
      return undefined;
    }
    this.skipLines();
    return { id, label, ...arrowOf(opening, closing) };
  }

  /** Declarations of CSS, up to the end of the statement. */
  styles(): Style[] {
    const offset = this.at;
    const [list] = this.take(/[^;\n]*/y)!;
    // The commas of `rgb(1, 2, 3)` and `stroke-dasharray: 5, 5` part nothing.
    return list.split(/,(?=\s*[a-z-]+\s*:)/i).flatMap((declaration) => {
      this.input.add(2, offset);
      const colon = declaration.indexOf(":");
      const property = declaration.slice(0, colon).trim().toLowerCase();
      const value = declaration.slice(colon + 1).replaceAll("\\,", ",")
        .replace(/!important|%%.*/g, "").trim().replace(/,$/, "");
      return colon < 0 ? [] : [{ property, value, offset }];
    });
  }

  /** What follows `@{`: YAML, of which Mermaid uses names with plain values. */
  fields(): Map<string, Field> {
    const start = this.at - 2;
    const fields = new Map<string, Field>();
    const isBlock = this.sees(/[ \t]*\n/y);
    for (this.take(/[\s,]*/y); !this.take(/\}/y); this.take(/[\s,]*/y)) {
      if (this.isAtEnd) this.input.fail('This "@{" has no "}"', start);
      const [, , name] = this.take(/(["']?)([\w-]+)\1[ \t]*:[ \t]*/y) ??
        this.expected('a name and ":", or "}"');
      const offset = this.at;
      this.input.add(2, offset);
      const value = this.take(/[|>][-+]?[ \t]*\n([ \t]+)(.*(?:\n\1.*)*)/y)?.[2]
        .replace(/\n\s*/g, "\n") ??
        this.string()?.replace(/\\\\/g, "\\") ??
        this.take(/'((?:[^']|'')*)'/y)?.[1].replaceAll("''", "'") ??
        this.take(isBlock ? /[^\n}]*/y : /[^\n,}]*/y)![0].trim()
          .replace(/,$/, "");
      fields.set(name, { value, offset });
    }
    return fields;
  }

  #rest(length: number): string {
    return this.#text.slice(this.at, this.at + length);
  }
}

/** Mermaid draws a mark at the start only where the end has the same. */
function arrowOf(opening: string, closing: string): Arrow {
  const last = closing.at(-1)!;
  const head = /[>ox]/.test(last) ? last as LinkEnd : undefined;
  const twin = head === ">" ? "<" : head;
  const dots = closing.split(".").length - 1;
  const length = dots || closing.length - (closing[0] === twin ? 3 : 2);
  return {
    stroke: dots
      ? "dotted"
      : closing.includes("=")
      ? "thick"
      : last === "~"
      ? "invisible"
      : "normal",
    head,
    isDouble: opening[0] === twin && !!twin || closing[0] === twin,
    length: Math.min(length, LONGEST),
  };
}
