// JSON and JSON Lines, within limits and with places.
import { findJsonFault } from "../../common/find_json_fault.ts";
import type { Input } from "../input/input.ts";
import type { Document, Path } from "./document.ts";

/** A string, a number, or a sign that gives JSON its structure. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*|[[\]{},]/g;

/** One value, or else a value on each line. */
export function parseJson(input: Input, isLines = false): Document {
  const { text } = input;
  measure(input);
  const first = /\S.*/.exec(text)!;
  const hasMore = /\S/.test(text.slice(first.index + first[0].length));
  if (isLines && !hasMore || hasMore && isJson(first[0])) {
    return parseLines(input);
  }
  return {
    input,
    value: parse(text, 0, input),
    offsetOf: (path) => offsetIn(text, path),
    names(): string[] {
      const names = new Set<string>();
      for (const start of itemsOf(text, 0)) {
        const name = nameAt(text, start);
        if (names.has(name)) {
          input.fail(`${JSON.stringify(name)} has an entry already`, start);
        }
        names.add(name);
      }
      return [...names];
    },
  };
}

function parseLines(input: Input): Document {
  const starts: number[] = [];
  const value: unknown[] = [];
  for (const { 0: line, index } of input.text.matchAll(/\S[^\n]*/g)) {
    starts.push(index);
    value.push(parse(line, index, input));
  }
  return {
    input,
    value,
    offsetOf: ([line]) => starts[line as number] ?? 0,
    names: () => [],
  };
}

function isJson(line: string): boolean {
  try {
    return /[\]}]$/.test(line.trimEnd()) && !!JSON.parse(line);
  } catch {
    return false;
  }
}

function parse(json: string, start: number, input: Input): unknown {
  try {
    // Past 2 ** 53, two ids could be rounded to the same number.
    return JSON.parse(
      /(?<![.\d])\d{16}/.test(json)
        ? json.replace(TOKEN, (it) => /^-?\d{16,}$/.test(it) ? `"${it}"` : it)
        : json,
    );
  } catch {
    const { reason, offset } = findJsonFault(json);
    return input.fail(`Not JSON: ${reason}`, start + offset);
  }
}

/** Holds the text to the limits before it takes memory. */
function measure(input: Input): void {
  const { text } = input;
  let [depth, values, isInString] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') isInString = !isInString;
    else if (char === "\\") {
      if (text.startsWith("u0000", ++at)) {
        input.fail("A graph cannot hold a NUL character", at - 1);
      }
    } else if (isInString) continue;
    else if (char === "," || char === "\n" && depth === 0) values++;
    else if (char === "]" || char === "}") depth--;
    else if (char === "[" || char === "{") {
      values++;
      input.checkDepth(depth++, at);
    }
  }
  input.addFields(values);
}

function offsetIn(text: string, path: Path): number {
  let [item, value] = [text.search(/\S/), 0];
  for (const step of path) {
    const starts = itemsOf(text, value);
    const start = typeof step === "number"
      ? starts[step]
      : starts.findLast((at) => text[at] === '"' && nameAt(text, at) === step);
    if (start === undefined) break;
    item = value = start;
  }
  return item;
}

/** Where each item starts, of the first list or object from `from` on. */
function itemsOf(text: string, from: number): number[] {
  const starts: number[] = [];
  const tokens = new RegExp(TOKEN);
  const space = /\s*/y;
  tokens.lastIndex = from;
  for (let depth = 0, match; (match = tokens.exec(text));) {
    const [token] = match;
    if (token === "[" || token === "{") depth++;
    else if ((token === "]" || token === "}") && --depth <= 0) break;
    if (depth !== 1 || !"[{,".includes(token)) continue;
    space.lastIndex = match.index + 1;
    space.test(text);
    if (!"]}".includes(text[space.lastIndex])) starts.push(space.lastIndex);
  }
  return starts;
}

function nameAt(text: string, start: number): string {
  const token = new RegExp(TOKEN.source, "y");
  token.lastIndex = start;
  return JSON.parse(token.exec(text)![0]);
}
