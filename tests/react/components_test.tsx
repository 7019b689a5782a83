/** @jsxRuntime automatic */
/** @jsxImportSource react */
import assert from "node:assert/strict";
import { test } from "node:test";
import { createRef, useEffect } from "react";
import { renderToString } from "react-dom/server";
import { digraph, record, subgraph, toDot } from "../../mod.ts";
import {
  createRoot,
  Digraph,
  Edge,
  Graph,
  GraphPortal,
  Node,
  renderToDot,
  Subgraph,
  useCurrentGraph,
  useGraphContainer,
} from "../../react/mod.ts";
import { needs } from "../support/needs.ts";
import { seeded } from "../support/random.ts";
import { draw, drawn, ids } from "./support.ts";

const dot = needs("dot");

test("Digraph takes attributes and defaults as props", dot, async () => {
  const { graph, nodes, edges } = await draw(
    <Digraph
      id="bakery"
      rankdir="LR"
      node={{ shape: "box" }}
      edge={{ arrowhead: "dot" }}
    >
      <Edge targets={["dough", "loaf"]} label="bake" weight={3} id="e" />
      <Node id="dough" color="tan" fixedsize={false} style={undefined} />
    </Digraph>,
  );
  assert.deepEqual([graph.name, graph.directed, graph.rankdir], [
    "bakery",
    true,
    "LR",
  ]);
  assert.deepEqual([nodes.dough.color, nodes.loaf.shape], ["tan", "box"]);
  const [{ ends, text, weight, arrowhead, id }] = edges;
  assert.deepEqual([ends, text, weight, arrowhead, id], [
    ["dough", "loaf"],
    ["bake"],
    "3",
    "dot",
    "e",
  ]);
});

test("Graph is undirected, and may be strict", dot, async () => {
  const { graph, edges } = await draw(
    <Graph strict>
      <Edge targets={["a", "b"]} /> <Edge targets={["b", "a"]} />
    </Graph>,
  );
  assert.deepEqual([graph.directed, graph.strict, edges.length], [
    false,
    true,
    1,
  ]);
});

test(
  "Subgraph nests through components, with its own defaults",
  dot,
  async () => {
    const Room = ({ name, children }) => (
      <Subgraph id={`cluster_${name}`} label={name} node={{ color: "red" }}>
        {children}
      </Subgraph>
    );
    const { subgraphs, nodes } = await draw(
      <Digraph graph={{ fontcolor: "blue" }}>
        <Edge targets={["sink", "gate"]} />
        <Room name="house">
          <Room name="kitchen">
            <Node id="sink" />
          </Room>
          <Node id="stairs" />
        </Room>
      </Digraph>,
    );
    assert.deepEqual(subgraphs.cluster_house.members.sort(), [
      "sink",
      "stairs",
    ]);
    const { members, text, fontcolor } = subgraphs.cluster_kitchen;
    assert.deepEqual([members, text, fontcolor], [
      ["sink"],
      ["kitchen"],
      "blue",
    ]);
    assert.deepEqual([nodes.sink.color, nodes.gate.color], ["red", undefined]);
  },
);

test(
  "Edge takes chains, groups and ports; a string is one id",
  dot,
  async () => {
    const { edges } = await draw(
      <Digraph>
        <Node id="r" shape="record" label={record`<p> ${"|"}`} />
        <Edge
          targets={["a:b", ["c", "d"], { id: "r", port: "p", compass: "n" }]}
        />
      </Digraph>,
    );
    assert.deepEqual(
      edges.map(({ ends, headport = "" }) => `${ends} ${headport}`).sort(),
      ["a:b,c ", "a:b,d ", "c,r p:n", "d,r p:n"],
    );
  },
);

test("Edge takes a subgraph with it, and follows its members", async () => {
  const container = digraph();
  const pair = subgraph((s) => s.node("x"));
  const root = createRoot({ container });
  await root.render(<Edge targets={["a", pair]} />);
  pair.node("y");
  await root.render(<Edge targets={["a", pair]} />);
  assert.deepEqual(ids(container.successors("a")), ["x", "y"]);
  root.unmount();
  assert.equal(toDot(container), toDot(digraph()));
});

test("Node writes any id and comment as the plain model does", async () => {
  const random = seeded(6);
  const names = [...new Set(random.times(200, 200, () => random.string()))];
  const plain = digraph((g) => {
    for (const id of names) g.node(id, { label: id }).comment = id;
  });
  const rendered = await renderToDot(
    <Digraph>
      {names.map((id) => <Node key={id} id={id} label={id} comment={id} />)}
    </Digraph>,
  );
  assert.equal(rendered, toDot(plain));
});

test("Node adds up the attributes of all with its id", dot, async () => {
  const { nodes } = await draw(
    <Digraph>
      <Node id="a" color="red" shape="box" />
      <Node id="a" color="blue" />
    </Digraph>,
  );
  assert.deepEqual([nodes.a.color, nodes.a.shape], ["blue", "box"]);
});

