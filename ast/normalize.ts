import { declareUtf8 } from "./charset.ts";
import { decode, type DotSource } from "./decode.ts";

/**
 * Text that, as UTF-8, means to Graphviz what `source` means to our parser.
 * Lines keep their numbers, and mistakes are left for the reader to find.
 */
export function normalize(source: DotSource): string {
  const text = decode(source).replace(/^\ufeff/, "");
  return declareUtf8(
    usesCrlf(text)
      ? text.replaceAll("\r\n", "\n")
      : text.replace(/\\(?:(\\)|\r(\n))/g, "\\$1$2"),
  );
}

/** Whether the first line ends in CRLF. */
function usesCrlf(text: string): boolean {
  return text[text.indexOf("\n") - 1] === "\r";
}
