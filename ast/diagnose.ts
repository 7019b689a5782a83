import { keyword, type Scanner } from "./scanner.ts";
import { excerptAt, visible } from "./syntax_error.ts";

/**
 * Says why the scanner's token cannot stand where `expected` should. Where the
 * text shows a well-known slip, it names that too.
 */
export function diagnose(scanner: Scanner, expected: string): string {
  const plain = `Expected ${expected}, but found ${describe(scanner)}`;
  const cause = causeOf(scanner, expected);
  return cause ? `${plain}. ${cause}` : plain;
}

/** What is wrong with a source that has no graph. */
export const NO_GRAPH = "The input has no graph: it is empty, or only comments";

const CR_ALONE =
  "The lines end in CR alone, which ends no comment: save the file with LF or CRLF";

/** Why `text`, which is DOT, has no graph. */
export function whyNoGraph(text: string): string {
  return mayBeSwallowed(text)
    ? `The whole input is one comment. ${CR_ALONE}`
    : NO_GRAPH;
}

/** Adds to `reason` that a comment may have swallowed the rest of the file. */
export function withLineEndHint(
  { source, streamed }: Scanner,
  reason: string,
): string {
  return !streamed && mayBeSwallowed(source)
    ? `${reason}. ${CR_ALONE}`
    : reason;
}

/** Where lines end in CR alone, a line comment runs on, as it does for Graphviz. */
export function mayBeSwallowed(text: string): boolean {
  return !text.trim().includes("\n") && /\r./.test(text) && /\/\/|#/.test(text);
}

function describe({ token, text }: Scanner): string {
  if (token === "end") return "the end of the input";
  if (text === "\0") return "a NUL character";
  const shown = visible(text.slice(0, 30).split(/[\r\n]/, 1)[0]);
  return `'${shown}${shown.length < text.length ? "…" : ""}'`;
}

function causeOf(scanner: Scanner, expected: string): string | undefined {
  const { source, start, token, text } = scanner;
  const [before, after] = excerptAt(source, start);
  const line = before + after;
  const atHeader = expected.includes("digraph");
  // A stream cannot look ahead, and must not depend on how far it has got.
  const whole = scanner.streamed ? line : source;
  if (/^(```|~~~)/.test(after) || (atHeader && /^(```|~~~)/m.test(whole))) {
    return "The graph is inside a Markdown code fence: pass only the lines " +
      "between the fences";
  }
  if (atHeader) {
    if (/^<(\?xml|svg|!doctype|html|!--)/i.test(after)) {
      return "This is SVG or other markup, not DOT: pass the source that it " +
        "was drawn from";
    }
    if (/^(.PNG|%PDF|GIF8|ÿØÿ)/.test(line)) {
      return "This is a picture, not DOT: pass the source that it was drawn from";
    }
    if (
      !scanner.streamed && whole.length < 4096 &&
      /^[^\n{]+\.(gv|dot)$/i.test(whole)
    ) {
      return "This looks like a file's name: read the file, and pass its bytes";
    }
    if (/^[{[]\s*("|\{|$)/.test(line)) return "This looks like JSON, not DOT";
  }
  if (/(^|[\s=[{>,;])[“”„‘’«]/.test(before + after.slice(0, 1))) {
    return `Curly quotes do not delimit strings in DOT: use straight ones (")`;
  }
  if (/\u00a0/.test(before + text)) {
    return "The line has a no-break space (U+00A0), which DOT takes for a letter";
  }
  if (/^\s*(graph|flowchart) (TD|TB|LR|RL|BT)\b/.test(whole.slice(0, 99))) {
    if (!whole.slice(0, start).includes("{")) {
      return "This looks like Mermaid, not DOT";
    }
  }
  if (atHeader || expected === "the end of the input") return;
  if (keyword(text)) return "A keyword needs double quotes to be an id";
  if (token === "stray") {
    return "An id or value needs double quotes unless it is a word or a number";
  }
}
