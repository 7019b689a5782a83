import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { command as check } from "../../cli/check.ts";
import { command as fmt } from "../../cli/fmt.ts";
import { command as render } from "../../cli/render.ts";
import { command as schema } from "../../cli/schema.ts";
import { run } from "../support/graphviz.ts";
import { projectDir } from "../support/needs.ts";
import { entry, inProject, needsPython, runtime } from "./support.ts";

test("dotloom --version prints the version of both manifests", () =>
  inProject({}, ({ dotloom }) => {
    const { out } = dotloom("--version");
    for (const name of ["deno.json", "package.json"]) {
      const { version } = JSON.parse(readFileSync(join(projectDir, name)));
      assert.equal(out, `dotloom ${version}\n`);
    }
  }));

test("dotloom --help gives examples, and names every option", () =>
  inProject({}, ({ dotloom }) => {
    assert.match(dotloom("--help").out, /Examples:\n {2}dotloom render/);
    const manual = readFileSync(join(projectDir, "docs/command.md"), "utf8");
    const commands = { render, fmt, check, schema };
    for (const [name, command] of Object.entries(commands)) {
      assert.match(command.help, RegExp(`Examples:\n {2}dotloom ${name}`));
      for (const option of Object.keys(command.options)) {
        assert.ok(command.help.includes(`--${option}`), option);
        assert.ok(manual.includes(`--${option}`), `${option} in the manual`);
      }
    }
    assert.match(dotloom("fmt -h").out, /^Usage: dotloom fmt/m);
  }));

test("dotloom exits with 2 on bad usage, and says what to type", () =>
  inProject({ "a.gv": "graph {}" }, ({ dotloom, list }) => {
    for (
      const [line, message] of [
        ["", /No command/],
        ["rendr a.gv", /did you mean "render"/],
        ["-Tpng a.gv", /start with "dotloom render"/],
        ["fmt --chek a.gv", /did you mean "--check"/],
        ["check --json=1 a.gv", /--json takes no value/],
        ["render a.gv -o -Tpng", /-o needs a value/],
        ["render a.gv --timeout soon", /such as 30/],
        ["render a.gv -Tsgv", /the format "sgv"/],
        ["render --watch", /--watch needs files/],
        ["schema a.gv --depth 2", /--depth needs --focus/],
      ]
    ) {
      const { status, out, err } = dotloom(line);
      assert.deepEqual([status, out], [2, ""], line);
      assert.match(err, message);
    }
    assert.deepEqual(list(), ["a.gv"]);
  }));

test("dotloom ends quietly when its reader leaves", () => {
  const source = `graph { ${"a [colour=red]\n".repeat(20_000)} }`;
  return inProject({ "a.gv": source }, ({ shell }) => {
    const tidied = shell("dotloom fmt < a.gv | head -1");
    assert.deepEqual([tidied.status, tidied.out, tidied.err], [
      0,
      "graph {\n",
      "",
    ]);
    const checked = shell("dotloom check a.gv | head -1");
    assert.deepEqual([checked.status, checked.err], [1, ""]);
    const slow = shell("dotloom fmt < a.gv | (sleep 1; wc -l)");
    assert.equal(Number(slow.out), 20_002);
  });
});

test(
  "dotloom colours a terminal, unless NO_COLOR is set",
  needsPython,
  () =>
    inProject({ "a.gv": "graph { a -> b }" }, ({ dotloom, onTerminal }) => {
      assert.ok(onTerminal("check a.gv").out.includes("\x1b[31merror"));
      const { out } = onTerminal("check a.gv", { env: { NO_COLOR: "1" } });
      assert.match(out, /a\.gv:1:11: error/);
      assert.ok(!(out + dotloom("check a.gv").out).includes("\x1b"));
    }),
);

test("the command's entry does nothing when it is imported", () => {
  const program = `import { main } from "${pathToFileURL(entry)}";
    console.log(typeof main);`;
  return inProject({ "user.mjs": program }, ({ path }) => {
    const [name, ...flags] = runtime;
    const { status, stdout, stderr } = run(name, [...flags, path("user.mjs")]);
    assert.deepEqual([status, stdout, stderr], [0, "function\n", ""]);
  });
});
