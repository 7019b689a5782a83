// A list of edges in CSV, TSV or words, as spreadsheets save it and people type it.
import type { RootGraph } from "../../model/graph/root_graph.ts";
import { endsAmong, type ListOptions } from "../build/columns.ts";
import { countOf, type Input } from "../input/input.ts";
import { guessColumns } from "./guess_columns.ts";
import {
  chosenColumns,
  NAME_THEM,
  namedColumns,
  soughtNames,
} from "./header.ts";
import { readDictList } from "./read_dict_list.ts";
import { readRows } from "./read_rows.ts";
import { type Row, splitRows } from "./split_rows.ts";

const SEPARATORS: Record<string, string> = {
  "\t": "tabs",
  ",": "commas",
  ";": "semicolons",
  "|": "bars",
  " ": "spaces",
};

/** How many rows, in how many characters, show the header and the separator. */
const [SAMPLE, SAMPLE_LENGTH] = [50, 2 ** 20];

const COMMENT = /[ \t]*(?:#+(?!\S)|%+(?![^ \n]))/y;

interface Sample {
  separator: string;
  rows: Row[];
}

/** `isGuess` says that nothing but its separators suggests a table. */
export function readTable(
  input: Input,
  options: ListOptions,
  isGuess = false,
): RootGraph {
  const { text } = input;
  const isComment = ({ offset }: Pick<Row, "offset">): boolean => {
    COMMENT.lastIndex = offset;
    return COMMENT.test(text);
  };
  // Excel's own way to state the separator.
  const [said = "", stated] = /^\s*"?sep=(.)"?[\t,;]*(?![^\n])/i.exec(text) ??
    [];
  const top = topComments(text, said.length, isComment);
  const listed = readDictList(input, top, options.directed);
  if (listed) return listed;
  const samples = (stated ? [stated] : Object.keys(SEPARATORS))
    .map((separator) => ({ separator, rows: sample(text, separator, top) }));
  const found = findHeader(samples, options);
  const data = samples.map(({ separator, rows }) => ({
    separator,
    rows: rows.filter(({ offset }) => offset >= top),
  }));
  const separator = found?.separator ?? stated ?? chooseSeparator(data, input);
  const between = separator === " " ? " " : separator.replace(/[^\0-\x7f]/, "");
  input.addFields(countOf(text, `\n${between}`));

  // Further down, a line that starts so may well be data: "# of items,total".
  const isNote = (row: Row): boolean =>
    isComment(row) &&
    (separator === " " || row.cells.length === 1 ||
      isComment({ offset: 0 }) && separator === "\t");
  function* rowsFrom(start: number): Generator<Row> {
    for (const row of splitRows(text, separator)) {
      if (row.offset < start || isNote(row)) continue;
      const note = separator === " " ? row.cells.indexOf("#", 2) : -1;
      if (note > 0) row.cells.length = note;
      yield row;
    }
  }
  const rows = data.find((it) => it.separator === separator)!.rows
    .filter((row) => !isNote(row));
  const comments = text.slice(said.length, top);
  const columns = found
    ? namedColumns(found.row, options, input)
    : chosenColumns(rows[0], options, input) ??
      guessColumns({ rows, comments, isGuess }, options, input);
  const title = found &&
    rows.find(({ cells, offset }) =>
      cells[0] && cells[1] && offset < found.row.offset
    );
  if (title) {
    const message = "This is above the header, so it is taken for a title";
    input.warn(message, title.offset);
  }
  // As the headers of SNAP and KONECT say it.
  const isUndirected = /^(# Undirected\b|% sym\b)/im.test(comments);
  if (/^% bip\b/.test(comments.trim())) {
    input.warn(
      "Its two sides may number their nodes alike, which merges them",
      0,
    );
  }
  const start = Math.max(top, columns.start);
  const directed = options.directed ?? (isUndirected ? false : undefined);
  return readRows(() => rowsFrom(start), columns, directed, input);
}

/** Where the comments at the top end. */
function topComments(
  text: string,
  from: number,
  isComment: (row: { offset: number }) => boolean,
): number {
  const line = /\s*(.*)/y;
  let end = line.lastIndex = from;
  for (let words; (words = line.exec(text)![1]); end = line.lastIndex) {
    // "#a,#b" is an edge, and "#!/bin/sh" or "%made on Monday" is none.
    const isNoEdge = /^[#%][^\t,;|]*$/.test(words) &&
      (words.split(/ +/).length !== 2 ||
        isComment({ offset: line.lastIndex + 1 }));
    if (!isNoEdge && !isComment({ offset: line.lastIndex - words.length })) {
      break;
    }
  }
  return end;
}

function sample(text: string, separator: string, top: number): Row[] {
  const end = top + SAMPLE_LENGTH;
  const rows: Row[] = [];
  let count = 0;
  // A header may be the last of the comments.
  const start = top && text.lastIndexOf("\n", top - 1) + 1;
  const from = top - start > SAMPLE_LENGTH ? top : start;
  for (const row of splitRows(text.slice(from, end), separator)) {
    row.offset += from;
    if (row.badQuote !== undefined) row.badQuote += from;
    rows.push(row);
    if (row.offset >= top && ++count === SAMPLE) break;
  }
  return rows;
}

/** The row that names the ends. */
function findHeader(
  samples: Sample[],
  options: ListOptions,
): { separator: string; row: Row } | undefined {
  if (options.header === false) return undefined;
  const sought = soughtNames(options);
  for (const { separator, rows } of samples) {
    const data = rows.filter(({ cells }) => !/^[#%]+$/.test(cells[0]));
    // Among words, "from" and "to" may well be part of a title.
    const row = data.find(({ cells }, index) =>
      endsAmong(cells, sought).length > 0 &&
      (separator !== " " ||
        index === 0 && data[1]?.cells.length === cells.length)
    );
    if (row) return { separator, row };
  }
}

/** The separator that parts the most rows. No id is likely to hold a tab. */
function chooseSeparator(samples: Sample[], input: Input): string {
  const { rows } = samples.at(-1)!;
  const [best, next] = samples.map(({ separator, rows }) => ({
    separator,
    rows,
    parted:
      rows.filter(({ cells, badQuote }) =>
        cells.length > 1 && !badQuote && !/^[#%] /.test(cells[0])
      ).length,
  })).filter(({ separator, parted }) => parted > 0 && separator !== " ")
    .sort((one, other) => other.parted - one.parted);
  if (best && best.separator !== "\t" && best.parted === next?.parted) {
    const [one, other] = [best, next].map((it) => SEPARATORS[it.separator]);
    input.fail(
      `The columns could be parted by ${one} or by ${other}: add ${NAME_THEM}`,
      best.rows[0].offset,
    );
  }
  if (best) return best.separator;
  return rows[0]?.cells.length > 1 ? " " : ",";
}
