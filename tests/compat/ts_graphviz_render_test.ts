import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { PassThrough, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { toSvg } from "../../adapter/mod.ts";
import {
  digraph,
  parse,
  stringify,
  toDot,
  toFile,
  toStream,
} from "../../compat/ts_graphviz/mod.ts";
import { inTempDir } from "../support/graphviz.ts";
import { needs } from "../support/needs.ts";

const PLANT = "digraph { pump -> tank }";

test("toFile writes SVG unless it is given a format", () =>
  inTempDir(async (dir) => {
    const file = join(dir, "plant.out");
    await toFile(PLANT, file);
    assert.match(readFileSync(file, "utf8"), /<svg[^]*>pump</);
    await toFile(PLANT, file, { format: "png" });
    assert.equal(
      Buffer.from(readFileSync(file)).toString("ascii", 1, 4),
      "PNG",
    );
  }));

test("toStream gives the runtime's own kind of stream", async () => {
  const stream = await toStream(PLANT, { format: "plain", layout: "neato" });
  assert.ok(
    stream instanceof (process.versions.deno ? ReadableStream : Readable),
  );
  assert.match(await text(stream.pipe(new PassThrough())), /^node pump /m);
});

test("toStream rejects DOT that Graphviz rejects", async () => {
  await assert.rejects(toStream("digraph { a -> }"), /line 1/);
});

test("toStream drops warnings unless they are asked for", async () => {
  const source = "graph { a [color=nocolor] }";
  const warnings = [];
  const { warn } = console;
  console.warn = (message) => warnings.push(message);
  try {
    await text(await toStream(source));
    assert.deepEqual(warnings, []);
    await text(await toStream(source, { suppressWarnings: false }));
    assert.match(warnings.join(), /nocolor/);
  } finally {
    console.warn = warn;
  }
});

test(
  "an option of fdp picks the installed Graphviz",
  needs("dot"),
  async () => {
    const options = { layout: "fdp", iterations: 5, grid: false };
    assert.match(await text(await toStream(PLANT, options)), />tank</);
  },
);

test("the adapter draws a model of this entry with its habits", async () => {
  const g = digraph((g) => {
    g.node("a", { label: "<<b>bold</b>>" });
    g.node("b", { label: "<a> and <b>" });
    g.edge(["a:e", "b:w"]);
  });
  const svg = await toSvg(g);
  assert.match(svg, /font-weight="bold"[^>]*>bold</);
  assert.match(svg, />&lt;a&gt; and &lt;b&gt;</);
  assert.equal(svg.match(/class="node"/g).length, 2);
});

test("an option that is null is unset", async () => {
  const attributes = { graph: { pad: null }, node: null };
  const options = { dotCommand: null, format: null, layout: null, attributes };
  assert.match(await text(await toStream(PLANT, options)), />pump</);
  const tree = parse(PLANT, { startRule: null, maxInputSize: null });
  assert.equal(
    stringify(tree, { indentSize: null }),
    stringify(parse(PLANT, null)),
  );
  const plant = digraph((g) => g.createNode("pump", null));
  const unset = { convert: { commentKind: null }, print: null };
  assert.equal(toDot(plant, unset), toDot(plant));
});
