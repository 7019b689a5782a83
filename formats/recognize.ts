// Tells a file's format by positive signs. It is light, so that DOT costs no more.
// deno-lint-ignore-file no-control-regex
import { formatNamed, type GraphFormat } from "./input/format.ts";
import { diagramKind } from "./mermaid/diagram_kind.ts";

/** What a text seems to be. */
export interface Recognition {
  /** None if it is not one that we read. */
  format?: GraphFormat;
  /** What it is instead, if that is known. */
  foreign?: string;
  /** Whether it is taken for a table only because its lines have a separator. */
  isGuess?: boolean;
}

/** How many characters at the top are looked at. */
const TOP = 4000;

const FOREIGN: [sign: RegExp, what: string][] = [
  [
    /^(PK\x03\x04|Ð.\x11à)/,
    "a workbook or an archive: save the sheet as CSV, or unpack it",
  ],
  [/^\x1f[‹\x8b]/, "compressed: unpack it with gunzip"],
  [/^\s*(<[?!][^>]*>\s*)*<gexf\b/, "GEXF: export it as GraphML"],
  [
    /^\s*((Creator|Version)\b.*\s+)*graph\s*\[\s*\w+\s/,
    "GML: export it as GraphML",
  ],
  [/^\s*\*(vertices|network)\s/i, "a Pajek network: export it as GraphML"],
  [/^%%MatrixMarket/, "a Matrix Market file"],
  [/^\s*@start[a-z]+/, "PlantUML"],
];

const MARKUP =
  /^\s*<(\?xml|!--|!DOCTYPE|[\w:.-]+\s+[\w:.-]+\s*=|([\w:.-]+)>(\s*<|[^<]*<\/))/i;
const YAML_LINE =
  /^(---|\.\.\.|%YAML.*|-( .*)?|[ ].*|("[^"]*"|'[^']*'|[^\s,;|][^\t,;|{]*?):( (?!.*\t).*)?)$/;

/** Two ids, and perhaps numbers and a comment. */
const WORDS = /^ *\S+ +\S+( +[-+\d.e]+)*( +# .*)? *$/;

/** Clear signs in the text come first, then the file's extension, then weak signs. */
export function recognize(source: string, filename = ""): Recognition {
  const named = formatNamed(/\.(\w+)$/.exec(filename)?.[1] ?? "");
  if (named === "dot" || named === "mermaid") return { format: named };
  const text = source.replace(/^\ufeff/, "");
  if (startsLikeDot(text)) return { format: "dot" };
  const top = text.slice(0, TOP).replace(/\r\n?/g, "\n");
  const foreign = FOREIGN.find(([sign]) => sign.test(top))?.[1];
  if (foreign) return { foreign };
  if (MARKUP.test(top)) {
    const isGraphml = named === "graphml" || /<(\w+:)?graphml\b/.test(text);
    return isGraphml ? { format: "graphml" } : { foreign: "XML or HTML" };
  }
  const kind = diagramKind(text);
  if (kind && (!named || kind === "flowchart")) return { format: "mermaid" };
  if (named) return { format: named };
  if (/^\s*(\[|\{\s*("[^\n]*"\s*:|\}))/.test(top)) return { format: "json" };
  const start = afterComments(text);
  const lines = text.slice(start, start + TOP).split(/\r\n?|\n/)
    .slice(0, text.length > start + TOP && /[\r\n]/.test(top) ? -1 : undefined)
    .filter((line) => line.trim() && !/^\s*[#%](\s|%|$)/.test(line));
  return byLines(lines, top);
}

function byLines(lines: string[], top: string): Recognition {
  const body = lines.join("\n");
  if (lines.length === 0 && !/^\s*%/.test(top)) return { format: "dot" };
  if (/^(graph|flowchart)\s/.test(body) && /-->|==>|-\.->/.test(body)) {
    return { format: "mermaid" };
  }
  if (lines.some(isRule) || /^\s*```/.test(top)) return { format: "markdown" };
  const hasHeader =
    /^[^\w\n]*((from|source)[^\w\n]+(to|target)|(to|target)[^\w\n]+(from|source))\b/im
      .test(top);
  const isYaml = lines.every((line) => YAML_LINE.test(line)) &&
    /^(- |\S.*:( |$))/m.test(body);
  if (isYaml) return { format: "yaml" };
  if (hasHeader) return { format: "csv" };
  // As NetworkX writes it.
  if (/^\S+ \S+ \{('.*)?\}$/.test(lines[0] ?? "")) {
    return { format: "edgelist" };
  }
  // What may be broken DOT is better told so by the DOT parser.
  if (
    /^(strict|(di|sub)?graph)\s+(?!#\S*,)|[{}][ \t]*$|\s--\s|->/im.test(body)
  ) {
    return { format: "dot" };
  }
  const isTable = /[\t,;|]/.test(body) ||
    lines.some((line, at) =>
      at > 0 && WORDS.test(line) && WORDS.test(lines[at - 1])
    ) ||
    /^\d+ \d+$|^\S+ \S+ [\d.]+$/.test(body);
  return isTable ? { format: "csv", isGuess: true } : {};
}

/** Whether a line is the one under the header of a Markdown table. */
export function isRule(line: string): boolean {
  return /^[\s|:+-]+$/.test(line) && /[|+]/.test(line) &&
    line.trim().replace(/^\||\|$/g, "").split(/[|+]/)
      .every((cell) => /^:?-+:?$/.test(cell.trim()));
}

/** Whether a text has DOT's first words and then its brace. */
function startsLikeDot(text: string): boolean {
  let at = 0;
  const take = (word: RegExp): boolean => {
    word.lastIndex = afterComments(text, at);
    return word.test(text) && (at = word.lastIndex) > 0;
  };
  take(/strict\b/iy);
  if (!take(/(di)?graph\b/iy)) return false;
  take(/"(\\[^]|[^"\\])*"|<[^{]*>|[^\s,;{/#]+/y);
  while (take(/\+\s*"[^"]*"/y));
  return take(/\{/y);
}

function afterComments(text: string, from = 0): number {
  const skip = /\s+|\/\*[^]*?\*\/|(\/\/|#).*/y;
  let at = skip.lastIndex = from;
  while (skip.test(text)) at = skip.lastIndex;
  return at;
}
