import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { formatMarkdown } from "../../cli/markdown/format_markdown.ts";
import { inProject } from "./support.ts";

const md = (...lines) => lines.join("\n").replaceAll("'''", "```") + "\n";
const tidy = async (bytes) =>
  Buffer.from(await formatMarkdown("a.md", Buffer.from(bytes), {}));

test("fmt tidies fences in lists and quotes, and leaves all other bytes, in any saved form", async () => {
  // deno-fmt-ignore
  const page = (a, b, c) =>
    md(
      "---", "title: |", "  '''dot", "  digraph{x}", "  '''", "---",
      "Café  *as it is*   ", "",
      "1. step", "", "   '''dot caption='x'", ...a, "   '''", "",
      ">- ~~~graphviz", ...b, ">   ~~~", "",
      "'''`md", "'''dot", "digraph{shown->only}", "'''", "'''`", "",
      "    '''dot", "    digraph{indented}", "    '''", "",
      "'''DOT", ...c,
    );
  const before = page(["   digraph{é->b}"], [">   graph{a", ">", ">   b}"], [
    "graph{z}",
  ]);
  const after = page(
    ["   digraph {", "     é -> b;", "   }"],
    [">   graph {", ">     a;", ">", ">     b;", ">   }"],
    ["graph {", "  z;", "}"],
  );
  const forms = [
    (text) => text,
    (text) => text.trimEnd(),
    (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
    (text) => Buffer.from(text, "latin1"),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  ];
  for (const save of forms) {
    const expected = Buffer.from(save(after)).toString("latin1");
    assert.equal((await tidy(save(before))).toString("latin1"), expected);
    assert.equal((await tidy(save(after))).toString("latin1"), expected);
  }
});

test("fmt refuses a fence that is no DOT, at its place in the file", async () => {
  await assert.rejects(
    tidy(
      md("text", "", "> '''dot", "> digraph {", ">   a -> ;", "> }", "> '''"),
    ),
    ({ place }) => place.line === 5 && place.column === 10,
  );
});

// deno-fmt-ignore
const FAULTY = md(
  "# Title", "",
  "- item", "  '''dot layuot=neato", "  digraph {", "    a [shape=bax]", "  }", "  '''", "",
  "> '''dot", "> digraph {", ">   a -> ;", "> }", "> '''", "",
  "'''dot name=last look=clean layout=circo", "graph { z }", "'''",
);

test("check and render name the true line and column of each fence's fault", () =>
  inProject({ "doc.md": FAULTY }, async ({ dotloom, list, read }) => {
    const [checked, drawn] = await Promise.all([
      dotloom("check doc.md --json"),
      dotloom("render doc.md"),
    ]);
    assert.deepEqual(
      JSON.parse(checked.out).map((it) => [it.rule, it.line, it.column]),
      [["fence-setting", 4, 3], ["unknown-shape", 6, 14], ["syntax", 12, 10]],
    );
    assert.deepEqual([checked.status, drawn.status], [1, 1]);
    assert.deepEqual(drawn.err.match(/^doc.md\S+ \w+/gm), [
      "doc.md:4:3: warning",
      "doc.md:6:14: warning",
      "doc.md:12:10: error",
    ]);
    assert.deepEqual(list(), ["doc.md", "doc.svg", "last.svg"]);
    assert.match(read("last.svg"), /Helvetica/);
  }));

test("render --check fails for a missing or stale picture, and writes nothing", () =>
  inProject({
    "a.md": md("'''dot", "graph { a }", "'''", "'''dot", "graph { b }", "'''"),
    "b.gv": "graph { c }",
  }, async ({ dotloom, list, read, write }) => {
    await dotloom("render a.md b.gv");
    write("b.svg", read("b.svg").replaceAll("\n", "\r\n"));
    assert.equal((await dotloom("render a.md b.gv --check")).status, 0);

    write(
      "a.md",
      read("a.md").replace("{ b }", "{ x }") + md("'''dot", "graph {}", "'''"),
    );
    const old = read("a.2.svg");
    const { status, out, err } = await dotloom("render a.md --check");
    assert.deepEqual([status, out], [1, ""]);
    assert.match(
      err,
      /^a\.2\.svg: .* out of date.*\na\.3\.svg: .* missing.*\n$/,
    );
    assert.equal(read("a.2.svg"), old);
    assert.deepEqual(list(), ["a.2.svg", "a.md", "a.svg", "b.gv", "b.svg"]);
  }));
