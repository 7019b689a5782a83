import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import {
  AST,
  convert,
  dot,
  parse,
  SyntaxError,
} from "../../compat/parser/mod.ts";
import * as models from "../../compat/ts_graphviz/mod.ts";
import * as main from "../../mod.ts";
import { assertSameMeaning } from "../support/graphviz.ts";
import { corpus, needs } from "../support/needs.ts";

const real = createRequire(import.meta.url)("@ts-graphviz/parser");

const SOURCES = {
  dot: `
    // The plant
    strict digraph "plant" {
      rankdir = LR;
      node [shape=box, color="blue"; width=1.5]
      # The pump
      pump [
        label = <<b>P</b>>,
      ]
      /* The flow */
      pump:out:e -> {tank drain} -> sea [label="a \\"b\\""];
      subgraph cluster_hall { valve; { inner; } }
    }
  `,
  graph: "graph { a -- b; }",
  subgraph: "subgraph s { rank=same; }",
  node: "pump [ shape=circle; ];",
  edge: "a:p -> b [weight=2]",
  attributes: "edge [color=red];",
  attribute: "color=red",
  cluster_statements: "a; b -> c;",
};

test("AST.parse gives the real package's tree for each rule", () => {
  for (const [rule, source] of Object.entries(SOURCES)) {
    assert.deepEqual(
      AST.parse(source, { rule }),
      real.AST.parse(source, { rule }),
    );
  }
  assert.equal(AST.parse("graph {}").type, AST.Types.Dot);
  assert.throws(() => AST.parse("a", { rule: "port" }), /no start rule "port"/);
});

test("AST has the real package's constants", () => {
  assert.deepEqual(Object.keys(real.AST).filter((key) => !(key in AST)), []);
  assert.deepEqual(AST.Types, real.AST.Types);
  assert.deepEqual(AST.Comment, real.AST.Comment);
  assert.deepEqual(AST.Attributes, real.AST.Attributes);
  assert.ok(AST.isASTBaseNode(AST.parse("")) && !AST.isASTBaseNode(null));
});

test("AST.stringify writes what the real package writes", () => {
  for (const rule of ["graph", "subgraph", "node", "edge", "attributes"]) {
    const tree = AST.parse(SOURCES[rule], { rule });
    for (const options of [undefined, { directed: false, indentSize: 4 }]) {
      assert.equal(
        AST.stringify(tree, options),
        real.AST.stringify(tree, options),
      );
    }
  }
});

test("AST.stringify writes an edited tree, which needs no locations", () => {
  const tree = AST.parse("graph { a }");
  const id = { type: "literal", value: 'say "x"', quoted: false };
  tree.body[0].body.push({ type: "node", id, body: [] });
  const before = structuredClone(tree);
  assert.equal(AST.stringify(tree), 'graph {\n  a;\n  "say \\"x\\"";\n}');
  assert.deepEqual(tree, before);
  assert.throws(() => AST.stringify({ type: "Dot" }), /its type is Dot/);
});

test(
  "AST.parse and AST.stringify keep the corpus's meaning",
  needs("dot", "python3", "corpus"),
  () => {
    const sources = corpus().filter(({ bytes }) => bytes.length < 400)
      .flatMap(({ bytes }) => main.fromDotAll(bytes).slice(0, 1))
      .map((graph) => main.toDot(graph));
    sources.push("digraph { a, b [color=red] a:n, b -> {c -> d} {e} [x=1] }");
    return assertSameMeaning(
      sources.map((source) => [source, AST.stringify(AST.parse(source))]),
    );
  },
);

test("parse gives a model of both entries for each rule", () => {
  for (
    const [rule, name] of Object.entries({
      dot: "Digraph",
      graph: "Graph",
      subgraph: "Subgraph",
      node: "Node",
      edge: "Edge",
    })
  ) {
    const model = parse(SOURCES[rule], { rule });
    assert.ok(model instanceof models[name] && model instanceof main[name]);
    const converted = convert(AST.parse(SOURCES[rule], { rule }));
    assert.ok(converted instanceof models[name]);
    assert.equal(main.toDot(converted), main.toDot(model));
  }
  const plant = parse(SOURCES.dot);
  assert.equal(plant.comment, "The plant");
  assert.equal(plant.getNode("pump").attributes.get("label"), "<<b>P</b>>");
  assert.equal(
    models.toDot(parse("digraph g { a -> b }")),
    models.toDot(models.digraph("g", (g) => g.edge(["a", "b"]))),
  );
});

test("parse, AST.parse and dot throw a SyntaxError with the place", () => {
  const source = "digraph {\n  a -> }";
  const { location, found } = (() => {
    try {
      real.parse(source);
    } catch (error) {
      return error;
    }
  })();
  for (const read of [parse, AST.parse]) {
    assert.throws(() => read(source), SyntaxError);
    assert.throws(() => read(source), { name: "SyntaxError", location, found });
  }
  assert.throws(() => parse("graph"), { found: null, message: /line 1/ });
  assert.throws(() => parse(""), SyntaxError);
  assert.throws(() => dot`graph { a -> b }`, SyntaxError);
});

test("dot reads a template, in which values are data", () => {
  const g = dot`graph { a -- ${"b; c"} [label="one\ntwo ${2}"] }`;
  assert.ok(g instanceof models.Graph);
  assert.deepEqual(g.edges[0].targets, [{ id: "a" }, { id: "b; c" }]);
  assert.equal(g.edges[0].attributes.get("label"), "one\\ntwo 2");
});
