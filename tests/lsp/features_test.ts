// Each feature, on a text in which `‸` is the cursor.
import assert from "node:assert/strict";
import { test } from "node:test";
import { TextDocument } from "vscode-languageserver-textdocument";
import { DotDocument } from "../../lsp/document.ts";
import { colorPresentations, colors } from "../../lsp/features/colors.ts";
import { completion } from "../../lsp/features/completion.ts";
import { diagnostics } from "../../lsp/features/diagnostics.ts";
import { folding } from "../../lsp/features/folding.ts";
import { formatting } from "../../lsp/features/formatting.ts";
import { hover } from "../../lsp/features/hover.ts";
import { outline } from "../../lsp/features/outline.ts";
import { quickFixes } from "../../lsp/features/quick_fixes.ts";
import { definition, references } from "../../lsp/features/references.ts";
import { prepareRename, rename } from "../../lsp/features/rename.ts";
import { mutate } from "../support/mutate.ts";
import { seeded } from "../support/random.ts";
import { randomDot } from "../support/random_dot.ts";
import { needs } from "../support/needs.ts";

const URI = "file:///a.gv";

/** The document and the cursor's position. */
function open(marked) {
  const lines = TextDocument.create(URI, "dot", 1, marked.replace("‸", ""));
  return [new DotDocument(lines), lines.positionAt(marked.indexOf("‸"))];
}

const apply = ({ lines }, edits) => TextDocument.applyEdits(lines, edits);
const labels = (marked) =>
  completion(...open(marked)).items.map(({ label }) => label);

test("findings count UTF-16 columns, and lines however they end", () => {
  const [document] = open('graph {\r\n"🙂" [colour=red]\r a -- ;\n}');
  assert.deepEqual(
    diagnostics(document).map(({ code, severity, range: { start, end } }) =>
      `${code} ${severity} ${start.line}:${start.character}-${end.character}`
    ),
    ["unknown-attribute 2 1:6-12", "syntax 1 2:6-7"],
  );
});

test("a string that lacks its quote is marked where it opens", () => {
  const [document] = open('graph {\na [label="A]\nb [label="B"]\n}');
  const texts = diagnostics(document).map((it) =>
    document.lines.getText(it.range)
  );
  assert.deepEqual(texts, ['"A]']);
});

test("a quick fix mends its finding", () => {
  const cases = [
    ["a [col‸our=red]", "a [color=red]"],
    ['a [shape="b‸ax"]', 'a [shape="box"]'],
    ['a [style="filled,‸roundd"]', 'a [style="filled,rounded"]'],
    ['a -> b [color="red:‸blu"]', 'a -> b [color="red:blue"]'],
    ['a [color="#f‸00"]', 'a [color="#ff0000"]'],
    ["rankdir=l‸r", "rankdir=LR"],
    ['"the orders"; a -> "the ‸ordres"', '"the orders"; a -> "the orders"'],
    [
      'a [shape=record label="<left>"] a:l‸eff:n -> b',
      'a [shape=record label="<left>"] a:left:n -> b',
    ],
    [
      'a [label=<<font color="‸gren">x</font>>]',
      'a [label=<<font color="green">x</font>>]',
    ],
    ["a -‸- b", "a -> b"],
    ["a -> ‸2nd", 'a -> "2nd"'],
    [
      "subgraph cluster_a { a } b -> a [lhead=‸cluster_a]",
      "compound=true; subgraph cluster_a { a } b -> a [lhead=cluster_a]",
    ],
  ];
  for (const [wrong, right] of cases) {
    const [document, at] = open(`digraph { ${wrong} }`);
    const [fix] = quickFixes(document, { start: at, end: at });
    assert.equal(
      fix && apply(document, fix.edit.changes[URI]),
      `digraph { ${right} }`,
    );
  }
});

