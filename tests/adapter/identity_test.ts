import assert from "node:assert/strict";
import { test } from "node:test";
import { RenderError, toLayout, toSvg } from "../../adapter/mod.ts";
import { loadToSvg } from "../../adapter/to_svg_now.ts";
import { readWrittenId } from "../../drawing/identity.ts";
import { tagsOf } from "../../drawing/tags.ts";
import { digraph, fromDot } from "../../mod.ts";
import { edgesOf } from "../../query/mod.ts";
import { needs } from "../support/needs.ts";
import { AWKWARD, seeded } from "../support/random.ts";
import { randomDot } from "../support/random_dot.ts";
import { onEachEngine } from "./support.ts";

/** The values of some `data-` attributes, for each group of a kind. */
function identities(svg, kind, ...names) {
  return [...tagsOf(svg, "g")]
    .filter(({ attributes }) => attributes.class?.split(" ")[0] === kind)
    .map(({ attributes }) =>
      JSON.stringify(
        names.map((name) => attributes[`data-${name}`]).map((it) =>
          it && readWrittenId(it)
        ),
      )
    ).sort();
}
const listed = (rows) => rows.map((row) => JSON.stringify(row)).sort();

const IDS = [
  ...new Set([
    ...AWKWARD,
    "a:b",
    "a->b",
    "&amp;",
    "&",
    "%1",
    "%2",
    "C:\\",
    "\x01",
    "\ufffd0001",
  ]),
];

onEachEngine("each group says what it shows, whatever its id", async (base) => {
  const pairs = IDS.slice(1).map((id, at) => [IDS[at], id]);
  for (const layout of ["dot", "layered"]) {
    for (const hasIds of [false, true]) {
      const graph = digraph((g) => {
        IDS.forEach((id, at) =>
          g.node(id, {
            label: "",
            ...hasIds && { id: `node${IDS.length - at}` },
          })
        );
        pairs.forEach((pair, at) =>
          g.edge(pair, hasIds ? { id: `e${at}` } : {})
        );
      });
      const options = { ...base, layout, suppressWarnings: true };
      const svg = await toSvg(graph, options);
      assert.match(svg, /<svg [^>]* data-dotloom="1"/);
      assert.deepEqual(
        identities(svg, "node", "id"),
        listed(IDS.map((id) => [id])),
      );
      assert.deepEqual(identities(svg, "edge", "tail", "head"), listed(pairs));
    }
  }
});

onEachEngine(
  "groups say which cluster they are in, and which way they point",
  async (base) => {
    const source =
      `digraph { {x} subgraph cluster_o { subgraph cluster_i { a } b }
    subgraph cluster_p { id=mine; subgraph cluster_i { c } } a -> b [dir=back]; b -> c }`;
    for (const layout of ["dot", "layered"]) {
      const svg = await toSvg(source, { ...base, layout });
      assert.deepEqual(
        identities(svg, "node", "id", "cluster"),
        listed([["x", null], ["a", "cluster_i"], ["b", "cluster_o"], [
          "c",
          "cluster_i%3",
        ]]),
      );
      assert.deepEqual(
        identities(svg, "cluster", "id", "cluster"),
        listed([["cluster_o", null], ["cluster_i", "cluster_o"], [
          "cluster_p",
          null,
        ], ["cluster_i%3", "cluster_p"]]),
      );
      assert.deepEqual(
        identities(svg, "edge", "tail", "dir"),
        listed([["a", "back"], ["b", null]]),
      );
    }
  },
);

test("the edges that concentrate merges away are listed", async () => {
  const [root] = tagsOf(
    await toSvg("digraph { concentrate=true; a -> b -> a }"),
    "svg",
  );
  assert.equal(readWrittenId(root.attributes["data-undrawn"]), '[["b","a"]]');
});

test(
  "dot, layered and the queries find the same edges in random DOT",
  needs("time", "one runtime"),
  async () => {
    const random = seeded(5);
    let compared = 0;
    for (let round = 0; round < 120; round++) {
      const source = randomDot(random);
      const wanted = listed(
        edgesOf(fromDot(source)).map(({ tail, head }) => [tail, head]),
      );
      for (const layout of ["dot", "layered"]) {
        const svg = await toSvg(source, { layout, suppressWarnings: true })
          .catch((error) => {
            if (!/^(label|layout)$/.test(error.kind)) throw error;
          });
        if (!svg) continue;
        assert.deepEqual(
          identities(svg, "edge", "tail", "head"),
          wanted,
          source,
        );
        compared++;
      }
    }
    assert.ok(compared > 100, String(compared));
  },
);

