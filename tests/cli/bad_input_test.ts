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

test("the limits hold for edge lists, edges between groups, and schemas", () => {
  const files = {
    "rows.csv": `from,to\n${"a,b\n".repeat(30)}`,
    "rows.json": JSON.stringify(Array(30).fill(["a", "b"])),
    "groups.gv": "digraph { { a b c d e } -> { f g h i j } }",
    "api.json": '{ "items": { "$ref": "part.json" } }',
    "part.json": `{ "title": "Part" }${" ".repeat(2000)}`,
  };
  return inProject(files, ({ dotloom }) => {
    for (
      const [command, reason] of [
        ["query rows.csv", /rows\.csv: .*more fields/],
        ["render rows.json", /rows\.json: .*more fields/],
        ["query groups.gv", /between the input's groups/],
        ["diff groups.gv groups.gv", /between the input's groups/],
      ]
    ) {
      const { err } = dotloom(`${command} --max-elements 50`);
      assert.match(err, reason);
      assert.match(err, /limit of 50; raise --max-elements/);
    }
    assert.equal(dotloom("query groups.gv --max-elements 100").status, 0);
    assert.equal(dotloom("query rows.csv --max-elements 62").status, 0);
    assert.match(
      dotloom("schema api.json --max-input-size 1K").err,
      /part\.json.*raise --max-input-size/,
    );
  });
});

test("--max-memory bounds a picture, and is named as the way out", () => {
  const cell = '<td colspan="9000" rowspan="60000">x</td>';
  const source = `graph { a [label=<<table><tr>${cell}</tr></table>>] }`;
  return inProject({ "span.gv": source }, ({ dotloom }) => {
    for (const command of ["render", "query -Tsvg"]) {
      const { err } = dotloom(`${command} span.gv --max-memory 32M`);
      assert.match(err, /more than 32 MB.*raise --max-memory/);
    }
  });
});
