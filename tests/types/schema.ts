// What each library calls a schema is what fromStandardSchemas takes.
import { Type as OldType } from "@sinclair/typebox";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { scope, type } from "arktype";
import Type from "typebox";
import * as v from "valibot";
import { z } from "zod";
import { fromStandardSchemas } from "../../schema/mod.ts";

fromStandardSchemas({
  A: z.object({ a: z.date() }),
  B: toStandardJsonSchema(v.string()),
  C: type({ a: "string" }),
  D: Type.Object({ a: Type.String() }),
  E: OldType.Object({ a: OldType.String() }),
});
fromStandardSchemas(scope({ A: { b: "string" } }).export());

// @ts-expect-error A Valibot schema has the interface only when it is wrapped.
fromStandardSchemas({ A: v.string() });
