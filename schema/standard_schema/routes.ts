import { member } from "../values.ts";

/** How to get at a library's schema that lacks the Standard JSON Schema interface. */
export function routeFor(schema: unknown): string | undefined {
  const { "~standard": standard, _zod, _def, ast } = Object(schema);
  if (standard?.jsonSchema) return undefined;
  if (standard?.vendor === "valibot") {
    return "wrap it in toStandardJsonSchema from @valibot/to-json-schema";
  }
  if (_zod) {
    return "it is of zod/mini or an early Zod 4, so use " +
      "fromJsonSchema(z.toJSONSchema(schema))";
  }
  if (member(_def, "typeName")) {
    return "it is of Zod 3, so use fromJsonSchema(zodToJsonSchema(z.any(), " +
      "{ definitions: { Name: schema } })), with the package zod-to-json-schema";
  }
  if (typeof ast?._tag === "string") {
    return "it is of Effect, so wrap it in Schema.toStandardJSONSchemaV1, or " +
      "with Effect 3 use fromJsonSchema(JSONSchema.make(schema))";
  }
  return undefined;
}
