import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "../../../mod.ts";

const rules = (source) => check(source).map(({ rule }) => rule);

test("check warns of curly quotes and no-break spaces outside strings", () => {
  assert.deepEqual(rules("graph { “web server” }"), ["lookalike-character"]);
  assert.deepEqual(rules("graph { a\u00a0-- b }"), ["lookalike-character"]);
  assert.deepEqual(rules('graph { "“web\u00a0server”" l’eau }'), []);
});

test("check says when there is no graph", () => {
  assert.match(check("// nothing")[0].message, /no graph/);
});
