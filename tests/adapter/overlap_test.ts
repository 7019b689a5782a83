import assert from "node:assert/strict";
import { test } from "node:test";
import { toLayout, toSvg } from "../../adapter/mod.ts";
import { needs } from "../support/needs.ts";
import { collecting } from "./support.ts";

/** A tree of wide nodes, with one crowded hub. */
function tree(settings = "", size = 80) {
  const edges = Array.from(
    { length: size },
    (_, n) =>
      `"src/module_${n % 4 ? n >> 1 : 0}.ts" -- "src/module_${n + 1}.ts"`,
  );
  return `graph { ${settings}\n node [shape=box] ${edges.join("\n")} }`;
}

function overlaps({ nodes }) {
  return nodes.flatMap((a, at) =>
    nodes.slice(0, at).filter((b) =>
      Math.abs(a.center.x - b.center.x) < (a.width + b.width) / 2 &&
      Math.abs(a.center.y - b.center.y) < (a.height + b.height) / 2
    )
  ).length;
}

test("sfdp leaves no overlaps, however it is asked for", async () => {
  for (
    const [settings, more] of [
      ["layout=sfdp", {}],
      ["", { layout: "sfdp" }],
      ["", { layout: "sfdp", timeout: 60_000 }],
      ["graph [overlap=false]", { layout: "sfdp" }],
      ["", { attributes: { graph: { layout: "sfdp" } } }],
      ['layout=sfdp; "%1" -- <b>; lone; placed [pos="1,1" tooltip="\x01"]', {}],
    ]
  ) {
    const [options, warnings] = collecting(more);
    const layout = await toLayout(tree(settings), options);
    assert.equal(overlaps(layout), 0, settings);
    assert.ok(layout.edges.every(({ curve }) => curve.length >= 4));
    assert.deepEqual(warnings, []);
  }
});

test("overlap=prism works under every layout that reads it", async () => {
  for (const layout of ["sfdp", "neato", "fdp", "twopi", "circo"]) {
    const [options, warnings] = collecting({ layout });
    const drawn = await toLayout(tree("overlap=prism", 30), options);
    assert.equal(overlaps(drawn), 0, layout);
    assert.deepEqual(warnings, [], layout);
  }
});

test("overlap=true keeps the overlaps, and sep widens the gaps", async () => {
  const options = { layout: "sfdp" };
  assert.ok(overlaps(await toLayout(tree("overlap=true"), options)) > 50);
  const { nodes } = await toLayout(tree('sep="+30"'), options);
  const grown = nodes.map((node) => ({
    ...node,
    width: node.width + 59,
    height: node.height + 59,
  }));
  assert.equal(overlaps({ nodes: grown }), 0);
});

test("neato keeps its clusters under overlap=prism", async () => {
  const source = tree("overlap=prism subgraph cluster_c { x -- y }", 10);
  assert.match(await toSvg(source, { layout: "neato" }), /class="cluster"/);
});

test(
  "sfdp's picture is about as large as with prism",
  needs("dot"),
  async () => {
    const source = tree("layout=sfdp overlap=prism; p -- q; r; s");
    const [ours, theirs] = await Promise.all(
      ["embedded", "system"].map(async (engine) => {
        const { box } = await toLayout(source, { engine });
        return box.width * box.height;
      }),
    );
    assert.ok(ours > theirs / 3 && ours < theirs * 2, `${ours}, ${theirs}`);
  },
);
