import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  renderAll,
  RenderError,
  toBytes,
  toFile,
  toHtml,
  toLayout,
  toStream,
  toSvg,
} from "../../adapter/mod.ts";
import { inTempDir } from "../support/graphviz.ts";
import {
  collecting,
  decode,
  ENDLESS,
  onEachEngine,
  readPng,
  redPng,
} from "./support.ts";

/** Puts the nodes on a slope, 200 points apart. */
const slope = ({ nodes }) => ({
  nodes: nodes.map(({ id }, i) => ({ id, center: { x: 200 * i, y: 50 * i } })),
});

async function givenTo(source, options = {}) {
  let given;
  await toSvg(source, { ...options, layout: (graph) => slope(given = graph) });
  return given;
}

const step = ({ nodes: [a, b] }) =>
  ["x", "y"].map((key) => Math.round(b.center[key] - a.center[key]));

onEachEngine("an engine need give only centres", async (options) => {
  const drawn = await toLayout(
    "digraph { subgraph cluster_c { label=C; a } a -> b [label=to]; b -> b }",
    { ...options, layout: slope },
  );
  assert.deepEqual(step(drawn), [200, 50]);
  const { nodes: [a, b], edges: [edge, loop], clusters: [{ box }] } = drawn;
  assert.ok(a.center.x < edge.curve[0].x && edge.headTip.x < b.center.x);
  assert.ok(edge.label && loop.curve.length >= 4);
  assert.ok(box.x < a.center.x - 27 && a.center.x + 27 < box.x + box.width);
  assert.ok(box.y < a.center.y - 18 - 14 && box.y >= 0);
});

onEachEngine("an engine gets the sizes that dot draws", async (options) => {
  const source = `digraph {
    record [shape=record label="{one|two|three}|four"]
    table [shape=plain label=<<table><tr><td width="130" height="70">x</td></tr></table>>]
    image [shape=box label="" image="red.png"]
    circle [shape=doublecircle label="a long name"] }`;
  options = { ...options, images: { "red.png": await redPng() } };
  const { nodes } = await givenTo(source, options);
  for (const [i, drawn] of (await toLayout(source, options)).nodes.entries()) {
    assert.ok(Math.abs(nodes[i].width - drawn.width) < 1.1, drawn.id);
    assert.ok(Math.abs(nodes[i].height - drawn.height) < 1.1, drawn.id);
  }
});

test("an engine gets ports, clusters, ranks and the attributes in force", async () => {
  const { directed, attributes, nodes, edges, clusters, ranks } = await givenTo(
    `digraph { rankdir=TB; node [shape=record width=2 year=1]
      subgraph cluster_o { subgraph cluster_i { label=I; a [label="<l>|<r>"] } }
      { rank=max; b } a:r -> b:n [label=to weight=3] }`,
  );
  assert.deepEqual([directed, attributes.rankdir], [true, "TB"]);
  assert.deepEqual(nodes.map((node) => [node.cluster, node.attributes.year]), [
    ["cluster_i", "1"],
    [undefined, "1"],
  ]);
  assert.deepEqual(
    clusters.map(({ id, parent, label }) => [id, parent, !!label]),
    [
      ["cluster_o", undefined, false],
      ["cluster_i", "cluster_o", true],
    ],
  );
  assert.deepEqual(ranks, [{ rank: "max", nodes: ["b"] }]);
  const [{ tailPort, headPort, label, attributes: { weight } }] = edges;
  assert.ok(Math.abs(tailPort.x - 36) < 1 && Math.abs(tailPort.width - 72) < 2);
  assert.equal(headPort.compass, "n");
  assert.ok(Math.abs(headPort.y + nodes[1].height / 2) < 1);
  assert.ok(label.width > 5 && weight === "3");
});

