import assert from "node:assert/strict";
import { test } from "node:test";
import kaolin from "kaolin";
import { toSvg } from "../../adapter/mod.ts";
import { toDot } from "../../mod.ts";
import {
  dotFormatForNeighborhood,
  dotFormatForScope,
  fromJsonSchema,
  neighborhoodGraph,
  scopeGraph,
} from "../../schema/mod.ts";
import { needs } from "../support/needs.ts";
import { AWKWARD, seeded } from "../support/random.ts";
import { documentOf, quietDot, ref, STYLES } from "./support.ts";

const scopeOf = (uses) => fromJsonSchema(documentOf(uses));
const idsOf = (graph) => [...graph.allNodes()].map(({ id }) => id).sort();
const expandStructs = true;

/** What Graphviz draws: nodes by name, with their words, and edges. */
function drawing(source) {
  const { objects, edges = [] } = JSON.parse(quietDot(source, "-Tjson"));
  const texts = (one) => (one._ldraw_ ?? []).filter(({ op }) => op === "T");
  const nodes = objects.filter(({ pos }) => pos).map((node) => [node.name, {
    ...node,
    y: +node.pos.split(",")[1],
    texts: texts(node),
    words: texts(node).map(({ text }) => text),
  }]);
  return {
    nodes: Object.fromEntries(nodes),
    edges: edges.map((edge) => ({
      ...edge,
      link: `${objects[edge.tail].name}>${objects[edge.head].name}`,
      start: edge._draw_.find(({ op }) => op === "b").points[0],
    })),
  };
}

/** The words and the tooltips of an SVG. */
function wordsOf(svg) {
  const named = { amp: "&", lt: "<", gt: ">", quot: '"' };
  const all = (pattern) =>
    [...svg.matchAll(pattern)].map(([, markup]) =>
      markup.replace(
        /&(?:#(\d+)|(\w+));/g,
        (_, code, name) => code ? String.fromCodePoint(+code) : named[name],
      ).replaceAll("\u00a0", " ")
    );
  return {
    words: all(/<text[^>]*>([^<]*)</g),
    tooltips: all(/xlink:title="([^"]*)"/g),
  };
}

const chain = scopeOf({
  Top: ["Up"],
  Up: ["Focus", "Down", "Cousin"],
  Focus: ["Down"],
  Down: ["Bottom"],
  Bottom: [],
  Cousin: [],
});

test("neighborhoodGraph goes as many hops up and down as its depth", () => {
  const at = (depth) => idsOf(neighborhoodGraph(chain, "Focus", { depth }));
  assert.deepEqual(at(0), ["Focus"]);
  assert.deepEqual(at(undefined), ["Down", "Focus", "Up"]);
  assert.deepEqual(at(2), ["Bottom", "Down", "Focus", "Top", "Up"]);
  assert.deepEqual(at(Infinity), at(2));
  for (const depth of [-1, 1.5, NaN, "2"]) {
    assert.throws(() => at(depth), /depth must be a whole number/);
  }
});

test(
  "dotFormatForNeighborhood marks the focus, and fades the edges that pass it by",
  needs("dot"),
  () => {
    const { nodes, edges } = drawing(dotFormatForNeighborhood(chain, "Focus"));
    assert.equal(nodes.Up.fillcolor, nodes.Down.fillcolor);
    assert.notEqual(nodes.Up.fillcolor, nodes.Focus.fillcolor);
    const colors = Object.fromEntries(
      edges.map((one) => [one.link, one.color]),
    );
    assert.equal(edges.length, 3);
    assert.equal(colors["Up>Focus"], colors["Focus>Down"]);
    assert.notEqual(colors["Up>Focus"], colors["Up>Down"]);
  },
);

