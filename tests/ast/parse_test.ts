import assert from "node:assert/strict";
import { test } from "node:test";
import { parse as peerParse } from "ts-graphviz/ast";
import { parse, stringify, walk } from "../../model/ast.ts";
import { seeded } from "../support/random.ts";
import { randomDot } from "../support/random_dot.ts";

const plain = (tree) =>
  JSON.parse(JSON.stringify(tree, (k, v) => k === "location" ? undefined : v));
const statements = (source) =>
  parse(source, { startRule: "ClusterStatements" });
const value = (id) => parse(`k=${id}`, { startRule: "Attribute" }).value.value;

test("parse gives the tree of ts-graphviz for DOT that both read", () => {
  const source = `/* about
     * it */
    // one
    // two
    strict digraph "G" {
      a:p:n -> {b c:s} -> d [x=1; y=<<b>z</b>>, /* why */ w="q\\"r"]; // trailing
      node [shape=box]
      rankdir=LR
      # hash
      subgraph s { e }
      { f }
    }`;
  assert.deepEqual(plain(parse(source)), plain(peerParse(source)));
});

test("parse locates every node", () => {
  const source =
    '\n  graph g {\n\tn:p -- m [\r\n k = "a\nb",\n ];\n x [y=1] }\n';
  const seen = [];
  walk(parse(source), ({ type, location: { start, end } }) => {
    seen.push([type, source.slice(start.offset, end.offset)]);
    for (const { offset, line, column } of [start, end]) {
      const before = source.slice(0, offset).split("\n");
      assert.deepEqual([line, column], [
        before.length,
        before.at(-1).length + 1,
      ]);
    }
  });
  assert.deepEqual(seen, [
    ["Dot", source.trimStart()],
    ["Graph", source.trim()],
    ["Literal", "g"],
    ["Edge", 'n:p -- m [\r\n k = "a\nb",\n ];'],
    ["NodeRef", "n:p"],
    ["Literal", "n"],
    ["Literal", "p"],
    ["NodeRef", "m"],
    ["Literal", "m"],
    ["Attribute", 'k = "a\nb",'],
    ["Literal", "k"],
    ["Literal", '"a\nb"'],
    ["Node", "x [y=1]"],
    ["Literal", "x"],
    ["Attribute", "y=1"],
    ["Literal", "y"],
    ["Literal", "1"],
  ]);
});

test("parse reads ids as Graphviz does", () => {
  assert.equal(value(String.raw`"a\"b\\"`), String.raw`a"b\\`);
  assert.equal(value('"a\\\nb\\\r\nc\\l"'), "abc\\l");
  assert.equal(value('"a" + /* c */ "b" + <c>'), "abc");
  assert.equal(value('<a "<b>" c>'), 'a "<b>" c');
  assert.equal(value("🙂_1"), "🙂_1");
  assert.deepEqual(
    statements("1a 1.2.3 -.5 5.").map(({ id }) => id.value),
    ["1", "a", "1.2", ".3", "-.5", "5."],
  );
});

test("parse extends the tree for node lists and subgraphs as ends", () => {
  const [list, edge, ignored] = statements(
    "a, b [x=1][y=2]; c, d -> {e -> f} -> subgraph s {} -> {g}; {h} [z=3]",
  );
  assert.deepEqual(
    [list.type, list.targets.length, list.children.length],
    ["NodeList", 2, 2],
  );
  assert.deepEqual(
    edge.targets.map(({ type, list }) => [type, list]),
    [
      ["NodeRefGroup", true],
      ["Subgraph", undefined],
      ["Subgraph", undefined],
      ["NodeRefGroup", undefined],
    ],
  );
  assert.equal(ignored.attributes[0].key.value, "z");
});

test("parse takes a file with several graphs, or none", () => {
  assert.equal(parse("graph {} DiGraph {}").children.length, 2);
  assert.deepEqual(parse("").children, []);
});

