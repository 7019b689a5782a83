import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { DotParseStream, parse } from "../../model/ast.ts";
import { mutate } from "../support/mutate.ts";
import { seeded } from "../support/random.ts";
import { randomDot } from "../support/random_dot.ts";
import { savedForms } from "../support/saved_forms.ts";

function* cut(source, size) {
  for (let at = 0; at < source.length;) yield source.slice(at, at += size());
}

/** What `parse` would give as children, or the error's message. */
async function streamed(chunks, options) {
  const top = [];
  let graph;
  try {
    const items = ReadableStream.from(chunks).pipeThrough(
      new DotParseStream(options),
    );
    for await (const item of items) {
      if (item.type === "GraphStart") {
        top.push(graph = { ...item, type: "Graph", children: [] });
      } else if (item.type === "GraphEnd") {
        graph.location = { ...graph.location, end: item.location.end };
        graph = undefined;
      } else (graph?.children ?? top).push(item);
    }
    return top;
  } catch (error) {
    return error.message;
  }
}

function parsed(source) {
  try {
    return parse(source).children;
  } catch (error) {
    return error.message;
  }
}

test("DotParseStream gives what parse gives, wherever the chunks are cut", async () => {
  for (let seed = 0; seed < 250; seed++) {
    const random = seeded(seed);
    const valid = `${randomDot(random)}\n${randomDot(random)}`;
    const text = seed % 2 ? mutate(valid, random) : valid;
    const source = seed % 3 ? Buffer.from(text) : text;
    const most = random.pick([3, 20, 300]);
    assert.deepEqual(
      await streamed(cut(source, () => random.int(1, most))),
      parsed(source),
      `seed ${seed}`,
    );
  }
});

test("DotParseStream decodes every saved form, a byte at a time", async () => {
  const declared = [
    Buffer.from('graph { charset=latin1; a [label="é"] }'),
    Buffer.from('graph { graph [charset=big5]; "\xa4\xa4" }', "latin1"),
  ];
  for (const form of [...Object.values(savedForms), ...declared]) {
    assert.deepEqual(await streamed(cut(form, () => 1)), parsed(form));
    assert.deepEqual(await streamed([form]), parsed(form));
  }
});

test("DotParseStream shows the line of a brace that it has long passed", async () => {
  const source = `digraph first {\n${"a -> b;\n".repeat(200)}`;
  assert.equal(await streamed(cut(source, () => 16)), parsed(source));
});

test("DotParseStream yields a statement before the next has arrived", async () => {
  const stream = new DotParseStream();
  const reader = stream.readable.getReader();
  stream.writable.getWriter().write("digraph { a -> b;");
  assert.equal((await reader.read()).value.type, "GraphStart");
  assert.equal((await reader.read()).value.type, "Edge");
});

test("DotParseStream applies the limits to each statement", async () => {
  const limits = { maxInputSize: 40, maxElements: 8 };
  const many = `graph { ${"a -- b; ".repeat(100)}}`;
  assert.equal(
    (await streamed(cut(many, () => 7), limits))[0].children.length,
    100,
  );
  const long = `graph { "${"a".repeat(100)}" }`;
  assert.match(await streamed(cut(long, () => 7), limits), /maxInputSize/);
  assert.match(await streamed([long], limits), /maxInputSize/);
});

test("DotParseStream gives every item before a mistake, wherever the chunks are cut", async () => {
  const source = `digraph { ${"a; ".repeat(700)} d -> ; e }\n`;
  for (const size of [1, 100, Infinity]) {
    const items = ReadableStream.from(cut(source, () => size))
      .pipeThrough(new DotParseStream());
    let count = 0;
    await assert.rejects(async () => {
      for await (const _ of items) count++;
    }, /found ';'/);
    assert.equal(count, 701);
  }
});

test("DotParseStream reads a large chunk only as far as it is asked", async () => {
  const stream = new DotParseStream();
  const writer = stream.writable.getWriter();
  const reader = stream.readable.getReader();
  let failure;
  writer.closed.catch((error) => failure = error);
  writer.write(`graph { ${"a; ".repeat(20_000)} ] \n`);
  assert.equal((await reader.read()).value.type, "GraphStart");
  await sleep(10);
  assert.equal(failure, undefined);
  await assert.rejects(async () => {
    while (!(await reader.read()).done);
  }, /found '\]'/);
  await assert.rejects(writer.closed, /found '\]'/);
});

test("DotParseStream passes on a cancel, an abort and a chunk that is no DOT", async () => {
  let cancel;
  const cancelled = new Promise((resolve) => cancel = resolve);
  const endless = new ReadableStream({
    start: (controller) => controller.enqueue("graph {"),
    pull: (controller) => controller.enqueue("a;"),
    cancel,
  });
  const reader = endless.pipeThrough(new DotParseStream()).getReader();
  await reader.read();
  await reader.cancel("enough");
  assert.equal(await cancelled, "enough");

  async function* broken() {
    yield "graph { a;";
    throw new Error("The disk is gone");
  }
  assert.equal(await streamed(broken()), "The disk is gone");
  assert.match(await streamed([7]), /string or bytes, not the number 7/);
});
