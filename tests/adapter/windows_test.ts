// What differs on Windows, as far as another system can show it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { toBytes, toHtml, toLayout, toSvg } from "../../adapter/mod.ts";
import { withPlainLineEnds } from "../../adapter/engines/system/line_ends.ts";
import { inTempDir } from "../support/graphviz.ts";
import { needs } from "../support/needs.ts";
import { decode, fakeDot, redPng } from "./support.ts";

test(
  "a dot that writes CRLF gives the same pictures",
  needs("dot"),
  () =>
    inTempDir(async (dir) => {
      const dotCommand = fakeDot(dir, String.raw`dot "$@" | sed 's/$/\r/'`);
      const source = 'digraph { a [URL="a.html"]; a -> b [label=to] }';
      for (
        const [draw, options] of [
          [toHtml, { layout: "dot" }],
          [toSvg, { theme: "dark" }],
          [toSvg, { layout: "layered" }],
          [toLayout, {}],
          [toBytes, { format: "cmapx" }],
        ]
      ) {
        assert.deepEqual(
          await draw(source, { ...options, dotCommand }),
          await draw(source, { ...options, engine: "system" }),
        );
      }
    }),
);

test("a line end that is cut in two is mended too, and bitmaps stay", async () => {
  const read = async (format) => {
    const chunks = ["a\r", "\nb\r", "\r\n\r"].map((it) =>
      new TextEncoder().encode(it)
    );
    const source = { read: () => Promise.resolve(chunks.shift()) };
    const child = withPlainLineEnds(source, format);
    let text = "";
    for (let chunk; (chunk = await child.read());) text += decode(chunk);
    return text;
  };
  assert.equal(await read("svg"), "a\nb\r\n\r");
  assert.equal(await read("png"), "a\r\nb\r\r\n\r");
});

test("imagepath may name drives, and part its folders by either sign", async () => {
  const red = await redPng();
  for (
    const [imagepath, name, key] of [
      [String.raw`D:\icons`, "a.png", String.raw`D:\icons/a.png`],
      [String.raw`C:\none;D:\icons`, "a.png", String.raw`D:\icons/a.png`],
      ["D:/icons", "a.png", "D:/icons/a.png"],
      ["none;icons", "a.png", "icons/a.png"],
      ["a:/icons", "a.png", "/icons/a.png"],
      ["icons", "E:/a.png", "E:/a.png"],
    ]
  ) {
    const svg = await toSvg(
      `graph { imagepath="${imagepath}"; a [image="${name}"] }`,
      { images: { [key]: red }, onWarning: assert.fail },
    );
    assert.match(svg, /<image xlink:href="data:image\/png/, imagepath);
  }
});
