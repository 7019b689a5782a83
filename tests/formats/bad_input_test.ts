import assert from "node:assert/strict";
import { test } from "node:test";
import { readGraph } from "../../formats/mod.ts";
import { DotSyntaxError, fromDot } from "../../mod.ts";
import { mutate } from "../support/mutate.ts";
import { seeded } from "../support/random.ts";
import { randomFlowchart } from "./random_flowchart.ts";
import { assertRefused, meaningOf } from "./support.ts";
import { needs } from "../support/needs.ts";

const SAMPLES = {
  csv: [
    'Title\nfrom,to,Type,label\na,"b,1",Undirected,"x ""y"""\nb,c,Directed,\n',
    "a;b\nb;c\n",
  ],
  tsv: ['# From\tTo\tSign\n1\t2\t-1\n"3" x\t2\t1\n'],
  edgelist: [
    "% sym\na b 1.5\nb c 2\n",
    "a b {'weight': 1, 'x': (1, None)}\nb c {}\n",
  ],
  markdown: ["# T\n\n| from | to |\n|---|---|\n| `a` | b\\|c |\n"],
  json: [
    '{"a":["b"],"b":[]}',
    '{"from":["a",1],"to":["b",2]}',
    '{"directed":false,"graph":{},"nodes":[{"id":"a"},{"id":1}],"links":[{"source":0,"target":1}]}',
    '{"nodes":[{"id":0}],"adjacency":[[{"id":0}]]}',
    '{"elements":[{"data":{"id":"a","parent":"b"}},{"data":{"source":"a","target":"b"}}]}',
    '{"modules":[{"source":"a","dependencies":[{"resolved":"b"}]}],"summary":{}}',
    '{"name":"a","dependencies":{"b":{"version":"1","dependencies":{"c":{}}}}}',
  ],
  jsonl: ['{"from":"a","to":"b"}\n["b","c",{"x":1}]\n'],
  yaml: [
    "a: &x [b, c]\nb: *x\nc:\n  - a\n",
    "- &e {from: a, to: b}\n- <<: *e\n  to: c\n",
  ],
  graphml: [
    '<graphml><key id="k" attr.name="label"><default>x</default></key><graph><node id="g">' +
    '<graph><node id="a"><data key="k">&lt;</data></node></graph></node>' +
    '<edge source="a" target="g"/></graph></graphml>',
  ],
  mermaid: [
    ...[1, 2, 3].map((seed) => randomFlowchart(seeded(seed))),
    'graph LR\nsubgraph g\na["`**b**`"]\nend\nb-->g\nclick a "u" "t"\nlinkStyle 0 color:red\n',
  ],
};

test(
  "a damaged file gives a graph that survives as DOT, or an error with its place",
  needs("one runtime"),
  () => {
    const random = seeded(1);
    for (const [format, samples] of Object.entries(SAMPLES)) {
      const outcomes = new Set();
      for (let round = 0; round < 150 * samples.length; round++) {
        const text = mutate(random.pick(samples), random);
        let graph;
        try {
          graph = readGraph(text, {
            format: random.pick([format, undefined]),
            onWarning() {},
          });
          outcomes.add("read");
        } catch (error) {
          assert.ok(error instanceof DotSyntaxError, `${text}\n${error.stack}`);
          assert.ok(error.offset <= text.length && error.column >= 1, text);
          outcomes.add("refused");
          continue;
        }
        const ids = (graph) => [...meaningOf(graph).nodes.keys()];
        assert.deepEqual(ids(fromDot(graph.toDot())), ids(graph), text);
      }
      assert.equal(outcomes.size, 2, format);
    }
  },
);

test("every format obeys the limits on size and on elements", () => {
  for (const [format, samples] of Object.entries(SAMPLES)) {
    for (const text of samples) {
      const within = (limits) => () =>
        readGraph(text, { format, onWarning() {}, ...limits });
      within({})();
      assert.throws(within({ maxInputSize: 5 }), /raise the maxInputSize/);
      assert.throws(within({ maxElements: 2 }), /raise the maxElements/);
    }
  }
});

test("what a few lines multiply is counted", () => {
  const many = Array.from({ length: 400 }, (_, at) => `n${at}`).join(" & ");
  const laughs = Array.from(
    { length: 30 },
    (_, at) => `k${at + 1}: &k${at + 1} [*k${at}, *k${at}]`,
  );
  const options = { maxElements: 100_000 };
  assertRefused([
    [`graph TD\n${many} --> ${many}`, 2, /maxElements/, options],
    [`k0: &k0 [a]\n${laughs.join("\n")}`, 16, /maxElements/, options],
  ]);
});

test("nesting is held to its limit, and overflows no stack when that is raised", () => {
  const nested = (depth) => {
    const each = (make) =>
      Array.from({ length: depth }, (_, at) => make(at)).join("");
    return [
      `graph TD\n${each((at) => `subgraph g${at}\n`)}a\n${
        "end\n".repeat(depth)
      }`,
      `<graphml><graph>${
        each((at) => `<node id="g${at}"><graph>`)
      }<node id="a"/>${"</graph></node>".repeat(depth)}</graph></graphml>`,
      `[${
        each((at) => `{"data":{"id":"${at + 1}","parent":"${at}"}},`)
      }{"data":{"id":"a"}}]`,
      `${each((at) => `{"dependencies":{"p${at}":`)}{}${"}}".repeat(depth)}`,
    ];
  };
  for (
    const text of [...nested(1001), `a: ${"[".repeat(50)}${"]".repeat(50)}`]
  ) {
    assert.throws(
      () => readGraph(text, { maxDepth: 20 }),
      /raise the maxDepth/,
    );
  }
  for (const text of nested(10_000)) {
    assert.ok(readGraph(text, { maxDepth: Infinity }).directed);
  }
});
