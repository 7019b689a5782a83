const TOKEN =
  // deno-lint-ignore no-control-regex
  /[ \t\r\n]*("[^"\\\x00-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\x00-\x1f]*)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|[^]|$)/y;

type Expected = "a value" | "a name in double quotes" | '":"' | "the rest";

/**
 * Says where text that `JSON.parse` refused goes wrong. Its own messages differ
 * by runtime, and many have no place.
 */
export function findJsonFault(
  text: string,
): { reason: string; offset: number } {
  const tokens = new RegExp(TOKEN);
  const closers: string[] = [];
  let expected: Expected = "a value";
  for (let previous = "";;) {
    const token = tokens.exec(text)![1];
    const closer = closers.at(-1);
    const isEmpty = previous === "{" || previous === "[";
    if (token === closer && (expected === "the rest" || isEmpty)) {
      closers.pop();
      expected = "the rest";
    } else if (expected === "the rest" && token === "," && closer) {
      expected = closer === "}" ? "a name in double quotes" : "a value";
    } else if (expected === "a name in double quotes" && /^"./.test(token)) {
      expected = '":"';
    } else if (expected === '":"' && token === ":") {
      expected = "a value";
    } else if (expected === "a value" && (token === "{" || token === "[")) {
      closers.push(token === "{" ? "}" : "]");
      expected = token === "{" ? "a name in double quotes" : "a value";
    } else if (expected === "a value" && /^(\d|..)/.test(token)) {
      expected = "the rest";
    } else {
      const rest = closer ? `"," or "${closer}"` : "the end of the file";
      const reason = knownSlip(previous, token) ??
        `expected ${expected === "the rest" ? rest : expected}`;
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
