import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { run } from "../../support/graphviz.ts";
import { projectDir } from "../../support/needs.ts";

test("the generated attribute files match their table", () => {
  const tool = join(projectDir, "tools", "attributes.ts");
  const { status, stderr } = run(Deno.execPath(), [
    "run",
    "-A",
    tool,
    "--check",
  ]);
  assert.equal(status, 0, stderr);
});
