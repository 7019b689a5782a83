import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { toFile, toStream, toSvg } from "../../adapter/mod.ts";
import { inTempDir, run } from "../support/graphviz.ts";
import { ENTRY, fakeDot, onEachEngine, runnerFor } from "./support.ts";

const GRAPH = "digraph { a -> b }";
const read = (...path) => fs.readFileSync(join(...path), "latin1");

onEachEngine(
  "toFile takes its format from the extension unless told",
  (options) =>
    inTempDir(async (dir) => {
      const cases = [
        ["a.svg", /<svg/],
        ["a.b.PNG", /^.PNG/],
        ["a.json", /^\{/],
        ["bare", /<svg/],
        ["told.png", /^graph 1 /, "plain"],
      ];
      for (const [name, content, format] of cases) {
        await toFile(GRAPH, pathToFileURL(join(dir, name)), {
          ...options,
          format,
        });
        assert.match(read(dir, name), content);
      }
      assert.equal(fs.readdirSync(dir).length, cases.length);
    }),
);

onEachEngine(
  "toFile replaces the file only on success",
  (options) =>
    inTempDir(async (dir) => {
      fs.writeFileSync(join(dir, "old.svg"), "old");
      for (const name of ["old.svg", "new.svg"]) {
        for (const source of ["graph {", "graph { a [label=<<x>>] }"]) {
          await assert.rejects(toFile(source, join(dir, name), options));
        }
      }
      assert.deepEqual(fs.readdirSync(dir), ["old.svg"]);
      assert.equal(read(dir, "old.svg"), "old");
    }),
);

test("toFile keeps a file's mode, and writes through a link", () =>
  inTempDir(async (dir) => {
    const [file, link] = [join(dir, "file.svg"), join(dir, "link.svg")];
    fs.writeFileSync(file, "old", { mode: 0o600 });
    fs.symlinkSync(file, link);
    await toFile(GRAPH, file);
    assert.equal(fs.statSync(file).mode & 0o777, 0o600);
    await toFile("graph { through }", link);
    assert.ok(fs.lstatSync(link).isSymbolicLink());
    assert.match(read(file), /through/);
  }));

test("toFile names the path that it cannot write", () =>
  inTempDir(async (dir) => {
    await assert.rejects(
      toFile(GRAPH, join(dir, "no", "a.svg")),
      /ENOENT.*no.a\.svg/,
    );
    await assert.rejects(toFile(GRAPH, { format: "png" }), /needs a path/);
  }));

onEachEngine(
  "toStream is a Web stream that also pipes to Node's",
  (options) =>
    inTempDir(async (dir) => {
      const expected = await toSvg(GRAPH, options);
      const stream = await toStream(GRAPH, options);
      assert.ok(stream instanceof ReadableStream);
      assert.equal(await new Response(stream).text(), expected);
      const file = fs.createWriteStream(join(dir, "a.svg"));
      await once((await toStream(GRAPH, options)).pipe(file), "close");
      assert.equal(read(dir, "a.svg"), expected);
    }),
);

test("toStream pipes to process.stdout", () =>
  inTempDir(async (dir) => {
    fs.writeFileSync(
      join(dir, "main.mts"),
      `import { toStream } from ${ENTRY};
      (await toStream("${GRAPH}")).pipe(process.stdout);`,
    );
    const { stdout } = run(...runnerFor(join(dir, "main.mts")));
    assert.equal(stdout, await toSvg(GRAPH));
  }));

test("pipe hands a late failure to its destination", () =>
  inTempDir(async (dir) => {
    const dotCommand = fakeDot(dir, "head -c 500000 /dev/zero; exit 2");
    const stream = await toStream(GRAPH, { dotCommand, format: "pdf" });
    const [error] = await once(
      stream.pipe(new PassThrough().resume()),
      "error",
    );
    assert.match(error.message, /status 2/);
  }));

test("toFile keeps hard links, and makes the file that a link lacks", () =>
  inTempDir(async (dir) => {
    const at = (name) => join(dir, name);
    const expected = await toSvg(GRAPH);
    for (const old of ["short", "long".repeat(5000)]) {
      fs.writeFileSync(at("a.svg"), old);
      if (old === "short") fs.linkSync(at("a.svg"), at("b.svg"));
      await toFile(GRAPH, at("a.svg"));
      assert.equal(read(dir, "b.svg"), expected);
    }
    fs.mkdirSync(at("deep/er"), { recursive: true });
    fs.symlinkSync("deep/er", at("way"));
    fs.symlinkSync("way/../new.svg", at("link.svg"));
    await toFile(GRAPH, at("link.svg"));
    assert.equal(read(dir, "deep/new.svg"), expected);
    fs.symlinkSync("loop.svg", at("loop.svg"));
    await assert.rejects(toFile(GRAPH, at("loop.svg")), { code: "ELOOP" });
  }));

test("a write that fails leaves every kind of file as it was", () =>
  inTempDir((dir) => {
    const at = (name) => join(dir, name);
    const olds = {
      plain: "old",
      target: "old",
      short: "old",
      long: "old".repeat(2e5),
    };
    for (const [name, old] of Object.entries(olds)) {
      fs.writeFileSync(at(name), old);
    }
    fs.symlinkSync("target", at("link"));
    fs.symlinkSync("absent", at("dangling"));
    fs.linkSync(at("short"), at("short twin"));
    fs.linkSync(at("long"), at("long twin"));
    const names = ["plain", "link", "dangling", "short", "long", "new"];
    fs.writeFileSync(
      at("main.mts"),
      `import { toFile } from ${ENTRY};
      const source = "graph { a [comment=" + "x".repeat(500000) + "] }";
      for (const path of ${JSON.stringify(names.map(at))}) {
        await toFile(source, path).catch(({ message }) => console.log(message));
      }`,
    );
    const before = fs.readdirSync(dir);
    const [program, args] = runnerFor(at("main.mts"));
    const script = `trap '' XFSZ; ulimit -f 400; "$0" "$@"`;
    const { stdout } = run("bash", ["-c", script, program, ...args]);
    assert.equal(stdout.match(/too large/g).length, names.length);
    for (const [name, old] of Object.entries(olds)) {
      assert.ok(read(dir, name) === old, name);
    }
    assert.deepEqual(fs.readdirSync(dir), before);
  }));

test("a signal during a write leaves no draft, and still ends the program", () =>
  inTempDir((dir) => {
    const out = join(dir, "out");
    fs.mkdirSync(out);
    const writer = new URL("../../adapter/host/write_file.ts", import.meta.url);
    for (
      const [signal, handler, ends] of [
        ["SIGINT", "", ["SIGINT", 130]],
        ["SIGTERM", "", ["SIGTERM", 143]],
        ["SIGINT", 'process.on("SIGINT", () => process.exit(7))', [7]],
      ]
    ) {
      fs.writeFileSync(
        join(dir, "main.mjs"),
        `import fs from "node:fs";
        import process from "node:process";
        import { writeFile } from "${writer}";
        ${handler};
        const out = ${JSON.stringify(out)};
        (function look() {
          const hasDraft = fs.readdirSync(out).some((name) => name[0] === ".");
          if (hasDraft) process.kill(process.pid, "${signal}");
          else setImmediate(look);
        })();
        for (;;) await writeFile(out + "/a.png", new Uint8Array(2 ** 24));`,
      );
      const [program, args] = runnerFor(join(dir, "main.mjs"));
      const end = spawnSync(program, args, {
        timeout: 60_000,
        killSignal: "SIGKILL",
      });
      assert.ok(
        ends.includes(end.signal ?? end.status),
        `${end.signal} ${end.stderr}`,
      );
      assert.deepEqual(fs.readdirSync(out), ["a.png"]);
      assert.equal(fs.statSync(join(out, "a.png")).size, 2 ** 24);
    }
  }));
