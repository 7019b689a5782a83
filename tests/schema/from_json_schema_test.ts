import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "yaml";
import { z } from "zod";
import { dotFormatForScope, fromJsonSchema } from "../../schema/mod.ts";
import { spell } from "../../schema/picture/spell.ts";
import { links, names, ref } from "./support.ts";

const linksOf = (document, options?) =>
  links(fromJsonSchema(document, options));

test("fromJsonSchema finds a reference under every keyword that holds a schema", () => {
  const to = () => ref("B");
  const single = `additionalItems additionalProperties contains contentSchema
    else if items not propertyNames then unevaluatedItems unevaluatedProperties`;
  const cases = [
    ...single.split(/\s+/).map((keyword) => [keyword, to()]),
    ...["allOf", "anyOf", "oneOf", "prefixItems", "items"]
      .map((keyword) => [keyword, [true, to()]]),
    ...["properties", "patternProperties", "dependencies", "dependentSchemas"]
      .map((keyword) => [keyword, { a: to() }]),
  ];
  for (const [keyword, value] of cases) {
    for (const beside of [{}, { type: "string" }, { enum: [1] }]) {
      const A = { ...beside, [keyword as string]: value };
      assert.deepEqual(linksOf({ $defs: { A, B: {} } }), ["A>B"], `${keyword}`);
    }
  }
  const all = Object.fromEntries(cases);
  assert.equal(
    linksOf({ $defs: { A: all, B: {} } }).length,
    Object.keys(all).length,
  );
});

test("fromJsonSchema takes no data for a reference", () => {
  const scope = fromJsonSchema({
    title: "A",
    properties: {
      $ref: { type: "string" },
      default: ref("B"),
      data: {
        default: ref("B"),
        example: ref("B"),
        examples: [ref("Gone")],
        enum: [ref("B")],
        const: ref("B"),
        "x-note": ref("B"),
      },
    },
    $defs: { B: {} },
  });
  assert.deepEqual(links(scope), ["A>B"]);
  assert.deepEqual(scope.unresolved, []);
});

test("fromJsonSchema follows escaped pointers", () => {
  assert.deepEqual(
    linksOf({
      $defs: {
        A: { anyOf: ["a~1b", "c~0d", "e%20f", "100%", "~01"].map(ref) },
        "a/b": {},
        "c~d": true,
        "e f": false,
        "100%": {},
        "~1": {},
      },
    }),
    ["A>100%", "A>a/b", "A>c~d", "A>e f", "A>~1"],
  );
});

test("fromJsonSchema leads a pointer into the middle of a type to that type", () => {
  const scope = fromJsonSchema({
    $defs: {
      A: ref("B/properties/list/items"),
      B: { properties: { list: { items: { type: "string" } } } },
    },
  });
  assert.deepEqual(scope.types.get("A").shape, {
    kind: "reference",
    name: "B",
    path: "list.items",
  });
});

test("fromJsonSchema makes a type of a schema that stands outside all others", () => {
  const schemas = {
    A: { $ref: "#/components/parameters/page/schema" },
    B: { type: "integer" },
  };
  const parameters = { page: { schema: { $ref: "#/components/schemas/B" } } };
  assert.deepEqual(
    linksOf({ openapi: "3.0.3", components: { schemas, parameters } }),
    ["A>page", "page>B"],
  );
});

test("fromJsonSchema makes one type of a boolean that is named twice", () => {
  const twice = ($ref) => [{ $ref }, { $ref }];
  assert.deepEqual(
    linksOf({
      anyOf: ["any.json", "#/more/None", "#/items"].flatMap(twice),
      items: true,
      more: { None: false },
    }, { resolve: () => true }),
    ["Root>None", "Root>Root", "Root>any"].flatMap((link) => [link, link]),
  );
});

test("fromJsonSchema follows ids and anchors, each in its own resource", () => {
  assert.deepEqual(
    linksOf({
      $id: "https://example.com/s/main",
      title: "Main",
      anyOf: [{ $ref: "b" }, { $ref: "#x" }, { $ref: "b#x" }, {
        $ref: "urn:example:d",
      }],
      $defs: {
        A: { properties: { deep: { $anchor: "x" } } },
        B: { $id: "b", items: ref("A"), $defs: { A: { $anchor: "x" } } },
        D: { $id: "urn:example:d", items: { $ref: "#" } },
      },
    }),
    ["B>B.A", "D>D", "Main>A", "Main>B", "Main>B.A", "Main>D"],
  );
});

test("fromJsonSchema reads the ids of draft 4, and a property named id as none", () => {
  assert.deepEqual(
    linksOf({
      $schema: "http://json-schema.org/draft-04/schema#",
      properties: { id: { $ref: "#it" }, other: { $ref: "b.json" } },
      definitions: { A: { id: "#it" }, B: { id: "b.json" } },
    }),
    ["Root>A", "Root>B"],
  );
});

