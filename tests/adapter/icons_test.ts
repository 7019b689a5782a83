import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { toBytes, toSvg } from "../../adapter/mod.ts";
import { fromDot } from "../../mod.ts";
import { inTempDir } from "../support/graphviz.ts";
import {
  collecting,
  decode,
  onEachEngine,
  readPng,
  redPng,
} from "./support.ts";

const showing = (name) => `graph { a [shape=none label="" image="${name}"] }`;
const count = (text, part) => text.split(part).length - 1;
const base64 = (content) => Buffer.from(content).toString("base64");
const XMLNS = 'xmlns="http://www.w3.org/2000/svg"';
const RED = '<rect width="999" height="999" fill="red"/>';

const caseOf = (name) =>
  readFileSync(new URL(`cases/${name}`, import.meta.url));

/** A JPEG whose head says that it is so many pixels wide and high. */
function claiming(jpeg, side) {
  const frame = jpeg.lastIndexOf("ffc00011", undefined, "hex");
  for (const at of [5, 7]) jpeg.writeUInt16BE(side, frame + at);
  return jpeg;
}

function sizeShown(svg) {
  return /<image [^>]* width="([\d.]+)px" height="([\d.]+)px"/.exec(svg)
    ?.slice(1).map(Number);
}

function isRedInTheMiddle(bytes) {
  const { width, height, at } = readPng(bytes);
  return String(at(width >> 1, height >> 1)) === "255,0,0,255";
}

onEachEngine("an image on many nodes is stored once", async (base) => {
  const red = await redPng();
  const nodes = Array.from({ length: 50 }, (_, n) => `n${n} [width=${1 + n}]`);
  const source = `graph { node [image="a.png" imagescale=true]
    ${nodes.join("\n")} other [image="b.png"] }`;
  const draw = (label) =>
    toSvg(source, {
      ...base,
      images: { "a.png": red, "b.png": red },
      attributes: { graph: { label } },
    });
  const svg = await draw("one");
  assert.equal(count(svg, base64(red)), 1);
  const [, id] = /<symbol id="(.*?)"/.exec(svg);
  assert.equal(count(svg, `<use xlink:href="#${id}"`), 51);
  assert.ok(!(await draw("two")).includes(id));
});

onEachEngine(
  "an SVG icon has a size however it is spelled",
  (base) =>
    inTempDir(async (dir) => {
      for (
        const [root, size] of [
          [`<svg ${XMLNS} width="100%" height="100%" viewBox="0 0 40 20">`],
          [`<svg ${XMLNS} width='40' height = '20'>`],
          [`<svg ${XMLNS} stroke-width="2" viewBox="0,0,40,20">`],
          [`<svg ${XMLNS}\n  height="20"\n  viewBox="0 0 400 200">`],
          [`<?xml version='1.0'?><!-- <svg width="1"> --><svg viewBox="0 0 40 20">`],
          [`<svg ${XMLNS} width="2.5em" height="1.25em">`],
          [`<svg ${XMLNS} height="1.25em" viewBox="0 0 600 300">`],
          [`<svg ${XMLNS} width="0.5in" height="24px">`, [36, 18]],
          [`<svg ${XMLNS} width="100%">`, [227, 114]],
        ]
      ) {
        const bytes = Buffer.from(`${root}${RED}</svg>`);
        writeFileSync(join(dir, "icon.svg"), bytes);
        for (const images of [dir, { "icon.svg": bytes }]) {
          const [options, warnings] = collecting({ ...base, images });
          const svg = await toSvg(showing("icon.svg"), options);
          assert.deepEqual(sizeShown(svg), size ?? [40, 20], root);
          assert.deepEqual(warnings, []);
        }
        const options = { images: dir, format: "png" };
        assert.ok(
          isRedInTheMiddle(await toBytes(showing("icon.svg"), options)),
        );
      }
    }),
);

