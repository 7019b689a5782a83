import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { examplesIn, printsItsResults } from "../tools/manual/doc_comment.ts";
import { parsePage, readPages } from "../tools/manual/page.ts";
import { run } from "./support/graphviz.ts";
import { projectDir } from "./support/needs.ts";

test("the manual's pictures and outputs are what its examples make today", () => {
  const tool = join(projectDir, "tools", "pictures.ts");
  const { status, stdout, stderr } = run(Deno.execPath(), [
    "run",
    "-A",
    tool,
    "--check",
  ]);
  assert.equal(status, 0, stdout + stderr);
});

test("each link leads to a file and a heading, and the README lists each page", () => {
  const prose = (text) => text.replace(/^(`{3,})[^]*?^\1$/gm, "");
  const anchorsOf = (path) =>
    Array.from(
      prose(readFileSync(path, "utf8")).matchAll(/^#+ (.*)/gm),
      ([, title]) =>
        title.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-"),
    );
  const [readme, ...others] = readPages();
  const broken = [readme, ...others].flatMap(({ name, path, text }) =>
    [...prose(text).matchAll(/(?:\]\(|src(?:set)?=")(?!https:)([^)"]+)/g)]
      .filter(([, link]) => {
        const [file, anchor] = link.split("#");
        const target = file ? join(dirname(path), file) : path;
        return !existsSync(target) ||
          anchor && !anchorsOf(target).includes(anchor);
      }).map(([, link]) => `${name}: ${link}`)
  );
  assert.deepEqual(broken, []);
  const index = readme.text.split("## Manual")[1];
  assert.deepEqual(
    others.map(({ name }) => name)
      .filter((name) => !index.includes(`(docs/${name}.md)`)),
    [],
  );
});

test("a picture comes from the example that names it, or else from the one above", () => {
  const { pictures } = parsePage(
    "page.md",
    [
      "![](pictures/a.svg)",
      '```ts\ntoFile(g, "data.svg")\n```',
      "```sh\ndotloom render -o a.svg\n```",
      "```dot\ngraph {}\n```",
      "![](pictures/b.svg)",
    ].join("\n\n"),
  );
  assert.deepEqual(
    [...pictures].map(([name, { language }]) => [name, language]),
    [["a.svg", "sh"], ["b.svg", "dot"]],
  );
  assert.throws(() => parsePage("page.md", "![](pictures/c.svg)"), /c\.svg/);
});

test("an example in a doc comment must print the results that it claims", () => {
  const [{ code }, ...others] = examplesIn(
    [
      " * ```ts",
      ' * console.log(ids); // ["a", …]',
      " * console.log(dot);",
      " * // graph {",
      " * // }",
      " * console.log(size); // 1",
      " * ```",
      " * ```ts ignore",
      " * open();",
      " * ```",
    ].join("\n"),
  );
  assert.deepEqual(others, []);
  const judge = (...lines) => printsItsResults(code, `${lines.join("\n")}\n`);
  assert.equal(judge("[ 'a', 'b' ]", "graph {}", "1"), true);
  assert.equal(judge("[ 'b', 'a' ]", "graph {}", "1"), false);
  assert.equal(judge("[ 'a', 'b' ]", "digraph {}", "1"), false);
  assert.equal(judge("[ 'a', 'b' ]", "graph {}", "12"), false);
  assert.equal(judge("1", "[ 'a', 'b' ]", "graph {}"), false);
});

test("each public function and method has an example", () => {
  const { exports } = JSON.parse(readFileSync(join(projectDir, "deno.json")));
  const entries = Object.values(exports).map((file) => join(projectDir, file));
  const { stdout } = run(Deno.execPath(), ["doc", "--json", ...entries]);
  const hasExample = ({ jsDoc }) => JSON.stringify(jsDoc ?? "").includes("```");
  const callables = Object.values(JSON.parse(stdout).nodes)
    .flatMap(({ symbols }) => symbols)
    .flatMap(({ name, declarations }) => [
      [name, declarations.filter(({ kind }) => kind === "function")],
      ...Object.entries(Object.groupBy(
        declarations.filter(({ kind }) => kind === "class")
          .flatMap(({ def }) => def.methods ?? [])
          .filter(({ kind, accessibility }) =>
            kind === "method" && !accessibility
          )
          .filter((method) => !method.name.startsWith("[")),
        (method) => `${name}.${method.name}`,
      )),
    ]).filter(([, overloads]) => overloads.length > 0);
  assert.ok(callables.length > 150, `${callables.length} found`);
  assert.deepEqual(
    callables.filter(([, overloads]) => !overloads.some(hasExample))
      .map(([name]) => name),
    [],
  );
});
