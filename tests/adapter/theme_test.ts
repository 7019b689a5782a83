import assert from "node:assert/strict";
import { test } from "node:test";
import { hsl } from "d3-color";
import { toBytes, toLayout, toSvg } from "../../adapter/mod.ts";
import { contrast, shadeOf } from "../../adapter/theme/backdrop.ts";
import { check } from "../../mod.ts";
import { needs } from "../support/needs.ts";

const strict = { onWarning: assert.fail };
const dark = (dot, options) =>
  toSvg(`digraph { ${dot} }`, { theme: "dark", ...strict, ...options });

/** The attributes of each element in the group with this title. */
function partsOf(svg, title) {
  const [body] = svg.split(`<title>${title}</title>`)[1].split("</g>");
  return Array.from(
    body.matchAll(/<(\w+)( [^>]*)>/g),
    ([, name, attributes]) => ({
      name,
      ...Object.fromEntries(
        Array.from(
          attributes.matchAll(/ ([\w-]+)="([^"]*)"/g),
          (m) => m.slice(1),
        ),
      ),
    }),
  );
}

const ratio = (one, other) => contrast(shadeOf(one).grey, shadeOf(other).grey);
const paperOf = (svg) => /<polygon[^>]* fill="([^"]*)"/.exec(svg)[1];
const EDGE = "a&#45;&gt;b";

for (const engine of ["embedded", "system"]) {
  const options = engine === "system" ? needs("dot") : {};

  test(
    `dark changes the defaults and keeps each label readable: ${engine}`,
    options,
    async () => {
      const fills = [
        "white",
        "lightyellow",
        "navy",
        "black",
        "#888888",
        "lightgrey",
      ];
      const svg = await dark(
        `a -> b; b [style=filled]; c [fontcolor=black]; d [style=filled fontcolor=navy]
       ${
          fills.map((fill, at) => `n${at} [style=filled fillcolor="${fill}"]`)
            .join(";")
        }`,
        { engine },
      );
      const paper = paperOf(svg);
      assert.ok(ratio(paper, "black") < 1.5);
      for (
        const id of [
          "a",
          "b",
          "c",
          "d",
          ...fills.map((_, at) => `n${at}`),
        ]
      ) {
        const [shape, text] = partsOf(svg, id);
        const behind = shape.fill === "none" ? paper : shape.fill;
        assert.ok(
          ratio(text.fill, behind) > 4.4,
          `${id}: ${text.fill} on ${behind}`,
        );
      }
      fills.forEach((fill, at) =>
        assert.equal(ratio(partsOf(svg, `n${at}`)[0].fill, fill), 1)
      );
      assert.equal(partsOf(svg, "c")[1].fill, "#000000");
      assert.equal(partsOf(svg, "d")[1].fill, "navy");
      for (const { stroke } of partsOf(svg, EDGE)) {
        assert.ok(ratio(stroke, paper) > 7);
      }
    },
  );

  test(
    `currentColor and var() reach the SVG as they are: ${engine}`,
    options,
    async () => {
      for (const theme of ["light", "dark", "auto"]) {
        const svg = await dark(
          `bgcolor=transparent; node [color=currentColor fontcolor=currentColor]
         edge [color="var(--Line):var(--b, #010203)"]; a -> b
         c [style=filled fillcolor="var(--top):red" color="#010204"]
         d [label=<<font color="var(--ink, rgb(1, 2, 3))">currentColor</font>>]`,
          { engine, theme },
        );
        const [shape, text] = partsOf(svg, "a");
        assert.deepEqual([shape.stroke, text.fill], [
          "currentColor",
          "currentColor",
        ]);
        const strokes = partsOf(svg, EDGE).map(({ stroke }) => stroke);
        assert.ok(strokes.includes("var(--Line)"));
        assert.ok(strokes.includes("var(--b, #010203)"));
        assert.match(svg, /stop-color:var\(--top\);/);
        assert.match(svg, /stroke="#010204"/);
        assert.match(
          svg,
          /fill="var\(--ink, rgb\(1, 2, 3\)\)"[^>]*>currentColor</,
        );
      }
    },
  );
}

