import assert from "node:assert/strict";

import { test } from "node:test";
import { toSvg } from "../../adapter/mod.ts";
import { fromDot } from "../../mod.ts";
import {
  cycles,
  edgesOf,
  feedbackEdges,
  fromEdges,
  overview,
  shortestPath,
} from "../../query/mod.ts";
import { labelLines } from "../../query/names.ts";
import { GroupTree } from "../../query/overview/group_tree.ts";
import { run } from "../support/graphviz.ts";
import { needs } from "../support/needs.ts";
import { seeded } from "../support/random.ts";
import { arrowsOf, idsOf, plainGraphs, tangledGraphs } from "./support.ts";

const upTo = (count) => [...Array(count).keys()];
const linesOn = ({ graph }, id) => labelLines(id, graph.getNode(id).attributes);
const captionOf = ({ graph }) => labelLines("", graph)[0];
const sizesOf = ({ members }) =>
  Object.fromEntries([...members].map(([id, { length }]) => [id, length]));

/** Folders of so many files, each of which imports the next. */
const filesIn = (folders) =>
  Object.entries(folders).flatMap(([folder, count]) =>
    upTo(count - 1).map((
      at,
    ) => [`${folder}/f${at}.ts`, `${folder}/f${at + 1}.ts`])
  );

/** The height in pixels of the smallest text, in a window of 1280 by 800. */
async function textHeight({ graph }) {
  const svg = await toSvg(graph, { layout: "auto", suppressWarnings: true });
  const [, width, height] = /viewBox="\S+ \S+ (\S+) (\S+)"/.exec(svg);
  const sizes = [...svg.matchAll(/font-size="([\d.]+)"/g)].map((it) => +it[1]);
  return Math.min(...sizes) * Math.min(1280 / width, 800 / height);
}

test("the boxes are the folders, without the path that all share", () => {
  const found = overview(fromEdges([
    ...filesIn({ "app/src/ui": 20, "app/src/db/sql": 15, "app/src/log": 16 }),
    ...upTo(3).map((at) => [`app/src/ui/f${at}.ts`, "app/src/db/sql/f0.ts"]),
  ]));
  assert.deepEqual(sizesOf(found), {
    "app/src/ui": 20,
    "app/src/db/sql": 15,
    "app/src/log": 16,
  });
  assert.deepEqual(linesOn(found, "app/src/db/sql"), ["db/sql", "15 files"]);
  assert.deepEqual(
    edgesOf(found.graph).map((it) => [it.tail, it.head, it.attributes.label]),
    [["app/src/ui", "app/src/db/sql", "3"]],
  );
  assert.equal(captionOf(found), "app: 51 files in 3 boxes");
});

test("clusters come before folders, and paths may be in labels or have dots", () => {
  const nodes = (write) => upTo(60).map(write).join("; ");
  for (
    const [body, expected] of [
      [
        nodes((at) =>
          `subgraph cluster_${at % 3} { label=t${at % 3}; "d${at % 2}/${at}" }`
        ),
        "t0 t1 t2",
      ],
      [nodes((at) => `n${at} [label="src/d${at % 3}/${at}.c"]`), "d0 d1 d2"],
      [nodes((at) => `"org.shop.d${at % 3}.Type${at}"`), "d0 d1 d2"],
      [nodes((at) => `"shop::d${at % 3}::t${at}"`), "d0 d1 d2"],
      [
        nodes((at) => `"//d${at % 3}:a${at}\\n//d${at % 3}:b${at}"`),
        "d0 d1 d2",
      ],
    ]
  ) {
    const found = overview(fromDot(`digraph { ${body} }`));
    const names = [...found.members.keys()].map((id) => linesOn(found, id)[0]);
    assert.equal(names.join(" "), expected);
  }
});

test("a folder that holds most nodes shows its parts, in a frame", () => {
  const found = overview(fromEdges(
    filesIn({ "lib/a": 30, "lib/b": 30, "lib/c": 30, "bin": 5 }),
  ));
  assert.deepEqual([...found.members.keys()], [
    "lib/a",
    "lib/b",
    "lib/c",
    "bin",
  ]);
  const [frame] = found.graph.allSubgraphs();
  assert.deepEqual(labelLines("", frame), ["lib"]);
  assert.deepEqual(idsOf(frame), ["lib/a", "lib/b", "lib/c"]);
});

