// Drawing in a bundle, and where the host forbids a part of what it takes.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { after, test } from "node:test";
import { build, stop } from "esbuild";
import { chromium } from "playwright-core";
import { needs, projectDir, which } from "../support/needs.ts";

async function bundle(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: projectDir },
    absWorkingDir: projectDir,
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
  }).finally(stop);
  const { inputs } = Object.values(metafile.outputs)[0];
  return { code: outputFiles[0].text, inputs };
}

const svgOnly = await bundle(
  'import { toSvg } from "./adapter/mod.ts"; globalThis.toSvg = toSvg',
);

let browser;
after(() => browser?.close());

/** What `body` gives in a page with that Content Security Policy. */
async function underPolicy(policy, code, body) {
  browser ??= await chromium.launch({ executablePath: which("chromium") });
  const page = await browser.newPage();
  await page.route(
    "**/*",
    (route) =>
      route.request().url().endsWith(".js")
        ? route.fulfill({
          contentType: "text/javascript",
          body: `${code}; globalThis.result = (${body})()`,
        })
        : route.fulfill({
          contentType: "text/html",
          headers: { "Content-Security-Policy": policy },
          body: '<!doctype html><main></main><script src="/main.js"></script>',
        }),
  );
  await page.goto("http://localhost/");
  return page.evaluate(() => globalThis.result.catch((error) => `${error}`));
}

const drawInWorker = () => globalThis.toSvg("graph { a }", { timeout: 60_000 });
const ALLOWED = "script-src 'self' 'wasm-unsafe-eval'; worker-src blob:";
const TRUSTED = `${ALLOWED}; require-trusted-types-for 'script'; trusted-types`;

test("a bundle that draws only SVG holds Graphviz once, and no fonts or other engines", () => {
  const assets = Object.keys(svgOnly.inputs)
    .filter((path) => svgOnly.inputs[path].bytesInOutput > 0)
    .map((path) => /assets\/(\w+)\.ts$/.exec(path)?.[1]).filter(Boolean);
  assert.deepEqual(assets.sort(), [
    "ascii_widths",
    "graphviz",
    "graphviz_glue",
    "widths",
    "worker",
  ]);
  assert.ok(svgOnly.inputs["adapter/assets/worker.ts"].bytesInOutput < 240_000);
  assert.ok(svgOnly.code.length < 1_300_000);
});

test(
  "a page that forbids WebAssembly or workers is told what to allow",
  needs("chromium"),
  async () => {
    assert.match(
      await underPolicy("script-src 'self'", svgOnly.code, drawInWorker),
      /^RenderError: .*Add 'wasm-unsafe-eval'/,
    );
    assert.match(
      await underPolicy(
        "script-src 'self' 'wasm-unsafe-eval'",
        svgOnly.code,
        drawInWorker,
      ),
      /^RenderError: .*worker-src/,
    );
  },
);

test(
  "a timeout works under Trusted Types, or names the policy that it needs",
  needs("chromium"),
  async () => {
    assert.match(
      await underPolicy(`${TRUSTED} dotloom`, svgOnly.code, drawInWorker),
      /<svg/,
    );
    assert.match(
      await underPolicy(`${TRUSTED} other`, svgOnly.code, drawInWorker),
      /^RenderError: .*the policy "dotloom"/,
    );
  },
);

test(
  "a strict page makes a large PNG and PDF in a worker",
  needs("chromium"),
  async () => {
    const { code } = await bundle(
      'import { toBytes } from "./adapter/mod.ts"; globalThis.toBytes = toBytes',
    );
    const starts = await underPolicy(`${TRUSTED} dotloom`, code, async () => {
      const source = `graph { "שלום" [tooltip="${"x".repeat(200_000)}"] }`;
      const starts = [];
      for (const format of ["png", "pdf"]) {
        const bytes = await globalThis.toBytes(source, {
          format,
          timeout: 60_000,
        });
        starts.push(String.fromCharCode(...bytes.subarray(1, 4)));
      }
      return starts;
    });
    assert.deepEqual(starts, ["PNG", "PDF"]);
  },
);

test("<Diagram> draws under Trusted Types", needs("chromium"), async () => {
  const { code } = await bundle(`
    import { createElement } from "react";
    import { createRoot } from "react-dom/client";
    import { Diagram } from "./react/mod.ts";
    globalThis.failed = new Promise((_, onError) =>
      createRoot(document.querySelector("main"), { onUncaughtError: onError })
        .render(createElement(Diagram, { source: "graph { drawn }", onError })));`);
  const shown = () =>
    Promise.race([
      globalThis.failed,
      new Promise((resolve) =>
        setInterval(() => {
          const text = document.querySelector("svg text");
          if (text) resolve(text.textContent);
        }, 20)
      ),
    ]);
  assert.equal(await underPolicy(`${TRUSTED} dotloom`, code, shown), "drawn");
});

test("a runtime that compiles no WebAssembly is told where to draw", () => {
  const run = (flags, program) =>
    spawnSync("node", flags, { input: program, encoding: "utf8" }).stdout;
  const draw =
    `${svgOnly.code}; toSvg("graph { a }").catch((error) => console.log(String(error)))`;
  assert.match(
    run(["--no-expose-wasm"], draw),
    /^RenderError: .*WebAssembly, which is turned off/,
  );
  // Cloudflare Workers sets the same switch of V8.
  const inContext = `require("node:vm").runInNewContext(${JSON.stringify(draw)},
    { console, process, DOMException, ReadableStream, TextDecoder, TextEncoder, URL },
    { contextCodeGeneration: { wasm: false } })`;
  assert.match(
    run([], inContext),
    /^RenderError: .*Cloudflare Workers.*draw the DOT in/,
  );
  // Its lack of workers, which would show first, is not the cause.
  const options = "{ layout: 'auto', signal: new AbortController().signal }";
  assert.match(
    run(
      [],
      inContext.replace('graph { a }\\"', `$&, ${options}`)
        .replace(
          "{ console, process,",
          "{ console, AbortController, atob, Blob, DecompressionStream,",
        ),
    ),
    /^RenderError: .*Cloudflare Workers/,
  );
});
