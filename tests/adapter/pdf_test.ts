import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { test } from "node:test";
import { toBytes, toSvg } from "../../adapter/mod.ts";
import { inTempDir } from "../support/graphviz.ts";
import { needs, projectDir } from "../support/needs.ts";
import { ALIKE, difference, poppler, textIn } from "./poppler.ts";
import { LABELS } from "./scripts.ts";
import { collecting, ENTRY, redPng, runnerFor } from "./support.ts";

const POPPLER = needs("poppler");
const CFF2 = join(
  projectDir,
  "node_modules/source-sans/VF/SourceSans3VF-Upright.otf",
);
const pdfOf = (source, options) =>
  toBytes(source, { engine: "embedded", format: "pdf", ...options });
const lines = (command, pdf) =>
  String(poppler(`${command} -`, pdf)).trim().split("\n");
const isOurs = (pdf) => Buffer.from(pdf).includes("(dotloom)");
const icon = (content) =>
  Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="5 5 60 40">${content}</svg>`,
  );

async function assertLikePng(source, options) {
  options = { onWarning: assert.fail, ...options };
  const pdf = await pdfOf(source, options);
  const png = await toBytes(source, { ...options, format: "png" });
  const most = difference(pdf, png);
  assert.ok(most < ALIKE, `${most}: ${source}`);
  return pdf;
}

test("the comparison sees one label that is missing", POPPLER, async () => {
  const png = await toBytes("graph { e [label=max] }", { format: "png" });
  assert.ok(difference(await pdfOf('graph { e [label=""] }'), png) > ALIKE);
});

test("a PDF looks like the PNG, with no pixels in it", POPPLER, async () => {
  for (
    const source of [
      `digraph { bgcolor="white:lightblue"; gradientangle=60
        a [style=filled fillcolor="red:#0000ff40"]; b [style=radial fillcolor="gold:green"]
        c [shape=box style=filled fillcolor="red;0.3:transparent"]
        d [style=wedged fillcolor="red:blue:tan" penwidth=0 fontcolor="#ffffff80"] }`,
      `digraph { subgraph cluster_c { style="rounded,filled" fillcolor="#ff000030" a }
        a -> b [style=dashed penwidth=3]; a -> c [style=dotted arrowhead=odot]
        a -> d [label="on the edge" labelaligned=true minlen=2]; d [shape=star] }`,
      String.raw`graph { a [shape=record label="{left\l|a longer line|right\r}"]
        b [fontname=Helvetica label=<<u>a</u><s>b</s><o>c</o><sub>d</sub><b>  e</b><i>f</i>>]
        c [fontname="Arial Narrow" label="שלום (1) a! ✓ 🚀"] }`,
      'digraph { rotate=90; margin="0.5,0.2"; dpi=144; a -> b [label=turned] }',
    ]
  ) {
    const pdf = await assertLikePng(source);
    assert.deepEqual(lines("pdfimages -list", pdf).slice(2), []);
  }
  await assertLikePng("digraph { bgcolor=black; a -> b }", { theme: "dark" });
});

test("every layout gives a page of the picture's size", POPPLER, async () => {
  const placed = 'digraph { a [pos="0,0"]; b [pos="90,70"]; a -> b }';
  for (
    const layout of [
      "dot",
      "neato",
      "fdp",
      "sfdp",
      "circo",
      "twopi",
      "osage",
      "patchwork",
      "nop",
      "layered",
    ]
  ) {
    const source = layout === "nop" ? placed : "digraph { a -> { b c } }";
    const [, width, height] = /width="(\d+)pt" height="(\d+)pt"/
      .exec(await toSvg(source, { layout }));
    const info = lines("pdfinfo", await assertLikePng(source, { layout }))
      .join();
    assert.match(
      info,
      new RegExp(`Pages: +1,.*size: +${width} x ${height} pts`),
    );
  }
});

test("text can be selected, and is set in subsets", POPPLER, async () => {
  const font = readFileSync(
    join(projectDir, "node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf"),
  );
  const labels = [
    "a (b) <c> & 50%",
    "Привет, κόσμε",
    "שלום",
    "سلام",
    "ok ⚠️ 👨‍👩‍👧",
  ];
  const nodes = labels.map((label) => `"${label}"`).join(" -> ");
  const pdf = await pdfOf(
    `digraph { ${nodes} -> office; office [fontname="DejaVu Sans"] }`,
    { fonts: [font], systemFonts: false, onWarning: assert.fail },
  );
  assert.deepEqual(
    textIn(pdf).replace(/[\u202a-\u202c]/g, "").trim().split("\n"),
    [...labels, "office"],
  );
  const fonts = lines("pdffonts", pdf).slice(2);
  assert.equal(fonts.length, 3);
  for (const line of fonts) assert.match(line, /^[A-Z]{6}\+.* yes yes yes /);
  assert.ok(pdf.length < 30_000, String(pdf.length));
});

test("a character that no font has is named in a warning", async () => {
  const [options, warnings] = collecting({ systemFonts: false });
  await pdfOf("graph { 漢 }", options);
  assert.match(warnings.join(), /No font has a glyph for "漢"/);
});

test("links lie over their nodes, cells and edges", POPPLER, async () => {
  const [options, warnings] = collecting({ layout: "nop" });
  const pdf = await pdfOf(
    `digraph { pad=0; node [shape=box width=1 height=1]
      a [pos="36,336" URL="https://example.com/a b?é=(1)&x=%20"]
      b [pos="336,36" URL=outer label=<<table><tr><td href="inner">cell</td></tr></table>>]
      c [pos="336,336" URL="javascript:go()"]; d [pos="36,36" tooltip=tip]
      a -> b [URL="edge"] }`,
    options,
  );
  const addresses = lines("pdfinfo -url", pdf).slice(1)
    .map((line) => line.split(" ").at(-1));
  const areas = Array.from(
    Buffer.from(pdf).toString("latin1").matchAll(/\/Rect \[(.*)\]/g),
    ([, list]) => list.split(" ").map(Number),
  );
  const linkAt = (x, y) =>
    addresses[
      areas.findLastIndex(([x0, y0, x1, y1]) =>
        x0 <= x && x <= x1 && y0 <= y && y <= y1
      )
    ];
  assert.equal(linkAt(2, 370), "https://example.com/a%20b?%C3%A9=(1)&x=%20");
  assert.deepEqual(
    [[336, 36], [370, 2], [186, 186], [120, 120], [336, 336], [36, 36]]
      .map((point) => linkAt(...point)),
    ["inner", "outer", "edge", undefined, undefined, undefined],
  );
  assert.match(warnings.join(), /Links that would run a script/);
});

test(
  "each image is stored once, and an icon as a drawing",
  POPPLER,
  async () => {
    const images = {
      "red.png": await redPng(),
      "icon.svg": icon(
        `<linearGradient id="g"><stop offset=".4" stop-color="teal"/><stop offset=".9" stop-opacity=".2"/></linearGradient>
      <clipPath id="c"><circle cx="35" cy="25" r="28"/></clipPath>
      <g clip-path="url(#c)"><path d="m0 0h70v50h-70zm9 9v9h9v-9z" fill="url(#g)" fill-rule="evenodd"/></g>
      <text x="12" y="38" font-size="20" fill="red" opacity=".8">Logo</text>`,
      ),
    };
    const pdf = await assertLikePng(
      `graph { node [shape=none label="" image="red.png"] a b c
      node [image="icon.svg"] d e [width=2 height=2 imagescale=true] }`,
      { images },
    );
    const shown = lines("pdfimages -list", pdf).map((it) =>
      it.trim().split(/ +/)
    )
      .filter(([, , type]) => type === "image");
    assert.equal(shown.length, 3);
    assert.equal(new Set(shown.map((columns) => columns[10])).size, 1);
    const file = Buffer.from(pdf).toString("latin1");
    assert.equal(file.match(/\/Icon\d+ \d/g).length, 1);
  },
);

test(
  "a JPEG, a GIF and an icon with a filter show",
  needs("dot", "poppler"),
  async () => {
    const images = {
      svg: icon(
        '<filter id="f"><feGaussianBlur stdDeviation="4"/></filter><circle cx="35" cy="25" r="14" filter="url(#f)"/>',
      ),
    };
    for (const format of ["jpg", "gif"]) {
      images[format] = await toBytes("graph { bgcolor=red; a }", { format });
    }
    await assertLikePng(
      'graph { node [shape=none label=""] a [image=svg] b [image=jpg] c [image=gif] }',
      { images },
    );
  },
);

test("one picture is one file, with a timeout or without", async () => {
  const source = 'digraph { a -> b [label="é"] }';
  const [first, second] = await Promise.all(
    [undefined, 60_000].map((timeout) => pdfOf(source, { timeout })),
  );
  assert.deepEqual(first, second);
  assert.ok(!Buffer.from(first).includes("Date"));
});

test("a signal stops a PDF after its layout", async () => {
  const controller = new AbortController();
  const options = {
    signal: controller.signal,
    systemFonts: false,
    // Fonts are chosen last, before the drawing.
    onWarning: () => controller.abort(new Error("Enough")),
  };
  await assert.rejects(pdfOf("graph { 漢 }", options), /^Error: Enough$/);
});

test("an installed dot makes the PDF if it can", needs("dot"), async () => {
  const by = async (more) =>
    isOurs(await toBytes("graph { a }", { format: "pdf", ...more }));
  assert.equal(await by({}), false);
  assert.equal(await by({ engine: "embedded" }), true);
  assert.equal(await by({ theme: "dark" }), true);
  assert.equal(await by({ systemFonts: false }), true);
});

test("a machine without dot gets ours", () =>
  inTempDir((dir) => {
    const program = join(dir, "main.mjs");
    writeFileSync(
      program,
      `import { toFile } from ${ENTRY};
      await toFile("graph { a }", ${JSON.stringify(join(dir, "a.pdf"))});`,
    );
    const env = { ...process.env, PATH: dir };
    const { stderr } = spawnSync(...runnerFor(program), { env });
    assert.equal(String(stderr), "");
    assert.ok(isOurs(readFileSync(join(dir, "a.pdf"))));
  }));

test("a word stays in the font of its script", needs("fonts"), async () => {
  // Fonts of other scripts have some of these letters and signs too.
  for (
    const [label, script] of [
      ["بـــسم؟", "Arabic"],
      ["பப்புவா", "Tamil"],
      ["আমি।", "Bengali"],
      ["၁၂၃", "Myanmar"],
    ]
  ) {
    const file = Buffer.from(await pdfOf(`graph { "${label}" }`));
    assert.deepEqual(
      new Set(file.toString("latin1").match(/(?<=\+)Noto\w+/g)),
      new Set([`NotoSans${script}`]),
    );
  }
});

test(
  "every script is shaped as in the PNG",
  needs("fonts", "poppler"),
  async () => {
    const nodes = LABELS.map((label) => `"${label}"`).join(" ");
    await assertLikePng(
      `graph { layout=osage; node [shape=plain fontsize=20] ${nodes}
      leaning [label=<<i>斜体 नमस्ते</i> <b>⊓⊔⊗⊕ ∰</b>>] }`,
    );
  },
);

test(
  "text that is reshaped is copied as it was written",
  needs("fonts", "poppler"),
  async () => {
    const labels = ["שָׁלוֹם", "שלום", "น้ำ ทำ", "क्षत्रिय कि", "မင်္ဂလာပါ", "ab cd"];
    const nodes = labels.map((label) => `"${label}"`).join(" -- ");
    const pdf = await pdfOf(`graph { ${nodes} }`);
    assert.deepEqual(
      String(poppler("pdftotext - -", pdf)).replace(/[\u202a-\u202c]/g, "")
        .normalize().trim().split(/\n+/),
      labels.map((label) => label.normalize()),
    );
  },
);

test(
  "a font with CFF2 outlines is drawn, and can be selected",
  POPPLER,
  async () => {
    const fonts = [readFileSync(CFF2)];
    const pdf = await assertLikePng(
      `graph { node [fontname="Source Sans 3 VF" fontsize=60]
      Office -- b; b [label=<<b>bold</b>>]; b -- other; other [fontname=Courier] }`,
      { fonts },
    );
    assert.deepEqual(textIn(pdf).trim().split(/\s+/), [
      "Office",
      "bold",
      "other",
    ]);
    assert.match(String(poppler("pdffonts -", pdf)), /Cousine/);
  },
);

test("such a font of the user's serves unasked, in a worker too", () =>
  inTempDir((dir) => {
    cpSync(CFF2, join(dir, ".fonts", "Own.otf"));
    const file = join(dir, "main.mjs");
    // Few fonts have the letter, and the links make the picture large enough for a worker.
    writeFileSync(
      file,
      `import { toBytes } from ${ENTRY};
      process.env.HOME = ${JSON.stringify(dir)};
      const source = \`graph { a [label="\\uA7F2"]; node [URL="\${"a".repeat(9000)}"] b c d e f g h i j k l m n o p }\`;
      for (const timeout of [undefined, 60000]) {
        await toBytes(source, { engine: "embedded", format: "pdf", timeout });
        console.log("drawn");
      }`,
    );
    const { stdout, stderr } = spawnSync(...runnerFor(file));
    assert.equal(`${stdout}${stderr}`, "drawn\ndrawn\n");
  }));
