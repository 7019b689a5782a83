// Graphviz's own drawing of the same places is the judge.
import assert from "node:assert/strict";
import { test } from "node:test";
import { toBytes, toSvg } from "../../adapter/mod.ts";
import { drawSvg } from "../../drawing/draw_svg.ts";
import { finishLayout } from "../../drawing/finish_layout.ts";
import { layered } from "../../layout/mod.ts";
import { readPng } from "../adapter/support.ts";
import { corpus, needs } from "../support/needs.ts";

/** The size of a picture is in whole points, and may be rounded either way. */
const MOST_POINTS = 1;

const OURS = { layout: "layered", suppressWarnings: true };

/** Only Graphviz writes a graph's comment, so it then draws all of the picture. */
const GRAPHVIZ = { ...OURS, attributes: { graph: { comment: "judge" } } };

/** Its elements, texts and attributes; and apart from them, its numbers. */
function partsOf(svg) {
  const numbers = [];
  const words = svg.replace(/<!--[^]*?-->\n/g, "").replace(/ >/g, ">")
    // A gradient is named for the whole picture, and what has no name has a number.
    .replace(/(id="|url\(#)[^"]*-\w+-\d+(?=\)?")|%\d+/g, "")
    .replace(
      /(?<![\w#])-?\d+(\.\d+)?|(?<=[MC])-?[\d.]+/g,
      (number) => (numbers.push(+number), "#"),
    );
  return { words, numbers };
}

/** How far our drawing is from Graphviz's, in points. All else must be equal. */
async function distanceOf(source, name, options = {}) {
  const ours = partsOf(await toSvg(source, { ...OURS, ...options }));
  const theirs = partsOf(await toSvg(source, { ...GRAPHVIZ, ...options }));
  assert.equal(ours.words, theirs.words, name);
  return ours.numbers.reduce(
    (most, it, at) => Math.max(most, Math.abs(it - theirs.numbers[at])),
    0,
  );
}

/** The share of pixels that clearly differ. */
async function pixelsApart(source) {
  const [ours, theirs] = await Promise.all(
    [OURS, GRAPHVIZ].map(async (options) =>
      readPng(await toBytes(source, { ...options, format: "png" }))
    ),
  );
  assert.deepEqual([ours.width, ours.height], [theirs.width, theirs.height]);
  let count = 0;
  for (let y = 0; y < ours.height; y++) {
    for (let x = 0; x < ours.width; x++) {
      const other = theirs.at(x, y);
      if (ours.at(x, y).some((value, at) => Math.abs(value - other[at]) > 64)) {
        count++;
      }
    }
  }
  return count / (ours.width * ours.height);
}

const CASES = {
  "shapes and arrows":
    `a [shape=star]; b [shape=cylinder style=filled]; c [shape=point]
    a -> b [dir=both arrowtail=odotcrow arrowhead=lvee penwidth=3]; b -> c [style=dashed color=red]
    c -> c; a -> c [arrowhead=icurve arrowsize=2]`,
  "labels of every kind": String
    .raw`label="all \G"; labelloc=t; labeljust=r; a [xlabel="x\N"]
    a -> b [label="\T to \H\lleft\l" headlabel=h taillabel=t xlabel=x labelfontcolor=blue]
    a -> c [label=<<table><tr><td bgcolor="red:blue">x</td></tr></table>>]`,
  "links and ids": String.raw`id=G; URL=top; class=whole; node [URL="#\N"]
    a [id=mine class="x y"]; a -> b [URL=e label=l]; b -> c [tooltip="\E" id=own class=z]; c -> d
    subgraph cluster_k { URL=k; label=K; d }`,
  "clusters": `bgcolor=transparent; pad="0.5,0.2"; size="2,2"
    subgraph cluster_o { style="rounded,filled"; label=O; subgraph cluster_i { peripheries=0; a } }
    subgraph cluster_h { style=invis; b } a -> b`,
  "ports":
    `node [shape=record label="<p> p|<q> q"]; a:p:s -> b:q; a:none -> b:n`,
  "what is invisible, and the order of drawing": `outputorder=edgesfirst
    a [style=invis]; c -> b -> a; c -> a [style=invis label=no]`,
  "odd ids": String.raw`"a&amp;b" -> "x  -y" -> "%z" -> "<'\">" -> "C:" + <\>`,
};

for (const [name, body] of Object.entries(CASES)) {
  test(`drawing is as Graphviz's: ${name}`, async () => {
    const source = `digraph G { ${body} }`;
    assert.doesNotMatch(await toSvg(source, OURS), /judge/);
    assert.match(await toSvg(source, GRAPHVIZ), /<!-- judge -->/);
    for (const options of [{}, { look: "clean", theme: "dark" }]) {
      const distance = await distanceOf(source, name, options);
      assert.ok(distance <= MOST_POINTS, String(distance));
    }
  });
}

test("the corpus is drawn as Graphviz draws it", needs("corpus"), async () => {
  const far = [];
  let compared = 0;
  for (const { name, bytes } of corpus()) {
    if (bytes.length > 8000) continue;
    const distance = await distanceOf(bytes, name).catch((error) => {
      if (error.name !== "RenderError") {
        far.push([name, error.message.slice(0, 900)]);
      }
    });
    if (distance > MOST_POINTS) far.push([name, distance]);
    const [, width, height] = /"(\d+)pt" height="(\d+)pt/.exec(
      await toSvg(bytes, OURS).catch(() => ""),
    ) ?? [];
    if (!(width * height < 60_000)) continue;
    const share = await pixelsApart(bytes);
    if (share > 0.002) far.push([name, share]);
    compared++;
  }
  assert.deepEqual(far, []);
  assert.ok(compared > 80, String(compared));
});

test("pieces of one's own are drawn with no Graphviz, also after JSON", () => {
  const node = (id) => ({
    id,
    width: 20,
    height: 20,
    pieces: [["center", '<ellipse cx="0" cy="0" rx="10" ry="10"/>']],
  });
  const pieces = [["path", '<path d=""/>'], [
    "head",
    '<polyline points="-10,1 0,0"/>',
  ]];
  const graph = JSON.parse(JSON.stringify({
    directed: true,
    nodes: [node("a"), node("b")],
    edges: [{ tail: "a", head: "b", pieces }],
    clusters: [],
  }));
  const svg = drawSvg(graph, finishLayout(graph, layered(graph)));
  assert.match(
    svg,
    /data-id="b">\n<title>b<\/title>\n<ellipse cx="10" cy="-10"/,
  );
  assert.match(
    svg,
    /<path d="M10,-56C[^"]* 10,-3[01][\d.]*"\/><polyline points="9,-30 10,-20"/,
  );
});

test("an odd size or pad is read as Graphviz reads it", async () => {
  for (const frame of ['size="1,0"', 'size="1,-1"', 'size="3,x!"', "pad=-1"]) {
    const source = `digraph { ${frame}; a -> { b c } }`;
    assert.ok(await distanceOf(source, frame) <= MOST_POINTS, frame);
  }
});

test("measuring a picture with an image warns of nothing", async () => {
  const images = { "a.png": await toBytes("graph { a }", { format: "png" }) };
  const svg = await toSvg('graph { a [image="a.png"] }', {
    layout: "layered",
    images,
    onWarning: assert.fail,
  });
  assert.match(svg, /<image /);
});
