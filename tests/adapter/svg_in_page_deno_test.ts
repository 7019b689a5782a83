import assert from "node:assert/strict";
import { test } from "node:test";
import { chromium } from "playwright-core";
import { toSvg } from "../../adapter/mod.ts";
import { needs, which } from "../support/needs.ts";
import { readPng } from "./support.ts";

test("SVG in a page", needs("chromium"), async (t) => {
  const browser = await chromium.launch({
    executablePath: which("chromium"),
    args: ["--disable-gpu", "--disable-quic"],
  });
  try {
    const page = await browser.newPage();
    const shoot = async (html) => {
      await page.setContent(`<!doctype html>${html}`);
      return await page.locator("svg").last().screenshot();
    };

    await t.test("keeps its colours beside another", async () => {
      const [red, blue] = await Promise.all(
        ["red", "blue"].map((color) =>
          toSvg(`graph { "" [style=filled fillcolor="${color}:${color}"] }`)
        ),
      );
      const { width, height, at } = readPng(await shoot(red + blue));
      assert.deepEqual(at(width >> 1, height >> 1), [0, 0, 255, 255]);
    });

    await t.test("is the same from right to left", async () => {
      const source = String.raw`digraph { a [shape=box label="one\ltwo!\r"]
        b [label=<<table><tr><td>cell</td><td>(1) next</td></tr></table>>] }`;
      for (const trusted of [false, true]) {
        const svg = await toSvg(source, { trusted });
        const under = (dir) =>
          shoot(`<p dir=${dir} style="position: absolute; left: 0">${svg}`);
        assert.deepEqual(await under("rtl"), await under("ltr"));
      }
    });

    await t.test("shows a WebP with alpha on each of its nodes", async () => {
      for (const quality of [0.9, 1]) {
        const uri = await page.evaluate((quality) => {
          const canvas = document.createElement("canvas");
          [canvas.width, canvas.height] = [120, 60];
          canvas.getContext("2d").fillRect(0, 0, 120, 50);
          return canvas.toDataURL("image/webp", quality);
        }, quality);
        const svg = await toSvg(
          `graph { node [shape=none label="" image="${uri}"] a b c }`,
          { onWarning: assert.fail },
        );
        assert.equal(svg.match(/<use [^>]*"9\dpx" height="4\dpx"/g).length, 3);
        const { width, height, at } = readPng(await shoot(svg));
        for (const x of [width / 6, width / 2, width * 5 / 6]) {
          assert.deepEqual(at(Math.round(x), height >> 1), [0, 0, 0, 255]);
        }
      }
    });

    await t.test("fits its container", async () => {
      const svg = await toSvg(
        "graph { pad=0; a [shape=box width=2 height=1] }",
        {
          fit: true,
        },
      );
      for (
        const [style, expected] of [
          ["width: 600px", [600, 300]],
          ["width: 40px", [40, 20]],
          ["width: 600px; height: 100px", [200, 100]],
        ]
      ) {
        await page.setContent(`<!doctype html><div style="${style}">${svg}`);
        const size = await page.locator(".node polygon").evaluate((shape) => {
          const { width, height } = shape.getBoundingClientRect();
          return [Math.round(width), Math.round(height)];
        });
        assert.deepEqual(size, expected);
      }
    });
  } finally {
    await browser.close();
  }
});
