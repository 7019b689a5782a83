import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { inTempDir } from "../support/graphviz.ts";
import { needs, projectDir } from "../support/needs.ts";
import { decode, ENTRY } from "./support.ts";

/** Copies what a program shows, up to its end or its first prompt. */
const IN_TERMINAL = `import os, pty, sys
pid, terminal = pty.fork()
if pid == 0: os.execv(sys.argv[1], sys.argv[1:])
shown = b""
try:
    while b"Allow?" not in shown and (more := os.read(terminal, 4096)):
        shown += more
except OSError: pass
os.kill(pid, 9)
os.write(1, shown)`;

const CONFIG = join(projectDir, "deno.json");
const TERMINAL = needs("python3");

/** All that Deno shows on a terminal, where it may prompt. */
function onTerminal(dir, args) {
  // Not `node:child_process`, which grants a child Deno every permission.
  const { stdout } = new Deno.Command("python3", {
    args: ["-c", IN_TERMINAL, Deno.execPath(), "run", "-c", CONFIG, ...args],
    cwd: dir,
    env: { NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1" },
  }).outputSync();
  return decode(stdout).replaceAll("\r", "");
}

function runWith(dir, permissions, body) {
  writeFileSync(
    join(dir, "main.ts"),
    `import * as adapter from ${ENTRY};\n${body}`,
  );
  return onTerminal(dir, [...permissions, "main.ts"]);
}

test(
  "drawing asks for nothing, in a worker or as PDF",
  TERMINAL,
  () =>
    inTempDir((dir) => {
      const shown = runWith(
        dir,
        [],
        `
      const graph = "digraph { é -> 漢 }", suppressWarnings = true;
      await adapter.toSvg(graph, { timeout: 60000 });
      await adapter.toLayout(graph, { layout: "layered" });
      await adapter.toHtml(graph);
      await adapter.toBytes(graph, { format: "pdf", suppressWarnings });
      for await (const result of adapter.renderAll([graph], { format: "png" })) {
        console.log(result.error ?? "drawn");
      }`,
      );
      assert.equal(shown, "drawn\n");
    }),
);

test(
  "toFile asks for no more than to write, and spares its file on failure",
  TERMINAL,
  () =>
    inTempDir((dir) => {
      for (const flags of [["-W=out.svg"], ["-W"], ["-R", "-W"]]) {
        const shown = runWith(
          dir,
          flags,
          `
        await adapter.toFile("graph { a }", "out.svg");
        await adapter.toFile("graph { b }", "out.svg");
        await adapter.toFile("graph {", "out.svg").catch(() => {});`,
        );
        assert.equal(shown, "", String(flags));
        assert.match(readFileSync(join(dir, "out.svg"), "utf8"), />b</);
        assert.deepEqual(readdirSync(dir).sort(), ["main.ts", "out.svg"]);
      }
    }),
);

test(
  "the command asks for no more than its files",
  TERMINAL,
  () =>
    inTempDir((dir) => {
      writeFileSync(join(dir, "a.gv"), "digraph{a->b}");
      const command = ["-R=.", "-W=.", join(projectDir, "cli", "mod.ts")];
      for (const line of ["fmt a.gv", "render a.gv -o a.pdf"]) {
        const shown = onTerminal(dir, [...command, ...line.split(" ")]);
        assert.doesNotMatch(shown, /requests|error/);
      }
      assert.deepEqual(readdirSync(dir).sort(), ["a.gv", "a.pdf"]);
    }),
);

test(
  "dot makes a PDF where it may run, and is asked for where it is needed",
  needs("dot", "python3"),
  () =>
    inTempDir((dir) => {
      const draw = (format) =>
        `const bytes = await adapter.toBytes("graph { a }", { format: "${format}" });
      console.log(new TextDecoder().decode(bytes).includes("(dotloom)"));`;
      assert.equal(runWith(dir, ["--allow-run=dot"], draw("pdf")), "false\n");
      const shown = runWith(dir, [], draw("jpg"));
      assert.match(shown, /requests run access to "dot"/);
      const refused = runWith(dir, ["--no-prompt"], draw("jpg"));
      assert.match(refused, /needs --allow-run=dot/);
    }),
);