test("the diagrams name the types nearest to an unknown focus or root", () => {
  assert.throws(() => neighborhoodGraph(chain, "cusin"), /are "Cousin"/);
  assert.throws(() => scopeGraph(chain, { rootNodes: ["Tp"] }), /are "Top"/);
  assert.throws(
    () => neighborhoodGraph(fromJsonSchema({ openapi: "3.1.0" }), "A"),
    /it has no types/,
  );
});

test("scopeGraph returns a model to restyle, and ranked alone changes nothing", () => {
  const graph = scopeGraph(chain);
  assert.equal(toDot(graph), dotFormatForScope(chain, { ranked: true }));
  graph.getNode("Up").attributes.set("fillcolor", "gold");
  assert.match(toDot(graph), /gold/);
});

test(
  "an edge leaves from the row of its field, and optional fields are marked",
  needs("dot"),
  () => {
    const scope = fromJsonSchema({
      $defs: {
        A: {
          required: ["first"],
          properties: {
            first: ref("B"),
            plain: { type: ["string", "null"] },
            inner: { items: { properties: { deep: { items: ref("C") } } } },
          },
        },
        B: {},
        C: {},
      },
    });
    for (const ranked of [false, true]) {
      const { nodes, edges } = drawing(
        dotFormatForScope(scope, { expandStructs, ranked, rootNodes: ["A"] }),
      );
      assert.deepEqual(
        nodes.A.words.map((word) => word.trim()).join(),
        "A,first,B,plain?,string | null,inner?,object[],deep?,C[]",
      );
      const rows = edges.map(({ start }) =>
        nodes.A.texts.findLast(({ pt }) => Math.abs(pt[1] - start[1]) < 8).text
      );
      assert.deepEqual(rows, ["B", "C[]"]);
    }
  },
);

test(
  "fields, inheritance and alternatives look different, in Kaolin too",
  needs("dot"),
  () => {
    const { core, createScope } = kaolin;
    const scope = createScope();
    const base = scope.newType("Base", core.laxStruct({}));
    scope.newType("Holder", core.strictStruct({ base }));
    scope.newType("Heir", core.intersection(base, core.laxStruct({})));
    scope.newType("Choice", core.alternatives(base, core.enum("a", "b")));
    for (const style of STYLES) {
      const { edges } = drawing(dotFormatForScope(scope, style));
      const looks = edges.map((one) => [one.link, one.arrowhead, one.style]);
      assert.deepEqual(looks.map((look) => look.join(" ").trim()).sort(), [
        "Choice>Base vee dashed",
        "Heir>Base empty",
        "Holder>Base",
      ]);
    }
  },
);

test(
  "long enums and the tables of neighbours are cut short, but no edge is",
  needs("dot"),
  () => {
    const many = Array.from({ length: 40 }, (_, index) => `v${index}`);
    const wide = (last) => ({
      properties: {
        ...Object.fromEntries(many.map((name) => [name, {}])),
        last,
      },
    });
    const scope = fromJsonSchema({
      $defs: {
        Up: wide(ref("Focus")),
        Focus: wide(ref("E")),
        E: { enum: many },
      },
    });
    const { nodes, edges } = drawing(
      dotFormatForNeighborhood(scope, "Focus", { expandStructs, maxFields: 2 }),
    );
    assert.equal(nodes.Up.words.join(), "Up,v0?,any,last?,Focus,… 39 more");
    assert.equal(nodes.Focus.words.length, 1 + 2 * 41);
    assert.deepEqual(nodes.E.words.slice(7), ['"v6"', "… 33 more"]);
    assert.equal(edges.length, 2);
    const whole = drawing(dotFormatForScope(scope, { expandStructs })).nodes;
    assert.equal(whole.Up.words.length, 1 + 2 * 41);
  },
);

test(
  "an unresolved reference is a node of its own, even beside a type of its name",
  needs("dot"),
  () => {
    const scope = fromJsonSchema({ $defs: { A: { $ref: "B" }, B: {} } });
    for (const style of STYLES) {
      const { nodes, edges } = drawing(dotFormatForScope(scope, style));
      assert.deepEqual(edges.map(({ link }) => link), ["A>B (2)"]);
      assert.deepEqual(nodes["B (2)"].words, ["B", "(unresolved)"]);
    }
  },
);

