/** @jsxRuntime automatic */
/** @jsxImportSource react */
import assert from "node:assert/strict";
import { test } from "node:test";
import { StrictMode, Suspense, use, useEffect } from "react";
import { digraph, toDot } from "../../mod.ts";
import * as entry from "../../react/mod.ts";
import * as server from "../../react/server/mod.ts";
import { needs } from "../support/needs.ts";
import { draw, drawn, ids } from "./support.ts";

const { createRoot, Digraph, Edge, Graph, GraphPortal, Node, Subgraph } = entry;
const { renderHTMLLike, renderToDot } = entry;
const { useDigraph, useEdge, useGraph, useNode, useSubgraph } = entry;

function Tank({ id = "tank", ...options }) {
  const { id: cellar } = useSubgraph({ id: "cluster_cellar", label: "Cellar" });
  useEdge([useNode(id, options), "drain"], { label: "flow" });
  return (
    <GraphPortal id={cellar}>
      <Node id="pump" />
    </GraphPortal>
  );
}

test(
  "hooks put nodes, edges and subgraphs into the graph",
  needs("dot"),
  async () => {
    const { nodes, edges, subgraphs } = await draw(
      <StrictMode>
        <Digraph>
          <Tank color="red" />
          <Node id="tank" shape="box" />
        </Digraph>
      </StrictMode>,
    );
    assert.deepEqual([nodes.tank.color, nodes.tank.shape], ["red", "box"]);
    assert.deepEqual(edges.map(({ ends, text }) => [...ends, ...text]), [[
      "tank",
      "drain",
      "flow",
    ]]);
    assert.deepEqual(subgraphs.cluster_cellar.members, ["pump"]);
  },
);

test("a hook's model follows its options, and leaves with its component", async () => {
  const container = digraph((g) => g.node("drain"));
  const before = toDot(container);
  const root = createRoot({ container });
  await root.render(<Tank color="red" />);
  const tank = container.getNode("tank");
  await root.render(<Tank shape="box" />);
  assert.equal(container.getNode("tank"), tank);
  assert.deepEqual(tank.attributes.values, [["shape", "box"]]);
  await root.render(<Tank id="vat" />);
  assert.deepEqual(ids(container.nodes), ["drain", "vat"]);
  assert.deepEqual(container.edges.map(({ targets }) => ids(targets)), [[
    "vat",
    "drain",
  ]]);
  root.unmount();
  assert.equal(toDot(container), before);
});

test("useDigraph and useGraph make the root's graph", async () => {
  function Plan({ useRoot }) {
    const plan = useRoot({ id: "plan", strict: true, rankdir: "LR" });
    assert.equal(plan.get("rankdir"), "LR");
    useEffect(() => void plan.edge(["a", "b"]), [plan]);
    return null;
  }
  assert.match(
    await renderToDot(<Plan useRoot={useDigraph} />),
    /^strict digraph "plan"[^]*"a" -> "b"/,
  );
  assert.match(await renderToDot(<Plan useRoot={useGraph} />), /"a" -- "b"/);
  await assert.rejects(
    renderToDot(
      <Graph>
        <Plan useRoot={useGraph} />
      </Graph>,
    ),
    /call useSubgraph/,
  );
});

test("a hook refuses a JSX label, and a place outside any graph", async () => {
  await assert.rejects(
    renderToDot(<Tank />),
    /useSubgraph must be in a <Digraph>/,
  );
  await assert.rejects(
    renderToDot(
      <Graph>
        <Tank label={<dot:b>x</dot:b>} />
      </Graph>,
    ),
    /useNode cannot render a JSX label/,
  );
});

test("<dot:port> names a record's field or a cell", needs("dot"), async () => {
  const fields = (
    <>
      Pump<dot:port>in</dot:port> {"a | <b>"} <dot:port>out{1}</dot:port>c
    </>
  );
  const table = (
    <dot:table>
      <dot:tr>
        <dot:td port="old">
          <dot:port>top</dot:port>
          <dot:b>Tank</dot:b>
        </dot:td>
      </dot:tr>
    </dot:table>
  );
  // Graphviz would warn of a port that it cannot find.
  const { nodes } = await draw(
    <Digraph>
      <Node id="pump" shape="record" label={fields} />
      <Node id="tank" label={table} />
      <Edge
        targets={[{ id: "pump", port: "out1" }, { id: "tank", port: "top" }]}
      />
    </Digraph>,
  );
  assert.deepEqual(nodes.pump.text, ["Pump", "a | <b>", "c"]);
  assert.deepEqual(nodes.tank.text, ["Tank"]);
  const plain = digraph((g) => {
    g.node("pump", { shape: "record", label: renderHTMLLike(fields) });
    g.edge(["well", { id: "pump", port: "in" }]);
  });
  assert.deepEqual(drawn(toDot(plain)).nodes.pump.text, nodes.pump.text);
});

test("<dot:port> is refused where Graphviz has no port", () => {
  const port = <dot:port>p</dot:port>;
  assert.throws(
    () => renderHTMLLike(<dot:b>{port}</dot:b>),
    /directly in a label/,
  );
  assert.throws(() =>
    renderHTMLLike(
      <>
        {port}
        <dot:b>x</dot:b>
      </>,
    ), /is a record/);
  assert.throws(() => renderHTMLLike(<dot:port />), /port's name/);
});

test("onRenderComplete hears of each render that succeeds", async () => {
  const heard = [];
  const options = {
    onRenderComplete: (models) => heard.push(ids(models)),
    onUncaughtError() {},
  };
  const root = createRoot(options);
  await root.render(<Graph id="a" />);
  await root.render(<Node id="stray" />);
  await root.render(<Graph id="b" />);
  await renderToDot(<Graph id="c" />, options);
  assert.deepEqual(heard, [["a"], ["b"], ["c"]]);
});

test("timeout ends the wait for a tree that never settles", async () => {
  const never = new Promise(() => {});
  const Stuck = () => use(never);
  const stuck = (
    <Graph>
      <Suspense>
        <Stuck />
      </Suspense>
    </Graph>
  );
  await assert.rejects(
    renderToDot(stuck, { timeout: 20 }),
    /timeout after 20ms/,
  );
  assert.throws(() => createRoot({ timeout: "1s" }), /number of milliseconds/);
});

test("under tsGraphviz, a subgraph follows its contents and a root takes one graph", async () => {
  const order = async (tsGraphviz) => {
    const root = createRoot({ container: digraph(), tsGraphviz });
    await root.render(
      <>
        <Subgraph id="s">
          <Node id="a" />
        </Subgraph>
        <Node id="b" />
      </>,
    );
    return ids(root.getTopLevelModels());
  };
  assert.deepEqual(await order(true), ["a", "s", "b"]);
  assert.deepEqual(await order(false), ["s", "a", "b"]);
  const two = (
    <>
      <Graph />
      <Digraph />
    </>
  );
  await createRoot().render(two);
  await assert.rejects(
    createRoot({ tsGraphviz: true }).render(two),
    /Multiple top-level graphs detected \(2\)/,
  );
});

test("the entry for Server Components has every name, and says what cannot run", () => {
  assert.deepEqual(Object.keys(server).sort(), Object.keys(entry).sort());
  assert.throws(
    () => server.renderToDot(),
    /renderToDot cannot run among Server Components/,
  );
});
