// Builds dist/, the JavaScript and declarations of the npm package.
//
//   deno task build
//
// npm runs this as `prepare`, so also in the clone that it makes of a git URL.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { bundleCommand } from "./bundle_command.ts";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");
const config = readJson("deno.json");
const manifest = readJson("package.json");

const stage = fs.mkdtempSync(join(tmpdir(), "dotloom-build-"));
try {
  stageSources();
  const flags = ["--allow-dirty", "--no-source-maps", "--output=built.tgz"];
  run(Deno.execPath(), "pack", ...flags);
  run("tar", "-xzf", "built.tgz");
  fs.rmSync(dist, { recursive: true, force: true });
  fs.cpSync(join(stage, "package"), dist, { recursive: true, filter: isBuilt });
} finally {
  fs.rmSync(stage, { recursive: true });
}
const bin = join(root, manifest.bin.dotloom);
await bundleCommand(bin, manifest.devDependencies.esbuild);
fs.writeFileSync(bin, `#!/usr/bin/env node\n${fs.readFileSync(bin, "utf8")}`);
fs.chmodSync(bin, 0o755);

/**
 * In the checkout, Deno would install every development dependency, over the
 * `node_modules` that npm may have made.
 */
function stageSources(): void {
  for (const name of config.publish.include) {
    // npm puts these at the top of the package.
    if (name === "README.md" || name === "LICENSE") continue;
    fs.cpSync(join(root, name), join(stage, name), { recursive: true });
  }
  // Only what an entry imports is built, and a condition is no entry to Deno.
  const exports = { ...config.exports, "./server": "./react/server/mod.ts" };
  fs.writeFileSync(
    join(stage, "deno.json"),
    JSON.stringify({ ...config, exports }),
  );
  const types = Object.keys(manifest.dependencies)
    .map((name) => `@types/${name}`)
    .filter((name) => name in manifest.devDependencies);
  const needed = [...Object.keys(manifest.peerDependencies), ...types]
    .map((name) => [name, manifest.devDependencies[name]]);
  const dependencies = {
    ...manifest.dependencies,
    ...Object.fromEntries(needed),
  };
  fs.writeFileSync(
    join(stage, "package.json"),
    JSON.stringify({ dependencies }),
  );
}

/** `deno pack` adds a manifest, and copies sources that no entry imports. */
function isBuilt(path: string): boolean {
  return !/(package\.json|(?<!\.d)\.ts)$/.test(path);
}

/** Shows a program's words only if it fails: `deno pack` has a line a module. */
function run(program: string, ...args: string[]): void {
  const { status, stderr, error } = spawnSync(program, args, { cwd: stage });
  if (status !== 0) throw error ?? new Error(`${program} failed:\n${stderr}`);
}

// deno-lint-ignore no-explicit-any
function readJson(name: string): any {
  return JSON.parse(fs.readFileSync(join(root, name), "utf8"));
}
