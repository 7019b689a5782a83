import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";
import { RenderError, toBytes, toSvg } from "../../adapter/mod.ts";
import { digraph, html } from "../../mod.ts";
import { systemDot } from "../support/graphviz.ts";
import { needs } from "../support/needs.ts";
import { collecting, decode, onEachEngine } from "./support.ts";

const plain = async (source, options) =>
  decode(await toBytes(source, { ...options, format: "plain" }));

onEachEngine(
  "toSvg draws text, bytes, streams and models alike",
  async (options) => {
    const model = digraph("g", (g) => void g.edge(["café", "🙂"]));
    const text = model.toDot();
    const bytes = new TextEncoder().encode(text);
    const expected = await toSvg(text, options);
    assert.match(expected, /<text [^>]*>café<\/text>/);
    for (
      const source of [
        model,
        bytes,
        ReadableStream.from([...bytes].map((byte) => Uint8Array.of(byte))),
        ReadableStream.from(text.split("")),
      ]
    ) assert.equal(await toSvg(source, options), expected);
  },
);

onEachEngine("toSvg draws files as people save them", async (options) => {
  const text = 'digraph {\n  a [label="caf\\\né"]\n}\n';
  const expected = await toSvg(text, options);
  assert.match(expected, />café</);
  for (
    const source of [
      `\ufeff${text}`,
      Buffer.from(`\ufeff${text}`),
      Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
      Buffer.from(text, "latin1"),
      Buffer.from(text.replace("{", "{ charset=latin1"), "latin1"),
      text.replaceAll("\n", "\r\n"),
      text.trimEnd(),
    ]
  ) assert.equal(await toSvg(source, options), expected);
});

onEachEngine(
  "RenderError names the cause of a file that is not DOT",
  async (options) => {
    for (
      const [source, message] of [
        ["", /empty/i],
        ["// nothing yet\n", /no graph|empty/i],
        ["```dot\ndigraph { a }\n```", /Markdown/],
        ["digraph { a [label=“two words”] }", /Curly quotes/],
        [await toSvg("graph { a }"), /SVG/],
        ["graph { a } b }", /line 1, column 13/],
        ["graph { a }\0graph { b }", /NUL/],
      ]
    ) {
      await assert.rejects(toSvg(source, options), {
        name: "RenderError",
        message,
      });
    }
  },
);

onEachEngine(
  "RenderError carries Graphviz's messages and the line",
  async (options) => {
    const attributes = { node: { shape: "box" } };
    const error = await toSvg("digraph {\n a\n b -> ;\n}", {
      ...options,
      attributes,
    })
      .catch((error) => error);
    assert.ok(error instanceof RenderError);
    assert.equal(error.line, 3);
    assert.deepEqual(error.messages, ["syntax error in line 3 near ';'"]);
    assert.equal(error.cause.name, "DotSyntaxError");
  },
);

onEachEngine(
  "toSvg fails on an error that Graphviz draws around",
  async (options) => {
    const source =
      "graph {\n a [label=<<b>x</b>>]\n b [label=<\n<blink>x</blink>>]\n}";
    await assert.rejects(toSvg(source, options), {
      name: "RenderError",
      message: /Unknown HTML element <blink>[^]*in label of node b/,
      line: 4,
    });
  },
);

onEachEngine(
  "onWarning receives warnings, unless they are suppressed",
  async (base) => {
    const [options, warnings] = collecting(base);
    await toSvg('graph { "é" [shape=blob color=plaid] }', options);
    assert.equal(warnings.length, 2);
    assert.match(
      warnings.join("\n"),
      /^using box for unknown shape blob\nplaid /,
    );
    await toSvg("graph { a [shape=blob] }", {
      ...options,
      suppressWarnings: true,
    });
    assert.equal(warnings.length, 2);
  },
);

test("toSvg prints a warning that nobody listens for", async () => {
  const { warn } = console;
  const printed = [];
  console.warn = (text) => printed.push(text);
  await toSvg("graph { a [shape=blob] }").finally(() => console.warn = warn);
  assert.deepEqual(printed, ["Warning: using box for unknown shape blob"]);
});

onEachEngine(
  "toSvg draws the first of several graphs, and says so",
  async (base) => {
    const [options, warnings] = collecting(base);
    assert.equal(
      await toSvg("graph { a } graph { b }", options),
      await toSvg("graph { a }", base),
    );
    assert.match(warnings.join(), /2 graphs.*fromDotAll/);
  },
);

