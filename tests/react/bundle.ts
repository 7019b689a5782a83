import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build, stop } from "esbuild";
import { projectDir } from "../support/needs.ts";

const { name, exports } = JSON.parse(
  readFileSync(join(projectDir, "deno.json"), "utf8"),
);

/** Bundles for a browser, with the package's name standing for the checkout. */
export async function bundle(options) {
  const result = await build({
    absWorkingDir: projectDir,
    alias: Object.fromEntries(
      Object.entries(exports).map(([key, file]) => [name + key.slice(1), file]),
    ),
    bundle: true,
    write: false,
    jsx: "automatic",
    ...options,
  }).finally(stop);
  assert.deepEqual(result.warnings, []);
  return result;
}
