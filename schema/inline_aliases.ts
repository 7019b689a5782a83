// Needs: a scope. Leaves: the same without its one-line aliases, such as
// `Time = string (date-time)`, each spelled out where it was used.
//
// An alias is taken up once all the aliases that it uses have been, so one in a
// cycle never is. One that has grown past a line by then stays a type, which
// also keeps aliases of aliases from multiplying.
import { dependencies } from "./dependencies.ts";
import { familyOf, rowsOf } from "./picture/rows.ts";
import { spell } from "./picture/spell.ts";
import { mapReferences, referencesIn } from "./shapes.ts";
import type { TypeScope, TypeShape } from "./types.ts";

/** Inlines each alias that a type uses, but for those in `kept`. */
export function inlineAliases(
  scope: TypeScope,
  kept: ReadonlySet<string>,
): TypeScope {
  const { children, parents } = dependencies(scope);
  const aliases = new Set<string>();
  for (const [name, { shape }] of scope.types) {
    const isUsed = parents.get(name)!.size > 0;
    if (isUsed && !kept.has(name) && isOneLine(shape)) aliases.add(name);
  }
  // A reference into the middle of a type needs that type.
  for (const { shape } of scope.types.values()) {
    for (const reference of referencesIn(shape)) {
      if ("path" in reference) aliases.delete(reference.name);
    }
  }

  const inlined = new Map<string, TypeShape>();
  const spelledOut = (shape: TypeShape): TypeShape =>
    mapReferences(
      shape,
      (reference) => inlined.get(reference.name) ?? reference,
    );
  const waits = new Map<string, number>();
  for (const name of aliases) {
    const used = [...children.get(name)!.keys()];
    waits.set(name, used.filter((child) => aliases.has(child)).length);
  }
  const ready = [...aliases].filter((name) => waits.get(name) === 0);
  for (const name of ready) {
    const shape = spelledOut(scope.types.get(name)!.shape);
    if (isOneLine(shape)) inlined.set(name, withoutWrapper(shape));
    for (const parent of parents.get(name)!.keys()) {
      if (!waits.has(parent)) continue;
      waits.set(parent, waits.get(parent)! - 1);
      if (waits.get(parent) === 0) ready.push(parent);
    }
  }
  const types = new Map(
    [...scope.types].filter(([name]) => !inlined.has(name))
      .map((
        [name, type],
      ) => [name, { ...type, shape: spelledOut(type.shape) }]),
  );
  return { ...scope, types };
}

/** Whether a shape is an alias that one line spells with nothing left out. */
function isOneLine(shape: TypeShape): boolean {
  return familyOf(shape) === "alias" && rowsOf(shape).length === 1 &&
    !/…|\{ /.test(spell(shape));
}

/** An `allOf` of one member is that member. */
function withoutWrapper(shape: TypeShape): TypeShape {
  return shape.kind === "intersection" && shape.parts.length === 1
    ? shape.parts[0]
    : shape;
}
