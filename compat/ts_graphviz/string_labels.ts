// TypeScript wants `any[]` for the arguments of a mixin's constructor.
// deno-lint-ignore-file no-explicit-any
import type { Attributes } from "../../model/elements/attributes.ts";
import { HtmlLabel } from "../../model/labels/label.ts";
import { legacyLabel } from "../../model/legacy_strings.ts";
import { unescapeQuotes } from "../unescape_quotes.ts";

/**
 * Makes attributes take and give HTML-like labels as strings. They are held as
 * labels, so the main entry sees what the program meant.
 */
export function withStringLabels<
  Base extends new (...args: any[]) => Attributes<any>,
>(Base: Base): Base {
  return class extends Base {
    override get values(): any {
      return super.values.map(([key, value]) => [key, asGiven(value)]);
    }

    override get(key: any): any {
      return asGiven(super.get(key));
    }

    override set(key: any, value: unknown): void {
      super.set(
        key,
        typeof value === "string" ? labelOrText(key, value) : value,
      );
    }
  };
}

/** A label that remembers the white space around it. */
class StringLabel extends HtmlLabel {
  readonly given: string;

  constructor(markup: string, given: string) {
    super(markup);
    this.given = given;
  }
}

function labelOrText(key: string, value: string): string | HtmlLabel {
  const label = legacyLabel(value);
  // Outside a label, the brackets of `<none>` are part of the text.
  const isHtml = label instanceof HtmlLabel &&
    (/label$/.test(key) || label.markup.includes("<"));
  return isHtml ? new StringLabel(label.markup, value) : unescapeQuotes(value);
}

function asGiven(value: unknown): unknown {
  if (value instanceof StringLabel) return value.given;
  return value instanceof HtmlLabel ? String(value) : value;
}
