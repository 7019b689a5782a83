import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import process from "node:process";
import { test } from "node:test";

test("YAML is read without any permission", () => {
  const formats = import.meta.resolve("../../formats/mod.ts");
  const input = `import { readGraph } from "${formats}";
    console.log(readGraph("a: [b, c]\\nb: [c]\\n").hasEdge("b", "c"));`;
  const { stdout, stderr } = spawnSync(process.execPath, [
    "run",
    "--no-prompt",
    "-",
  ], { input, encoding: "utf8", env: { ...process.env, NO_COLOR: "1" } });
  assert.equal(stdout, "true\n", stderr);
});