onEachEngine("attributes are drawn as given", async (options) => {
  const svg = await toSvg("digraph { a -> b }", {
    ...options,
    attributes: {
      graph: { label: 'two "words"; $(x)', rankdir: undefined },
      node: { label: html`<b>${"a < b"}</b>` },
      edge: { label: "<i> -Tps" },
    },
  });
  assert.match(svg, />two &quot;words&quot;; \$\(x\)</);
  assert.match(svg, /font-weight="bold"[^>]*>a &lt; b</);
  assert.match(svg, />&lt;i&gt; &#45;Tps</);
  await assert.rejects(
    toSvg("graph {}", { ...options, attributes: { node: { width: NaN } } }),
    /NaN/,
  );
});

test("attributes mean what -G, -N and -E do", needs("dot"), async () => {
  const source = `digraph /* { */ { a; node [shape=circle]; rankdir=BT; b
    subgraph { node [shape=egg]; c } d [shape=star]; a -> b; edge [color=blue]
    c -> d; rankdir=RL // end
  }`;
  const attributes = {
    graph: { rankdir: "LR" },
    node: { shape: "box" },
    edge: { color: "red" },
  };
  assert.equal(
    await plain(source, { engine: "system", attributes }),
    systemDot(source, "-Tplain", "-Grankdir=LR", "-Nshape=box", "-Ecolor=red"),
  );
});

onEachEngine("layout beats the graph's own attribute", async (options) => {
  const edges = "a -- b -- c -- a";
  const circo = await plain(`graph { layout=circo; ${edges} }`, options);
  assert.notEqual(circo, await plain(`graph { ${edges} }`, options));
  assert.equal(
    await plain(`graph { layout=dot; ${edges} }`, {
      ...options,
      layout: "circo",
    }),
    circo,
  );
});

onEachEngine("y, scale, noop and reduce take effect", async (options) => {
  const place = async (source, more) =>
    [...(await plain(source, { ...options, ...more })).matchAll(
      /^node \w (\S+) (\S+)/gm,
    )]
      .map(([, x, y]) => [Number(x), Number(y)]);
  const [a, b] = await place("digraph { a -> b }", { y: true });
  assert.ok(a[1] < b[1]);
  const pinned = 'graph { a [pos="0,0!"]; b [pos="144,0!"] }';
  const gap = async (more) => {
    const [a, b] = await place(pinned, { layout: "neato", ...more });
    return Math.round(b[0] - a[0]);
  };
  assert.deepEqual(
    [await gap({ scale: 36 }), await gap({ noop: 1 }), await gap({ noop: 2 })],
    [4, 2, 2],
  );
  const tail = "graph { mode=KK; a -- b -- c -- a; c -- d }";
  assert.equal(
    (await place(tail, { layout: "neato", reduce: true })).length,
    3,
  );
});

onEachEngine("toBytes gives SVGZ that is as safe as SVG", async (base) => {
  const options = { ...base, suppressWarnings: true };
  const source = 'graph { a [URL="javascript:go()"] }';
  const packed = await toBytes(source, { ...options, format: "svgz" });
  assert.equal(decode(gunzipSync(packed)), await toSvg(source, options));
});

test("an option that cannot be honoured is refused by name", async () => {
  for (
    const [options, message] of [
      [{ engine: "embedded", format: "jpg" }, /embedded .* format "jpg"/],
      [{ engine: "embedded", layout: "mine" }, /layout "mine"/],
      [{ engine: "embedded", dotCommand: "dot" }, /"dotCommand"/],
      [{ library: ["a.ps"] }, /"library".*engine: "system"/],
      [{ layout: "fdp", iterations: 5 }, /"iterations"/],
      [{ layout: "fdp", grid: false }, /"grid"/],
      [{ engine: "system", fonts: [new Uint8Array(1)] }, /system .* "fonts"/],
      [{ noop: 1 }, /"noop" needs layout: "neato"/],
      [{ engine: "neato" }, /"layout" option/],
      [{ timeout: NaN }, /"timeout" must be .* not NaN/],
      [{ attributes: { nodes: {} } }, /"attributes" must be/],
      [{ images: new Map() }, /"images" must be/],
      [{ fromat: "png" }, /Unknown option "fromat"/],
      ["png", /Options must be an object/],
    ]
  ) {
    await assert.rejects(toBytes("graph {}", options), {
      name: "TypeError",
      message,
    });
  }
  await assert.rejects(toSvg("graph {}", { format: "png" }), /use toBytes/);
  await assert.rejects(toSvg(undefined), /Cannot draw undefined/);
});

onEachEngine(
  "toSvg warns of curly quotes that make valid DOT",
  async (engine) => {
    const [options, warnings] = collecting(engine);
    await toSvg('graph { a [label="“fine”"] }', options);
    assert.deepEqual(warnings, []);
    await toSvg("graph {\n a [label=“x”] }", options);
    assert.match(warnings.join(), /curly quote.*\(line 2\)/);
  },
);

test("toSvg takes an ArrayBuffer, as fromDot does", async () => {
  const buffer = await new Response("graph { a }").arrayBuffer();
  assert.equal(await toSvg(buffer), await toSvg("graph { a }"));
});
