// What NetworkX's `write_edgelist` writes: `a b {'weight': 3}`, whose end is Python.
import type { RootGraph } from "../../model/graph/root_graph.ts";
import { countOf, type Input } from "../input/input.ts";
import { readRows } from "./read_rows.ts";
import type { Row } from "./split_rows.ts";

const LINE = /^(\S+) (\S+) (\{(?:'.*)?\}) *$/;

/** Gives nothing unless the line at `start` is such a one. */
export function readDictList(
  input: Input,
  start: number,
  directed: boolean | undefined,
): RootGraph | undefined {
  const text = input.text.slice(start);
  if (!LINE.test(/\S.*|$/.exec(text)![0])) return undefined;
  input.addFields(countOf(text, "\n: "));
  const reason =
    "Expected two ids and a dict of plain values, as NetworkX writes them";
  function* rows(): Generator<Row> {
    for (const { 0: line, index } of text.matchAll(/\S.*/g)) {
      const offset = start + index;
      const cells = LINE.exec(line)?.slice(1);
      if (cells) yield { cells, offset };
      else if (line[0] !== "#") input.fail(reason, offset);
    }
  }
  const columns = {
    from: 0,
    to: 1,
    names: ["", ""],
    start,
    tooMany: () => reason,
    readRest: readDict,
  };
  return readRows(rows, columns, directed, input);
}

function readDict([dict]: string[]): Record<string, unknown> | undefined {
  const json = dict.replace(
    /'((?:[^'\\]|\\.)*)'|"(?:[^"\\]|\\.)*"|True|False|None|[()]/g,
    (token, inner?: string) =>
      inner !== undefined
        ? `"${
          inner.replace(/\\.|"/g, (it) =>
            it === "\\'" ? "'" : it === '"' ? '\\"' : it)
        }"`
        : {
          True: "true",
          False: "false",
          None: "null",
          "(": "[",
          ")": "]",
        }[token] ?? token,
  );
  try {
    return json.includes("\\u0000") ? undefined : JSON.parse(json);
  } catch {
    return undefined;
  }
}
