// Gathers the nodes, groups and edges of a format that lists them with their data.
import { GRAPH_ELEMENTS } from "../../ast/limits.ts";
import type { RootGraph } from "../../model/graph/root_graph.ts";
import { asLabel } from "../../query/graph/data_text.ts";
import type { Input } from "../input/input.ts";
import {
  buildGraph,
  checkNesting,
  type Link,
  type Member,
} from "./build_graph.ts";
import { attributesOf } from "./fields.ts";

export type Fields = [name: string, value: string][];

/** A node or an edge, whose place is worked out only for a complaint. */
interface Item<Place> {
  fields: Fields;
  place: Place;
}

interface NodeItem<Place> extends Item<Place> {
  id: string;
  parent?: string;
}

interface EdgeItem<Place> extends Item<Place> {
  tail: string;
  head: string;
  directed: boolean;
}

/** How many elements a node counts as, beside its text, by the memory that it takes. */
const NODE_ELEMENTS = 4;

export class Network<Place> {
  id: string | undefined;
  fields: Fields = [];
  /** What holds if there is no edge to say. */
  directed = true;
  readonly nodes: Map<string, NodeItem<Place>> = new Map();
  readonly edges: EdgeItem<Place>[] = [];
  readonly #input: Input;
  readonly #offsetOf: (place: Place) => number;

  constructor(input: Input, offsetOf: (place: Place) => number) {
    this.#input = input;
    this.#offsetOf = offsetOf;
  }

  addNode(node: NodeItem<Place>): void {
    if (this.nodes.has(node.id)) {
      const reason = `Two nodes have the id ${JSON.stringify(node.id)}`;
      this.#input.fail(reason, this.#offsetOf(node.place));
    }
    this.#input.addFields(NODE_ELEMENTS);
    this.nodes.set(node.id, node);
  }

  /** `directed` is the user's word, which beats the file's. */
  build(directed?: boolean): RootGraph {
    const { nodes, edges } = this;
    const isDirected = directed ??
      (edges.length > 0 ? edges.some((edge) => edge.directed) : this.directed);
    const groups = this.#groups();
    const linkedGroups = new Set<string>();
    let hasWarned = nodes.size === 0;
    for (const { tail, head, place } of edges) {
      for (const id of [tail, head]) {
        if (groups.has(id)) linkedGroups.add(id);
        if (nodes.has(id)) continue;
        if (!hasWarned) {
          const message = `The end ${JSON.stringify(id)} is not among the ` +
            "nodes: it is added, as is any other such";
          this.#input.warn(message, this.#offsetOf(place));
        }
        hasWarned = true;
        this.addNode({ id, fields: [], place });
      }
    }
    function* members(): Generator<Member> {
      for (const { id, parent, fields } of nodes.values()) {
        if (!groups.has(id)) {
          yield { id, parent, attributes: attributesOf(fields, "node") };
        } else if (linkedGroups.has(id)) {
          // An edge cannot end at a cluster, so the group is also a node in it.
          yield { id, parent: id, attributes: attributesOf(fields, "node") };
        }
      }
    }
    function* links(): Generator<Link> {
      for (const edge of edges) {
        const attributes = attributesOf(edge.fields, "edge");
        if (isDirected && !(directed ?? edge.directed)) {
          attributes.push(["dir", "none"], ["directed", "false"]);
        }
        yield { tail: edge.tail, head: edge.head, attributes };
      }
    }
    return buildGraph({
      id: this.id,
      directed: isDirected,
      attributes: attributesOf(this.fields, "graph"),
      nodes: members(),
      groups,
      edges: links(),
    });
  }

  /** The nodes that hold others. */
  #groups(): Map<string, Member> {
    const groups = new Map<string, Member>();
    for (const { parent: id, place } of this.nodes.values()) {
      if (id === undefined || groups.has(id)) continue;
      this.#input.addFields(GRAPH_ELEMENTS);
      if (!this.nodes.has(id)) this.addNode({ id, fields: [], place });
      const { parent, fields } = this.nodes.get(id)!;
      const attributes = attributesOf(fields, "group");
      if (!attributes.some(([key]) => key === "label")) {
        attributes.unshift(["label", asLabel(id)]);
      }
      groups.set(id, { id, parent, attributes });
    }
    const offsetOf = ({ id }: Member) =>
      this.#offsetOf(this.nodes.get(id)!.place);
    checkNesting(groups, this.#input, offsetOf);
    return groups;
  }
}

/** A node's `name` is its label, if it has none and its id says something else. */
export function withLabel(id: string, fields: Fields): Fields {
  if (fields.some(([name]) => /^label$/i.test(name))) return fields;
  const name = fields.find(([name]) => /^name$/i.test(name))?.[1];
  return name && name !== id ? [["label", name], ...fields] : fields;
}
