import assert from "node:assert/strict";
import { test } from "node:test";
import { toLayout, toSvg } from "../../adapter/mod.ts";
import { digraph, fromDot } from "../../mod.ts";
import { corpus, needs } from "../support/needs.ts";
import { seeded } from "../support/random.ts";
import { onEachEngine } from "./support.ts";

const near = (a, b, by = 0.1) => assert.ok(Math.abs(a - b) <= by, `${a}, ${b}`);

onEachEngine(
  "toLayout gives points, with y growing downward",
  async (options) => {
    const source = `digraph { node [shape=box width=1 height=0.5 name=clash]
    a -> b [dir=both id=link head=clash] }`;
    const layout = await toLayout(source, options);
    assert.deepEqual(layout.box, { x: 0, y: 0, width: 72, height: 108 });
    assert.deepEqual(layout.nodes, [
      { id: "a", center: { x: 36, y: 18 }, width: 72, height: 36 },
      { id: "b", center: { x: 36, y: 90 }, width: 72, height: 36 },
    ]);
    const [{ tail, head, id, curve, tailTip, headTip, label }] = layout.edges;
    assert.deepEqual([tail, head, id, curve.length, label], [
      "a",
      "b",
      "link",
      4,
      undefined,
    ]);
    near(tailTip.y, 36, 1);
    near(headTip.y, 72, 1);
    assert.ok(tailTip.y < curve[0].y && curve[3].y < headTip.y);
    assert.deepEqual(await toLayout(source, { ...options, y: true }), layout);
  },
);

onEachEngine(
  "toLayout agrees with the SVG on clusters and labels",
  async (options) => {
    const source = `digraph { pad=0; label=whole
    subgraph cluster_out { label=outer; a; subgraph plain { bb="1,1,2,2"; subgraph cluster_in { label=""; b } } }
    a -> b:n [label=middle headlabel=end]; b -> c }`;
    const { box, clusters, edges, label } = await toLayout(source, options);
    const svg = await toSvg(source, options);
    assert.deepEqual(clusters.map(({ id }) => id), [
      "cluster_out",
      "cluster_in",
    ]);
    for (const { id, box: { x, y, width, height } } of clusters) {
      const corners = new RegExp(`${id}</title>\n<polygon [^>]*points="([^"]*)`)
        .exec(svg)[1].split(/[ ,]/).map(Number);
      [x, y + height - box.height, x, y - box.height, x + width]
        .forEach((value, index) => near(value, corners[index]));
    }
    const edge = edges.find(({ tail }) => tail === "a");
    const labels = {
      whole: label,
      outer: clusters[0].label,
      middle: edge.label,
      end: edge.headLabel,
    };
    for (const [text, point] of Object.entries(labels)) {
      const [, x, y] = new RegExp(`x="(\\S+)" y="(\\S+)"[^>]*>${text}<`).exec(
        svg,
      );
      near(point.x, Number(x));
      near(point.y, Number(y) + box.height, 6);
    }
    assert.equal(clusters[1].label, undefined);
  },
);

test("toLayout returns any id as it was given", async () => {
  const random = seeded(3);
  const ids = [...new Set(random.times(60, 60, () => `${random.string(5)}.`))]
    .filter((id) => !id.includes("\\"));
  const graph = digraph((g) =>
    void g.edge(ids.map((id) => g.node(id, { label: "" })))
  );
  const { nodes, edges } = await toLayout(graph);
  assert.deepEqual(nodes.map(({ id }) => id).sort(), ids.toSorted());
  assert.deepEqual(edges.map(({ head }) => head).sort(), ids.slice(1).sort());
});

test("toLayout takes an empty graph and unrouted edges", async () => {
  assert.deepEqual(await toLayout("graph {}"), {
    box: { x: 0, y: 0, width: 0, height: 0 },
    nodes: [],
    edges: [],
    clusters: [],
  });
  const { edges } = await toLayout("graph { splines=none; a -- b }");
  assert.deepEqual(edges, [{ tail: "a", head: "b", curve: [] }]);
});

