import type { TypeShape } from "./types.ts";

/** A shape that names a type, or tries to. */
export type Reference = Extract<
  TypeShape,
  { kind: "reference" | "unresolved" }
>;

export const ANY: TypeShape = { kind: "scalar", name: "any" };
export const NULL: TypeShape = { kind: "scalar", name: "null" };

/** Every reference in `shape`, in order, but for those in the part `skip`. */
export function referencesIn(shape: TypeShape, skip?: TypeShape): Reference[] {
  const references: Reference[] = [];
  // No recursion: a shape is as deep as its document.
  const stack = [shape];
  for (let next; (next = stack.pop());) {
    if (next.kind === "reference" || next.kind === "unresolved") {
      references.push(next);
    } else if (next.kind !== "scalar" && next !== skip) {
      const parts = partsOf(next);
      for (let at = parts.length - 1; at >= 0; at--) stack.push(parts[at]);
    }
  }
  return references;
}

/** A copy of `shape`, with each reference to a type replaced. */
export function mapReferences(
  shape: TypeShape,
  replace: (reference: Reference) => TypeShape,
): TypeShape {
  const copies: TypeShape[] = [];
  const copy = (part: TypeShape): TypeShape => {
    if (part.kind === "reference") return replace(part);
    if (!partsOf(part).length) return part;
    copies.push({ ...part });
    return copies.at(-1)!;
  };
  const root = copy(shape);
  // No recursion: each copy is filled in when its turn comes.
  for (const one of copies) {
    if (one.kind === "struct") {
      one.fields = one.fields.map((field) => ({
        ...field,
        shape: copy(field.shape),
      }));
      continue;
    }
    for (const [key, value] of Object.entries(one)) {
      if (typeof value !== "object") continue;
      const copied = Array.isArray(value)
        ? value.map(copy)
        : copy(value as TypeShape);
      Object.assign(one, { [key]: copied });
    }
  }
  return root;
}

/** The shapes directly inside `shape`. */
export function partsOf(shape: TypeShape): readonly TypeShape[] {
  switch (shape.kind) {
    case "struct":
      return shape.fields.map((field) => field.shape);
    case "array":
      return [shape.items];
    case "tuple":
      return shape.rest ? [...shape.items, shape.rest] : shape.items;
    case "dictionary":
      return [shape.keys, shape.values];
    case "alternatives":
      return shape.options;
    case "intersection":
      return shape.parts;
    case "condition":
      return [shape.shape];
    case "custom":
      return shape.args;
    default:
      return [];
  }
}

/** One of `options`: flat, with each scalar once and all literals in one enum. */
export function anyOf(options: readonly TypeShape[]): TypeShape {
  if (options.length === 1) return options[0];
  const merged: TypeShape[] = [];
  const values: string[] = [];
  const scalars = new Set<string>();
  for (const option of options) {
    for (
      const one of option.kind === "alternatives" ? option.options : [option]
    ) {
      if (one.kind === "enum") {
        if (!values.length) merged.push({ kind: "enum", values });
        for (const value of one.values) values.push(value);
      } else if (one.kind !== "scalar") {
        merged.push(one);
      } else if (!scalars.has(one.name)) {
        scalars.add(one.name);
        merged.push(one);
      }
    }
  }
  if (merged.length > 1) return { kind: "alternatives", options: merged };
  return merged[0] ?? scalar("never");
}

/** A type that has a name and no parts, such as `string`. */
export function scalar(name: string): TypeShape {
  return { kind: "scalar", name };
}

/** The type that holds just `values`. */
export function enumOf(values: readonly unknown[]): TypeShape {
  if (!values.length) return scalar("never");
  return { kind: "enum", values: values.map(spellValue) };
}

/** A value as code spells it. Only its outside is read, as it may be cyclic. */
function spellValue(value: unknown): string {
  if (typeof value === "string") return `"${value}"`;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return value.name || "function";
  // YAML 1.1 readers turn a bare day into a Date.
  if (value instanceof Date) return `"${value.toJSON()}"`;
  if (Array.isArray(value)) return value.length ? "[…]" : "[]";
  if (value === null || typeof value !== "object" || value instanceof RegExp) {
    return String(value);
  }
  return Object.keys(value).length ? "{…}" : "{}";
}
