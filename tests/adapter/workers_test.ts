import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { getEventListeners } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { renderAll, toSvg } from "../../adapter/mod.ts";
import { inTempDir } from "../support/graphviz.ts";
import {
  decode,
  ENDLESS,
  ENTRY,
  onEachEngine,
  runnerFor,
  until,
} from "./support.ts";

async function all(...args) {
  const results = [];
  for await (const result of renderAll(...args)) results.push(result);
  return results;
}

/** Runs a program to its own end, and returns what it printed. */
function printedBy(body) {
  return inTempDir((dir) => {
    const file = join(dir, "main.mts");
    writeFileSync(file, `import { renderAll, toSvg } from ${ENTRY};\n${body}`);
    const { status, stdout, stderr } = spawnSync(...runnerFor(file), {
      encoding: "utf8",
      timeout: 60_000,
    });
    assert.equal(status, 0, stderr);
    return stdout.trim();
  });
}

onEachEngine(
  "timeout stops a long layout, which blocks nothing",
  async (options) => {
    const slow = toSvg(ENDLESS, { ...options, timeout: 600 });
    const rejected = assert.rejects(slow, {
      name: "TimeoutError",
      message: /600 ms/,
    });
    assert.match(
      await toSvg("graph { quick }", { ...options, timeout: 60_000 }),
      /quick/,
    );
    await rejected;
  },
);

onEachEngine(
  "signal rejects with its reason, and is let go afterwards",
  async (options) => {
    const controller = new AbortController();
    const { signal } = controller;
    await toSvg("graph { a }", { ...options, signal, timeout: Infinity });
    await until(() => getEventListeners(signal, "abort").length === 0);
    const reason = new Error("enough");
    const pending = [ENDLESS, new ReadableStream()]
      .map((source) => toSvg(source, { ...options, signal }).catch((e) => e));
    await sleep(100);
    controller.abort(reason);
    pending.push(toSvg("graph { a }", { ...options, signal }).catch((e) => e));
    for (const error of await Promise.all(pending)) assert.equal(error, reason);
  },
);

test("an abandoned layout stops using the processor", async () => {
  const printed = await printedBy(`
    await toSvg("graph { warm }", { timeout: 50_000 });
    await toSvg(${JSON.stringify(ENDLESS)}, { timeout: 400 }).catch(() => {});
    let used;
    for (let tries = 0; tries < 20 && !(used < 10_000); tries++) {
      const before = process.cpuUsage();
      await new Promise((resolve) => setTimeout(resolve, 250));
      used = process.cpuUsage(before).user;
    }
    console.log(used < 10_000 ? "idle" : used);`);
  assert.equal(printed, "idle");
});

test("idle workers and unused timeouts keep no program alive", async () => {
  // An idle worker is ended after five seconds, so only a timer can tell.
  const printed = await printedBy(`
    await toSvg("graph { a }", { timeout: 600_000 });
    for await (const result of renderAll(["graph { a }", "graph { b }"])) {
      console.log(result.ok ? "drawn" : result.error);
    }
    setTimeout(() => console.log("still alive"), 4000).unref();`);
  assert.equal(printed, "drawn\ndrawn");
});

test("many calls with a timeout share a few workers", async () => {
  const names = Array.from({ length: 40 }, (_, n) => `n${n}`);
  const pictures = await Promise.all(
    names.map((name) => toSvg(`graph { ${name} }`, { timeout: 60_000 })),
  );
  assert.deepEqual(pictures.map((svg) => />(n\d+)</.exec(svg)[1]), names);
});

onEachEngine(
  "renderAll keeps order, and goes on after a bad graph",
  async (options) => {
    const results = await all(
      [
        ENDLESS,
        "graph { a [shape=blob] }",
        "graph {",
        null,
        { source: "graph { b }", options: { format: "plain" } },
      ].map((item, index) =>
        index ? item : { source: item, options: { timeout: 300 } }
      ),
      options,
    );
    assert.deepEqual(
      results.map(({ index, ok, error }) => [index, ok, error?.name]),
      [
        [0, false, "TimeoutError"],
        [1, true, undefined],
        [2, false, "RenderError"],
        [3, false, "TypeError"],
        [4, true, undefined],
      ],
    );
    assert.deepEqual(results[1].warnings, ["using box for unknown shape blob"]);
    assert.match(decode(results[1].bytes), /<svg/);
    assert.match(decode(results[4].bytes), /^node b /m);
  },
);

test("renderAll takes sources only a little ahead, and closes them", async () => {
  let [taken, closed] = [0, false];
  function* endless() {
    try {
      for (;;) yield `graph { n${taken++} }`;
    } finally {
      closed = true;
    }
  }
  for await (const _ of renderAll(endless(), { concurrency: 2 })) {
    await sleep(400);
    break;
  }
  assert.ok(taken > 1 && taken <= 18, `took ${taken}`);
  await until(() => closed);
});

test("renderAll yields a result while the next source is awaited", async () => {
  let release;
  async function* sources() {
    yield "graph { a }";
    await new Promise((resolve) => release = resolve);
    yield "graph { b }";
    throw new Error("no more");
  }
  const seen = [];
  await assert.rejects(async () => {
    for await (const { index } of renderAll(sources())) {
      seen.push(index), release();
    }
  }, /no more/);
  assert.deepEqual(seen, [0, 1]);
});

test("renderAll ends with its signal, and refuses bad arguments", async () => {
  const signal = AbortSignal.timeout(200);
  await assert.rejects(all([ENDLESS, ENDLESS], { signal }), {
    name: "TimeoutError",
  });
  assert.deepEqual(await all([]), []);
  await assert.rejects(all("graph { a }"), /a list of sources/);
  await assert.rejects(all([], { concurrency: 0 }), /"concurrency"/);
});
