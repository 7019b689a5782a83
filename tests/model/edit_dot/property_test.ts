// Graphviz judges that `editDot` writes what the edited model means.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import process from "node:process";
import { test } from "node:test";
import { editDot, fromDot, html } from "../../../mod.ts";
import { assertSameMeaning, meaning } from "../../support/graphviz.ts";
import { corpus, needs } from "../../support/needs.ts";
import { seeded } from "../../support/random.ts";
import { randomDot } from "../../support/random_dot.ts";

const FIRST = Number(process.env.SEED ?? 0);

/** Makes up to `most` edits of every kind that the model has. */
function editAtRandom(graph, random, most) {
  const { pick, times, chance } = random;
  const known = graph.allNodes().map(({ id }) => id);
  const id = () =>
    known.length > 0 && chance(0.8)
      ? pick(known)
      : pick(["new", "x y", "edge", "7", "ü"]);
  const key = () => pick(["color", "label", "shape", "weight", "my key"]);
  const value = () => pick(["red", 3, "", 'a "b"\\', "l\nm", html`<i>x</i>`]);
  const comment = () => pick(["note", "two\n*/ lines", undefined]);
  const scopes = [graph, ...graph.allSubgraphs()];
  const link = (g) => {
    const from = id();
    const to = pick(g.successors(from));
    return to && g.getEdge(from, to);
  };
  const holder = (g) =>
    pick([
      () => g.getNode(id())?.attributes,
      () => link(g)?.attributes,
      () => pick(g.allEdges())?.attributes,
      () => g,
      () => g.attributes[pick(["node", "edge", "graph"])],
    ])();
  const edits = [
    ...Array(3).fill((g) => holder(g)?.set(key(), value())),
    (g) => holder(g)?.delete(key()),
    (g) => holder(g)?.clear(),
    (g) => g.node(id(), chance(0.5) ? { [key()]: value() } : undefined),
    (g) => g.createNode(id(), { [key()]: value() }),
    (g) => g.edge([id(), { id: id(), port: "p" }], { [key()]: value() }),
    (g) => g.edge([id(), [id(), id()], id()]),
    (g) => scopes.push(g.subgraph(pick(["s", "cluster_n", undefined]))),
    (g) => g.subgraph({ rank: "same" }).node(id()),
    (g) => g.removeNode(id()),
    (g) => g.removeSubgraph(pick(scopes)),
    (g) => g.allEdges().length > 0 && g.removeEdge(pick(g.allEdges())),
    ...Array(2).fill((g, edge = link(g)) => edge && g.removeEdge(edge)),
    ...Array(2).fill((g, from = id(), to = id() + pick(["", "2"])) =>
      g.hasNode(from) && graph.hasNode(from) && !graph.hasNode(to) &&
      g.renameNode(from, to)
    ),
    (g, moved = pick(graph.allSubgraphs())) => {
      if (!moved || moved === g || moved.hasSubgraph(g)) return;
      if (chance(0.7)) graph.removeSubgraph(moved);
      g.addSubgraph(moved);
    },
    (g, it = pick([g, g.getNode(id()), link(g), holder(g)])) =>
      it && (it.comment = comment()),
    () => graph.strict = !graph.strict,
  ];
  times(1, most, () => pick(edits)(pick([graph, pick(scopes)])));
}

/** The edited source, and the edited model as `toDot` writes it. */
function bothWays(source, seed, most) {
  const graphs = [];
  const edited = editDot(source, (graph) => {
    editAtRandom(graph, seeded(seed), most);
    graphs.push(graph);
  });
  return [edited, graphs.join("\n")];
}

const sources = Array.from(
  { length: 400 },
  (_, seed) => randomDot(seeded(FIRST + seed)),
);

test(
  "random edits of random DOT mean what the model means",
  needs("dot", "python3", "one runtime"),
  async () => {
    const pairs = sources.map((source, at) =>
      bothWays(source, FIRST + at, at % 2 ? 3 : 20)
    );
    const [ours, models] = await Promise.all(
      [0, 1].map(async (side) =>
        (await meaning(pairs.map((pair) => pair[side]).join("\n")))
          .split(/^(?=graph )/m)
      ),
    );
    assert.equal(models.length, sources.length);
    pairs.forEach(([edited]) => fromDot(edited));
    pairs.forEach((pair, at) =>
      assert.equal(
        ours[at],
        models[at],
        [sources[at], ...pair, ours[at], models[at]].join("\n====\n"),
      )
    );
  },
);

test(
  "random edits of the corpus mean what the model means",
  needs("dot", "python3", "corpus"),
  async () => {
    const small = corpus().filter(({ bytes }) => bytes.length < 30_000);
    await assertSameMeaning(
      small.map(({ bytes }, at) => bothWays(bytes, FIRST + at, 8)),
    );
  },
);

test(
  "a source that is only looked at comes back byte for byte",
  needs("corpus"),
  () => {
    const look = (graph) => [graph.allNodes(), graph.allEdges(), graph.toDot()];
    for (const source of sources) assert.equal(editDot(source, look), source);
    for (const { name, bytes } of corpus()) {
      assert.ok(Buffer.from(bytes).equals(editDot(bytes, look)), name);
    }
  },
);

test(
  "a rename changes a node's id, and nothing else",
  needs("dot", "python3", "one runtime"),
  async () => {
    const renamed = sources.map((source) => {
      const graph = fromDot(source);
      graph.node("a");
      graph.node("later");
      const before = graph.toDot();
      graph.renameNode("a", "renamed");
      assert.ok(!graph.hasNode("a"));
      assert.deepEqual(
        graph.successors("renamed").map(({ id }) => id).sort(),
        graph.clone().successors("renamed").map(({ id }) => id).sort(),
      );
      return [before, graph.toDot()];
    });
    const [before, after] = await Promise.all(
      [0, 1].map((side) =>
        meaning(renamed.map((pair) => pair[side]).join("\n"))
      ),
    );
    const unnamed = (facts) => facts.replace(/^graph '\w+'/gm, "graph");
    assert.equal(
      unnamed(after),
      unnamed(before).replaceAll("'a'", "'renamed'"),
    );
  },
);
