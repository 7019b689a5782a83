import assert from "node:assert/strict";
import { test } from "node:test";
import { match } from "../../viewer/graph/match.ts";

const search = (query, ...ids) =>
  match(ids.map((id) => ({ id, label: "" })), query).items.map(({ id }) => id);

test("the whole id comes first, then a file's name, its start, a word and the rest", () => {
  const ranked = [
    "map",
    "x/map",
    "x/map.js",
    "x/mapTo.js",
    "a-map-b-c",
    "a-maps",
    "heatmap",
  ];
  assert.deepEqual(search("map", ...[...ranked, "pam"].reverse()), ranked);
});

test("case and accents do not count, but break a tie", () => {
  assert.deepEqual(search("Zoe", "zoë", "Zoe", "z"), ["Zoe", "zoë"]);
  assert.deepEqual(search("Map", "a/map.js", "b/Map.js"), [
    "b/Map.js",
    "a/map.js",
  ]);
});

test("words match in any order, and scattered letters only if nothing else does", () => {
  assert.deepEqual(search("util path", "path/util.js", "util.js"), [
    "path/util.js",
  ]);
  assert.deepEqual(search("nmf", "NormalModuleFactory"), [
    "NormalModuleFactory",
  ]);
  assert.deepEqual(search("nmf", "NormalModuleFactory", "nmf2"), ["nmf2"]);
  assert.deepEqual(search(".*", "a", "b.*"), ["b.*"]);
});

test("a label matches as an id does", () => {
  const nodes = [{ id: "n1", label: "東京 Tower" }, { id: "n2", label: "" }];
  assert.deepEqual(match(nodes, "東京").items, [nodes[0]]);
});

test("scattered letters are marked as guesses", () => {
  const nodes = [{ id: "lib/loaders/data/cache-hash.js", label: "" }];
  assert.deepEqual(match(nodes, "lodash"), { items: nodes, areGuesses: true });
  assert.equal(match(nodes, "hash").areGuesses, false);
});

test("a path is found as an import, a shell or Windows spells it", () => {
  for (
    const query of [
      "./lib/a.js",
      "../../lib/a.js",
      "lib\\a.js",
      "/home/x/pack/lib/a.js",
    ]
  ) {
    assert.deepEqual(search(query, "pack/lib/a.js", "pack/lib/b.js"), [
      "pack/lib/a.js",
    ], query);
  }
});
