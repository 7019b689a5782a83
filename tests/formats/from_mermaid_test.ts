import assert from "node:assert/strict";
import { test } from "node:test";
import { toSvg } from "../../adapter/mod.ts";
import { allShapes } from "../../formats/mermaid/shapes.ts";
import { fromMermaid } from "../../formats/mod.ts";
import { seeded } from "../support/random.ts";
import { around, drawn, mermaidModel, shown } from "./mermaid_judge.ts";
import { randomFlowchart } from "./random_flowchart.ts";
import { assertRefused, meaningOf, read, readWarned } from "./support.ts";
import { needs } from "../support/needs.ts";

const chart = (body) => meaningOf(read(`flowchart TD\n${body}`));

/** Graphviz's shape for those of Mermaid's types that are no box. */
const SHAPES = {
  stadium: "ellipse",
  cylinder: "cylinder",
  cyl: "cylinder",
  circle: "circle",
  doublecircle: "doublecircle",
  diamond: "diamond",
  diam: "diamond",
  hexagon: "hexagon",
  hex: "hexagon",
  odd: "cds",
  doc: "note",
  lean_right: "polygon",
  "lean-r": "polygon",
  lean_left: "polygon",
  trapezoid: "trapezium",
  inv_trapezoid: "invtrapezium",
};

test(
  "random flowcharts have the nodes, links and subgraphs that Mermaid finds",
  needs("one runtime"),
  () => {
    for (let seed = 0; seed < 300; seed++) {
      const text = randomFlowchart(seeded(seed));
      const model = mermaidModel(text);
      const graph = fromMermaid(text, { onWarning() {} });
      const ours = meaningOf(graph);
      const holds = (id) =>
        model.subgraphs.find((it) => it.id === id).nodes.length > 0;
      const empty = model.subgraphs.filter(({ id }) => !holds(id));
      assert.equal(graph.get("rankdir") ?? "TB", model.direction);
      assert.deepEqual(
        new Map([...ours.nodes].map(([id, it]) => [id, {
          label: drawn(it.label ?? id),
          shape: it.shape,
          isHot: it.color === "#ff0000",
          around: ours.around.get(id).map((name) => {
            const { label, rankdir } = ours.clusters.get(name);
            return [name, drawn(label), rankdir];
          }),
        }])),
        new Map([...model.vertices, ...empty].map((it) => [it.id, {
          label: shown(it.text ?? it.title),
          shape: SHAPES[it.type] ?? "box",
          isHot: it.classes.includes("hot"),
          around: around(model, it.id).map((
            { id, title, dir },
          ) => [`cluster_${id}`, shown(title), dir]),
        }])),
        text,
      );
      assert.deepEqual(
        ours.edges.map((it) => [
          it.tail,
          it.head,
          drawn(it.label ?? ""),
          it.dir === "none"
            ? "arrow_open"
            : `${it.dir === "both" ? "double_" : ""}arrow_${
              { dot: "circle", tee: "cross" }[it.arrowhead] ?? "point"
            }`,
          { dashed: "dotted", invis: "invisible" }[it.style] ??
            (it.penwidth ? "thick" : "normal"),
          Number(it.minlen ?? 1),
        ]),
        model.edges.map((
          it,
        ) => [it.start, it.end, shown(it.text), it.type, it.stroke, it.length]),
        text,
      );
    }
  },
);

test("every shape is one that Mermaid has, and is drawn without complaint", async () => {
  const text = `flowchart TD\n${
    [...allShapes().keys()].map((name, at) => `n${at}@{ shape: ${name} }`).join(
      "\n",
    )
  }`;
  mermaidModel(text);
  await toSvg(fromMermaid(text, { onWarning() {} }), {
    onWarning: assert.fail,
  });
});

test("a label keeps its emphasis, and its data stays data", () => {
  for (
    const [written, label] of [
      [
        '"`**a** _b_ ***c***\n  snake_case * 2`"',
        "<<b>a</b> <i>b</i> <b><i>c</i></b><br/>snake_case * 2>",
      ],
      ['"`\\*a\\* #lt;b#gt;`"', "*a* <b>"],
      ['"**a**"', "**a**"],
      ["<b>a &lt; <i>b</b> c", "<<b>a &lt; </b><b><i>b</i></b><i> c</i>>"],
      ['"C:\\Go &amp;amp; #check; #nosuch;"', "C:\\\\Go &amp;amp; ✓ #nosuch;"],
      ['"a < b > c"', "a < b > c"],
      [
        "word ".repeat(10),
        "word word word word word word\\nword word word word",
      ],
    ]
  ) assert.equal(String(chart(`a[${written}]`).nodes.get("a").label), label);
});

