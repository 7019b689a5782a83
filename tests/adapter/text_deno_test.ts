import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { chromium } from "playwright-core";
import { toLayout, toSvg } from "../../adapter/mod.ts";
import { digraph } from "../../mod.ts";
import { needs, which } from "../support/needs.ts";
import { FONTS, LABELS } from "./scripts.ts";

const IN_BROWSER = needs("chromium", "fonts");
let browser;
after(() => browser?.close());

/** Each text as Chromium sets it, with the left edge of each character. */
async function textsIn(svg) {
  browser ??= await chromium.launch({ executablePath: which("chromium") });
  const page = await browser.newPage();
  await page.setContent(`<!doctype html>${svg}`);
  return page.$$eval("text", (texts) =>
    texts.map((text) => ({
      words: text.textContent,
      width: text.getComputedTextLength(),
      left: text.getBBox().x,
      xs: Array.from(
        { length: text.getNumberOfChars() },
        (_, at) => text.getExtentOfChar(at).x,
      ),
    })));
}

async function assertFit(cases, fonts) {
  const graph = digraph({ layout: "osage" }, (g) => {
    g.node({ shape: "plain", fontsize: 40 });
    cases.forEach(([fontname, label], at) =>
      g.node(`n${at}`, { fontname, label })
    );
  });
  const options = { fonts, suppressWarnings: true };
  const { nodes } = await toLayout(graph, options);
  const texts = await textsIn(await toSvg(graph, options));
  const misfits = cases.map((
    it,
    at,
  ) => [...it, texts[at].width / nodes[at].width])
    .filter(([, , ratio]) => !(ratio >= 0.85 && ratio <= 1.03));
  assert.deepEqual(misfits, []);
}

test(
  "a label in any script fills the room made for it",
  IN_BROWSER,
  () =>
    assertFit(
      [
        "Times-Roman",
        "Times-Italic",
        "Helvetica-Bold",
        "Courier",
        "Sans",
        "monospace",
      ]
        .flatMap((font) => LABELS.map((label) => [font, label])),
    ),
);

test(
  "a label fits in any font, whether or not the reader has it",
  IN_BROWSER,
  () =>
    assertFit(
      FONTS.flatMap((font) =>
        ["weekly warehouse summary", "Заказ отправлен покупателю"].map((
          label,
        ) => [font, label])
      ),
    ),
);

test("Arabic fits in a font that is passed", IN_BROWSER, async () => {
  for (
    const [font, file] of [
      ["DejaVu Sans Mono", "dejavu/DejaVuSansMono.ttf"],
      ["Noto Naskh Arabic", "noto/NotoNaskhArabic-Regular.ttf"],
    ]
  ) {
    await assertFit(
      ["مرحبا بكم في المتجر الجديد", "آپ کا آرڈر بھیج دیا گیا ہے"]
        .map((label) => [font, label]),
      [readFileSync(`/usr/share/fonts/truetype/${file}`)],
    );
  }
});

test("a label along an edge runs right to left too", IN_BROWSER, async () => {
  const [{ xs }] = await textsIn(
    await toSvg(`digraph { rankdir=LR; node [label=""]
      a -> b [label="שלום abc!" labelaligned=true] }`),
  );
  assert.equal(Math.min(...xs), xs.at(-1));
  assert.equal(Math.max(...xs), xs[0]);
});

for (const engine of ["embedded", "system"]) {
  test(
    `a line that starts in Hebrew runs right to left (${engine})`,
    needs("chromium", "dot"),
    async () => {
      const label = String.raw`שלום abc!\labc שלום!\lאב\l`;
      const [backward, forward, short] = await textsIn(
        await toSvg(`graph { a [label="${label}"] }`, { engine }),
      );
      assert.equal(Math.min(...backward.xs), backward.xs.at(-1));
      assert.equal(Math.max(...backward.xs), backward.xs[0]);
      assert.equal(Math.max(...forward.xs), forward.xs.at(-1));
      for (const { left } of [backward, short]) {
        assert.ok(Math.abs(left - forward.left) < 1.5);
      }
    },
  );
}

test(
  "the spans of an HTML-like line stand in the order of reading",
  IN_BROWSER,
  async () => {
    const fromLeft = async (label) =>
      (await textsIn(await toSvg(`graph { a [label=<${label}>] }`)))
        .sort((a, b) => a.left - b.left)
        .map(({ words }) => words.replace(/[\s\u200e\u200f]/g, "")).filter(
          Boolean,
        );
    assert.deepEqual(await fromLeft("אא <b>בב</b> <i>x</i> <b>y</b> גג"), [
      "גג",
      "x",
      "y",
      "בב",
      "אא",
    ]);
    assert.deepEqual(await fromLeft("x <b>אא</b> <i>בב</i> y"), [
      "x",
      "בב",
      "אא",
      "y",
    ]);
    const cells = "<table><tr><td>אא</td><td>בב</td></tr></table>";
    assert.deepEqual(await fromLeft(cells), ["אא", "בב"]);
  },
);
