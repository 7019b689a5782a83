// The installed Graphviz, as the judge of what DOT means and draws.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { projectDir } from "./needs.ts";

/** Runs `body` with a new folder, and removes the folder afterwards. */
export async function inTempDir(body) {
  const dir = mkdtempSync(join(tmpdir(), "dotloom-"));
  try {
    return await body(dir);
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

/** Runs a program to its end: `{ status, stdout, stderr }`. */
export function run(program, args, input = "") {
  const options = { encoding: "utf8", maxBuffer: 1 << 29 };
  if (input.length < 16_000) {
    return spawnSync(program, args, { ...options, input });
  }
  // Deno writes all input before it reads, and hangs once both pipes are full.
  const dir = mkdtempSync(join(tmpdir(), "dotloom-"));
  const file = join(dir, "input");
  writeFileSync(file, input);
  const result = spawnSync("sh", [
    "-c",
    'exec "$@" <"$0"',
    file,
    program,
    ...args,
  ], options);
  rmSync(dir, { recursive: true });
  return result;
}

/** What the installed `dot` prints for `source`. It must not fail. */
export function systemDot(source, ...args) {
  const { status, stdout, stderr } = run("dot", args, source);
  assert.equal(status, 0, `${stderr}\n${String(source).slice(0, 2000)}`);
  return stdout;
}

const meaningTool = join(projectDir, "tools", "dot_meaning.py");

/** The facts that Graphviz's reader finds in `source`, one a line. */
export function meaning(source) {
  return inTempDir((dir) => {
    writeFileSync(join(dir, "graph.gv"), source);
    return run("python3", [meaningTool, join(dir, "graph.gv")]).stdout;
  });
}

/** Asserts that Graphviz reads both sides of each `[left, right]` alike. */
export function assertSameMeaning(pairs) {
  return inTempDir((dir) => {
    const sides = ["left", "right"].map((side, index) => {
      mkdirSync(join(dir, side));
      pairs.forEach((pair, at) =>
        writeFileSync(join(dir, side, `${at}.gv`), pair[index])
      );
      return join(dir, side);
    });
    const { status, stdout } = run("python3", [meaningTool, ...sides]);
    const miss = pairs[Number.parseInt(stdout)] ?? [];
    const shown = miss.map((side) => String(side).slice(0, 3000));
    assert.equal(status, 0, [stdout, ...shown].join("\n"));
  });
}
