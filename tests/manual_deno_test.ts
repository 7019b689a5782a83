import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { parsePage } from "../tools/manual/page.ts";
import { run } from "./support/graphviz.ts";
import { projectDir } from "./support/needs.ts";

test("the manual's pictures and outputs are what its examples make today", () => {
  const tool = join(projectDir, "tools", "pictures.ts");
  const { status, stdout, stderr } = run(Deno.execPath(), [
    "run",
    "-A",
    tool,
    "--check",
  ]);
  assert.equal(status, 0, stdout + stderr);
});

test("a picture comes from the example that names it, or else from the one above", () => {
  const { pictures } = parsePage(
    "page.md",
    [
      "![](pictures/a.svg)",
      '```ts\ntoFile(g, "data.svg")\n```',
      "```sh\ndotloom render -o a.svg\n```",
      "```dot\ngraph {}\n```",
      "![](pictures/b.svg)",
    ].join("\n\n"),
  );
  assert.deepEqual(
    [...pictures].map(([name, { language }]) => [name, language]),
    [["a.svg", "sh"], ["b.svg", "dot"]],
  );
  assert.throws(() => parsePage("page.md", "![](pictures/c.svg)"), /c\.svg/);
});
