import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import process from "node:process";
import { test } from "node:test";
import { fromDot } from "../../mod.ts";
import { projectDir } from "../support/needs.ts";
import { bundle } from "./bundle.ts";

for (const NODE_ENV of ["development", "production"]) {
  test(`a script that rendered exits by itself, in React's ${NODE_ENV} build`, () => {
    const flags = process.versions.deno
      ? ["run", "--allow-env=NODE_ENV", "--no-prompt"]
      : ["--import", "tsx"];
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [...flags, join("tests", "react", "script.ts")],
      {
        cwd: projectDir,
        env: { ...process.env, NODE_ENV },
        encoding: "utf8",
        timeout: 60_000,
      },
    );
    assert.deepEqual([status, stderr], [0, ""]);
    assert.equal(
      fromDot(stdout).getNode("clock").attributes.get("label").markup,
      "<b>tick</b>",
    );
  });
}

test("the entry loads neither the engine nor react-dom", async () => {
  const { metafile: { inputs } } = await bundle({
    entryPoints: ["react/mod.ts"],
    metafile: true,
  });
  const loaded = new Set(["react/mod.ts"]);
  for (const file of loaded) {
    for (const { path, kind } of inputs[file].imports) {
      if (kind !== "dynamic-import" && inputs[path]) loaded.add(path);
    }
  }
  assert.ok(loaded.has("react/diagram.ts") && inputs["adapter/to_svg.ts"]);
  assert.deepEqual(
    [...loaded].filter((file) => /^adapter|viz-js|react-dom/.test(file)),
    [],
  );
});
