import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import { inProject, until } from "./support.ts";

const [BEFORE, AFTER] = [
  "a -> { left right }",
  "right; a -> { right left } -> z",
]
  .map((body) => `digraph { ${body} }`);

const inSvg = (svg, id) =>
  Number(RegExp(`x="([\\d.]+)"[^>]*>${id}<`).exec(svg)[1]);
const inPlain = (text, id) => Number(RegExp(`node ${id} (\\S+)`).exec(text)[1]);

test("render --previous keeps a committed picture steady, and spares what is none", () =>
  inProject(
    { "a.gv": BEFORE, "notes.svg": "Notes" },
    ({ dotloom, read, write }) => {
      const command = "render a.gv -o a.svg --previous a.svg";
      assert.equal(dotloom(command).status, 0);
      write("a.gv", AFTER);
      dotloom(command);
      const svg = read("a.svg");
      assert.ok(
        inSvg(svg, "left") < inSvg(svg, "right") && svg.includes(">z<"),
      );
      assert.equal(dotloom(`${command} --check`).status, 0);

      const refused = dotloom("render a.gv -o notes.svg --previous notes.svg");
      assert.match(
        refused.err,
        /notes.svg: error: --previous is no drawing/,
      );
      assert.deepEqual([refused.status, read("notes.svg")], [1, "Notes"]);
      assert.match(dotloom("render a.gv --steady").err, /needs --watch/);
    },
  ));

test("render --watch --steady keeps each drawing close to the last, in any format", () =>
  inProject({ "a.gv": BEFORE }, async ({ start, read, write }) => {
    const child = start("render a.gv --watch --steady -o a.plain");
    try {
      await until(() => read("a.plain").includes("node left"));
      write("a.gv", AFTER);
      await until(() => read("a.plain").includes("node z"));
      const text = read("a.plain");
      assert.ok(inPlain(text, "left") < inPlain(text, "right"));
    } finally {
      child.kill("SIGINT");
      await once(child, "close");
    }
  }));