test("fromJsonSchema leads a dynamic reference to the outermost anchor", () => {
  const document = (anchor) => ({
    title: "Outer",
    ...anchor,
    $ref: "inner",
    $defs: {
      Inner: {
        $id: "inner",
        $dynamicAnchor: "n",
        items: { $dynamicRef: "#n" },
      },
    },
  });
  assert.deepEqual(linksOf(document({})), ["Inner>Inner", "Outer>Inner"]);
  assert.deepEqual(
    linksOf(document({ $dynamicAnchor: "n" })),
    ["Inner>Outer", "Outer>Inner"],
  );
});

test("fromJsonSchema leads a dynamic reference to the outermost anchor on each way", () => {
  const listOf = ($id, $ref) => ({
    $id,
    $ref,
    $defs: { [`${$id}Item`]: { $dynamicAnchor: "item" } },
  });
  const $defs = {
    list: {
      $id: "list",
      items: { $dynamicRef: "#item" },
      $defs: { anything: { $dynamicAnchor: "item" } },
    },
    pets: listOf("pets", "list"),
    cats: listOf("cats", "pets"),
    cars: listOf("cars", "list"),
  };
  const itemsFrom = (...ways) => {
    const anyOf = ways.map(($ref) => ({ $ref }));
    return linksOf(ways.length ? { anyOf, $defs } : { $defs })
      .filter((link) => link.startsWith("list>")).map((link) => link.slice(5));
  };
  assert.deepEqual(itemsFrom("list"), ["anything"]);
  assert.deepEqual(itemsFrom("pets"), ["petsItem"]);
  assert.deepEqual(itemsFrom("cats"), ["catsItem"]);
  assert.deepEqual(itemsFrom("cats", "cars"), ["carsItem", "catsItem"]);
  assert.deepEqual(itemsFrom(), [
    "anything",
    "carsItem",
    "catsItem",
    "petsItem",
  ]);
});

test("fromJsonSchema leads a recursive reference to an anchor between the root and it", () => {
  const $defs = {
    Strict: { $id: "strict", $recursiveAnchor: true, $ref: "tree" },
    Tree: {
      $id: "tree",
      $recursiveAnchor: true,
      items: { $recursiveRef: "#" },
    },
  };
  assert.deepEqual(
    linksOf({ items: { $ref: "strict" }, $defs }),
    ["Root>Strict", "Strict>Tree", "Tree>Strict"],
  );
});

test("fromJsonSchema ends where the ways to a dynamic reference are countless", () => {
  const ids = Array.from({ length: 14 }, (_, at) => `r${at}`);
  const $defs = Object.fromEntries(ids.map(($id) => [$id, {
    $id,
    $dynamicAnchor: $id,
    anyOf: ids.map(($ref) => ({ $ref })),
    items: { $dynamicRef: `#${$id}` },
  }]));
  assert.equal(linksOf({ $defs }).length, 14 * 15);
});

test("fromJsonSchema takes a plain id for an identifier only up to draft 4", () => {
  const A = { id: "a", items: { $ref: "#" } };
  const drafts = { "draft-04": "A>A", "draft-07": "A>Root" };
  Object.assign(drafts, {
    "draft/2019-09": "A>Root",
    "draft/2020-12": "A>Root",
  });
  for (const [draft, link] of Object.entries(drafts)) {
    const $schema = `https://json-schema.org/${draft}/schema`;
    assert.deepEqual(linksOf({ $schema, $defs: { A } }), [link], draft);
  }
  const $schema = "https://json-schema.org/draft/2020-12/schema";
  const old = { ...A, $schema: "http://json-schema.org/draft-04/schema#" };
  assert.deepEqual(linksOf({ $schema, $defs: { A: old } }), ["A>A"]);
  // From 2019-09, an `$id` beside a `$ref` counts.
  const B = { $id: "b", $ref: "#/$defs/C", $defs: { C: {} } };
  assert.deepEqual(linksOf({ $schema, $defs: { B, C: {} } }), ["B>B.C"]);
});

test("fromJsonSchema finds the ids and anchors in the operations of OpenAPI 3.1", () => {
  const body = (schema) => ({ content: { "application/json": { schema } } });
  const refs = [
    "https://example.com/pet",
    "#page",
    "urn:x:limit",
    "urn:x:data",
  ];
  const scope = fromJsonSchema({
    openapi: "3.1.0",
    paths: {
      "/pets": {
        parameters: [{ schema: { $anchor: "page" } }],
        get: {
          responses: {
            200: body({
              $id: refs[0],
              items: { $ref: "#/components/schemas/A" },
            }),
            404: body({ $id: "unused" }),
            429: {
              headers: { "x-limit": { schema: { items: { $id: refs[2] } } } },
            },
          },
          "x-sample": { schema: { $id: refs[3] } },
        },
      },
    },
    components: { schemas: { A: { anyOf: refs.map(($ref) => ({ $ref })) } } },
  });
  assert.deepEqual(links(scope), ["A>page", "A>pet", "A>x-limit", "pet>A"]);
  assert.equal(scope.types.size, 4);
  assert.deepEqual(scope.unresolved.map(({ ref }) => ref), ["urn:x:data"]);
});

