import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { linkSync, lstatSync, symlinkSync } from "node:fs";
import { test } from "node:test";
import { inProject } from "./support.ts";

test("each command takes limits, and names the one to raise", () => {
  const files = {
    "deep.gv": `graph { ${"{".repeat(1001)} a ${"}".repeat(1001)} }`,
    "big.gv": `graph { a }${" ".repeat(2000)}`,
    "many.gv": `graph { ${"a ".repeat(50)} }`,
  };
  return inProject(files, ({ dotloom, shell }) => {
    for (const command of ["render -O", "check", "fmt"]) {
      const low = dotloom(
        `${command} big.gv many.gv --max-input-size 1k --max-elements 40`,
      );
      assert.equal(low.status, 1);
      assert.match(low.out + low.err, /big\.gv.*raise --max-input-size/);
      assert.match(low.out + low.err, /many\.gv.*raise --max-elements/);
      assert.equal(dotloom(`${command} deep.gv --max-depth none`).status, 0);
    }
    assert.match(dotloom("query big.gv --max-input-size 9").err, /limit of 9/);
    assert.match(dotloom("render deep.gv").err, /raise --max-depth to/);
    assert.equal(dotloom("check deep.gv --max-depth 1K").status, 2);
    assert.match(
      shell("yes | dotloom check --max-input-size 1M").err,
      /limit of 1048576/,
    );
  });
});

test("render and check say what is wrong with a file's encoding", () => {
  const files = {
    "cp1251.gv": Buffer.from('graph {\n  "\xf1\xf5\xe5\xec\xe0" }', "latin1"),
    "cr.gv": "// plan\rgraph { a }\r",
    "utf32.gv": Buffer.from("g\0\0\0r\0\0\0"),
  };
  return inProject(files, ({ dotloom }) => {
    for (const command of ["render", "check"]) {
      const { out, err } = dotloom(`${command} .`);
      assert.match(out + err, /cp1251\.gv:2:4: warning: The byte 0xF1 is not/);
      assert.match(out + err, /cr\.gv.*error: .*CR alone/);
      assert.match(out + err, /utf32\.gv.*error: .*UTF-32/);
    }
    assert.equal(dotloom("render cp1251.gv -Gcharset=latin1").err, "");
  });
});

test("render writes through a dangling link, and keeps hard links", () =>
  inProject(
    { "a.gv": "graph { a }", "b.svg": "" },
    ({ dotloom, path, read }) => {
      symlinkSync("target.svg", path("link.svg"));
      linkSync(path("b.svg"), path("twin.svg"));
      assert.equal(dotloom("render a.gv -o link.svg -o b.svg").status, 0);
      assert.ok(lstatSync(path("link.svg")).isSymbolicLink());
      assert.match(read("target.svg"), /<svg/);
      assert.equal(read("twin.svg"), read("target.svg"));
    },
  ));
