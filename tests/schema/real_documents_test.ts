import assert from "node:assert/strict";
import { test } from "node:test";
import { dotFormatForScope, fromJsonSchema } from "../../schema/mod.ts";
import { needs } from "../support/needs.ts";
import { documentsOf, links, quietDot, STYLES } from "./support.ts";

const apis = ["2.0", "3.0", "3.1"]
  .flatMap((version) => documentsOf(`@readme/oas-examples/${version}/json`));
const metaSchemas = ["ajv/dist/refs", "ajv-draft-04/dist/refs"]
  .flatMap(documentsOf)
  .filter(({ name }) => /json-schema-(draft|20)/.test(name));
const idOf = (document) => (document.$id ?? document.id).replace(/#$/, "");
const published = new Map(
  metaSchemas.map(({ document }) => [idOf(document), document]),
);

/** Every reference under `value`, found in its text with no regard to keywords. */
function refsIn(value) {
  const text = JSON.stringify(value);
  return [...text.matchAll(/"\$(?:ref|recursiveRef|dynamicRef)":"([^"]*)"/g)]
    .map((match) => match[1]);
}

function assertApart(nodes, name) {
  const boxes = nodes.map((
    { pos, width, height },
  ) => [...pos.split(",").map(Number), 36 * width, 36 * height]);
  for (const [index, [x, y, w, h]] of boxes.entries()) {
    for (const [x2, y2, w2, h2] of boxes.slice(0, index)) {
      assert.ok(Math.abs(x - x2) > w + w2 || Math.abs(y - y2) > h + h2, name);
    }
  }
}

/** Asserts that Graphviz draws each style of diagram, with just these edges. */
function assertDrawn(scope, expected, name) {
  assert.deepEqual(scope.unresolved, [], name);
  assert.deepEqual(links(scope), expected.sort(), name);
  const rootNodes = [...scope.types.keys()].slice(0, 3);
  for (const style of expected.length ? STYLES : [{ expandStructs: true }]) {
    const source = dotFormatForScope(scope, { ...style, rootNodes });
    const { objects, edges = [] } = JSON.parse(quietDot(source, "-Tjson0"));
    assertApart(objects?.filter(({ pos }) => pos) ?? [], name);
    const drawn = edges.filter(({ pos }) => pos)
      .map(({ tail, head }) => `${objects[tail].name}>${objects[head].name}`);
    assert.deepEqual(new Set(drawn), new Set(expected), name);
  }
}

test(
  "the diagrams of the OpenAPI examples have an edge for each $ref",
  needs("dot", "one runtime"),
  () => {
    assert.ok(apis.length > 50);
    for (const { name, document } of apis) {
      const schemas = document.definitions ?? document.components?.schemas ??
        {};
      const expected = Object.entries(schemas).flatMap(([from, schema]) =>
        refsIn(schema).map((ref) =>
          `${from}>${
            decodeURIComponent(ref.split("/")[document.swagger ? 2 : 3])
          }`
        )
      );
      assertDrawn(fromJsonSchema(document), expected, name);
    }
  },
);

test(
  "the diagrams of the meta-schemas have an edge for each reference",
  needs("dot", "one runtime"),
  () => {
    const entries = metaSchemas.filter(({ name }) => !name.includes("/meta/"));
    assert.equal(entries.length, 5);
    const titleOf = (document) => document.title ?? "schema";
    for (const { name, document: entry } of entries) {
      const expected = [];
      // Every pointer in them leads to a definition, or into the root.
      const queue = new Map([[titleOf(entry), [entry, entry]]]);
      const definitionsOf = (file) => file.$defs ?? file.definitions ?? {};
      for (const [key, schema] of Object.entries(definitionsOf(entry))) {
        queue.set(key, [schema, entry]);
      }
      for (const [from, [schema, file]] of queue) {
        const { $defs: _, definitions: __, ...body } = schema;
        for (const ref of refsIn(body)) {
          const [path, fragment = ""] = ref.split("#");
          const key = /^\/(?:\$defs|definitions)\/(\w+)/.exec(fragment)?.[1];
          const other = path && published.get(new URL(path, idOf(file)).href);
          const home = other || (key ? file : entry);
          const to = key ?? titleOf(home);
          queue.set(to, [key ? definitionsOf(home)[key] : home, home]);
          expected.push(`${from}>${to}`);
        }
      }
      const resolve = (uri) => published.get(uri);
      assertDrawn(fromJsonSchema(entry, { resolve }), expected, name);
    }
  },
);
