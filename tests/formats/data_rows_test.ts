// Rows in JSON and YAML are read as those of a table are.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertRefused, meaningOf, read, readWarned } from "./support.ts";

const asCsv = (rows) => rows.map((row) => row.join()).join("\n");

test("arrays have a header and columns as a table does", () => {
  const calls = [["caller", "callee"], ["a", "b"]];
  const ba = { tail: "b", head: "a" }, ab = { tail: "a", head: "b" };
  for (
    const [rows, options, edges] of [
      [[["Target", "Source"], ["a", "b"]], {}, [ba]],
      [[["from", "to", "Label"], ["a", "b", "x"]], {}, [{ ...ab, label: "x" }]],
      [calls, { header: true }, [ab]],
      [calls, { columns: ["callee", "caller"] }, [ba]],
      [calls, { header: true, columns: ["2", "1"] }, [ba]],
      [[["a", "b"]], { columns: ["2", "1"] }, [ba]],
      [[["a", "b", "x"]], { columns: ["to", "from", "label"] }, [{
        ...ba,
        label: "x",
      }]],
      [[["from", "to"]], { header: false }, [{ tail: "from", head: "to" }]],
    ]
  ) {
    for (const text of [JSON.stringify(rows), asCsv(rows)]) {
      assert.deepEqual(meaningOf(read(text, options)).edges, edges, text);
    }
  }
  assert.match(
    readWarned(JSON.stringify(calls)).warnings[0],
    /may be a header/,
  );
  assertRefused([
    ['[["a","b"]]', 1, /No header has/, { columns: ["x", "y"] }],
    ['[["from","to"],\n["a","b","c"]]', 2, /3 cells/],
  ]);
});

test("a field says whether an edge has a direction", () => {
  for (
    const [name, line, arrow] of [["Type", "Undirected", "Directed"], [
      "directed",
      false,
      true,
    ], ["Directed", "FALSE", "TRUE"]]
  ) {
    const texts = (...kinds) => [
      JSON.stringify(
        kinds.map((kind) => ({ from: "a", to: "b", [name]: kind })),
      ),
      asCsv([["from", "to", name], ...kinds.map((kind) => ["a", "b", kind])]),
    ];
    for (const text of texts(line, line)) {
      assert.equal(read(text).directed, false, text);
    }
    for (const text of texts(arrow, line)) {
      const [first, second] = meaningOf(read(text)).edges;
      assert.deepEqual([first.dir, second.dir, second.directed], [
        undefined,
        "none",
        "false",
      ], text);
    }
  }
});

test("what may be no list of edges is not read in silence", () => {
  const matrix = [[0, 1, 0], [1, 0, 1], [0, 1, 0]];
  for (
    const [text, warning] of [
      [JSON.stringify(matrix), /adjacency matrix/],
      [asCsv(matrix), /adjacency matrix/],
      ['{"nodes":["a","b"]}', /"nodes" is read as a node/],
      [
        '{"nodes":["a","b"],"links":[["a","b"]],"edges":[["b","a"]]}',
        /"links" and "edges"/,
      ],
    ]
  ) assert.match(readWarned(text).warnings.join(), warning);
  assertRefused([[",a,b\na,0,1\nb,1,0\n", 1, /adjacency matrix/]]);
});