test("completion offers the attributes that apply, in an unfinished file", () => {
  const cases = [
    ["a [‸", "shape", "arrowhead"],
    ["a -> b\nc:p [color=red, sh‸", "shape", "arrowhead"],
    ["a -> b [‸", "arrowhead", "shape"],
    ["a -> subgraph s { b } [x=1][‸", "arrowhead", "shape"],
    ["{ a b } -> c, d [‸]}", "arrowhead", "shape"],
    ["edge [‸", "arrowhead", "shape"],
    ["a -> b node [‸", "shape", "arrowhead"],
    ["graph [‸", "rankdir", "shape"],
    ["a [x=1\nb -> c\nran‸", "rankdir", "shape"],
    ["subgraph cluster_a { ‸", "pencolor", "compound"],
    ["{ ‸", "rank", "pencolor"],
  ];
  for (const [text, offered, other] of cases) {
    const found = labels(`digraph { ${text}`);
    assert.ok(found.includes(offered) && !found.includes(other), text);
  }
  assert.deepEqual(labels("di‸"), ["digraph", "graph", "strict"]);
  assert.deepEqual(labels("graph { a // b‸\n}"), []);
  assert.deepEqual(labels('graph { a [label="b‸"] }'), []);
});

test("completion offers values, nodes, clusters and ports", () => {
  assert.deepEqual(labels("graph { rankdir=‸ }").sort(), [
    "BT",
    "LR",
    "RL",
    "TB",
  ]);
  assert.ok(labels("graph { a -- b [style=‸").includes("tapered"));
  assert.ok(labels("graph { a [colorscheme=‸").includes("set312"));
  assert.deepEqual(labels('graph { a -- ot‸\n"x y" }'), ["a", "x y"]);
  assert.deepEqual(labels("graph { subgraph cluster_a {} a -- b [lhead=‸"), [
    "cluster_a",
  ]);
  const nodes = `a [shape=record, label="<in> x|<out> y"]
    b [label=<<table><tr><td port="Top">x</td></tr></table>>]`;
  assert.deepEqual(labels(`graph { ${nodes}\na:‸`).slice(0, 3), [
    "in",
    "out",
    "n",
  ]);
  assert.deepEqual(labels(`graph { ${nodes}\na -- b:‸ }`).slice(0, 2), [
    "Top",
    "n",
  ]);
  assert.equal(labels(`graph { ${nodes}\na:in:‸`)[0], "n");
  assert.equal(labels(`graph { ${nodes}\na -- b [tailport=‸`)[0], "in");
});

test("a completion is spelled for its place", () => {
  const cases = [
    ['"x y" -- x‸', "x y", '"x y" -- "x y"'],
    ['abc -- "a‸"', "abc", 'abc -- "abc"'],
    ['abc -- "a‸', "abc", 'abc -- "abc"'],
    ['a [style="filled,ro‸"]', "rounded", 'a [style="filled,rounded"]'],
    ["a [sh‸ap=box]", "shape", "a [shape=box]"],
  ];
  for (const [text, label, after] of cases) {
    const [document, at] = open(`graph { ${text}`);
    const item = completion(document, at).items.find((it) =>
      it.label === label
    );
    assert.equal(apply(document, [item.textEdit]), `graph { ${after}`);
  }
});

test("hover explains an attribute, and shows what is in force on a node", () => {
  const told = (marked) => hover(...open(marked))?.contents.value;
  assert.match(told("graph { a [pen‸width=2] }"), /^\*\*penwidth.*Default: 1/);
  assert.match(told("graph { rankdir=L‸R }"), /^\*\*rankdir/);
  assert.equal(
    told('graph {\nnode [shape=box]\na [label="```"]\n‸a -- b }'),
    '````dot\nnode a\n  shape=box  // from line 2\n  label="```"\n````',
  );
  assert.equal(told("graph { ‸ a /* shape */ }"), undefined);
});

test("definition leads to a declaration, a cluster or a port", () => {
  const text = `digraph {
    a -> b
    subgraph cluster_x { b [shape=record, label="<p> 1|<q> 2"] }
    c -> b:q [lhead=cluster_x]
  }`;
  const from = (before) => {
    const [document, at] = open(text.replace(before, `${before}‸`));
    const { range } = definition(document, at);
    return `${range.start.line} ${document.lines.getText(range)}`;
  };
  assert.deepEqual(["a -> ", "b:q", "lhead=", "digraph {\n    "].map(from), [
    "2 b",
    "2 q",
    "2 cluster_x",
    "1 a",
  ]);
});

