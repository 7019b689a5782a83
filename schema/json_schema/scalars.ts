import { anyOf, NULL, scalar } from "../shapes.ts";
import type { TypeShape } from "../types.ts";
import type { Dictionary } from "../values.ts";
import { STRUCTURAL, typeNamed } from "./keywords.ts";

/**
 * The short way for schemas that are just a type and perhaps a format, as most
 * in a large document are: one look at their keys, and one shape for all alike.
 */
export class Scalars {
  readonly #shapes = new Map<string, Map<string, [TypeShape, TypeShape]>>();

  /** The shape of `schema`, if it is that simple. */
  shapeOf(schema: Dictionary): TypeShape | undefined {
    let type: unknown;
    let format: unknown = "";
    let isNullable = false;
    for (const keyword in schema) {
      if (keyword === "type") type = schema[keyword];
      else if (keyword === "format") format = schema[keyword];
      else if (keyword === "nullable" || keyword === "x-nullable") {
        isNullable ||= schema[keyword] === true;
      } else if (keyword === "enum" || keyword === "const") return undefined;
      else if (STRUCTURAL.has(keyword)) return undefined;
    }
    if (typeof type !== "string" || typeof format !== "string") {
      return undefined;
    }
    let formats = this.#shapes.get(type);
    if (!formats) this.#shapes.set(type, formats = new Map());
    let pair = formats.get(format);
    if (!pair) {
      const plain = formatted(typeNamed(type), format);
      formats.set(format, pair = [plain, anyOf([plain, NULL])]);
    }
    return pair[isNullable ? 1 : 0];
  }
}

/** A JSON type, with its format if it has one. */
export function formatted(type: string, format?: string): TypeShape {
  return scalar(format && type !== "null" ? `${type} (${format})` : type);
}
