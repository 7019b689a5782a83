import assert from "node:assert/strict";
import { test } from "node:test";
import { inProject } from "./support.ts";

const FLAG = "--max-old-space-size=128";
const env = { NODE_OPTIONS: FLAG, DENO_V8_FLAGS: FLAG };

const nodes = (count) =>
  `graph { ${Array.from({ length: count }, (_, at) => `n${at}`).join(" ")} }`;

test("what a small heap cannot hold is refused, with the flags that help", () =>
  inProject({ "many.gv": nodes(1_500_000) }, ({ dotloom }) => {
    for (const command of ["query --stats", "check", "fmt", "render"]) {
      const { status, out, err } = dotloom(`${command} many.gv`, { env });
      assert.equal(status, 1, command);
      assert.match(
        out + err,
        /raise --max-elements.* heap of \d+ MB.*--max-old-space-size=/,
      );
    }
  }));

test("a short file whose lists multiply is refused too", () => {
  const list = (word) => Array.from({ length: 1500 }, (_, at) => word(at));
  const source = `graph { ${list((at) => at)} [${list((at) => `k${at}=1`)}] }`;
  return inProject({ "lists.gv": source }, ({ dotloom }) => {
    const { err } = dotloom("query --stats lists.gv", { env });
    assert.match(err, /raise --max-elements/);
  });
});

test("a small heap holds what its limits let in", () => {
  const files = { "fits.gv": nodes(127_000), "more.gv": nodes(255_000) };
  return inProject(files, ({ dotloom }) => {
    assert.match(dotloom("query --stats fits.gv", { env }).out, /127,?000/);
    assert.equal(dotloom("check fits.gv", { env }).status, 0);
    assert.match(dotloom("query more.gv", { env }).err, /more nodes than/);
  });
});
