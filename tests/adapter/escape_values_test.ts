import assert from "node:assert/strict";
import { test } from "node:test";
import { toBytes, toSvg } from "../../adapter/mod.ts";
import { escapeValues } from "../../adapter/sanitize/escape_values.ts";
import { quote } from "../../ast/quote.ts";
import { SPECS } from "../../model/attributes/table.ts";
import { needs } from "../support/needs.ts";
import { seeded } from "../support/random.ts";
import { COPIED, decode, onEachEngine, redPng } from "./support.ts";

// `safeSvg` allows `rect` and `overflow`, and Graphviz writes neither.
const ELEMENT = 'x"></text><rect width="9"/><text id="';
const ATTRIBUTE = 'x" overflow="y';
// deno-fmt-ignore
const PIECES = [
  '"', '"', "'", ">", "/>", "?>", "-->", "<rect/>", "<svg><rect/>", "</title>",
  ' overflow="y', " overflow='y", "&quot;", "&#34;", "&lt;rect/&gt;", "&amp;",
  "\\", "\\N", "\n", " ", "red", ":", "(", ")",
];

/** What a value has added to the markup, as a parser of tags would see it. */
function addedTo(markup) {
  const tags = markup.replace(/<!--[^]*?-->/g, "")
    .match(/<(?:[^>"']|"[^"]*"|'[^']*')*>?/g) ?? [];
  return tags.filter((tag) =>
    /^<rect|[\s"']overflow/.test(tag.replace(/"[^"]*"/g, '""'))
  );
}

const draw = (source, options) =>
  toBytes(source, { suppressWarnings: true, ...options }).then(
    decode,
    () => "",
  );

/** A graph that sets an attribute on one thing of each kind. */
function everywhere(key, value) {
  const set = `${key}=${quote(value, false)}`;
  const base = 'label=L URL=page style=filled fillcolor="red:blue"';
  return `digraph { graph [${base} ${set}]
    subgraph cluster_c { a [${base} xlabel=X ${set}] }
    a -> b [${base} headlabel=H taillabel=T labelaligned=true ${set}] }`;
}

function inTable(key, value) {
  const escaped = value.replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);
  const set = `${key}="${escaped}"`;
  const link = key === "href" ? "" : 'href="p"';
  return `graph { a [label=<<table ${link} ${set}><tr><td ${link} ${set}
    ><font ${set}>x<br ${set}/>y</font></td></tr></table>>] }`;
}

/** Draws each source, and expects nothing to be added. */
async function expectNothingAdded(sources, options) {
  let drawn = 0;
  for (const source of sources) {
    const output = await draw(source, options);
    assert.deepEqual(addedTo(output), [], source);
    if (output) drawn++;
  }
  assert.ok(drawn > sources.length * 0.7, `only ${drawn} were drawn`);
}

for (const format of ["svg", "cmapx"]) {
  const sourcesFor = (keys, make, count) =>
    keys.flatMap((key, seed) => {
      const random = seeded(seed);
      const values = random.times(count, count, () => random.string(6, PIECES));
      return [ATTRIBUTE + ELEMENT, ...values].map((value) => make(key, value));
    });
  // deno-fmt-ignore
  const htmlKeys = [
    "face", "color", "bgcolor", "href", "id", "port", "style", "target",
    "title", "tooltip", "align",
  ];

  test(`no value of any attribute adds to ${format}`, () =>
    expectNothingAdded([
      ...sourcesFor(Object.keys(SPECS), everywhere, 0),
      ...sourcesFor(COPIED, everywhere, 4),
      ...sourcesFor(htmlKeys, inTable, 4),
    ], { format }));

  test(
    `nor to the system engine's ${format}`,
    needs("dot"),
    () =>
      expectNothingAdded([
        ...sourcesFor(COPIED, everywhere, 0),
        ...sourcesFor(htmlKeys, inTable, 0),
      ], { format, engine: "system" }),
  );
}

const inRow = ({ nodes }) => ({
  nodes: nodes.map(({ id }, at) => ({ id, center: { x: 99 * at, y: 0 } })),
});

for (const [name, layout] of [["layered", "layered"], ["a function", inRow]]) {
  onEachEngine(
    `no value adds to what ${name} lays out`,
    (options) =>
      expectNothingAdded([
        ...["fontname", "labelfontname", "URL", "id", "class", "color", "label"]
          .map((key) => everywhere(key, ATTRIBUTE + ELEMENT)),
        inTable("face", ATTRIBUTE + ELEMENT),
        `graph { ${
          quote(ELEMENT, true)
        } [xlabel=<<font face="\\N">\\N</font>>] }`,
        `graph { ${
          quote(ATTRIBUTE, true)
        } [label=<<font face="\\N">x</font>>] }`,
      ], { ...options, layout }),
  );
}

onEachEngine("a value is escaped however it is spelled", async (options) => {
  const font = `<font face='${ATTRIBUTE}'>x</font>`;
  const images = { [`${ATTRIBUTE}.png`]: await redPng() };
  const spellings = [
    `a [fontname=${quote(ELEMENT, false)}]`,
    `a -- b [headlabel=H labelfontname=<${ATTRIBUTE}>]`,
    `node ["font" + /* */ <name> = "x\\" over" + "flow=\\"y"]; a`,
    `a ["font" + "\n" + "name"=${quote(ATTRIBUTE, false)}]`,
    `${quote(ELEMENT, true)} [URL="/\\N"]`,
    `a -- b [label=${quote(ATTRIBUTE, false)} labelhref="\\L"]`,
    `stylesheet="?><svg><rect/>"; a`,
    `a [image=${quote(`${ATTRIBUTE}.png`, false)}]`,
    `a [label=<<table><tr><td><img src='${ATTRIBUTE}.png'/></td></tr></table>>]`,
    `a [label=<${font}>]`,
    `a [label=<<FONT color=" face='" FACE = '${ATTRIBUTE}'>x</FONT>>]`,
    `a [label=<<font face="x&#0000000034; overflow&#61;&#x22;y">x</font>>]`,
    `a [label=<<!-- < --><font face='${ATTRIBUTE}>'>x</font>>]`,
    `a [shape=record label=<${font.replace("face", "fa\nce")}>]`,
    `<${font}> [label=z]; a [label=${quote(font, false)}]`,
  ];
  let armed = 0;
  for (const statements of spellings) {
    const source = `graph { ${statements} }`;
    const svg = await draw(source, { ...options, images });
    assert.deepEqual(addedTo(svg), [], source);
    assert.ok(svg || /\.png/.test(source), source);
    const raw = await draw(source, { ...options, images, trusted: true });
    if (addedTo(raw).length > 0) armed++;
  }
  assert.ok(armed >= 10, `only ${armed} work when trusted`);
  const attributes = { node: { fontname: ELEMENT } };
  assert.match(
    await toSvg("graph { a }", { ...options, attributes, onWarning() {} }),
    // The embedded engine's fonts are rewritten as a valid list of CSS.
    options.engine === "embedded"
      ? /font-family="'x {2}\/text {2}rect width=9\/ {2}text id=',Times,/
      : /font-family="x&quot;&gt;&lt;\/text&gt;&lt;rect width=&quot;9&quot;/,
  );
});

test("escapeValues keeps labels, lines and the counts of xdot", () => {
  const honest = String.raw`graph { a [label="<p> x=\"1\"" URL="?a=\"<\""
    fontname="\"Fira Sans\", serif" image="a<b.png"]
    b [label=<<td title='a="b"'>color="&lt;"</td>>] }`;
  assert.equal(escapeValues(honest), honest);
  assert.equal(
    escapeValues('graph { fontname="a=\\\n" +\n"\\""; b }'),
    'graph { fontname="a=&quot;"\n\n; b }',
  );
  assert.equal(
    escapeValues('graph { _background="F 9 3 -\\"a=" }'),
    `graph { _background="F 9 3 -'a=" }`,
  );
});

test("formats that are data keep the values as they are", async () => {
  const source = `graph { a [fontname=${quote(ELEMENT, false)}] }`;
  const { objects } = JSON.parse(await draw(source, { format: "json" }));
  assert.equal(objects[0].fontname, ELEMENT);
});

onEachEngine("no value adds an area to a server's map", async (options) => {
  const area = "\nrect /elsewhere 0,0 9,9\n";
  const source = `graph { URL="top"; a [URL="a 1,1${area}" tooltip="t${area}"]
    "b${area}" [URL="\\N" label=b]; c [URL=c label="two\nlines"]; d
    e [label=<<table><tr><td href="e&#10;rect">e</td></tr></table>>] }`;
  for (const format of ["imap", "imap_np", "ismap"]) {
    const map = await draw(source, { ...options, format });
    const links = map.trimEnd().split("\n").map((line) =>
      line.replace(/ \(.*?\) \(.*?\)/, "").split(" ")[1]
    );
    const word = area.replace(/\s/g, encodeURIComponent);
    assert.deepEqual(
      links.filter((link) => link !== "referer"),
      ["top", `a%201,1${word}`, `b${word}`, "c", "e%20rect"],
    );
    const honest = "graph G { URL=top; a [URL=a]; a -- b [URL=ab label=L] }";
    assert.equal(
      await draw(honest, { ...options, format }),
      await draw(honest, { ...options, format, trusted: true }),
    );
  }
});
