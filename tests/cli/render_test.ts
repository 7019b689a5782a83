import assert from "node:assert/strict";
import { once } from "node:events";
import { linkSync, mkdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { test } from "node:test";
import { toBytes, toSvg } from "../../adapter/mod.ts";
import { needs } from "../support/needs.ts";
import { inProject, needsPython, slowGraph, until } from "./support.ts";

const plan = "digraph { sow -> reap }";
const square = (fill) =>
  `<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20">
    <rect width="20" height="20" fill="${fill}"/></svg>`;

test("render draws what the library draws, from dot's spellings", () =>
  inProject({ "plan.gv": plan }, async ({ dotloom, read }) => {
    assert.equal(dotloom("render", { input: plan }).out, await toSvg(plan));
    const { bytes, err } = dotloom(
      "render -Tpng -Kcirco -Gdpi=50 -N shape=box -Elabel=a=b -Nregular plan.gv",
    );
    const expected = await toBytes(plan, {
      format: "png",
      layout: "circo",
      attributes: {
        graph: { dpi: 50 },
        node: { shape: "box", regular: true },
        edge: { label: "a=b" },
      },
    });
    assert.deepEqual([new Uint8Array(bytes), err], [expected, ""]);
    assert.equal(dotloom("render plan.gv -onew/p.PNG -o p.json").status, 0);
    assert.equal(read("new/p.PNG").slice(1, 4), "PNG");
    assert.equal(JSON.parse(read("p.json")).objects[1].name, "reap");
  }));

test("render draws each good file, and leaves a bad one's picture", () => {
  const files = {
    "docs/bad.gv": "digraph {\n  a -> ;\n}",
    "docs/bad.svg": "old",
    "docs/deep/plan.dot": plan,
    "docs/two.gv": "graph { one }\ngraph { two }",
    "docs/node_modules/not.gv": plan,
  };
  return inProject(files, ({ dotloom, read, list }) => {
    const { status, out, err } = dotloom("render docs gone.gv");
    assert.deepEqual([status, out], [1, ""]);
    assert.match(err, /^docs\/bad\.gv:2:8: error: .*\n {2}2 \| {3}a -> ;\n/);
    assert.match(err, /^gone\.gv: error: No such file$/m);
    assert.equal(read("docs/bad.svg"), "old");
    assert.match(read("docs/deep/plan.svg"), />reap</);
    assert.match(read("docs/two.svg"), />one</);
    assert.match(read("docs/two.2.svg"), />two</);
    assert.deepEqual(list("docs/node_modules"), ["not.gv"]);
    dotloom("render docs/two.gv -Tplain -Tjson -o out");
    assert.deepEqual(list("out"), [
      "two.2.json",
      "two.2.plain",
      "two.json",
      "two.plain",
    ]);
  });
});

test("render prints several graphs as text, but not as PNG", () =>
  inProject({}, ({ dotloom }) => {
    const input = "graph { a }\ngraph { b }";
    assert.equal(
      dotloom("render -Tplain", { input }).out.match(/^stop$/gm).length,
      2,
    );
    const { status, out, err } = dotloom("render -Tpng", { input });
    assert.deepEqual([status, out], [1, ""]);
    assert.match(err, /holds one png/);
    const broken = `${input}\n\ngraph { c [label=<<b>x</i>>] }`;
    assert.match(
      dotloom("render -Tplain", { input: broken }).err,
      /^<stdin>:4: error/m,
    );
  }));

test("render finds images beside the file, or where it is told", () => {
  const files = {
    "docs/near.gv": 'graph { a [image="near.svg"] }',
    "docs/near.svg": square("red"),
    "docs/far.gv": 'graph { a [image="../art/far.svg"] }',
    "art/far.svg": square("blue"),
  };
  return inProject(files, ({ dotloom, read }) => {
    assert.ok(dotloom("render docs/near.gv").out.includes(btoa(square("red"))));
    assert.match(
      dotloom("render docs/far.gv").err,
      /outside the images folder/,
    );
    const { out } = dotloom("render docs/far.gv --images art");
    assert.ok(out.includes(btoa(square("blue"))));
    assert.match(dotloom("render docs/near.gv -O").err, /overwrite its input/);
    assert.equal(read("docs/near.svg"), square("red"));
  });
});

test("render overwrites no input, by any name, and no other output", () => {
  const files = {
    "a.gv": plan,
    "sub/a.gv": plan,
    "b.gv": plan + plan,
    "b.2.gv": plan,
  };
  return inProject(files, ({ shell, path, read, list }) => {
    symlinkSync("a.gv", path("soft.svg"));
    linkSync(path("a.gv"), path("hard.svg"));
    const before = list();
    for (
      const line of [
        "a.gv -o soft.svg",
        "a.gv -o hard.svg",
        "a.gv -O -Tgv",
        "-o a.gv < a.gv",
        "a.gv >> a.gv",
        "a.gv sub/a.gv -o out",
        "a.gv b.gv -o one.svg",
      ]
    ) assert.equal(shell(`dotloom render ${line}`).status, 2, line);
    assert.deepEqual([read("a.gv"), list()], [plan, before]);
    const { status, err } = shell("dotloom render b.gv b.2.gv");
    assert.equal(status, 1);
    assert.match(err, /Both b\.2\.gv and graph 2 of b\.gv would be written/);
  });
});

test("render --timeout gives up on one graph, and draws the rest", () =>
  inProject({ "a.gv": slowGraph, "b.gv": plan }, ({ dotloom, list }) => {
    const { status, err } = dotloom("render a.gv b.gv --timeout 4");
    assert.equal(status, 1);
    assert.match(err, /^a\.gv: error: .*timeout of 4000 ms.*"auto".*\n$/);
    assert.deepEqual(list(), ["a.gv", "b.gv", "b.svg"]);
  }));

test(
  "render uses the installed Graphviz for PDF",
  needs("dot"),
  () =>
    inProject({}, ({ dotloom }) => {
      assert.match(dotloom("render -Tpdf", { input: plan }).out, /^%PDF/);
    }),
);

test(
  "render shows a terminal progress, and no binary",
  needsPython,
  () =>
    inProject({ "a.gv": plan, "b.gv": plan }, ({ onTerminal }) => {
      const refused = onTerminal("render a.gv -Tpng");
      assert.equal(refused.status, 2);
      assert.match(refused.out, /A terminal cannot show png/);
      assert.match(
        onTerminal("render a.gv b.gv").out,
        /\[2\/2\] b\.gv.*Wrote b\.svg/s,
      );
      assert.match(onTerminal("render").out, /No input/);
    }),
);

test("render -K takes layered and auto", () =>
  inProject({ "a.gv": plan }, async ({ dotloom }) => {
    for (const layout of ["layered", "auto"]) {
      const { out } = dotloom(`render a.gv -K ${layout}`);
      assert.equal(out, await toSvg(plan, { layout }));
    }
  }));

test(
  "on a long wait for dot, the progress line names auto",
  needsPython,
  () =>
    inProject({ "a.gv": slowGraph }, ({ onTerminal }) => {
      const { out } = onTerminal("render a.gv -o a.svg --timeout 3");
      assert.match(out, /Slow\? Try -K auto\. a\.gv/);
    }),
);

test("render --watch follows edits, mistakes, slow graphs and images", () =>
  inProject({ "a.gv": plan, "i.svg": square("red") }, async (project) => {
    const { start, read, write, path } = project;
    const child = start("render a.gv --watch");
    let log = "";
    child.stderr.on("data", (chunk) => log += chunk);
    try {
      await until(() => read("a.svg").includes(">reap<"));
      write("a.gv", "digraph { a -> }");
      await until(() => log.includes("a.gv:1:16: error"));
      write("a.gv", slowGraph);
      await new Promise((resolve) => setTimeout(resolve, 700));
      write("saved", 'graph { a [image="i.svg"] }');
      renameSync(path("saved"), path("a.gv"));
      await until(() => read("a.svg").includes(btoa(square("red"))));
      write("i.svg", square("blue"));
      await until(() => read("a.svg").includes(btoa(square("blue"))));
    } finally {
      child.kill("SIGINT");
      await once(child, "close");
    }
  }));

test("render --watch draws files that are made later, and not its own", () =>
  inProject(
    { "docs/notes.txt": "" },
    async ({ start, read, write, list, path }) => {
      const child = start("render docs --watch -Tsvg -Tdot");
      let log = "";
      child.stderr.on("data", (chunk) => log += chunk);
      try {
        await until(() => log.includes("Watching 0 files"));
        write("docs/a.gv", plan);
        await until(() => read("docs/a.dot").includes("reap"));
        mkdirSync(path("docs/api"));
        write("docs/api/b.gv", "graph { late }");
        await until(() => read("docs/api/b.svg").includes(">late<"));
        rmSync(path("docs/a.gv"));
        write("docs/api/b.gv", "graph { later }");
        await until(() => read("docs/api/b.svg").includes(">later<"));
        assert.doesNotMatch(log, /error/);
        assert.deepEqual(list("docs"), ["a.dot", "a.svg", "api", "notes.txt"]);
      } finally {
        child.kill("SIGINT");
        await once(child, "close");
      }
    },
  ));

test("render keeps the tree of a folder under -o", () => {
  const files = { "docs/a.gv": plan, "docs/api/a.gv": plan, "x/b.gv": plan };
  return inProject(files, ({ dotloom, list }) => {
    assert.equal(dotloom("render docs x/b.gv -o out/").status, 0);
    assert.deepEqual(list("out"), ["a.svg", "api", "b.svg"]);
    assert.deepEqual(list("out/api"), ["a.svg"]);
  });
});