test(
  "names and descriptions are drawn as the text they are, by both engines",
  needs("dot"),
  async () => {
    const pieces = AWKWARD.filter((piece) => piece !== "\n");
    for (let seed = 0; seed < 8; seed++) {
      const random = seeded(seed);
      const word = (index) => `${random.string(5, pieces)}${index}`.trim();
      const names = [
        "__proto__",
        "a:b",
        "%1",
        "x\\",
        ...random.times(4, 4, word),
      ];
      const notes = names.map((name) => `${word(0)}\n${name}`);
      const fields = random.times(8, 8, word);
      const $defs = Object.fromEntries(names.map((name, at) => [name, {
        description: notes[at],
        required: [fields[at]],
        properties: {
          [fields[at]]: { description: `(${notes[at]})`, ...ref("__proto__") },
        },
      }]));
      const expandStructs = seed % 2 === 0;
      const source = dotFormatForScope(fromJsonSchema({ $defs }), {
        expandStructs,
      });
      for (const svg of [quietDot(source, "-Tsvg"), await toSvg(source)]) {
        const { words, tooltips } = wordsOf(svg);
        const missing = (list, from) =>
          list.filter((one) => !from.includes(one));
        assert.deepEqual(missing(names, words), []);
        assert.deepEqual(missing(notes, tooltips), []);
        if (!expandStructs) continue;
        assert.deepEqual(missing(fields, words), []);
        assert.deepEqual(missing(notes.map((one) => `(${one})`), tooltips), []);
      }
    }
  },
);

test(
  "control characters and huge strings spoil no diagram",
  needs("dot"),
  () => {
    const huge = "é".repeat(40_000);
    const scope = fromJsonSchema({
      title: "\0",
      items: { $ref: "\0\x01" },
      $defs: {
        "a\0\ud800": { description: huge, enum: [huge, "\0"] },
        "": {
          properties: { "": { description: huge }, [huge]: { const: "" } },
        },
      },
    });
    for (const style of STYLES) {
      const svg = quietDot(dotFormatForScope(scope, style), "-Tsvg");
      assert.equal(svg.match(/class="node"/g).length, 4);
      assert.doesNotMatch(svg.replaceAll("\n", ""), /\p{Cc}/u);
    }
  },
);

test(
  "Graphviz draws every edge of any scope, with the roots on top",
  needs("dot", "one runtime"),
  () => {
    for (let seed = 0; seed < 24; seed++) {
      const random = seeded(seed);
      const all = random.times(2, 10, (index) => `T${index}`);
      const some = (least, most) =>
        random.times(least, most, () => random.pick(all));
      const uses = Object.fromEntries(all.map((name) => [name, some(0, 4)]));
      const rootNodes = some(1, 3);
      const style = STYLES[seed % 4];
      const { nodes, edges } = drawing(
        dotFormatForScope(scopeOf(uses), { ...style, rootNodes }),
      );
      assert.deepEqual(
        new Set(edges.map(({ link }) => link)),
        new Set(all.flatMap((from) => uses[from].map((to) => `${from}>${to}`))),
      );
      if (!style.ranked) continue;
      const top = Math.max(...all.map((name) => nodes[name].y));
      assert.deepEqual(
        new Set(all.filter((name) => nodes[name].y === top)),
        new Set(rootNodes),
      );
    }
  },
);

test("scopeGraph takes a chain of types longer than the call stack", () => {
  const uses = Array.from(
    { length: 20_000 },
    (_, at) => [`${(at + 1) % 20_000}`],
  );
  assert.equal([...scopeGraph(scopeOf(uses)).allEdges()].length, 20_000);
});