test("without folders, a hub stands alone and communities are named for their chiefs", () => {
  const { int } = seeded(1);
  const topics = ["audio", "fonts", "mail", "maps", "print", "video"];
  const member = (topic, at) => `${at * 7919 % 997}${topic[1]}${topic[2]}`;
  const found = overview(
    fromEdges(topics.flatMap((topic) =>
      upTo(50).flatMap((at) => [
        [member(topic, at), "libc"],
        [member(topic, at), topic],
        ...upTo(3).map(() => [member(topic, at), member(topic, int(0, 49))]),
      ])
    )),
  );
  assert.deepEqual(linesOn(found, "libc"), ["libc", "used by 300"]);
  const groups = [...found.members].filter(([, ids]) => ids.length > 1);
  assert.equal(groups.length, topics.length);
  for (const [id, ids] of groups) {
    const topic = topics.find((it) => ids.includes(member(it, 0)));
    assert.ok(upTo(50).every((at) => ids.includes(member(topic, at))));
    assert.ok(ids.includes(linesOn(found, id)[0].split(",")[0]));
  }
});

test("what only one node pulls in goes with it, under its name", () => {
  const tools = upTo(8).map((at) => `tool${at}`);
  const found = overview(
    fromEdges(tools.flatMap((tool, at) => [
      ["app", tool],
      ...upTo(7).map((part) => [part < 3 ? tool : `${at}-0`, `${at}-${part}`]),
    ])),
    { maxNodes: 10 },
  );
  assert.deepEqual(sizesOf(found), {
    app: 1,
    ...Object.fromEntries(tools.map((tool) => [`${tool} +7`, 8])),
  });
});

test("the heavy direction sets the layers, and the caption counts what is left out", () => {
  const folders = upTo(10);
  const found = overview(
    fromEdges(
      folders.flatMap((a) =>
        folders.flatMap((b) =>
          upTo(a < b ? 6 : 1).map((at) => [`d${a}/${at}`, `d${b}/${at}`])
        )
      ),
    ),
  );
  const edges = edgesOf(found.graph);
  assert.ok(edges.length >= 9 && edges.length <= 20);
  assert.ok(edges.every(({ tail, head }) => tail < head));
  assert.equal(
    captionOf(found),
    `60 nodes in 10 boxes. ${
      90 - edges.length
    } of 90 edges between boxes are left out.`,
  );
});

test("a box that is used only against the heavy direction does not pass for a start", () => {
  const folders = upTo(10);
  const rows = folders.flatMap((a) =>
    folders.slice(a + 1).flatMap((b) =>
      upTo(6).map((at) => [`d${a}/${at}`, `d${b}/${at}`])
    )
  );
  rows.push(["d5/0", "plugin/0"]);
  for (const at of upTo(6)) rows.push([`plugin/${at}`, `d5/${at}`]);
  const found = overview(fromEdges(rows));
  for (const id of found.members.keys()) {
    assert.ok(shortestPath(found.graph, "d0", id), id);
  }
});

test("a group opens by its id or its name, and so do all around a node", () => {
  const graph = fromEdges(
    filesIn({ "p/ui/a": 12, "p/ui/b": 12, "p/db": 25, "p/log": 25 }),
  );
  const boxes = (...open) => [...overview(graph, { open }).members.keys()];
  assert.deepEqual(boxes("p/ui"), ["p/ui/a", "p/ui/b", "p/db", "p/log"]);
  assert.deepEqual(boxes("ui"), boxes("p/ui"));
  assert.deepEqual(boxes("p"), boxes());
  assert.equal(boxes("ui", "a").length, 15);
  assert.deepEqual(boxes("a/f3.ts"), boxes("ui", "a"));
  assert.throws(() => boxes("loq"), /no group "loq"; did you mean "log"/);
  assert.throws(() => boxes("f3.ts"), /is the ending of 4 paths/);
  assert.throws(() => boxes(1), TypeError);
  assert.throws(() => overview(graph, { maxNodes: 0 }), RangeError);
  assert.throws(
    () => overview(graph, { maxNode: 9 }),
    /did you mean "maxNodes"/,
  );
});

test("a node alone keeps its link and colour, and loses its fields", () => {
  const found = overview(fromDot(`digraph {
    a [shape=record label="<p> user|id|name" URL="u.html" style=filled fillcolor=gold]
    b [label=<<table><tr><td><b>R&amp;D</b></td><td>id</td></tr></table>>]
    edge [dir=back]; a:p -> b; b -> c [style=invis]
  }`));
  assert.deepEqual([linesOn(found, "a"), linesOn(found, "b")], [["user"], [
    "R&D",
  ]]);
  const { attributes } = found.graph.getNode("a");
  assert.deepEqual([attributes.get("URL"), attributes.get("fillcolor")], [
    "u.html",
    "gold",
  ]);
  assert.deepEqual(arrowsOf(found.graph), ["a>b"]);
  assert.equal(edgesOf(found.graph)[0].attributes.dir, "back");
});

