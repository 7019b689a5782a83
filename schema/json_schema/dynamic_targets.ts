// Needs: the types of a document. Leaves: where each dynamic reference can lead.
//
// A `$dynamicRef` means the anchor of its name in the outermost resource that a
// validation has entered on its way there (JSON Schema 2020-12, section 8.2.3.2).
// So this goes every way that a validation could, carrying the anchors that are
// in force. A schema is visited once for each set of them.
import { type Dictionary, isDictionary, member } from "../values.ts";
import type { Catalog, Place, Resource } from "./catalog.ts";
import { forEachSubschema, REFERENCES } from "./keywords.ts";
import type { Locator } from "./locator.ts";
import { splitFragment } from "./uri.ts";

/** The dynamic anchors in force, by name. That of `$recursiveAnchor` is "". */
interface Anchors {
  readonly byName: ReadonlyMap<string, Place>;
  /** What is in force after entering a resource. */
  readonly next: Map<Resource, Anchors>;
}

/** The sets of anchors can be exponentially many, so a schema sees no more. */
const MAX_VISITS = 256;

/**
 * The targets of each dynamic reference that `starts` lead to, by the schema
 * that holds it. The list leaves out references that mean just what they say.
 */
export function dynamicTargets(
  starts: readonly Place[],
  entry: Resource,
  { places }: Catalog,
  locator: Locator,
): Map<Dictionary, Set<Place>> {
  function enter(outer: Anchors, resource: Resource): Anchors {
    let inner = outer.next.get(resource);
    if (inner) return inner;
    const added = [...resource.anchors]
      .filter(([name, place]) => isDynamic(place, name));
    const root = places.get(resource.root);
    if (root && isDynamic(root, "")) added.push(["", root]);
    inner = added.every(([name]) => outer.byName.has(name))
      ? outer
      : { byName: new Map([...added, ...outer.byName]), next: new Map() };
    outer.next.set(resource, inner);
    return inner;
  }

  const queue: [Place, Anchors][] = [];
  const visits = new Map<Place, Set<Anchors>>();
  function visit(schema: unknown, outer: Anchors): void {
    const place = places.get(schema);
    if (!place || !isDictionary(schema)) return;
    const anchors = enter(outer, place.resource);
    const known = visits.get(place) ?? new Set();
    if (known.has(anchors) || known.size >= MAX_VISITS) return;
    visits.set(place, known.add(anchors));
    queue.push([place, anchors]);
  }

  const first = enter({ byName: new Map(), next: new Map() }, entry);
  for (const { schema } of starts) visit(schema, first);
  const targets = new Map<Dictionary, Set<Place>>();
  for (const [place, anchors] of queue) {
    const schema = place.schema as Dictionary;
    forEachSubschema(schema, (part) => visit(part, anchors));
    for (const keyword of REFERENCES) {
      const ref = schema[keyword];
      if (typeof ref !== "string") continue;
      let target = locator.locate(ref, place.resource);
      if (typeof target === "string") continue;
      const [, name] = splitFragment(ref);
      const isOfItsKind = keyword === (name ? "$dynamicRef" : "$recursiveRef");
      if (isOfItsKind && isDynamic(target, name)) {
        target = anchors.byName.get(name) ?? target;
        targets.set(schema, (targets.get(schema) ?? new Set()).add(target));
      }
      visit(target.schema, anchors);
    }
  }
  return targets;
}

function isDynamic({ schema }: Place, name: string): boolean {
  return name
    ? member(schema, "$dynamicAnchor") === name
    : member(schema, "$recursiveAnchor") === true;
}
