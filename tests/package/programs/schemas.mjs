// Reads schemas of the libraries that do not implement Standard JSON Schema.
import assert from "node:assert/strict";
import {
  fromJsonSchema,
  fromStandardSchemas,
  orderTypes,
} from "@dotloom/graphviz/schema";
import { Schema as Schema3 } from "effect";
import * as Schema from "effect4/Schema";
import { z } from "zod";
import { effect, zod } from "./older.mjs";

const usedBy = (scope, name) => orderTypes(scope, [name])[0].childCounts;
assert.deepEqual({ ...usedBy(zod, "Hotel") }, { Room: 1 });
assert.deepEqual({ ...usedBy(effect, "Bus") }, { Seat: 1 });

for (
  const [A, route] of [
    [z.object({}), /zodToJsonSchema/],
    [Schema3.Struct({}), /JSONSchema\.make/],
    [Schema.Struct({}), /toStandardJSONSchemaV1/],
  ]
) {
  assert.throws(() => fromStandardSchemas({ A }), route);
  assert.throws(() => fromJsonSchema(A), route);
}

const Seat = Schema.Struct({ row: Schema.String });
const Bus = Schema.Struct({
  best: Schema.optional(Seat),
  all: Schema.Array(Seat),
});
const scope = fromStandardSchemas({
  Seat: Schema.toStandardJSONSchemaV1(Seat),
  Bus: Schema.toStandardJSONSchemaV1(Bus),
});
assert.deepEqual({ ...usedBy(scope, "Bus") }, { Seat: 2 });