test("ref gives the live models, and edits to them stay", dot, async () => {
  const [graph, inner, node, edge] = Array.from({ length: 4 }, createRef);
  const root = createRoot();
  const tree = (more) => (
    <Graph ref={graph}>
      <Subgraph ref={inner} />
      <Node id="a" ref={node} color="red" {...more} />
      <Edge targets={["a", "b"]} ref={edge} />
    </Graph>
  );
  await root.render(tree());
  assert.equal(root.getTopLevelModels()[0], graph.current);
  assert.equal(graph.current.subgraphs[0], inner.current);
  node.current.attributes.apply({ color: "green", penwidth: 2 });
  node.current.comment = "by hand";
  edge.current.attributes.set("style", "dotted");
  await root.render(tree({ shape: "box" }));
  const source = toDot(graph.current);
  const { nodes: { a }, edges } = drawn(source);
  assert.deepEqual([a.color, a.penwidth, a.shape, edges[0].style], [
    "green",
    "2",
    "box",
    "dotted",
  ]);
  assert.match(source, /\/\/ by hand/);
  await root.render(tree({ id: "z" }));
  assert.equal(node.current, graph.current.getNode("z"));
  root.unmount();
  assert.deepEqual([graph.current, node.current], [null, null]);
});

test(
  "useCurrentGraph and useGraphContainer give live graphs",
  dot,
  async () => {
    function Census() {
      const [graph, top] = [useCurrentGraph(), useGraphContainer()];
      useEffect(
        () => graph.set("label", `${graph.nodes.length} in ${top.id}`),
        [graph, top],
      );
      return <Node id={`${graph.id}.1`} />;
    }
    const { subgraphs: { cluster_a } } = await draw(
      <Digraph id="top">
        <Subgraph id="cluster_a">
          <Census />
          <Node id="b" />
        </Subgraph>
      </Digraph>,
    );
    assert.deepEqual([cluster_a.text, cluster_a.members], [["2 in top"], [
      "cluster_a.1",
      "b",
    ]]);
  },
);

test(
  "GraphPortal renders into the top, or a subgraph anywhere",
  dot,
  async () => {
    const seen = new Set();
    function Guest() {
      seen.add(useCurrentGraph().id);
      return <Node id="guest" />;
    }
    const { subgraphs, nodes } = await draw(
      <Digraph>
        <Subgraph id="cluster_a">
          <Node id="a" />
          <GraphPortal>
            <Edge targets={["a", "outside"]} />
          </GraphPortal>
          <GraphPortal id="cluster_c">
            <Guest />
          </GraphPortal>
          <GraphPortal id="nowhere">
            <Node id="stray" />
          </GraphPortal>
        </Subgraph>
        <Subgraph id="b">
          <Subgraph id="cluster_c" />
        </Subgraph>
      </Digraph>,
    );
    assert.deepEqual(subgraphs.cluster_a.members, ["a"]);
    assert.deepEqual(subgraphs.cluster_c.members, ["guest"]);
    assert.ok(nodes.outside && nodes.stray);
    assert.deepEqual([...seen], ["cluster_c"]);
  },
);

test("tsGraphviz reads labels and ports out of strings", dot, async () => {
  const tree = (
    <Digraph edge={{ label: "<<i>by</i>>" }}>
      <Node id="a" label='<<table><tr><td port="p">x</td></tr></table>>' />
      <Node id="b" label="<a> and <b>" />
      <Edge targets={["a:p:ne", ["b:s"]]} />
    </Digraph>
  );
  const { nodes, edges: [edge] } = await draw(tree, { tsGraphviz: true });
  assert.deepEqual([nodes.a.text, nodes.b.text], [["x"], ["<a> and <b>"]]);
  assert.deepEqual([edge.ends, edge.tailport, edge.text], [["a", "b"], "p:ne", [
    "by",
  ]]);
  const plain = (await draw(tree)).edges[0];
  assert.deepEqual([plain.ends, plain.text], [["a:p:ne", "b:s"], [
    "<<i>by</i>>",
  ]]);
});

test("a misplaced element or a bad prop is named in the error", async () => {
  const cases = [
    [<Node key="k" id={7} />, /id must be a string, not the number 7/],
    [<Subgraph key="k" id={7} />, /id of <Subgraph> must be a string/],
    [
      <Node key="k" id="n" width={NaN} />,
      /<Node id="n">: .*"width" cannot be NaN/,
    ],
    [<Node key="k" id="n" tooltip={<dot:b />} />, /<Node id="n">: .*"tooltip"/],
    [<Node key="k" id="n">words</Node>, /cannot have children: pass a label/],
    [<Edge key="k" targets={["a"]} />, /at least two ends/],
    [<Edge key="k" />, /ends must be an array/],
    [
      <Edge key="k" targets={["a", "b"]} label={String.fromCharCode(0)} />,
      /\["a","b"\].*NUL/,
    ],
    [<Subgraph key="k" node="box" />, /node must be an object/],
    [<Graph key="k" />, /<Graph> cannot be in another graph/],
    [<div key="k" />, /Graphviz has no <div> element/],
    [<dot:b key="k" />, /<dot:b> is part of a label/],
    [0, /The text "0" cannot stand in a graph/],
    [
      <GraphPortal key="k" id="s">
        <Subgraph id="s" />
      </GraphPortal>,
      /inside itself/,
    ],
  ];
  for (const [child, message] of cases) {
    await assert.rejects(renderToDot(<Digraph>{child}</Digraph>), message);
  }
  await assert.rejects(
    renderToDot(<Node id="a" />),
    /<Node> must be in a <Digraph>/,
  );
  assert.throws(
    () => renderToString(<Digraph />),
    /works only under renderToDot/,
  );
});
