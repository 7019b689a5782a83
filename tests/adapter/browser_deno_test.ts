import assert from "node:assert/strict";
import { test } from "node:test";
import { build, stop } from "esbuild";
import { chromium } from "playwright-core";
import { toBytes, toSvg } from "../../adapter/mod.ts";
import { needs, projectDir, which } from "../support/needs.ts";
import { ALIKE, difference } from "./poppler.ts";
import { attacks, COPIED, ENDLESS, redPng } from "./support.ts";

/** Runs `body` on a page where the bundled adapter is `globalThis.adapter`. */
async function inPage(body) {
  const { outputFiles, warnings } = await build({
    stdin: {
      contents:
        'import * as all from "./adapter/mod.ts"; globalThis.adapter = all',
      resolveDir: projectDir,
    },
    bundle: true,
    minify: true,
    write: false,
  }).finally(stop);
  assert.deepEqual(warnings, []);
  const browser = await chromium.launch({
    executablePath: which("chromium"),
    args: ["--disable-gpu", "--disable-quic"],
  });
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content: outputFiles[0].text });
    await body(page);
  } finally {
    await browser.close();
  }
}

test(
  "a page bundled with no configuration draws as Deno does",
  needs("chromium", "poppler"),
  () =>
    inPage(async (page) => {
      const source = 'digraph { "é" [image="red.png"]; "é" -> b }';
      const red = await redPng();
      const got = await page.evaluate(async ({ source, red, endless }) => {
        const { toBytes, toLayout, toSvg } = globalThis.adapter;
        const images = { "red.png": new Uint8Array(red) };
        const png = async (
          more,
        ) => [...await toBytes(source, { format: "png", images, ...more })];
        return {
          svg: await toSvg(source, { images }),
          pngs: [await png(), await png({ timeout: 60_000 })],
          nodes: (await toLayout(source, { images })).nodes.length,
          stopped: await toSvg(endless, { timeout: 300 }).catch((e) => e.name),
          pdf: await png({ format: "pdf" }),
          jpg: await toBytes(source, { format: "jpg" }).catch((e) => e.message),
        };
      }, { source, red: [...red], endless: ENDLESS });
      const images = { "red.png": red };
      const png = [...await toBytes(source, { format: "png", images })];
      assert.equal(got.svg, await toSvg(source, { images }));
      assert.deepEqual(got.pngs, [png, png]);
      assert.deepEqual([got.nodes, got.stopped], [2, "TimeoutError"]);
      assert.ok(
        difference(new Uint8Array(got.pdf), new Uint8Array(png)) < ALIKE,
      );
      assert.match(got.jpg, /a browser has no system engine/);
    }),
);

test(
  "a browser finds nothing to run in the SVG, as HTML or as XML",
  needs("chromium"),
  () =>
    inPage(async (page) => {
      const { safe, trusted } = await page.evaluate(async (sources) => {
        const isActive = (element) =>
          element.namespaceURI !== "http://www.w3.org/2000/svg" ||
          /^(script|set|animate|style|foreignObject)$/.test(
            element.localName,
          ) ||
          [...element.attributes].some(({ localName, value }) =>
            localName.startsWith("on") || localName === "href" &&
              /^(javascript|data):/.test(URL.parse(value)?.protocol)
          );
        const found = { safe: [], trusted: [] };
        for (const source of sources) {
          for (const [kind, list] of Object.entries(found)) {
            const options = {
              trusted: kind === "trusted",
              suppressWarnings: true,
            };
            const svg = await globalThis.adapter.toSvg(source, options).catch(
              () => "",
            );
            if (!svg) continue;
            // Malformed XML shows as a `parsererror` element of XHTML.
            const roots = [
              new DOMParser().parseFromString(svg, "text/html").body,
              new DOMParser().parseFromString(svg, "image/svg+xml"),
            ];
            const elements = roots.flatMap((
              root,
            ) => [...root.querySelectorAll("*")]);
            if (elements.some(isActive)) list.push(source);
          }
        }
        return found;
      }, [...attacks(COPIED)]);
      assert.deepEqual(safe, []);
      assert.ok(
        trusted.length > 30,
        "the check finds the attacks in trusted SVG",
      );
    }),
);
