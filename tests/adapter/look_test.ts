import assert from "node:assert/strict";
import { test } from "node:test";
import { hsl, lab, rgb } from "d3-color";
import { toBytes, toLayout, toSvg } from "../../adapter/mod.ts";
import { PALETTE } from "../../common/palette.ts";
import { tagsOf } from "../../drawing/tags.ts";
import { check } from "../../mod.ts";
import { needs } from "../support/needs.ts";

const strict = { look: "clean", onWarning: assert.fail };
const clean = (dot, options) =>
  toSvg(`digraph { ${dot} }`, { ...strict, ...options });

/** The elements in the group with this title. */
function partsOf(svg, title) {
  const [body] = svg.split(`<title>${title}</title>`)[1].split("</g>");
  return [...tagsOf(body)].filter(({ kind }) => kind !== "close")
    .map(({ name, attributes }) => ({ name, ...attributes }));
}

/** WCAG's contrast ratio, apart from the code that is tested. */
function ratio(...colors) {
  const [one, other] = colors.map((color) => {
    const { r, g, b } = rgb(color);
    const [x, y, z] = [r, g, b].map((it) => it / 255)
      .map((it) => it <= 0.04045 ? it / 12.92 : ((it + 0.055) / 1.055) ** 2.4);
    return 0.2126 * x + 0.7152 * y + 0.0722 * z + 0.05;
  });
  return Math.max(one / other, other / one);
}

const EDGE = "a&#45;&gt;b";
const boxOf = ({ points, d = points }) => {
  const numbers = d.match(/-?[\d.]+/g).map(Number);
  const [xs, ys] = [0, 1].map((axis) =>
    numbers.filter((_, at) => at % 2 === axis)
  );
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
};

test("the option beats the attribute, and DOT is classic unless asked", async () => {
  const isClean = async (dot, options) =>
    (await toSvg(`digraph { ${dot}; a }`, options)).includes("Helvetica");
  assert.equal(await isClean("b"), false);
  assert.equal(await isClean("look=clean"), true);
  assert.equal(
    await isClean("b", { attributes: { graph: { look: "clean" } } }),
    true,
  );
  assert.equal(await isClean("look=clean", { look: "classic" }), false);
  assert.equal(await isClean("{ look=clean }"), false);

  const warnings = [];
  await isClean("look=neat", { onWarning: (it) => warnings.push(it) });
  assert.match(warnings.join(), /"neat" is neither/);
  await assert.rejects(isClean("b", { look: "neat" }), TypeError);
  assert.deepEqual(check("digraph { look=clean }"), []);
  assert.match(check("digraph { look=claen }")[0].message, /clean/);
});

for (const engine of ["embedded", "system"]) {
  const options = engine === "system" ? needs("dot") : {};

  test(`what the graph chose stays: ${engine}`, options, async () => {
    const svg = await clean(
      `early [shape=egg fontname=Courier fontsize=20 fontcolor=navy]
      node [style=filled color=gold]; byColor; sharp [shape=box]
      node [style="" color=""]; bare [shape=plaintext]; bold [style=bold]
      a -> b [color=red arrowhead=odot style=bold]
      subgraph cluster_own { style=filled; color=pink; c }`,
      { engine },
    );
    const [egg, text] = partsOf(svg, "early");
    assert.equal(egg.name, "polygon");
    assert.deepEqual([text.fill, text["font-size"]], ["navy", "20.00"]);
    assert.match(text["font-family"], /Courier/);
    assert.equal(partsOf(svg, "byColor")[0].fill, "gold");
    assert.equal(partsOf(svg, "sharp")[0].name, "polygon");
    assert.deepEqual(partsOf(svg, "bare").map(({ name }) => name), ["text"]);
    assert.equal(partsOf(svg, "bold")[0]["stroke-width"], "2");
    const [line, head] = partsOf(svg, EDGE);
    assert.deepEqual([line.stroke, line["stroke-width"]], ["red", "2"]);
    assert.deepEqual([head.name, head.fill], ["ellipse", "none"]);
    assert.equal(partsOf(svg, "cluster_own")[0].fill, "pink");
  });

  test(
    `each depth of clusters has a tint, in any layout: ${engine}`,
    options,
    async () => {
      for (const layout of ["dot", "fdp", "osage", "layered"]) {
        const svg = await clean(
          `bgcolor=transparent
        { subgraph cluster_1 { a; subgraph cluster_2 { style=dashed; b } } }
        subgraph cluster_red { color=red; c } a -> b`,
          { engine, layout },
        );
        const [one, two, red] = ["1", "2", "red"]
          .map((name) => partsOf(svg, `cluster_${name}`)[0]);
        assert.deepEqual([one.fill, two.fill], [
          PALETTE.cluster[0],
          PALETTE["cluster-2"][0],
        ]);
        assert.ok(two["stroke-dasharray"] && red.stroke === "red");
        assert.ok(ratio(red.fill, "white") < 1.2);
        assert.equal(partsOf(svg, "a")[0].fill, PALETTE.node[0]);
      }
    },
  );
}

