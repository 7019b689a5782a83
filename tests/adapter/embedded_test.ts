import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";
import { engines, formats, instance } from "@viz-js/viz";
import { packed as resvg } from "../../adapter/assets/resvg.ts";
import { packed as worker } from "../../adapter/assets/worker.ts";
import { addFontWidths } from "../../adapter/wasm/font_widths.ts";
import { createInstance } from "../../adapter/wasm/instance.ts";
import { toBytes, toSvg } from "../../adapter/mod.ts";
import { normalize } from "../../ast/normalize.ts";
import { bundleWorker } from "../../tools/fonts_and_engines.ts";
import { corpus, needs } from "../support/needs.ts";
import { decode } from "./support.ts";

const quiet = { engine: "embedded", suppressWarnings: true };

test("the embedded engine has every layout and format of its Graphviz", async () => {
  const source =
    `digraph { a [pos="0,0" URL=x label=alpha]; b [pos="90,90"]; a -> b }`;
  for (const layout of engines) {
    assert.match(await toSvg(source, { ...quiet, layout }), />alpha</, layout);
  }
  for (const format of formats) {
    const expected = (await instance()).renderString(source, { format });
    const options = { ...quiet, format, trusted: true };
    const actual = decode(await toBytes(source, options));
    // Tk tags its shapes with their addresses in memory.
    const steady = (text) => text.replace(/0x[\da-f]+/g, "");
    assert.equal(steady(actual), steady(expected), format);
  }
});

test("the embedded engine keeps the Latin-1 bytes of PostScript", async () => {
  const bytes = await toBytes('graph { "café" }', { ...quiet, format: "ps" });
  assert.match(Buffer.from(bytes).toString("latin1"), /\(café\) alignedtext/);
});

test(
  "the corpus draws in one process as on fresh instances",
  needs("corpus"),
  async () => {
    const files = corpus().filter(({ bytes }) => bytes.length < 30 * 1024);
    const named = (name) => files.find((file) => file.name === name);
    assert.ok(files.length > 240);
    for (
      const { name, bytes } of [named("alf.gv"), named("crazy.gv"), ...files]
    ) {
      const dot = normalize(bytes);
      let { output: fresh, errors } = (await instance())
        .render(dot, { format: "svg" });
      if (
        errors.some(({ message }) => message.includes("hard-coded metrics"))
      ) {
        const taught = await createInstance();
        addFontWidths(taught, dot);
        fresh = taught.viz.renderString(dot, { format: "svg" });
      }
      // Only the spelling of a gradient's tag changes in making the SVG safe.
      assert.equal(
        await toSvg(bytes, quiet),
        fresh.replaceAll('" >', '">'),
        name,
      );
    }
  },
);

test("toSvg gives the same bytes whatever was drawn or failed before", async () => {
  const source = 'graph { a [style=filled fillcolor="red:blue"] }';
  const expected = await toSvg(source);
  const huge = `graph { a [label="${"x".repeat(100)}"]; ${
    Array.from({ length: 12000 }, (_, n) => `n${n}`).join(" ")
  } }`;
  for (
    const [before, options] of [
      [source, { y: true, layout: "neato" }],
      ['graph { a [label="open', {}],
      ["graph { a [label=<<x>>] }", {}],
      [huge, { layout: "osage" }],
    ]
  ) {
    await toSvg(before, { ...quiet, ...options }).catch(() => {});
    assert.equal(await toSvg(source), expected);
  }
  const together = [{}, {}, { timeout: 60_000 }].map((o) => toSvg(source, o));
  assert.deepEqual(await Promise.all(together), [expected, expected, expected]);
});

test("an instance that is reset holds nothing of its last graph", async () => {
  const { viz, module, call, reset } = await createInstance();
  const sums = () => {
    // The globals, and the heap beyond the stack.
    return [[0, 240_000], [4_450_000, 6_000_000]].map(([from, to]) => {
      let sum = 0;
      for (let at = from; at < to; at += 4) {
        sum = sum * 31 + module.getValue(at, "i32") | 0;
      }
      return sum;
    });
  };
  const before = sums();
  call(() => viz.render(`digraph { ${[...Array(300).keys()].join(" -> ")} }`));
  assert.notEqual(sums()[1], before[1]);
  assert.ok(reset());
  assert.deepEqual(sums(), before);
});

test("the embedded engine has the stack for a long chain", async () => {
  const source = `graph { ${[...Array(1500).keys()].join(" -- ")} }`;
  const svg = await toSvg(source, { layout: "circo" });
  assert.equal(svg.match(/class="node"/g).length, 1500);
});

test("the assets are what tools/fonts_and_engines.ts makes now", async () => {
  const unpack = (text) => gunzipSync(Buffer.from(text, "base64"));
  const wasm = "../../node_modules/@resvg/resvg-wasm/index_bg.wasm";
  assert.ok(unpack(resvg).equals(readFileSync(new URL(wasm, import.meta.url))));
  assert.ok(unpack(worker).toString() === await bundleWorker());
});
