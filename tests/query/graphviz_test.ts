// Graphviz's own programs judge the queries, on seeded graphs.
import assert from "node:assert/strict";
import { test } from "node:test";
import { fromDot, fromDotAll } from "../../mod.ts";
import {
  clusterBy,
  collapse,
  components,
  cycles,
  edgesOf,
  filter,
  transitiveReduction,
} from "../../query/mod.ts";
import { assertSameMeaning } from "../support/graphviz.ts";
import { corpus, needs } from "../support/needs.ts";
import { seeded } from "../support/random.ts";
import { randomDot } from "../support/random_dot.ts";
import {
  arrowsOf,
  factsOf,
  idsOf,
  linesOf,
  plainGraphs,
  program,
  read,
  tangledGraphs,
} from "./support.ts";

const sources = tangledGraphs(400);
const sorted = (groups) => groups.map((ids) => ids.toSorted().join()).sort();
const only = (kind, facts) => facts.filter((fact) => fact.kind === kind);

/** Calls `check` with gvpr's facts of each source and of what `query` makes of it. */
function compare(query, check) {
  const graphs = read(sources);
  const texts = graphs.map(String);
  const results = graphs.map(query);
  assert.deepEqual(graphs.map(String), texts);
  const [before, after] = [factsOf(sources), factsOf(results)];
  sources.forEach((source, at) => {
    try {
      check(before[at], after[at], at);
    } catch (error) {
      throw new Error(`${source}\n${results[at]}\n${error.message}`);
    }
  });
}

test(
  "edgesOf finds the edges and attributes that gvpr does",
  needs("dot"),
  () => {
    factsOf(sources).forEach((facts, at) => {
      const ours = edgesOf(fromDot(sources[at])).map((edge) => ({
        kind: "edge",
        names: [edge.tail, edge.head],
        attributes: Object.entries(edge.attributes).filter(([key]) =>
          key !== "key"
        )
          .map((pair) => pair.join("=")).sort().join(" "),
      }));
      assert.deepEqual(
        linesOf(ours),
        linesOf(only("edge", facts)),
        sources[at],
      );
    });
  },
);

test(
  "filter leaves all that stays as gvpr found it",
  needs("dot", "one runtime"),
  () => {
    const stays = (id, at) => (at * 37 + 11 >> "abcdefgh".indexOf(id)) % 3 > 0;
    compare(
      (graph, at) => filter(graph, (id) => stays(id, at)),
      (before, after, at) => {
        const hasNodes = ({ kind, names }) =>
          kind !== "subgraph" || names.length > 1;
        const left = before.flatMap((fact) => {
          const names = fact.names.filter((id) =>
            id.length !== 1 || stays(id, at)
          );
          const isWhole = names.length === fact.names.length;
          if (!hasNodes(fact)) return [];
          return isWhole || fact.kind === "subgraph" && names.length > 1
            ? [{ ...fact, names }]
            : [];
        });
        const isNamed = ({ names }) => names[0] !== "{}";
        assert.deepEqual(
          linesOf(after.filter(hasNodes).filter(isNamed)),
          linesOf(left.filter(isNamed)),
        );
        assert.deepEqual(only("node", after), only("node", left));
      },
    );
  },
);

test(
  "a reduction changes nothing but which edges there are",
  needs("dot", "one runtime"),
  () => {
    compare(transitiveReduction, (before, after) => {
      const rest = (facts) =>
        facts.filter(({ kind, names }) => kind !== "edge" && names[0] !== "{}");
      assert.deepEqual(linesOf(rest(after)), linesOf(rest(before)));
      const edges = linesOf(only("edge", before));
      for (const edge of linesOf(only("edge", after))) {
        assert(edges.includes(edge));
      }
    });
  },
);

