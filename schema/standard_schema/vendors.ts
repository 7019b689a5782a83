// The Standard JSON Schema interface writes a schema inside another inline, and
// fails on what JSON lacks. Its `libraryOptions` let each library do better.
import { definitionRef } from "../json_schema/uri.ts";
import type { StandardJsonSchema } from "../types.ts";
import { type Dictionary, isDictionary } from "../values.ts";

/** A schema as JSON Schema. */
export interface Conversion {
  readonly document: Dictionary;
  /** Whether each use of a named schema is a reference to its key already. */
  readonly isLinked: boolean;
}

/** The key in `$defs` that stands for a named schema, by `identityOf`. */
export type Keys = ReadonlyMap<unknown, string>;

/** Asks a schema's library for JSON Schema. */
export function convert(schema: StandardJsonSchema, keys: Keys): Conversion {
  switch (schema["~standard"].vendor) {
    case "zod":
      return { document: ask(schema, zodOptions(keys)), isLinked: true };
    case "valibot":
      return convertValibot(schema, keys);
    case "arktype":
      return { document: ask(schema, ARKTYPE_OPTIONS), isLinked: false };
    default:
      return { document: askAnyLibrary(schema), isLinked: false };
  }
}

/** What tells schemas apart. Valibot's wrapper keeps only their `validate`. */
export function identityOf(schema: unknown): unknown {
  const standard = (schema as StandardJsonSchema)["~standard"];
  return standard?.vendor === "valibot" ? standard.validate : schema;
}

// The input side, because a transform has no output that JSON Schema can tell.
function ask(
  schema: StandardJsonSchema,
  libraryOptions?: Dictionary,
  target = "draft-2020-12",
): Dictionary {
  return schema["~standard"].jsonSchema.input({ target, libraryOptions });
}

function askAnyLibrary(schema: StandardJsonSchema): Dictionary {
  try {
    return ask(schema);
  } catch {
    // The interface lets a library support either of the two drafts.
    return ask(schema, undefined, "draft-07");
  }
}

/** Types that JSON lacks, as Zod and Valibot call them and as code does. */
const FOREIGN_TYPES = new Map([
  ["bigint", "bigint"],
  ["blob", "Blob"],
  ["date", "Date"],
  ["file", "File"],
  ["function", "function"],
  ["map", "Map"],
  ["nan", "NaN"],
  ["set", "Set"],
  ["symbol", "symbol"],
  ["undefined", "undefined"],
  ["void", "void"],
]);

/** What the two libraries' schemas have in common, where they are not entered. */
interface Anatomy {
  type: string;
  key?: unknown;
  value?: unknown;
}

/** Stands in for a schema that the library leaves empty, such as a `Map`. */
function placeholder(
  schema: unknown,
  outline: (schema: unknown) => Anatomy,
  keys: Keys,
): Dictionary {
  const inner = (part: unknown): Dictionary => {
    const key = keys.get(identityOf(part));
    return key
      ? { $ref: definitionRef(key) }
      : placeholder(part, outline, keys);
  };
  const { type, key, value } = outline(schema);
  if (!value) return { type: FOREIGN_TYPES.get(type) ?? type };
  if (key) {
    return { propertyNames: inner(key), additionalProperties: inner(value) };
  }
  const isList = type === "set" || type === "array";
  return isList ? { items: inner(value) } : inner(value);
}

interface ZodSchema {
  _zod: { def: Dictionary & { type: string } };
  meta?(): Dictionary | undefined;
}

function zodOptions(keys: Keys): Dictionary {
  const outline = (schema: unknown): Anatomy => {
    const { def } = (schema as ZodSchema)._zod;
    const value = def.valueType ?? def.element ?? def.innerType;
    return { type: def.type, key: def.keyType, value };
  };
  return {
    unrepresentable: "any",
    // Zod writes a schema once, under `$defs`, if its metadata has an id.
    metadata: {
      get(schema: ZodSchema): Dictionary | undefined {
        const id = keys.get(schema);
        return id ? { ...schema.meta?.(), id } : schema.meta?.();
      },
    },
    override(context: { zodSchema: ZodSchema; jsonSchema: Dictionary }): void {
      const { zodSchema, jsonSchema } = context;
      if (jsonSchema.type || jsonSchema.$ref) return;
      if (!FOREIGN_TYPES.has(zodSchema._zod.def.type)) return;
      Object.assign(jsonSchema, placeholder(zodSchema, outline, keys));
    },
  };
}

type ValibotSchema = Dictionary & { type: string; pipe?: ValibotSchema[] };

interface ValibotContext {
  valibotSchema: ValibotSchema;
  jsonSchema: Dictionary;
  referenceMap: Map<ValibotSchema, string>;
}

/**
 * Valibot writes a reference for each schema in its reference map, but the
 * wrapper hides the schemas to put there. So a primer, which is converted
 * first, gets hold of the map and teaches it to know them by identity.
 */
function convertValibot(schema: StandardJsonSchema, keys: Keys): Conversion {
  const primer = { kind: "schema", type: "any" };
  const outline = (part: unknown): Anatomy => {
    const { type, key, value, item, wrapped } = part as ValibotSchema;
    return { type, key, value: value ?? item ?? wrapped };
  };
  let root: ValibotSchema | undefined;
  // Valibot takes a pipe of a pipe apart, and would not ask about the inner.
  const pipedKey = ({ pipe }: ValibotSchema): string | undefined =>
    pipe?.[0].pipe && (keys.get(identityOf(pipe[0])) ?? pipedKey(pipe[0]));
  const document = ask(schema, {
    errorMode: "ignore",
    definitions: { 0: primer },
    overrideSchema(context: ValibotContext): Dictionary | undefined {
      const { valibotSchema: part, jsonSchema, referenceMap } = context;
      if (part === primer) {
        const get = referenceMap.get.bind(referenceMap);
        referenceMap.get = (next): string | undefined => {
          if (!root) return void (root = next);
          return keys.get(identityOf(next)) ?? pipedKey(next) ?? get(next);
        };
        return;
      }
      const key = part === root ? undefined : keys.get(identityOf(part));
      if (key) return { $ref: definitionRef(key) };
      if (!FOREIGN_TYPES.has(part.type)) return;
      return { ...jsonSchema, ...placeholder(part, outline, keys) };
    },
  });
  // Early versions of Valibot make a new `validate` each time it is read.
  const isLinked = !!root && identityOf(root) === identityOf(schema);
  const base = root && pipedKey(root);
  if (!base) return { document, isLinked };
  const { description } = document;
  return { document: { $ref: definitionRef(base), description }, isLinked };
}

const ARKTYPE_OPTIONS = {
  // Inline copies grow exponentially with the depth of a model.
  useRefs: true,
  fallback: {
    date: (): Dictionary => ({ type: "Date" }),
    domain: ({ domain }: Dictionary): Dictionary => ({ type: domain }),
    proto: ({ proto }: { proto: { name: string } }): Dictionary => (
      { type: proto.name }
    ),
    default: ({ base }: Dictionary): unknown => isDictionary(base) ? base : {},
  },
};
