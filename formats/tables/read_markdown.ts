// The table of a Markdown file.
import type { RootGraph } from "../../model/graph/root_graph.ts";
import {
  endsAmong,
  type ListOptions,
  looksLikeHeader,
} from "../build/columns.ts";
import { countOf, type Input } from "../input/input.ts";
import { isRule } from "../recognize.ts";
import { chosenColumns, namedColumns, soughtNames } from "./header.ts";
import { readRows } from "./read_rows.ts";
import type { Row } from "./split_rows.ts";

/** Reads the first table that names the ends, or else the only one. */
export function readMarkdown(input: Input, options: ListOptions): RootGraph {
  input.addFields(countOf(input.text, "\n|"));
  const tables = tablesIn(input.text);
  const named = tables.filter(([header]) =>
    endsAmong(header.cells, soughtNames(options)).length > 0
  );
  const [table, other] = named.length > 0 ? named : tables;
  if (!table) {
    const fence = input.text.search(/^[ \t]*(```|~~~)/m);
    if (fence < 0) input.fail("This Markdown has no table", 0);
    input.fail("Take away the Markdown fence around the text", fence);
  }
  const [header, ...rows] = table;
  const isPlain = !other && header.cells.length === 2 &&
    !looksLikeHeader(header.cells);
  if (named.length === 0 && !options.columns && !options.header && !isPlain) {
    input.fail(
      'No table has the columns "from" and "to": say which are the ends with ' +
        "the columns option",
      header.offset,
    );
  }
  if (other) {
    input.warn("Only the first table of edges is read", other[0].offset);
  }
  const columns = named.length > 0
    ? namedColumns(header, options, input)
    : chosenColumns(header, { ...options, header: true }, input)!;
  return readRows(() => rows, columns, options.directed, input);
}

/** Each table outside a fence, as its header and then its rows. */
function tablesIn(text: string): Row[][] {
  const tables: Row[][] = [];
  let table: Row[] | undefined;
  let above = { line: "", offset: 0 };
  let fence: string | undefined;
  for (const { 0: line, index: offset } of text.matchAll(/^.*/gm)) {
    const mark = /^\s*(`{3,}|~{3,})/.exec(line)?.[1];
    if (mark && !fence) fence = mark;
    else if (fence && mark?.startsWith(fence)) fence = undefined;
    if (fence || !line.includes("|") && !isRule(line)) table = undefined;
    else if (!isRule(line) || table && /^\W*\w|\| - \|/.test(line)) {
      const cells = cellsOf(line);
      if (cells.some(Boolean)) table?.push({ cells, offset });
    } else if (!table && above.line.includes("|")) {
      tables.push(
        table = [{ cells: cellsOf(above.line), offset: above.offset }],
      );
    }
    above = { line, offset };
  }
  return tables;
}

/** Without the marks of code, emphasis or a link around a whole cell. */
function cellsOf(line: string): string[] {
  return line.trim().replace(/^\||(?<!\\)\|$/g, "").split(/(?<!\\)\|/)
    .map((written) => {
      const cell = written.trim().replaceAll("\\|", "|");
      return /^`([^`]+)`$/.exec(cell)?.[1] ??
        (/^\*\*([^*]+)\*\*$|^\[([^\]]+)\]\([^)]*\)$/.exec(cell)?.slice(1).join(
          "",
        ) ?? cell)
          .replace(/\\([*_`[\]<>#])/g, "$1");
    });
}
