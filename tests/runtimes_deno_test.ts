// The full suite judges the corpus on Deno alone. This holds Node to Deno.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { digests } from "./support/digests.ts";
import { needs, projectDir } from "./support/needs.ts";

test("Node makes of the corpus what Deno does", needs("corpus"), async () => {
  const program = `import { digests } from "./tests/support/digests.ts";
    console.log(JSON.stringify(await digests()));`;
  const onNode = execFileSync(
    "node",
    ["--import=tsx", "--input-type=module", "-e", program],
    { cwd: projectDir, encoding: "utf8" },
  );
  const onDeno = await digests();
  assert.deepEqual(JSON.parse(onNode), onDeno);
  assert.ok(onDeno.length > 500);
  const thrown = onDeno.filter((line) => line.includes(" throws "));
  assert.ok(thrown.length < onDeno.length / 50, thrown.join("\n"));
});
