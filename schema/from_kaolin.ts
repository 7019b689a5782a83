import { describe } from "../common/describe.ts";
import { anyOf, enumOf, NULL, scalar } from "./shapes.ts";
import type {
  KaolinScope,
  NamedType,
  TypeScope,
  TypeShape,
  UnresolvedReference,
} from "./types.ts";
import { asText, type Dictionary, isDictionary } from "./values.ts";

/** Kaolin's own compilers recurse, so no usable type is nearly this deep. */
const MAX_DEPTH = 500;

/** Reads a Kaolin scope into the neutral description. */
export function fromKaolin(scope: KaolinScope): TypeScope {
  const descriptors = new Map(Object.entries(scope.getTypes()));
  const metadata = new Map(Object.entries(scope.getMetadata?.() ?? {}));
  const types = new Map<string, NamedType>();
  const unresolved: UnresolvedReference[] = [];
  for (const [from, descriptor] of descriptors) {
    const refer = (name: string): TypeShape => {
      if (descriptors.has(name)) return { kind: "reference", name };
      unresolved.push({ ref: name, from, reason: "no type has this name" });
      return { kind: "unresolved", name };
    };
    types.set(from, {
      shape: shapeOf(descriptor, { from, refer }, 0),
      description: descriptionIn(metadata.get(from)),
    });
  }
  return { types, unresolved };
}

interface Context {
  /** The name of the type that is being read. */
  from: string;
  refer(name: string): TypeShape;
}

function shapeOf(node: unknown, context: Context, depth: number): TypeShape {
  const fail = (problem: string): never => {
    throw new TypeError(
      `The Kaolin type ${JSON.stringify(context.from)} ${problem}`,
    );
  };
  if (!isDescriptor(node)) {
    return fail(`holds ${describe(node)} where a type descriptor belongs`);
  }
  if (depth > MAX_DEPTH) {
    return fail(`holds itself or is more than ${MAX_DEPTH} levels deep`);
  }
  const inner = (part: unknown): TypeShape => shapeOf(part, context, depth + 1);
  switch (node.name) {
    case "reference":
      return context.refer(String(node.referenceName));
    case "literal":
      return enumOf([node.value]);
    case "array":
      return { kind: "array", items: inner(node.contents) };
    case "optional":
      return anyOf([inner(node.contents), NULL]);
    case "dictionary":
      return {
        kind: "dictionary",
        keys: inner(node.keys),
        values: inner(node.values),
      };
    case "laxStruct":
    case "strictStruct":
      return {
        kind: "struct",
        fields: Object.entries(node.fields ?? {}).map(([name, field]) => {
          const optional = isDescriptor(field) && field.name === "optional";
          return {
            name,
            shape: inner(optional ? field.contents : field),
            optional,
          };
        }),
      };
    case "alternatives":
      return anyOf((node.options as unknown[]).map(inner));
    case "intersection":
      return {
        kind: "intersection",
        parts: (node.parents as unknown[]).map(inner),
      };
    case "custom":
      return {
        kind: "custom",
        name: String(node.label),
        args: (node.args as unknown[]).map((arg) => argumentShape(arg, inner)),
      };
    default:
      return scalar(node.name);
  }
}

/** A custom type takes any values: types, lists and tables of types, or data. */
function argumentShape(
  arg: unknown,
  read: (node: unknown) => TypeShape,
): TypeShape {
  const single = (value: unknown): TypeShape =>
    isDescriptor(value) ? read(value) : enumOf([value]);
  if (Array.isArray(arg)) return { kind: "tuple", items: arg.map(single) };
  if (!isDictionary(arg) || !Object.values(arg).some(isDescriptor)) {
    return single(arg);
  }
  if (isDescriptor(arg)) return read(arg);
  return {
    kind: "struct",
    fields: Object.entries(arg).map(([name, value]) => (
      { name, shape: single(value), optional: false }
    )),
  };
}

function isDescriptor(value: unknown): value is Dictionary & { name: string } {
  return isDictionary(value) && typeof value.name === "string" &&
    isDictionary(value.meta);
}

function descriptionIn(metadata: unknown): string | undefined {
  if (!isDictionary(metadata)) return asText(metadata);
  return asText(metadata.docString) ?? asText(metadata.description);
}
