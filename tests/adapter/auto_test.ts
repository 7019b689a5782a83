import assert from "node:assert/strict";
import { test } from "node:test";
import { toLayout, toSvg } from "../../adapter/mod.ts";
import { faultsOf } from "../layout/support.ts";
import { collecting, ENDLESS, onEachEngine } from "./support.ts";
import { needs } from "../support/needs.ts";

const CLUSTERS =
  "subgraph cluster_x { a -> b } subgraph cluster_y { c -> d -> e }";

/** `dot` needs most of a minute for these 13 nodes. */
const SLOW =
  `subgraph cluster_0 { label="cluster wwwwwwwwwwwwww"  } subgraph cluster_1 {
  labelloc=b  } subgraph cluster_1 { n1 } subgraph cluster_0 { n3 } subgraph
  cluster_1 { n6 } subgraph cluster_0 { n9 } subgraph cluster_1 { n10 }
  subgraph cluster_1 { n11 } subgraph cluster_0 { n12 } n7 -> n8 [minlen=40]
  n7 -> n8 [minlen=40] n7 -> n8 [minlen=40] n7 -> n8 [minlen=40] n5 -> n4
  [minlen=0] n3 -> n4 n8 -> n12 n8 -> n12 n10 -> n4 n1 -> n0
  [weight=2147483647] n11 -> n1 n12 -> n3 n12 -> n3 n12 -> n3 n12 -> n3 n12 ->
  n0 n12 -> n0 n12 -> n0 n12 -> n0 n12 -> n0 n10 -> n1 [weight=0.001] n1 -> n5
  [dir=both] n2 -> n8 n9 -> n2 [weight=-3] n5 -> n10 [weight=0] n6 -> n8 n6 ->
  n8 n6 -> n8 n6 -> n8 n6 -> n8 n11 -> n5 n1 -> n9 n7 -> n5 [dir=back]`;

/** Valid graphs on which the embedded `dot` gives up. */
const FAILURES = {
  "cannot rank": `digraph { ${CLUSTERS} edge [constraint=false]
    b -> h; a -> e [label=x]; d -> b [label=x] }`,
  "cannot route": `digraph { ${CLUSTERS} b -> h [constraint=false]
    b -> h [constraint=false label=x]; c -> h [label=x] }`,
  "cannot join two records": `digraph { node [shape=record]
    { rank=same; a b } a -> b [label=x]; a -> c }`,
};

onEachEngine("auto draws a small graph as dot does", async (options) => {
  const body = "a -> { b c } -> d; a -> d [label=far]";
  const svg = await toSvg(`digraph { ${body} }`, options);
  const auto = { ...options, layout: "auto" };
  assert.equal(await toSvg(`digraph { ${body} }`, auto), svg);
  assert.equal(await toSvg(`digraph { layout=auto ${body} }`, options), svg);
});

test(
  "auto draws a large graph with layered, in a screen's shape or its own",
  needs("time", "one runtime"),
  async () => {
    const edges = Array.from(
      { length: 2400 },
      (_, i) => `m${i * i % 97} -> n${i * 7 % 499}`,
    ).join(";");
    const draw = (aspect, layout) =>
      toLayout(`digraph { ${aspect} ${edges} }`, { layout });
    const drawn = await draw("", "auto");
    assert.ok(drawn.box.width < 2.4 * drawn.box.height);
    const { box } = await draw("aspect=8", "auto");
    assert.ok(box.width > 5 * box.height);
  },
);

const range = (length, make) =>
  Array.from({ length }, (_, at) => make(at)).join(";");
const auto = (source, more) =>
  toLayout(source, { layout: "auto", suppressWarnings: true, ...more });
const isSideways = ({ nodes, edges }) => {
  const x = (id) => nodes.find((node) => node.id === id).center.x;
  return edges.every(({ tail, head }) => x(tail) < x(head));
};

test(
  "auto gives a graph of over 50 nodes a shape that fits a screen",
  needs("one runtime"),
  async () => {
    const bodies = {
      fan: range(70, (at) => `a -> n${at}`),
      tree: range(200, (at) => `n${at >> 3} -> n${at + 1}`),
      ladder: range(240, (at) => `n${at} -> { n${at + 4} n${at + 4 ^ 1} }`),
      chains: range(150, (at) => `n${at} -> n${at + 5}`),
      row: `{ rank=same; ${range(80, (at) => at)} } ${
        range(80, (at) => `a -> ${at}`)
      }`,
      "all in a row": `{ rank=same; ${
        range(60, (at) => `${at >> 2} -> ${at + 1}`)
      } }`,
      apart: range(60, (at) => `a${at} -> b${at}`),
    };
    for (const [name, body] of Object.entries(bodies)) {
      for (const given of ["", "rankdir=TB", "rankdir=LR"]) {
        const drawn = await auto(`digraph { ${given} ${body} }`);
        const shape = drawn.box.width / drawn.box.height;
        assert.ok(shape > 1 / 3 && shape < 4, `${name} ${given}: ${shape}`);
        if (given) assert.equal(isSideways(drawn), given.endsWith("LR"));
        assert.deepEqual(faultsOf(drawn), {});
      }
    }
  },
);

test("the first drawing of a series is no ribbon, and stays so", async () => {
  const source = `digraph { rankdir=TB { rank=same; ${range(80, (at) => at)} }
    ${range(80, (at) => `a -> ${at}`)} }`;
  const first = await auto(source, { previous: { nodes: [] } });
  assert.ok(first.box.width < 4 * first.box.height);
  assert.deepEqual(
    (await auto(source, { previous: first })).nodes,
    first.nodes,
  );
});

