// Indexes JSON Schema documents, so that references can be followed.
//
// It needs parsed documents, which YAML aliases may have made cyclic. It leaves
// a `Place` for each schema that is no leaf, and a `Resource` for each `$id`.
// One breadth-first walk knows schemas by identity, and makes a type of a
// shared part that is too large to copy.
import { asText, type Dictionary, isDictionary } from "../values.ts";
import { draftOf, isApiDescription, withoutFormat } from "./dialect.ts";
import { DEFINITIONS, forEachSubschema, isLeaf } from "./keywords.ts";
import { identifiedSchemas } from "./openapi.ts";
import { Originals } from "./typebox.ts";
import { resolveUri, splitFragment } from "./uri.ts";

/** A document, or a schema with an `$id`: what a fragment is relative to. */
export interface Resource {
  readonly uri: string;
  readonly root: unknown;
  readonly anchors: Map<string, Place>;
  /** Where its document came from, whatever the `$id` says. */
  readonly location: string;
  /** The draft that it is written in, if it or what holds it says so. */
  readonly draft?: number;
}

/** A schema and where it stands. */
export interface Place {
  readonly schema: unknown;
  resource: Resource;
  /** The schema that holds it, under `keyword` and perhaps `key`. */
  readonly parent?: Place;
  readonly keyword?: string;
  readonly key?: string;
  /** Whether it is a type of its own, rather than a part of its parent. */
  isType: boolean;
  /** What the document says of it, where the schema itself does not. */
  description?: string;
}

/** How many schemas a shared part may hold and still be drawn at each use. */
const COPY_LIMIT = 64;

/** Knows where each schema of each document stands, and every `$id` and anchor. */
export class Catalog {
  /** Resources by URI. */
  readonly resources: Map<string, Resource> = new Map();
  /** Where each schema object first stands, but for the leaves inside types. */
  readonly places: Map<unknown, Place> = new Map();
  /** The definitions, by the object that lists them and their key in it. */
  readonly definitions: Map<unknown, Map<string, Place>> = new Map();
  readonly #originals = new Originals();

  /** Takes in a whole document, and returns its resource. */
  addDocument(root: unknown, location: string): Resource {
    const fields = isDictionary(root) ? root : {};
    const resource: Resource = {
      uri: location,
      root,
      anchors: new Map(),
      location,
      draft: draftOf(fields),
    };
    this.resources.set(location, resource);
    if (isApiDescription(fields)) {
      const queue: Place[] = [];
      const { components, definitions } = fields;
      this.#define(definitions, resource, queue);
      if (isDictionary(components)) {
        this.#define(components.schemas, resource, queue);
      }
      this.#explore(queue);
      // Before OpenAPI 3.1, schemas have no ids.
      if (resource.draft === 2020) this.#addIdentified(fields, resource);
    } else {
      this.addType(root, resource);
    }
    return resource;
  }

  /** Takes in a schema that stands in no other, as a type of its own. */
  addType(schema: unknown, resource: Resource, key?: string): Place {
    // A boolean has no identity, so it is known by where it stands.
    const identity = isDictionary(schema) ? schema : `${resource.uri}#${key}`;
    let place = this.places.get(identity);
    if (!place) {
      this.places.set(
        identity,
        place = { schema, resource, key, isType: true },
      );
      if (isDictionary(schema)) this.#explore([place]);
    }
    return place;
  }

  /** Takes in a table of definitions that stands where none is looked for. */
  addDefinitions(table: unknown, resource: Resource): void {
    const queue: Place[] = [];
    this.#define(table, resource, queue);
    this.#explore(queue);
  }

  #addIdentified(description: Dictionary, resource: Resource): void {
    for (const [schema, name] of identifiedSchemas(description)) {
      // One with an `$id` is named as a file is.
      const key = schema.$id ? undefined : asText(schema.$anchor) ?? name;
      this.addType(schema, resource, key);
    }
  }

  #define(
    table: unknown,
    resource: Resource,
    queue: Place[],
    parent?: Place,
  ): void {
    if (!isDictionary(table) || this.definitions.has(table)) return;
    const byKey = new Map<string, Place>();
    this.definitions.set(table, byKey);
    for (const [key, value] of Object.entries(table)) {
      if (key === "$ref" && typeof value === "string") continue;
      const schema = withoutFormat(value);
      const known = this.places.get(schema);
      const place = { schema, resource, parent, key, isType: true };
      // One object in two tables under one name is one type.
      byKey.set(key, known?.isType && known.key === key ? known : place);
      if (!isDictionary(schema) || known?.isType) continue;
      this.places.set(schema, place);
      this.#originals.add(schema);
      queue.push(place);
    }
  }

  /** Goes by a queue, as a document may be deeper than the call stack. */
  #explore(queue: Place[]): void {
    const shared = new Set<Place>();
    for (const parent of queue) {
      const schema = parent.schema as Dictionary;
      this.#identify(parent, schema);
      const { resource } = parent;
      for (const keyword of DEFINITIONS) {
        this.#define(schema[keyword], resource, queue, parent);
      }
      forEachSubschema(schema, (schema, keyword, key) => {
        const original = this.#originals.find(schema);
        if (original && !this.places.has(schema)) {
          return void this.places.set(schema, this.places.get(original)!);
        }
        if (isLeaf(schema)) return;
        const known = this.places.get(schema);
        if (known) return void shared.add(known);
        const place = { schema, resource, parent, keyword, key, isType: false };
        this.places.set(schema, place);
        queue.push(place);
      });
    }
    // YAML aliases put one object in several places. Copying it to each would
    // never end in a cycle, and takes exponential time when aliases nest.
    for (const place of shared) {
      place.isType ||= !this.#isSmall(place.schema as Dictionary);
    }
  }

  #isSmall(schema: Dictionary): boolean {
    const parts = [schema];
    for (const part of parts) {
      forEachSubschema(part, (subschema) => {
        if (!this.places.get(subschema)?.isType) parts.push(subschema);
      });
      if (parts.length > COPY_LIMIT) return false;
    }
    return true;
  }

  #identify(place: Place, schema: Dictionary): void {
    const { location, uri: base } = place.resource;
    const draft = (schema.$schema ? draftOf(schema) : undefined) ??
      place.resource.draft;
    // Later drafts have no `id`, but a schema that names none may be an old one.
    const id = schema.$id ?? ((draft ?? 4) <= 4 ? schema.id : undefined);
    // Up to draft 7, an id beside a `$ref` is void.
    const isVoid = draft && draft <= 7 && schema.$ref !== undefined &&
      place.parent;
    if (typeof id === "string" && !isVoid) {
      const [path, anchor] = splitFragment(id);
      const uri = resolveUri(path, base);
      if (uri !== base) {
        const isRoot = schema === place.resource.root;
        const anchors = isRoot ? place.resource.anchors : new Map();
        place.resource = { uri, root: schema, anchors, location, draft };
        if (!this.resources.has(uri)) this.resources.set(uri, place.resource);
      }
      if (anchor) place.resource.anchors.set(anchor, place);
    }
    const { anchors } = place.resource;
    const { $anchor, $dynamicAnchor } = schema;
    if (typeof $anchor === "string") anchors.set($anchor, place);
    if (typeof $dynamicAnchor === "string") anchors.set($dynamicAnchor, place);
  }
}
