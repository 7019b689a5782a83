import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { toLayout, toSvg } from "../../adapter/mod.ts";
import { layered } from "../../layout/mod.ts";

const LINES = [
  'subgraph cluster_x { style=rounded; a [shape=triangle]; "b->&" [shape=plaintext] }',
  'c [shape=cylinder URL="https://example.com"]',
  'd [shape=record label="<p> one | two"]',
  "e [shape=plain label=<<table border='0'><tr><td>cell</td></tr></table>>]",
  'a -> "b->&" -> e',
  'a -> c [label=why color="red;0.5:blue"]',
  "c -> d:p",
  "a -> f -> g -> h; a -> h",
];
const graphOf = (lines, more = "") =>
  `digraph { ${more}\n${lines.join("\n").replaceAll("'", '"')} }`;
const SOURCE = graphOf(LINES);
const SHUFFLED = graphOf(LINES.toReversed(), "node [color=red]");

/** The nodes must be where they were, but for a shift of the whole. */
function assertStill(before, after, message) {
  const placesOf = ({ nodes }) => {
    const { x, y } = nodes.find(({ id }) => id === "a").center;
    return new Map(
      nodes.map(({ id, center }) => [id, [center.x - x, center.y - y]]),
    );
  };
  const now = placesOf(after);
  for (const [id, [x, y]] of placesOf(before)) {
    const far = Math.hypot(now.get(id)[0] - x, now.get(id)[1] - y);
    assert.ok(far < 0.1, `${message}: ${id} moved by ${far}`);
  }
}

test("nodes stay where a layout or an SVG had them, by dot or by layered", async () => {
  for (const layout of ["dot", "layered"]) {
    for (const rankdir of ["TB", "RL"]) {
      const attributes = { graph: { rankdir } };
      const before = await toLayout(SOURCE, { layout, attributes });
      const svg = await toSvg(SOURCE, { layout, attributes, fit: true });
      for (const previous of [before, svg]) {
        const after = await toLayout(SHUFFLED, { previous, attributes });
        assertStill(before, after, `${layout} ${rankdir} ${typeof previous}`);
      }
    }
  }
  const fresh = await toLayout(SHUFFLED, { layout: "layered" });
  const before = await toLayout(SOURCE, { layout: "layered" });
  assert.throws(() => assertStill(before, fresh), /moved/);
});

test("a picture that is drawn from itself stays the same, in a worker too", async () => {
  const first = await toSvg(SOURCE, { previous: { nodes: [] } });
  assert.equal(await toSvg(SOURCE, { previous: first }), first);
  const options = { previous: first, layout: "auto", timeout: 60_000 };
  assert.equal(await toSvg(SOURCE, options), first);
});

test("an engine gets the places of a stored SVG, and of one without identity", async () => {
  // Format 1 as it was first written. Later versions must go on reading it.
  const stored = readFileSync(
    new URL("samples/format_1.svg", import.meta.url),
    "utf8",
  );
  for (
    const previous of [stored, stored.replace(/ data-[\w-]+="[^"]*"/g, "")]
  ) {
    let given;
    await toLayout("digraph { a }", {
      previous,
      layout: (
        graph,
        context,
      ) => (given = context.previous, layered(graph, context)),
    });
    assert.deepEqual(given.nodes, [
      { id: "a", center: { x: 48, y: 34 } },
      { id: "b->&", center: { x: 48, y: 106 } },
    ]);
    assert.deepEqual(given.clusters, [
      { id: "cluster_x", box: { x: 8, y: 8, width: 80, height: 124 } },
    ]);
    const [{ tail, head, curve }] = given.edges;
    assert.deepEqual([tail, head, curve.length, curve[0].x], [
      "a",
      "b->&",
      4,
      48,
    ]);
  }
});

test("what is no drawing, or is of a later format, is an error that says so", async () => {
  const svg = await toSvg("digraph { a }");
  const wrong = [
    ["digraph { a }", /no drawing: its text is not SVG/],
    ["<svg><g><rect/></g></svg>", /neither dotloom nor Graphviz drew/],
    [svg.slice(0, -20), /cut short/],
    [svg.replace('dotloom="1"', 'dotloom="2"'), /format "2".*update dotloom/],
    [{ objects: [] }, /no drawing: its nodes must be an array/],
    [7, /"previous" must be the text of an SVG/],
  ];
  for (const [previous, message] of wrong) {
    await assert.rejects(toSvg(SOURCE, { previous }), {
      name: "TypeError",
      message,
    });
  }
});

test("Graphviz's layouts refuse it as an option, and warn as an attribute", async () => {
  const previous = { nodes: [] }, warnings = [];
  await assert.rejects(
    toSvg(SOURCE, { previous, layout: "dot" }),
    /"dot" cannot stay close/,
  );
  await toSvg("graph { layout=neato; a }", {
    previous,
    onWarning: (said) => warnings.push(said),
  });
  assert.match(warnings.join(), /"neato" cannot stay close/);
});
