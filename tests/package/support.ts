// A copy of the project and a user's machine, both outside the checkout.
import assert from "node:assert/strict";
import { execFile, execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import process from "node:process";
import { projectDir } from "../support/needs.ts";

export const deno = Deno.execPath();
export const config = readJson(join(projectDir, "deno.json"));
export const manifest = readJson(join(projectDir, "package.json"));

export function readJson(path) {
  return JSON.parse(fs.readFileSync(path, "utf8"));
}

/** A function that calls `make` the first time, and then repeats its result. */
export function once(make) {
  let result;
  return () => result ??= make();
}

const scratch = once(() => {
  const path = fs.mkdtempSync(join(tmpdir(), "dotloom-package-"));
  addEventListener("unload", () => fs.rmSync(path, { recursive: true }));
  return fs.realpathSync(path);
});

/** A new folder that holds `files`. An object is written as JSON. */
export function folder(name, files = {}) {
  const path = join(scratch(), name);
  fs.mkdirSync(path);
  for (const [file, content] of Object.entries(files)) {
    const text = typeof content === "string"
      ? content
      : JSON.stringify(content);
    fs.mkdirSync(dirname(join(path, file)), { recursive: true });
    fs.writeFileSync(join(path, file), text);
  }
  return path;
}

/** This machine's programs, less Deno, Bun and Graphviz. */
const barePath = once(() => {
  const path = folder("bin");
  const seen = new Set(["deno", "bun", "dot"]);
  for (const dir of process.env.PATH.split(delimiter).filter(fs.existsSync)) {
    if (dir.includes("node_modules")) continue;
    for (const name of fs.readdirSync(dir)) {
      if (!seen.has(name)) fs.symlinkSync(join(dir, name), join(path, name));
      seen.add(name);
    }
  }
  return path;
});

/** Runs a program on the bare machine: `{ status, out, err }`. */
export function attempt(cwd, program, ...args) {
  // `npm test` and `npx` tell their children which project they are in.
  const inherited = Object.entries(process.env).filter(([name]) =>
    !/^npm_(package|lifecycle|command|config_(local_prefix|call|yes))/.test(
      name,
    )
  );
  const env = {
    ...Object.fromEntries(inherited),
    PATH: [join(cwd, "node_modules", ".bin"), barePath()].join(delimiter),
    NO_COLOR: "1",
    DENO_DIR: join(scratch(), "deno-cache"),
    npm_config_audit: "false",
    npm_config_fund: "false",
    NEXT_TELEMETRY_DISABLED: "1",
    ASTRO_TELEMETRY_DISABLED: "1",
  };
  const options = { cwd, env, maxBuffer: 1 << 28, timeout: 600_000 };
  return new Promise((resolve) => {
    execFile(program, args, options, (error, out, err) => {
      resolve({ status: error ? error.code ?? error.signal : 0, out, err });
    }).stdin.end();
  });
}

/** The same, where it must succeed. */
export async function run(cwd, ...command) {
  const { status, out, err } = await attempt(cwd, ...command);
  assert.equal(status, 0, `${command.join(" ")}\n${out}\n${err}`);
  return { out, err };
}

/** What a fresh clone would hold, with the changes not yet committed. */
export const clone = once(async () => {
  const path = folder("clone");
  const names = execFileSync(
    "git",
    ["ls-files", "-z", "--cached", "--others", "--exclude-standard"],
    { cwd: projectDir, encoding: "utf8" },
  ).split("\0").filter((name) => name && fs.existsSync(join(projectDir, name)));
  for (const name of names) fs.cpSync(join(projectDir, name), join(path, name));
  const settings = ["user.name=test", "user.email=", "commit.gpgsign=false"]
    .flatMap((setting) => ["-c", setting]);
  await run(path, "git", "init");
  await run(path, "git", "add", ".");
  await run(path, "git", ...settings, "commit", "--message=Copy");
  return path;
});

/** What `npm pack` makes of the clone. */
export const tarball = once(async () => {
  const cwd = await clone();
  const { out } = await run(cwd, "npm", "pack", "--json");
  const [{ filename, files }] = JSON.parse(out);
  return { path: join(cwd, filename), files: files.map(({ path }) => path) };
});

/** Copies a user's program into `cwd`, and returns its name. */
export function addProgram(cwd, name) {
  fs.cpSync(join(projectDir, "tests/package/programs", name), join(cwd, name));
  return name;
}

/** Asserts that each of the four commands works, started by `dotloom`. */
export async function assertCommandWorks(cwd, ...dotloom) {
  const read = (name) => fs.readFileSync(join(cwd, name), "latin1");
  fs.rmSync(join(cwd, "out"), { recursive: true, force: true });
  fs.writeFileSync(join(cwd, "a.gv"), "digraph{sow->reap}");
  fs.writeFileSync(join(cwd, "b.gv"), "graph { b [shape=bax] }");
  fs.writeFileSync(join(cwd, "c.yaml"), "title: Crop\ntype: string\n");
  await run(
    cwd,
    ...dotloom,
    "render",
    "a.gv",
    "b.gv",
    "-Tsvg",
    "-Tpng",
    "-oout",
  );
  assert.match(read("out/a.svg"), />reap</);
  assert.match(read("out/b.png"), /^.PNG/);
  await run(cwd, ...dotloom, "fmt", "a.gv");
  assert.equal(read("a.gv"), "digraph {\n  sow -> reap;\n}\n");
  const checked = await attempt(cwd, ...dotloom, "check", "b.gv");
  assert.equal(checked.status, 1, checked.err);
  assert.match(checked.out, /^b\.gv:1:18: error/);
  assert.match((await run(cwd, ...dotloom, "schema", "c.yaml")).out, /Crop/);
  assert.equal((await attempt(cwd, ...dotloom, "render", "-Z")).status, 2);
}
