import { type Dictionary, isDictionary, member, messageOf } from "../values.ts";
import type { Catalog, Place, Resource } from "./catalog.ts";
import { isSchema, leadsToSubschema } from "./keywords.ts";
import { nameAt } from "./openapi.ts";
import { pointerKeys, resolveUri, splitFragment } from "./uri.ts";

/** Why a reference leads nowhere. */
type Reason = string;

/** Follows references, and asks for other documents as they are needed. */
export class Locator {
  readonly #catalog: Catalog;
  readonly #resolve?: (uri: string) => unknown;
  readonly #missing = new Map<string, Reason>();

  constructor(
    catalog: Catalog,
    resolve?: (uri: string) => unknown,
  ) {
    this.#catalog = catalog;
    this.#resolve = resolve;
  }

  /** The schema that `ref` means in `from`. */
  locate(ref: string, from: Resource): Place | Reason {
    const [uri, fragment] = splitFragment(ref);
    const resource = this.#resource(uri, from);
    if (typeof resource === "string") return resource;
    let target = this.#inside(resource, fragment);
    if (typeof target === "string" && uri === "") {
      // Generators stamp ids on definitions, yet point from the file's top.
      const top = this.#catalog.resources.get(from.location)!;
      if (top !== resource) target = this.#inside(top, fragment);
    }
    return target;
  }

  /** Whatever the pointer `ref` means, schema or not, and where that stands. */
  valueAt(
    ref: string,
    from: Resource,
  ): { value: Dictionary; resource: Resource } | Reason {
    const [uri, fragment] = splitFragment(ref);
    const resource = this.#resource(uri, from);
    if (typeof resource === "string") return resource;
    const value = pointerKeys(fragment).reduce(member, resource.root);
    if (!isDictionary(value)) return `there is nothing at #${fragment}`;
    return { value, resource };
  }

  /** Takes in the table of definitions that `ref` means. */
  locateDefinitions(ref: string, from: Resource): Place[] | Reason {
    const table = this.valueAt(ref, from);
    if (typeof table === "string") return table;
    this.#catalog.addDefinitions(table.value, table.resource);
    return [...this.#catalog.definitions.get(table.value)!.values()];
  }

  #resource(uri: string, from: Resource): Resource | Reason {
    if (uri === "") return from;
    const found = this.#load(resolveUri(uri, from.uri));
    if (typeof found !== "string") return found;
    // An `$id` says where a file is published; its neighbours lie beside it.
    return this.#load(resolveUri(uri, from.location));
  }

  #load(uri: string): Resource | Reason {
    const known = this.#catalog.resources.get(uri) ?? this.#missing.get(uri);
    if (known !== undefined) return known;
    let document;
    let reason = this.#resolve
      ? `the document ${uri} was not found`
      : `the document ${uri} is needed, and no resolver was given`;
    try {
      document = this.#resolve?.(uri);
    } catch (error) {
      reason = `the document ${uri} could not be read: ${messageOf(error)}`;
    }
    if (document instanceof Promise) {
      throw new TypeError(
        `The resolver returned a promise for ${uri}; it must return the document`,
      );
    }
    if (typeof document === "string") {
      reason = `the resolver returned ${uri} as text, not parsed`;
    } else if (document !== undefined && document !== null) {
      return this.#catalog.addDocument(document, uri);
    }
    this.#missing.set(uri, reason);
    return reason;
  }

  #inside(resource: Resource, fragment: string): Place | Reason {
    if (fragment !== "" && !fragment.startsWith("/")) {
      return resource.anchors.get(fragment) ??
        `there is no anchor #${fragment}`;
    }
    const { definitions, places } = this.#catalog;
    const keys = pointerKeys(fragment);
    let value = resource.root;
    let nearest = places.get(value);
    // The keys that were followed since the nearest known schema.
    let beyond: string[] = [];
    for (const key of keys) {
      const definition = definitions.get(value)?.get(key);
      value = member(value, key);
      if (value === undefined) return `there is nothing at #${fragment}`;
      const place = definition ?? places.get(value);
      if (place) [nearest, beyond] = [place, []];
      else beyond.push(key);
    }
    if (nearest && !beyond.length) return nearest;
    if (!isSchema(value)) return `what is at #${fragment} is no schema`;
    if (nearest && leadsToSubschema(beyond)) {
      const [keyword, key] = beyond;
      const parent = nearest;
      return { ...parent, schema: value, parent, keyword, key, isType: false };
    }
    const home = nearest?.resource ?? resource;
    return this.#catalog.addType(value, home, nameAt(keys));
  }
}
