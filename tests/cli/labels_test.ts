// Graphs whose names are in their labels, and graphs that have been collapsed.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parseArguments } from "../../cli/arguments.ts";
import { diffLines } from "../../cli/query/diff_lines.ts";
import { QUERY_OPTIONS, readQuery } from "../../cli/query/flags.ts";
import { namesIn } from "../../cli/query/names_in.ts";
import { statsLines, statsOf } from "../../cli/query/stats.ts";
import { fromDot } from "../../mod.ts";
import {
  collapse,
  diff,
  edgesOf,
  fromEdges,
  shortestPath,
  transitiveReduction,
} from "../../query/mod.ts";
import { arrowsOf, idsOf, plainGraphs } from "../query/support.ts";
import { seeded } from "../support/random.ts";
import { inProject } from "./support.ts";

const textOf = (name) =>
  readFileSync(new URL(`labels/${name}`, import.meta.url), "utf8");
const read = (name) => fromDot(textOf(name));
const ask = (line, graph) =>
  readQuery(parseArguments(line.split(" "), QUERY_OPTIONS))(graph, assert.fail);
const changes = (before, after, options) =>
  diffLines(diff(fromDot(before), fromDot(after), options), ["nodes", "edges"]);

test("where no id fits a word, the labels are tried", () => {
  for (
    const [file, line, expected] of [
      ["cmake.gv", "--focus glaze --direction in", "glaze kiln kiln_test"],
      ["ninja.gv", "--include src/[ab].c", "src/a.c src/b.c"],
      ["terraform.gv", "--include aws_subnet.?", "aws_subnet.a aws_subnet.b"],
    ]
  ) {
    const names = [...namesIn(ask(line, read(file))).values()];
    assert.equal(names.sort().join(" "), expected);
  }
  assert.throws(() => ask("--focus glase", read("cmake.gv")), /mean "glaze"/);
});

test("the figures name nodes by their labels, and keep their ids", () => {
  const stats = statsOf(read("ninja.gv"));
  assert.doesNotMatch(statsLines(stats).join("\n"), /0x/);
  assert.deepEqual(stats.hubs.out[0], {
    id: "0x560c2166b870",
    name: "libclay.a",
    edges: 8,
  });
});

test("folders are in the first line of an id, or else in the labels", () => {
  assert.deepEqual(
    idsOf(ask("--collapse 2", read("bazel.gv"))),
    ["//shop:app", "//shop:main.cc", "//lib", "@zlib"],
  );
  assert.ok(ask("--collapse 1", read("ninja.gv")).getNode("CMakeFiles"));
});

test("two dumps of one build are the same, and a change is told by its labels", () => {
  const [first, second] = ["ninja.gv", "ninja-again.gv"].map(textOf);
  assert.deepEqual(changes(first, second), []);
  assert.equal(changes(first, second, { by: "id" }).length, 158);
  assert.deepEqual(changes(first, second.replace("src/a.c", "src/z.c")), [
    "- node src/a.c",
    "+ node src/z.c",
    "- edge src/a.c -> C_COMPILER__clay_",
    "+ edge src/z.c -> C_COMPILER__clay_",
  ]);
});

test("numbers that have shifted are no change, but names that someone chose are", () => {
  const before =
    "digraph { n0 [label=a]; n1 [label=b]; n2 [label=c]; n0 -> n1 -> n2 }";
  assert.deepEqual(
    changes(before, "digraph { n0 [label=b]; n1 [label=c]; n0 -> n1 }"),
    ["- node a", "- edge a -> b"],
  );
  assert.deepEqual(changes(before, before.replace("=c", "=d")), [
    "~ node d: label: c → d",
  ]);
  const [old, now] = ["web", "www"].map((id) => `digraph { ${id} [label=W] }`);
  assert.deepEqual(changes(old, now), ["- node web", "+ node www"]);
  assert.deepEqual(changes(old, now, { by: "label" }), []);
  assert.throws(() => changes(old, now, { by: "name" }), RangeError);
});

test("--reduce keeps the heavy direction, and all that each folder reached", () => {
  const imports = fromEdges(JSON.parse(textOf("reduce.json")));
  assert.deepEqual(
    edgesOf(ask("--collapse 1 --reduce", imports))
      .map(({ tail, head, attributes }) => [tail, head, attributes.constraint]),
    [["app", "lib", undefined], ["app", "util", undefined], [
      "lib",
      "util",
      undefined,
    ], ["util", "app", false]],
  );
  plainGraphs(100).forEach((dot, seed) => {
    const { int } = seeded(seed);
    const folders = collapse(fromDot(dot), () => `d${int(0, 4)}`);
    const reduced = transitiveReduction(folders);
    const counts = new Map(
      edgesOf(folders).map((
        { tail, head, attributes },
      ) => [`${tail}>${head}`, Number(attributes.label ?? 1)]),
    );
    const kept = arrowsOf(reduced);
    for (const { tail, head } of edgesOf(folders)) {
      const [arrow, reverse] = [`${tail}>${head}`, `${head}>${tail}`];
      assert.ok(shortestPath(reduced, tail, head), dot);
      if (kept.includes(reverse) && counts.get(reverse) < counts.get(arrow)) {
        assert.ok(kept.includes(arrow), dot);
      }
    }
  });
});

test("diff compares folders, and says how their counts changed", () =>
  inProject({
    "old.json": '{ "ui/a.ts": ["db/x.ts"] }',
    "new.json": '{ "ui/a.ts": ["db/x.ts", "db/y.ts"] }',
  }, async ({ dotloom, read }) => {
    const { out } = await dotloom("diff old.json new.json --collapse 1");
    assert.equal(
      out,
      "~ node db: 1 → 2 files\n~ edge ui -> db: 1 → 2 imports\n",
    );
    await dotloom("diff old.json new.json --cluster 1 -o both.gv");
    assert.deepEqual(
      fromDot(read("both.gv")).allSubgraphs().map(({ id }) => id).filter(
        Boolean,
      ),
      ["cluster_ui", "cluster_db"],
    );
  }));

test("--overview comes last, and takes --max-nodes and --open", () => {
  const graph = fromEdges({ "ui/a": ["ui/b", "db/x"], "ui/b": ["db/y", "z"] });
  const line = "--overview --max-nodes 2 --exclude z";
  assert.deepEqual(arrowsOf(ask(line, graph)), ["ui>db"]);
  assert.deepEqual(arrowsOf(ask(`${line} --open db`, graph)), [
    "ui>db/x",
    "ui>db/y",
  ]);
  assert.throws(() => ask("--open db", graph), /--open needs --overview/);
  assert.throws(() => ask("--overview --max-nodes 0", graph), /from 1/);
});
