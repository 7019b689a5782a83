import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";
import { initWasm } from "@resvg/resvg-wasm";
import { engines, formats, instance } from "@viz-js/viz";
import * as assets from "../../adapter/assets/graphviz.ts";
import { packed as resvg } from "../../adapter/assets/resvg.ts";
import { compile } from "../../adapter/wasm/compile.ts";
import { createInstance } from "../../adapter/wasm/instance.ts";
import { toBytes, toSvg } from "../../adapter/mod.ts";
import { normalize } from "../../ast/normalize.ts";
import { bundleLibrary, LIBRARIES } from "../../tools/assets/libraries.ts";
import { patchGraphviz } from "../../tools/assets/patch_graphviz.ts";
import { corpus, needs } from "../support/needs.ts";
import { decode, ENTRY, runnerFor } from "./support.ts";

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
    assert.equal(
      steady(actual).replace(/ data-\w+="\w+"/g, ""),
      steady(expected),
      format,
    );
  }
});

test("the embedded engine keeps the Latin-1 bytes of PostScript", async () => {
  const bytes = await toBytes('graph { "café" }', { ...quiet, format: "ps" });
  assert.match(Buffer.from(bytes).toString("latin1"), /\(café\) alignedtext/);
});

test(
  "the corpus draws in one process as Viz.js draws it on fresh instances",
  needs("corpus"),
  async () => {
    const files = corpus().filter(({ bytes }) => bytes.length < 30 * 1024);
    const named = (name) => files.find((file) => file.name === name);
    let compared = 0;
    for (
      const { name, bytes } of [named("alf.gv"), named("crazy.gv"), ...files]
    ) {
      const dot = normalize(bytes);
      const ours = decode(await toBytes(bytes, { ...quiet, format: "xdot" }));
      const { output, errors } = (await instance()).render(dot, {
        format: "xdot",
      });
      // Where Graphviz has the widths, and removes overlaps itself.
      const guessed = /hard-coded metrics|no value for width of non|overlap/i;
      if (errors.some(({ message }) => guessed.test(message))) continue;
      assert.equal(ours, output, name);
      compared++;
    }
    assert.ok(compared > 180, `${compared}`);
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
  const { memory, run, reset } = await createInstance(
    await compile(assets.packed),
  );
  // The globals, and the heap beyond the stack.
  const parts = () =>
    [[0, 240_000], [4_450_000, 6_000_000]]
      .map(([from, to]) => Buffer.from(memory.buffer.slice(from, to)));
  const before = parts();
  run({
    dot: `digraph { ${[...Array(300).keys()].join(" -> ")} }`,
    formats: ["svg"],
    layout: "dot",
    images: [],
    measure: (text) => text.length,
  });
  assert.ok(parts().every((part, at) => !part.equals(before[at])));
  assert.ok(reset());
  assert.ok(parts().every((part, at) => part.equals(before[at])));
});

test("the embedded engine has the stack for a long chain", async () => {
  const source = `graph { ${[...Array(1500).keys()].join(" -- ")} }`;
  const svg = await toSvg(source, { layout: "circo" });
  assert.equal(svg.match(/class="node"/g).length, 1500);
});

test(
  "the assets are what tools/fonts_and_engines.ts makes now",
  needs("one runtime"),
  async () => {
    const unpack = (text) => gunzipSync(Buffer.from(text, "base64"));
    const wasm = "../../node_modules/@resvg/resvg-wasm/index_bg.wasm";
    assert.ok(
      unpack(resvg).equals(readFileSync(new URL(wasm, import.meta.url))),
    );
    assert.ok(unpack(assets.packed).equals((await patchGraphviz()).wasm));
    for (const name of Object.keys(LIBRARIES)) {
      const file = new URL(`../../adapter/assets/${name}.ts`, import.meta.url);
      const { code } = await bundleLibrary(name);
      assert.ok(readFileSync(file, "utf8").includes(code), name);
    }
  },
);

test("a patch that does not find its place in another Viz.js says which it is", async () => {
  const file = "../../node_modules/@viz-js/viz/lib/backend.js";
  const source = readFileSync(new URL(file, import.meta.url), "utf8");
  await assert.rejects(
    patchGraphviz(source.replace("findWasmBinary(){", "findCode(){")),
    /Cannot patch the binary: .*tools\/assets/,
  );
});

test("a graph that needs more memory than the bound fails, and the next one draws", async () => {
  const table = (span) =>
    `graph { a [label=<<table><tr><td colspan="${span}" rowspan="${span}">x</td></tr></table>>] }`;
  const maxMemory = 32 * 2 ** 20;
  for (const more of [{}, { timeout: 60_000 }]) {
    await assert.rejects(toSvg(table(1500), { maxMemory, ...more }), {
      name: "RenderError",
      message: /more than 32 MB .*"maxMemory"/,
    });
    assert.match(await toSvg(table(15), { maxMemory, ...more }), />x</);
  }
  assert.match(await toSvg(table(1500)), />x</);
  await assert.rejects(
    toSvg(table(15), { maxMemory, engine: "system" }),
    /cannot honour the option "maxMemory"/,
  );
});

test("a new default before each node counts against the bound, and many in a row do not", async () => {
  const graph = (between) =>
    `graph { ${
      Array.from({ length: 1200 }, (_, at) => `node [k${at}=1] ${between(at)}`)
        .join(" ")
    } a }`;
  const options = { layout: "layered", maxMemory: 32 * 2 ** 20 };
  await assert.rejects(toSvg(graph((at) => `n${at}`), options), {
    kind: "limit",
  });
  assert.match(await toSvg(graph(() => ""), options), />a</);
});

test("Graphviz's last words go in the error, and nowhere else", () => {
  const dir = mkdtempSync(join(tmpdir(), "dotloom-"));
  const program = join(dir, "crash.mts");
  writeFileSync(
    program,
    `import { toSvg } from ${ENTRY};
    for (const timeout of [undefined, 60000]) {
      await toSvg("digraph { a -> b [minlen=2000000000] }", { timeout })
        .catch((error) => console.log(error.messages.join()));
    }`,
  );
  const { stdout, stderr } = spawnSync(...runnerFor(program), {
    encoding: "utf8",
  });
  rmSync(dir, { recursive: true });
  assert.match(stdout, /^(integer overflow when trying to allocate .*\n){2}$/);
  assert.equal(stderr, "");
});

test("a host can start its own resvg, after our first PNG", async () => {
  const png = () => toBytes("graph { a }", { format: "png" });
  const first = await png();
  const wasm = "../../node_modules/@resvg/resvg-wasm/index_bg.wasm";
  await initWasm(readFileSync(new URL(wasm, import.meta.url)));
  assert.deepEqual(await png(), first);
});
