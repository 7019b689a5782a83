import assert from "node:assert/strict";
import { test } from "node:test";
import { fromDot, fromDotAll, toDot } from "../../mod.ts";
import { fromModel, parse, stringify, toModel } from "../../model/ast.ts";
import { assertSameMeaning, systemDot } from "../support/graphviz.ts";
import { corpus, needs } from "../support/needs.ts";
import { seeded } from "../support/random.ts";
import { randomDot } from "../support/random_dot.ts";

const trips = {
  "stringify(parse(x))": (source) => stringify(parse(source)),
  "toDot(fromDot(x))": (source) =>
    fromDotAll(source).map((graph) => toDot(graph)).join("\n"),
};

const randomSources = (count) =>
  Array.from({ length: count }, (_, seed) => randomDot(seeded(seed)));

/** Twenty graphs to a file, as starting the judge is what takes the time. */
const inFiles = (sources) =>
  Array.from(
    { length: sources.length / 20 },
    (_, at) => sources.slice(at * 20, at * 20 + 20).join("\n"),
  );

async function assertTrips(trip, sources) {
  const pairs = sources.map((source) => [source, trip(source)]);
  for (const [, written] of pairs) assert.equal(trip(written), written);
  await assertSameMeaning(pairs);
}

for (const [name, trip] of Object.entries(trips)) {
  test(
    `${name} keeps the meaning of the corpus, and is stable`,
    needs("dot", "python3", "corpus"),
    () => assertTrips(trip, corpus().map(({ bytes }) => bytes)),
  );

  test(
    `${name} keeps the meaning of random DOT, and is stable`,
    needs("dot", "python3", "one runtime"),
    () => assertTrips(trip, inFiles(randomSources(600))),
  );

  test(
    `${name} draws a Latin-1 file the same`,
    needs("dot", "python3", "corpus"),
    () => {
      const files = corpus().filter(({ name }) =>
        /^(Latin1|b34|b56|b60)\./.test(name)
      );
      assert.equal(files.length, 4);
      const drawn = (source) =>
        systemDot(source, "-Tsvg").match(/(?<=>)[^<]*(?=<\/text>)/g);
      for (const { bytes } of files) {
        assert.match(drawn(bytes).join(), /[à-ÿ]/);
        assert.deepEqual(drawn(trip(bytes)), drawn(bytes));
      }
    },
  );
}

test("fromDot is toModel after parse, and toDot is stringify after fromModel", () => {
  for (const source of randomSources(300)) {
    assert.equal(
      stringify(fromModel(toModel(parse(source)))),
      toDot(fromDot(source)),
    );
  }
});

test("clone writes the same DOT as its original", needs("one runtime"), () => {
  for (const source of randomSources(300)) {
    const graph = fromDot(source);
    graph.allNodes()[0]?.attributes.set("color", "gold");
    graph.removeNode("b");
    graph.subgraph("s").edge(["new", "a"]);
    assert.equal(graph.clone().toDot(), graph.toDot());
  }
});
