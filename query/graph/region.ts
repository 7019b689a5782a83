// Subgraphs as Graphviz has them: all openings of one name in one parent.
import { isClusterName } from "../../model/attributes/is_cluster_name.ts";
import { isTrue } from "../../model/attributes/is_true.ts";
import { NONE, type Settings } from "./settings.ts";

/** A subgraph, or the root graph. Nodes are known by their numbers. */
export class Region {
  readonly id: string | undefined;
  readonly parent: Region | undefined;
  readonly children: Region[] = [];
  /** The nodes that its own statements name. The root lists none. */
  readonly named = new Set<number>();
  /** The graph attributes that it was opened with. */
  readonly inherited: Settings;
  /** Those, and its own. */
  attributes: Settings;
  /** The defaults that it states itself. */
  readonly stated = { Graph: NONE, Node: NONE, Edge: NONE };
  /** The defaults in force at the end of its latest opening. */
  readonly defaults = { Graph: NONE, Node: NONE, Edge: NONE };
  comment: string | undefined;
  #byKey: Map<unknown, Region> | undefined;

  constructor(id: string | undefined, parent?: Region) {
    this.id = id;
    this.parent = parent;
    this.attributes = this.inherited = parent?.defaults.Graph ?? NONE;
  }

  /** Whether it gets a box. */
  get isCluster(): boolean {
    return !!this.parent &&
      (isClusterName(this.id) || isTrue(this.attributes.get("cluster")));
  }

  /** The subgraph that `id` opens here. One without a name is always new. */
  open(id: string | undefined): Region {
    let child = this.#byKey?.get(id);
    if (!child) {
      this.children.push(child = new Region(id, this));
      if (id !== undefined) (this.#byKey ??= new Map()).set(id, child);
    }
    return child;
  }

  /** This and all below it, each before those that it holds. */
  preorder(): Region[] {
    const found: Region[] = [];
    for (const stack: Region[] = [this]; stack.length > 0;) {
      const { children } = found[found.length] = stack.pop()!;
      for (let at = children.length; at--;) stack.push(children[at]);
    }
    return found;
  }

  /** The nodes in it and below it, in the order in which they were made. */
  members(): number[] {
    const nodes = this.preorder().flatMap(({ named }) => [...named]);
    return [...new Set(nodes)].sort((a, b) => a - b);
  }
}

/** Which cluster holds which, and which nodes. */
export class Clusters {
  /** All of them, each before those that it holds. */
  readonly all: Region[] = [];
  readonly #around = new Map<Region, Region | undefined>();
  /** The stretch of the preorder that each region covers. */
  readonly #spans = new Map<Region, { first: number; last: number }>();
  readonly #ofNode = new Map<number, Region[]>();

  constructor(root: Region) {
    const regions = root.preorder();
    const parts = new Map<Region, Region[]>();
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
  around(region: Region): Region | undefined {
    return this.#around.get(region);
  }

  /** The clusters from the outermost to `cluster`. */
  wayTo(cluster: Region | undefined): Region[] {
    const way: Region[] = [];
    for (; cluster; cluster = this.around(cluster)) way.push(cluster);
    return way.reverse();
  }

  /** Whether `inner` is `outer`, or lies below it. */
  contains(outer: Region, inner: Region): boolean {
    const { first, last } = this.#spans.get(outer)!;
    const at = this.#spans.get(inner)!.first;
    return first <= at && at <= last;
  }

  /** A node's innermost clusters. Of several, Graphviz draws it in the first. */
  of(node: number): readonly Region[] {
    return this.#ofNode.get(node) ?? [];
  }

  #put(node: number, cluster: Region): void {
    const known = this.#ofNode.get(node);
    if (!known) this.#ofNode.set(node, [cluster]);
    else if (this.contains(known.at(-1)!, cluster)) {
      known.splice(-1, 1, cluster);
    } else known.push(cluster);
  }
}
