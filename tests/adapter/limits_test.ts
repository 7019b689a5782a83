import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { test } from "node:test";
import { cores } from "../../adapter/host/runtime.ts";
import {
  renderAll,
  toBytes,
  toHtml,
  toLayout,
  toSvg,
} from "../../adapter/mod.ts";
import { runInWorker } from "../../adapter/workers/pool.ts";
import { inTempDir } from "../support/graphviz.ts";
import {
  collecting,
  ENDLESS,
  ENTRY,
  onEachEngine,
  redPng,
  runnerFor,
} from "./support.ts";
import { needs } from "../support/needs.ts";

const NESTED = "digraph { { { a -> b } } }";

onEachEngine("the adapter reads within limits", async (options) => {
  const cases = [
    ["maxInputSize", NESTED.length],
    ["maxDepth", 2],
    ["maxElements", 26],
  ];
  for (const [name, limit] of cases) {
    for (const draw of [toSvg, toLayout]) {
      await assert.rejects(
        draw(NESTED, { ...options, [name]: limit - 1 }),
        { name: "RenderError", message: new RegExp(`raise the ${name} `) },
      );
    }
    assert.match(await toSvg(NESTED, { ...options, [name]: limit }), /<svg/);
  }
  await assert.rejects(toSvg(NESTED, { maxDepth: -1 }), TypeError);
});

test("a limit can be raised, and renderAll takes limits too", async () => {
  const deep = `graph { ${"{".repeat(1001)} a ${"}".repeat(1001)} }`;
  await assert.rejects(toSvg(deep), /maxDepth/);
  assert.match(await toSvg(deep, { maxDepth: Infinity }), /<title>a</);
  assert.equal((await toLayout(deep, { maxDepth: 2000 })).nodes.length, 1);
  assert.match(await toHtml(deep, { maxDepth: 2000 }), /<title>a</);
  for await (const { error } of renderAll([NESTED], { maxDepth: 1 })) {
    assert.match(error.message, /maxDepth/);
  }
});

test("one string of millions of escapes is refused", async () => {
  const source = `graph { a [label="${'\\"'.repeat(8e6)}"] }`;
  await assert.rejects(toSvg(source), /escapes.*raise the maxElements/);
});

test("an endless stream is cancelled at the limit", async () => {
  let [size, reason] = [0];
  const stream = new ReadableStream({
    pull(controller) {
      size += 1000;
      controller.enqueue(new Uint8Array(1000).fill(32));
    },
    cancel: (cause) => void (reason = cause),
  });
  await assert.rejects(toSvg(stream, { maxInputSize: 50_000 }), {
    name: "RenderError",
    message: /limit of 50000/,
  });
  assert.ok(size < 55_000 && reason);
});

onEachEngine("what the parser refuses is not laid out", async (options) => {
  // Graphviz would take the `@` for the end of the input.
  const long = `${ENDLESS}\n@`;
  await assert.rejects(toSvg(long, { ...options, timeout: 60_000 }), {
    name: "RenderError",
    message: /'@'/,
    line: 2,
  });
  await assert.rejects(
    toSvg(ENDLESS, { ...options, maxElements: 100 }),
    /maxElements/,
  );
});

test("a large source is read off the calling thread", async () => {
  // Read on this thread, it would be refused before any timer could fire.
  const source = `digraph {${"a ".repeat(1e6)} @`;
  await assert.rejects(toSvg(source, { timeout: 1 }), { name: "TimeoutError" });
});

test("a large picture is finished in a worker as it is here", async () => {
  const nodes = Array.from(
    { length: 1500 },
    (_, at) => `n${at} [color=black fontcolor=currentcolor]`,
  );
  const source = `graph { layout=osage; a [URL="javascript:go()"] ${
    nodes.join(" ")
  } }`;
  for (const draw of [toSvg, toHtml, toLayout]) {
    const [here, warned] = collecting({ theme: "dark" });
    const [there, warnedThere] = collecting({
      theme: "dark",
      timeout: 120_000,
    });
    assert.deepEqual(await draw(source, there), await draw(source, here));
    assert.deepEqual(warnedThere, warned);
  }
});

test("a large picture becomes PNG and PDF in a worker as it does here", async () => {
  const source = `graph { node [tooltip="${"x".repeat(50_000)}"]
    a [label="שלום ✓"]; b [fontname=Courier]; c [label="\u{10fffd}"]
    d [image="red.png" fontname=Helvetica] }`;
  const images = { "red.png": await redPng() };
  for (const format of ["png", "pdf"]) {
    const shared = { format, images, theme: "dark", systemFonts: false };
    const [here, warned] = collecting(shared);
    const [there, warnedThere] = collecting({ ...shared, timeout: 120_000 });
    assert.deepEqual(await toBytes(source, there), await toBytes(source, here));
    assert.match(warnedThere.join(), /No font has a glyph/);
    assert.deepEqual(warnedThere, warned);
  }
});