test("an engine's routes, labels and boxes are drawn", async () => {
  const box = { x: -100, y: -100, width: 150, height: 150 };
  const { nodes: [a], edges: [edge], clusters } = await toLayout(
    "digraph { subgraph cluster_c { a } a -> b [label=to] }",
    {
      layout: (graph) => ({
        ...slope(graph),
        edges: [{ points: [{ x: 0, y: 300 }], label: { x: 100, y: 250 } }],
        clusters: [{ id: "cluster_c", box }],
      }),
    },
  );
  assert.deepEqual(a.center, { x: 100, y: 100 });
  assert.deepEqual(clusters[0].box, { ...box, x: 0, y: 0 });
  assert.deepEqual(edge.label, { x: 200, y: 350 });
  assert.ok(edge.curve.some(({ x, y }) => x === 100 && y === 400));
});

test("edges without a route fan out, and end at the clusters that they name", async () => {
  const { edges: [first, second, third], clusters: [{ box }] } = await toLayout(
    `digraph { compound=true; a -> b -> a; subgraph cluster_c { c } b -> c [lhead=cluster_c] }`,
    { layout: slope },
  );
  assert.ok(Math.abs(first.headTip.y - second.curve[0].y) > 5);
  assert.ok(Math.abs(third.headTip.x - box.x) < 1);
});

test("a route between centres is led to the edge's ports", async () => {
  const points = [{ x: 0, y: 0 }, { x: 200, y: 50 }];
  const { nodes: [, b], edges: [{ headTip }] } = await toLayout(
    'digraph { node [shape=record height=1 label="{<p>|<q>}"]; a:p -> b:q }',
    { layout: (graph) => ({ ...slope(graph), edges: [{ points }] }) },
  );
  assert.ok(
    Math.abs(headTip.x - (b.center.x - 27)) < 1.5 && headTip.y > b.center.y,
  );
});

onEachEngine(
  "DOT from an engine keeps the graph's attributes, and its clusters",
  async (options) => {
    const draw = async (body, format) =>
      decode(
        await toBytes(`digraph { ${body} }`, {
          ...options,
          format,
          layout: "layered",
          suppressWarnings: true,
        }),
      );
    const body = 'splines=ortho; ratio=9; a [label="masked_"]';
    assert.match(
      await draw(body, "dot"),
      /\sratio=9,\s+splines=ortho\s[^]*=masked_,/,
    );
    assert.equal(JSON.parse(await draw(body, "json")).splines, "ortho");
    assert.doesNotMatch(await draw("a -> b", "dot"), /splines|notranslate/);
    assert.match(
      await draw("subgraph Cluster_z { a }", "svg"),
      /class="cluster"/,
    );
  },
);

test("an unknown layout's error lists ours and the user's", async () => {
  await assert.rejects(
    toSvg("graph { layout=slop }", { layouts: { slope } }),
    /there are: layered auto slope$/,
  );
});

test("an engine serves every function and format", async () => {
  const source = "digraph { a -> b }", options = { layout: slope };
  const svg = await toSvg(source, options);
  assert.match(svg, /width="262pt" height="94pt"/);
  assert.equal(await new Response(await toStream(source, options)).text(), svg);
  await inTempDir(async (dir) => {
    await toFile(source, join(dir, "a.svg"), options);
    assert.equal(readFileSync(join(dir, "a.svg"), "utf8"), svg);
  });
  for await (const { bytes } of renderAll([source], options)) {
    assert.equal(decode(bytes), svg);
  }
  assert.ok((await toHtml(source, options)).includes('262.00 94.00"'));
  const bytes = (format) =>
    toBytes(source, { ...options, format, engine: "embedded" });
  assert.equal(readPng(await bytes("png")).width, 349);
  assert.match(decode(await bytes("pdf")), /MediaBox \[0 0 262 94\]/);
  assert.match(decode(await bytes("dot")), /bb="0,0,254,86"/);
});

