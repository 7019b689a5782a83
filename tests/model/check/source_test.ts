import assert from "node:assert/strict";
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
