// A fenced block of Markdown, and what its info string asks for.
import { didYouMean } from "../common/did_you_mean.ts";
import { show } from "../common/describe.ts";

/** A fenced block, without the indentation and marks of what holds it. */
export interface Fence {
  /** What follows the opening backticks. */
  info: string;
  text: string;
  /** The line of the opening backticks, from 1. */
  line: number;
}

/** What an info string can set. */
export interface FenceSettings {
  layout?: string;
  look?: "classic" | "clean";
  /** Shown under the picture. */
  caption?: string;
  /** Read out in the place of the picture. */
  alt?: string;
  /** The name of its file, without the extension. */
  name?: string;
}

/** A mistake in a fence. Line 0 is the opening one, and 1 the first of its text. */
export interface Note {
  message: string;
  line: number;
  column?: number;
}

const KEYS = ["layout", "look", "caption", "alt", "name"];
const SETTING =
  /([\w-]+)(?: += *|=)(?:[“„]([^“”]*)[”“]|"([^"]*)"|'([^']*)'|([^\s,}]*))|"[^"]*"/g;

/** The language of a fence, if it is one that can be drawn. */
export function languageOf(info: string): "dot" | "mermaid" | undefined {
  const word = /^\s*(dot|graphviz|mermaid)(?=$|[\s{])/i.exec(info)?.[1];
  if (word) return word.toLowerCase() === "mermaid" ? "mermaid" : "dot";
}

/** Reads `key=value` and `key="some words"`. Other words may be another tool's. */
export function settingsOf(
  info: string,
  warn: (note: Note) => void,
): FenceSettings {
  const settings: Record<string, string> = {};
  for (const match of info.matchAll(SETTING)) {
    const [whole, key, ...spellings] = match;
    if (!key) continue;
    const value = spellings.find((it) => it !== undefined)!;
    const bare = spellings[3] ?? "",
      rest = info.slice(match.index + whole.length);
    const problem = !KEYS.includes(key)
      ? didYouMean(key, KEYS).replace(/^;/, `A fence has no setting "${key}";`)
      : /^["'“„]/.test(bare)
      ? `The quotes of the fence's ${key} are never closed`
      : bare && /^(caption|alt)$/.test(key) &&
          /^,? +[\p{L}\p{N}]+(?![\p{L}\p{N}-]| *=)/u.test(rest)
      ? `The fence's ${key} needs quotes around its words`
      : key === "look" && value !== "classic" && value !== "clean"
      ? `The fence's look must be classic or clean, not ${show(value)}`
      : key === "name" && !/^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_. -]*$/u.test(value)
      ? `The fence's name must be that of a file, not ${show(value)}`
      : "";
    if (problem) warn({ message: problem, line: 0 });
    else if (value && KEYS.includes(key)) settings[key] = value;
  }
  return settings;
}
