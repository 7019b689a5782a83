/** A format that {@linkcode readGraph} reads. */
export type GraphFormat =
  | "dot"
  | "mermaid"
  | "csv"
  | "tsv"
  | "edgelist"
  | "markdown"
  | "json"
  | "jsonl"
  | "yaml"
  | "graphml";

/** The extensions of each format's files. */
export const EXTENSIONS: Record<GraphFormat, string[]> = {
  dot: ["gv", "dot"],
  mermaid: ["mmd", "mermaid"],
  csv: ["csv"],
  tsv: ["tsv", "tab"],
  edgelist: ["edgelist", "edges"],
  markdown: ["md", "markdown"],
  json: ["json", "cyjs"],
  jsonl: ["jsonl", "ndjson"],
  yaml: ["yaml", "yml"],
  graphml: ["graphml"],
};

export const FORMATS = Object.keys(EXTENSIONS) as GraphFormat[];

/** For someone whose file is in none of them. */
export const WHAT_IS_READ: string = "The formats that are read: " +
  `${FORMATS.join(", ")}. To name one, use the format option`;

/** The format that a word names, as its name or its extension. */
export function formatNamed(word: string): GraphFormat | undefined {
  const lower = word.toLowerCase();
  return FORMATS.find((format) => EXTENSIONS[format].includes(lower));
}
