import assert from "node:assert/strict";
import { test } from "node:test";
import mermaid from "mermaid";
import { fromMermaid, toMermaid } from "../../formats/mod.ts";
import { Digraph, fromDot, fromDotAll, text } from "../../mod.ts";
import { corpus, needs } from "../support/needs.ts";
import { AWKWARD, seeded } from "../support/random.ts";
import { around, mermaidModel, shown } from "./mermaid_judge.ts";
import { randomFlowchart } from "./random_flowchart.ts";
import { meaningOf } from "./support.ts";

const quiet = { onWarning() {} };
const PIECES = [
  ...AWKWARD,
  ..."end subgraph graph style classDef class click default call href o x v"
    .split(" "),
  ..."constructor subGraph0 L_a_b_0 %% %%{ }%% ` ** _ $$ fa:fa-car #35; --> @{ ( )"
    .split(" "),
  "direction TB",
  "direction",
  "1. ",
];

test("no id or label becomes syntax, as Mermaid's parser finds", () => {
  for (let seed = 0; seed < 300; seed++) {
    const random = seeded(seed);
    const string = () =>
      random.string(3, PIECES).replace(/^\n|\n$/g, "x") || "x";
    const ids = [...new Set(random.times(2, 6, string))];
    const graph = new Digraph();
    const title = string();
    const cluster = graph.createSubgraph(`cluster${string()}`, {
      label: text(title),
    });
    const labels = ids.map((id, at) => {
      const label = /[\\&]/.test(id) || random.chance(0.3)
        ? string()
        : undefined;
      const attributes = {
        label: label && text(label),
        href: string(),
        tooltip: string(),
      };
      (at === 0 ? cluster : graph).createNode(id, attributes);
      return label ?? id;
    });
    const edges = random.times(
      1,
      5,
      () => [random.int(0, ids.length - 1), 0, string()],
    );
    for (const [tail, head, label] of edges) {
      graph.createEdge([ids[tail], ids[head]], { label: text(label) });
    }
    graph.set("label", text(string()));

    const written = toMermaid(graph, quiet);
    const model = mermaidModel(written);
    const order = [...meaningOf(graph).nodes.keys()];
    const names = ids.map((id) => model.vertices[order.indexOf(id)].id);
    assert.deepEqual(
      model.vertices.map((it) => shown(it.text)),
      order.map((id) => labels[ids.indexOf(id)]),
      written,
    );
    assert.deepEqual(
      model.edges.map((
        it,
      ) => [names.indexOf(it.start), names.indexOf(it.end), shown(it.text)]),
      edges,
      written,
    );
    assert.deepEqual(model.subgraphs.map((it) => [shown(it.title), it.nodes]), [
      [title, [names[0]]],
    ], written);
    assert.ok(
      model.vertices.every(({ labelType }) => labelType !== "markdown"),
    );
  }
});

test("Mermaid draws a label's marks as text", async () => {
  const label = '<b>"a"</b> `**b**` #35; &amp;';
  const graph = new Digraph();
  graph.createNode("end", { label: text(label) });
  const { text: drawn } = await mermaid.render("a", toMermaid(graph), {
    format: "ascii",
  });
  assert.ok(drawn.replace(/[│|\s]+/g, " ").includes(label), drawn);
});

test("a flowchart that is read and written is the same to Mermaid", () => {
  const essence = (model) => ({
    direction: model.direction,
    title: model.title,
    nodes: model.vertices.map(({ id, text }) =>
      [
        text,
        ...around(model, id).flatMap(({ title, dir = "" }) => [title, dir]),
      ].map(shown).join()
    ).sort(),
    edges: model.edges.map((
      it,
    ) => [shown(it.text), it.type, it.stroke, it.length]),
  });
  for (let seed = 0; seed < 100; seed++) {
    const text = randomFlowchart(seeded(seed));
    const before = mermaidModel(text);
    if (before.subgraphs.some(({ nodes }) => nodes.length === 0)) continue;
    const after = mermaidModel(toMermaid(fromMermaid(text, quiet), quiet));
    assert.deepEqual(essence(after), essence(before), text);
  }
});

test("shapes, lines, colours, records and tables carry over", () => {
  const warnings = [];
  const graph = fromDot(`digraph {
    rankdir=LR compound=true
    subgraph cluster_db { label=Data; pg [shape=cylinder style=filled fillcolor=gold] }
    "my app" [shape=record label="{<p> \\N|a\\|b}" URL="https://example.com/a b"]
    t [shape=star label=<<table><tr><td><b>a</b></td><td>b</td></tr> <tr><td>c &amp; d</td></tr></table>>]
    "my app" -> pg [lhead=cluster_db style=dashed label="\\T\\lto\\l"]
    t -> pg [dir=back color=red]
    t -> t [dir=none minlen=2]
  }`);
  assert.equal(
    toMermaid(graph, { onWarning: (message) => warnings.push(message) }),
    `flowchart LR
  subgraph db ["Data"]
    pg[("pg")]
  end
  my_app["my app<br>a|b"]
  t["<b>a</b> b<br>c #38; d"]
  my_app -.->|"my app<br>to"| db
  pg --> t
  t ---- t
  style pg fill:#ffd700
  click my_app "https://example.com/a%20b"
  linkStyle 1 stroke:#ff0000
`,
  );
  assert.deepEqual(warnings, [
    'Mermaid has no shape "star": it is drawn as a box',
  ]);
});

test(
  "Mermaid reads each graph of the corpus, with all its edges",
  needs("corpus"),
  () => {
    for (
      const { name, bytes } of corpus().filter(({ bytes }) =>
        bytes.length < 10_000
      )
    ) {
      const [graph] = fromDotAll(bytes);
      const { edges } = meaningOf(graph);
      if (edges.length > 500) continue;
      assert.equal(
        mermaidModel(toMermaid(graph, quiet)).edges.length,
        edges.length,
        name,
      );
    }
  },
);
