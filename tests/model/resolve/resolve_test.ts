import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { test } from "node:test";
import { normalize } from "../../../ast/normalize.ts";
import { fromDotAll } from "../../../mod.ts";
import { valueLiteral } from "../../../model/internal.ts";
import { membersOf, preorder } from "../../../model/resolve/region.ts";
import { resolveDot } from "../../../model/resolve/resolve_syntax.ts";
import {
  edgeAttributes,
  nodeAttributes,
} from "../../../model/resolve/resolver.ts";
import { Resolved } from "../../../query/graph/resolve.ts";
import { inTempDir, run } from "../../support/graphviz.ts";
import { corpus, needs, projectDir } from "../../support/needs.ts";
import { seeded } from "../../support/random.ts";
import { randomDot } from "../../support/random_dot.ts";

/** A resolved graph in the form in which `dot_meaning.py --json` gives one. */
function factsOf(graph, literalOf = (_, { value }) => value) {
  const listed = (settings, unsetLabel = "") =>
    Object.fromEntries([...settings].flatMap(([key, given]) => {
      const { value, quoted } = literalOf(key, given);
      const isUnset = value === (key === "label" ? unsetLabel : "");
      return isUnset || key === "charset" || key === "key"
        ? []
        : [[key, quoted === "html" ? ["html", value] : value]];
    }));
  const { ids, tails, heads } = graph;
  return {
    nodes: ids.map((id, at) => [id, listed(nodeAttributes(graph, at), "\\N")]),
    edges: tails.map((tail, at) => [
      ids[tail],
      ids[heads[at]],
      listed(edgeAttributes(graph, at)),
    ]),
    graphs: preorder(graph.root).filter(({ id, parent }) => id || !parent).map((
      region,
    ) => [
      listed(region.attributes),
      region.parent ? membersOf(region).map((node) => ids[node]) : [],
    ]),
  };
}

function assertGraphvizAgrees(sources) {
  return inTempDir((dir) => {
    const files = sources.map((source, at) => {
      writeFileSync(`${dir}/${at}.gv`, source);
      return `${dir}/${at}.gv`;
    });
    const tool = `${projectDir}/tools/dot_meaning.py`;
    const lines = run("python3", [tool, "--json", ...files]).stdout.split("\n");
    sources.forEach((source, at) => {
      const dot = normalize(source), wanted = JSON.parse(lines[at]);
      const shown = `of ${dot.slice(0, 2000)}`;
      assert.deepEqual(factsOf(resolveDot(dot)), wanted, `syntax ${shown}`);
      const model = new Resolved(fromDotAll(dot)[0]);
      assert.deepEqual(factsOf(model, valueLiteral), wanted, `model ${shown}`);
    });
  });
}

test(
  "groups, strict graphs and keys mean what they do to Graphviz",
  needs("dot", "python3", "one runtime"),
  () =>
    assertGraphvizAgrees([
      "digraph { a -> {b b} }",
      "digraph { a -> b, b }",
      "digraph { b; a -> {c b} }",
      "strict digraph { a -> b [color=red]; a -> b [key=y color=blue] }",
      "strict digraph { a -> b [color=red]; { a -> b [key=y color=blue] } }",
      "strict graph { a -- b; b -- a [key=y] }",
      "strict graph { a:p -- b; b:q -- a:r [color=red] }",
      "graph { a -- b [key=k]; b -- a [key=k color=red]; edge [key=k] a -- b }",
      "digraph { subgraph s {a} -> subgraph s {b} }",
      "digraph { a; node [color=red]; subgraph s { b } label=x; subgraph s { c } }",
    ]),
);

test("so does random DOT", needs("dot", "python3", "one runtime"), () => {
  const random = seeded(23);
  return assertGraphvizAgrees(
    Array.from({ length: 400 }, () => randomDot(random)),
  );
});

test(
  "so does the corpus",
  needs("dot", "python3", "corpus"),
  () => assertGraphvizAgrees(corpus().map(({ bytes }) => bytes)),
);

test("a resolved graph is plain data", () => {
  const graph = resolveDot(
    "strict digraph { subgraph cluster_a { node [shape=box] x -> y:n } }",
  );
  assert.deepEqual(factsOf(structuredClone(graph)), factsOf(graph));
  assert.equal(structuredClone(graph).root.children[0].isCluster, true);
});

test("a run of settings takes effect before what it reaches, and no sooner", () => {
  const graph = resolveDot(
    `digraph { p=1; a; node [x=1]; q=1; node [y=1]; b -> { r=1; node [z=1] } -> c; s=1 }`,
  );
  const keys = (settings) => [...settings.keys()].join("");
  assert.deepEqual(graph.nodeDefaults.map(keys), ["", "xy", "xy"]);
  assert.deepEqual(preorder(graph.root).map((it) => keys(it.attributes)), [
    "pqs",
    "pqr",
  ]);
});
