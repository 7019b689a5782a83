import assert from "node:assert/strict";
import { test } from "node:test";
import { factsOf } from "../../adapter/html/facts.ts";
import { toHtml, toSvg } from "../../adapter/mod.ts";
import { overlap } from "../../layout/geometry/boxes.ts";
import { fromDot } from "../../mod.ts";
import { between, feedbackEdges, shortestPath } from "../../query/mod.ts";
import { Graph } from "../../viewer/graph/graph.ts";
import { Drawing } from "../../viewer/pieces/drawing.ts";
import { boxIn } from "../../viewer/pieces/marks.ts";
import { isNode } from "../../viewer/plans/plan.ts";
import { Atlas, SCREEN } from "../../viewer/views/atlas.ts";
import { placeOf } from "../../viewer/views/place.ts";
import { project, tangle } from "./graphs.ts";
import { needs } from "../support/needs.ts";

const PHONE = { width: 366, height: 510 };

async function atlasOf(dot) {
  const svg = await toSvg(dot, { layout: "layered", suppressWarnings: true });
  return new Atlas(new Graph(factsOf(dot)), () => svg);
}

const idsIn = ({ boxes, graph }) =>
  boxes.flatMap(({ group }) => group.nodes.map((node) => graph.ids[node]))
    .sort();

/** Every box is drawn, none covers another, and no number is broken. */
function assertSound({ scene, sketch: { svg } }, what) {
  assert.doesNotMatch(svg, /NaN|Infinity|undefined/, what);
  const drawing = new Drawing(svg);
  const boxes = scene.boxes.map(({ group }) =>
    boxIn(drawing.node(group.id).body)
  );
  boxes.forEach((box, at) => {
    const inner = {
      ...box,
      x: box.x + 1,
      y: box.y + 1,
      width: box.width - 2,
      height: box.height - 2,
    };
    assert.ok(
      !boxes.slice(at + 1).some((other) => overlap(inner, other)),
      what,
    );
  });
}

test(
  "each view of a random graph holds the right nodes, once, with any group open",
  needs("one runtime"),
  async () => {
    for (let seed = 1; seed <= 10; seed++) {
      const dot = tangle(seed), atlas = await atlasOf(dot), { graph } = atlas;
      const seen = fromDot(
        dot.replace(/"[^"]*" -[->] "[^"]*" \[style=invis\];?/g, ""),
      );
      const [from, to] = [graph.ids[0], graph.ids.at(-1)];
      const pairs = [...graph.tails].map((
        tail,
        edge,
      ) => [graph.ids[tail], graph.ids[graph.heads[edge]]]);
      const onWays = between(seen, from, to).allNodes().map(({ id }) => id);
      const closed = graph.facts.clusters.slice(-1).map(({ id }) => id);
      const cases = [
        [placeOf("overview").view, graph.ids],
        [placeOf("around", from).view, [
          from,
          ...pairs.filter((it) => it.includes(from)).flat(),
        ]],
        [{ ...placeOf("between", from, to).view, all: true }, [
          from,
          to,
          ...onWays,
        ]],
        [
          placeOf("cycles").view,
          graph.knots.flat().map((node) => graph.ids[node]),
        ],
        ...closed.length
          ? [[{ ...placeOf("whole").view, toggled: closed }, graph.ids]]
          : [],
      ];
      for (let [view, ids] of cases) {
        for (let depth = 0; view && depth < 3; depth++) {
          const what = `seed ${seed}: ${JSON.stringify(view)}`;
          const leaf = atlas.leafOf(view, seed % 2 ? SCREEN : PHONE);
          assert.deepEqual(idsIn(leaf.scene), [...new Set(ids)].sort(), what);
          assertSound(leaf, what);
          const group = leaf.scene.boxes.findLast(({ group }) => !isNode(group))
            ?.group;
          view = group && view.kind !== "whole" &&
            leaf.scene.toggle(group.id).view;
        }
      }
    }
  },
);

test("a group's ties count every edge that leaves or enters it, drawn or not", async () => {
  const atlas = await atlasOf(project());
  const { scene } = atlas.leafOf(placeOf("overview").view, SCREEN);
  const ties = scene.tiesOf(scene.box("src/ui").nodes);
  const counts = (folder) =>
    ties.filter(({ group }) => group.id.startsWith(`src/${folder}`))
      .reduce(([out, into], tie) => [out + tie.out, into + tie.in], [0, 0]);
  assert.deepEqual(["app", "forms", "store", "util"].map(counts), [
    [0, 43],
    [21, 0],
    [3, 0],
    [22, 0],
  ]);
  assert.equal(scene.edgesOf("src/ui", "src/store").length, 3);
});

test("opening a group keeps the other boxes in their order, and closing it undoes that", async () => {
  const atlas = await atlasOf(project());
  const before = atlas.leafOf(placeOf("overview").view, SCREEN);
  const { view } = before.scene.toggle("src/forms");
  const after = atlas.leafOf(view, SCREEN, before.sketch.arrangement);
  assert.equal(after.scene.boxes.length, before.scene.boxes.length + 21);
  const staying = before.scene.boxes.map(({ group }) => group.id).filter((id) =>
    id !== "src/forms"
  );
  const [was, is] = [before, after].map(({ sketch }) => {
    const drawing = new Drawing(sketch.svg);
    const boxes = staying.map((id) => boxIn(drawing.node(id).body));
    return boxes.flatMap((a) =>
      boxes.flatMap((b) => [a.x + a.width < b.x, a.y + a.height < b.y])
    );
  });
  was.forEach((isBefore, at) => assert.ok(!isBefore || is[at]));
  assert.deepEqual(after.scene.toggle("src/forms").view, before.scene.view);
});

