import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { inTempDir } from "../support/graphviz.ts";
import { needs } from "../support/needs.ts";
import { decode, ENTRY, runnerFor } from "./support.ts";

function runWith(dir, permissions, body) {
  const file = join(dir, "main.ts");
  writeFileSync(file, `import * as adapter from ${ENTRY};\n${body}`);
  // Not `node:child_process`, which grants a child Deno every permission.
  const [program, args] = runnerFor(file, permissions);
  const { stdout, stderr } = new Deno.Command(program, { args }).outputSync();
  return { stdout: decode(stdout), stderr: decode(stderr) };
}

test("SVG, PNG, layouts and workers need no permission", () =>
  inTempDir((dir) => {
    const { stdout, stderr } = runWith(
      dir,
      [],
      `
      const graph = "digraph { é -> b }";
      await adapter.toSvg(graph);
      await adapter.toLayout(graph);
      await adapter.toBytes(graph, { format: "png" });
      for await (const result of adapter.renderAll([graph], { format: "png" })) {
        console.log(result.error ?? "drawn");
      }`,
    );
    assert.equal(stdout + stderr, "drawn\n");
  }));

test("toFile needs permission for its file alone, and spares it on failure", () =>
  inTempDir((dir) => {
    const path = join(dir, "out.png");
    const { stderr } = runWith(
      dir,
      [`--allow-write=${path}`],
      `
      await adapter.toFile("graph { a }", ${JSON.stringify(path)});
      await adapter.toFile("graph {", ${
        JSON.stringify(path)
      }).catch(() => {});`,
    );
    assert.equal(stderr, "");
    assert.match(readFileSync(path, "latin1"), /^.PNG/);
    assert.deepEqual(readdirSync(dir).sort(), ["main.ts", "out.png"]);
  }));

test(
  "a missing permission names its flag",
  needs("dot"),
  () =>
    inTempDir((dir) => {
      const pdf = 'await adapter.toBytes("graph { a }", { format: "pdf" })';
      assert.equal(runWith(dir, [], pdf).stderr, "");
      const jpg = pdf.replace("pdf", "jpg");
      assert.match(runWith(dir, [], jpg).stderr, /--allow-run=dot/);
      const svg = `await adapter.toFile("graph { a }", ${
        JSON.stringify(join(dir, "a.svg"))
      })`;
      assert.match(runWith(dir, [], svg).stderr, /--allow-write/);
    }),
);
