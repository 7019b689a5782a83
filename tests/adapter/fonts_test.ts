import assert from "node:assert/strict";
import { test } from "node:test";
import { toLayout, toSvg } from "../../adapter/mod.ts";
import { digraph, html } from "../../mod.ts";
import { collecting } from "./support.ts";

const WORDS = "Little illustrated lists, measured well";

/** The width of each node, and the warnings. */
async function measure(nodes, more = {}) {
  const graph = digraph((g) => {
    g.node({ shape: "plain", label: WORDS, fontsize: 100 });
    nodes.forEach((attributes, at) => g.node(`n${at}`, attributes));
  });
  const [options, warnings] = collecting(more);
  const layout = await toLayout(graph, options);
  return { widths: layout.nodes.map(({ width }) => width), warnings };
}

/** The width that Graphviz's own table gives, with styles as markup. */
async function known(fontname, styles = "") {
  const label = [...styles].reduce(
    (inner, tag) => tag === "b" ? html`<b>${inner}</b>` : html`<i>${inner}</i>`,
    html`${WORDS}`,
  );
  return (await measure([{ fontname, label }])).widths[0];
}

const KIN = [
  ["monospace", "Courier"],
  ["Courier-BoldOblique", "Courier"],
  ['"Fira Code", Consolas, monospace', "Courier"],
  ["sans-serif", "Helvetica"],
  ["Helvetica,Arial,sans-serif", "Helvetica"],
  ["Unheard Of, Verdana, sans-serif", "Verdana"],
  ["Helvetica-Bold", "Helvetica", "b"],
  ["Arial Bold", "Helvetica", "b"],
  ["Times-Italic", "Times", "i"],
  ["Times-BoldItalic", "Times", "bi"],
  ["Nunito SemiBold", "Nunito", "b"],
  ["Unheard Of, serif", "Times"],
  ["Calibri", "Calibri"],
];

test("the embedded engine measures a style, a generic name or a list as its kin", async () => {
  const expected = [];
  for (const [fontname, family, styles] of KIN) {
    expected.push(await known(family, styles));
    const alone = { widths: expected.slice(-1), warnings: [] };
    assert.deepEqual(await measure([{ fontname }]), alone, fontname);
  }
  assert.ok(new Set(expected).size > 7);
  const nodes = KIN.map(([fontname]) => ({ fontname }));
  for (const options of [{}, { timeout: 60_000 }]) {
    const together = await measure(nodes, options);
    assert.deepEqual(together, { widths: expected, warnings: [] });
  }
});

test("a font counts in a label's markup, under its styles, and in the options", async () => {
  const face = "'Some Font', monospace";
  const { widths } = await measure([
    { label: html`<font face="${face}">${WORDS}</font>` },
    { label: html`<i>${WORDS}</i>`, fontname: "Times-Bold" },
    {},
  ], { attributes: { node: { fontname: "sans-serif" } } });
  assert.deepEqual(widths, [
    await known("Courier"),
    await known("Times", "bi"),
    await known("Helvetica"),
  ]);
});

test("a font of no known kind is Times with a warning, and names stay in the SVG", async () => {
  const { widths, warnings } = await measure([{ fontname: "Unheard Of" }]);
  assert.deepEqual(widths, [await known("Times")]);
  assert.match(warnings.join(), /Unheard Of/);
  const svg = await toSvg('graph { a [fontname="Inter,sans-serif"] }');
  assert.match(svg, /font-family="Inter,sans-serif"/);
});

test("one graph's fonts change no later graph's, however many they are", async () => {
  const families = ["Calibri", "Georgia", "Open Sans", "Verdana", "Trebuchet"];
  const plain = families.map((fontname) => ({ fontname }));
  const before = await measure(plain);
  const styled = families.flatMap((family) =>
    ["Bold", "Italic", "BoldItalic"].map((style) => `${family}-${style}`)
  );
  const letters = (n) => [...`${n}`].map((digit) => "abcdefghij"[digit]);
  const many = Array.from({ length: 900 }, (_, n) => letters(n).join(""))
    .map((name) => `${name.padEnd(480, "x")} Mono`);
  const { widths, warnings } = await measure(
    [...families, ...styled, ...many].map((fontname) => ({ fontname })),
  );
  assert.deepEqual(warnings, []);
  assert.deepEqual(widths.slice(0, 5), before.widths);
  assert.equal(widths.at(-1), await known("Courier"));
  assert.deepEqual(await measure(plain), before);
});