test(
  "toLayout gives finite numbers and whole curves on the corpus",
  needs("corpus"),
  async () => {
    for (
      const { name, bytes } of corpus().filter((file) =>
        file.bytes.length < 8000
      )
    ) {
      const layout = await toLayout(bytes, { suppressWarnings: true });
      assert.doesNotMatch(JSON.stringify(layout), /":null/, name);
      for (const { curve } of layout.edges) {
        assert.ok(curve.length === 0 || curve.length % 3 === 1, name);
      }
    }
  },
);

test("toLayout gives only what is drawn, and each thing once", async () => {
  const twice =
    "digraph { subgraph s { a -> b [key=k] } subgraph t { a -> b [key=k] } }";
  assert.equal((await toLayout(twice)).edges.length, 1);
  assert.equal(
    (await toLayout(`strict ${twice.replaceAll("[key=k]", "")}`)).edges.length,
    1,
  );
  assert.equal(
    (await toLayout(twice.replaceAll("[key=k]", ""))).edges.length,
    2,
  );
  const toCluster = await toLayout(
    "graph { subgraph cluster_a { x } z -- cluster_a }",
    { layout: "fdp" },
  );
  assert.deepEqual(toCluster.nodes.map(({ id }) => id), ["x", "z"]);
  const nested = await toLayout(
    "digraph { subgraph o { cluster=true; a; subgraph i { b } } }",
  );
  assert.deepEqual(nested.clusters.map(({ id }) => id), ["o", "i"]);
  const stale = await toLayout('digraph { a -> b [lp="5,5"] }');
  assert.equal(stale.edges[0].label, undefined);
});

onEachEngine(
  "toLayout keeps the ids that start with %, which Graphviz renames",
  async (options) => {
    const { nodes, edges } = await toLayout(
      `digraph { "%5" -> "%" + "3":n -> <%x>; { "%\\"q", plain } "%5" -> "a%" }`,
      { ...options, attributes: { node: { shape: "box" } } },
    );
    assert.deepEqual(
      nodes.map(({ id }) => id).sort(),
      ['%"q', "%3", "%5", "%x", "a%", "plain"],
    );
    assert.deepEqual(
      edges.map(({ tail, head }) => `${tail} ${head}`).sort(),
      ["%3 %x", "%5 %3", "%5 a%"],
    );
  },
);

onEachEngine(
  "toLayout and isSubgraphCluster read `cluster` as Graphviz does",
  async (options) => {
    const values = ["true", "YES", "1", "01", "2x", "0", "00", "truest", "no"];
    for (const value of values) {
      const source = `graph { subgraph s { cluster="${value}"; a } }`;
      const drawn = (await toSvg(source, options)).includes('class="cluster"');
      const { clusters } = await toLayout(source, options);
      const [subgraph] = fromDot(source).subgraphs;
      assert.equal(clusters.length, Number(drawn), value);
      assert.equal(subgraph.isSubgraphCluster(), drawn, value);
    }
  },
);

test(
  "a curve runs from tail to head, whatever its ports",
  async () => {
    const ports = ["", ":n", ":e", ":s", ":w"];
    const pairs = ports.flatMap((from) => ports.map((to) => [from, to]));
    for (const rankdir of ["TB", "LR", "BT", "RL"]) {
      const body = pairs.map(([from, to], n) =>
        `{ rank=same; a${n} -> b${n} [style=invis]; c${n}; d${n} }
      b${n}${from} -> a${n}${to} [id=seen]; c${n}${from} -> d${n}${to} [id=seen]`
      ).join("\n");
      const { nodes, edges } = await toLayout(
        `digraph { rankdir=${rankdir} ${body} }`,
        { suppressWarnings: true },
      );
      const distance = ({ x, y }, id) => {
        const { center } = nodes.find((node) => node.id === id);
        return Math.hypot(x - center.x, y - center.y);
      };
      for (const { id, tail, head, curve, tailTip, headTip } of edges) {
        if (!id) continue;
        const name = `${rankdir} ${tail} -> ${head}`;
        assert.equal(tailTip, undefined, name);
        assert.ok(distance(headTip, head) < 30, name);
        assert.ok(distance(curve[0], tail) < distance(curve[0], head), name);
      }
    }
  },
);

onEachEngine("an edge that dot writes backward is turned", async (options) => {
  const { edges: [{ curve, tailTip, headTip }] } = await toLayout(
    "digraph { rankdir=LR; { rank=same; a; b } a:s -> b }",
    options,
  );
  assert.equal(tailTip, undefined);
  assert.ok(curve[0].y < curve.at(-1).y && curve.at(-1).y < headTip.y);
});

test("layered lists nodes as dot does, inner subgraphs first", async () => {
  const source = `digraph { z; y -> w; subgraph s { q; y }
    subgraph cluster_b { k; subgraph cluster_a { j; z } subgraph cluster_c { i } } }`;
  const order = async (layout) =>
    (await toLayout(source, { layout })).nodes.map(({ id }) => id);
  assert.deepEqual(await order("layered"), await order("dot"));
});

test("toLayout under layered warns of an edge's port and arrow, and leaves no room for that", async () => {
  const warnings = [];
  const { edges } = await toLayout("digraph { a -> b:top [arrowhead=nope] }", {
    layout: "layered",
    onWarning: (message) => warnings.push(message),
  });
  assert.deepEqual(warnings.sort(), [
    'Arrow type "nope" unknown - ignoring',
    "node b, port top unrecognized",
  ]);
  assert.equal(edges[0].headTip, undefined);
});
