import assert from "node:assert/strict";
import { test } from "node:test";
import { inProject } from "./support.ts";

const FILES = {
  "flow.mmd": "flowchart LR\n  a --> b{B?}\n",
  "flow.graphml":
    '<graphml><graph><node id="a"/><node id="b"><desc>;</desc></node>' +
    '<edge source="a" target="b"/></graph></graphml>',
  "edges.csv": "a,b\n",
  "edges.md": "# Edges\n\n| from | to |\n|---|---|\n| a | b |\n",
  "header.csv": "Service,Database\napi,pg\n",
};

const isClean = (svg) => /<svg/.test(svg) && !/Times/.test(svg);

test("render draws each format in the clean look, and writes Mermaid", () =>
  inProject(FILES, ({ dotloom, read }) => {
    const drawn = dotloom(
      "render flow.mmd edges.md -Tsvg -Tmermaid -Grankdir=RL -o out/",
    );
    assert.equal(drawn.status, 0, drawn.err);
    assert.ok(isClean(read("out/flow.svg")) && isClean(read("out/edges.svg")));
    assert.equal(
      read("out/flow.mmd"),
      'flowchart RL\n  a\n  b{"B?"}\n  a --> b\n',
    );
    assert.match(dotloom("render edges.md --look classic").out, /Times/);
  }));

test("query prints a list's DOT without a look, and draws it with one", () =>
  inProject(FILES, ({ dotloom }) => {
    assert.equal(
      dotloom("query edges.csv").out,
      'digraph {\n  "a" -> "b";\n}\n',
    );
    assert.ok(
      isClean(dotloom("query -Tsvg", { input: FILES["flow.graphml"] }).out),
    );
    const piped = dotloom("query --from csv --undirected -Tmermaid", {
      input: "(a,b\n",
    });
    assert.match(piped.out, /^ {2}a --- b$/m);
    assert.equal(dotloom("diff edges.csv edges.md").status, 0);
  }));

test("messages name the place, and the flags that settle the matter", () =>
  inProject(FILES, ({ dotloom }) => {
    assert.match(
      dotloom("query header.csv").err,
      /^header\.csv:1:1: warning: .*--header or --no-header\n {2}1 \| Service/,
    );
    const turned = dotloom("query header.csv --columns Database,Service");
    assert.deepEqual([turned.out, turned.err], [
      'digraph {\n  "pg" -> "api";\n}\n',
      "",
    ]);
    assert.match(
      dotloom("render", { input: "hello" }).err,
      /graphml\. To name one, use --from/,
    );
    assert.match(
      dotloom("render", { input: "graph TD\r\n a --> b(" }).err,
      /^<stdin>:2:9: error: .*\n {2}2 \| {2}a --> b\(\n/,
    );
    assert.equal(dotloom("view --from xls edges.csv").status, 2);
  }));

test("a table that a small heap cannot hold is refused", () => {
  const flag = "--max-old-space-size=128";
  const env = { NODE_OPTIONS: flag, DENO_V8_FLAGS: flag };
  const files = {
    "words.txt": "a b\n".repeat(1e6),
    "row.csv": `a,b${",".repeat(15e6)}`,
  };
  return inProject(files, ({ dotloom }) => {
    for (const name in files) {
      assert.match(
        dotloom(`query --stats ${name}`, { env }).err,
        /raise --max-elements/,
      );
    }
  });
});
