import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { toBytes, toSvg } from "../../adapter/mod.ts";
import { inTempDir } from "../support/graphviz.ts";
import { needs } from "../support/needs.ts";
import { collecting, onEachEngine, readPng, redPng } from "./support.ts";

const showing = (name) => `graph { a [shape=none label="" image="${name}"] }`;
const dataUrl = (bytes) =>
  `"data:image/png;base64,${Buffer.from(bytes).toString("base64")}"`;

onEachEngine(
  "images that are passed are measured and put in the SVG",
  async (base) => {
    const red = await redPng();
    const options = { ...base, images: { "icons/my red.png": red } };
    for (
      const source of [
        showing("icons/my red.png"),
        `graph { a [label=<<TABLE><TR><TD><IMG SCALE="false" SRC='icons/my red.png'/></TD></TR></TABLE>>] }`,
        showing("my red.png").replace("{", "{ imagepath=icons;"),
      ]
    ) {
      const svg = await toSvg(source, options);
      assert.ok(svg.includes(dataUrl(red)), source);
      const [, width, height] = /<image .* width="(\d+)px" height="(\d+)px"/
        .exec(svg);
      assert.equal(Math.round(width / height), 2);
    }
    const attributes = { node: { image: "icons/my red.png" } };
    assert.match(
      await toSvg("graph { a }", { ...options, attributes }),
      /data:image/,
    );
  },
);

onEachEngine(
  "images are found in the folder or the file that is allowed",
  (options) =>
    inTempDir(async (dir) => {
      const red = await redPng();
      writeFileSync(join(dir, "red.png"), red);
      for (
        const images of [dir, pathToFileURL(dir), {
          "red.png": join(dir, "red.png"),
        }]
      ) {
        const svg = await toSvg(showing("red.png"), { ...options, images });
        assert.ok(svg.includes(dataUrl(red)));
      }
    }),
);

test("images of each kind show in a PNG", needs("dot"), async () => {
  const red = "graph { bgcolor=red; a [style=invis] }";
  for (const format of ["png", "jpg", "gif", "svg"]) {
    const name = `https://example.com/a?b&c.${format}`;
    const images = { [name]: await toBytes(red, { format }) };
    const { width, height, at } = readPng(
      await toBytes(showing(name), {
        format: "png",
        images,
        onWarning: assert.fail,
      }),
    );
    const [r, g, b] = at(width >> 1, height >> 1);
    assert.ok(r > 240 && g < 15 && b < 15, format);
  }
});

test("the embedded engine reads no file that is not allowed", () =>
  inTempDir(async (dir) => {
    const [secret, allowed] = [join(dir, "secret.png"), join(dir, "allowed")];
    writeFileSync(secret, await redPng());
    mkdirSync(allowed);
    symlinkSync(secret, join(allowed, "link.png"));
    for (
      const [name, images, warning] of [
        [secret, undefined, /No or improper image/],
        [secret, allowed, /outside the images folder/],
        ["../secret.png", allowed, /outside the images folder/],
        ["link.png", allowed, /outside the images folder/],
        [".", allowed, /No or improper image/],
        ["constructor", {}, /No or improper image/],
      ]
    ) {
      const [options, warnings] = collecting({ images });
      assert.doesNotMatch(await toSvg(showing(name), options), /<image/);
      assert.match(warnings.join(), warning);
    }
  }));

test("an image serves only the drawing that it was passed to", async () => {
  await toSvg(showing("a.png"), { images: { "a.png": await redPng() } });
  const svg = await toSvg(showing("a.png"), { suppressWarnings: true });
  assert.doesNotMatch(svg, /<image/);
});

test("the system engine writes no image outside its own folder", async () => {
  const options = { engine: "system", images: { "../a.png": await redPng() } };
  await assert.rejects(toSvg(showing("../a.png"), options), /relative name/);
});

onEachEngine("an SVG image needs no XML declaration", async (base) => {
  const disc =
    '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><circle r="9"/></svg>';
  for (const start of ["", "\ufeff", '\n<?xml version="1.0"?>\n']) {
    const images = { "disc.svg": Buffer.from(start + disc) };
    assert.match(
      await toSvg(showing("disc.svg"), { ...base, images }),
      /<image xlink:href="data:image\/svg\+xml/,
    );
  }
});
