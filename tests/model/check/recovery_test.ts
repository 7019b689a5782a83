import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "../../../mod.ts";
import { parse } from "../../../model/ast.ts";
import { mutate } from "../../support/mutate.ts";
import { seeded } from "../../support/random.ts";
import { randomDot } from "../../support/random_dot.ts";
import { needs } from "../../support/needs.ts";

const found = (source) =>
  check(source).map(({ rule, location }) => `${rule} ${location.start.line}`);

// deno-fmt-ignore
const SLIPS = [
  "a -> ;", "a -> -> b", "a -- b", "a => b", "a - > b", "a -> b: ;", "my-a -> b",
  "a -> node", "node -> a", "a [color=]", "a [color red]", "a [=red]",
  "a [color= shape=box]", "a [color=light blue]", "a [style=filled,rounded,bold]",
  "a [color=red,, shape=box]", "a [width=50%]", "a [color: red]", "a [color=red]]",
  "a [color=red", "a [color=", "a [", "a color=red]", "a (color=red)",
  "a [color=#ff0000]", 'a [label="open]', "a [label='x y']",
  "a [label=<<b>open</b]", "rankdir=;", "subgraph cluster-a { label=x; a }",
  "subgraph s { a -> ; }", "a -> { b ? } -> c", "a -> [color=red]",
  "a [label=“x y”]", "a [\n  label=x y,\n  shape=box\n]",
];

test("check reports each slip once, and checks what lies between", () => {
  for (const slip of SLIPS) {
    for (const good of ['b [label="B", shape=box];', "b -> c;"]) {
      const part = `${slip}\n${good}\nd [colour=red]\n`;
      const rules = check(`digraph {\n${part.repeat(3)}}`).map((it) => it.rule);
      const expected = Array(3).fill(["syntax", "unknown-attribute"]).flat();
      assert.deepEqual(rules.sort(), expected.sort(), part);
    }
  }
});

test("check finds several errors on one line", () => {
  assert.equal(check("digraph { a -> ; b [x=, y=]; c -- d }").length, 4);
});

test("a missing or spare brace is one error", () => {
  const body = "label=x\na\n";
  const rest = "rankdir=LR\nb [colour=red]\n";
  for (
    const source of [
      `digraph {\nsubgraph cluster_a {\n${body}${rest}}`,
      `digraph {\nsubgraph cluster_a {\n${body}${rest}`,
      `digraph {\nsubgraph cluster_a\n${body}}\n${rest}}`,
      `digraph {\n${body}}\n${rest}}`,
      `digraph g\n${body}${rest}}`,
      `digrpah g {\n${body}${rest}}`,
      `digraph my-graph {\n${body}${rest}}`,
      `digraph {\n${rest}}}`,
      `digraph {\n${rest}/* open }`,
      `digraph {\n${body}digraph {\n${rest}}`,
    ]
  ) {
    const rules = check(source).map(({ rule }) => rule).sort();
    assert.deepEqual(rules, ["syntax", "unknown-attribute"], source);
  }
});

test("text that is no DOT, or has the wrong keyword, is one error", () => {
  for (
    const source of [
      '{"a": [1, 2],\n"b": {"c": 3}}',
      "graph TD\nA --> B\nB --> C",
      "Some words.\nAnd more, too!",
      `graph {\n${"a -> b\n".repeat(50)}}`,
    ]
  ) assert.equal(check(source).length, 1, source);
});

test("what a syntax error hides is not reported as missing", () => {
  assert.deepEqual(
    found(`digraph {
      compound=true
      subgraph cluster_a { a [shape=Mrecord, label="<p> x" y] }
      b -> a:p [lhead=cluster_a]
      b -> c:nowhere
    }`),
    ["syntax 3", "unknown-port 5"],
  );
});

test(
  "on any text, check ends, and has the error that parse throws",
  needs("one runtime"),
  () => {
    for (let seed = 0; seed < 400; seed++) {
      const random = seeded(seed);
      const source = mutate(mutate(randomDot(random), random), random);
      let thrown;
      try {
        parse(source);
      } catch ({ reason, offset }) {
        thrown = `${offset} ${reason}`;
      }
      const errors = check(source).filter(({ rule }) => rule === "syntax");
      for (const { offset, line } of errors.map((it) => it.location.start)) {
        assert.equal(source.slice(0, offset).split("\n").length, line, source);
      }
      const told = errors.map((it) =>
        `${it.location.start.offset} ${it.message}`
      );
      if (thrown) assert.ok(told.includes(thrown), source);
      else {assert.ok(
          told.every((it) => /no graph|one comment/.test(it)),
          source,
        );}
    }
  },
);

test("check stops after a hundred errors, and at a limit", () => {
  for (const line of ["a -> ;\n", "a [x=<\n", '"\n"a', "a [\n"]) {
    assert.ok(check(`digraph { ${line.repeat(20_000)} }`).length <= 101);
  }
  const deep = `digraph { a -> ; ${"{".repeat(9)} b -> ; }`;
  assert.match(check(deep, { maxDepth: 5 }).at(-1).message, /maxDepth/);
});

test("check finds a misspelt node, and takes no series of ids for one", () => {
  const told = (declared, id) =>
    check(`digraph { ${declared}; start -> ${id} }`).map((it) => it.message);
  for (const id of ["ordres", "order", "orderss", "ordars", "Orders"]) {
    assert.deepEqual(told("orders", id), [
      `node "${id}": Never declared, and used only here; did you mean "orders"?`,
    ]);
  }
  const many = Array.from({ length: 30 }, (_, at) => `n${at}`).join(" -> ");
  for (
    const [declared, id] of [
      ["node1", "node2"],
      ["nodeA", "nodeB"],
      ["step_a", "step_b"],
      ["cat", "car"],
      ["left", "lift"],
      ["orders; ordres", "ordres"],
      ["orders; x -> ordres", "ordres"],
      ["x -> orders", "ordres"],
      ["batch; match", "patch"],
      [`orders; ${many}`, "ordres"],
    ]
  ) assert.deepEqual(told(declared, id), [], id);
});