test("maxMemory bounds every layout, before an engine is called", async () => {
  const ids = (name) => Array.from({ length: 300 }, (_, at) => name + at);
  const sources = [
    `digraph { { ${ids("a").join(" ")} } -> { ${ids("b").join(" ")} } }`,
    `digraph { ${"a ".repeat(200_000)} }`,
  ];
  for (
    const layout of ["layered", "auto", () => assert.fail("It was called")]
  ) {
    for (const source of sources) {
      await assert.rejects(toSvg(source, { layout, maxMemory: 2 ** 25 }), {
        name: "RenderError",
        message: /^This graph needs more than 32 MB of memory/,
      });
    }
  }
});

test("maxMemory bounds the copies of an image that a format repeats", async () => {
  const icon = `<svg width='9' height='9'><!--${"x".repeat(1e5)}--></svg>`;
  const nodes = Array.from({ length: 200 }, (_, at) => at).join(" ");
  const source = `graph { node [image="data:image/svg+xml,${icon}"] ${nodes} }`;
  const [options] = collecting({
    layout: "osage",
    maxMemory: 2 ** 25,
    timeout: 60_000,
  });
  assert.ok((await toSvg(source, options)).length < 1e6);
  await assert.rejects(
    toBytes(source, { ...options, format: "json" }),
    /32 MB/,
  );
});

test(
  "a program outlives a worker that fills its heap",
  needs("time"),
  () =>
    inTempDir((dir) => {
      const file = join(dir, "server.mjs");
      // Each node keeps a copy of all the defaults before it.
      writeFileSync(
        file,
        `import { toSvg } from ${ENTRY};
      const nodes = Array.from({ length: 9000 }, (_, at) => \`node [k\${at}=1] n\${at}\`);
      const options = { layout: "layered", timeout: 60000 };
      await toSvg(\`graph { \${nodes.join(" ")} }\`, options)
        .catch((error) => console.log(String(error)));
      console.log(/>(alive)</.exec(await toSvg("graph { alive }", options))[1]);`,
      );
      const flag = "--max-old-space-size=128";
      const [command, args] = runnerFor(file, ["-A", `--v8-flags=${flag}`]);
      const { stdout } = spawnSync(command, args, {
        encoding: "utf8",
        env: { ...process.env, NODE_OPTIONS: flag },
      });
      assert.equal(
        stdout,
        "RenderError: This graph needs more memory than the JavaScript heap has\nalive\n",
      );
    }),
);

test("a timeout says when its time went in the queue", async () => {
  const workers = Math.max(8, 2 * cores());
  const neverAnswers = () =>
    Promise.resolve(
      `const { parentPort } = process.getBuiltinModule("worker_threads");
      parentPort.addEventListener("message", () => {});
      parentPort.postMessage({});`,
    );
  // Loaded now, Graphviz takes none of the time below.
  await toSvg("digraph { a }");
  // Each takes its place at once, however long its worker takes to start.
  const stops = Array.from({ length: workers }, () => new AbortController());
  const slow = stops
    .map(({ signal }) => runInWorker({}, signal, neverAnswers).catch(() => {}));
  const first = toSvg("digraph { a }", { timeout: 1 });
  const second = toSvg("digraph { a }", { timeout: 300 });
  const third = toSvg("digraph { a }", { timeout: 60_000 });
  try {
    await assert.rejects(first, { name: "TimeoutError" });
    await assert.rejects(second, {
      name: "TimeoutError",
      message: new RegExp(
        `waiting in the queue.* 300 ms: all ${workers} workers were busy with other graphs$`,
      ),
    });
  } finally {
    for (const stop of stops) stop.abort();
  }
  await Promise.all(slow);
  assert.match(await third, /<svg/);
});

onEachEngine("bytes that no charset explains are warned of", async (base) => {
  const warningsFor = async (text, more) => {
    const [options, warnings] = collecting({ ...base, ...more });
    const svg = await toSvg(Buffer.from(text, "latin1"), options);
    return [warnings.join(), /<title>([^<]*)/.exec(svg.split("node1")[1])[1]];
  };
  const [said] = await warningsFor('graph {\n "\xf1\xf5\xe5\xec\xe0" }');
  assert.match(said, /^The byte 0xF1 is not UTF-8.*\(line 2\)/);
  for (
    const [charset, bytes, id] of [["l1", "\xe9", "é"], [
      "big5",
      "\xa4\xa4",
      "中",
    ]]
  ) {
    assert.deepEqual(
      await warningsFor(`graph { charset=${charset}; "${bytes}" }`),
      ["", id],
    );
    const attributes = { graph: { charset } };
    assert.deepEqual(
      await warningsFor(`graph { "${bytes}" }`, { attributes }),
      ["", id],
    );
  }
});

test("line ends of CR and UTF-32 are refused by name", async () => {
  await assert.rejects(toSvg("// plan\rgraph { a }\r"), {
    name: "RenderError",
    message: /^The whole input is one comment. The lines end in CR alone/,
  });
  await assert.rejects(toSvg(Uint8Array.of(0xff, 0xfe, 0, 0, 103, 0, 0, 0)), {
    name: "RenderError",
    message: /UTF-32/,
  });
});