test("a node keeps its shape, colour and link among its neighbours", async () => {
  const atlas = await atlasOf(project());
  const { sketch } = atlas.leafOf(
    placeOf("around", "src/app/main.js").view,
    SCREEN,
  );
  const { body } = new Drawing(sketch.svg).node("src/ui/f3.js");
  assert.match(
    body,
    /<a [^>]*href="#docs".*<ellipse fill="#ff0000".*>f3\.js</s,
  );
});

test("very many neighbours are grouped until they can be read, on a phone too", async () => {
  const atlas = await atlasOf(project());
  for (
    const [id, room] of [["src/util/f0.js", SCREEN], ["src/app/main.js", PHONE]]
  ) {
    const { scene, sketch } = atlas.leafOf(placeOf("around", id).view, room);
    assert.ok(sketch.scale * 14 >= 10, `${sketch.scale}`);
    assert.ok(scene.boxes.some(({ group }) => !isNode(group)));
  }
});

test("the ways between two are the shortest, and the marked edges are those of feedbackEdges", async () => {
  const dot =
    "digraph { a -> { b c } -> d -> a; a -> e -> f -> d; d -> g -> h -> g; h -> h }";
  const atlas = await atlasOf(dot);
  const ways = atlas.leafOf(placeOf("between", "a", "d").view, SCREEN).scene;
  assert.deepEqual(idsIn(ways), ["a", "b", "c", "d"]);
  assert.match(
    ways.plan.caption,
    new RegExp(
      `^2 shortest ways, of ${
        shortestPath(fromDot(dot), "a", "d").length - 1
      } steps`,
    ),
  );
  assert.match(
    atlas.leafOf(placeOf("between", "h", "a").view, SCREEN).scene.plan.caption,
    /no way/,
  );
  const { svg } = atlas.leafOf(placeOf("cycles").view, SCREEN).sketch;
  const marked = svg.matchAll(
    /class="edge feedback" data-tail="(.)" data-head="(.)"/g,
  );
  assert.deepEqual(
    Array.from(marked, ([, tail, head]) => tail + head).sort(),
    feedbackEdges(fromDot(dot)).map(({ tail, head }) => tail + head).sort(),
  );
});

test("among all ways, each box is seen to be on one, however many edges are left out", async () => {
  const atlas = await atlasOf(project('"src/net/f2.js" -> "src/ui/f9.js"'));
  const view = {
    ...placeOf("between", "src/app/main.js", "src/util/f0.js").view,
    all: true,
  };
  const { boxes, links } = atlas.leafOf(view, SCREEN).scene.plan;
  const drawn = links.filter((link) => link.drawn);
  boxes.forEach((_, at) => {
    assert.ok(at === 0 || drawn.some(({ head }) => head === at));
    assert.ok(at === boxes.length - 1 || drawn.some(({ tail }) => tail === at));
  });
});

test("ways lead from any file of one folder to any of another", async () => {
  const atlas = await atlasOf(
    'digraph { "a/1" -> "a/2" -> "b/1" -> "c/1" -> "c/2"; "a/3" -> x }',
  );
  const { view } = placeOf("between", "a", "c");
  assert.deepEqual(idsIn(atlas.leafOf(view, SCREEN).scene), [
    "a/2",
    "b/1",
    "c/1",
  ]);
  assert.equal(
    idsIn(atlas.leafOf({ ...view, all: true }, SCREEN).scene).length,
    5,
  );
});

const firstPicture = (page) => /<main>(.*?)<\/main>/s.exec(page)[1];
const countIn = (svg, kind) => svg.split(`class="${kind}`).length - 1;

test("without scripts, a page of over 100 nodes shows its overview, unless asked", async () => {
  assert.match(
    firstPicture(await toHtml(project())),
    /collapsed" data-id="src\/forms"/,
  );
  assert.equal(
    countIn(firstPicture(await toHtml(project(), { start: "whole" })), "node"),
    133,
  );
  assert.doesNotMatch(
    firstPicture(await toHtml("digraph { a -> b }")),
    /2 nodes/,
  );
  assert.match(
    firstPicture(await toHtml("digraph { a -> b }", { start: "overview" })),
    /2 nodes/,
  );
  await assert.rejects(
    toHtml("digraph {}", { start: "top" }),
    /"overview" or "whole"/,
  );
});

test("a huge graph's page is not laid out, and holds one edge of each look", async () => {
  const side = (name) =>
    Array.from({ length: 230 }, (_, at) => `"${name}/${at}"`).join(" ");
  const page = await toHtml(
    `digraph { {${side("a")}} -> {${
      side("b")
    }}; "a/1" -> z [color=red label=L] }`,
  );
  const facts = JSON.parse(/json">(.*)<\/script>/.exec(page)[1]);
  assert.deepEqual([facts.tails.length, countIn(facts.drawing, "edge")], [
    52_901,
    2,
  ]);
  const atlas = new Atlas(new Graph(facts), () => facts.drawing);
  const leaf = atlas.leafOf(placeOf("around", "z").view, SCREEN);
  assertSound(leaf);
  assert.match(
    new Drawing(leaf.sketch.svg).edge(0).body,
    /stroke="red".*<polygon fill="red".*>L</s,
  );
});

test("ways follow an edge with directed=false both ways, as the queries do", async () => {
  const dot = "digraph { a -> b; c -> b [directed=false]; c -> d; d -> e }";
  const atlas = await atlasOf(dot);
  const { scene } = atlas.leafOf(placeOf("between", "a", "d").view, SCREEN);
  assert.deepEqual(idsIn(scene), ["a", "b", "c", "d"]);
  assert.equal(scene.plan.links.filter(({ drawn }) => drawn).length, 3);
  assert.deepEqual([...atlas.graph.reachOf(0).downstream], [0, 1, 1, 1, 1]);
});
