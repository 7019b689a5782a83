import assert from "node:assert/strict";
import { test } from "node:test";
import * as real from "ts-graphviz";
import * as realAdapter from "ts-graphviz/adapter";
import * as realAst from "ts-graphviz/ast";
import * as door from "../../compat/ts_graphviz/mod.ts";
import * as main from "../../mod.ts";
import { corpus, needs } from "../support/needs.ts";

const { digraph, fromDot, parse, toDot } = door;
const oneLine = (dot) => dot.replace(/\n\s*/g, " ");
const valueOf = (value, key = "label") =>
  /= ([^]*);\n\];$/.exec(toDot(new door.Node("n", { [key]: value })))[1];
const endOf = (end) => toDot(new door.Edge([end, "z"])).split(" -> ")[0];

test("the entry has every export of ts-graphviz, /ast and /adapter", () => {
  const names = [real, realAst, realAdapter].flatMap(Object.keys);
  assert.ok(names.length > 40);
  assert.deepEqual(names.filter((name) => !(name in door)), []);
});

test("a string is HTML only if all of it is a well-formed label", () => {
  assert.equal(valueOf("<<b>x</b>>"), "<<b>x</b>>");
  assert.equal(valueOf("\n <x> "), "<x>");
  assert.equal(valueOf("<x>", "headlabel"), "<x>");
  for (
    const text of [
      "<a> and <b>",
      "<in> pump | <out>",
      "<<b>open>",
      "<R&D>",
      "<<div>x</div>>",
      "<>",
      "a\n<<b>x</b>>",
      "<<!-- > -->x>",
      "<x>]; evil [label=<y>",
    ]
  ) assert.equal(valueOf(text), JSON.stringify(text));
  assert.equal(valueOf("<none>", "tooltip"), '"<none>"');
});

test("get and values give an HTML-like label as the string that it was", () => {
  const label = " <<b>x</b>> ";
  const g = digraph({ label }, (g) => g.node({ label }));
  assert.equal(g.get("label"), label);
  assert.deepEqual(g.attributes.node.values, [["label", label]]);
  const read = fromDot('graph { a [label=<<i>y</i>>, xlabel="<z>"] }');
  assert.equal(read.getNode("a").attributes.get("label"), "<<i>y</i>>");
  assert.match(toDot(read), /xlabel = "<z>"/);
});

test("a string as an end has a port, unless a part of it would be lost", () => {
  assert.equal(endOf("a:p"), '"a":"p"');
  assert.equal(endOf("a:p:ne"), '"a":"p":"ne"');
  assert.equal(endOf({ id: "a:p" }), '"a:p"');
  assert.equal(endOf("std::vector"), '"std::vector"');
  assert.equal(endOf("a:b:c:d"), '"a:b:c:d"');
  assert.deepEqual(door.toNodeRefGroup(["a:p", "b"]), [
    { id: "a", port: "p" },
    { id: "b" },
  ]);
  assert.throws(() => door.toNodeRefGroup([]), /one or more/);
  assert.throws(() => digraph().edge(["a"]), /at least two ends/);
  assert.throws(() => digraph().edge(["a", null]), /not null/);
});

test("toDot is right where 3.0.7 is invalid or wrong", () => {
  assert.equal(endOf(["a:p", "b"]), '"a":"p", "b"');
  assert.equal(valueOf("C:\\"), '"C:\\\\"');
  assert.equal(valueOf('\\\\"; x'), '"\\\\\\"; x"');
  assert.equal(valueOf("a\\\nb"), '"a\\\\\\nb"');
  assert.equal(valueOf("a\\\rb"), '"a\\\\\\rb"');
  assert.equal(valueOf(1e-7, "width"), '"1e-7"');
  assert.match(toDot(new door.Node("n", { "my key": 1 })), /"my key" = 1/);
  assert.throws(() => valueOf(NaN, "width"), /"width" cannot be NaN/);
  assert.throws(() => valueOf("a\0b"), /NUL/);
});

