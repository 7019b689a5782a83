// Which of a table's columns, or of a row's fields, are an edge's ends.

const ENDS = [["from", "to"], ["source", "target"]];

/** Names for the two ends that other tools write, whose direction we cannot know. */
const HEADING =
  /^#?(from|to|source|target|src|dst|dest(ination)?|origin|tail|head|parent|child|caller|callee|import(s|er|ed)|module|package|requires|dependen(t|cy)|depends.?on|predecessor|successor|manager|employee|(node|vertex).?[12ab])([ _.-]?(id|name|node|nodeid))?$/i;

/** What a user may say of a list of edges, and of any other graph. */
export interface ListOptions {
  /**
   * Whether the edges have a direction.
   *
   * @default What the file says, or else `true`.
   */
  directed?: boolean;
  /**
   * Whether a table's first row names its columns.
   *
   * @default Whether a row has "from" and "to", or "source" and "target".
   */
  header?: boolean;
  /**
   * The two columns that hold the ends, by their names or their numbers from 1. Or,
   * with "from" and "to" among them, a name for each column in turn.
   */
  columns?: readonly string[];
}

/** The places of each pair of names that could be the ends. `chosen` is the user's. */
export function endsAmong(
  names: readonly string[],
  chosen?: readonly string[],
): [number, number][] {
  const plain = (name: string) => name.replace(/^#/, "").trim().toLowerCase();
  const lower = names.map(plain);
  return (chosen ? [chosen.map(plain)] : ENDS)
    .map(([from, to]): [number, number] => [
      lower.indexOf(from),
      lower.indexOf(to),
    ])
    .filter((places) => !places.includes(-1));
}

/** Why these names do not say which are the ends, if they name too many. */
export function rivalEnds(
  names: readonly string[],
  chosen?: readonly string[],
): string | undefined {
  const [first, second] = endsAmong(names, chosen);
  if (!second) return undefined;
  const [one, other] = [first, second].map((places) =>
    places.map((at) => `"${names[at]}"`).join(" and ")
  );
  return `The ends could be ${one}, or ${other}: pick a pair with the columns option`;
}

/** Whether a row is likelier to name its columns than to be an edge. */
export function looksLikeHeader(cells: string[]): boolean {
  return cells.filter((cell) => HEADING.test(cell)).length >= 2;
}

export const MATRIX =
  "This may be an adjacency matrix, but each row is read as an edge";

/** Whether rows that would pass for weighted edges are as well the matrix of three nodes. */
export function isMatrix(rows: unknown[]): boolean {
  return rows.length === 3 &&
    rows.every((row, at) =>
      Array.isArray(row) && row.length === 3 && /^0(\.0*)?$/.test(row[at])
    );
}
