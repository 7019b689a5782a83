import assert from "node:assert/strict";
import { test } from "node:test";
import { parseArguments } from "../../cli/arguments.ts";
import { QUERY_OPTIONS, readQuery } from "../../cli/query/flags.ts";
import { fromEdges } from "../../query/mod.ts";
import { arrowsOf, idsOf } from "../query/support.ts";
import { inProject } from "./support.ts";

const imports = {
  "src/app.ts": ["src/ui/view.ts", "src/db/index.ts", "lib/log.ts"],
  "src/ui/view.ts": ["src/ui/index.ts", "lib/log.ts"],
  "src/ui/index.ts": ["src/ui/view.ts"],
  "src/db/index.ts": ["lib/log.ts"],
  "src/app.test.ts": ["src/app.ts"],
};

const ask = (line, graph = fromEdges(imports), warn = assert.fail) =>
  readQuery(parseArguments(line.split(" "), QUERY_OPTIONS))(graph, warn);

test("nodes are named by an id, an ending, a glob or a folder", () => {
  for (
    const [word, expected] of [
      ["src/app.ts", "src/app.ts"],
      ["db/index.ts", "src/db/index.ts"],
      ["og.ts", "lib/log.ts"],
      ["src/*", "src/app.ts src/app.test.ts"],
      ["*.test.ts", "src/app.test.ts"],
      ["**/{db,ui}/i*", "src/db/index.ts src/ui/index.ts"],
      ["ui", "src/ui/view.ts src/ui/index.ts"],
    ]
  ) assert.equal(idsOf(ask(`--focus ${word} --depth 0`)).join(" "), expected);
});

test("the flags apply in one order, however they are typed", () => {
  for (
    const [line, expected] of [
      [
        "--focus view.ts --direction in --depth 1 --exclude index.ts",
        "src/app.ts>src/ui/view.ts",
      ],
      ["--between app.ts db", "src/app.ts>src/db/index.ts"],
      ["--between app.ts,db", "src/app.ts>src/db/index.ts"],
      [
        "--reduce --include app.ts --include db --include lib",
        "src/app.ts>src/db/index.ts src/db/index.ts>lib/log.ts",
      ],
      ["--collapse 1", "src>lib"],
      [
        "--cycles",
        "src/ui/view.ts>src/ui/index.ts src/ui/index.ts>src/ui/view.ts",
      ],
      ["--cycles --collapse 2", ""],
    ]
  ) assert.equal(arrowsOf(ask(line)).join(" "), expected, line);
  const clusters = (graph) =>
    graph.allSubgraphs().map(({ id }) => id).join(" ");
  assert.equal(
    clusters(ask("--cluster all --collapse 2")),
    "cluster_src",
  );
  assert.equal(
    clusters(
      ask("--cluster 2 --separator ::", fromEdges([["a::b::c::d", "e"]])),
    ),
    "cluster_a cluster_a/b",
  );
});

test("a question that cannot be answered says why", () => {
  for (
    const [line, message] of [
      ["--focus veiw.ts", /did you mean "src\/ui\/view.ts"/],
      ["--focus index.ts", /ending of 2 ids.*\nsrc\/db\/index.ts/],
      ["--focus log.ts --exclude lib", /is left out by/],
      ["--exclude nothing", /no node matches "nothing"/],
      ["--between log.ts app.ts", /No way leads .* but one leads back/],
      ["--depth 1", /needs --focus/],
      ["--between app.ts", /needs two nodes/],
      ["--collapse 0", /whole number from 1/],
    ]
  ) assert.throws(() => ask(line), message);
});

test("query works in a pipe, draws, and fails on a cycle", () =>
  inProject(
    { "i.json": JSON.stringify(imports) },
    ({ dotloom, shell, read }) => {
      const piped = shell(
        "dotloom query --exclude ui < i.json | dotloom query --cycles --stats --json",
      );
      assert.deepEqual([piped.status, JSON.parse(piped.out).nodes], [0, 0]);
      const found = dotloom("query i.json --cycles -o c.svg");
      assert.equal(found.status, 1);
      assert.match(
        found.err,
        /i.json: error: A cycle: src\/ui\/view.ts -> src\/ui\/index.ts ->/,
      );
      assert.match(read("c.svg"), />src\/ui\/index.ts</);
      assert.equal(dotloom("query i.json -o i.json").status, 2);
      assert.match(
        dotloom("render -Tplain", { input: "a;b\n" }).out,
        /^edge a b/m,
      );
    },
  ));

test("diff tells same, different and could not compare apart", () => {
  const files = {
    "a.gv": "digraph { a -> b -> c }",
    "same.csv": "b,c\na,b\n",
    "b.gv": "digraph { a -> b [color=red]; b -> d }",
    "bad.gv": "digraph { a -> }",
  };
  return inProject(files, ({ dotloom, read }) => {
    const same = dotloom("diff a.gv same.csv");
    assert.deepEqual([same.status, same.out], [0, ""]);
    const { status, out } = dotloom("diff a.gv b.gv -o d.svg");
    assert.deepEqual([status, ...out.trimEnd().split("\n")], [
      1,
      "- node c",
      "+ node d",
      "- edge b -> c",
      "+ edge b -> d",
      "~ edge a -> b: color: (unset) → red",
    ]);
    assert.match(read("d.svg"), /class="node removed"/);
    const json = dotloom("diff - b.gv --json", { input: files["a.gv"] });
    assert.deepEqual(JSON.parse(json.out).edges.changed[0].attributes, {
      color: { before: null, after: "red" },
    });
    const bad = dotloom("diff a.gv bad.gv");
    assert.deepEqual([bad.status, bad.out], [2, ""]);
    assert.match(bad.err, /^bad.gv:1:/);
  });
});
