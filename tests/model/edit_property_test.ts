// Graphviz judges queries and edits on random DOT.
import assert from "node:assert/strict";
import { test } from "node:test";
import { fromDot, HtmlLabel } from "../../mod.ts";
import { meaning } from "../support/graphviz.ts";
import { needs } from "../support/needs.ts";
import { seeded } from "../support/random.ts";
import { randomDot } from "../support/random_dot.ts";

const sources = Array.from(
  { length: 300 },
  (_, seed) => randomDot(seeded(seed)),
);

/** The strings in a line of facts, which is in Python's notation. */
const strings = (line) =>
  (line.match(/'(\\.|[^'\\])*'/g) ?? []).map((quoted) =>
    quoted.slice(1, -1).replace(/\\(.)/g, (_, c) => c === "n" ? "\n" : c)
  );

/** For each source, its nodes, edges and subgraphs as lists of strings. */
async function facts(sources) {
  const graphs = (await meaning(sources.join("\n"))).split(/^graph .*\n/m)
    .slice(1);
  assert.equal(graphs.length, sources.length);
  return graphs.map((graph) => {
    const of = (kind) => graph.match(new RegExp(`^ *${kind} .*`, "gm")) ?? [];
    return {
      nodes: of("node").map(strings),
      edges: of("edge").map(strings),
      members: of("subgraph").filter((line) => !line.includes("subgraph None"))
        .map((line) =>
          strings(
            line.slice(line.lastIndexOf("] [", line.lastIndexOf("] [") - 1)),
          )
        ),
    };
  });
}

function assertAgrees(graph, { nodes, edges }) {
  const ids = (found) => found.map(({ id }) => id).sort();
  for (const [id, ...attributes] of nodes) {
    const heads = edges.filter(([tail]) => tail === id).map((edge) => edge[1]);
    const tails = edges.filter(([, head]) => head === id).map((edge) =>
      edge[0]
    );
    const expected = (side) =>
      [...new Set(graph.directed ? side : [...heads, ...tails])].sort();
    assert.deepEqual(ids(graph.successors(id)), expected(heads), graph.toDot());
    assert.deepEqual(ids(graph.predecessors(id)), expected(tails));
    const ours = Object.entries(graph.effectiveAttributes(id))
      .filter(([key, value]) => value !== "" || key === "label")
      .sort(([a], [b]) => a < b ? -1 : 1)
      .flatMap(([key, value]) =>
        value instanceof HtmlLabel ? [key, "html", value.markup] : [key, value]
      );
    assert.deepEqual(ours, attributes);
    for (const head of heads) assert.ok(graph.existEdge(id, head));
  }
  assert.deepEqual(
    graph.allNodes().map(({ id }) => id),
    nodes.map(([id]) => id),
  );
}

test(
  "queries agree with Graphviz",
  needs("dot", "python3", "one runtime"),
  async () => {
    (await facts(sources)).forEach((known, at) =>
      assertAgrees(fromDot(sources[at]), known)
    );
  },
);

test(
  "removeNode changes nothing but that node",
  needs("dot", "python3", "one runtime"),
  async () => {
    const gone = ["a", "c", "ab"];
    const graphs = sources.map((source) => fromDot(source));
    for (const graph of graphs) {
      for (const id of gone) {
        graph.successors(id);
        graph.removeNode(id);
      }
    }
    const stays = (id) => !gone.includes(id);
    const expected = (await facts(sources)).map((
      { nodes, edges, members },
    ) => ({
      nodes: nodes.filter(([id]) => stays(id)),
      edges: edges.filter(([tail, head]) => stays(tail) && stays(head)),
      members: members.map((ids) => ids.filter(stays)),
    }));
    graphs.forEach((graph, at) => assertAgrees(graph, expected[at]));
    (await facts(graphs.map((graph) => graph.toDot()))).forEach((found, at) =>
      assert.deepEqual(found, expected[at], sources[at])
    );
  },
);