test("default ink suits the cluster, cell or background that it lies on", async () => {
  const svg = await dark(
    `subgraph cluster { bgcolor=ivory; a -> b [label=x] } b -> c
    t [shape=plain label=<<table><tr><td bgcolor="white">1</td><td>2</td></tr></table>>]`,
  );
  const paper = paperOf(svg);
  assert.deepEqual(
    partsOf(svg, EDGE).map(({ stroke, fill }) => stroke ?? fill),
    ["black", "black", "black"],
  );
  const [{ stroke }] = partsOf(svg, "b&#45;&gt;c");
  assert.ok(ratio(stroke, paper) > 3 && ratio(stroke, "ivory") > 3);
  const [one, two] = partsOf(svg, "t").filter(({ name }) => name === "text");
  assert.ok(ratio(one.fill, "white") > 7 && ratio(two.fill, paper) > 7);

  const onWhite = await dark("bgcolor=white; a");
  assert.equal(paperOf(onWhite), "#ffffff");
  assert.equal(partsOf(onWhite, "a")[1].fill, "black");
});

test("a dark edge stays one line, lighter and of the same hue", async () => {
  for (const color of ["#334155", "navy", "#5c1010", "black"]) {
    for (const style of ["solid", "dashed", "tapered"]) {
      const svg = await dark(`a -> b [color="${color}" style=${style}]`);
      const parts = partsOf(svg, EDGE);
      assert.equal(parts.length, 2);
      const inks = new Set(parts.flatMap(({ fill, stroke }) => [fill, stroke]));
      inks.delete("none");
      assert.equal(inks.size, 1);
      const [ink] = inks;
      assert.ok(ratio(ink, paperOf(svg)) > 4.5, ink);
      if (color !== "black") assert.ok(Math.abs(hsl(ink).h - hsl(color).h) < 4);
    }
  }
});

test("a chosen text that the dark would swallow stays, in a light casing", async () => {
  const text = partsOf(await dark("a -> b [label=x fontcolor=navy]"), EDGE).at(
    -1,
  );
  assert.equal(text.fill, "navy");
  assert.ok(ratio(text.stroke, "navy") > 7);
});

test("a picture is as dark without any colour as beside one", async () => {
  const dot =
    "label=t; subgraph cluster { a -> b [label=x dir=both] } b [shape=record]";
  for (const format of ["svg", "svg_inline"]) {
    const [plain, mixed] = await Promise.all(
      ["", "color=red"].map((color) =>
        dark(`${dot}; c [${color}]`, { format, theme: "auto" })
      ),
    );
    for (const title of ["cluster", "a", "b", EDGE]) {
      assert.deepEqual(partsOf(plain, title), partsOf(mixed, title));
    }
    assert.equal(paperOf(plain), paperOf(mixed));
  }
});

test("a theme moves nothing, and keeps the lines of errors", async () => {
  const dot = 'digraph { a [color="bl" +\n"ack"]; a -> b }';
  assert.deepEqual(await toLayout(dot, { theme: "dark" }), await toLayout(dot));
  await assert.rejects(
    dark('a [color="bl" +\n"ack"]\nb [label=<<b>x</i>>]'),
    { line: 3 },
  );
});

test("only a plain fallback passes in var()", async () => {
  for (
    const color of [
      "var(--a, url(//x))",
      'var(--a)\\" onload=\\"x',
      "var(--a,<b>)",
    ]
  ) {
    const svg = await dark(`a [color="${color}"]`, { suppressWarnings: true });
    assert.doesNotMatch(svg, /var\(|onload/);
  }
});

test("a PNG is dark, takes fallbacks, and is light under auto", async () => {
  const png = (dot, theme) =>
    toBytes(`digraph { ${dot} }`, { format: "png", theme, ...strict });
  assert.deepEqual(await png("a", "auto"), await png("a"));
  assert.notDeepEqual(await png("a", "dark"), await png("a"));
  assert.deepEqual(
    await png('a [color="var(--x, red)" fontcolor=currentColor]', "dark"),
    await png("a [color=red]", "dark"),
  );
});

test("a format that cannot be dark, and a theme that is none, are errors", async () => {
  await assert.rejects(
    toBytes("graph { a }", { format: "ps", theme: "dark" }),
    /dark theme cannot be drawn as "ps"/,
  );
  await assert.rejects(
    dark("a", { theme: "night" }),
    /"light", "dark" or "auto"/,
  );
});

test("check accepts the colours of a page", () => {
  assert.deepEqual(
    check('digraph { a [color=currentColor fontcolor="var(--ink, red)"] }'),
    [],
  );
});