test("layered reads groups and strict graphs as dot does", async () => {
  for (const layout of ["dot", "layered"]) {
    assert.equal(
      (await toLayout("digraph { a -> {b b} }", { layout })).edges.length,
      1,
    );
    const svg = await toSvg(
      "strict digraph { a->b [color=red]; a->b [key=y color=blue] }",
      { layout },
    );
    assert.deepEqual([svg.includes("red"), svg.includes("blue")], [
      true,
      false,
    ]);
  }
});

onEachEngine(
  "toLayout takes a backslash that DOT's quotes cannot hold",
  async (base) => {
    const ids = ["C:\\", 'a\\"b', "c\\\u2060", "%\\"];
    const graph = digraph((g) => g.edge(ids, { label: "\\", note: "\\" }));
    for (
      const layout of [
        "dot",
        "layered",
        ({ nodes }) => ({
          nodes: nodes.map(({ id }, x) => ({
            id,
            center: { x: 99 * x, y: 0 },
          })),
        }),
      ]
    ) {
      const { nodes, edges } = await toLayout(graph, { ...base, layout });
      assert.deepEqual(nodes.map(({ id }) => id), ids);
      assert.deepEqual(edges.map(({ head }) => head), ids.slice(1));
    }
  },
);

test("toLayout takes one node with 20,000 edges", needs("time"), async () => {
  const source = `digraph { a -> { ${[...Array(20_000).keys()].join(" ")} } }`;
  assert.equal(
    (await toLayout(source, { layout: "layered" })).edges.length,
    20_000,
  );
});

test("an error has a kind, also from a worker", async () => {
  const cases = [
    ["syntax", "digraph { a -> }", {}],
    ["label", "digraph { a [label=<<b>x</i>>] }", { layout: "layered" }],
    ["limit", "digraph { a -> b -> c }", { maxElements: 2 }],
    ["limit", `digraph { ${[...Array(99).keys()].join("->")} }`, {
      layout: "layered",
      maxMemory: 50_000,
    }],
    ["unknown-layout", "digraph { layout=none }", {}],
    [
      "layout",
      "digraph { node [shape=record] { rank=same; a b } a -> b [label=x]; a -> c }",
      {},
    ],
  ];
  for (const [kind, source, options] of cases) {
    for (const timeout of [undefined, 60_000]) {
      const error = await toSvg(source, {
        ...options,
        timeout,
        suppressWarnings: true,
      }).catch((it) => it);
      assert.ok(error instanceof RenderError);
      assert.equal(error.kind, kind, error.message);
    }
  }
});

test("once all is loaded, a picture is drawn within one call", async () => {
  const now = await loadToSvg();
  const source = "digraph { a -> 日本 [label=x] }";
  for (
    const options of [{}, { layout: "auto" }, {
      layout: "sfdp",
      look: "clean",
      theme: "auto",
    }]
  ) {
    assert.equal(now(source, options), await toSvg(source, options));
  }
  assert.throws(() => now("digraph { a [label=<<b>>] }"), { kind: "label" });
  assert.throws(() => now(source, { timeout: 9000 }), /has to be made at once/);
});

test("an id that Graphviz fills in is not taken for a number", async () => {
  const source = String
    .raw`digraph { edge2 -> edge1; node [id="\N"]; edge [id="\T"]
    node4 -> node1 -> node2; edge2 -> edge1 [dir=back]; edge1 -> node4 }`;
  const svg = await toSvg(source);
  for (
    const [, id, title] of svg.matchAll(/data-id="(.*?)".*\n<title>(.*?)</g)
  ) {
    assert.equal(id, title);
  }
  assert.deepEqual(
    identities(svg, "edge", "tail", "head", "dir"),
    listed([
      ["edge2", "edge1", null],
      ["edge2", "edge1", "back"],
      ["node4", "node1", null],
      ["node1", "node2", null],
      ["edge1", "node4", null],
    ]),
  );
});

test("under fdp, an empty cluster and an edge to a cluster have their identity", async () => {
  const svg = await toSvg(
    `graph { subgraph cluster_a { x } subgraph cluster_e { label=E }
      z -- cluster_a; z -- x; cluster_a -- y }`,
    { layout: "fdp" },
  );
  assert.deepEqual(
    identities(svg, "cluster", "id"),
    listed([["cluster_a"], ["cluster_e"]]),
  );
  assert.deepEqual(
    identities(svg, "edge", "tail", "head"),
    listed([["z", "cluster_a"], ["z", "x"], ["cluster_a", "y"]]),
  );
});
