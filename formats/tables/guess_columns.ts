// The columns of a table without a header: two ends, and perhaps a weight.
import {
  endsAmong,
  isMatrix,
  type ListOptions,
  looksLikeHeader,
  MATRIX,
} from "../build/columns.ts";
import { attributeFor, NUMBER } from "../build/fields.ts";
import { WHAT_IS_READ } from "../input/format.ts";
import type { Input } from "../input/input.ts";
import { type Columns, NAME_THEM } from "./header.ts";
import type { Row } from "./split_rows.ts";

/** The top of a table. */
interface Top {
  rows: Row[];
  comments: string;
  /** Whether it may be no table at all. */
  isGuess: boolean;
}

/** What a comment calls the first column, if it names them all. */
const FIRST = /^(from|source|src|node.?1|u$)/i;

const COMMON_HEADING =
  /^(id|name|key|value|type|service|database|user|group|task|item|component|file|class|start|end|left|right|before|after|sender|recipient|owner|client|server|uses|calls)s?$/i;

export function guessColumns(
  top: Top,
  options: ListOptions,
  input: Input,
): Columns {
  const { rows, isGuess } = top;
  const [{ cells, offset }] = rows;
  const doubt = isGuess ? `\n${WHAT_IS_READ}` : "";
  const tooMany = () =>
    `This row has more than two cells: add ${NAME_THEM}${doubt}`;
  if (isGuess && isOtherText(rows)) {
    input.fail(`This does not look like a list of edges${doubt}`, offset);
  }
  const header = options.header === false ? undefined : headerAmong(rows);
  if (header) {
    input.fail(
      "This looks like a header: say which columns are the ends with the " +
        'columns option, or name them "from" and "to"',
      header.offset,
    );
  }
  if (isMatrix(rows.map((row) => row.cells))) input.warn(MATRIX, offset);
  const isLabelled = !cells[0] && cells.length > 2 &&
    cells.slice(1).every((name, at) =>
      at + 1 >= rows.length || name === rows[at + 1].cells[0]
    );
  if (isLabelled && rows.length > 2) {
    input.fail("This is an adjacency matrix: give a row for each edge", offset);
  }
  // A sheet's table need not start in its first column.
  const from = Math.min(...rows.map(({ cells }) => cells.findIndex(Boolean)));
  if (!cells[from] || !cells[from + 1]) {
    input.fail(
      "An edge needs two cells, and this row has one: if it is a title, put " +
        `below it ${NAME_THEM}${doubt}`,
      offset,
    );
  }
  const named = from === 0 ? namesInComment(top) : undefined;
  const [ends = [from, from + 1]] = endsAmong(named ?? []);
  const isWeighted = rows.every(({ cells }) => isWeight(cells[from + 2] ?? ""));
  return {
    from: ends[0],
    to: ends[1],
    names: named?.map(attributeFor) ?? Array(from + 2).fill(""),
    start: 0,
    tooMany,
    readRest: ([weight, ...more]) =>
      !named && isWeighted && isWeight(weight) && !more.some(Boolean)
        ? { weight }
        : undefined,
    suspect: options.header === undefined && !named && standsOut(rows, from)
      ? rows[0]
      : undefined,
  };
}

function isWeight(cell: string): boolean {
  return NUMBER.test(cell.replace(",", "."));
}

/** Code, settings, prose and bullets have separators too. */
function isOtherText(rows: Row[]): boolean {
  const count = (cell: string, signs: RegExp) => cell.match(signs)?.length ?? 0;
  const isCode = (cell: string) =>
    / = |^<\w+[ >].*<\//.test(cell.slice(0, 500)) ||
    count(cell, /[([{]/g) !== count(cell, /[)\]}]/g);
  const isSign = (cell = "") => /^([=:*+>-]|[:=]=|=>|\d+\.)$/.test(cell);
  const isSentence = (cells: string[]) =>
    /^\p{Ll}.*[.!?]$/u.test(cells.at(-1)!) && /^\p{Lu}/u.test(cells[0]);
  return rows.slice(0, 2).every(({ cells }) => cells.some(isCode)) ||
    [0, 1].some((at) => rows.every(({ cells }) => isSign(cells[at]))) ||
    rows.every(({ cells }) => isSentence(cells));
}

/** A row that surely names the columns, though not in words that say which is which. */
function headerAmong(rows: Row[]): Row | undefined {
  const header = rows.slice(0, 5).find(({ cells }) => cells[1]);
  const isNumbers = ({ cells }: Row): boolean =>
    /^[\d.]+$/.test(cells.join(""));
  const isAboveNumbers = header === rows[0] && rows.length > 2 &&
    rows.slice(1).every(isNumbers) &&
    !header.cells.some((cell) => /^[\d.]+$/.test(cell));
  return isAboveNumbers || header && looksLikeHeader(header.cells)
    ? header
    : undefined;
}

/** Whether the first row is unlike the others. */
function standsOut([first, ...others]: Row[], from: number): boolean {
  const endsOf = ({ cells }: Row) => cells.slice(from, from + 2);
  const names = endsOf(first);
  const ids = others.flatMap(endsOf);
  if (others.length === 0 || !names.every((name) => /^\D{2,}\d?$/.test(name))) {
    return false;
  }
  const formOf = (id: string) =>
    [/^\p{Lu}/u, /\p{Ll}/u, /\d/, /[./@]/].map((sign) => sign.test(id)).join();
  const forms = new Set(ids.map(formOf));
  const isIsland = new Set(ids).size < ids.length;
  return isIsland || names.every((name) => !forms.has(formOf(name))) ||
    names.some((name) => COMMON_HEADING.test(name));
}

/** SNAP's `# FromNodeId ToNodeId Sign`. */
function namesInComment({ comments, rows }: Top): string[] | undefined {
  const line = comments.slice(comments.lastIndexOf("\n") + 1).slice(0, 1000);
  const names = line.replace(/^[\s#%]+/, "").trim()
    .split(/\S\t+\S/.test(line.slice(2)) ? /\s*\t\s*/ : /[\s,;|]+/);
  const width = rows[0].cells.findLastIndex(Boolean) + 1;
  const namesEnds = FIRST.test(names[0]) || endsAmong(names).length > 0;
  return namesEnds && names.length === width ? names : undefined;
}
