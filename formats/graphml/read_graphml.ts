// GraphML, with nested graphs, and the labels and colours of yEd.
import { SaxesParser } from "saxes";
import type { RootGraph } from "../../model/graph/root_graph.ts";
import type { ListOptions } from "../build/columns.ts";
import { type Fields, Network, withLabel } from "../build/network.ts";
import type { Input } from "../input/input.ts";

/** What a `<key>` declares. */
interface Key {
  name: string;
  /** The kind of element that it is for, or "all". */
  domain: string;
  fallback?: string;
}

/** An element that is open. */
interface Element {
  name: string;
  offset: number;
  attributes: Record<string, string>;
  /** The data of the node, edge or graph that it is, or is in. */
  data: Map<string, string>;
  /** The id of the node that it is, or is in. */
  node?: string;
  /** The `edgedefault` in force. */
  directed: boolean;
  /** Whether it is inside `<data>` or `<default>`, where any tool's markup may stand. */
  isForeign: boolean;
  text: string;
  hasChildren: boolean;
}

export function readGraphml(
  input: Input,
  { directed }: ListOptions,
): RootGraph {
  return new Reader(input).read().build(directed);
}

class Reader {
  readonly #input: Input;
  readonly #network: Network<number>;
  readonly #keys = new Map<string, Key>();
  readonly #fallbacks: Key[] = [];
  readonly #open: Element[] = [];
  #graphs = 0;

  constructor(input: Input) {
    this.#input = input;
    this.#network = new Network(input, (offset) => offset);
  }

  read(): Network<number> {
    const input = this.#input;
    // It knows XML's five entities and no others, and reads no DTD.
    const parser = new SaxesParser({ position: false, xmlns: false });
    const start = input.text.search(/\S/);
    const here = () => start + Math.max(0, parser.position - 1);
    const addText = (text: string): void => {
      const element = this.#open.at(-1);
      if (element) element.text += text;
    };
    parser.on("error", ({ message }) => {
      const reason = /undefined entity/.test(message)
        ? "Only XML's own entities are expanded, and this is none"
        : `Not XML: ${message.replace(/\.$/, "")}`;
      input.fail(reason, Math.min(here(), input.text.length));
    });
    parser.on("attribute", () => input.add(1, here()));
    parser.on("opentag", ({ name, attributes }) => {
      const offset = input.text.lastIndexOf("<", here());
      this.#enter(name.slice(name.indexOf(":") + 1), attributes, offset);
    });
    parser.on("text", addText);
    parser.on("cdata", addText);
    parser.on("closetag", () => this.#leave(this.#open.pop()!));
    parser.write(input.text.slice(start)).close();
    if (this.#graphs === 0) input.fail("This GraphML has no <graph>", start);
    return this.#network;
  }

  #enter(
    name: string,
    attributes: Record<string, string>,
    offset: number,
  ): void {
    const input = this.#input;
    const parent = this.#open.at(-1);
    if (!parent && name !== "graphml") {
      input.fail(`Expected <graphml>, not <${name}>`, offset);
    }
    input.add(2, offset);
    const element: Element = {
      name,
      offset,
      attributes,
      data: parent?.data ?? new Map(),
      node: parent?.node,
      directed: parent?.directed ?? true,
      isForeign: !!parent &&
        (parent.isForeign || /^(data|default)$/.test(parent.name)),
      text: "",
      hasChildren: false,
    };
    if (parent) parent.hasChildren = true;
    // A level of nesting is a node and its graph, with a tool's markup in the last.
    input.checkDepth((this.#open.push(element) - 10) / 2, offset);
    if (element.isForeign) return;
    if (name === "graph") {
      element.directed = attributes.edgedefault !== "undirected";
      if (parent!.name !== "graphml") element.data = new Map();
      else if (this.#graphs++ > 0) {
        input.fail("A second graph: give one a file", offset);
      } else this.#network.directed = element.directed;
    } else if (name === "node") {
      const id = element.node = this.#required(element, "id");
      element.data = new Map();
      this.#network.addNode({
        id,
        parent: parent!.node,
        fields: [],
        place: offset,
      });
    } else if (/^(edge|port|hyperedge)$/.test(name)) element.data = new Map();
    if (/^(hyperedge|locator)$/.test(name)) {
      input.warn(`A <${name}> is left out`, offset);
    }
  }

  #leave(element: Element): void {
    const { name, attributes, data, offset } = element;
    const parent = this.#open.at(-1);
    const network = this.#network;
    if (element.isForeign) return readYed(element);
    if (name === "default") {
      if (!element.hasChildren) parent!.attributes.default = element.text;
    } else if (name === "key") {
      const id = this.#required(element, "id");
      const key = {
        name: attributes["attr.name"] ?? id,
        domain: attributes.for ?? "all",
        fallback: attributes.default?.trim(),
      };
      this.#keys.set(id, key);
      if (key.fallback) this.#fallbacks.push(key);
    } else if (name === "data" || name === "desc") {
      const id = name === "desc"
        ? "description"
        : this.#required(element, "key");
      const text = element.text.trim();
      if (text && !element.hasChildren) {
        data.set(this.#keys.get(id)?.name ?? id, text);
      }
    } else if (name === "node") {
      const id = element.node!;
      network.nodes.get(id)!.fields = withLabel(id, this.#fieldsOf(element));
    } else if (name === "edge") {
      for (const key of ["id", "sourceport", "targetport"]) {
        if (attributes[key] && !data.has(key)) data.set(key, attributes[key]);
      }
      const { directed = String(element.directed) } = attributes;
      network.edges.push({
        tail: this.#required(element, "source"),
        head: this.#required(element, "target"),
        directed: directed === "true" || directed === "1",
        fields: this.#fieldsOf(element),
        place: offset,
      });
    } else if (name === "graph" && parent!.name === "graphml") {
      network.id = attributes.id;
      network.fields = this.#fieldsOf(element);
    } else if (name === "graph") {
      for (const [key, value] of data) {
        if (!parent!.data.has(key)) parent!.data.set(key, value);
      }
    }
  }

  #fieldsOf({ name: kind, data, offset }: Element): Fields {
    this.#input.add(this.#fallbacks.length, offset);
    for (const { name, domain, fallback } of this.#fallbacks) {
      const applies = domain === kind || domain === "all";
      if (applies && !data.has(name)) data.set(name, fallback!);
    }
    return [...data];
  }

  #required({ name, attributes, offset }: Element, key: string): string {
    return attributes[key] ??
      this.#input.fail(`This <${name}> has no ${key}`, offset);
  }
}

/** The first label is the main one. A group has another for when it is folded. */
function readYed({ name, attributes, text, data }: Element): void {
  const set = (key: string, value: string | undefined): void => {
    if (value && !data.has(key)) data.set(key, value);
  };
  if (/^(Node|Edge)Label$|^Label\.Text$/.test(name)) set("label", text.trim());
  else if (name === "Label") set("label", attributes.Text);
  else if (name === "Fill" && attributes.transparent !== "true") {
    set("fillcolor", attributes.color);
  }
}
