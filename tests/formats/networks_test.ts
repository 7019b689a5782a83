import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { toSvg } from "../../adapter/mod.ts";
import { arrowsOf, idsOf } from "../query/support.ts";
import { drawn } from "./mermaid_judge.ts";
import { assertRefused, meaningOf, read, readWarned } from "./support.ts";

const json = (value, options) => read(JSON.stringify(value), options);
const graphml = (body, keys = "") =>
  `<graphml xmlns:y="y">${keys}<graph edgedefault="directed">${body}</graph></graphml>`;

test("ends are ids if all are, and otherwise places in the list of nodes", () => {
  const links = [{ source: 1, target: 0 }];
  for (
    const [nodes, arrow] of [
      [[{ id: "a" }, { id: "b" }], "b>a"],
      [[{ name: "a" }, { name: "b" }], "b>a"],
      [["a", "b"].map((id) => ({ id, name: "same" })), "b>a"],
      [[{ id: 1 }, { id: 0 }], "1>0"],
      [[{ name: "1" }, { name: "0" }], "0>1"],
      [[{ name: "same" }, { name: "same" }], "1>0"],
    ]
  ) assert.deepEqual(arrowsOf(json({ nodes, links })), [arrow]);
  const simulated = [{ id: "a", index: 0 }, { id: "b", index: 1 }];
  const [source, target] = simulated;
  assert.deepEqual(
    arrowsOf(json({ nodes: simulated, links: [{ source, target }] })),
    ["a>b"],
  );
  assert.deepEqual(
    idsOf(json({ nodes: ["b", "a", "c"], edges: [["a", "b"]] })),
    ["b", "a", "c"],
  );
});

test("an end that is no node gets a warning", () => {
  const { graph, warnings } = readWarned(
    '{"nodes": [{"id": "a"}], "links": [\n{"source": "a", "target": "b"}]}',
  );
  assert.deepEqual(arrowsOf(graph), ["a>b"]);
  assert.match(warnings.join(), /^2: The end "b" is not among the nodes/);
});

