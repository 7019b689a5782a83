// The neutral description of types. Every source is read into it, and ordering
// and drawing know nothing else.

/** Named types, as `fromJsonSchema` and `fromStandardSchemas` return them. */
export interface TypeScope {
  /** The title of the document, if it has one. */
  readonly title?: string;
  /** The types by name, in the order of the source. */
  readonly types: ReadonlyMap<string, NamedType>;
  /** Each reference that leads nowhere. */
  readonly unresolved: readonly UnresolvedReference[];
  /** What else is wrong with the source, such as a `type` that is none. */
  readonly warnings?: readonly string[];
}

/** A type with a name: one node of a diagram. */
export interface NamedType {
  /** What the type is made of. */
  readonly shape: TypeShape;
  /** What the source says of the type. */
  readonly description?: string;
}

/** A reference that leads nowhere. */
export interface UnresolvedReference {
  /** The reference, as it is written. */
  readonly ref: string;
  /** The name of the type that holds it, or `#` for what stands in no type. */
  readonly from: string;
  /** Why it leads nowhere. */
  readonly reason: string;
}

/**
 * What a type is made of: a tree, whose references name other types of the
 * scope. Enum values are spelled as in code. A reference has a `path` when it
 * leads into the middle of its type. A condition is a schema under a keyword
 * such as `not` or `then`.
 */
export type TypeShape =
  | { kind: "scalar"; name: string }
  | { kind: "enum"; values: readonly string[] }
  | { kind: "reference"; name: string; path?: string }
  | { kind: "unresolved"; name: string }
  | { kind: "struct"; fields: readonly Field[] }
  | { kind: "array"; items: TypeShape }
  | { kind: "tuple"; items: readonly TypeShape[]; rest?: TypeShape }
  | { kind: "dictionary"; keys: TypeShape; values: TypeShape }
  | { kind: "alternatives"; options: readonly TypeShape[] }
  | { kind: "intersection"; parts: readonly TypeShape[] }
  | { kind: "condition"; keyword: string; shape: TypeShape }
  | { kind: "custom"; name: string; args: readonly TypeShape[] };

/** A field of a struct. */
export interface Field {
  /** The field's name. */
  readonly name: string;
  /** What the field holds. */
  readonly shape: TypeShape;
  /** Whether the field may be absent. */
  readonly optional: boolean;
  /** What the source says of the field. */
  readonly description?: string;
}

/** What `createScope()` of the `kaolin` package returns. */
export interface KaolinScope {
  /** The type descriptors by name. */
  getTypes(): object;
  /** The third argument of each `newType` call, by name. */
  getMetadata?(): object;
}

/** What can be ordered and drawn. */
export type Scope = TypeScope | KaolinScope;

/**
 * A schema of Zod 4, Valibot, ArkType or any other library that implements the
 * Standard JSON Schema interface.
 */
export interface StandardJsonSchema {
  /** The interface's properties. */
  readonly "~standard": {
    readonly vendor: string;
    readonly validate?: unknown;
    readonly jsonSchema: {
      input(options: {
        readonly target: string;
        readonly libraryOptions?: Record<string, unknown>;
      }): Record<string, unknown>;
    };
  };
}

/** A schema of `@sinclair/typebox`, or of `typebox`. */
export type TypeBoxSchema =
  | { readonly static: unknown; readonly params: unknown[] }
  | { readonly "~kind": string };
