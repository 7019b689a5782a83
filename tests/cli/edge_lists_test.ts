import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { readEdgeList } from "../../cli/edge_lists/read_edge_list.ts";
import { edgesOf } from "../../query/mod.ts";
import { arrowsOf, idsOf } from "../query/support.ts";

const read = (text, file = "<stdin>", warn = assert.fail) =>
  readEdgeList(file, Buffer.from(text), warn);

test("an edge list is read however it was saved", () => {
  for (
    const text of [
      "a,b\nb,é",
      "\ufefffrom,to\r\na,b\r\n\r\n,\r\nb,é\r\n",
      "Imports of March;;\n;;\n;SOURCE;Target\n;a;b\n;b;é\n",
      'To\tFrom\rb\ta\r"é"\t b \r',
      "sep=|\na|b\nb|é\n",
      "# exported today\na b\nb   é\n",
      "from, to\na, b\nfrom, to\nb, é\n",
      Buffer.from("\ufeffa\tb\nb\té\n", "utf16le"),
      Buffer.from("a;b\nb;é\n", "latin1"),
      '[["from", "to"], ["a", "b"], ["b", "é"]]',
      '[{ "Source": "a", "Target": "b" }, { "from": "b", "to": "é" }]',
      '\ufeff{\n  "a": [\n    "b"\n  ],\n  "b": ["é"]\n}',
    ]
  ) assert.deepEqual(arrowsOf(read(text)), ["a>b", "b>é"], String(text));
});

test("further columns are attributes, and long numbers keep their digits", () => {
  const [edge] = edgesOf(
    read('from,to,Label,color,team\n"x,1",y,"say ""hi""",,red'),
  );
  assert.deepEqual(edge, {
    tail: "x,1",
    head: "y",
    attributes: { label: 'say "hi"', team: "red" },
  });
  const ids = ["9007199254740993", "9007199254740992"];
  assert.deepEqual(idsOf(read(`[[${ids}]]`)), ids);
});

test("a decimal comma is a point, in the attributes that are numbers", () => {
  const [{ attributes }] = edgesOf(
    read("from;to;penwidth;arrowsize;label\na;b;1,5;0,125;2,5"),
  );
  assert.deepEqual(attributes, {
    penwidth: "1.5",
    arrowsize: "0.125",
    label: "2,5",
  });
});

test("DOT is left to its parser, under any name and even if broken", () => {
  for (const text of ['/* a,b */ digraph "x" {\nfrom -> to }', "graph{}"]) {
    assert.equal(read(text, "edges.csv"), undefined);
  }
  for (const text of ["digrph { a, b }", "a -> b;\nb -> c;", "", "hello"]) {
    assert.equal(read(text), undefined);
  }
});

test("what is ambiguous is refused, with its cause and line", () => {
  for (
    const [text, line, message] of [
      ["a,b;c\nd,e;f", 1, /commas or by semicolons/],
      ["\nparent,child\na,b", 2, /looks like a header/],
      ["x,y\n1,2\n2,3", 1, /looks like a header/],
      ["Imports\na,b\nb,c", 1, /if it is a title/],
      ["a,b\nb,c,d", 2, /more than two cells/],
      ["from,to\na,b\nc", 3, /nothing under "to"/],
      ["from,to\r\na,b\r\nc,d,e", 3, /3 cells, and the header has 2/],
      ['from,to\na,b\n"c,d\ne,f', 3, /quote does not close/],
      ["from,to,source,target\na,b,c,d", 1, /The ends could be/],
      ["from,to,To\na,b,c", 1, /Two columns are named "To"/],
      ["from;to;weight\na;b;1,234", 2, /"1,234" could mark decimals/],
      ["from;to;weight\na;b;1.234,5", 2, /decimals or thousands/],
      ['[["a", "b"],\n ["c"]]', 2, /a list of 1/],
      ['{"a": [],\n "b": "c"}', 2, /"b": Expected a list/],
      ['{"a": [],\n "a": ["c"]}', 2, /has an entry already/],
      ['[["a", "b"],\n]', 2, /Not JSON/],
    ]
  ) {
    assert.throws(() => read(text), (error) => {
      assert.match(error.message, message);
      return error.place.line === line;
    }, text);
  }
});

test("a row that is not taken for an edge gets a warning", () => {
  const warnings = [];
  const warn = (message, { line }) => warnings.push(`${line}: ${message}`);
  const graph = read("Imports,March\nfrom,to\na,b\nTotal,\n", "a.csv", warn);
  assert.deepEqual(idsOf(graph), ["a", "b", "Total"]);
  assert.match(
    warnings.join("\n"),
    /^1: .*a title\n4: .*just the node "Total"$/,
  );
});
