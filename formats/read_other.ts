// Hands a text that is not DOT to the reader of its format.
import { strayByte } from "../ast/stray_byte.ts";
import type { RootGraph } from "../model/graph/root_graph.ts";
import type { ListOptions } from "./build/columns.ts";
import { parseJson } from "./data/parse_json.ts";
import { parseYaml } from "./data/parse_yaml.ts";
import { readData } from "./data/read_data.ts";
import { readGraphml } from "./graphml/read_graphml.ts";
import { type GraphFormat, WHAT_IS_READ } from "./input/format.ts";
import { Input, type InputOptions } from "./input/input.ts";
import { readFlowchart } from "./mermaid/read_flowchart.ts";
import type { Recognition } from "./recognize.ts";
import { readMarkdown } from "./tables/read_markdown.ts";
import { readTable } from "./tables/read_table.ts";

/** Options of {@linkcode readGraph}. */
export interface ReadGraphOptions extends InputOptions, ListOptions {
  /**
   * The format, for a text whose own signs mislead.
   *
   * @default What the text and the extension of `filename` show.
   */
  format?: GraphFormat;
}

/** `decoded` is what `bytes` mean to DOT, which is all but always right. */
export function readOther(
  decoded: string,
  bytes: Uint8Array | undefined,
  { format, foreign, isGuess }: Recognition,
  options: ReadGraphOptions,
): RootGraph {
  if (foreign) {
    new Input("", options).fail(`This is ${foreign}\n${WHAT_IS_READ}`, 0);
  }
  const declared = bytes && format === "graphml"
    ? asDeclared(bytes, decoded)
    : undefined;
  const input = new Input(declared ?? decoded, options);
  const { text } = input;
  const start = text.search(/\S/);
  if (start < 0) input.fail("The file is empty", 0);
  if (format !== "markdown" && text.startsWith("```", start)) {
    input.fail("Take away the Markdown fence around the text", start);
  }
  const stray = bytes && declared === undefined && strayByte(bytes);
  if (stray) {
    // Only DOT has a charset to set.
    const message = stray.message.replace(
      /, and no charset explains it|, or set .*/g,
      "",
    );
    input.warn(
      message,
      decoded.slice(0, stray.position.offset).replaceAll("\r\n", "\n").length,
    );
  }
  const { header, columns, directed } = options;
  if (format === undefined && header === undefined && !columns) {
    input.fail(
      `This is no graph in a format that is known\n${WHAT_IS_READ}`,
      start,
    );
  }
  switch (format) {
    case "mermaid":
      return readFlowchart(input, directed);
    case "graphml":
      return readGraphml(input, options);
    case "json":
    case "jsonl":
      return readData(parseJson(input, format === "jsonl"), options);
    case "yaml":
      return readData(parseYaml(input), options);
    case "markdown":
      return readMarkdown(input, options);
    default:
      return readTable(input, options, isGuess && header === undefined);
  }
}

/** The text of XML whose first line names an older encoding. */
function asDeclared(bytes: Uint8Array, decoded: string): string | undefined {
  const [, name] =
    /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(decoded.slice(0, 200)) ?? [];
  if (!name || /^utf/i.test(name) || bytes[0] !== 0x3c || bytes[1] === 0) {
    return;
  }
  // Node 20 decodes these wrongly, and a stray byte is read as they would be.
  if (/^(iso-8859-1|windows-1252|latin1|us-ascii)$/i.test(name)) return decoded;
  try {
    return new TextDecoder(name).decode(bytes);
  } catch {
    return undefined;
  }
}
