// Chromium's drawing of our SVG is the right value for PNG and PDF.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { chromium } from "playwright-core";
import { toBytes, toSvg } from "../../adapter/mod.ts";
import { needs, which } from "../support/needs.ts";
import { differenceIn, pageOf } from "./poppler.ts";
import { readPng } from "./support.ts";

const JUDGES = needs("chromium", "poppler");
let browser;
after(() => browser?.close());

/** The pixels to a node's inch. */
const CELL = 96;

/** Draws a row of nodes, each with its attributes, and lists those that differ. */
async function unlike(nodes, images) {
  const names = Object.keys(nodes);
  const source = `graph { layout=nop; pad=0
    node [shape=none label="" fixedsize=true width=1 height=1 imagescale=true]
    ${
    names.map((it, at) => `${at} [pos="${72 * at},0" ${nodes[it]}]`).join(" ")
  } }`;
  const options = { images, engine: "embedded", onWarning: assert.fail };
  const png = readPng(await toBytes(source, { ...options, format: "png" }));
  const pdf = pageOf(await toBytes(source, { ...options, format: "pdf" }), png);
  browser ??= await chromium.launch({ executablePath: which("chromium") });
  const page = await browser.newPage({
    viewport: { width: png.width, height: png.height },
  });
  await page.setContent(
    `<body style="margin: 0">${await toSvg(source, options)}`,
  );
  const right = readPng(await page.screenshot());
  assert.equal(png.width, CELL * names.length);
  return names.flatMap((name, at) =>
    Object.entries({ png, pdf }).flatMap(([format, ours]) => {
      const cell = [CELL * at, 0, CELL * (at + 1), CELL];
      const most = differenceIn(ours, right, cell, 16);
      return most < 0.07 ? [] : `${name} in ${format}: ${most.toFixed(2)}`;
    })
  );
}

const unlikeImages = (images) =>
  unlike(
    Object.fromEntries(Object.keys(images).map((it) => [it, `image="${it}"`])),
    images,
  );

const iconOf = (content, root = "") =>
  Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 60 60" ${root}>${content}</svg>`,
  );
const iconsOf = (contents) =>
  Object.fromEntries(
    Object.entries(contents).map(([name, it]) => [name, iconOf(it)]),
  );
const caseOf = (name) =>
  readFileSync(new URL(`cases/${name}`, import.meta.url));
const square = (rest = "") => `<rect width="60" height="60" ${rest}/>`;
const corner = (rest = "") => `<rect width="30" height="30" ${rest}/>`;
const sheet = (rules, content = square()) =>
  `<style>${rules}</style>${content}`;

const COLORS = [
  "#f00",
  "#ff000080",
  "rebeccapurple",
  "rgb(255 0 0 / 50%)",
  "hsl(120.5, 100%, 30%)",
  "transparent",
  "nonsense",
];

test(
  "the comparison sees a colour that only a page knows",
  JUDGES,
  async () => {
    const nodes = { area: 'shape=box style=filled fillcolor="var(--x)"' };
    assert.equal((await unlike(nodes)).length, 2);
  },
);

test("the fallback of a variable is drawn", JUDGES, async () => {
  const nodes = COLORS.flatMap((color) =>
    [`var(--x, ${color})`, `var(--x, ${color}):blue`]
      .map((it) => [it, `shape=box style=filled penwidth=0 fillcolor="${it}"`])
  );
  assert.deepEqual(await unlike(Object.fromEntries(nodes)), []);
});

test("an icon has the colours of CSS", JUDGES, async () => {
  const colors = [
    ...COLORS,
    "oklch(70% 0.15 200)",
    "color-mix(in srgb, red 30%, blue)",
    "light-dark(rgb(218, 132, 252), rgb(29, 41, 59))",
    "var(--a, var(--b, rgb(0 128 0)))",
    "url(#none) teal",
  ];
  const contents = colors.map((it, at) => [
    `colour ${at}`,
    `<g fill="gold">${square(`style="fill: ${it}"`)}</g>`,
  ]);
  assert.deepEqual(
    await unlikeImages(iconsOf(Object.fromEntries(contents))),
    [],
  );
});

test("an icon follows its style sheet", JUDGES, async () => {
  const icons = iconsOf({
    variables: sheet(
      ":root { --c: gold } .b { --c: teal } rect { fill: var(--c) }",
      `${square()}<g class="a b">${corner()}</g>`,
    ),
    width: square('fill="none" stroke="red" stroke-width="var(--w, 20)"'),
    scheme: `<g style="color-scheme: dark">${
      square('style="fill: light-dark(red, teal)"')
    }</g>`,
    current: `<g color="rebeccapurple">${square('fill="currentcolor"')}</g>`,
    media: sheet(`@media screen { rect { fill: teal } }
      @media (prefers-color-scheme: dark) { rect { fill: white } }`),
    important: sheet(
      "* { fill: teal !important }",
      square('style="fill: red"'),
    ),
    weight: sheet(
      "#a { fill: teal } svg > .b { fill: red }",
      square('id="a" class="b"'),
    ),
    order: sheet(
      "<![CDATA[ /* } */ rect:nth-child(2n) { fill: teal } rect + [x] { fill: red } ]]>",
      square() + corner('x="9"'),
    ),
    moved: corner(
      'style="transform: rotate(.125turn); transform-origin: center"',
    ),
    geometry: '<circle cx="30" cy="30" style="r: 25px"/>',
  });
  icons.background = iconOf(corner(), 'style="background-color: gold"');
  icons.entity = Buffer.from(
    `<!DOCTYPE svg [<!ENTITY st "fill:teal;">]>${
      iconOf(square('style="&st;"'))
    }`,
  );
  assert.deepEqual(await unlikeImages(icons), []);
});

test("an icon is as translucent as in a browser", JUDGES, async () => {
  const fade = `<linearGradient id="g"><stop stop-color="red"/>
    <stop offset="1" stop-color="blue" stop-opacity="0"/></linearGradient>`;
  const outlined = 'fill="red" stroke="blue" stroke-width="30"';
  const icons = iconsOf({
    gradient: fade + square('fill="url(#g)" opacity=".5"'),
    line: fade +
      square('fill="none" stroke="url(#g)" stroke-width="30" opacity=".5"'),
    nested: `<g opacity=".5"><g>${square('fill="red"')}${corner()}</g></g>`,
    whole: square(`${outlined} opacity=".5"`),
    part: square(`${outlined} stroke-opacity=".5"`),
  });
  assert.deepEqual(await unlikeImages(icons), []);
});

test(
  "a bitmap is upright and in its colours, also within an icon",
  JUDGES,
  async () => {
    const images = Object.fromEntries(
      `cmyk.jpg cmyk_progressive.jpg fill.jpg exif2.jpg exif6.jpg exif3.png
    p3.jpg p3.png`.split(/\s+/).map((name) => [name, caseOf(name)]),
    );
    const holding = (type, bytes) =>
      iconOf(
        `<image width="60" height="60" href="data:image/${type};base64,${
          bytes.toString("base64")
        }"/>`,
      );
    images.photo = holding("jpeg", caseOf("cmyk.jpg"));
    images.icon = holding("svg+xml", iconOf(square('fill="rebeccapurple"')));
    assert.deepEqual(await unlikeImages(images), []);
  },
);
