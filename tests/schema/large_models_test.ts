// The options that make a large model readable.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  fromJsonSchema,
  neighborhoodGraph,
  scopeGraph,
} from "../../schema/mod.ts";
import { documentOf, ref } from "./support.ts";

const expandStructs = true;
const idsOf = (graph) => graph.allNodes().map(({ id }) => id).sort();
const edgesOf = (graph) =>
  graph.edges.map(({ targets }) => targets.map(({ id }) => id).join(">"))
    .sort();
const wordsOf = (graph, id) => {
  const label = graph.getNode(id).get("label");
  return label.markup?.match(/(?<=>)[^<]+/g).join().replace("&#93;", "]") ??
    label;
};

const cluster = fromJsonSchema(documentOf({
  "k8s.core.v1.Pod": ["k8s.meta.Meta", "k8s.core.v1.Event"],
  "k8s.core.v1.StaticPod": ["k8s.meta.Meta"],
  "k8s.core.v1.Event": ["k8s.meta.Meta"],
  "k8s.events.v1.Event": [],
  "k8s.meta.Meta": ["k8s.meta.Owner", "k8s.meta.Meta"],
  "k8s.meta.Owner": [],
}));

test("a short name is the shortest ending that no other type has, and ids stay", () => {
  const graph = scopeGraph(cluster, { shortNames: true });
  assert.deepEqual(
    [...cluster.types.keys()].map((id) => wordsOf(graph, id)),
    ["Pod", "StaticPod", "core.v1.Event", "events.v1.Event", "Meta", "Owner"],
  );
  assert.equal(
    wordsOf(
      scopeGraph(cluster, { shortNames: true, expandStructs }),
      "k8s.core.v1.Pod",
    ),
    "Pod,f0?,Meta,f1?,core.v1.Event",
  );
  const odd = ["a.Page[b.Pet]", "v1.2", "Tag", "old.Tag", "geo::Point"];
  const scope = fromJsonSchema(
    documentOf(Object.fromEntries(odd.map((id) => [id, []]))),
  );
  const short = scopeGraph(scope, { shortNames: true });
  assert.deepEqual(
    odd.map((id) => wordsOf(short, id)),
    ["Page[b.Pet]", "v1.2", "Tag", "old.Tag", "Point"],
  );
});

test("a focus or a root may be an ending, if only one type has it", () => {
  const around = (name) =>
    idsOf(neighborhoodGraph(cluster, name, { depth: 0 }));
  assert.deepEqual(around("Pod"), ["k8s.core.v1.Pod"]);
  assert.deepEqual(around("ticPod"), ["k8s.core.v1.StaticPod"]);
  assert.deepEqual(around("events.v1.Event"), ["k8s.events.v1.Event"]);
  assert.throws(() => around("Event"), {
    name: "RangeError",
    message: /ending of 2 types: "k8s.core.v1.Event", "k8s.events.v1.Event"/,
  });
  assert.throws(() => around("Ownr"), /nearest are "k8s.meta.Owner"/);
  const ranked = scopeGraph(cluster, { ranked: true, rootNodes: ["Pod"] });
  assert.deepEqual(idsOf(ranked.subgraphs[0]), ["k8s.core.v1.Pod"]);
});

test("an excluded type has no box, and no way leads through it", () => {
  const options = { exclude: ["Meta"], depth: Infinity, expandStructs };
  const graph = neighborhoodGraph(cluster, "Pod", options);
  assert.deepEqual(edgesOf(graph), ["k8s.core.v1.Pod>k8s.core.v1.Event"]);
  assert.equal(idsOf(graph).length, 2);
  assert.match(wordsOf(graph, "k8s.core.v1.Pod"), /k8s\.meta\.Meta/);
  assert.equal(idsOf(neighborhoodGraph(cluster, "Meta", options)).length, 5);

  const left = (options) => idsOf(scopeGraph(cluster, options)).length;
  assert.equal(left({ exclude: ["*.meta.*"] }), 4);
  assert.equal(left({ exclude: ["k8s.core.*Pod", "Owner"] }), 3);
  assert.deepEqual([2, 3].map((maxUsers) => left({ maxUsers })), [5, 6]);
  assert.throws(
    () => left({ exclude: ["*Job"] }),
    /exclusion "\*Job" is no type/,
  );
  assert.throws(() => left({ exclude: "Meta" }), /exclude must be an array/);
  assert.throws(() => left({ maxUsers: -1 }), /maxUsers must be/);
});

test("an alias of one line is spelled where it is used, and its edges move there", () => {
  const scope = fromJsonSchema({
    $defs: {
      Owner: {
        properties: { since: ref("Time"), pets: ref("All"), kin: ref("Tree") },
      },
      Time: { type: "string", format: "date" },
      All: { allOf: [ref("Pets")] },
      Pets: { items: ref("Pet") },
      Pet: { properties: { kind: ref("Kind") } },
      Kind: { enum: ["cat", "dog"] },
      Tree: { items: ref("Tree") },
      Unused: { type: "string" },
    },
  });
  const options = { inlineAliases: true, expandStructs };
  const graph = scopeGraph(scope, options);
  assert.deepEqual(idsOf(graph), ["Kind", "Owner", "Pet", "Tree", "Unused"]);
  assert.deepEqual(edgesOf(graph), [
    "Owner>Pet",
    "Owner>Tree",
    "Pet>Kind",
    "Tree>Tree",
  ]);
  assert.equal(
    wordsOf(graph, "Owner"),
    "Owner,since?,string (date),pets?,Pet[],kin?,Tree",
  );
  assert.deepEqual(idsOf(neighborhoodGraph(scope, "Time", options)), [
    "Owner",
    "Time",
  ]);
  assert.equal(idsOf(scopeGraph(scope)).length, 8);
});

test("aliases of aliases neither multiply nor overflow the stack", () => {
  const $defs = { A20000: { type: "string" } };
  for (let at = 0; at < 20_000; at++) {
    const next = ref(`A${at + 1}`);
    $defs[`A${at}`] = at < 100 ? { prefixItems: [next, next] } : next;
  }
  const graph = scopeGraph(fromJsonSchema({ $defs }), { inlineAliases: true });
  assert.ok(graph.nodes.length > 10 && graph.nodes.length < 100);
});

test("a cut table keeps its required fields and its null", () => {
  const fields = (count, schema) =>
    Object.fromEntries(
      Array.from({ length: count }, (_, at) => [`f${at}`, { ...schema }]),
    );
  const cut = (Near) => {
    const scope = fromJsonSchema({
      $defs: { Focus: { items: ref("Near") }, Near },
    });
    return wordsOf(
      neighborhoodGraph(scope, "Focus", { expandStructs }),
      "Near",
    );
  };
  for (const schema of [{}, ref("Focus")]) {
    const properties = { ...fields(30, schema), name: { type: "string" } };
    assert.match(cut({ properties, required: ["name"] }), /,name,string/);
  }
  const nullable = (count) =>
    cut({ properties: fields(count), nullable: true });
  assert.match(nullable(16), /f15\?,any,or,null$/);
  assert.match(nullable(20), /f15\?,any,… 4 more,or,null$/);
});
