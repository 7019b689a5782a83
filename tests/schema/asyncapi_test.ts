import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "yaml";
import { fromJsonSchema } from "../../schema/mod.ts";
import { links, names } from "./support.ts";

const read = (text, files = {}) =>
  fromJsonSchema(parse(text), { resolve: (uri) => parse(files[uri] ?? "") });

test("each message of AsyncAPI 2 is a type, wherever it stands", () => {
  const scope = read(`
    asyncapi: 2.6.0
    channels:
      trains:
        publish:
          message: { $ref: "#/components/messages/left" }
        subscribe:
          message:
            oneOf:
              - $ref: "#/components/messages/left"
              - { name: late, payload: { type: integer } }
      gates:
        publish:
          message: { payload: { items: { $ref: "#/components/messages/left/payload" } } }
    components:
      schemas:
        Stop: { type: string }
      messages:
        left:
          summary: A train has left.
          payload: { properties: { from: { $ref: "#/components/schemas/Stop" } } }
        stop: { payload: { $ref: "#/components/schemas/Stop" } }
        next: { payload: { $ref: "#/components/schemas/Stop" } }
        empty: { summary: No payload. }
  `);
  assert.deepEqual(names(scope), [
    "Stop",
    "left",
    "next",
    "late",
    "gates publish",
  ]);
  assert.deepEqual(links(scope), [
    "gates publish>left",
    "left>Stop",
    "next>Stop",
  ]);
  assert.equal(scope.types.get("left").description, "A train has left.");
  assert.deepEqual([scope.unresolved, scope.warnings], [[], []]);
});

test("the messages of AsyncAPI 3 are followed into other files", () => {
  const scope = read(
    `
    asyncapi: 3.0.0
    channels:
      trains:
        messages:
          left: { $ref: "common.yaml#/left" }
          late: { payload: { type: integer } }
          lost: { $ref: "gone.yaml" }
          loop: { $ref: "#/channels/trains/messages/loop" }
  `,
    {
      "common.yaml": `
        left: { payload: { items: { $ref: "#/Stop" } } }
        Stop: { type: string }
      `,
    },
  );
  assert.deepEqual(names(scope), ["left", "late", "Stop"]);
  assert.deepEqual(links(scope), ["left>Stop"]);
  assert.deepEqual(scope.unresolved.map(({ reason }) => reason), [
    "the document gone.yaml was not found",
    "it leads in a circle",
  ]);
});

test("a payload in another language is a box and a warning", () => {
  const scope = read(`
    asyncapi: 3.0.0
    components:
      schemas:
        Stop:
          schemaFormat: application/schema+json;version=draft-07
          schema: { items: { $ref: "#/components/schemas/Stop" } }
      messages:
        old: { schemaFormat: application/vnd.apache.avro, payload: { type: record } }
        new: { payload: { schemaFormat: application/vnd.google.protobuf, schema: "" } }
  `);
  assert.deepEqual(names(scope), ["Stop", "old", "new"]);
  assert.deepEqual(links(scope), ["Stop>Stop"]);
  assert.deepEqual(scope.warnings, [
    "old is written in application/vnd.apache.avro, which is drawn as any",
    "new is written in application/vnd.google.protobuf, which is drawn as any",
  ]);
});