test(
  "queries agree with Graphviz after any edits",
  needs("dot", "python3", "one runtime"),
  async () => {
    const graphs = sources.map((source, seed) => {
      const { pick, times } = seeded(seed);
      const graph = fromDot(source);
      const id = () => pick(["a", "b", "c", "d", "new"]);
      let scopes = [graph];
      let edges = [];
      const edits = [
        (g) => g.node(id(), { color: id() }),
        (g) => g.createNode(id(), { color: id() }),
        (g) => g.node({ shape: id() }),
        (g) => g.attributes.node.delete("color"),
        (g) => edges.push(g.edge([id(), [id(), id()], id()])),
        (g) => scopes.push(g.subgraph(pick(["s", "t", undefined]))),
        (g) => g.removeNode(id()),
        (g) => edges.length && g.removeEdge(pick(edges)),
        (g) => g.removeSubgraph(pick(scopes)),
        (g) => g.getNode(id())?.attributes.set("weight", id()),
        (g) => g.existNode("a") && g.effectiveAttributes("a"),
        (g) => g.successors(id()),
        (g) => g.removeEdge(id(), id()),
        (g) => {
          const edge = g.getEdge(id(), id());
          return edge && g.effectiveAttributes(edge);
        },
        () =>
          [scopes, edges] = [
            [graph, ...graph.allSubgraphs()],
            graph.allEdges(),
          ],
      ];
      times(0, 30, () => pick(edits)(pick([graph, pick(scopes)])));
      return graph;
    });
    const written = graphs.map((graph) => graph.clone().toDot());
    (await facts(written)).forEach((known, at) => {
      assertAgrees(graphs[at], known);
      assert.equal(graphs[at].toDot(), written[at]);
    });
  },
);

test(
  "a change to one edge splits its statement, and keeps the meaning",
  needs("dot", "python3", "one runtime"),
  async () => {
    const graphs = sources.map((source) => fromDot(source));
    for (const graph of graphs) {
      for (const from of graph.allNodes()) {
        for (const to of graph.successors(from)) {
          const before = graph.toDot();
          const edge = graph.getEdge(from, to);
          graph.effectiveAttributes(edge);
          assert.ok(graph.hasEdge(edge) && graph.toDot() === before, before);
          edge.attributes.delete("absent");
          assert.ok(graph.allEdges().includes(edge), before);
          const ends = edge.targets.map(({ id }) => id);
          assert.deepEqual(ends.sort(), [from.id, to.id].sort());
        }
      }
    }
    const expected = await facts(sources);
    (await facts(graphs.map((graph) => graph.toDot()))).forEach((found, at) =>
      assert.deepEqual(found, expected[at], sources[at])
    );
  },
);

test(
  "answers between additions are those of a graph that was never asked",
  needs("one runtime"),
  () => {
    sources.forEach((source, seed) => {
      const { pick, times } = seeded(seed);
      const graph = fromDot(source);
      const id = () =>
        pick(["a", "b", "c", "d", "e", "new", "newer", "newest"]);
      graph.subgraph("added", (g) => g.node({ color: "added" })).node(id());
      const scopes = [graph, ...graph.allSubgraphs()];
      const additions = [
        (g) => g.node(id()),
        (g) => g.createNode(id(), { shape: id() }),
        (g) => g.edge([id(), [id(), id(), id()]]),
      ];
      const answers = (g, [from, to]) => {
        const edge = g.getEdge(from, to);
        return [
          edge && g.effectiveAttributes(edge),
          g.allNodes().map((node) => g.effectiveAttributes(node)),
          g.toDot(),
        ];
      };
      times(20, 20, () => {
        pick(additions)(pick([graph, pick(scopes)]));
        const fresh = graph.clone();
        const ends = [id(), id()];
        assert.deepEqual(answers(graph, ends), answers(fresh, ends), source);
      });
    });
  },
);
