import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fromDot } from "../mod.ts";
import { inTempDir } from "./support/graphviz.ts";
import { projectDir } from "./support/needs.ts";

const inProject = (path) => readFileSync(join(projectDir, path), "utf8");

/** Runs an example in a new folder, and gives the file it wrote or its output. */
function runExample(name, flags, file) {
  return inTempDir(async (cwd) => {
    const { success, stdout, stderr } = await new Deno.Command(
      Deno.execPath(),
      {
        args: ["run", ...flags, join(projectDir, "examples", name)],
        cwd,
      },
    ).output();
    assert.ok(success, new TextDecoder().decode(stderr));
    return file
      ? readFileSync(join(cwd, file), "utf8")
      : new TextDecoder().decode(stdout);
  });
}

test("the demo draws the README's picture with no permission but its file", async () => {
  const svg = await runExample(
    "demo.ts",
    ["--allow-write=demo.svg"],
    "demo.svg",
  );
  assert.equal(svg, inProject("docs/pictures/demo.svg"));
  const [, program] = /```ts\n([^]*?)```/.exec(inProject("README.md"));
  assert.ok(inProject("examples/demo.ts").includes(program));
});

test("the pruning example keeps what its start reaches", async () => {
  const graph = fromDot(await runExample("prune.ts", []));
  assert.deepEqual(graph.allNodes().map(({ id }) => id), ["parse", "lex"]);
});

test("the JSX example draws a PNG", async () => {
  assert.match(
    await runExample("react_dot.tsx", ["-A"], "library.png"),
    /^.PNG/,
  );
});

test("the ELK example draws ELK's right angles", async () => {
  const svg = await runExample("elk_layout.ts", ["-A"], "elk.svg");
  const routes = Array.from(svg.matchAll(/class="edge"[^]*? d="(.*?)"/g));
  assert.equal(routes.length, 8);
  for (const [, route] of routes) {
    const points = route.match(/[-\d.]+,[-\d.]+/g).map((p) => p.split(","));
    points.slice(1).forEach(([x, y], i) =>
      assert.ok(x === points[i][0] || y === points[i][1], route)
    );
  }
});

test("the timeline example places nodes by their year", async () => {
  const svg = await runExample("custom_layout.ts", ["-A"], "timeline.svg");
  const origins = Array.from(
    svg.matchAll(/<text[^>]* x="([\d.]+)"[^>]*>(\d{4})</g),
    ([, x, year]) => Math.round(x - 24 * year),
  );
  assert.deepEqual(origins, Array(5).fill(origins[0]));
});
