import assert from "node:assert/strict";
import { test } from "node:test";
import { toSvg } from "../../adapter/mod.ts";
import { fromDot, fromDotAll } from "../../mod.ts";
import { diff, edgesOf, filter, merge } from "../../query/mod.ts";
import { needs } from "../support/needs.ts";
import {
  factsOf,
  idsOf,
  linesOf,
  program,
  read,
  tangledGraphs,
} from "./support.ts";

const sources = tangledGraphs(200);
const compare = (before, after, options) =>
  diff(
    fromDot(`digraph { ${before} }`),
    fromDot(`digraph { ${after} }`),
    options,
  );

/** Lines for the nodes, edges and clusters that hold nodes, in no order of ids. */
const meaningOf = (facts) =>
  linesOf(
    facts.filter(({ kind, names }) =>
      kind !== "subgraph" || names[0].startsWith("cluster") && names.length > 1
    ),
  );

test(
  "a graph merged alone, or with itself, is what gvpr found",
  needs("dot", "one runtime"),
  () => {
    const before = factsOf(sources);
    for (
      const make of [
        (it) => merge(it),
        (it) => merge(it, it),
        (it) => diff(it, it).graph,
      ]
    ) {
      factsOf(read(sources).map(make)).forEach((facts, at) =>
        assert.deepEqual(meaningOf(facts), meaningOf(before[at]), sources[at])
      );
    }
  },
);

test(
  "a merge leaves each graph's own nodes and edges as they were",
  needs("dot", "one runtime"),
  () => {
    const firsts = sources.filter((text) => text.startsWith("digraph"));
    const seconds = firsts.toReversed()
      .map((text) =>
        text.replace(
          /\b[a-h]\b|(?<=cluster_)/g,
          (id) => id.toUpperCase() || "2nd",
        )
      );
    const [ones, others] = [factsOf(firsts), factsOf(seconds)];
    const merged = firsts.map((text, at) =>
      merge(fromDot(text), fromDot(seconds[at]))
    );
    const parts = (facts) =>
      meaningOf(facts.filter(({ kind }) => kind !== "graph"));
    factsOf(merged).forEach((facts, at) =>
      assert.deepEqual(parts(facts), parts([...ones[at], ...others[at]]))
    );
  },
);

test("the last graph of a merge decides a node's cluster", () => {
  const merged = merge(
    fromDot(
      "digraph { subgraph cluster_a { x [p=1 q=1] } y -> x [lhead=cluster_a] }",
    ),
    fromDot("digraph { subgraph cluster_b { x [p=2] } }"),
  );
  const expected = "digraph { subgraph cluster_b { x [p=2 q=1] } y -> x }";
  assert(diff(merged, fromDot(expected)).same, String(merged));
});

test("what Graphviz writes of a graph is no change", needs("dot"), () => {
  // Unlike `dot`, `nop` does not know that a node's label is its id.
  const labelled = sources.map((it) => it.replace("{", '{ node [label="\\N"]'));
  const written = program("nop", [], labelled);
  const [before, after] = [factsOf(labelled), factsOf(fromDotAll(written))];
  let compared = 0;
  fromDotAll(written).forEach((graph, at) => {
    // Its writer moves defaults, and for some graphs that does change the meaning.
    const isNamed = ({ names }) => names[0] !== "{}";
    const [old, now] = [before, after].map((it) =>
      linesOf(it[at].filter(isNamed))
    );
    if (`${old}` !== `${now}`) return;
    const { graph: _, same, ...changes } = diff(fromDot(sources[at]), graph);
    assert(same, `${sources[at]}${graph}${JSON.stringify(changes)}`);
    compared++;
  });
  assert(compared > 50, `${compared}`);
});

test(
  "a diff lists what a filter took, and shows both versions",
  needs("one runtime"),
  () => {
    for (const graph of read(sources)) {
      const part = filter(graph, (id) => id !== "a" && id !== "d");
      const { nodes, edges, graph: both } = diff(graph, part);
      assert.deepEqual(nodes, {
        added: [],
        removed: idsOf(graph).filter((id) => !part.hasNode(id)),
        changed: [],
      });
      assert.equal(
        edges.removed.length,
        edgesOf(graph).length - edgesOf(part).length,
      );
      assert.deepEqual([edges.added, edges.changed], [[], []]);
      assert.deepEqual(idsOf(both).sort(), idsOf(graph).sort());
      assert.equal(edgesOf(both).length, edgesOf(graph).length);
    }
  },
);