onEachEngine("an image may be a data: URI", async (base) => {
  const icon = `<svg width='40' height='20'>${RED.replaceAll('"', "'")}</svg>`;
  const png = `data:image/png;base64,${base64(await redPng())}`;
  for (
    const source of [
      showing(png),
      showing(png).replace("{", "{ imagepath=icons;"),
      showing(`data:image/svg+xml;utf8,${icon}`),
      showing(`data:image/svg+xml,${encodeURIComponent(icon)}`),
      `graph { a [shape=none label=<<table><tr><td><img src="${png}"/></td></tr></table>>] }`,
    ]
  ) {
    const [options, warnings] = collecting(base);
    assert.match(await toSvg(source, options), /<image xlink:href="data:image/);
    assert.deepEqual(warnings, []);
    assert.ok(isRedInTheMiddle(await toBytes(source, { format: "png" })));
  }
});

onEachEngine(
  "formats that repeat attributes keep a data: URI",
  async (base) => {
    const uri = `data:image/png;base64,${base64(await redPng())}`;
    const write = async (format) =>
      decode(
        await toBytes(showing(uri), {
          ...base,
          format,
          suppressWarnings: true,
        }),
      );
    const graph = fromDot(await write("dot"));
    assert.equal(graph.getNode("a").attributes.get("image"), uri);
    assert.equal(JSON.parse(await write("json0")).objects[0].image, uri);
    assert.ok((await write("xdot")).includes(` ${uri.length} -${uri}`));
  },
);

test("a data: URI that holds no image is named in a warning", async () => {
  for (const uri of ["data:image/png;base64,???", "data:image/gif,GIF8"]) {
    const [options, warnings] = collecting();
    assert.doesNotMatch(await toSvg(showing(uri), options), /<image/);
    assert.ok(warnings[0].includes(uri), warnings[0]);
  }
});

test("an image stays on its node in a rotated graph", async () => {
  const source = showing("red.png").replace("{", "{ rotate=90;");
  const images = { "red.png": await redPng() };
  assert.ok(isRedInTheMiddle(await toBytes(source, { images, format: "png" })));
});

test("text and images within an SVG icon show in a PNG", async () => {
  const block = (style) =>
    `<text x="-20" y="70" font-size="99" fill="red" ${style}>█</text>`;
  for (
    const content of [
      block(""),
      block(`font-family="'No Such', sans-serif" font-weight="bold"`),
      `<style>text { font-family: "Courier New"; }</style>${block("")}`,
      `<image href="data:image/png;base64,${
        base64(await redPng())
      }" width="40" height="20"/>`,
    ]
  ) {
    const images = {
      icon: Buffer.from(
        `<svg ${XMLNS} width="40" height="20">${content}</svg>`,
      ),
    };
    const options = { images, format: "png", onWarning: assert.fail };
    assert.ok(
      isRedInTheMiddle(await toBytes(showing("icon"), options)),
      content,
    );
  }
});

test("PNG and PDF warn of an image that they cannot show", async () => {
  const webp = "UklGRhoAAABXRUJQVlA4TA0AAAAvCUACAAcQEf0PRET/AwA=";
  for (
    const [bytes, reason] of [
      [Buffer.from(webp, "base64"), /WebP/],
      [(await redPng()).slice(0, 60), /cut short/],
      [caseOf("bad.png"), /damaged/],
      [(await redPng()).with(50, 0), /damaged/],
      [claiming(caseOf("exif2.jpg"), 60_000), /damaged/],
      [Buffer.from(`<svg ${XMLNS} width="9" height="9"><g></svg>`), /expected/],
    ]
  ) {
    for (const format of ["png", "pdf"]) {
      const base = { format, engine: "embedded", images: { icon: bytes } };
      const [options, warnings] = collecting(base);
      const node = { fixedsize: true, imagescale: true };
      await toBytes(showing("icon"), { ...options, attributes: { node } });
      assert.equal(warnings.length, 1);
      assert.match(warnings[0], /^The image "icon" is left out of the P/);
      assert.match(warnings[0], reason);
    }
  }
});

test("an icon draws alike in Latin-1, and without its namespaces", async () => {
  const body =
    '<g id="a"><text y="18">café</text></g><use xlink:href="#a" x="30"/></svg>';
  const xlink = 'xmlns:xlink="http://www.w3.org/1999/xlink"';
  const latin1 = '<?xml version="1.0" encoding="ISO-8859-1"?>';
  const draw = (icon) =>
    toBytes(showing("icon"), {
      images: { icon },
      format: "png",
      onWarning: assert.fail,
    });
  assert.deepEqual(
    await draw(
      Buffer.from(`${latin1}<svg viewBox="0 0 60 20">${body}`, "latin1"),
    ),
    await draw(
      Buffer.from(`<svg ${XMLNS} ${xlink} viewBox="0 0 60 20">${body}`),
    ),
  );
});

test("PNG and PDF warn of a part of an icon that they cannot show", async () => {
  for (
    const [content, part] of [
      ['<foreignObject width="9" height="9"/>', /HTML in a foreignObject/],
      ['<image href="other.png" width="9" height="9"/>', /"other.png" within/],
      [
        '<image href="data:image/webp;base64,AA"/>',
        /"data:image\/webp" within/,
      ],
      ['<rect><set attributeName="x" to="1"/></rect>', /its animation/],
      ['<g style="clip-path: circle(9px)"/>', /"clip-path: circle/],
      ['<g fill="context-stroke"/>', /the colour "context-stroke"/],
      ["<style>g:has(a) { fill: red }</style>", /the rule for "g:has/],
      ["<style>@media (min-width: 1px) { g {} }</style>", /in "@media/],
      [
        "<style>@font-face { font-family: Own; src: url(data:,) }</style>",
        /the font Own/,
      ],
      ["<text>a 👩‍💻</text>", /letters of "a 👩‍💻"/],
      ["<text><![CDATA[漢]]></text>", /No font has a glyph for "漢"/],
    ]
  ) {
    const icon = Buffer.from(
      `<svg ${XMLNS} width="9" height="9">${content}</svg>`,
    );
    for (const format of ["png", "pdf"]) {
      const [options, warnings] = collecting({
        format,
        images: { icon },
        systemFonts: false,
      });
      await toBytes(showing("icon"), options);
      assert.match(warnings.join(), part);
    }
  }
});

test("an icon keeps its shape in a node that is too narrow for it", async () => {
  const icon = Buffer.from(
    `<svg ${XMLNS} width="144" height="36">${RED}</svg>`,
  );
  const svg = await toSvg(
    'graph { a [image=icon label="" shape=box fixedsize=true width=1 height=1] }',
    { images: { icon } },
  );
  assert.deepEqual(sizeShown(svg), [72, 18]);
});

onEachEngine(
  "an icon that says its size plainly is stored byte for byte",
  async (base) => {
    const icon = Buffer.from(
      `<?xml version="1.0"?>\n  <svg ${XMLNS} width="40" height="20">${RED}</svg>`,
    );
    const svg = await toSvg(showing("icon.svg"), {
      ...base,
      images: { "icon.svg": icon },
      onWarning: assert.fail,
    });
    assert.ok(svg.includes(base64(icon)));
    assert.deepEqual(sizeShown(svg), [40, 20]);
  },
);

test("an image too large for Graphviz is named in the error", async () => {
  for (const size of ['width="41e998" height="48"', 'viewBox="0 0 3e9 1"']) {
    const images = { "big.svg": Buffer.from(`<svg ${size}/>`) };
    await assert.rejects(toSvg(showing("big.svg"), { images }), {
      name: "RenderError",
      message: /The image "big.svg" .* too large/,
    });
  }
});

test("a photo on its side is measured upright", async () => {
  const images = { photo: caseOf("exif6.jpg") };
  const node = { width: 0, height: 0, margin: 0 };
  const svg = await toSvg(showing("photo"), { images, attributes: { node } });
  const [width, height] = sizeShown(svg);
  assert.ok(width < 0.8 * height, `${width} × ${height}`);
});

test("variables that multiply or lead in a circle are void", async () => {
  const doubled = Array.from(
    { length: 60 },
    (_, at) => `--v${at + 1}:var(--v${at})var(--v${at})`,
  );
  const icon = Buffer.from(
    `<svg width="9" height="9" style="--v0:a;${doubled.join(";")};--a:var(--a)">
    <rect width="9" height="9" style="fill:var(--v60,var(--a,red))"/></svg>`,
  );
  const options = { images: { icon }, format: "png" };
  assert.ok(isRedInTheMiddle(await toBytes(showing("icon"), options)));
});

test("a style sheet made to take for ever is given up, with a warning", async () => {
  for (
    const content of [
      `<style>${"@media all{".repeat(9000)}</style>`,
      `<style>*{${"x:1;".repeat(2000)}}</style>${"<g/>".repeat(2000)}`,
    ]
  ) {
    const icon = Buffer.from(`<svg width="9" height="9">${content}</svg>`);
    const [options, warnings] = collecting({ images: { icon }, format: "png" });
    await toBytes(showing("icon"), options);
    assert.match(warnings.join(), /"icon" is left out.*style sheet/);
  }
});