test("toDot keeps a legacy charset only while it is true", () => {
  const write = (library, id) =>
    library.toDot(library.digraph({ charset: "latin1" }, (g) => g.node(id)));
  assert.equal(write(door, "cafe"), write(real, "cafe"));
  assert.match(write(door, "café"), /charset = "UTF-8"/);
});

test("toDot has no limit on size, unless one is given", () => {
  const g = digraph((g) => {
    for (let at = 0; at < 30_000; at++) g.edge([`a${at}`, "b"]);
  });
  assert.equal(toDot(g).split("\n").length, 30_002);
  assert.throws(
    () => toDot(g.edges[0], { convert: { maxASTNodes: 4 } }),
    { name: "ASTNodeCountExceededError", nodeCount: 5, maxNodes: 4 },
  );
  assert.ok(toDot(g.edges[0], { convert: { maxASTNodes: 5 } }));
});

test("the models are the main entry's, and mean the same there", () => {
  const g = digraph((g) => g.edge(["a:p", "b"], { label: "<<b>x</b>>" }));
  assert.ok(g instanceof main.Digraph && g instanceof door.RootGraph);
  assert.ok(g.edges[0] instanceof main.Edge && door.isEdgeModel(g.edges[0]));
  assert.ok(g instanceof door.DotObject && !({} instanceof door.DotObject));
  assert.equal(main.toDot(g), toDot(g));
  assert.equal(g.toDot({ indentSize: 4 }), main.toDot(g, { indentSize: 4 }));
  assert.deepEqual(g.successors("a").map(({ id }) => id), ["b"]);
  const list = new door.AttributeList("Edge", { [door.attribute.dir]: "both" });
  assert.equal(oneLine(toDot(list)), 'edge [ dir = "both"; ];');
});

test("clone keeps the entry's habits and the chosen classes", () => {
  class Valve extends door.Node {}
  const g = door.withContext({ Node: Valve })
    .digraph((g) => g.subgraph("s").node("a"));
  const copy = g.clone();
  copy.getSubgraph("s").getNode("a").attributes.set("label", "<x>");
  copy.node({ label: "<y>" });
  assert.ok(copy.getSubgraph("s").node("b") instanceof Valve);
  assert.match(toDot(copy), /label = <y>[^]*label = <x>/);
  assert.doesNotMatch(toDot(g), /label/);
});

test("fromDot gives a graph that code can go on building", () => {
  const g = fromDot("digraph { graph [label=old] a -> b subgraph s { c } }");
  assert.ok(g instanceof door.Digraph);
  assert.ok(g.getSubgraph("s").getNode("c") instanceof door.Node);
  assert.equal(g.getNode("c"), undefined);
  g.set("label", "new");
  g.edge(["b:e", "c"], { label: "two\nlines" });
  g.getSubgraph("s").node("c", { label: "<<b>c</b>>" });
  assert.equal(
    oneLine(toDot(g)),
    'digraph { graph [ label = "new"; ]; "a" -> "b"; subgraph "s" { "c" [ ' +
      'label = <<b>c</b>>; ]; } "b":"e" -> "c" [ label = "two\\nlines"; ]; }',
  );
});

test("a line break that fromDot read is written as it was", () => {
  const g = fromDot('graph { a [shape=record, label="x |\ny"] }');
  g.node("b", { label: "p\nq" });
  assert.match(toDot(g), /"x \|\ny"[^]*"p\\nq"/);
  assert.equal(toDot(g.clone()), toDot(g));
});

