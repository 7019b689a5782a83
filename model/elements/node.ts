import type { NodeAttributesObject } from "../attributes/objects.ts";
import type { Compass } from "../attributes/values.ts";
import { RecordLabel } from "../labels/label.ts";
import { recordPortName } from "../labels/record.ts";
import { Attributes, checkText } from "./attributes.ts";
import { type Inspection, shown } from "./inspect.ts";
import { INSPECT } from "./keys.ts";

/** Where on a node an edge ends. */
export interface Port {
  /** A field of a record, or a cell of an HTML-like label. */
  port: string;
  /** A side of that field, or of the node. */
  compass: Compass;
}

/** A node by its id, with the place where an edge meets it. */
export interface ForwardRefNode extends Partial<Port> {
  /** The node's id. */
  readonly id: string;
}

/**
 * A node.
 *
 * ```ts
 * import { Node, toDot } from "@dotloom/graphviz";
 *
 * console.log(toDot(new Node("queue", { shape: "cylinder" })));
 * // "queue" [
 * //   shape = "cylinder";
 * // ];
 * ```
 */
export class Node {
  /** Its id. Any string is one id, colons and all. */
  readonly id: string;
  /** Its own attributes, without the defaults that reach it. */
  readonly attributes: Attributes<NodeAttributesObject>;
  /** A comment to write before it. */
  comment: string | undefined = undefined;

  /** Makes a node that is in no graph yet. */
  constructor(id: string, attributes?: NodeAttributesObject) {
    checkText(id, "A node's id");
    this.id = id;
    this.attributes = new Attributes(attributes);
  }

  /** The kind of model. */
  get $$type(): "Node" {
    return "Node";
  }

  /**
   * One of its own attributes: short for `attributes.get`.
   *
   * ```ts
   * import { Node } from "@dotloom/graphviz";
   *
   * const queue = new Node("queue", { shape: "cylinder" });
   * console.log(queue.get("shape")); // cylinder
   * ```
   */
  get<K extends keyof NodeAttributesObject>(
    key: K,
  ): NodeAttributesObject[K] | undefined {
    return this.attributes.get(key);
  }

  /**
   * Sets one of its attributes: short for `attributes.set`.
   *
   * ```ts
   * import { Node } from "@dotloom/graphviz";
   *
   * const queue = new Node("queue");
   * queue.set("color", "teal");
   * console.log(queue.get("color")); // teal
   * ```
   */
  set<K extends keyof NodeAttributesObject>(
    key: K,
    value: NodeAttributesObject[K] | undefined,
  ): void {
    this.attributes.set(key, value);
  }

  /** @internal */
  [INSPECT](...inspection: Inspection): string | object {
    const attributes = Object.fromEntries(this.attributes.values);
    return shown(this, { ...this, attributes }, inspection);
  }

  /**
   * A port or compass point of this node, as an edge's end.
   *
   * ```ts
   * import { Node } from "@dotloom/graphviz";
   *
   * const queue = new Node("queue");
   * console.log(queue.port("in")); // { id: "queue", port: "in" }
   * console.log(queue.port({ compass: "w" })); // { id: "queue", compass: "w" }
   * ```
   */
  port(port: string | Partial<Port>): ForwardRefNode {
    const end: ForwardRefNode = {
      id: this.id,
      ...typeof port === "string" ? { port } : port,
    };
    if (end.port && this.attributes.get("label") instanceof RecordLabel) {
      end.port = recordPortName(end.port);
    }
    return end;
  }
}

/** An object for a node that a graph has already, so its id cannot change. */
export function makeNode(
  id: string,
  Custom: (new (id: string) => Node) | undefined,
): Node {
  const node = Custom && new Custom(id);
  return node?.id === id ? node : new Node(id);
}