test("data is drawn as given, and no field loads, links or moves anything", async () => {
  const data = {
    label: "C:\\new &amp; <img src='a.png'/>",
    image: "/etc/passwd",
    href: "https://example.com",
    pos: "x",
    shape: "record",
    style: "invis",
    width: 400,
    weight: 2e9,
    color: "team red",
    key: 1,
    layer: "top",
  };
  const edge = { source: "a", target: "b", ...data };
  const warnings = [];
  const graph = json({
    graph: { layout: "spring", size: 1, imagepath: "/", rotate: 90 },
    nodes: [{ id: "a", ...data }, { id: "b", color: "rgb(255, 0, 0)" }],
    links: [edge, edge],
  });
  const svg = await toSvg(graph, { onWarning: (it) => warnings.push(it) });
  assert.deepEqual(warnings, []);
  assert.equal(svg.split(">C:\\new &amp;amp; &lt;img").length - 1, 3);
  assert.doesNotMatch(svg, /<image|<a |rotate\(-?90/);
  const { nodes } = meaningOf(graph);
  assert.equal(nodes.get("a").data_image, "/etc/passwd");
  assert.equal(nodes.get("b").color, "#ff0000");

  const listed = read("from,to,image,pos,key\na,b,a.png,x,1\na,b,a.png,x,1");
  assert.deepEqual(meaningOf(listed).edges[1], {
    tail: "a",
    head: "b",
    data_image: "a.png",
    data_pos: "x",
    data_key: "1",
  });
});

test("GraphML keeps nested graphs, defaults, and each edge's direction", () => {
  const { nodes, edges, clusters, around } = meaningOf(read(graphml(
    `<edge source="a" target="g::x" directed="false"><data key="w">2</data></edge>` +
      `<node id="a"><data key="l">R&amp;D; <![CDATA[<a>]]></data><port name="p"/></node>` +
      `<node id="g"><graph edgedefault="undirected"><node id="g::x"/>` +
      `<node id="h"><graph><node id="y"/></graph></node></graph></node>` +
      `<edge source="a" target="h"/>`,
    `<key id="w" for="edge" attr.name="weight"><default>1</default></key>` +
      `<key id="l" for="node" attr.name="Label"/>`,
  )));
  assert.equal(drawn(nodes.get("a").label), "R&D; <a>");
  assert.deepEqual(edges, [
    { tail: "a", head: "g::x", weight: "2", dir: "none", directed: "false" },
    { tail: "a", head: "h", weight: "1" },
  ]);
  assert.deepEqual([...clusters.values()], [{ label: "g" }, { label: "h" }]);
  assert.deepEqual(around.get("y"), ["cluster_g", "cluster_h"]);
  assert.deepEqual(around.get("h"), ["cluster_g", "cluster_h"]);
});

test("yEd's labels and fills are read from its own markup", () => {
  const label = (tag, text) =>
    `<y:${tag} alignment="center">${text}<y:LabelModel><y:Smart/></y:LabelModel>\n</y:${tag}>`;
  const { nodes, edges, clusters } = meaningOf(read(graphml(
    `<node id="n0" yfiles.foldertype="group"><data key="d"><y:ProxyAutoBoundsNode>
       <y:Realizers active="0"><y:GroupNode>${
      label("NodeLabel", "Shop")
    }</y:GroupNode>
       <y:GroupNode>${
      label("NodeLabel", "Folder 1")
    }</y:GroupNode></y:Realizers>
     </y:ProxyAutoBoundsNode></data><graph id="n0:"><node id="n0::n0"><data key="d">
       <y:ShapeNode><y:Fill color="#FFCC00" transparent="false"/>
       ${
      label("NodeLabel", "Two\nlines")
    }</y:ShapeNode></data></node></graph></node>
     <edge source="n0::n0" target="n0::n0"><data key="e">
       <y:PolyLineEdge>${
      label("EdgeLabel", "again")
    }</y:PolyLineEdge></data></edge>`,
    `<key id="d" for="node" yfiles.type="nodegraphics"/>`,
  )));
  assert.deepEqual([...nodes], [["n0::n0", {
    fillcolor: "#FFCC00",
    label: "Two\\nlines",
  }]]);
  assert.equal(edges[0].label, "again");
  assert.deepEqual([...clusters.values()], [{ label: "Shop" }]);
});

test("GraphML is decoded as its first line says", () => {
  const file = (encoding, id) =>
    Buffer.from(
      `<?xml version="1.0" encoding="${encoding}"?>${
        graphml(`<node id="${id}"/>`)
      }`,
      "latin1",
    );
  assert.deepEqual(idsOf(read(file("ISO-8859-1", "\xe9"))), ["é"]);
  assert.deepEqual(idsOf(read(file("windows-1251", "\xe9"))), ["й"]);
});

test("a broken network is refused, with its cause and place", () =>
  assertRefused([
    [
      '{"nodes": [{"id": "a"},\n {"id": "a"}], "links": []}',
      "2:2",
      /Two nodes have the id "a"/,
    ],
    ['{"nodes": [{"id": "a"},\n {}], "links": []}', 2, /An id is a string/],
    [
      '{"nodes": [], "links": [\n{"source": "a"}]}',
      2,
      /needs "source" and "target"/,
    ],
    [
      '{"nodes": [{"id": "a"}], "links": [\n{"source": 0, "target": 1}]}',
      2,
      /past the 1 nodes/,
    ],
    [
      '[{"data": {"id": "a", "parent": "b"}},\n{"data": {"id": "b", "parent": "a"}}]',
      2,
      /inside itself/,
    ],
    ['{"modules": [{"source": "a", "dependencies": [\n{}]}]}', 2, /"resolved"/],
    ['{"name": "a", "dependencies": {\n"b": "^1"}}', 2, /package\.json/],
    ['{"name": "a",\n"lockfileVersion": 1, "dependencies": {}}', 2, /npm ls/],
    [graphml('\n<node id="a">'), 2, /Not XML/],
    [graphml('\n  <edge source="a"/>'), "2:3", /<edge> has no target/],
    [graphml("</graph>\n<graph>"), 2, /second graph/],
    [
      `<!DOCTYPE graphml [<!ENTITY e "x">]>\n${graphml('<node id="&e;"/>')}`,
      2,
      /entities/,
    ],
  ]));