test("references and rename reach each mention in one graph, broken lines too", () => {
  const text = (a, quoted) =>
    `digraph { root=${a}; ${a} [label=a]; ${quoted}:a -> {b ${a}}\n? ${a} -> ;\n} digraph { a }`;
  const [document, at] = open(text("a", '"a"').replace("; a", "; ‸a"));
  assert.equal(references(document, at).length, 5);
  assert.equal(references(document, at, false).length, 4);
  assert.equal(prepareRename(document, at).placeholder, "a");
  const renamed = (id) =>
    apply(document, rename(document, at, id).changes[URI]);
  assert.equal(renamed("z"), text("z", '"z"'));
  assert.equal(renamed('"]'), text('"\\"]"', '"\\"]"'));
  assert.throws(() => renamed("b"), /has a node "b" already/);
  assert.equal(prepareRename(...open("graph { a [la‸bel=a] }")), null);
});

test("a rename keeps a cluster one", () => {
  const [document, at] = open("graph { subgraph ‸cluster_a { b } }");
  assert.throws(() => rename(document, at, "web"), /would lose its box/);
  assert.equal(
    apply(document, rename(document, at, "cluster_web").changes[URI]),
    "graph { subgraph cluster_web { b } }",
  );
});

test("the outline nests subgraphs, and has each node once", () => {
  const [document] = open(
    "digraph g { a -> b; subgraph s { a; {c} } a; subgraph t { d",
  );
  const names = (symbols) =>
    symbols.flatMap(({ name, children }) =>
      children ? [name, names(children)] : name
    );
  assert.deepEqual(names(outline(document)), ["g", ["b", "s", ["a", "c"], "t", [
    "d",
  ]]]);
});

test("braces, lists and comments fold", () => {
  const [document] = open("// a\n// b\ngraph {\n a [\n  x=1\n ]\n { b }\n}");
  assert.deepEqual(
    folding(document).map(({ startLine, endLine }) => [startLine, endLine]),
    [[0, 1], [2, 6], [3, 4]],
  );
});

test("formatting follows the editor's indent, and leaves a broken file alone", () => {
  const format = (text, options) => {
    const [document] = open(text);
    return apply(document, formatting(document, options));
  };
  const tabs = { tabSize: 4, insertSpaces: false };
  assert.equal(
    format("graph {\r\ncharset=latin1;é\r\n}\r\n", tabs),
    "graph {\r\n\tcharset=latin1;\r\n\té;\r\n}\r\n",
  );
  assert.equal(format("graph{a--", tabs), "graph{a--");
});

test("swatches have Graphviz's colours, and a picked one is written safely", async () => {
  const [document] = open(`graph {
    a [color=gold3, fillcolor="#11223380;0.5:/blues9/9", fontcolor=nonsense]
    b [colorscheme=reds3, color=3, label=<<font color="0 1 1">x</font>>]
  }`);
  const found = await colors(document);
  const picked = found.map(({ color, range }) =>
    colorPresentations(document, color, range)[0]
  );
  assert.deepEqual(
    picked.map(({ textEdit }) =>
      `${document.lines.getText(textEdit.range)} ${textEdit.newText}`
    ),
    [
      'gold3 "#cdad00"',
      "#11223380 #11223380",
      "/blues9/9 #08306b",
      '3 "#de2d26"',
      "0 1 1 #ff0000",
    ],
  );
});

test(
  "no feature fails on any text, at any place",
  needs("one runtime"),
  async () => {
    for (let seed = 0; seed < 150; seed++) {
      const random = seeded(seed);
      const whole = mutate(randomDot(random), random);
      const text = seed % 3
        ? whole
        : whole.slice(0, random.int(0, whole.length));
      const [document] = open(text);
      for (const feature of [diagnostics, outline, folding, colors]) {
        await feature(document);
      }
      apply(document, formatting(document, { tabSize: 2, insertSpaces: true }));
      random.times(8, 8, () => {
        const at = document.lines.positionAt(random.int(0, text.length));
        for (const feature of [completion, hover, definition, references]) {
          feature(document, at);
        }
        quickFixes(document, { start: { line: 0, character: 0 }, end: at });
        apply(
          document,
          rename(document, at, "cluster_new")?.changes[URI] ?? [],
        );
      });
    }
  },
);