test("order, spelling and defaults are no change", () => {
  for (
    const [before, after] of [
      [
        "node [color=red] a -> {b c}",
        "c [color=red] a, b [color=red] a -> c; a -> b",
      ],
      ["a -> b [p=1] a -> b [p=2]", 'a -> b [p="2"] a -> b [p=1]'],
      ['a:p -> b; b [label="\\N" color=""]', "a -> b [tailport=p]"],
      [
        "rankdir=LR subgraph cluster { a }",
        "subgraph cluster { {a} } rankdir=LR a",
      ],
      [
        "subgraph cluster_a { subgraph cluster { x } } subgraph cluster_b { subgraph cluster { y } }",
        "subgraph cluster_b { subgraph cluster { y } } subgraph cluster_a { subgraph cluster { x } }",
      ],
      ["{ rank=same a b }", "subgraph s { b a rank=same }"],
    ]
  ) assert(compare(before, after).same, before);
  assert(
    diff(fromDot("graph { a:p -- b }"), fromDot("graph { b -- a:p }")).same,
  );
});

test("a diff covers graph attributes, clusters, ranks and the first line", () => {
  const { graph: _, ...found } = diff(
    fromDot(
      "digraph { rankdir=LR subgraph cluster_a { label=A x y } subgraph cluster_b { z } x -> y [label=<p>] }",
    ),
    fromDot(
      'strict digraph { subgraph cluster_a { x } subgraph cluster_c { y } { rank=min z } x -> y [label="p"] }',
    ),
  );
  const { label } = found.edges.changed[0].attributes;
  assert.deepEqual([label.before.markup, label.after], ["p", "p"]);
  assert.deepEqual({ ...found, edges: undefined }, {
    same: false,
    header: { strict: { before: false, after: true } },
    attributes: { rankdir: { before: "LR", after: undefined } },
    nodes: {
      added: [],
      removed: [],
      changed: [
        {
          id: "y",
          attributes: {},
          clusters: { before: ["cluster_a"], after: ["cluster_c"] },
        },
        {
          id: "z",
          attributes: {},
          clusters: { before: ["cluster_b"], after: [] },
        },
      ],
    },
    edges: undefined,
    clusters: {
      added: ["cluster_c"],
      removed: ["cluster_b"],
      changed: [{
        id: "cluster_a",
        attributes: { label: { before: "A", after: undefined } },
      }],
    },
    ranks: { added: [{ rank: "min", nodes: ["z"] }], removed: [] },
  });
});

test("the picture marks changes by a sign and a line, whatever the label", async () => {
  const { graph } = compare(
    'subgraph cluster { gone } r [shape=record label="<p>p"] r:p -> kept; t [label=<<table><tr><td>1</td></tr></table>>]',
    'subgraph cluster { kept } r [shape=record label="q"] new [label=<<b>n</b>>] t [label=<<table><tr><td>2</td></tr></table>>] nodesep=1',
  );
  const svg = await toSvg(graph, { onWarning: assert.fail });
  const texts = [...svg.matchAll(/<text[^>]*>(.*?)</g)].map(([, it]) =>
    it.trim()
  );
  assert.deepEqual(
    texts.sort(),
    [
      "+",
      "2",
      "n",
      "q",
      "~",
      "~",
      "~ kept",
      "~ nodesep: (unset) → 1",
      "−",
      "− gone",
    ],
  );
  const lines = ["new", "gone", "r"].map((id) =>
    graph.effectiveAttributes(id).style
  );
  assert.deepEqual(lines, ["bold,filled", "dashed,filled", "dotted,filled"]);
});

test("context keeps the changes and their neighbours", () => {
  const [before, after] = [
    "a -> b -> c -> d -> e",
    "a -> b -> c -> d -> e; c [p=q]",
  ];
  assert.deepEqual(idsOf(compare(before, after, { context: 0 }).graph), ["c"]);
  assert.deepEqual(idsOf(compare(before, after, { context: 1 }).graph), [
    ..."bcd",
  ]);
});