test("`layouts` names engines, for the option and for the graph", async () => {
  const layouts = { slope };
  const byOption = await toLayout("graph { a b }", {
    layout: "slope",
    layouts,
  });
  assert.deepEqual(step(byOption), [200, 50]);
  const byGraph = await toLayout("graph { layout=slope; a b }", { layouts });
  assert.deepEqual(step(byGraph), [200, 50]);
  await assert.rejects(toSvg("graph {}", { layouts: { slope: 1 } }), TypeError);
});

test("an engine's fault gives an error that names it", async () => {
  const at = (id, x = 0) => ({ id, center: { x, y: 0 } });
  const nodes = [at("a"), at("b", 100)];
  const faults = [
    [undefined, /must give an array as nodes/],
    [{ nodes: [at("a")] }, /gave no place to the node "b"/],
    [{ nodes: [...nodes, at("c")] }, /"c", which is not in the graph/],
    [{ nodes: [at("a"), at("b", NaN)] }, /NaN as the x of .* "b".*finite/],
    [{ nodes, edges: [{ points: [{ x: 1 / 0, y: 0 }] }] }, /from "a" to "b"/],
    [{ nodes, edges: [{}, {}] }, /2 edges, for a graph of 1/],
  ];
  for (const [placement, message] of faults) {
    await assert.rejects(
      toSvg("digraph { a -> b }", { layout: () => placement }),
      { name: "RenderError", message },
    );
  }
  const cause = { message: "no room" };
  const cramped = () => Promise.reject(cause);
  await assert.rejects(toSvg("graph { a }", { layout: cramped }), {
    message: 'The layout engine "cramped" failed: no room',
    cause,
  });
});

test("an engine can warn, and gets the signal", async () => {
  const [options, warnings] = collecting();
  const stop = new AbortController(), reason = new Error("enough");
  let given;
  function layout(_, { signal, warn }) {
    given = signal;
    warn("slow today");
    stop.abort(reason);
    return new Promise(() => {});
  }
  await assert.rejects(
    toSvg("graph { a }", { ...options, layout, signal: stop.signal }),
    (error) => error === reason,
  );
  assert.ok(given.aborted);
  assert.deepEqual(warnings, ["slow today"]);
});

test("under nop, a cluster without a box gets a warning", async () => {
  const [options, warnings] = collecting({ layout: "nop" });
  const source = (bb) => `graph { subgraph cluster_c { ${bb} a [pos="9,9"] } }`;
  await toSvg(source('bb="0,0,99,99"'), options);
  assert.deepEqual(warnings, []);
  await toSvg(source(""), options);
  assert.match(warnings.join(), /"cluster_c" has no bb/);
});

onEachEngine(
  "layered is a name for the option and the graph",
  async (options) => {
    const body = "a -> { b c }; mclimit=2";
    const [collect, warnings] = collecting(options);
    const svg = await toSvg(`digraph { ${body} }`, {
      ...collect,
      layout: "layered",
    });
    assert.deepEqual(warnings, [
      'The layout "layered" does not honour mclimit',
    ]);
    assert.equal(
      await toSvg(`digraph { ${body} layout=layered }`, collect),
      svg,
    );
  },
);

test("layered gives the same picture in a worker, where it can be stopped", async () => {
  const source = "digraph { a -> { b c } -> d [label=x]; d -> a }";
  const options = { layout: "layered" }, svg = await toSvg(source, options);
  assert.equal(await toSvg(source, { ...options, timeout: 60_000 }), svg);
  for await (const { bytes } of renderAll([source, source], options)) {
    assert.equal(decode(bytes), svg);
  }
  await assert.rejects(toSvg(ENDLESS, { ...options, timeout: 50 }), {
    name: "TimeoutError",
  });
});

test("a bad label under an engine is an error about its own node", async () => {
  for (const layout of ["layered", "auto", slope]) {
    await assert.rejects(
      toSvg("digraph { a\n odd [label=<<b>x</i>>] }", { layout }),
      (error) => error instanceof RenderError && /node odd/.test(error.message),
    );
  }
});
