import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { readGraph } from "../../formats/mod.ts";
import { edgesOf } from "../../query/mod.ts";
import { arrowsOf, idsOf } from "../query/support.ts";
import { assertRefused, meaningOf, read, readWarned } from "./support.ts";

test("an edge list is read however it was saved", () => {
  for (
    const text of [
      "a,b\nb,é",
      "\ufefffrom,to\r\na,b\r\n\r\n,\r\nb,é\r\n",
      "Imports of March;;\n;;\n;SOURCE;Target\n;a;b\n;b;é\n",
      'To\tFrom\rb\ta\r"é"\t b \r',
      "sep=|\na|b\nb|é\n",
      "# exported today\na b\nb   é\n",
      "from, to\na, b\nb, é\n",
      "  a b\n  b é\n",
      "\ta\tb\n\tb\té\n",
      "# from,to\na,b\n# a note\nb,é\n",
      "% asym unweighted\n% 2 3 3\na b\nb é # the last\n",
      '#/usr/bin/export --all\n#\n# a 5" disk, and more\na\tb\nb\té\n',
      "from to\n---- --\na b\nb é\n",
      "| from | to |\n|---|:-:|\n| a | b |\n| `b` | **é** |\n",
      "# Imports\n\nAs of March, roughly.\n\nTo | From\n-- | --\nb | a\né | b\n\nEnd.",
      " from | to\n------+----\n a | b\n b | é\n(2 rows)\n",
      '{"from":"a","to":"b"}\r\n\r\n{"from":"b","to":"é"}\r\n',
      '{ "from": ["a", "b"], "to": ["b", "é"] }',
      '{"source":{"0":"a","1":"b"},"target":{"0":"b","1":"é"}}',
      "a: b\nb: é\n",
      "# deps\n---\na: [b]\nb:\n  - é\né:\n",
      "- from: a\n  to: b\n- [b, é]\n",
      Buffer.from("\ufeffa\tb\nb\té\n", "utf16le"),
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

test("bytes that are not UTF-8 are read as Windows-1252, with a warning", () => {
  const { graph, warnings } = readWarned(
    Buffer.from("a;b\r\nb;é\r\n", "latin1"),
  );
  assert.deepEqual(arrowsOf(graph), ["a>b", "b>é"]);
  assert.match(warnings.join(), /^2: The byte 0xE9 is not UTF-8, so .* UTF-8$/);
});

test("ids that look like syntax are ids", () => {
  for (
    const [text, ...arrows] of [
      ["graph #1,b\nb,c", "graph #1>b", "b>c"],
      ["#a,#b\nb,#c", "#a>#b", "b>#c"],
      ["%1 %2\n%2 %3", "%1>%2", "%2>%3"],
      ["a,b\n# of items,b", "a>b", "# of items>b"],
      ["pie crust\ncrust flour", "pie>crust", "crust>flour"],
      ['from\tto\n5" disk\t"big" drive', '5" disk>"big" drive'],
      ['from\tto\n"a\tb\nc\t5"', '"a>b', 'c>5"'],
      ['from\tto\n"two\nlines"\t"say ""hi"""', 'two\nlines>say "hi"'],
      ["| from | to |\n|-|-|\n| a\\|b | - |", "a|b>-"],
      ["007: [1.10, no]\nno: [007]", "007>1.10", "007>no", "no>007"],
      ['{"source": ["target"], "target": []}', "source>target"],
      ['{"nodes": ["edges"], "edges": ["x"]}', "nodes>edges", "edges>x"],
      ['{"2": [1], "1": [0]}', "2>1", "1>0"],
    ]
  ) assert.deepEqual(arrowsOf(read(text)), arrows, text);
});

test("a third column is a weight, unless a comment names it", () => {
  for (
    const [text, attributes] of [
      ["a b 1.5\nb c 3", { weight: "1.5" }],
      ["a,b,2\nb,c,3", { weight: "2" }],
      ['[["a", "b", 2]]', { weight: 2 }],
      ["# FromNodeId\tToNodeId\tSign\na\tb\t-1", { Sign: "-1" }],
      ["# From node\tTo node\tIts sign\t\na\tb\t-1\t", { "Its sign": "-1" }],
      ["# to from label\nb a x\nc b y", { label: "x" }],
      [`a b {'weight': 2, 'label': "it's, ok", 'x': None}`, {
        weight: 2,
        label: "it's, ok",
      }],
      ["a b 1217567877\nb c 1217567878", { data_weight: "1217567877" }],
    ]
  ) {
    assert.deepEqual(edgesOf(read(text))[0], {
      tail: "a",
      head: "b",
      attributes,
    });
  }
});

test("the file says whether edges have a direction, unless the user does", () => {
  const typed = (...types) =>
    `Source,Target,Type\n${types.map((type) => `a,b,${type}`).join("\n")}`;
  assert.equal(read(typed("Undirected", "undirected")).directed, false);
  assert.equal(read(typed("Undirected"), { directed: true }).directed, true);
  assert.equal(read(typed("Undirected", "friend")).directed, true);
  assert.deepEqual(
    edgesOf(read(typed("Directed", "Undirected"))).map((it) =>
      it.attributes.dir
    ),
    [undefined, "none"],
  );
  assert.equal(read("# Undirected graph: x\n1 2\n2 3").directed, false);
  assert.equal(read("% sym unweighted\n1 2\n2 3").directed, false);
  for (
    const text of ["a,b", '[["a","b"]]', "graph TD;a-->b", "digraph{a->b}"]
  ) {
    assert.match(read(text, { directed: false }).toDot(), /"?a"? -- "?b"?;/);
  }
});

test("the options say which row is the header, and which columns are the ends", () => {
  const text = "Service,Database,Label\napi,pg,x";
  const edge = (text, options) => meaningOf(read(text, options)).edges;
  const [plain, turned] = [["api", "pg"], ["pg", "api"]]
    .map(([tail, head]) => [{ tail, head, label: "x" }]);
  assert.deepEqual(edge(text, { header: true }), plain);
  assert.deepEqual(edge(text, { columns: ["database", "Service"] }), turned);
  assert.deepEqual(edge(text, { header: true, columns: ["2", "1"] }), turned);
  assert.deepEqual(
    edge("api pg x", { columns: ["to", "from", "label"] }),
    turned,
  );
  assert.deepEqual(
    edge('[{"u":"api","v":"pg","label":"x"}]', { columns: ["u", "v"] }),
    plain,
  );
  assert.deepEqual(arrowsOf(read("from,to\nparent,child", { header: false })), [
    "from>to",
    "parent>child",
  ]);
});

test("DOT is DOT under any name, and broken DOT is told so", () => {
  for (
    const text of [
      '/* a,b */ digraph "x" # c\n{\nfrom -> to }',
      "graph TD{from--to}",
    ]
  ) {
    const graph = read(text, { filename: "edges.csv" });
    assert.deepEqual(idsOf(graph), ["from", "to"]);
    assert.equal(graph.get("look"), undefined);
  }
  assertRefused([["digrph { a, b }", 1, /digraph/], [
    "a -> b;\nb -> c;",
    1,
    /digraph/,
  ]]);
});

test("text with separators but no sign of a graph is refused, naming the formats", () => {
  const formats = /dot, mermaid, csv.*the format option/;
  assertRefused([
    "hello",
    "Dear Ada, how are you?\nWell, see you soon.",
    "One, two, three\nand so on",
    "width = 100\nheight = 200",
    "let a = 1; let b = 2",
    "print(a, b)\nprint(b, c)",
    "* apples\n* pears",
    "<html><body>a; b</body></html>",
    '<?xml version="1.0"?><gexf><graph/></gexf>',
    "graph [\n  node [\n    id 1\n  ]\n]",
    "*Vertices 2\n*Arcs\n1 2",
    "%%MatrixMarket matrix coordinate pattern general\n3 3 1\n1 2",
    "PK\x03\x04\0\0",
  ].map((text) => [text, 1, formats]));
  assertRefused([
    ["name: shop\nversion: 1", 1, /holds no graph/],
    ['{"name": "shop", "private": true}', 1, /holds no graph/],
  ]);
  assert.deepEqual(arrowsOf(read("f(a, b)", { format: "csv" })), ["f(a>b)"]);
});

test("what is ambiguous is refused, with its cause and line", () =>
  assertRefused([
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
    ['{"from": ["a", "b"],\n "to": ["c"]}', 2, /differ in length/],
    ['["a", "b"]\n["b", c]', "2:7", /Not JSON/],
    ["a: [b]\nb: [c\n", 3, /Not YAML/],
    ["a: [b]\na: [c]", 2, /has an entry already/],
    ["a: [b]\nb: [[c]]", 2, /An id is a string/],
    ["| a | b | c |\n|-|-|-|\n| 1 | 2 | 3 |", 1, /columns option/],
    ["```csv\na,b\n```", 1, /Markdown fence/],
    ["a,b\nc,d", 1, /No header has the columns "u" and "v"/, {
      columns: ["u", "v"],
    }],
  ]));

test("a row that may be something else than it is taken for gets a warning", () => {
  for (
    const [text, ids, pattern] of [
      [
        "Imports,March\nfrom,to\na,b\nTotal,\n",
        "a b Total",
        /^1: .*a title\n4: .*just the node "Total"$/,
      ],
      [
        "from,to\na,b\nfrom,to",
        "a b",
        /^3: This row repeats the header[^\n]*$/,
      ],
      [
        "Service,Database\napi,pg",
        "Service Database api pg",
        /^1: .*may be a header/,
      ],
      [
        "app,store\napi,pg\nweb,api",
        "app store api pg web",
        /^1: .*may be a header/,
      ],
      ["Ada,Bo\nCy,Di", "Ada Bo Cy Di", /^$/],
      ["Web,Db\napi,pg\napi,Db", "Web Db api pg", /^$/],
    ]
  ) {
    const { graph, warnings } = readWarned(text);
    assert.equal(idsOf(graph).join(" "), ids);
    assert.match(warnings.join("\n"), pattern);
  }
});

test("a wrong argument or option is named", () => {
  assert.throws(() => readGraph({}), /text or bytes, not/);
  assert.throws(
    () => readGraph("a,b", { direct: true }),
    /did you mean "directed"/,
  );
  assert.throws(
    () => readGraph("a,b", { format: "grapml" }),
    /did you mean "graphml"/,
  );
  assert.throws(
    () => readGraph("a,b", { header: 1 }),
    /header must be a boolean/,
  );
  assert.throws(
    () => readGraph("a,b", { columns: "a,b" }),
    /columns must be a list/,
  );
});