test("styles apply as in CSS: the default class, then classes, then style", () => {
  const { nodes, edges, clusters } = chart(`
    subgraph g; a:::one --> b --> c; end
    classDef default fill:#eee,color:green
    classDef one,two fill:rgb(255 0 0 / 50%),stroke:#333,stroke-width:4px;
    class b two
    style b fill:#00f,stroke-dasharray: 5, 5,font-weight:bold
    style g fill:#ffd,stroke:red
    linkStyle default stroke:gray
    linkStyle 1 stroke:#f00,stroke-width:2px,color:blue;
    click a href "https://example.com/?a=1&b=2" "Open" _blank`);
  const common = { shape: "box", style: "filled", fontcolor: "#008000" };
  assert.deepEqual(nodes.get("c"), { ...common, fillcolor: "#eeeeee" });
  assert.deepEqual(nodes.get("a"), {
    ...common,
    fillcolor: "#ff000080",
    color: "#333333",
    penwidth: "4",
    href: "https://example.com/?a=1&b=2",
    target: "_blank",
    tooltip: "Open",
  });
  const { fillcolor, style, label } = nodes.get("b");
  assert.deepEqual([fillcolor, style, String(label)], [
    "#0000ff",
    "filled,dashed",
    "<<b>b</b>>",
  ]);
  assert.deepEqual(edges.map(({ color }) => color), ["#808080", "#ff0000"]);
  assert.equal(clusters.get("cluster_g").fillcolor, "#ffffdd");
  assert.equal(clusters.get("cluster_g").pencolor, "#ff0000");
});

test("a link to a subgraph stops at its border, where its flow starts or ends", async () => {
  const graph = read(
    "flowchart LR\nin --> g --> out\nsubgraph g\nb --> c\na --> b\nend",
  );
  assert.deepEqual(meaningOf(graph).edges.slice(0, 2), [
    { tail: "in", head: "a", lhead: "cluster_g" },
    { tail: "c", head: "out", ltail: "cluster_g" },
  ]);
  await toSvg(graph, { onWarning: assert.fail });
});

test("the title is the graph's label, and no subgraph's", () => {
  const graph = read(
    '---\ntitle: "A: \\"b\\""\n---\ngraph LR\nsubgraph s [" "]\na\nend',
  );
  assert.equal(graph.get("label"), 'A: "b"');
  assert.equal(graph.get("look"), "clean");
  assert.deepEqual(meaningOf(graph).clusters.get("cluster_s"), { label: "" });
});

test("what Graphviz cannot draw gets one warning, with its line", () => {
  const { graph, warnings } = readWarned(`%%{init: {
    "theme": "dark"}}%%
    flowchart TD
    a[fa:fa-car Car] e@--> b[fa:fa-bus Bus]
    c@{ shape: cloud } & d@{ shape: cloud }
    e@{ animate: true }
    click a call go()
    style a filter:blur(1px)`);
  assert.deepEqual(warnings.map((it) => it.slice(0, 16)).sort(), [
    "1: Mermaid's set",
    "4: Icons are lef",
    "5: Graphviz has ",
    "6: A link's anim",
    "7: A click that ",
    '8: The style "fi',
  ]);
  assert.deepEqual([...meaningOf(graph).nodes.keys()], ["a", "b", "c", "d"]);
});

test("a mistake that Mermaid refuses is refused, with its line and column", () => {
  const mistakes = [
    ["a -->", "2:6", /Expected a node, but the line ends/],
    ["a -> b", "2:3", /Expected a link/],
    ["a b", "2:3", /Expected a link/],
    ["a -- text\nb", "2:3", /link does not end/],
    ["a[f(x)]", "2:4", /needs quotes/],
    ["a[open\nb --> c", "2:2", /has no "\]"/],
    ['a["open]', "2:3", /quote does not close/],
    ["a --> end", "2:7", /"end" cannot be a node/],
    ["  end", "2:3", /closes no subgraph/],
    ["subgraph s\na", "2:1", /has no "end"/],
    ["a@{ shape: dimond }", "2:12", /did you mean "diamond"/],
    ["a --> b\nlinkStyle 1 stroke:red", "3:11", /no link 1/],
  ].map(([body, ...rest]) => [`graph TD\r\n${body}`, ...rest]);
  assertRefused(mistakes);
  for (const [text] of mistakes) assert.throws(() => mermaidModel(text), text);
  assertRefused([
    ["sequenceDiagram\n  A->>B: hi, there", 1, /Mermaid sequenceDiagram/],
    ["%% c\npie title Pets\n", 2, /Mermaid pie/],
    ["gantt\n  title A, B", 1, /Mermaid gantt/],
    ["flowchart XY\na --> b", "1:11", /a direction/],
  ]);
});
