import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { toBytes } from "../../adapter/mod.ts";
import { needs } from "../support/needs.ts";
import { collecting, readPng } from "./support.ts";

const png = (source, options) => toBytes(source, { ...options, format: "png" });
const dejaVu = (name) =>
  readFileSync(
    new URL(
      `../../node_modules/dejavu-fonts-ttf/ttf/${name}.ttf`,
      import.meta.url,
    ),
  );

/** How much of its box's width a node's text takes, and how far it is out. */
async function fit(attributes, options) {
  const { width, height, at } = readPng(
    await png(
      `graph { pad=1; a [shape=box style=filled color=yellow margin=0.04 width=0 ${attributes}] }`,
      options,
    ),
  );
  const columns = (holds) =>
    [...Array(width).keys()].filter((x) =>
      [...Array(height).keys()].some((y) => holds(at(x, y)))
    );
  const box = columns(([red, , blue]) => red > 250 && blue < 5);
  const ink = columns(([red]) => red < 160);
  assert.ok(ink[0] > box[0] && ink.at(-1) < box.at(-1), attributes);
  return (ink.at(-1) - ink[0]) / (box.at(-1) - box[0]);
}

test("PNG has 96 dots to the inch, or the graph's dpi", async () => {
  const size = async (set, options) => {
    const source = `graph { pad=0; ${set}; a [width=2 height=1] }`;
    const { width, height } = readPng(await png(source, options));
    return [width, height];
  };
  assert.deepEqual(await size('label=""'), [192, 96]);
  assert.deepEqual(await size("dpi=72"), [144, 72]);
  assert.deepEqual(await size("resolution=200"), [400, 200]);
  assert.deepEqual(await size('size="1,1"'), [96, 48]);
  assert.deepEqual(
    await size("dpi=72", { attributes: { graph: { dpi: 300 } } }),
    [600, 300],
  );
});

test("PNG is white to its corners, unless the graph is transparent", async () => {
  for (
    const source of [
      "graph {}",
      "graph { odd -- size }",
      "graph { dpi=130; a -- b }",
    ]
  ) {
    const { width, height, at } = readPng(await png(source));
    for (const [x, y] of [[0, 0], [width - 1, height - 1]]) {
      assert.deepEqual(at(x, y), [255, 255, 255, 255], source);
    }
  }
  const clear = readPng(await png("graph { bgcolor=transparent; a }"));
  assert.equal(clear.at(0, 0)[3], 0);
});

test("PNG text fills its box and stays inside, in any font", async () => {
  const [options, warnings] = collecting();
  for (
    const attributes of [
      ...[
        "Times",
        "Helvetica",
        "Courier",
        "Helvetica-Bold",
        "monospace",
        "sans-serif",
      ]
        .map((font) => `fontname="${font}" label="Little illustrated lists"`),
      "label=<<b>Wide and <i>slanted</i> words</b>>",
      'label="ЖУРНАЛ ШИРОКИЙ Ελλάδα ✓ ★"',
      String.raw`label="W\\W \"WWWW\" é/é &amp; <ЖЖЖЖЖЖ>"`,
      String.raw`fontname="\"Some Sans\", serif" label="Quoted family names"`,
    ]
  ) assert.ok(await fit(attributes, options) > 0.88, attributes);
  assert.deepEqual(warnings, []);
});

test("PNG warns of a character with no glyph, until a font has it", async () => {
  const [options, warnings] = collecting({ systemFonts: false });
  await fit('label="ա😀ա"', options);
  assert.match(
    warnings.join(),
    /for "ա" \(U\+0561\)\. .*"fonts"/,
  );
  const fonts = [dejaVu("DejaVuSans")];
  await fit('label="ա😀ա"', { ...options, fonts });
  assert.equal(warnings.length, 1);
});

test("PNG uses a font that is passed, when the graph names it", async () => {
  const fonts = [dejaVu("DejaVuSerif")];
  const named = 'graph { a [fontname="dejavu serif"] }';
  assert.notDeepEqual(await png(named, { fonts }), await png(named));
  assert.deepEqual(
    await png("graph { a }", { fonts }),
    await png("graph { a }"),
  );
  await assert.rejects(
    png("graph { a }", { fonts: [...fonts, new TextEncoder().encode("wOF2")] }),
    { name: "TypeError", message: /fonts\[1\] is not a TrueType/ },
  );
});

test("PNG is scaled down, with a warning, when it would be too large", async () => {
  const [options, warnings] = collecting();
  const bytes = await png("graph { a [width=2000 shape=box] }", options);
  assert.equal(readPng(bytes).width, 32767);
  assert.match(warnings.join(), /too large.*32767 ×/);
});

test("PNG from a worker is the same as from this thread", async () => {
  const source = 'digraph { "é" -> b [label="✓"] }';
  assert.deepEqual(await png(source, { timeout: 60_000 }), await png(source));
});

test("PNG raises a superscript and lowers a subscript", async () => {
  const topOfInk = async (markup) => {
    const { width, height, at } = readPng(
      await png(`graph { a [shape=none fontsize=40 label=<${markup}>] }`),
    );
    const inked = (y) =>
      Array.from({ length: width }).some((_, x) => at(x, y)[0] < 128);
    return Array.from({ length: height }).findIndex((_, y) => inked(y));
  };
  // Graphviz gives both the same y, which is above that of plain text.
  const level = await topOfInk("H");
  assert.ok(await topOfInk("<sup>H</sup>") < level - 15);
  assert.ok(await topOfInk("<sub>H</sub>") >= level);
});