test("fromDot takes a start rule and classes", () => {
  class Valve extends door.Node {}
  const read = (source, startRule) =>
    fromDot(source, {
      parse: { startRule },
      convert: { models: { Node: Valve } },
    });
  assert.ok(read("a [shape=box]", "Node") instanceof Valve);
  assert.ok(read("a -> b", "Edge") instanceof door.Edge);
  assert.ok(read("subgraph s { a }", "Subgraph").nodes[0] instanceof Valve);
  assert.ok(read("strict graph {}", "Graph").strict);
  assert.throws(() => read("a=b", "Attribute"), /not Attribute/);
});

test(
  "fromDot and toDot write the corpus as the main entry does",
  needs("corpus"),
  () => {
    const graphs = corpus().flatMap(({ bytes }) => main.fromDotAll(bytes));
    assert.ok(graphs.length > 250);
    for (const dot of graphs.map((graph) => main.toDot(graph))) {
      assert.equal(toDot(fromDot(dot)), main.toDot(main.fromDot(dot)));
    }
  },
);

test("parse gives the tree of 3.0.7 for each start rule", () => {
  const plain = (tree) => JSON.parse(JSON.stringify(tree));
  for (
    const [startRule, source] of Object.entries({
      Dot: '\n  digraph plant {\n    pump [\n      label = "P",\n    ]\n  }\n',
      Graph: "strict graph { a -- b; }",
      Subgraph: "subgraph s { rank=same; }",
      Node: "a [label=<<b>x</b>>];",
      Edge: "a:p:n -> {b c} [weight=2];",
      AttributeList: "edge [color=red];",
      Attribute: "color=red;",
      ClusterStatements: "a; b -> c;",
    })
  ) {
    assert.deepEqual(
      plain(parse(source, { startRule })),
      plain(realAst.parse(source, { startRule })),
    );
  }
});

test("parse keeps to each limit that is given, where 3.0.7 does", () => {
  const source = "digraph { é -> b -> c [label=<<b>x</b>>] }";
  for (
    const [name, fits] of Object.entries({
      maxInputSize: source.length + 1,
      maxEdgeChainDepth: 2,
      maxHtmlNestingDepth: 2,
    })
  ) {
    for (const library of [door, realAst]) {
      library.parse(source, { [name]: fits });
      assert.throws(() => library.parse(source, { [name]: fits - 1 }), {
        name: "DotSyntaxError",
      });
    }
  }
  for (const maxASTNodes of [2, 11]) {
    assert.throws(() => parse(source, { maxASTNodes }), /the maxASTNodes/);
  }
  parse(source, { maxASTNodes: 12 });
  parse(source, { maxASTNodes: 0, maxInputSize: 0 });
  assert.throws(
    () => parse("graph {", { filename: "plant.gv" }),
    (error) =>
      error instanceof door.DotSyntaxError && /plant\.gv/.test(error.message),
  );
});

test("createElement makes trees that stringify and toModel take", () => {
  const build = ({ createElement: make }) => {
    const word = (value, quoted = true) => make("Literal", { value, quoted });
    const ref = (id) => make("NodeRef", { id: word(id) });
    return make("Dot", {}, [
      make("Comment", { kind: "Block", value: "made\nby hand" }),
      make("Graph", { directed: false, strict: true, id: word("g") }, [
        make("Edge", { targets: [ref("a"), ref('b\n"c"')] }, [
          make("Attribute", {
            key: word("label", false),
            value: word("<b>x</b>", "html"),
          }),
        ]),
      ]),
    ]);
  };
  const tree = build(new door.Builder());
  const expected = realAst.stringify(build(realAst), { indentSize: 3 });
  assert.equal(new door.Printer({ indentSize: 3 }).print(tree), expected);
  assert.deepEqual(tree, build(door));
  const model = new door.ToModelConverter().convert(tree);
  const again = new door.FromModelConverter({ commentKind: "Block" });
  assert.equal(
    door.stringify(again.convert(model), { indentSize: 3 }),
    expected,
  );
  const createElement = door.createElementFactory({ maxASTNodes: 3 });
  assert.throws(() => build({ createElement }), door.ASTNodeCountExceededError);
});
