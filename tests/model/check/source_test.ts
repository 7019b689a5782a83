import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { check } from "../../../mod.ts";
import { run } from "../../support/graphviz.ts";
import { needs } from "../../support/needs.ts";

const rules = (source) => check(source).map(({ rule }) => rule);

test("check warns of curly quotes and no-break spaces outside strings", () => {
  assert.deepEqual(rules("graph { “web server” }"), ["lookalike-character"]);
  assert.deepEqual(rules("graph { a\u00a0-- b }"), ["lookalike-character"]);
  assert.deepEqual(rules('graph { "“web\u00a0server”" l’eau }'), []);
});

test("check says when there is no graph", () => {
  assert.match(check("// nothing")[0].message, /no graph/);
});

test(
  "check finds an id that falls apart, and is an error where Graphviz warns",
  needs("dot"),
  () => {
    for (const word of ["10.0.0.1", "2nd", "1é", "v1.2", "2024-01-02", "a-1"]) {
      const source = `graph { a -- ${word} }`;
      const [{ rule, severity, message, location }, ...more] = check(source);
      const warned = /badly delimited/.test(run("nop", [], source).stderr);
      assert.deepEqual(
        [rule, severity, location.start.column, location.end.column, more],
        ["split-word", warned ? "error" : "warning", 14, 14 + word.length, []],
        word,
      );
      assert.ok(message.includes(`"${word}"`));
    }
    assert.deepEqual(check('graph { 1--2;a"b"c 1.5 "2nd" }'), []);
  },
);

test("check finds the first byte that no charset explains", () => {
  const found = (text) =>
    check(Buffer.from(text, "latin1")).map(({ rule, location: { start } }) =>
      `${rule} ${start.line}:${start.column}`
    );
  assert.deepEqual(found('graph {\n"\xc3\xa9\x82\xa0" }'), ["encoding 2:3"]);
  assert.deepEqual(found("\xef\xbb\xbfgraph { \xe9 }"), ["encoding 1:9"]);
  assert.deepEqual(found("graph { \xc3\xa9 }"), []);
  const latin = "graph { \xe9; charset=latin1 }";
  assert.deepEqual(found(`${latin} // \xe9`), []);
  assert.deepEqual(found(`${latin}\ngraph { \xe9 }`), ["encoding 2:9"]);
});

test("check knows the charsets that Graphviz knows", needs("dot"), () => {
  // deno-fmt-ignore
  const names = [
    "utf8", "UTF-8", "L1", "latin-1", "ISO_8859-1", "iso-ir-100", "Big-5",
    "windows-1251", "Shift_JIS", "utf-16", "latin2", "ascii",
  ];
  for (const name of names) {
    const source = `graph { charset="${name}" }`;
    const { stderr } = spawnSync("dot", { input: source, encoding: "utf8" });
    assert.deepEqual(
      check(source).map(({ severity }) => severity),
      /Unsupported charset/.test(stderr) ? ["error"] : [],
      name,
    );
  }
});