test("text has a contrast of 4.5 on any fill, and no fill glares in the dark", async () => {
  const levels = ["00", "55", "77", "aa", "ff"];
  const colors = levels.flatMap((r) =>
    levels.flatMap((g) => levels.map((b) => `#${r}${g}${b}`))
  );
  const dot = colors.map((color, at) =>
    `fill${at} [style=filled fillcolor="${color}"]; line${at} [color="${color}"]
    ink${at} [fontcolor="${color}"]`
  ).join("\n");
  for (const theme of ["light", "dark"]) {
    const svg = await clean(dot, { theme, layout: "osage" });
    for (const [at, color] of colors.entries()) {
      const [fill, line, ink] = ["fill", "line", "ink"].map((kind) =>
        partsOf(svg, kind + at)
      );
      // A colour that was chosen for a text stays in the light.
      for (
        const [shape, text] of theme === "dark"
          ? [fill, line, ink]
          : [fill, line]
      ) {
        assert.ok(ratio(shape.fill, text.fill) >= 4.5, `${color} ${theme}`);
      }
      const [given, drawn] = [hsl(color), hsl(fill[0].fill)];
      if (theme === "light") {
        assert.deepEqual([fill[0].fill, ink[1].fill], [color, color]);
      } else {
        assert.ok(lab(drawn).l < 62, color);
        assert.ok(
          !(given.s > 0) ||
            Math.cos((given.h - drawn.h) * Math.PI / 180) > 0.99,
        );
      }
    }
  }
});

test("the palette's texts are readable on all its grounds", () => {
  for (const theme of [0, 1]) {
    for (
      const ground of [
        "paper",
        "node",
        "label",
        "cluster",
        "cluster-2",
        "cluster-3",
      ]
    ) {
      for (
        const [ink, least] of [["text", 7], ["label-text", 4.5], ["edge", 3]]
      ) {
        assert.ok(ratio(PALETTE[ink][theme], PALETTE[ground][theme]) >= least);
      }
    }
  }
});

test("white text for a dark background gets a dark box", async () => {
  const svg = await clean("bgcolor=black; label=t; a [fontcolor=white]");
  const [box, text] = partsOf(svg, "a");
  assert.ok(ratio(box.fill, text.fill) > 7);
  const [title] = tagsOf(svg, "text");
  assert.ok(ratio(title.attributes.fill, "black") > 7);
});

test("an edge's label lies on a plate that leaves its line in sight", async () => {
  for (const layout of ["dot", "layered"]) {
    const svg = await clean('a -> b [label="two\\nlines"]', { layout });
    const [line, _head, plate, ...texts] = partsOf(svg, EDGE);
    const [left, top, right, bottom] = boxOf(plate);
    assert.equal(texts.length, 2);
    for (const { x, y } of texts) {
      assert.ok(left < x - 12 && right > +x + 12 && top < y - 9 && bottom > y);
    }
    if (layout === "dot") assert.ok(left > boxOf(line)[2]);
  }
});

test("records and tables keep their fields, ports and lines of errors", async () => {
  const dot = `digraph { rankdir=LR
    r [shape=record label="<one> 1|<two> 2"]
    t [label=<<table><tr><td port="one">1</td></tr><tr><td port="two">2</td></tr></table>>]
    r:one -> t:one; r:two -> t:two }`;
  const { edges: [one, two], nodes } = await toLayout(dot, strict);
  assert.ok(
    two.curve[0].y - one.curve[0].y > 20 && two.headTip.y - one.headTip.y > 20,
  );
  assert.ok(
    Math.abs(one.headTip.x - (nodes[1].center.x - nodes[1].width / 2)) < 3,
  );
  await assert.rejects(
    clean("\na [label=<<table>\n<tr><td>x</tr></table>>]"),
    { line: 3 },
  );
});

test("any id takes the look, and stays one node", async () => {
  const ids = [
    '"a\\"b"',
    '"node"',
    "<<b>x</b>>",
    '"a\\\\"',
    '""',
    '"%1"',
    "-1.5",
    '"é:\n"',
  ];
  const dot = `digraph { node [shape=circle]; ${ids.join("; ")} }`;
  const idsOf = async (options) =>
    (await toLayout(dot, options)).nodes.map(({ id }) => id);
  assert.deepEqual(await idsOf(strict), await idsOf({}));
});

test("formats that are no SVG have the look too", async () => {
  const draw = (format, options) =>
    toBytes("digraph { a -> b [label=x] }", {
      format,
      engine: "embedded",
      ...options,
    });
  for (const format of ["png", "pdf", "ps", "xdot"]) {
    assert.notDeepEqual(await draw(format, strict), await draw(format));
  }
  assert.deepEqual(
    await toBytes("digraph { look=clean; a -> b [label=x] }", {
      format: "pdf",
    }),
    await draw("pdf", strict),
  );
  assert.deepEqual(
    await draw("png", { ...strict, theme: "auto" }),
    await draw("png", strict),
  );
});

test("a page can set the colours, and a program without CSS gets plain ones", async () => {
  const inline = await clean("a", { format: "svg_inline", theme: "auto" });
  assert.equal(
    partsOf(inline, "a")[0].fill,
    `var(--dotloom-node,light-dark(${PALETTE.node}))`,
  );
  const file = await clean("a");
  const [box] = partsOf(file, "a");
  assert.equal(box.fill, PALETTE.node[0]);
  assert.ok(
    file.includes(`.${box.class.split(" ")[0]}{fill:var(--dotloom-node,`),
  );
});