test("an alternative that names no type has its parent's", () => {
  const either = [{ const: "x" }, { pattern: "^y" }];
  for (
    const [schema, spelled] of [
      [{ type: "string", anyOf: either }, '"x" | string'],
      [{ type: ["string", "null"], oneOf: either }, '"x" | string | null'],
      [{ type: "string", anyOf: [{ anyOf: either }] }, '"x" | string'],
      [{ type: "string", allOf: [{ anyOf: either }] }, '"x" | string'],
      [
        { type: "string", anyOf: [{ format: "uri" }, { const: "" }] },
        'string (uri) | ""',
      ],
      [{ type: "integer", anyOf: [{ maximum: 1 }, { minimum: 9 }] }, "integer"],
      [{
        type: "object",
        properties: { a: {} },
        oneOf: [{ required: ["a"] }, {}],
      }, "{ a }"],
      [{ anyOf: either }, '"x" | any'],
    ]
  ) {
    assert.equal(
      spell(fromJsonSchema(schema).types.get("Root").shape),
      spelled,
    );
  }
});

test("fromJsonSchema warns of a type that is none, once for each type that has it", () => {
  const { types, warnings } = fromJsonSchema({
    $defs: {
      A: {
        type: "OBJECT",
        properties: { a: { type: "STRING" }, b: { type: "STRING" } },
      },
      B: { items: { type: ["null", "date"] } },
      C: { type: { $ref: "#/$defs/A" } },
      D: { properties: { type: { type: "file" } } },
    },
  });
  assert.deepEqual(warnings.slice(0, 3), [
    'A has the type "OBJECT", which JSON Schema lacks; did you mean "object"?',
    'A has the type "STRING", which JSON Schema lacks; did you mean "string"?',
    'B has the type "date", which JSON Schema lacks',
  ]);
  assert.match(
    warnings.slice(3).join(),
    /^C has .* in place of a type's name$/,
  );
  assert.equal(types.get("A").shape.kind, "struct");
});

test("fromJsonSchema makes the root a type when it is one", () => {
  const read = (document, options?) => names(fromJsonSchema(document, options));
  assert.deepEqual(read({ $defs: { A: {} } }), ["A"]);
  assert.deepEqual(read({ $defs: { A: { $ref: "#" } } }), ["A", "Root"]);
  assert.deepEqual(read({ title: "A", ...ref("A"), $defs: { A: {} } }), [
    "A",
    "Root",
  ]);
  assert.deepEqual(read(true), ["Root"]);
  assert.deepEqual(
    read({ type: "array" }, { baseUri: new URL("file:///a/tags.schema.json") }),
    ["tags"],
  );
  assert.deepEqual(read({ swagger: 2, paths: {} }), []);
});

test("fromJsonSchema reads null in each dialect's spelling alike", () => {
  const options = ["string", "null"].map((name) => ({ kind: "scalar", name }));
  for (
    const schema of [
      { type: ["string", "null"] },
      { type: "string", nullable: true },
      { type: "string", "x-nullable": true },
      { anyOf: [{ type: "string" }, { type: "null" }] },
    ]
  ) {
    assert.deepEqual(fromJsonSchema(schema).types.get("Root").shape, {
      kind: "alternatives",
      options,
    });
  }
});

test("fromJsonSchema reads what is required across allOf", () => {
  const { shape } = fromJsonSchema({
    required: ["a"],
    allOf: [{ properties: { a: {}, b: {}, c: {} } }, { required: ["b"] }],
  }).types.get("Root");
  assert.deepEqual(shape.fields.map((field) => field.optional), [
    false,
    false,
    true,
  ]);
});

test("fromJsonSchema asks the resolver once for each document, and takes what is used", () => {
  const files = {
    "../lib/common.json": {
      $defs: { Id: { $ref: "unit/raw.json" }, Unused: {}, Tag: {} },
    },
    "../lib/unit/raw.json": { type: "string" },
  };
  const asked = [];
  const scope = fromJsonSchema({
    $defs: {
      Tag: { items: { $ref: "./../lib/common.json#/$defs/Tag" } },
      A: { items: { $ref: "../lib/common.json#/$defs/Id" } },
    },
  }, { resolve: (uri) => (asked.push(uri), files[uri]) });
  assert.deepEqual(asked, Object.keys(files));
  assert.deepEqual(links(scope), ["A>Id", "Id>raw", "Tag>common.Tag"]);
  assert.equal(scope.types.size, 5);
});

