// Runs the command as a program, on the runtime that runs the tests.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";
import { buildSync } from "esbuild";
import { INSTALLED } from "../../tools/installed.ts";
import { inTempDir } from "../support/graphviz.ts";
import { projectDir, which } from "../support/needs.ts";

/** What comes before a program's file on the command line. */
export const runtime = globalThis.Deno
  ? [
    Deno.execPath(),
    "run",
    "-A",
    ...INSTALLED,
    `--config=${projectDir}deno.json`,
  ]
  : [process.execPath];
const source = join(projectDir, "cli", "mod.ts");
export const entry = globalThis.Deno ? source : compile();

export const needsPython = which("python3") ? {} : { skip: "needs python3" };

const [program, ...prefix] = [...runtime, entry];
const plain = { ...process.env, NO_COLOR: "", FORCE_COLOR: "", TERM: "xterm" };

/** Runs `body` in a new folder that holds `files`. */
export function inProject(files, body) {
  return inTempDir((cwd) => {
    const path = (name) => join(cwd, name);
    const write = (name, content) => {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content);
    };
    for (const [name, content] of Object.entries(files)) write(name, content);
    return body({
      path,
      write,
      read: (name, encoding = "utf8") => readFileSync(path(name), encoding),
      list: (name = ".") => readdirSync(path(name)).sort(),
      dotloom: (line, options) =>
        finish(program, [...prefix, ...wordsOf(line)], cwd, options),
      start: (line, env) =>
        spawn(program, [...prefix, ...wordsOf(line)], {
          cwd,
          env: { ...plain, ...env },
        }),
      shell: (line) => finish("bash", ["-c", expand(line)], cwd),
      // Python is how a test gets a terminal on every Unix.
      onTerminal: (line, options) =>
        finish(
          "python3",
          [
            "-c",
            "import os, pty, sys; " +
            "sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))",
            program,
            ...prefix,
            ...wordsOf(line),
          ],
          cwd,
          options,
        ),
    });
  });
}

/** Waits until `holds`, which may throw meanwhile. */
export async function until(holds) {
  for (let tries = 0; tries < 600; tries++) {
    if (await Promise.resolve().then(holds).catch(() => false)) return;
    await sleep(50);
  }
  assert.fail(`Never came true: ${holds}`);
}

/** Runs `body` with the address that a started `dotloom view` prints. */
export async function whileViewing(child, body) {
  const ended = once(child, "close");
  let [out, err] = ["", ""];
  child.stdout.on("data", (chunk) => out += chunk);
  child.stderr.on("data", (chunk) => err += chunk);
  try {
    await until(() => out.endsWith("\n") || child.exitCode !== null);
    assert.ok(out, err);
    await body(out.trim());
  } finally {
    child.kill();
    await ended;
  }
}

/** A graph that Graphviz needs minutes for. */
export const slowGraph = `digraph { ${
  Array.from({ length: 4000 }, (_, n) => `${n % 400} -> ${n * n % 397}`)
    .join(";")
} }`;

/** Node starts JavaScript several times faster than it does a loader. */
function compile() {
  const outdir = mkdtempSync(join(tmpdir(), "dotloom-cli-"));
  process.on("exit", () => rmSync(outdir, { recursive: true }));
  symlinkSync(join(projectDir, "node_modules"), join(outdir, "node_modules"));
  buildSync({
    entryPoints: [source],
    outdir,
    outExtension: { ".js": ".mjs" },
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    packages: "external",
  });
  return join(outdir, "mod.mjs");
}

function finish(program, args, cwd, { input = "", env } = {}) {
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd,
    input,
    env: { ...plain, ...env },
    maxBuffer: 1 << 28,
    timeout: 120_000,
  });
  const [out, err] = [String(stdout), String(stderr)];
  assert.doesNotMatch(out + err, /^\s+at .*:\d+:\d+/m, "a stack trace");
  return { status, out, err, bytes: stdout };
}

function wordsOf(line) {
  return Array.isArray(line) ? line : line.split(" ").filter((word) => word);
}

function expand(line) {
  const words = [program, ...prefix].map((word) => `'${word}'`).join(" ");
  return `set -o pipefail; dotloom() { ${words} "$@"; }; ${line}`;
}
