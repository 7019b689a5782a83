import assert from "node:assert/strict";
import { test } from "node:test";
import { inProject } from "./support.ts";

test("wildcards that no shell has expanded name files, as on Windows", () => {
  const names = ["a.gv", "b (1).gv", "c.dot", ".d.gv", "x/e.gv", "y/e.gv"];
  const files = Object.fromEntries(names.map((name) => [name, "graph{a}"]));
  return inProject(files, ({ dotloom }) => {
    assert.equal(
      dotloom("fmt --check *.gv ?/e.gv").out,
      "a.gv\nb (1).gv\nx/e.gv\ny/e.gv\n",
    );
    assert.match(dotloom("check *.none").err, /\*\.none.*No such file/);
  });
});
