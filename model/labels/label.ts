/** An HTML-like label. Make one with `html`, or read one from DOT. */
export class HtmlLabel {
  readonly #markup: string;

  /** Wraps markup that is already safe to write between `<` and `>`. */
  constructor(markup: string) {
    this.#markup = markup;
  }

  /** The markup, without the outer angle brackets. */
  get markup(): string {
    return this.#markup;
  }

  /** Tells the type apart in `.d.ts` files, which lose private fields. */
  get [Symbol.toStringTag](): "HtmlLabel" {
    return "HtmlLabel";
  }

  /**
   * The label as DOT spells it.
   *
   * ```ts
   * import { html } from "@dotloom/graphviz";
   *
   * console.log(html`<b>${"R&D"}</b>`.toString()); // <<b>R&amp;D</b>>
   * ```
   */
  toString(): string {
    return `<${this.#markup}>`;
  }
}

/** A record label. Make one with `record`. */
export class RecordLabel {
  readonly #source: string;

  /** Wraps text in Graphviz's record notation. */
  constructor(source: string) {
    this.#source = source;
  }

  /** Tells the type apart in `.d.ts` files, which lose private fields. */
  get [Symbol.toStringTag](): "RecordLabel" {
    return "RecordLabel";
  }

  /**
   * The label in Graphviz's record notation.
   *
   * ```ts
   * import { record } from "@dotloom/graphviz";
   *
   * console.log(record`${"a|b"}|c`.toString()); // a\|b|c
   * ```
   */
  toString(): string {
    return this.#source;
  }
}