test(
  "clusterBy changes no node and no edge",
  needs("dot", "one runtime"),
  () => {
    compare(
      (graph) =>
        clusterBy(graph, (id) => id < "c" ? "x/y" : id < "f" ? "x" : ""),
      (before, after) => {
        const isOld = ({ names }) =>
          !/^(cluster_x|\{\})(\/y)?$/.test(names[0]) &&
          names[0] !== "cluster_x/y";
        assert.deepEqual(
          linesOf(after.filter(isOld)),
          linesOf(before.filter(isOld)),
        );
      },
    );
  },
);

test(
  "collapse counts every edge, and changes no other node",
  needs("dot", "one runtime"),
  () => {
    const groupOf = (id) => id < "c" ? "AB" : id < "f" ? "CDE" : undefined;
    compare((graph) => collapse(graph, groupOf), (before, after) => {
      const isOutside = ({ kind, names }) =>
        /node|edge/.test(kind) && names.every((id) => /^[fgh]$/.test(id));
      assert.deepEqual(
        linesOf(after.filter(isOutside)),
        linesOf(before.filter(isOutside)),
      );
      const pair = (names) =>
        names.map((id) => id.length > 1 ? id : groupOf(id) ?? id).sort().join();
      const expected = only("edge", before).map(({ names }) => pair(names))
        .filter((names) => !/^(AB,AB|CDE,CDE)$/.test(names));
      const counted = only("edge", after).flatMap(({ names, attributes }) =>
        Array(Number(/label=(\d+)/.exec(attributes)?.[1] ?? 1)).fill(
          pair(names),
        )
      );
      assert.deepEqual(counted.sort(), expected.sort());
    });
  },
);

test(
  "a filter that keeps all keeps the meaning of any DOT",
  needs("dot", "python3", "corpus"),
  async () => {
    const texts = [
      ...Array.from({ length: 100 }, (_, seed) => randomDot(seeded(seed))),
      ...corpus().filter(({ bytes }, at) =>
        at % 3 === 0 && bytes.length < 30_000
      )
        .map(({ bytes }) => bytes),
    ];
    const graphs = texts.map((text) => fromDotAll(text)[0]);
    await assertSameMeaning(
      graphs.map((graph) => [String(graph), String(filter(graph, () => true))]),
    );
  },
);

test(
  "the reduction of a DAG has the edges that tred leaves",
  needs("dot"),
  () => {
    const dags = plainGraphs(300, { acyclic: true });
    const theirs = fromDotAll(program("tred", [], dags));
    read(dags).forEach((graph, at) =>
      assert.deepEqual(
        arrowsOf(transitiveReduction(graph)).sort(),
        arrowsOf(theirs[at]).sort(),
        dags[at],
      )
    );
  },
);

test("cycles are the components of sccmap, and the loops", needs("dot"), () => {
  const plain = plainGraphs(300);
  const theirs = fromDotAll(program("sccmap", [], plain));
  for (const graph of read(plain)) {
    // Each graph's components come before a map of them.
    const groups = theirs
      .splice(0, theirs.findIndex(({ id }) => id === "scc_map") + 1)
      .slice(0, -1).map(idsOf);
    for (const { tail, head } of edgesOf(graph)) {
      if (tail === head && !groups.flat().includes(tail)) groups.push([tail]);
    }
    assert.deepEqual(sorted(cycles(graph)), sorted(groups), String(graph));
  }
});

test("components are those of ccomps", needs("dot"), () => {
  const all = [...plainGraphs(100), ...sources.slice(0, 100)];
  const theirs = fromDotAll(program("ccomps", ["-x"], all));
  for (const graph of read(all)) {
    const parts = theirs.filter(({ id }) => id.startsWith(`${graph.id}_`));
    const ours = components(graph);
    // Both kinds of graph are numbered from 0.
    const own = parts.filter((part) =>
      (idsOf(part)[0][0] === "n") === graph.hasNode("n0")
    );
    assert.deepEqual(sorted(ours), sorted(own.map(idsOf)), String(graph));
  }
});