/** A label's picture in a fixed frame: its bytes, and the columns that have ink. */
async function drawn(label, options) {
  const bytes = await png(
    `graph { a [shape=none fixedsize=true width=4 fontsize=24 label="${label}"] }`,
    options,
  );
  const { width, height, at } = readPng(bytes);
  const pixels = (x) => Array.from({ length: height }, (_, y) => at(x, y));
  const columns = Array.from({ length: width }, (_, x) => pixels(x));
  return {
    bytes,
    ink: [...columns.keys()].filter((x) =>
      columns[x].some(([, green]) => green < 128)
    ),
    hasColour: columns.flat().some(([red, , blue]) =>
      Math.abs(red - blue) > 80
    ),
  };
}

test("PNG draws each emoji as one picture, with no font from the machine", async () => {
  const [options, warnings] = collecting({ systemFonts: false });
  const seen = new Set();
  for (const emoji of ["⚠️", "❤️", "🚀", "👩‍💻", "👩", "🇳🇱", "1️⃣"]) {
    const { bytes, ink } = await drawn(emoji, options);
    const span = ink.at(-1) - ink[0];
    assert.ok(span > 20 && span < 42, `${emoji} ${span}`);
    seen.add(bytes.join());
  }
  assert.deepEqual([seen.size, warnings], [7, []]);
});

test(
  "PNG draws emoji in colour from a bitmap font that is passed",
  needs("fonts"),
  async () => {
    const fonts = [
      readFileSync("/usr/share/fonts/truetype/noto/NotoColorEmoji.ttf"),
    ];
    assert.ok((await drawn("🍊 1", { fonts })).hasColour);
    assert.ok(!(await drawn("🍊 1")).hasColour);
    assert.deepEqual(await drawn("# 1", { fonts }), await drawn("# 1"));
  },
);

test(
  "PNG takes from the machine's fonts, unless it is told not to",
  needs("fonts"),
  async () => {
    const [options, warnings] = collecting();
    for (
      const label of [
        "注文を確認して倉庫へ",
        "مرحبا بكم في المتجر",
        "आपका ऑर्डर भेज दिया गया",
      ]
    ) {
      assert.ok(await fit(`label="${label}"`, options) > 0.85, label);
    }
    assert.deepEqual(warnings, []);
    const boxes = await drawn("注文", { ...options, systemFonts: false });
    assert.match(warnings.join(), /"注" \(U\+6CE8\)/);
    assert.ok(boxes.ink.length > 10);
    assert.notDeepEqual(boxes.ink, (await drawn("注文")).ink);
  },
);

test("PNG runs a line right to left if it starts in Hebrew", async () => {
  // The wide gap follows the Hebrew word, or comes before the Latin one.
  const gapAt = async (label) => {
    const { ink } = await drawn(label);
    const at = ink.findIndex((x, at) => ink[at + 1] - x > 25);
    return (ink[at] - ink[0]) / (ink.at(-1) - ink[0]);
  };
  assert.ok(await gapAt("שלוםשלום     !") < 0.2);
  assert.ok(await gapAt("aשלוםשלום     !") > 0.6);
});

test("PNG sets a stand-in smaller where it would leave its box", async () => {
  for (const font of ["Trebuchet MS", "Calibri", "Nunito"]) {
    const share = await fit(
      `fontname="${font}" label="SELECT FROM USERS JOIN ORDERS"`,
    );
    assert.ok(share > 0.9, font);
  }
});

test("PNG puts a combining mark over its letter, in every style", async () => {
  for (const font of ["Times", "Times-Bold", "Times-Italic", "Arial"]) {
    const options = { attributes: { node: { fontname: font } } };
    const [bare, marked] = [
      await drawn("Ж", options),
      await drawn("Ж\u0301", options),
    ];
    assert.notDeepEqual(marked.bytes, bare.bytes, font);
    assert.deepEqual(marked.ink, bare.ink, font);
  }
});

test("PNG passes over a font whose glyphs are empty", async () => {
  const file = dejaVu("DejaVuSans");
  // This table says where each glyph's outline starts and ends.
  const entry = file.indexOf("loca");
  const [start, length] = [8, 12].map((at) => file.readUInt32BE(entry + at));
  const fonts = [file.fill(0, start, start + length)];
  const attributes = { node: { fontname: "DejaVu Sans" } };
  const [options, warnings] = collecting({
    fonts,
    attributes,
    systemFonts: false,
  });
  assert.ok((await drawn("ab", options)).ink.length > 20);
  assert.ok((await drawn("ա", options)).ink.length > 10);
  assert.match(warnings.join(), /No font has a glyph for "ա"/);
});

test("PNG slants and thickens a font that has no italic and no bold", async () => {
  const span = async (fontname) => {
    const { ink } = await drawn("⊓", {
      attributes: { graph: { dpi: 288 }, node: { fontname } },
    });
    return ink.at(-1) - ink[0];
  };
  assert.ok(await span("Times-Italic") > await span("Times") + 2);
  assert.ok(await span("Times-Bold") > await span("Times"));
});
