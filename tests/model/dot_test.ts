// deno-fmt-ignore-file: the formatter would rewrite the templates under test.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Digraph, DotSyntaxError, fromDot, Graph, html, record } from "../../mod.ts";
import { dot } from "../../model/read/dot.ts";
import { needs } from "../support/needs.ts";
import { seeded } from "../support/random.ts";
import { decodeXml, drawnText, lines, onBothEngines, plainLines } from "./labels/engines.ts";

const ids = (graph) => graph.allNodes().map(({ id }) => id);
const attributesOf = (graph, id) => graph.effectiveAttributes(id);

test("dot returns the graph that the template spells", () => {
  const graph = dot`graph G { a -- b; a [label="x\l\"\`\${y}\\"] }`;
  assert.ok(graph instanceof Graph && dot`digraph {}` instanceof Digraph);
  assert.deepEqual(ids(graph), ["a", "b"]);
  assert.equal(attributesOf(graph, "a").label, 'x\\l"`${y}\\\\');
});

test("dot takes a random string for one id, key or value, wherever it stands", () => {
  const random = seeded(8);
  for (let round = 0; round < 300; round++) {
    const s = random.string();
    const made = dot`digraph ${s} { // ${s}
      subgraph cluster_${s} { ${s} [${`k${s}`}=${s}] /* ${s} */ }
      ${s}:${`p${s}`} -> "to ${s}!"
    }`;
    for (const graph of [made, fromDot(made.toDot())]) {
      assert.equal(graph.id, s);
      assert.deepEqual(ids(graph), [s, `to ${s}!`]);
      assert.deepEqual(attributesOf(graph, s), { [`k${s}`]: s });
      assert.deepEqual(graph.subgraphs.map(({ id }) => id), [`cluster_${s}`]);
      assert.deepEqual(graph.allEdges().map(({ targets }) => targets[0].port), [`p${s}`]);
    }
  }
});

test("dot draws random strings as given in every kind of label", needs("dot", "one runtime"),  async () => {
  const random = seeded(9);
  for (let round = 0; round < 15; round++) {
    const s = `${random.string(12)}x`;
    const plain = dot`digraph { a [label=${s} tooltip=${s}]; b [label="[${s}]"]; c [label=<<b>${s}</b>>] }`;
    for (const { output } of await onBothEngines(plain.toDot())) {
      assert.deepEqual([...drawnText(output).values()], [plainLines(s), lines(`[${s.replace(/^\n/, " \n")}]`), lines(s)]);
      assert.equal(decodeXml(/xlink:title="([^"]*)"/.exec(output)[1]).replaceAll("\u00a0", " "), s);
    }
    const records = dot`digraph { node [shape=record]; a [label=${s}]; b [label="<p> ${s}|y"] }`;
    for (const { output } of await onBothEngines(records.toDot())) {
      assert.deepEqual([...drawnText(output).values()], [plainLines(s), [...plainLines(s), "y"]]);
    }
  }
});

test("dot keeps labels, numbers and ordinary strings as they are", () => {
  const graph = dot`digraph {
    a [label=${html`<b>x</b>`} width=${1e-7} xlabel=${"<R&D>"}]
    ${-1} [shape=record label=${record`a|b`} color=${undefined}]
    c [label=<<i>${html`<b>x</b>`}</i>> xlabel="⟦1⟧ ${false}"]
  }`;
  const strings = (id) => Object.values(attributesOf(graph, id)).map(String);
  assert.deepEqual(strings("a"), ["<<b>x</b>>", "1e-7", "<R&D>"]);
  assert.deepEqual(strings("-1"), ["record", "a|b"]);
  assert.deepEqual(strings("c"), ["<<i><b>x</b></i>>", "⟦1⟧ false"]);
});

test("dot never takes a value for syntax", () => {
  assert.throws(() => dot`${"digraph"} { a }`, DotSyntaxError);
  assert.deepEqual(ids(dot`digraph { a ${"->"} b ${"node"} }`), ["a", "->", "b", "node"]);
});

test("dot refuses what is not one id or value", () => {
  assert.throws(() => dot`graph { ${undefined} }`, /undefined as an id/);
  assert.throws(() => dot`graph { ${["a", "b"]} }`, /a list/);
  assert.throws(() => dot`graph { a [width=${NaN}] }`, /NaN/);
  assert.throws(() => dot`graph { a [label="x ${html`y`}"] }`, /an HTML-like label/);
  assert.throws(() => dot("graph {}"), /template tag/);
});
