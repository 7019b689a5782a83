import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { instance } from "@viz-js/viz";
import { toBytes, toLayout, toSvg } from "../../adapter/mod.ts";
import { digraph, html } from "../../mod.ts";
import { collecting, decode } from "./support.ts";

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

test("text has one width in plain, record and HTML-like labels, under every layout", async () => {
  const dot = `graph { label="顧客"; node [shape=box]
    subgraph cluster_c { label="顧客"; a [label="&#39015;客" pos="0,0"] }
    b [shape=record label="顧客|顧客" pos="200,0"]; c [label=<<b>顧客</b>> pos="0,99"]
    a -- b [xlabel="顧客"] }`;
  for (
    const layout of [
      "dot",
      "neato",
      "fdp",
      "sfdp",
      "circo",
      "twopi",
      "osage",
      "nop",
    ]
  ) {
    const json = decode(
      await toBytes(dot, { layout, format: "json", suppressWarnings: true }),
    );
    const widths = [...json.matchAll(/"width": ([\d.]+),\s*"text"/g)];
    assert.ok(widths.length >= 6, layout);
    assert.deepEqual(
      new Set(widths.map(([, width]) => Number(width))),
      new Set([28]),
      layout,
    );
  }
});

test("a font that is passed is measured by its own widths, in a worker too", async () => {
  const file =
    "../../node_modules/dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf";
  const fonts = [readFileSync(new URL(file, import.meta.url))];
  const nodes = [{ fontname: "DejaVuSansCondensed" }, {}];
  for (const more of [{}, { timeout: 60_000 }]) {
    const { widths, warnings } = await measure(nodes, { fonts, ...more });
    // Its designers made it nine tenths as wide.
    assert.ok(Math.abs(widths[0] / await known("DejaVu Sans") - 0.9) < 0.005);
    assert.deepEqual([widths[1], warnings], [await known("Times"), []]);
  }
});

test("ASCII in the fonts that Graphviz knows has Graphviz's widths", async () => {
  const viz = await instance();
  // deno-fmt-ignore
  const known = [
    "Times", "Times New Roman", "FreeSerif", "Nimbus Roman", "Tinos", "Helvetica",
    "Arial", "ArialMT", "Liberation Sans", "Nimbus Sans", "Albany", "Courier",
    "Courier New", "cour", "FreeMono", "Cumberland", "Nunito", "DejaVu Sans",
    "Consolas", "consola", "Trebuchet MS", "Verdana", "Open Sans", "Georgia", "Calibri",
  ];
  const all = Array.from({ length: 94 }, (_, at) => `&#${at + 33};`).join("");
  const labels = [
    all,
    `<b>${all}</b>`,
    `<i>${all}</i>`,
    `<b><i>${all}</i></b>`,
  ];
  for (const name of known) {
    const nodes = labels.map((label, at) => `${at} [label=<${label} .>]`);
    const dot = `graph { node [fontname="${name}"]; ${nodes.join(" ")} }`;
    const format = "xdot";
    assert.equal(
      decode(await toBytes(dot, { format })),
      viz.renderString(dot, { format }),
      name,
    );
  }
});

test("SVG falls back to the fonts that were measured", async () => {
  const familyOf = async (fontname, label = "x") =>
    /font-family="(.*?)"/.exec(
      await toSvg(digraph((g) => g.node("a", { fontname, label }))),
    )[1];
  assert.equal(await familyOf("Roboto"), "Roboto,Helvetica,Arial,sans-serif");
  assert.equal(await familyOf("Sans"), "Helvetica,Arial,Sans,sans-serif");
  assert.equal(
    await familyOf("3D Mono"),
    "'3D Mono',Courier,Courier New,monospace",
  );
  assert.equal(
    await familyOf("Times-Roman", "ไทย"),
    "Times,Noto Sans Thai,serif",
  );
  assert.equal(await familyOf("Times-Roman", "é"), "Times,serif");
});

test("a label has one width, whatever else its graph holds", async () => {
  const widthOf = async (label, other) =>
    (await toLayout(
      `graph { node [shape=plain fontname=Verdana]; a [label=${label}]; "${other}" }`,
    ))
      .nodes[0].width;
  for (const label of ['"a  b ~"', '"&#x416;&Omega;"', "<&lt;&eacute;&amp;>"]) {
    assert.equal(await widthOf(label, "e"), await widthOf(label, "é"), label);
  }
});
