import { ANY, anyOf } from "../shapes.ts";
import type { NamedType, TypeShape, UnresolvedReference } from "../types.ts";
import {
  asText,
  type Dictionary,
  freeName,
  isDictionary,
  member,
} from "../values.ts";
import type { Catalog, Place, Resource } from "./catalog.ts";
import { doubtAbout } from "./doubts.ts";
import { dynamicTargets } from "./dynamic_targets.ts";
import type { Locator } from "./locator.ts";
import { Scalars } from "./scalars.ts";
import {
  descriptionOf,
  isBareReference,
  type Reader,
  shapeOf,
} from "./shape_of.ts";
import { stemOf } from "./uri.ts";

/** How deep one run of recursion goes, before the rest is put off. */
const MAX_DEPTH = 100;

/** Names the types that are included, and reads them and all that they reach. */
export class ScopeReader implements Reader {
  readonly unresolved: UnresolvedReference[] = [];
  readonly warnings: Set<string> = new Set();
  readonly #entry: Resource;
  readonly #catalog: Catalog;
  readonly #locator: Locator;
  readonly #names = new Map<Place, string>();
  readonly #places = new Map<string, Place>();
  readonly #putOff: (() => void)[] = [];
  readonly #scalars = new Scalars();
  #dynamicTargets?: Map<Dictionary, Set<Place>>;
  #current = "";
  #depth = 0;

  constructor(entry: Resource, catalog: Catalog, locator: Locator) {
    this.#entry = entry;
    this.#catalog = catalog;
    this.#locator = locator;
  }

  /** Makes a type part of the scope, and returns its name. */
  include(place: Place): string {
    let name = this.#names.get(place);
    if (name === undefined) {
      name = freeName(candidateNames(place), this.#places);
      this.#names.set(place, name);
      this.#places.set(name, place);
    }
    return name;
  }

  /** Reads the included types, and those that they lead to. */
  read(): Map<string, NamedType> {
    for (const [name, place] of this.#places) this.#adopt(name, place);
    const types = new Map<string, NamedType>();
    for (const [name, place] of this.#places) {
      this.#current = name;
      const { schema } = place;
      const first = this.#catalog.places.get(schema) ?? place;
      if (first === place) this.#check(schema);
      const shape = first === place
        ? shapeOf(schema, this)
        : this.#reference(first);
      while (this.#putOff.length) this.#putOff.pop()!();
      const description = descriptionOf(schema) ?? place.description;
      types.set(name, { shape, description });
    }
    return types;
  }

  inner(schema: unknown, required?: readonly unknown[]): TypeShape {
    if (schema === undefined) return ANY;
    const place = this.#catalog.places.get(schema);
    if (place?.isType) return this.#reference(place);
    this.#check(schema);
    const simple = isDictionary(schema) && this.#scalars.shapeOf(schema);
    if (simple) return simple;
    if (this.#depth >= MAX_DEPTH) {
      const parts: TypeShape[] = [];
      this.#putOff.push(() => parts.push(shapeOf(schema, this, required)));
      return { kind: "intersection", parts };
    }
    this.#depth++;
    const shape = shapeOf(schema, this, required);
    this.#depth--;
    return shape;
  }

  refer(schema: Dictionary, keyword: string): TypeShape {
    const ref = schema[keyword] as string;
    const targets = keyword !== "$ref" && this.#targetsOf(schema);
    if (targets) return anyOf([...targets].map((one) => this.#reference(one)));
    const { resource } = this.#catalog.places.get(schema)!;
    const target = this.#locator.locate(ref, resource);
    if (typeof target !== "string") return this.#reference(target);
    this.unresolved.push({ ref, from: this.#current, reason: target });
    return { kind: "unresolved", name: ref };
  }

  /** A validation starts at the root. What that never reaches starts at any type. */
  #targetsOf(schema: Dictionary): Set<Place> | undefined {
    const from = (starts: Place[]) =>
      dynamicTargets(starts, this.#entry, this.#catalog, this.#locator);
    const root = this.#catalog.places.get(this.#entry.root);
    this.#dynamicTargets ??= new Map([
      ...from([...this.#places.values()]),
      ...from(root ? [root] : []),
    ]);
    return this.#dynamicTargets.get(schema);
  }

  #check(schema: unknown): void {
    const doubt = isDictionary(schema) && doubtAbout(schema);
    if (doubt) this.warnings.add(`${this.#current} ${doubt}`);
  }

  #reference(target: Place): TypeShape {
    if (target.isType) return { kind: "reference", name: this.include(target) };
    const { owner, path } = ownerOf(target);
    return { kind: "reference", name: this.include(owner), path };
  }

  /**
   * A description in many files lists `Pet: { $ref: "pet.yaml" }`. That is one
   * type, not two of nearly the same name.
   */
  #adopt(name: string, { schema, resource }: Place): void {
    if (!isDictionary(schema) || !isBareReference(schema)) return;
    const target = this.#locator.locate(schema.$ref as string, resource);
    if (typeof target === "string" || !target.isType) return;
    if (this.#names.has(target)) return;
    const plain = (text: string): string =>
      text.toLowerCase().replace(/[-_. ]/g, "");
    if (
      !candidateNames(target).some((candidate) =>
        plain(candidate) === plain(name)
      )
    ) return;
    this.#names.set(target, name);
    this.#places.set(name, target);
    this.#adopt(name, target);
  }
}

/** The names that would suit a type, best first. */
function candidateNames(place: Place): string[] {
  const { schema, parent, keyword, key, resource } = place;
  const title = asText(member(schema, "title"));
  const file = stemOf(resource.uri);
  let candidates = [title, file, "Root"];
  if (keyword !== undefined) {
    const { owner, path } = ownerOf(place);
    const home = owner.key ?? asText(member(owner.schema, "title"));
    candidates = [title, home ? `${home}.${path}` : path];
  } else if (key !== undefined) {
    const owner = parent && (parent.isType ? parent : ownerOf(parent).owner);
    const home = owner?.key ?? file;
    return home ? [key, `${home}.${key}`] : [key];
  }
  return candidates.filter((candidate): candidate is string => !!candidate);
}

/** The type that a part stands in, and the way from there to the part. */
function ownerOf(part: Place): { owner: Place; path: string } {
  const steps: string[] = [];
  let owner = part;
  do {
    const { keyword, key } = owner;
    if (key !== undefined) steps.push(key);
    if (keyword !== "properties") steps.push(keyword!);
    owner = owner.parent!;
  } while (!owner.isType);
  return { owner, path: steps.reverse().join(".") };
}
