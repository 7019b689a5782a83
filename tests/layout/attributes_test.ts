// `layered` reads attributes as `dot` does, and the real `dot` judges it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { toBytes, toLayout } from "../../adapter/mod.ts";

const draw = (body, layout, onWarning = assert.fail) =>
  toLayout(`digraph { ${body} }`, { layout, onWarning });

/** How many steps of a plain rank each node is below the highest. */
function ranksOf({ nodes }) {
  const top = Math.min(...nodes.map(({ center }) => center.y));
  return Object.fromEntries(
    nodes.map(({ id, center }) => [id, Math.round((center.y - top) / 72)]),
  );
}

test("nodes get the ranks that dot gives them", async () => {
  for (
    const body of [
      ...["none", "off", "0", "no", '""', "YES", "2"].map((value) =>
        `a -> b; b -> c [constraint=${value}]`
      ),
      ...["1.9", '"2e1"', '".5"', "-1", "x"].map((value) =>
        `a -> b [minlen=${value}]`
      ),
      "a -> b -> c -> d; a -> x [weight=0.9]; a -> x [weight=0.9]; x -> d",
      "a -> b -> c -> d; a -> x [weight=1.9]; a -> x [weight=1.9]; x -> d [weight=3]",
    ]
  ) {
    assert.deepEqual(
      ranksOf(await draw(body, "layered")),
      ranksOf(await draw(body, "dot")),
      body,
    );
  }
});

test("a title stands on the side that dot puts it on", async () => {
  const sideOf = ({ clusters: [{ box, label }] }) => [
    Math.round((label.x - box.x) / box.width * 2),
    Math.round((label.y - box.y) / box.height),
  ];
  for (const rankdir of ["TB", "BT", "LR", "RL"]) {
    for (const more of ["", "labelloc=b", "labeljust=l", "labeljust=r"]) {
      const body = `rankdir=${rankdir}
        subgraph cluster { label=x ${more}; a -> { b c } }`;
      assert.deepEqual(
        sideOf(await draw(body, "layered")),
        sideOf(await draw(body, "dot")),
        body,
      );
    }
  }
});

test("a value is either used or warned of", async () => {
  const star = "a -> { b c d e f g h i j k l m }";
  const { box } = await draw(`aspect="2,5"; ${star}`, "layered");
  assert.ok(box.width < 3 * box.height);
  for (
    const [pack, count] of [[0, 1], [8, 1], [true, 1], [false, 0], [-1, 0]]
  ) {
    const warnings = [];
    await draw(`pack=${pack}; a; b`, "layered", (text) => warnings.push(text));
    assert.equal(warnings.length, count, `${pack}`);
  }
});

test("under a wide label, the box starts at the origin and holds the nodes", async () => {
  const source = 'digraph { label="A very long title for the graph"; a -> b }';
  const write = async (format) =>
    new TextDecoder().decode(
      await toBytes(source, { layout: "layered", format }),
    );
  assert.match(await write("dot"), /bb="0,0,/);
  const [graph, node] = (await write("plain")).split("\n").map((line) =>
    line.split(" ")
  );
  assert.ok(Math.abs(node[2] - graph[2] / 2) < 0.02);
});