test("fromJsonSchema looks beside a file whose $id points elsewhere, and comes back to it", () => {
  const other = { title: "B", items: { $ref: "a.json" } };
  assert.deepEqual(
    linksOf({ $id: "https://example.com/a", items: { $ref: "b.json" } }, {
      baseUri: "file:///work/a.json",
      resolve: (uri) => uri === "file:///work/b.json" ? other : undefined,
    }),
    ["B>a", "a>B"],
  );
});

test("fromJsonSchema reads an API description that is split into files", () => {
  const files = {
    "all.yaml": { Pet: { $ref: "pet.yaml" }, PetTag: { $ref: "pet_tag.yaml" } },
    "pet.yaml": { properties: { tag: { $ref: "pet_tag.yaml" } } },
    "pet_tag.yaml": { type: "string" },
  };
  for (const schemas of [files["all.yaml"], { $ref: "all.yaml" }]) {
    const scope = fromJsonSchema(
      { openapi: "3.1.0", components: { schemas } },
      { resolve: (uri) => files[uri] },
    );
    assert.deepEqual(names(scope), ["Pet", "PetTag"]);
    assert.deepEqual(links(scope), ["Pet>PetTag"]);
  }
});

test("fromJsonSchema reports each reference that leads nowhere, and why", () => {
  const reasons = {
    "#/$defs/Gone": "there is nothing at #/$defs/Gone",
    "#/$defs/constructor": "there is nothing at #/$defs/constructor",
    "#/title": "what is at #/title is no schema",
    "#gone": "there is no anchor #gone",
    "gone.json": "the document gone.json was not found",
    "bad.json": "the document bad.json could not be read: bad syntax",
  };
  const resolve = (uri) => {
    if (uri === "bad.json") throw new Error("bad syntax");
  };
  const anyOf = Object.keys(reasons).map(($ref) => ({ $ref }));
  assert.deepEqual(
    fromJsonSchema({ title: "A", anyOf, $defs: {} }, { resolve }).unresolved,
    Object.entries(reasons).map(([ref, reason]) => ({
      ref,
      from: "A",
      reason,
    })),
  );
  assert.throws(
    () => fromJsonSchema({ $ref: "a" }, { resolve: () => Promise.resolve({}) }),
    /returned a promise for a/,
  );
});

test("fromJsonSchema says when a document is no schema", () => {
  for (
    const [document, message] of [
      [null, /it is null/],
      [[{ type: "string" }], /an array/],
      ['{"type":"string"}', /parse JSON or YAML text first/],
      [{ name: "x", type: "module", dependencies: { a: "1" } }, /"name"/],
      [{ $schema: "https://example.com/config", strict: true }, /"strict"/],
      [{ type: "Feature", properties: { name: "x" } }, /"type"/],
      [Promise.resolve({}), /a promise/],
      [z.object({}), /fromStandardSchemas/],
    ]
  ) {
    assert.throws(() => fromJsonSchema(document), {
      name: "TypeError",
      message,
    });
  }
  assert.deepEqual(names(fromJsonSchema(z.toJSONSchema(z.string()))), ["Root"]);
});

test("fromJsonSchema takes a YAML alias of a type for a reference, and ends on cycles", () => {
  const scope = fromJsonSchema(parse(`
    $defs:
      A: &a
        properties:
          self: *a
          small: &small { type: string }
          again: *small
          loop: &loop { items: *loop, enum: &values [*values] }
      Same: *a
  `));
  assert.deepEqual(links(scope), [
    "A.loop>A.loop",
    "A>A",
    "A>A.loop",
    "Same>A",
  ]);
});

test("fromJsonSchema keeps nested aliases from multiplying", () => {
  let schema: object = { type: "string" };
  for (let level = 0; level < 80; level++) {
    schema = { properties: { left: schema, right: schema } };
  }
  const dot = dotFormatForScope(fromJsonSchema(schema), {
    expandStructs: true,
  });
  assert.ok(dot.length < 1e6);
});

test("fromJsonSchema reads a document deeper than the call stack", () => {
  for (
    const wrap of [
      (items) => ({ items }),
      (a) => ({ properties: { a } }),
      (one) => ({ allOf: [one, { type: "string" }] }),
      (one) => ({ anyOf: [one, { type: "null" }] }),
    ]
  ) {
    let A: object = ref("B");
    for (let level = 0; level < 20_000; level++) A = wrap(A);
    const scope = fromJsonSchema({ $defs: { A, B: {} } });
    assert.deepEqual(links(scope), ["A>B"]);
    assert.match(dotFormatForScope(scope, { expandStructs: true }), /-> "?B/);
  }
});