test("parse takes a start rule for each kind of fragment", () => {
  const fragments = {
    Graph: "graph g {}",
    Subgraph: "subgraph s {}",
    Node: "a [\n  x = 1;\n];",
    Edge: "a -> b;",
    AttributeList: "edge [];",
    Attribute: "x = 1;",
  };
  for (const [startRule, source] of Object.entries(fragments)) {
    const tree = parse(`/* c */ ${source}`, { startRule });
    assert.equal(tree.type, startRule);
    assert.equal(stringify(tree), source);
    assert.throws(
      () => parse(`${source} more`, { startRule }),
      /Expected the end of the input/,
    );
  }
  assert.equal(
    stringify(statements("a -- b c"), { directed: false }),
    "a -- b;\nc;",
  );
  assert.throws(() => parse("a", { startRule: "Edge" }), /Expected Edge/);
  assert.throws(
    () => parse("a", { startRule: "edge" }),
    /no start rule "edge"/,
  );
  assert.throws(() => parse(undefined), /a string or bytes, not undefined/);
});

test("stringify keeps comments, a trailing one on its line", () => {
  assert.equal(
    stringify(parse("graph { a // one\n /* two */ b /* three */ }")),
    "graph {\n  a; // one\n  /**\n   * two\n   */\n  b; /* three */\n}",
  );
});

test("stringify quotes a literal that cannot stand bare", () => {
  const tree = parse("graph { a }");
  for (const id of ["node", "a b", "", "1e3", "x; y", "\ufeff"]) {
    tree.children[0].children[0].id.value = id;
    assert.equal(stringify(tree), `graph {\n  "${id}";\n}`);
  }
});

test("stringify takes an indent and a line end", () => {
  const tree = parse("graph { a }");
  assert.equal(stringify(tree, { indentSize: 4 }), "graph {\n    a;\n}");
  assert.equal(
    stringify(tree, { indentStyle: "tab", endOfLine: "crlf" }),
    "graph {\r\n\ta;\r\n}",
  );
});

test("walk calls the function for each type, and skips on false", () => {
  const seen = [];
  walk(parse("digraph { a -> {b -> c}; subgraph s { d } e }"), {
    Subgraph: ({ id }) => id?.value !== "s",
    Node: ({ id }, parent) => seen.push(`${id.value} in ${parent.type}`),
    NodeRef: ({ id }) => seen.push(id.value),
  });
  assert.deepEqual(seen, ["a", "b", "c", "e in Graph"]);
});

test("parse without locations gives the same tree, and still places errors", () => {
  const options = { locations: false };
  for (let seed = 0; seed < 100; seed++) {
    const source = `// above\n${randomDot(seeded(seed))} /* below */`;
    const tree = parse(source, options);
    assert.deepEqual(plain(tree), plain(parse(source)));
    assert.equal(stringify(tree), stringify(parse(source)));
    JSON.stringify(tree, function (key, value) {
      if (key === "location") assert.equal(!!value, this.type === "Comment");
      return value;
    });
  }
  assert.throws(() => parse("graph {\n a [", options), { line: 2, column: 4 });
});

test("parse counts a list of attributes once for each node that it is given to", () => {
  const source = "graph { a, b, c, d [k=1, l=2, m=3] }";
  const elements = 8 + 4 + 4 * 6;
  parse(source, { maxElements: elements });
  assert.throws(
    () => parse(source, { maxElements: elements - 1, filename: "a.gv" }),
    { message: /maxElements/, filename: "a.gv" },
  );
});

test("parse expects of a fragment only what a fragment can hold", () => {
  assert.throws(() => statements("a }"), {
    reason: "Expected a statement, but found '}'",
  });
  assert.throws(() => parse("graph {} graph {}", { startRule: "Graph" }), {
    reason: "Expected the end of the input, but found 'graph'",
  });
});

test("a trailing comment can be moved to a line of its own", () => {
  const list = statements("a // note");
  assert.equal(stringify(list), "a; // note");
  list[1].trailing = false;
  assert.equal(stringify(list), "a;\n// note");
});