test(
  "whatever the ids, each node is in one box, and Graphviz draws it",
  needs("dot", "one runtime"),
  () => {
    const awkward = upTo(60).map((seed) => {
      const { int, pick, string, times } = seeded(seed);
      const names = times(1, 12, () => string(3));
      const ids = times(1, 150, () => times(1, 4, () => pick(names)).join("/"));
      return fromEdges(times(1, 200, () => [pick(ids), pick(ids)]), {
        directed: int(0, 3) > 0,
      });
    });
    const graphs = [
      ...awkward,
      ...tangledGraphs(60).map((it) => fromDot(it)),
      fromDot("graph {}"),
    ];
    const dots = graphs.map((graph, seed) => {
      const maxNodes = [1, 2, 3, 7, 20, 40][seed % 6];
      const closed = overview(graph, { maxNodes });
      assert.ok(closed.members.size <= maxNodes);
      const opened = overview(graph, { maxNodes, open: closed.members.keys() });
      for (const { graph: boxes, members } of [closed, opened]) {
        assert.deepEqual(
          [...members.values()].flat().sort(),
          idsOf(graph).sort(),
        );
        assert.deepEqual(idsOf(boxes).sort(), [...members.keys()].sort());
      }
      return opened.graph.toDot();
    });
    const drawn = run("dot", ["-Tplain", "-q"], dots.join("\n"));
    assert.equal(drawn.stdout.match(/^stop$/gm).length, graphs.length);
  },
);

test(
  "among 10,000 nodes, any is five openings away at most",
  needs("one runtime"),
  () => {
    const { chance, int } = seeded(2);
    const nodes = upTo(10_000);
    const deep = () => chance(0.7) ? `sub/${deep()}` : "";
    for (
      const [idOf, headOf] of [
        [String, (at) => Math.max(at - 1, 0)],
        [String, () => 0],
        [String, (at) => at],
        [String, () => int(0, 9999)],
        [
          (at) => [...at.toString(2).padStart(14, "0")].join("/"),
          (at) => at >> 1,
        ],
        [(at) => `${deep()}f${at}`, () => int(0, 9999)],
      ]
    ) {
      const tree = new GroupTree({
        directed: true,
        ids: nodes.map(idOf),
        tails: nodes,
        heads: nodes.map(headOf),
      });
      let boxes = tree.partsOf(tree.root);
      assert.ok(boxes.every(({ nodes }) => nodes.length < 5000));
      for (let opening = 0; opening < 5; opening++) {
        assert.ok(boxes.every((box) => tree.partsOf(box).length <= 40));
        boxes = boxes.flatMap((box) =>
          box.nodes.length > 1 ? tree.partsOf(box) : box
        );
      }
      assert.equal(boxes.length, nodes.length);
    }
  },
);

test("a long chain is wrapped to fit the screen", async () => {
  const chain = upTo(39).map((at) => [`step ${at}`, `step ${at + 1}`]);
  const found = overview(fromEdges(chain));
  assert.equal(edgesOf(found.graph).length, 39);
  assert.ok(await textHeight(found) >= 10);
});

test("a tangle with long names gets text of 10 pixels, and two edges a box", async () => {
  const { int } = seeded(4);
  for (
    const idOf of [
      (at) => `some-long-package-name-${at % 38}/f${at}.js`,
      (at) => `lib${at}-with-a-rather-long-name`,
    ]
  ) {
    const rows = upTo(3000).map(() => [int(0, 759), int(0, 759)].map(idOf));
    const found = overview(fromEdges(rows));
    assert.ok(await textHeight(found) >= 10);
    assert.ok(edgesOf(found.graph).length <= 2 * found.members.size);
  }
});

test("without the feedback edges no cycle is left, and each closes one", () => {
  for (
    const dot of [...plainGraphs(150), ...plainGraphs(50, { kind: "graph" })]
  ) {
    const graph = fromDot(dot);
    const back = feedbackEdges(graph);
    const rest = edgesOf(graph).map(({ tail, head }) => [tail, head]);
    for (const { tail, head } of back) {
      rest.splice(rest.findIndex(([a, b]) => a === tail && b === head), 1);
    }
    const cyclesIn = (rows) =>
      cycles(fromEdges(rows, { directed: graph.directed }));
    assert.deepEqual(cyclesIn(rest), [], dot);
    for (const { tail, head } of back) {
      assert.notDeepEqual(cyclesIn([...rest, [tail, head]]), [], dot);
    }
  }
});

test("the feedback edges are the few that were planted against a flow", () => {
  const { int } = seeded(3);
  const flow = upTo(3000).map(() => int(0, 489)).map((
    at,
  ) => [at, at + int(1, 10)]);
  const planted = upTo(5).map((at) => [100 * at + 90, 100 * at]);
  assert.deepEqual(
    feedbackEdges(fromEdges([...planted, ...flow])).map((
      it,
    ) => [+it.tail, +it.head]),
    planted,
  );
});
