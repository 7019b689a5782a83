import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { inProject } from "./support.ts";

const files = {
  "good.gv": "graph { a }",
  "own.gv": "graph { a [owner=me] }",
  "empty.gv": "// later",
  "wide.gv": Buffer.from("\ufeffgraph {\r\n\t日本 [shape=bax]\r\n}", "utf16le"),
};

test("check gives the place, the cause and the source line", () =>
  inProject(files, ({ dotloom }) => {
    const { status, out } = dotloom("check good.gv wide.gv");
    assert.equal(status, 1);
    assert.deepEqual(out.split("\n").slice(1), [
      "  2 | \t日本 [shape=bax]",
      "    | \t            ^",
      "",
    ]);
    assert.match(out, /^wide\.gv:2:12: error: .*"box"\? \[unknown-shape\]\n/);
  }));

test("check fails on any finding that it was not told to accept", () =>
  inProject(files, ({ dotloom }) => {
    assert.equal(dotloom("check own.gv").status, 1);
    assert.equal(dotloom("check own.gv --errors-only").status, 0);
    const { status, out, err } = dotloom("check own.gv --attribute owner");
    assert.deepEqual([status, out, err], [0, "", ""]);
    assert.match(dotloom("check empty.gv").out, /^empty\.gv:1:1: .*no graph/);
  }));

test("check --json prints one array, even when a file is missing", () =>
  inProject(files, ({ dotloom }) => {
    const { status, out, err } = dotloom("check --json gone.gv wide.gv");
    assert.deepEqual([status, err], [1, "gone.gv: error: No such file\n"]);
    const [{ message, ...rest }, ...others] = JSON.parse(out);
    assert.match(message, /Unknown shape "bax"/);
    assert.deepEqual([rest, others], [{
      file: "wide.gv",
      line: 2,
      column: 12,
      endLine: 2,
      endColumn: 15,
      severity: "error",
      rule: "unknown-shape",
    }, []]);
    assert.equal(dotloom("check --json good.gv").out, "[]\n");
  }));

test("check lets no file's control characters reach the terminal", () =>
  inProject(
    { "\x1b.gv": 'graph { "\x1b[2J" [shape="\x07"] }' },
    ({ dotloom }) => {
      const { out } = dotloom("check .");
      assert.match(out, /unknown-shape/);
      assert.doesNotMatch(out, /[^\P{Cc}\n]/u);
    },
  ));

test("check tells of a misspelt node, and does not fail for it", () =>
  inProject({ "typo.gv": "graph { orders; a -- ordres }" }, ({ dotloom }) => {
    const { status, out } = dotloom("check typo.gv");
    assert.equal(status, 0);
    assert.match(out, /did you mean "orders"\? \[misspelt-node\]/);
  }));