test("auto does not push apart the nodes of a deep drawing that it is given", async () => {
  const source = `digraph { rankdir=TB ${
    range(60, (at) => `n${at} -> n${at + 4}`)
  }; top -> { n0 n1 n2 n3 } }`;
  const xs = ({ nodes }) =>
    new Map(nodes.map(({ id, center }) => [id, Math.round(center.x)]));
  for (const layout of ["dot", "layered"]) {
    const previous = await toLayout(source, { layout });
    assert.deepEqual(xs(await auto(source, { previous })), xs(previous));
  }
});

test("auto sets long labels from left to right, and keeps that as the graph changes", async () => {
  const body = range(
    60,
    (at) => `"a rather long name ${at >> 2}" -> "a rather long name ${at + 1}"`,
  );
  const drawn = await auto(`digraph { ${body} }`);
  assert.ok(isSideways(drawn));
  const fewer = body.split(";").slice(0, 40).join(";");
  assert.ok(
    isSideways(await auto(`digraph { ${fewer} }`, { previous: drawn })),
  );
});

test("auto spreads a network by sfdp, but not a tree or one with clusters", async () => {
  const tree = range(60, (at) => `${at >> 1} -- ${at + 1}`),
    ring = `${tree}; 50 -- 60`;
  const isSpread = async (body) =>
    await toSvg(`graph { ${body} }`, { layout: "auto" }) ===
      await toSvg(`graph { ${body} }`, { layout: "sfdp" });
  assert.equal(await isSpread(ring), true);
  assert.equal(await isSpread(tree), false);
  assert.equal(await isSpread(`${ring}; subgraph cluster_a { 1 2 }`), false);
});

test(
  "auto takes layered for what dot draws wrongly or slowly",
  needs("one runtime"),
  async () => {
    const bodies = [
      "subgraph cluster_a { rankdir=LR; a -> b } c -> a",
      "compound=true; subgraph cluster_a { a } b -> a [lhead=cluster_a]",
      "a -> b -> c [minlen=900]",
      `splines=ortho; ${range(600, (at) => `a -> n${at % 40}`)}`,
      // Only the count of its steps tells that this one is slow.
      `splines=ortho; ${SLOW}`,
    ];
    for (const body of bodies) {
      const [options, warnings] = collecting({ layout: "auto" });
      const source = `digraph { ${body} }`;
      assert.equal(
        await toSvg(source, options),
        await toSvg(source, { layout: "layered" }),
        body,
      );
      assert.deepEqual(warnings, []);
    }
  },
);

test("auto gives a small graph the aspect that it asks for", async () => {
  const source = "digraph { aspect=1; a -> { b c d e f g h i j k l m } }";
  const { box } = await toLayout(source, { layout: "auto" });
  assert.ok(box.width < 1.5 * box.height);
});

for (const [name, source] of Object.entries(FAILURES)) {
  test(`where dot ${name}, its error names auto, which draws the graph`, async () => {
    await assert.rejects(toSvg(source, { suppressWarnings: true }), (error) => {
      assert.match(error.message, /The layout "auto" draws/);
      assert.doesNotMatch(error.message, /%\d/);
      return true;
    });
    const [options, warnings] = collecting({ layout: "auto" });
    assert.deepEqual(faultsOf(await toLayout(source, options)), {});
    assert.equal(warnings.length, 1);
    assert.match(warnings[0], /^dot failed on this graph .* "layered" drew it/);
  });
}

test("dot's timeout names auto, and a syntax error does not", async () => {
  await assert.rejects(toSvg(ENDLESS, { timeout: 1000 }), {
    name: "TimeoutError",
    message: /The layout "auto" is much faster/,
  });
  await assert.rejects(
    toSvg("digraph { a -> }"),
    ({ message }) => !message.includes("auto"),
  );
});

test("auto leaves out what makes sfdp slow, and says so of splines", async () => {
  const body = range(
    60,
    (at) => `${at} -- { ${(at + 1) % 60} ${at * 7 % 60} }`,
  );
  const [options, warnings] = collecting({ layout: "auto" });
  assert.deepEqual(
    await toLayout(`graph { splines=true overlap=voronoi ${body} }`, options),
    await auto(`graph { ${body} }`),
  );
  assert.match(warnings.join(), /^The layout "auto" .* straight edges/);
});

onEachEngine("auto packs thousands of parts", async (options) => {
  const body = `a -- b -- c -- a; ${range(2000, (at) => at)}`;
  const { box } = await auto(`graph { ${body} }`, {
    ...options,
    timeout: 30_000,
  });
  assert.ok(box.width < 3 * box.height && box.height < 2 * box.width);
});

test("auto turns a long mesh to fit a screen", async () => {
  const body = range(
    60,
    (at) => `${at} -- ${at + 3}` + (at % 3 ? `; ${at} -- ${at - 1}` : ""),
  );
  const shapeUnder = async (layout) => {
    const { box } = await toLayout(`graph { ${body} }`, { layout });
    return box.width / box.height;
  };
  assert.ok(await shapeUnder("sfdp") > 4);
  const shape = await shapeUnder("auto");
  assert.ok(shape > 1 && shape < 2.5, String(shape));
});
