// Subgraphs as Graphviz has them: all openings of one name in one parent.
import { type Kind, NONE, type Settings } from "./settings.ts";

/** A subgraph, or the root graph. Nodes are known by their numbers. */
export interface Region<Value> {
  readonly id: string | undefined;
  /** Graphviz's count of the subgraphs so far, by which SVG names a cluster. */
  readonly serial: number;
  readonly parent: Region<Value> | undefined;
  readonly children: Region<Value>[];
  /** The nodes that its own statements name. The root lists none. */
  readonly named: Set<number>;
  /** The graph attributes that it was opened with. */
  readonly inherited: Settings<Value>;
  /** Those, and its own. */
  attributes: Settings<Value>;
  /** Whether it gets a box. */
  isCluster: boolean;
  /** The defaults that it states itself. */
  readonly stated: Record<Kind, Settings<Value>>;
  /** The defaults in force at the end of its latest opening. */
  readonly defaults: Record<Kind, Settings<Value>>;
  comment?: string;
}

export function newRegion<Value>(
  id: string | undefined,
  serial: number,
  parent?: Region<Value>,
): Region<Value> {
  const inherited = parent?.defaults.Graph ?? NONE;
  return {
    id,
    serial,
    parent,
    children: [],
    named: new Set(),
    inherited,
    attributes: inherited,
    isCluster: false,
    stated: { Graph: NONE, Node: NONE, Edge: NONE },
    defaults: { Graph: NONE, Node: NONE, Edge: NONE },
  };
}

/** A region and all below it, each before those that it holds. */
export function preorder<Value>(region: Region<Value>): Region<Value>[] {
  const found: Region<Value>[] = [];
  for (const stack = [region]; stack.length > 0;) {
    const { children } = found[found.length] = stack.pop()!;
    for (let at = children.length; at--;) stack.push(children[at]);
  }
  return found;
}

/** The nodes in a region and below it, in the order in which they were made. */
export function membersOf(region: Region<unknown>): number[] {
  const nodes = preorder(region).flatMap(({ named }) => [...named]);
  return [...new Set(nodes)].sort((a, b) => a - b);
}

/** Which cluster holds which, and which nodes. */
export class Clusters<Value> {
  /** All of them, each before those that it holds. */
  readonly all: Region<Value>[] = [];
  /** Each one's name, or a made-up one if it has none or another has that too. */
  readonly ids = new Map<Region<Value>, string>();
  readonly #around = new Map<Region<Value>, Region<Value> | undefined>();
  /** The stretch of the preorder that each region covers. */
  readonly #spans = new Map<Region<Value>, { first: number; last: number }>();
  readonly #ofNode = new Map<number, Region<Value>[]>();

  constructor(root: Region<Value>) {
    const regions = preorder(root);
    const parts = new Map<Region<Value>, Region<Value>[]>();
    regions.forEach((region, at) => {
      this.#spans.set(region, { first: at, last: at });
      const { parent } = region;
      const around = parent?.isCluster ? parent : parent && this.around(parent);
      this.#around.set(region, around);
      if (region.isCluster) {
        this.all.push(region);
        parts.set(region, [region]);
      } else if (around) parts.get(around)!.push(region);
    });
    const taken = new Set<string>();
    for (const cluster of this.all) {
      let id = cluster.id ?? "";
      while (!id || taken.has(id)) id += `%${taken.size}`;
      taken.add(id);
      this.ids.set(cluster, id);
    }
    for (const region of regions.toReversed()) {
      const last = region.children.at(-1);
      if (last) this.#spans.get(region)!.last = this.#spans.get(last)!.last;
    }
    for (const [cluster, regions] of parts) {
      for (const { named } of regions) {
        for (const node of named) this.#put(node, cluster);
      }
    }
  }

  /** The cluster that a subgraph lies in. */
  around(region: Region<Value>): Region<Value> | undefined {
    return this.#around.get(region);
  }

  /** The clusters from the outermost to `cluster`. */
  wayTo(cluster: Region<Value> | undefined): Region<Value>[] {
    const way: Region<Value>[] = [];
    for (; cluster; cluster = this.around(cluster)) way.push(cluster);
    return way.reverse();
  }

  /** Whether `inner` is `outer`, or lies below it. */
  contains(outer: Region<Value>, inner: Region<Value>): boolean {
    const { first, last } = this.#spans.get(outer)!;
    const at = this.#spans.get(inner)!.first;
    return first <= at && at <= last;
  }

  /** A node's innermost clusters. Of several, Graphviz draws it in the first. */
  of(node: number): readonly Region<Value>[] {
    return this.#ofNode.get(node) ?? [];
  }

  #put(node: number, cluster: Region<Value>): void {
    const known = this.#ofNode.get(node);
    if (!known) this.#ofNode.set(node, [cluster]);
    else if (this.contains(known.at(-1)!, cluster)) {
      known.splice(-1, 1, cluster);
    } else known.push(cluster);
  }
}
