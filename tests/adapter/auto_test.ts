import assert from "node:assert/strict";
import { test } from "node:test";
import { toLayout, toSvg } from "../../adapter/mod.ts";
import { faultsOf } from "../layout/support.ts";
import { collecting, ENDLESS, onEachEngine } from "./support.ts";
import { needs } from "../support/needs.ts";

const CLUSTERS =
  "subgraph cluster_x { a -> b } subgraph cluster_y { c -> d -> e }";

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
  needs("time"),
  async () => {
    const edges = Array.from(
      { length: 2400 },
      (_, i) => `m${i * i % 97} -> n${i * 7 % 499}`,
    ).join(";");
    const draw = (aspect, layout) =>
      toLayout(`digraph { ${aspect} ${edges} }`, { layout });
    const drawn = await draw("", "auto");
    assert.deepEqual(drawn.box, (await draw("aspect=1.6", "layered")).box);
    assert.ok(drawn.box.width < 2.4 * drawn.box.height);
    const { box } = await draw("aspect=8", "auto");
    assert.ok(box.width > 5 * box.height);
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
  await assert.rejects(toSvg(ENDLESS, { timeout: 300 }), {
    name: "TimeoutError",
    message: /The layout "auto" is much faster/,
  });
  await assert.rejects(
    toSvg("digraph { a -> }"),
    ({ message }) => !message.includes("auto"),
  );
});
