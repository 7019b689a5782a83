const TOKEN =
  // deno-lint-ignore no-control-regex
  /[ \t\r\n]*("[^"\\\x00-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\x00-\x1f]*)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|[^]|$)/y;

type Due = "a value" | "a name in double quotes" | '":"' | "the rest";

/**
 * Says where text that `JSON.parse` refused goes wrong. Its own messages differ
 * by runtime, and many have no place.
 */
export function findJsonFault(
  text: string,
): { reason: string; offset: number } {
  const tokens = new RegExp(TOKEN);
  const closers: string[] = [];
  let due: Due = "a value";
  for (let previous = "";;) {
    const token = tokens.exec(text)![1];
    const closer = closers.at(-1);
    const isEmpty = previous === "{" || previous === "[";
    if (token === closer && (due === "the rest" || isEmpty)) {
      closers.pop();
      due = "the rest";
    } else if (due === "the rest" && token === "," && closer) {
      due = closer === "}" ? "a name in double quotes" : "a value";
    } else if (due === "a name in double quotes" && /^"./.test(token)) {
      due = '":"';
    } else if (due === '":"' && token === ":") {
      due = "a value";
    } else if (due === "a value" && (token === "{" || token === "[")) {
      closers.push(token === "{" ? "}" : "]");
      due = token === "{" ? "a name in double quotes" : "a value";
    } else if (due === "a value" && /^(\d|..)/.test(token)) {
      due = "the rest";
    } else {
      const rest = closer ? `"," or "${closer}"` : "the end of the file";
      const reason = knownSlip(previous, token) ??
        `expected ${due === "the rest" ? rest : due}`;
      return { reason, offset: tokens.lastIndex - token.length };
    }
    previous = token;
  }
}

function knownSlip(previous: string, token: string): string | undefined {
  if (token === "") return "the file ends too soon";
  if (token === "/" || token === "#") return "it allows no comments";
  if (token === '"') return "this string has a bad escape, or does not end";
  if (previous === "," && (token === "}" || token === "]")) {
    return `it allows no comma before "${token}"`;
  }
}
