// The options that say how to read a graph that is not DOT.
import { didYouMean } from "../common/did_you_mean.ts";
import { formatNamed, FORMATS } from "../formats/input/format.ts";
import type { ReadGraphOptions } from "../formats/read_other.ts";
import type { Arguments, Options } from "./arguments.ts";
import { UsageError } from "./errors.ts";

export const READ_OPTIONS: Options = {
  from: { type: "string" },
  undirected: { type: "boolean" },
  header: { type: "boolean" },
  "no-header": { type: "boolean" },
  columns: { type: "string" },
};

export const READ_HELP =
  `Input, which is DOT, Mermaid, a table, JSON, YAML or GraphML:
      --from FORMAT       ${FORMATS.slice(0, 7).join(", ")},
                          ${
    FORMATS.slice(7).join(", ")
  }. Default: what the file shows
      --undirected        Take the edges to have no direction
      --header            A table's first row names its columns
      --no-header         It is an edge
      --columns A,B       The columns that hold the ends, by name or number; or a
                          name for each column, such as to,from,label
`;

export type Reading = Pick<
  ReadGraphOptions,
  "format" | "directed" | "header" | "columns"
>;

/** The library's options for a command line. */
export function readingIn(args: Arguments): Reading {
  const from = args.one("from");
  const format = from === undefined ? undefined : formatNamed(from);
  if (from !== undefined && !format) {
    const hint = didYouMean(from, FORMATS) ||
      `. It takes ${FORMATS.join(", ")}`;
    throw new UsageError(`--from knows no format "${from}"${hint}`);
  }
  const [header, noHeader] = [args.has("header"), args.has("no-header")];
  if (header && noHeader) {
    throw new UsageError("Give --header or --no-header, not both");
  }
  const columns = args.one("columns")?.split(",").map((name) => name.trim());
  if (columns?.length === 1) {
    throw new UsageError("--columns needs two names with a comma between them");
  }
  return {
    format,
    columns,
    directed: args.has("undirected") ? false : undefined,
    header: header || noHeader ? header : undefined,
  };
}

/** The library's advice names its options, which the command spells otherwise. */
export function withFlags(message: string): string {
  return message.replace("the format option", "--from")
    .replace("the columns option", "--columns")
    .replace("header: true or header: false", "--header or --no-header");
}
