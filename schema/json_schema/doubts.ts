import { describe } from "../../common/describe.ts";
import { didYouMean } from "../../common/did_you_mean.ts";
import type { Dictionary } from "../values.ts";
import { formatOf } from "./dialect.ts";
import { TYPES } from "./keywords.ts";

/** What a user should hear of a schema that can be drawn all the same. */
export function doubtAbout(schema: Dictionary): string | undefined {
  const { type } = schema;
  if (type === undefined) {
    const format = formatOf(schema);
    return format && `is written in ${format}, which is drawn as any`;
  }
  const unknown = Array.isArray(type) ? type.find(isUnknown) : type;
  if (unknown === undefined || !isUnknown(unknown)) return undefined;
  if (typeof unknown !== "string") {
    return `has ${describe(unknown)} in place of a type's name`;
  }
  return `has the type ${JSON.stringify(unknown)}, which JSON Schema lacks${
    didYouMean(unknown, TYPES)
  }`;
}

/** Swagger 2 adds `file`, and YAML reads a bare `null` as no string. */
function isUnknown(type: unknown): boolean {
  return !TYPES.includes(type as string) && type !== "file" && type !== null;
}
